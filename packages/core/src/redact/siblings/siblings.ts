import { spend } from '../budget.ts';
import type { KeyKind } from '../keys/kinds.ts';
import { isPayload, type Role, roleWith, type Term } from './roles.ts';
import { type Seen, SHAPES } from './shapes.ts';

interface Mark<Place> {
  readonly role: Role;
  readonly place: Place;
  value: Seen | undefined;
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
 * Most objects have no payload with a member that could tell on it, and nothing in them is read again.
 *
 * A `Place` is whatever the reader needs to find a member again.
 */
export class Siblings<Place> {
  /** The number of members noted. An object's first member is the count when it opens. */
  count = 0;
  readonly #marks: Mark<Place>[] = [];
  readonly #kindOf: (key: string) => KeyKind;
  readonly #read: (place: Place) => Seen;

  constructor(kindOf: (key: string) => KeyKind, read: (place: Place) => Seen) {
    this.#kindOf = kindOf;
    this.#read = read;
  }

  note(role: Role | undefined, place: Place): void {
    if (role) this.#marks[this.count++] = { role, place, value: undefined };
  }

  /** The members from `first` on that may yet have to be hidden. */
  undecided(first: number): Place[] {
    const marks = this.#marks.slice(first, this.count);
    return marks.filter(({ role }) => role.isPayload).map(({ place }) => place);
  }

  /**
   * Closes an object, and gives the members to hide. `owner` is the role of the key that it is under,
   * with or without a list between. If the budget ends, its members stay undecided.
   */
  close(first: number, owner: Role | undefined, cut: boolean): readonly Place[] {
    const marks = this.#marks;
    const { count } = this;
    let hiddenIn = 0;
    let tellsIn = cut ? ANY_SHAPE : 0;
    for (let at = first; at < count; at++) {
      const { role } = marks[at] as Mark<Place>;
      hiddenIn |= role.hiddenIn;
      tellsIn |= role.tellsIn;
    }
    const hidden = hiddenIn & tellsIn ? this.#decide(marks.slice(first, count), cut) : NONE;
    const outers = owner?.outers ?? NONE;
    if (outers.length > 0) spend(8 * (count - first));
    this.count = first;
    for (let at = first; at < count && outers.length > 0; at++) {
      const { role, place } = marks[at] as Mark<Place>;
      const terms: Term[] = [];
      for (const { outer } of role.terms) if (outer && outers.includes(outer)) terms.push(outer);
      this.note(roleWith(terms), place);
    }
    return hidden;
  }

  #decide(marks: readonly Mark<Place>[], cut: boolean): Place[] {
    spend(8 + 6 * marks.length);
    const found = AT_FIRST.slice();
    const has = (row: number, bits: number): boolean => ((found[row] as number) & bits) !== 0;
    for (const { role } of marks) {
      if (!role.isPayload) continue;
      for (const term of role.terms)
        if (!term.outer && isPayload(term))
          found[term.row] = (found[term.row] as number) | FOUND.hides;
    }
    for (const mark of marks) {
      for (const term of mark.role.terms) {
        const { row, side } = term;
        if (term.outer || isPayload(term) || !has(row, FOUND.hides)) continue;
        const counts = side !== 'until' || (cut && !this.#valueOf(mark).cut);
        if (counts && this.#holds(term, mark)) found[row] = (found[row] as number) | FOUND[side];
      }
    }
    const hidden: Place[] = [];
    for (const mark of marks) {
      if (!mark.role.isPayload) continue;
      for (const term of mark.role.terms) {
        const { row, side } = term;
        const applies =
          side === 'hides'
            ? has(row, FOUND.beside)
            : side === 'doubts' && cut && !has(row, FOUND.until);
        if (term.outer || !applies || has(row, FOUND.unless) || !this.#holds(term, mark)) continue;
        hidden.push(mark.place);
        break;
      }
    }
    return hidden;
  }

  #holds({ test }: Term, mark: Mark<Place>): boolean {
    if (test === true) return true;
    const value = this.#valueOf(mark);
    spend(3 + (value.text.length >> 2));
    return typeof test === 'function' ? test(value, this.#kindOf) : test.test(value.text);
  }

  #valueOf(mark: Mark<Place>): Seen {
    if (mark.value) return mark.value;
    const value = this.#read(mark.place);
    spend(8 + (value.text.length >> 3));
    const isLong = value.text.length > MAX_SEEN_LENGTH;
    mark.value = isLong ? { ...value, text: value.text.slice(0, MAX_SEEN_LENGTH) } : value;
    return mark.value;
  }
}
