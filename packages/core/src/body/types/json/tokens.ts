import type { Value } from '../../../redact/actions.ts';
import { LAST_SYMBOL, UNKNOWN } from '../../../redact/text/cue-automaton.ts';
import { cues, sawCue, statesOf } from '../../../redact/text/cues.ts';
import { hexValue } from '../../../redact/text/percent.ts';
import { escapeControlsInJson } from '../../../support/controls.ts';
import { giveBack, type Memory, memoryFor, memoryOf } from './memory.ts';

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

/** A few bytes, four or more, as 32-bit words. The last word overlaps the one before it. */
export interface Phrase {
  readonly length: number;
  readonly words: readonly number[];
  readonly isPrintable: boolean;
}

export function phraseOf(bytes: Buffer, start = 0, end = bytes.length): Phrase {
  const words: number[] = [];
  for (let at = start; at < end; at += 4) words.push(bytes.readInt32LE(Math.min(at, end - 4)));
  const isPrintable = words.every((word) => ((word | (word + 0x01010101)) & 0x80808080) === 0);
  return { length: end - start, words, isPrintable };
}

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
 * Validates JSON tokens and copies them from `input` to `output` in the same pass. To replace or
 * remove what was just copied, move `size` back. No parser on npm gives offsets, cut input and
 * this speed together.
 */
export class Tokens {
  /** A copy of the input, which ends at `end`. */
  readonly input: Buffer;
  end: number;
  at = 0;
  /** Always has room for the rest of the input, so copying needs no checks. */
  output: Buffer;
  size = 0;
  /** Whether the last string had an escape, or a cue for a value pattern. */
  isSuspect = false;
  readonly #length: number;
  readonly #source: Memory;
  #target: Memory;
  #isPrintable = true;
  /** The input with a character for each byte, as slicing that is quicker than decoding. */
  #text: string | undefined;

  constructor(input: Buffer) {
    this.end = this.#length = input.length;
    this.#source = memoryFor(input.length + PADDING);
    this.#target = memoryFor(input.length + 64);
    this.input = this.#source.bytes;
    this.output = this.#target.bytes;
    this.input.set(input);
    this.#source.words.setInt32(input.length, 0);
  }

  /** Starts afresh on a later part of the input. The byte behind that part is lost. */
  select(start: number, end: number): void {
    this.at = start;
    this.end = end;
    this.input[end] = 0;
    this.size = 0;
    this.#isPrintable = true;
  }

