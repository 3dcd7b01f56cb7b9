import type { Budget } from '../budget.ts';
import type { KeyKind } from '../keys/kinds.ts';
import type { PersonalShape, Rows } from '../personal/keys.ts';
import type { Redaction } from '../redaction.ts';
import { isPayload, type Role, roleWith, SHAPES, type Term } from './roles.ts';
import type { Seen } from './shapes.ts';

interface Noted<Member> {
  readonly role: Role;
  readonly member: Member;
  value: Seen | undefined;
}

/** A member that is secret, or else personal if it fits one of the `rows`. */
export interface Revealed<Member> {
  readonly member: Member;
  readonly isSecret: boolean;
  readonly rows: Rows;
}

/** What has been found of a shape in one object. */
const FOUND = { hides: 1, doubts: 1, beside: 2, unless: 4, until: 8 };
const AT_FIRST = SHAPES.map(({ beside }) => (beside ? 0 : FOUND.beside));
const ANY_SHAPE = -1;
const NONE: readonly never[] = [];

/** No test needs more of a value than this. */
export const MAX_SEEN_LENGTH = 1024;

/**
 * Finds the members that are secret because of other members, by the table of shapes. They may come
 * in any order, so a reader notes each member that has a role, and asks when their object closes.
 * Most objects have no payload with a member that could give it away, and nothing in them is read again.
 *
 * A `Member` is whatever the reader needs to find a member again.
 */
export class Siblings<Member> {
  /** The number of members noted. An object's first member is the count when it opens. */
  count = 0;
  readonly #noted: Noted<Member>[] = [];
  readonly #budget: Budget;
  readonly #kindOf: (key: string) => KeyKind;
  readonly #read: (member: Member) => Seen;

  constructor(redaction: Redaction, read: (member: Member) => Seen) {
    this.#budget = redaction.budget;
    this.#kindOf = (key) => redaction.kindOf(key);
    this.#read = read;
  }

  note(role: Role | undefined, member: Member): void {
    if (role) this.#noted[this.count++] = { role, member, value: undefined };
  }

  /** The members from `first` on that may yet have to be hidden. */
  undecided(first: number): Member[] {
    const noted = this.#noted.slice(first, this.count);
    return noted.filter(({ role }) => role.isPayload).map(({ member }) => member);
  }

  /**
   * Closes an object, and gives the members to hide. `owner` is the role of the key that it is under,
   * with or without a list between. If the budget ends, its members stay undecided.
   */
  close(first: number, owner: Role | undefined, cut: boolean): readonly Revealed<Member>[] {
    const noted = this.#noted;
    const { count } = this;
    let hiddenIn = 0;
    let revealsIn = cut ? ANY_SHAPE : 0;
    for (let at = first; at < count; at++) {
      const { role } = noted[at] as Noted<Member>;
      hiddenIn |= role.hiddenIn;
      revealsIn |= role.revealsIn;
    }
    const hidden = hiddenIn & revealsIn ? this.#decide(noted.slice(first, count), cut) : NONE;
    const outers = owner?.outers ?? NONE;
    this.count = first;
    for (let at = first; at < count && outers.length > 0; at++) {
      const { role, member } = noted[at] as Noted<Member>;
      const terms: Term[] = [];
      for (const { outer } of role.terms) if (outer && outers.includes(outer)) terms.push(outer);
      this.note(roleWith(terms), member);
    }
    return hidden;
  }

  #decide(noted: readonly Noted<Member>[], cut: boolean): Revealed<Member>[] {
    const found = AT_FIRST.slice();
    const named: Rows[] = [];
    const has = (row: number, bits: number): boolean => ((found[row] as number) & bits) !== 0;
    for (const { role } of noted) {
      if (!role.isPayload) continue;
      for (const term of role.terms)
        if (!term.outer && isPayload(term))
          found[term.row] = (found[term.row] as number) | FOUND.hides;
    }
    for (const one of noted) {
      for (const term of one.role.terms) {
        const { row, side } = term;
        if (term.outer || isPayload(term) || !has(row, FOUND.hides)) continue;
        const counts = side !== 'until' || (cut && !this.#valueOf(one).cut);
        if (!counts || !this.#holds(term, one)) continue;
        found[row] = (found[row] as number) | FOUND[side];
        const rows = SHAPES[row]?.rowsFor?.(one.value);
        if (rows) named[row] = (named[row] ?? 0) | rows;
      }
    }
    const hidden: Revealed<Member>[] = [];
    for (const one of noted) {
      if (!one.role.isPayload) continue;
      let [isSecret, rows] = [false, 0];
      for (const term of one.role.terms) {
        const { row, side } = term;
        const applies =
          side === 'hides'
            ? has(row, FOUND.beside)
            : side === 'doubts' && cut && !has(row, FOUND.until);
        if (term.outer || !applies || has(row, FOUND.unless) || !this.#holds(term, one)) continue;
        const { rowsFor } = SHAPES[row] as PersonalShape;
        isSecret = !rowsFor;
        if (!rowsFor) break;
        rows |= named[row] ?? rowsFor(undefined);
      }
      if (isSecret || rows) hidden.push({ member: one.member, isSecret, rows });
    }
    return hidden;
  }

  #holds({ test }: Term, one: Noted<Member>): boolean {
    if (test === true) return true;
    const value = this.#valueOf(one);
    this.#budget.charge('member');
    this.#budget.charge('byte', value.text.length);
    return typeof test === 'function' ? test(value, this.#kindOf) : test.test(value.text);
  }

  #valueOf(one: Noted<Member>): Seen {
    if (one.value) return one.value;
    const value = this.#read(one.member);
    const isLong = value.text.length > MAX_SEEN_LENGTH;
    one.value = isLong ? { ...value, text: value.text.slice(0, MAX_SEEN_LENGTH) } : value;
    return one.value;
  }
}
