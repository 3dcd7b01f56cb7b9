import { giveBack, memoryFor } from '../../support/memory.ts';
import type { Budget } from '../budget.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { type Member, membersOf } from './containers.ts';
import { unescapeOnce } from './escapes.ts';

/** A shorter value turns up by chance, and hiding it would blank ordinary text. */
export const MIN_LENGTH = 6;
/** Libraries shorten what they quote, so this much of a value is enough for a match. */
export const START_LENGTH = 24;
const MAX_LENGTH = 4096;
/** The room for the values in bodies and text. Credentials in a head, and personal data, each have as much again. */
const [MAX_VALUES, MAX_TOTAL_LENGTH] = [256, 65_536];
/** A text is sampled at every fourth place, and any six characters hold one such sample. A shorter value narrows that. */
const [SAMPLE_LENGTH, STRIDE] = [3, 4];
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
  /** Whether a value has a character that is written as `+` or is doubled. */
  #hasSpaceOrQuote = false;
  #values: Map<string, HiddenValue> | undefined;
  readonly #secret = { count: 0, length: 0 };
  readonly #personal = { count: 0, length: 0 };
  #stride = STRIDE;
  /** The filter has one bit for each sample that has entries, which spares most look-ups. */
  #index: { readonly entries: Map<number, Entry>; readonly filter: Int32Array } | undefined;

  get isEmpty(): boolean {
    return this.#values === undefined && this.inherited?.isEmpty !== false;
  }

  get size(): number {
    return (this.#values?.size ?? 0) + (this.inherited?.size ?? 0);
  }

  get hasSpaceOrQuote(): boolean {
    return this.#hasSpaceOrQuote || this.inherited?.hasSpaceOrQuote === true;
  }

  get hasRoom(): boolean {
    return hasRoom(this.#secret, this.isInHead ? 2 : 1);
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
    if (!this.#index) return;
    const { entries, filter } = this.#index;
    const stride = this.#stride;
    // Bytes are several times quicker to read than a string.
    const memory = memoryFor(text.length + 1);
    const last = memory.bytes.write(text, 'latin1') - SAMPLE_LENGTH;
    for (let at = 0; at <= last; at += stride) {
      const sample = hashOf(memory.words.getInt32(at, true));
      if ((((filter[sample >>> 26] as number) >>> (sample >>> 21)) & 1) === 0) continue;
      for (let entry = entries.get(sample); entry; entry = entry.next) {
        budget.charge('member');
        const start = at - entry.offset;
        if (start >= 0 && text.startsWith(entry.hidden.start, start)) found(start, entry.hidden);
      }
    }
    giveBack(memory);
  }

  /** Says whether the value is new. A personal one that turns out to be a secret loses its pseudonym. */
  #keep(value: string, shown: string, isPersonal: boolean): boolean {
    const known = this.#values?.get(value);
    if (known && !isPersonal) Object.assign(known, { shown, isPersonal });
    if (known || MARKERS.includes(value) || value.includes(REDACTED)) return false;
    const hidden = { value, start: value.slice(0, START_LENGTH), shown, isPersonal };
    this.#values ??= new Map();
    this.#values.set(value, hidden);
    this.#addToIndex(hidden);
    const used = isPersonal ? this.#personal : this.#secret;
    used.count++;
    used.length += value.length;
    this.#hasSpaceOrQuote ||= /[ "']/.test(value);
    return true;
  }

  /** Values from one list often share a prefix, so the samples come from the end of a start. */
  #addToIndex(hidden: HiddenValue): void {
    this.#index ??= { entries: new Map(), filter: new Int32Array(16) };
    const { entries, filter } = this.#index;
    const { start } = hidden;
    const byteAt = (at: number): number => start.charCodeAt(at) & 0xff;
    const last = start.length - SAMPLE_LENGTH;
    this.#stride = Math.min(this.#stride, last + 1);
    for (let offset = Math.max(last - STRIDE + 1, 0); offset <= last; offset++) {
      const sample = hashOf(
        byteAt(offset) | (byteAt(offset + 1) << 8) | (byteAt(offset + 2) << 16),
      );
      entries.set(sample, { hidden, offset, next: entries.get(sample) });
      filter[sample >>> 26] = (filter[sample >>> 26] as number) | (1 << (sample >>> 21));
    }
  }
}

function hasRoom(used: { count: number; length: number }, share: number): boolean {
  return used.count < share * MAX_VALUES && used.length < share * MAX_TOTAL_LENGTH;
}

/** A hash of a word's first three bytes, in 30 bits. */
function hashOf(word: number): number {
  return Math.imul(word & 0xffffff, 0x9e3779b1) >>> 2;
}
