import { CUE_ENDS, CUE_MASKS, CUE_STARTS } from '../../../redact/text/cues.ts';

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
const ESCAPE = /^(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/;
const UNFINISHED_ESCAPE = /^(?:u[\dA-Fa-f]{0,3})?$/;

/** Thrown where the input stops being JSON. Not an Error, as a stack trace would cost time. */
export const STOP: unique symbol = Symbol('stop');

/**
 * Validates JSON tokens and copies them from `input` to `output` in the same pass. To replace or
 * remove what was just copied, move `size` back. No parser on npm gives offsets, cut input and
 * this speed together.
 */
export class Tokens {
  readonly input: Buffer;
  at = 0;
  /** Always has room for the rest of the input, so copying needs no checks. */
  output: Buffer;
  size = 0;
  /** Whether the last string had an escape, or a cue for a value pattern. */
  isSuspect = false;

  constructor(input: Buffer) {
    this.input = input;
    this.output = Buffer.allocUnsafe(input.length + 64);
  }

  /** The next byte that is not white space. */
  peek(): number {
    const { input } = this;
    for (let at = this.at; at < input.length; at++) {
      const byte = input[at] as number;
      if (byte > 0x20 || (byte !== 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) {
        this.at = at;
        return byte;
      }
    }
    this.at = input.length;
    return END;
  }

  /** Copies the byte that `peek` gave. */
  copy(byte: number): void {
    this.output[this.size++] = byte;
    this.at++;
  }

  write(text: string): void {
    const needed = this.size + Buffer.byteLength(text) + this.input.length - this.at + 8;
    if (needed > this.output.length) {
      const grown = Buffer.allocUnsafe(needed + (needed >> 1));
      this.output.copy(grown, 0, 0, this.size);
      this.output = grown;
    }
    this.size += this.output.write(text, this.size);
  }

  /** The output from `start` on. */
  written(start: number): string {
    return this.output.toString('utf8', start, this.size);
  }

  /** Copies a string, and says whether it was closed. If not, `at` is where it broke off. */
  copyString(): boolean {
    const { input, output } = this;
    const end = input.length;
    let at = this.at + 1;
    let size = this.size;
    let state = 0;
    let states = 0;
    let isClosed = false;
    output[size++] = QUOTE;
    while (at < end) {
      const byte = input[at] as number;
      if (byte === QUOTE) {
        output[size++] = byte;
        at++;
        isClosed = true;
        break;
      }
      if (byte < 0x20) break;
      if (byte === BACKSLASH) {
        states = CUE_ENDS;
        if (!this.isEscape(at)) break;
        output[size++] = byte;
        output[size++] = input[at + 1] as number;
        at += 2;
        continue;
      }
      state = ((state << 1) | CUE_STARTS) & (CUE_MASKS[byte] as number);
      states |= state;
      output[size++] = byte;
      at++;
    }
    this.at = at;
    this.size = size;
    this.isSuspect = (states & CUE_ENDS) !== 0;
    return isClosed;
  }

  /** Whether the input ends at `at`, or in an escape that starts there. */
  isExhausted(): boolean {
    const { input, at } = this;
    if (at >= input.length) return true;
    return (
      input[at] === BACKSLASH &&
      input.length - at < 6 &&
      UNFINISHED_ESCAPE.test(input.toString('latin1', at + 1))
    );
  }

  /** Copies the number, `true`, `false` or `null` that starts with `byte`, if it is one. */
  copyBare(byte: number): boolean {
    if (byte === 0x74) return this.copyWord('true');
    if (byte === 0x66) return this.copyWord('false');
    if (byte === 0x6e) return this.copyWord('null');
    this.copyIf(MINUS);
    if (!this.copyIf(ZERO) && !this.copyDigits()) return false;
    if (this.copyIf(DOT) && !this.copyDigits()) return false;
    if (!this.copyIf(0x65) && !this.copyIf(0x45)) return true;
    if (!this.copyIf(MINUS)) this.copyIf(PLUS);
    return this.copyDigits();
  }

  private copyIf(byte: number): boolean {
    if (this.at >= this.input.length || this.input[this.at] !== byte) return false;
    this.copy(byte);
    return true;
  }

  private copyWord(word: string): boolean {
    for (let index = 0; index < word.length; index++) {
      if (!this.copyIf(word.charCodeAt(index))) return false;
    }
    return true;
  }

  private copyDigits(): boolean {
    const { input, output, at: start } = this;
    let at = start;
    let size = this.size;
    for (; at < input.length; at++) {
      const byte = input[at] as number;
      if (byte < ZERO || byte > ZERO + 9) break;
      output[size++] = byte;
    }
    this.at = at;
    this.size = size;
    return at > start;
  }

  private isEscape(at: number): boolean {
    const letter = this.input[at + 1];
    if (letter === QUOTE || letter === BACKSLASH || letter === 0x6e) return true;
    return ESCAPE.test(this.input.toString('latin1', at + 1, at + 6));
  }
}
