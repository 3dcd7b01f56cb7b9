import { redact, type Value } from '../../../redact/actions.ts';
import { REDACTED } from '../../../redact/markers.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import { MAX_SEEN_LENGTH, Siblings } from '../../../redact/siblings/siblings.ts';
import { OPEN_ARRAY, OPEN_OBJECT, QUOTE, scalarValue, type Tokens } from './tokens.ts';

/** Where a member's value is in the input, and from `start` to `end` in the output. */
export interface Member {
  readonly from: number;
  readonly to: number;
  readonly isWhole: boolean;
  /** `NOWHERE` if there is nothing to hide, or nothing any more. */
  start: number;
  readonly end: number;
}

export const NOWHERE = -1;
/** How `true`, `false` and `null` start. */
const WORDS = [0x74, 0x66, 0x6e];

/**
 * Hides the members that their siblings give away. They have been copied by then, so the changes are
 * collected and made together, which keeps every offset true until then.
 */
export class Members extends Siblings<Member> {
  readonly #tokens: Tokens;
  readonly #redaction: Redaction;
  readonly #changes: { start: number; end: number }[] = [];

  constructor(tokens: Tokens, redaction: Redaction) {
    super(redaction, (member) => valueAt(tokens, member, member.from + MAX_SEEN_LENGTH));
    this.#tokens = tokens;
    this.#redaction = redaction;
  }

  hide(members: readonly Member[]): void {
    if (members.length === 0) return;
    const shown = members.filter(({ start }) => start !== NOWHERE);
    for (const member of shown) {
      const { start, end, from, to, isWhole } = member;
      const first = this.#tokens.input[from] as number;
      const saysNothing = first === QUOTE ? isWhole && to - from === 2 : WORDS.includes(first);
      if (!saysNothing) this.#changes.push({ start, end });
      member.start = NOWHERE;
    }
    // All are hidden before any is paid for, so that none is left showing where the budget ends.
    for (const member of this.#redaction.hidden?.hasRoom ? shown : []) {
      this.#redaction.budget.charge('byte', member.to - member.from);
      redact.apply(valueAt(this.#tokens, member, member.to), this.#redaction);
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
    for (const { start, end } of changes.sort((a, b) => a.start - b.start)) {
      if (start < copied || start >= size) continue;
      text += `${tokens.written(copied, start)}"${REDACTED}"`;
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