  /** Ends the work. */
  release(): void {
    giveBack(this.#target);
    giveBack(this.#source);
  }

  /** Whether all that was read or written is printable ASCII. */
  get isPrintable(): boolean {
    return this.#isPrintable;
  }

  /** The whole output, with nothing in it that a terminal would obey. */
  shown(): string {
    if (this.#isPrintable) return this.output.toString('latin1', 0, this.size);
    return escapeControlsInJson(this.written(0));
  }

  /** The next byte that is not white space. */
  peek(): number {
    const byte = this.input[this.at] as number;
    return byte > 0x20 ? byte : this.#skipBlanks();
  }

  /** Copies the byte that `peek` gave. */
  copy(byte: number): void {
    this.output[this.size++] = byte;
    this.at++;
  }

  /** Copies a phrase if the input goes on with exactly that. */
  copyIfNext({ length, words, isPrintable }: Phrase): boolean {
    const { at, size } = this;
    const source = this.#source.words;
    const target = this.#target.words;
    if (at + length > this.end) return false;
    for (let index = 0; index < words.length; index++) {
      const offset = Math.min(index * 4, length - 4);
      const word = words[index] as number;
      if (source.getInt32(at + offset, true) !== word) return false;
      target.setInt32(size + offset, word, true);
    }
    if (!isPrintable) this.#isPrintable = false;
    this.at = at + length;
    this.size = size + length;
    return true;
  }

  /** Whether the output from `start` on is exactly this phrase. */
  hasWritten(start: number, { length, words }: Phrase): boolean {
    if (this.size - start !== length) return false;
    const target = this.#target.words;
    for (let index = 0; index < words.length; index++)
      if (target.getInt32(start + Math.min(index * 4, length - 4), true) !== words[index])
        return false;
    return true;
  }

  /** A small hash of the output from `start` on, which is four bytes or more. */
  hashFrom(start: number): number {
    const target = this.#target.words;
    const last = this.size - 4;
    let hash = target.getInt32(last, true);
    for (let at = start; at < last; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + target.getInt32(at, true);
    return Math.imul(hash, 0x9e3779b1) >>> 2;
  }

  writeByte(byte: number): void {
    this.#reserve(1);
    this.output[this.size++] = byte;
  }

  write(text: string): void {
    const length = Buffer.byteLength(text);
    this.#reserve(length);
    this.size += this.output.write(text, this.size);
    if (length !== text.length || text.includes('\x7f')) this.#isPrintable = false;
  }

  /** For a few bytes of ASCII, a loop is quicker than a call into Node. */
  writePhrase({ length, words }: Phrase): void {
    this.#reserve(length);
    const { size } = this;
    const target = this.#target.words;
    for (let index = 0; index < words.length; index++)
      target.setInt32(size + Math.min(index * 4, length - 4), words[index] as number, true);
    this.size = size + length;
  }

  /** The output from `start` on. */
  written(start: number): string {
    return this.output.toString('utf8', start, this.size);
  }

  /** A part of the input that has been read. It may keep all of the input alive. */
  read(from: number, to: number): string {
    if (!this.#isPrintable) return this.input.toString('utf8', from, to);
    this.#text ??= this.input.toString('latin1', 0, this.#length);
    return this.#text.slice(from, to);
  }

  /** The text of the whole string that was read last, which has its quotes at `from` and before `to`. */
  readString(from: number, to: number): string {
    if (this.isSuspect) return scalarValue(QUOTE, this.read(from, to), true).text;
    return this.read(from + 1, to - 1);
  }

  /** Copies a string, and says whether it was closed. If not, `at` is where it broke off. */
  copyString(): boolean {
    this.isSuspect = false;
    this.copy(QUOTE);
    for (let byte = this.#copyPlain(); byte !== QUOTE; byte = this.#copyPlain()) {
      if (byte !== BACKSLASH || !this.#isEscape(this.at)) return false;
      this.isSuspect = true;
      this.copy(BACKSLASH);
      this.copy(this.input[this.at] as number);
    }
    this.copy(QUOTE);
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

  /** Copies the number, `true`, `false` or `null` that starts with `byte`, if it is one. */
  copyBare(byte: number): boolean {
    if (byte > ZERO + 9)
      return this.#copyWord(byte === 0x74 ? 'true' : byte === 0x66 ? 'false' : 'null');
    this.#copyIf(MINUS);
    if (!this.#copyIf(ZERO) && !this.#copyDigits()) return false;
    if (this.#copyIf(DOT) && !this.#copyDigits()) return false;
    if (!this.#copyIf(0x65) && !this.#copyIf(0x45)) return true;
    if (!this.#copyIf(MINUS)) this.#copyIf(PLUS);
    return this.#copyDigits();
  }

  #skipBlanks(): number {
    const { input } = this;
    let { at } = this;
    let byte = input[at] as number;
    while (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09)
      byte = input[++at] as number;
    this.at = at;
    return at < this.end ? byte : END;
  }

  /** Copies up to the next quote, backslash or control byte, and gives that byte. */
  #copyPlain(): number {
    const source = this.#source.words;
    const target = this.#target.words;
    const moves = MOVES;
    const shift = this.size - this.at;
    let { at } = this;
    let state = START | 0;
    let states = 0;
    for (;;) {
      // What is copied beyond the end of the run lies outside `size`, and does no harm.
      let word = source.getInt32(at, true);
      target.setInt32(at + shift, word, true);
      if (isPlainWord(word)) {
        const a = moves[state ^ (word & 0xff)] as number;
        const b = moves[a ^ ((word >> 8) & 0xff)] as number;
        const c = moves[b ^ ((word >> 16) & 0xff)] as number;
        state = moves[c ^ (word >> 24)] as number;
        states |= a | b | c | state;
        at += 4;
        continue;
      }
      for (const next = at + 4; at < next; at++, word >>= 8) {
        const byte = word & 0xff;
        if (byte === QUOTE || byte === BACKSLASH || byte < 0x20) {
          if (state === UNKNOWN) states = statesOf(this.input, this.at, at);
          if (sawCue(states)) this.isSuspect = true;
          this.at = at;
          this.size = at + shift;
          return byte;
        }
        if (byte >= LAST_SYMBOL) this.#isPrintable = false;
        state = moves[state ^ Math.min(byte, LAST_SYMBOL)] as number;
        states |= state;
      }
    }
  }

  #reserve(length: number): void {
    const needed = this.size + length + this.end - this.at + 8;
    if (needed <= this.output.length) return;
    this.#target = memoryOf(needed + (needed >> 1));
    this.output.copy(this.#target.bytes, 0, 0, this.size);
    this.output = this.#target.bytes;
  }

  #copyIf(byte: number): boolean {
    if (this.input[this.at] !== byte) return false;
    this.copy(byte);
    return true;
  }

  #copyWord(word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      if (!this.#copyIf(word.charCodeAt(index))) return false;
    }
    return true;
  }

  #copyDigits(): boolean {
    const { input, output, at: start } = this;
    let at = start;
    let size = this.size;
    for (let byte = input[at] as number; byte >= ZERO && byte <= ZERO + 9; ) {
      output[size++] = byte;
      byte = input[++at] as number;
    }
    this.at = at;
    this.size = size;
    return at > start;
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
