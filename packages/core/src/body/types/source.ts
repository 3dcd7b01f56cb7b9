import { isAscii } from 'node:buffer';
import { spend } from '../../redact/budget.ts';
import { LAST_SYMBOL, UNKNOWN } from '../../redact/text/cue-automaton.ts';
import { cues, sawCue, statesOf } from '../../redact/text/cues.ts';

/** The code of every character that is not ASCII. */
export const OTHER = LAST_SYMBOL;

/** What each byte does to a value: nothing, end it, make it one that may hold a document, or be noted. */
export type Stops = Uint8Array;
export const [STOP, STRUCTURE, NOTED] = [1, 2, 4];

/** The table for values that end at any of `characters`, and are not plain with one of `special`. */
export function stopsAt(characters: string, special = '', noted = ''): Stops {
  const stops = new Uint8Array(256);
  for (const code of Buffer.from(`[{\r\n${special}`)) stops[code] = STRUCTURE;
  for (const code of Buffer.from(noted)) stops[code] = (stops[code] as number) | NOTED;
  for (const code of Buffer.from(characters)) stops[code] = STOP;
  return stops;
}

/** The table for names, which hold no document, that end at any character that `pattern` matches. */
export function endsWhere(pattern: RegExp): Stops {
  return Uint8Array.from({ length: 256 }, (_, code) =>
    pattern.test(String.fromCharCode(code)) ? STOP : 0,
  );
}

const { moves: MOVES, start: START } = cues;
const NO_STOPS = stopsAt('');

/**
 * A text for a reader to pass over once. Bytes are quicker to read than a string, and a string is
 * quicker to slice, so it is held as both, with the same offsets.
 */
export class Source {
  readonly text: string;
  /** One byte for each of the text's units. */
  readonly codes: Buffer;
  /** Whether the last value was plain: it has no cue for a value pattern, and holds no document. */
  isPlain = false;
  /** Whether it had a character that its stops note. */
  hasNoted = false;
  readonly #words: DataView;
  /** Whether `codes` has `OTHER` in place of any unit. */
  readonly #isLossy: boolean;

  /** From UTF-8. */
  static of(bytes: Buffer): Source {
    return isAscii(bytes) ? Source.inLatin1(bytes) : Source.ofText(bytes.toString());
  }

  /** With a unit for each byte. Only its ASCII may be searched for cues. */
  static inLatin1(bytes: Buffer): Source {
    return new Source(bytes.toString('latin1'), bytes, false);
  }

  static ofText(text: string): Source {
    spend(text.length >> 2);
    if (Buffer.byteLength(text) === text.length)
      return new Source(text, Buffer.from(text, 'latin1'), false);
    const codes = Buffer.allocUnsafe(text.length);
    for (let at = 0; at < codes.length; at++) codes[at] = Math.min(text.charCodeAt(at), OTHER);
    return new Source(text, codes, true);
  }

  constructor(text: string, codes: Buffer, isLossy: boolean) {
    this.text = text;
    this.codes = codes;
    this.#words = new DataView(codes.buffer, codes.byteOffset, codes.length);
    this.#isLossy = isLossy;
  }

  slice(start: number, end: number): Source {
    return new Source(this.text.slice(start, end), this.codes.subarray(start, end), this.#isLossy);
  }

  /** Reads a value up to one of `stops`, or to `end`, and gives the offset that it came to. */
  readValue(start: number, stops: Stops, end = this.codes.length): number {
    const { codes } = this;
    const moves = MOVES;
    let state = START | 0;
    let states = 0;
    let seen = 0;
    let at = start | 0;
    for (; at < end; at++) {
      const code = codes[at] as number;
      const effect = stops[code] as number;
      if (effect === STOP) break;
      seen |= effect;
      state = moves[state ^ code] as number;
      states |= state;
    }
    if (state === UNKNOWN) states = statesOf(codes, start, at);
    this.isPlain = (seen & STRUCTURE) === 0 && !sawCue(states);
    this.hasNoted = seen >= NOTED;
    return at;
  }

  isPlainBetween(start: number, end: number): boolean {
    this.readValue(start, NO_STOPS, end);
    return this.isPlain;
  }

  /** Whether a short word of ASCII stands at `at`. It is quicker than `startsWith`. */
  has(word: string, at: number): boolean {
    const { codes } = this;
    if (at + word.length > codes.length) return false;
    for (let index = 0; index < word.length; index++)
      if (codes[at + index] !== word.charCodeAt(index)) return false;
    return true;
  }

  /** Whether the `length` characters at `earlier` come again at `at`. */
  repeats(earlier: number, at: number, length: number): boolean {
    const { codes, text } = this;
    const words = this.#words;
    if (at + length > codes.length) return false;
    let index = 0;
    for (; index + 4 <= length; index += 4)
      if (words.getInt32(at + index, true) !== words.getInt32(earlier + index, true)) return false;
    for (; index < length; index++) if (codes[at + index] !== codes[earlier + index]) return false;
    for (index = 0; this.#isLossy && index < length; index++)
      if (
        codes[at + index] === OTHER &&
        text.charCodeAt(at + index) !== text.charCodeAt(earlier + index)
      )
        return false;
    return true;
  }
}

/** UTF-8 as a string. Most of it is ASCII, which is quicker to check and copy than to decode. */
export function textIn(bytes: Buffer): string {
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}

/** Builds a filtered text. Pieces that follow one another in the original become a single slice. */
export class Rewrite {
  readonly #original: string;
  #done = '';
  #start = 0;
  #end = 0;

  constructor(original: string) {
    this.#original = original;
  }

  get text(): string {
    return this.#done + this.#original.slice(this.#start, this.#end);
  }

  copy(start: number, end: number): void {
    if (start !== this.#end) {
      this.#flush();
      this.#start = start;
    }
    this.#end = end;
  }

  write(text: string): void {
    this.#flush();
    this.#done += text;
  }

  /** Writes one character, as a copy if the original has it before `next`, which may be copied too. */
  separate(separator: string, next: number): void {
    const isThere = next > 0 && this.#original.charCodeAt(next - 1) === separator.charCodeAt(0);
    if (isThere) this.copy(next - 1, next);
    else this.write(separator);
  }

  #flush(): void {
    if (this.#start < this.#end) this.#done += this.#original.slice(this.#start, this.#end);
    this.#start = this.#end;
  }
}
