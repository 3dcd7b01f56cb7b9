import { shared } from '../../support/shared.ts';
import { spend } from '../budget.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { unescapeOnce } from './escapes.ts';
import { MAX_LENGTH, type Outline, outlineOf, outlineOfBytes } from './outline.ts';
import { NONE, type Sought, sought } from './sought.ts';

/** A shorter value turns up by chance, and hiding it would blank ordinary text. */
export const MIN_LENGTH = 6;
const MAX_VALUES = 256;
const MAX_TOTAL_LENGTH = 65_536;
const UNITS_PER_VALUE = 30;
const MARKERS = `${REDACTED}${TRUNCATED}[WITHHELD: *****`;
const WORDS = /^[A-Z]?[a-z]+(?:[ _/-][A-Z]?[a-z]+){0,3}$|^[A-Z_]+$/;
const VALUE_IN_CONTAINER = /"([^"\\]*(?:\\.[^"\\]*)*)"?(:)?|>([^<>"]*)/gs;
const MAY_BE_ESCAPED = /[%+\\&]/;

/** Filtering is synchronous, so the list in force need not be handed down through every call. */
const collecting = shared('collecting', (): { into: HiddenValues | undefined } => ({
  into: undefined,
}));

/** The values that one exchange has hidden so far. Where one turns up again, that is an echo. */
export class HiddenValues {
  #all: Sought[] | undefined;
  /** Of each value, in the same order. */
  #hashes: number[] | undefined;
  #totalLength = 0;

  get all(): readonly Sought[] {
    return this.#all ?? NONE;
  }

  /** Keeps each value that is hidden from now on. Pass the result to `stopCollecting`. */
  startCollecting(): HiddenValues | undefined {
    const outer = collecting.into;
    if (outer !== this) collecting.into = this;
    return outer;
  }

  get isFull(): boolean {
    return this.all.length >= MAX_VALUES || this.#totalLength >= MAX_TOTAL_LENGTH;
  }

  /** Takes in another exchange's values, and keeps half of its room for its own. */
  adopt(values: readonly Sought[]): void {
    for (const each of values) {
      if (this.all.length >= MAX_VALUES / 2 || this.#totalLength >= MAX_TOTAL_LENGTH / 2) return;
      if (!this.#has(each.value, each.hash)) this.#keep(each);
    }
  }

  /** `known` is the value's outline, where the caller has that for less. */
  add(hidden: string, known?: Outline): void {
    if (hidden.length < MIN_LENGTH || this.isFull) return;
    const isAsGiven = known?.isPlain === true && hidden.length <= MAX_LENGTH;
    const value = isAsGiven ? hidden : hidden.trim().slice(0, MAX_LENGTH);
    const outline = isAsGiven ? known : outlineOf(value);
    const { isPlain, hash } = outline;
    if (value.length < MIN_LENGTH || this.#has(value, hash)) return;
    spend(UNITS_PER_VALUE + (value.length >> 3));
    if (!isPlain && (MARKERS.includes(value) || value.includes(REDACTED))) return;
    this.#keep(sought(value, outline, this.#all?.at(-1)?.anchor));
    // It may have been hidden as it was written in a URL, and come back as the app has read it.
    if (isPlain || !MAY_BE_ESCAPED.test(value)) return;
    this.add(unescapeOnce(value));
    if (value.includes('+'))
      this.add(
        value
          .split('+')
          .map((part) => unescapeOnce(part))
          .join('+'),
      );
  }

  /** A value that shares its hash with another is kept each time, so collisions cost no search. */
  #has(value: string, hash: number): boolean {
    const at = this.#hashes?.indexOf(hash) ?? -1;
    return at >= 0 && this.all[at]?.value === value;
  }

  #keep(each: Sought): void {
    this.#all ??= [];
    this.#all.push(each);
    this.#hashes ??= [];
    this.#hashes.push(each.hash);
    this.#totalLength += each.value.length;
  }
}

export function stopCollecting(outer: HiddenValues | undefined): void {
  if (collecting.into !== outer) collecting.into = outer;
}

/** Whether a hidden value would be kept, for a caller that must work to have it as a string. */
export function isCollecting(): boolean {
  return collecting.into?.isFull === false;
}

/** Every place that replaces a value by a marker calls this. Outside an exchange it does nothing. */
export function noteHidden(value: string): void {
  collecting.into?.add(value);
}

/** `noteHidden` for a value that stands in these bytes, as it is or with backslash escapes. */
export function noteHiddenIn(value: string, bytes: Uint8Array, start: number, end: number): void {
  collecting.into?.add(value, outlineOfBytes(bytes, start, end));
}

/** For what was hidden along with a secret, such as a cookie `theme=dark-blue`: a word is not kept. */
export function noteUnlessWord(value: string): void {
  if (value.length >= 16 || !WORDS.test(value)) noteHidden(value);
}

/** For an object or an element that was hidden whole, given as its JSON or XML. */
export function noteValuesIn(container: string): void {
  if (!isCollecting()) return;
  spend(container.length >> 1);
  for (const [, string, colon, text] of container.matchAll(VALUE_IN_CONTAINER))
    if (!colon) noteUnlessWord(string ?? text ?? '');
}
