import { redactCredential, type Value } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/engine/cursor.ts';
import { REDACTED } from '../../../redact/markers.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import { MAX_SEEN_LENGTH, type Revealed, Siblings } from '../../../redact/siblings/siblings.ts';
import type { Filtering } from '../../syntax.ts';
import { OPEN_ARRAY, OPEN_OBJECT, QUOTE, scalarValue, type Tokens } from './tokens.ts';

/** Where a member's value is in the input, and from `start` to `end` in the output. */
export interface Member {
  readonly cursor: Cursor | undefined;
  readonly from: number;
  readonly to: number;
  readonly isWhole: boolean;
  /** `NOWHERE` if there is nothing to hide, or nothing any more. */
  start: number;
  readonly end: number;
}

export const NOWHERE = -1;
export const REDACTED_JSON = JSON.stringify(REDACTED);
/** How `true`, `false` and `null` start. */
const WORDS = [0x74, 0x66, 0x6e];

/**
 * Hides the members that their siblings give away. They have been copied by then, so the changes are
 * collected and made together, which keeps every offset true until then.
 */
export class Members extends Siblings<Member> {
  readonly #tokens: Tokens;
  readonly #redaction: Redaction;
  readonly #changes: { start: number; end: number; json: string }[] = [];
  readonly #filtering: Filtering;

  constructor(tokens: Tokens, filtering: Filtering) {
    const { redaction } = filtering;
    super(redaction, (member) => valueAt(tokens, member, member.from + MAX_SEEN_LENGTH));
    this.#tokens = tokens;
    this.#redaction = redaction;
    this.#filtering = filtering;
  }

  /** Acts on what `close` has found. */
  reveal(revealed: readonly Revealed<Member>[]): void {
    if (revealed.length === 0) return;
    const changes = this.#changes;
    const again = revealed.flatMap(({ member, isSecret, rows }) => {
      const { cursor, start, end } = member;
      const at = cursor?.asPersonal(rows);
      if (isSecret || !at || at === cursor || start === NOWHERE) return [];
      // It stays hidden if the budget ends before it is filtered again.
      const change = { start, end, json: REDACTED_JSON };
      changes.push(change);
      return { member, at, change };
    });
    this.hide(revealed.flatMap(({ member, isSecret }) => (isSecret ? member : [])));
    for (const { member, at, change } of again) {
      const value = valueAt(this.#tokens, member, member.to);
      const shown = this.#filtering.filterValue(value, at);
      if (shown === undefined) change.json = this.#tokens.read(member.from, member.to);
      else change.json = typeof shown === 'string' ? JSON.stringify(shown) : shown.text;
    }
  }

  hide(members: readonly Member[]): void {
    if (members.length === 0) return;
    const shown = members.filter(({ start }) => start !== NOWHERE);
    for (const member of shown) {
      const { start, end, from, to, isWhole } = member;
      const first = this.#tokens.input[from] as number;
      const saysNothing = first === QUOTE ? isWhole && to - from === 2 : WORDS.includes(first);
      if (!saysNothing) this.#changes.push({ start, end, json: REDACTED_JSON });
      member.start = NOWHERE;
    }
    // All are hidden before any is paid for, so that none is left showing where the budget ends.
    for (const member of this.#redaction.hidden?.hasRoom ? shown : []) {
      this.#redaction.budget.charge('byte', member.to - member.from);
      redactCredential.apply(valueAt(this.#tokens, member, member.to), this.#redaction);
    }
  }

  /** Makes the changes from `from` on in the output, and says whether there were any. */
  write(from: number): boolean {
    const all = this.#changes;
    if (all.length === 0) return false;
    const changes = all.splice(all.findLastIndex(({ start }) => start < from) + 1);
    const tokens = this.#tokens;
    const { size } = tokens;
    let text = '';
    let copied = from;
    // Of two changes to one value, the later hides more.
    for (const { start, end, json } of changes.reverse().sort((a, b) => a.start - b.start)) {
      if (start < copied || start >= size) continue;
      text += tokens.written(copied, start) + json;
      copied = Math.min(end, size);
    }
    if (text === '') return false;
    text += tokens.written(copied, size);
    tokens.truncate(from);
    tokens.write(text);
    return true;
  }
}

function valueAt(tokens: Tokens, { from, to, isWhole }: Member, limit: number): Value {
  const first = tokens.input[from] as number;
  if (first !== OPEN_OBJECT && first !== OPEN_ARRAY)
    return scalarValue(first, tokens.read(from, to), isWhole);
  const text = tokens.read(from, Math.min(to, limit));
  return { type: 'container', text, cut: !isWhole };
}
