import type { Value } from '../../../redact/actions.ts';
import { LAST_SYMBOL, UNKNOWN } from '../../../redact/text/cue-automaton.ts';
import { cues, sawCue, statesOf } from '../../../redact/text/cues.ts';
import { hexValue } from '../../../redact/text/percent.ts';
import { escapeControlsInJson } from '../../../support/controls.ts';
import { giveBack, type Memory, memoryFor, memoryOf } from '../../../support/memory.ts';

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const OPEN_OBJECT = 0x7b;
/** From an opening bracket to its closing one. */
export const TO_CLOSE = 2;
export const END = -1;

const BACKSLASH = 0x5c;
const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const UNFINISHED_ESCAPE = /^(?:u[\dA-Fa-f]{0,3})?$/;

const { moves: MOVES, start: START } = cues;
/** The input is followed by a word of zeros. They end any token, so no loop need watch for the end. */
const PADDING = 4;

/** A few bytes, four or more, as 32-bit words. The last word may overlap the one before it. */
export interface Phrase {
  readonly length: number;
  readonly first: number;
  readonly middle: readonly number[];
  readonly last: number;
  readonly isPrintable: boolean;
}

export function phraseOf(bytes: Buffer, start = 0, end = bytes.length): Phrase {
  const [first, last] = [bytes.readInt32LE(start), bytes.readInt32LE(end - 4)];
  const middle: number[] = [];
  for (let at = start + 4; at < end - 4; at += 4) middle.push(bytes.readInt32LE(at));
  const isPrintable = [first, ...middle, last].every(
    (word) => ((word | (word + 0x01010101)) & 0x80808080) === 0,
  );
  return { length: end - start, first, middle, last, isPrintable };
}

const wordOf = (text: string): number => Buffer.from(text).readInt32LE();
const [TRUE, NULL, FALS] = [wordOf('true'), wordOf('null'), wordOf('fals')];
const LETTER_E = 0x65;

/** Whether four bytes are all printable ASCII, with no quote or backslash. Any other sets a top bit. */
function isPlainWord(word: number): boolean {
  const quotes = (word ^ 0x22222222) - 0x01010101;
  const backslashes = (word ^ 0x5c5c5c5c) - 0x01010101;
  return (
    ((quotes | backslashes | (word - 0x20202020) | (word + 0x01010101) | word) & 0x80808080) === 0
  );
}

/** Thrown where the input stops being JSON. Not an Error, as a stack trace would cost time. */
export const STOP: unique symbol = Symbol('stop');

/**
 * Validates JSON tokens, and passes them on to the output without the white space between them. To
 * replace or remove what was just passed, `truncate` the output. No parser on npm gives offsets, cut
 * input and this speed together.
 *
 * Most of a document stays as it is, so passing a token only moves `at`. The bytes are copied in
 * long runs, when something is left out or written.
 */
export class Tokens {
  /** A copy of the input, which ends at `end`. The output lies behind it, from `#base` on. */
  input: Buffer;
  readonly end: number;
  at = 0;
  /** Whether the last string had an escape, or a cue for a value pattern. */
  isSuspect = false;
  /** Whether all that was read or written is printable ASCII. */
  isPrintable = true;
  readonly #optionalCues: number;
  readonly #base: number;
  #memory: Memory;
  #words: DataView;
  /** The input from here to `at` has been passed, and is still to be copied. */
  #copied = 0;
  /** From an offset in that part of the input to its offset in the output. */
  #shift = 0;
  /** The input with a character for each byte, as slicing that is quicker than decoding. */
  #text: string | undefined;

  constructor(input: Buffer, optionalCues = 0) {
    this.#optionalCues = optionalCues;
    this.end = input.length;
    this.#base = input.length + PADDING;
    this.#memory = memoryFor(2 * this.#base);
    this.#words = this.#memory.words;
    this.input = this.#memory.bytes;
    this.input.set(input);
    this.#words.setInt32(input.length, 0);
  }

  /** The size of the output. */
  get size(): number {
    return this.at + this.#shift;
  }

  /** Goes on at `at` in the input, with the first `size` bytes of the output. */
  resume(at: number, size: number): void {
    this.#copyUpTo(size - this.#shift);
    this.at = this.#copied = at;
    this.#shift = size - at;
  }

  truncate(size: number): void {
    this.resume(this.at, size);
  }

  /** Leaves out the byte that `peek` gave. */
  skip(): void {
    this.resume(this.at + 1, this.size);
  }

