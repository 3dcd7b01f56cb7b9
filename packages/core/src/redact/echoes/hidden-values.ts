import { shared } from '../../support/shared.ts';
import { spend } from '../budget.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { unescapeOnce } from './escapes.ts';
import { NONE, type Sought, sought } from './sought.ts';

/** A shorter value turns up by chance, and hiding it would blank ordinary text. */
export const MIN_LENGTH = 6;
const MAX_LENGTH = 4096;
const MAX_VALUES = 256;
const MAX_TOTAL_LENGTH = 65_536;
/** Up to this many, comparing a value with each is quicker than hashing it. */
const FEW = 8;
const UNITS_PER_VALUE = 30;
const MARKERS = `${REDACTED}${TRUNCATED}[WITHHELD: *****`;
const WORDS = /^[A-Z]?[a-z]+(?:[ _/-][A-Z]?[a-z]+){0,3}$|^[A-Z_]+$/;
const VALUE_IN_CONTAINER = /"([^"\\]*(?:\\.[^"\\]*)*)"?(:)?|>([^<>"]*)/gs;
/** One test spares most values those for blanks, markers and escapes. */
const NOT_PLAIN = /[\s[%+\\&]/;
const MAY_BE_ESCAPED = /[%+\\&]/;

/** Filtering is synchronous, so the list in force need not be handed down through every call. */
const collecting = shared('collecting', (): { into: HiddenValues | undefined } => ({
  into: undefined,
}));

/** The values that one exchange has hidden so far. Where one turns up again, that is an echo. */
export class HiddenValues {
  #all: Sought[] | undefined;
  #known: Set<string> | undefined;
  #totalLength = 0;

  get all(): readonly Sought[] {
    return this.#all ?? NONE;
  }

  /** Keeps each value that is hidden from now on. Pass the result to `stopCollecting`. */
  startCollecting(): HiddenValues | undefined {
    const outer = collecting.into;
    collecting.into = this;
    return outer;
  }

  get isFull(): boolean {
    return this.all.length >= MAX_VALUES || this.#totalLength >= MAX_TOTAL_LENGTH;
  }

  /** Takes in another exchange's values, and keeps half of its room for its own. */
  adopt(values: readonly Sought[]): void {
    for (const each of values) {
      if (this.all.length >= MAX_VALUES / 2 || this.#totalLength >= MAX_TOTAL_LENGTH / 2) return;
      if (!this.#has(each.value)) this.#keep(each);
    }
  }

  add(hidden: string): void {
    const isPlain = hidden.length <= MAX_LENGTH && !NOT_PLAIN.test(hidden);
    const value = isPlain ? hidden : hidden.trim().slice(0, MAX_LENGTH);
    if (value.length < MIN_LENGTH || this.isFull || this.#has(value)) return;
    spend(UNITS_PER_VALUE + (value.length >> 3));
    if (MARKERS.includes(value) || (!isPlain && value.includes(REDACTED))) return;
    this.#keep(sought(value));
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

  #has(value: string): boolean {
    const { all } = this;
    if (all.length <= FEW) return all.some((each) => each.value === value);
    this.#known ??= new Set(all.map((each) => each.value));
    return this.#known.has(value);
  }

  #keep(each: Sought): void {
    this.#all ??= [];
    this.#all.push(each);
    this.#known?.add(each.value);
    this.#totalLength += each.value.length;
  }
}

export function stopCollecting(outer: HiddenValues | undefined): void {
  collecting.into = outer;
}

/** Whether a hidden value would be kept, for a caller that must work to have it as a string. */
export function isCollecting(): boolean {
  return collecting.into?.isFull === false;
}

/** Every place that replaces a value by a marker calls this. Outside an exchange it does nothing. */
export function noteHidden(value: string): void {
  collecting.into?.add(value);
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
