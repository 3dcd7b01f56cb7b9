import type { Budget } from '../budget.ts';
import { codeAt } from '../keys/code-at.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { unescapeOnce } from './escapes.ts';

/** A shorter value turns up by chance, and hiding it would blank ordinary text. */
export const MIN_LENGTH = 6;
/** Libraries shorten what they quote, so this much of a value is enough for a match. */
const START_LENGTH = 24;
const MAX_LENGTH = 4096;
/** The room for the values in bodies and text. Credentials in a head have as much again. */
const [MAX_VALUES, MAX_TOTAL_LENGTH] = [256, 65_536];
/** A text is sampled at every fourth place, and any six characters hold one such sample. */
const [SAMPLE_LENGTH, STRIDE] = [3, 4];
const MARKERS = `${REDACTED}${TRUNCATED}[WITHHELD: *****`;
const WORDS = /^[A-Z]?[a-z]+(?:[ _/-][A-Z]?[a-z]+){0,3}$|^[A-Z_]+$/;
const VALUE_IN_CONTAINER = /"([^"\\]*(?:\\.[^"\\]*)*)"?(:)?|>([^<>"]*)/gs;
const MAY_BE_ESCAPED = /[%+\\&]/;

export interface HiddenValue {
  readonly value: string;
  readonly start: string;
}

/** A value that has a certain sample at `offset`. */
interface Entry {
  readonly hidden: HiddenValue;
  readonly offset: number;
  readonly next: Entry | undefined;
}

/** The values that one exchange has hidden so far. Where one turns up again, that is an echo. */
export class HiddenValues {
  /** For a call: those of its request, which it must not repeat either. */
  inherited: HiddenValues | undefined;
  /** Set while a head is read, so that no body can crowd its credentials out. */
  isInHead = false;
  #values: Map<string, HiddenValue> | undefined;
  #totalLength = 0;
  #index: Map<number, Entry> | undefined;
  /** One bit for each sample in the index, which spares most look-ups. */
  #filter: Int32Array | undefined;
  readonly #unindexed: HiddenValue[] = [];

  get isEmpty(): boolean {
    return this.#values === undefined && this.inherited?.isEmpty !== false;
  }

  get size(): number {
    return (this.#values?.size ?? 0) + (this.inherited?.size ?? 0);
  }

  get hasRoom(): boolean {
    const share = this.isInHead ? 2 : 1;
    const count = this.#values?.size ?? 0;
    return count < share * MAX_VALUES && this.#totalLength < share * MAX_TOTAL_LENGTH;
  }

  has(value: string): boolean {
    return this.#values?.has(value) || this.inherited?.has(value) === true;
  }

  *[Symbol.iterator](): Generator<HiddenValue> {
    yield* this.inherited ?? [];
    yield* this.#values?.values() ?? [];
  }

  /** Takes in another exchange's own values, and keeps half of its room for its own. */
  adopt(other: HiddenValues): void {
    for (const { value } of other.#values?.values() ?? []) {
      const count = this.#values?.size ?? 0;
      if (count >= MAX_VALUES / 2 || this.#totalLength >= MAX_TOTAL_LENGTH / 2) return;
      this.add(value);
    }
  }

  /** Every place that replaces a value by a marker calls this. */
  add(written: string): void {
    if (written.length < MIN_LENGTH || !this.hasRoom) return;
    const value = written.trim().slice(0, MAX_LENGTH);
    if (value.length < MIN_LENGTH || this.#values?.has(value)) return;
    if (MARKERS.includes(value) || value.includes(REDACTED)) return;
    const hidden = { value, start: value.slice(0, START_LENGTH) };
    this.#values ??= new Map();
    this.#values.set(value, hidden);
    this.#unindexed.push(hidden);
    this.#totalLength += value.length;
    // It may have been hidden as it was written in a URL, and come back as the app has read it.
    if (!MAY_BE_ESCAPED.test(value)) return;
    this.add(unescapeOnce(value));
    if (value.includes('+')) this.add(value.replace(/[^+]+/g, (part) => unescapeOnce(part)));
  }

  /** For what was hidden along with a secret, such as a cookie `theme=dark-blue`. */
  addUnlessWord(value: string): void {
    if (value.length >= 16 || !WORDS.test(value)) this.add(value);
  }

  /** For an object or an element that was hidden whole, given as its JSON or XML. */
  addValuesIn(container: string): void {
    for (const [, string, colon, text] of container.matchAll(VALUE_IN_CONTAINER)) {
      if (!this.hasRoom) return;
      if (!colon) this.addUnlessWord(string ?? text ?? '');
    }
  }

  /** Calls `found` wherever a value's start stands in a text, in one pass for any number of values. */
  search(text: string, budget: Budget, found: (at: number, hidden: HiddenValue) => void): void {
    this.inherited?.search(text, budget, found);
    if (this.#unindexed.length > 0) this.#extendIndex();
    const [index, filter] = [this.#index, this.#filter];
    if (!index || !filter) return;
    for (let at = 0, last = text.length - SAMPLE_LENGTH; at <= last; at += STRIDE) {
      const sample = sampleAt(text, at);
      if ((((filter[sample >>> 26] as number) >>> (sample >>> 21)) & 1) === 0) continue;
      for (let entry = index.get(sample); entry; entry = entry.next) {
        budget.charge('member');
        const start = at - entry.offset;
        if (start >= 0 && text.startsWith(entry.hidden.start, start)) found(start, entry.hidden);
      }
    }
  }

  /** Values from one list often share a prefix, so the samples come from the end of a start. */
  #extendIndex(): void {
    this.#index ??= new Map();
    this.#filter ??= new Int32Array(16);
    const [index, filter] = [this.#index, this.#filter];
    for (const hidden of this.#unindexed.splice(0)) {
      const { start } = hidden;
      for (
        let offset = start.length - MIN_LENGTH;
        offset <= start.length - SAMPLE_LENGTH;
        offset++
      ) {
        const sample = sampleAt(start, offset);
        index.set(sample, { hidden, offset, next: index.get(sample) });
        filter[sample >>> 26] = (filter[sample >>> 26] as number) | (1 << (sample >>> 21));
      }
    }
  }
}

/** A hash of three characters, in 30 bits. */
function sampleAt(text: string, at: number): number {
  const three = codeAt(text, at) ^ (codeAt(text, at + 1) << 8) ^ (codeAt(text, at + 2) << 16);
  return Math.imul(three, 0x9e3779b1) >>> 2;
}