  /** Ends the work. */
  release(): void {
    giveBack(this.#memory);
  }

  /** The next byte that is not white space. */
  peek(): number {
    const byte = this.input[this.at] as number;
    return byte > 0x20 ? byte : this.#skipBlanks();
  }

  /** Passes the byte that `peek` gave. */
  pass(): void {
    this.at++;
  }

  /** Passes a phrase if the input goes on with exactly that. */
  passIfNext(phrase: Phrase): boolean {
    const { at } = this;
    if (at + phrase.length > this.end || !this.hasAt(at, phrase)) return false;
    if (!phrase.isPrintable) this.isPrintable = false;
    this.at = at + phrase.length;
    return true;
  }

  /**
   * Passes a comma unless the member `isFirst`, this key and a value that needs no filtering, and gives
   * where the value starts. If anything else is next, it passes nothing and gives -1.
   */
  passPlainMember(key: Phrase, isFirst: boolean): number {
    const { input, at } = this;
    const start = isFirst ? at : at + 1;
    const from = start + key.length;
    if (!(isFirst || input[at] === COMMA) || from >= this.end) return -1;
    const first = input[from] as number;
    if (first === OPEN_OBJECT || first === OPEN_ARRAY || !this.hasAt(start, key)) return -1;
    this.at = from;
    if (!key.isPrintable) this.isPrintable = false;
    const isPlain =
      first === QUOTE
        ? this.passString() && !this.isSuspect
        : this.passBare(first) && this.at < this.end;
    if (isPlain) return from;
    this.at = at;
    return -1;
  }

  /** Whether the input has this phrase at `at`. There must be room for it. */
  hasAt(at: number, { length, first, middle, last }: Phrase): boolean {
    const source = this.#words;
    if (source.getInt32(at, true) !== first || source.getInt32(at + length - 4, true) !== last)
      return false;
    for (let offset = 4; offset < length - 4; offset += 4)
      if (source.getInt32(at + offset, true) !== middle[(offset >> 2) - 1]) return false;
    return true;
  }

  /** A small hash of the input from `from` to `at`, which is four bytes or more. */
  hashFrom(from: number): number {
    const source = this.#words;
    const last = this.at - 4;
    let hash = source.getInt32(last, true);
    for (let at = from; at < last; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + source.getInt32(at, true);
    return Math.imul(hash, 0x9e3779b1) >>> 2;
  }

  /** For a few printable characters, which are quicker to copy here than through Node. */
  writeAscii(text: string): void {
    const start = this.#extend(text.length);
    for (let at = 0; at < text.length; at++) this.input[start + at] = text.charCodeAt(at);
  }

  write(text: string): void {
    const length = Buffer.byteLength(text);
    const start = this.#extend(length);
    this.input.write(text, start);
    if (length !== text.length || text.includes('\x7f')) this.isPrintable = false;
  }

  /** A part of the output. */
  written(start: number, end = this.size): string {
    this.#copyUpTo(this.at);
    const encoding = this.isPrintable ? 'latin1' : 'utf8';
    return this.input.toString(encoding, this.#base + start, this.#base + end);
  }

  /** The whole output, with nothing in it that a terminal would obey. */
  shown(): string {
    const isInput = this.#copied + this.#shift === 0;
    const text = isInput ? this.read(this.#copied, this.at) : this.written(0);
    return this.isPrintable ? text : escapeControlsInJson(text);
  }

  /** A part of the input that has been read. It may keep all of the input alive. */
  read(from: number, to: number): string {
    if (!this.isPrintable) return this.input.toString('utf8', from, to);
    this.#text ??= this.input.toString('latin1', 0, this.#base - PADDING);
    return this.#text.slice(from, to);
  }

  /** The text of the whole string that was read last, which has its quotes at `from` and before `to`. */
  readString(from: number, to: number): string {
    if (this.isSuspect) return scalarValue(QUOTE, this.read(from, to), true).text;
    return this.read(from + 1, to - 1);
  }

  /** Passes a string, and says whether it was closed. If not, `at` is where it broke off. */
  passString(): boolean {
    const source = this.#words;
    const moves = MOVES;
    let at = this.at + 1;
    let state = START | 0;
    let states = 0;
    let word = source.getInt32(at, true);
    for (; isPlainWord(word); word = source.getInt32(at, true)) {
      const a = moves[state ^ (word & 0xff)] as number;
      const b = moves[a ^ ((word >> 8) & 0xff)] as number;
      const c = moves[b ^ ((word >> 16) & 0xff)] as number;
      state = moves[c ^ (word >> 24)] as number;
      states |= a | b | c | state;
      at = (at + 4) | 0;
    }
    for (let byte = word & 0xff; byte !== QUOTE; byte = word & 0xff) {
      if (byte < 0x20 || byte === BACKSLASH || byte >= LAST_SYMBOL)
        return this.#passRest(at, state, states);
      state = moves[state ^ byte] as number;
      states |= state;
      word >>= 8;
      at = (at + 1) | 0;
    }
    if (state === UNKNOWN) states = statesOf(this.input, this.at + 1, at);
    this.isSuspect = sawCue(states, this.#optionalCues);
    this.at = at + 1;
    return true;
  }

  /** Whether the input ends at `at`, or in an escape that starts there. */
  isExhausted(): boolean {
    const { input, at, end } = this;
    if (at >= end) return true;
    return (
      input[at] === BACKSLASH &&
      end - at < 6 &&
      UNFINISHED_ESCAPE.test(input.toString('latin1', at + 1, end))
    );
  }

  /** Passes the number, `true`, `false` or `null` that starts with `byte`, if it is one. */
  passBare(byte: number): boolean {
    return byte > ZERO + 9 ? this.#passWord(byte) : this.#passNumber(byte);
  }

  #passNumber(byte: number): boolean {
    const { input } = this;
    let start = byte === MINUS ? this.at + 1 : this.at;
    let at = input[start] === ZERO ? start + 1 : endOfDigits(input, start);
    if (at > start && input[at] === DOT) {
      start = at + 1;
      at = endOfDigits(input, start);
    }
    if (at > start && ((input[at] as number) | 0x20) === LETTER_E) {
      start = input[at + 1] === MINUS || input[at + 1] === PLUS ? at + 2 : at + 1;
      at = endOfDigits(input, start);
    }
    this.at = at;
    return at > start;
  }

  /** `passString` from the first byte that is an escape, a fault, or beyond printable ASCII. */
  #passRest(from: number, stateThen: number, statesThen: number): boolean {
    const { input } = this;
    const moves = MOVES;
    let at = from;
    let state = stateThen;
    let states = statesThen;
    let isEscaped = false;
    let byte = input[at] as number;
    for (; byte !== QUOTE && byte >= 0x20; byte = input[++at] as number) {
      if (byte >= LAST_SYMBOL) this.isPrintable = false;
      if (byte === BACKSLASH) {
        if (!this.#isEscape(at)) break;
        isEscaped = true;
        at++;
      } else if (!isEscaped) {
        state = moves[state ^ Math.min(byte, LAST_SYMBOL)] as number;
        states |= state;
      }
    }
    if (state === UNKNOWN) states = statesOf(input, this.at + 1, at);
    this.isSuspect = isEscaped || sawCue(states, this.#optionalCues);
    this.at = byte === QUOTE ? at + 1 : at;
    return byte === QUOTE;
  }

  #passWord(byte: number): boolean {
    const { input, at } = this;
    const start = this.#words.getInt32(at, true);
    const isFalse = start === FALS && input[at + 4] === LETTER_E;
    const isWhole = isFalse || start === TRUE || start === NULL;
    this.at += isWhole ? (isFalse ? 5 : 4) : this.#lengthOfBrokenWord(byte);
    return isWhole;
  }

  #lengthOfBrokenWord(byte: number): number {
    const word = byte === 0x74 ? 'true' : byte === 0x66 ? 'false' : 'null';
    let length = 0;
    while (this.input[this.at + length] === word.charCodeAt(length)) length++;
    return length;
  }

  #skipBlanks(): number {
    const { input } = this;
    let { at } = this;
    let byte = input[at] as number;
    while (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09)
      byte = input[++at] as number;
    if (at > this.at) this.resume(at, this.size);
    return at < this.end ? byte : END;
  }

  #copyUpTo(end: number): void {
    const start = this.#copied;
    if (end <= start) return;
    this.input.copyWithin(start + this.#base + this.#shift, start, end);
    this.#copied = end;
  }

  /** Adds to the output, with room for the rest of the input, and gives where in memory to write. */
  #extend(length: number): number {
    this.#copyUpTo(this.at);
    const start = this.#base + this.size;
    this.#shift += length;
    const needed = this.#base + this.end + this.#shift + PADDING;
    if (needed > this.input.length) {
      this.#memory = memoryOf(needed + (needed >> 1));
      this.input.copy(this.#memory.bytes, 0, 0, start);
      this.input = this.#memory.bytes;
      this.#words = this.#memory.words;
    }
    return start;
  }

  #isEscape(at: number): boolean {
    const { input } = this;
    const letter = input[at + 1] as number;
    if (letter !== 0x75) return '"\\/bfnrt'.includes(String.fromCharCode(letter));
    for (let digit = at + 2; digit < at + 6; digit++)
      if (hexValue(input[digit] as number) < 0) return false;
    return true;
  }
}

function endOfDigits(input: Buffer, start: number): number {
  let at = start;
  while (((input[at] as number) ^ ZERO) <= 9) at++;
  return at;
}

/** The value of a scalar's JSON. A string that is not whole has no closing quote. */
export function scalarValue(firstByte: number, json: string, isWhole: boolean): Value {
  if (firstByte !== QUOTE) {
    const type =
      json === 'null' ? 'null' : json === 'true' || json === 'false' ? 'boolean' : 'number';
    return { type, text: json, cut: false };
  }
  const closed = isWhole ? json : `${json}"`;
  return {
    type: 'string',
    text: closed.includes('\\') ? JSON.parse(closed) : closed.slice(1, -1),
    cut: !isWhole,
  };
}
