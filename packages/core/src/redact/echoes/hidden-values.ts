import type { Budget } from '../budget.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { type Member, membersOf } from './containers.ts';
import { unescapeOnce } from './escapes.ts';
import { StartIndex } from './start-index.ts';

/** A shorter value turns up by chance, and hiding it would blank ordinary text. */
export const MIN_LENGTH = 6;
/** Libraries shorten what they quote, so this much of a value is enough for a match. */
export const START_LENGTH = 24;
const MAX_LENGTH = 4096;
/** The room for secrets in bodies and text. Those in a head, and personal data, each have the same. */
const [MAX_VALUES, MAX_TOTAL_LENGTH] = [256, 65_536];
const MARKERS = `${REDACTED}${TRUNCATED}[WITHHELD: *****`;
const WORDS = /^[A-Z]?[a-z]+(?:[ _/-][A-Z]?[a-z]+){0,3}$|^[A-Z_]+$/;
/** A name can be shorter than that, and is still told from ordinary text by its capital. */
export const SHORT_NAME = /(?<![A-Za-z])[A-Z][^\0-`{-\x7f]{2,4}(?![A-Za-z])/g;

export interface HiddenValue {
  readonly value: string;
  readonly start: string;
  /** What an echo of it becomes. */
  shown: string;
  isPersonal: boolean;
}

/** The values that one exchange has hidden so far. Where one turns up again, that is an echo. */
export class HiddenValues {
  /** For a call: those of its request, which it must not repeat either. */
  inherited: HiddenValues | undefined;
  /** Set while a head is read, so that no body can crowd its credentials out. */
  isInHead = false;
  /** Whether a value has a character that is written as `+`, and one that is doubled. */
  #hasSpace = false;
  #hasQuote = false;
  #values: Map<string, HiddenValue> | undefined;
  readonly #secret = { count: 0, length: 0 };
  readonly #personal = { count: 0, length: 0 };
  #index: StartIndex<HiddenValue> | undefined;

  get isEmpty(): boolean {
    return this.#values === undefined && this.inherited?.isEmpty !== false;
  }

  get size(): number {
    return (this.#values?.size ?? 0) + (this.inherited?.size ?? 0);
  }

  get hasRoom(): boolean {
    return hasRoom(this.#secret, this.isInHead ? 2 : 1);
  }

  /** False only if no value can stand in a text with other characters than its own. */
  mayBeEscapedIn(text: string): boolean {
    if (text.includes('%') || text.includes('\\') || text.includes('&')) return true;
    if ((this.#hasSpace && text.includes('+')) || (this.#hasQuote && /""|''/.test(text)))
      return true;
    return this.inherited?.mayBeEscapedIn(text) === true;
  }

  /** What a value has been replaced by, if it is one of these. */
  shownFor(value: string): string | undefined {
    return this.#values?.get(value)?.shown ?? this.inherited?.shownFor(value);
  }

  *[Symbol.iterator](): Generator<HiddenValue> {
    yield* this.inherited ?? [];
    yield* this.#values?.values() ?? [];
  }

  /** Takes in another exchange's own values, and keeps half of its room for its own. */
  adopt(other: HiddenValues): void {
    for (const { value, shown, isPersonal } of other.#values?.values() ?? []) {
      if (!hasRoom(isPersonal ? this.#personal : this.#secret, 1 / 2)) continue;
      if (isPersonal) this.addPersonal(value, shown);
      else this.add(value);
    }
  }

  /** Every place that replaces a secret by a marker calls this. */
  add(written: string): void {
    if (written.length < MIN_LENGTH || !this.hasRoom) return;
    const value = written.trim().slice(0, MAX_LENGTH);
    if (value.length < MIN_LENGTH || !this.#keep(value, REDACTED, false)) return;
    // It may have been hidden as it was written in a URL, and come back as the app has read it.
    if (/[%+\\&]/.test(value)) this.add(unescapeOnce(value));
    if (value.includes('+')) this.add(value.replace(/[^+]+/g, (part) => unescapeOnce(part)));
  }

  addPersonal(written: string, shown: string): void {
    const value = written.trim().slice(0, MAX_LENGTH);
    const isLongEnough = value.length >= MIN_LENGTH || value.match(SHORT_NAME)?.[0] === value;
    if (isLongEnough && hasRoom(this.#personal, 1)) this.#keep(value, shown, true);
  }

  /** For what was hidden along with a secret, such as a cookie `theme=dark-blue`. */
  addUnlessWord(value: string): void {
    if (value.length >= 16 || !WORDS.test(value)) this.add(value);
  }

  /** For an object or an element that was hidden whole, given as its JSON or XML. */
  addValuesIn(container: string, choose = (members: Member[]) => members): void {
    if (this.hasRoom)
      for (const { value } of choose(membersOf(container))) this.addUnlessWord(value);
  }

  /** Calls `found` wherever a value's start stands in a text, in one pass for any number of values. */
  search(text: string, budget: Budget, found: (at: number, hidden: HiddenValue) => void): void {
    this.inherited?.search(text, budget, found);
    this.#index?.search(text, budget, found);
  }

  /** Says whether the value is new. A personal one that turns out to be a secret loses its pseudonym. */
  #keep(value: string, shown: string, isPersonal: boolean): boolean {
    const known = this.#values?.get(value);
    if (known && !isPersonal) Object.assign(known, { shown, isPersonal });
    if (known || MARKERS.includes(value) || value.includes(REDACTED)) return false;
    const hidden = { value, start: value.slice(0, START_LENGTH), shown, isPersonal };
    this.#values ??= new Map();
    this.#values.set(value, hidden);
    this.#index ??= new StartIndex();
    this.#index.add(hidden);
    const used = isPersonal ? this.#personal : this.#secret;
    used.count++;
    used.length += value.length;
    this.#hasSpace ||= value.includes(' ');
    this.#hasQuote ||= /["']/.test(value);
    return true;
  }
}

function hasRoom(used: { count: number; length: number }, share: number): boolean {
  return used.count < share * MAX_VALUES && used.length < share * MAX_TOTAL_LENGTH;
}
