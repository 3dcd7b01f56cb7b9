import { attempt, Budget, TOO_COSTLY } from './budget.ts';
import type { HiddenValues } from './echoes/hidden-values.ts';
import { hidesText, type KeyKind } from './keys/kinds.ts';
import { withheld } from './markers.ts';
import type { Key, Secrets } from './secrets.ts';
import { cookieValues } from './text/cookies.ts';
import { headOf, hideSpans, type Searcher } from './text/scan.ts';

export type { Key };

const MAX_LABEL_LENGTH = 80;
/** A text that costs too much shows an eighth of itself, within these bounds. */
const [MIN_START, MAX_START] = [64, 1024];
/** Splitting a key takes as long as this many more characters would. */
const KEY_OVERHEAD = 6;

/**
 * The redaction of one exchange or one log call: what is secret, how much work is left, and what has
 * been hidden so far. A method throws `OVER_BUDGET` when the work runs out, unless it says otherwise.
 */
export class Redaction implements Searcher {
  readonly secrets: Secrets;
  /** Where hidden values are kept, so that they can be hidden where they are repeated. */
  readonly hidden: HiddenValues | undefined;
  readonly budget: Budget;
  #keys: Map<string, Key> | undefined;
  #other: Redaction | undefined;

  constructor(secrets: Secrets, hidden?: HiddenValues, budget = new Budget()) {
    this.secrets = secrets;
    this.hidden = hidden;
    this.budget = budget;
  }

  /** The same budget and hidden values, for a part that falls under other secrets. */
  under(secrets: Secrets): Redaction {
    if (secrets === this.secrets) return this;
    if (this.#other?.secrets !== secrets)
      this.#other = new Redaction(secrets, this.hidden, this.budget);
    return this.#other;
  }

  /** Each name is paid for once, whether or not another exchange has met it. */
  key(name: string): Key {
    this.#keys ??= new Map();
    let key = this.#keys.get(name);
    if (key === undefined) {
      const { secrets } = this;
      const kind = secrets.kindAtAGlance(name);
      if (kind === undefined)
        this.budget.charge('letter', KEY_OVERHEAD + Math.min(name.length, 256));
      key = secrets.keyOf(name, kind ?? secrets.kindOf(name));
      this.#keys.set(name, key);
    }
    return key;
  }

  kindOf(name: string): KeyKind {
    return this.secrets.kindAtAGlance(name) ?? this.key(name).kind;
  }

  /** Whether a value such as the one in `"name": "password"` is a secret's name. */
  namesSecret(label: string): boolean {
    return label.length <= MAX_LABEL_LENGTH && hidesText(this.kindOf(label));
  }

  /** Hides the secrets in free text. A text that was `cut` may end in the first part of one. */
  text(text: string, cut = false): string {
    const { secrets } = this;
    return cut || secrets.mayHideIn(text) ? secrets.filterText(text, cut, this) : text;
  }

  /** What to show for a value that stands alone under this name, if that makes it personal. */
  personal(name: string, value: string): string | undefined {
    const { personal } = this.secrets;
    return personal?.filter(personal.rowsOf(name), value, false, this);
  }

  /** Hides the values in a cookie header. What stays is searched piece by piece, as it is no prose. */
  cookies(header: string, kind: 'cookie' | 'set-cookie'): string {
    const shown = hideSpans(header, cookieValues(header, kind), this);
    return shown.replace(/[^;]+/g, (piece) => (piece === ' ' ? piece : this.text(piece)));
  }

  /** `text`, or another filter, for a whole input. It ends in a marker rather than throw. */
  show(text: string, cut = false, filter: Filter = asText): string {
    this.budget.allow(text.length);
    return (
      attempt(() => filter(text, cut, this)) ?? this.startOf(text, filter) + withheld(TOO_COSTLY)
    );
  }

  /** The start, perhaps empty, of a text that cost too much, filtered afresh. It never throws. */
  startOf(text: string, filter: Filter = asText): string {
    const length = Math.min(text.length >> 3, MAX_START);
    if (length < MIN_START) return '';
    this.budget.allow(length);
    return attempt(() => filter(headOf(text, length), true, this)) ?? '';
  }
}

type Filter = (text: string, cut: boolean, redaction: Redaction) => string;

const asText: Filter = (text, cut, redaction) => redaction.text(text, cut);
