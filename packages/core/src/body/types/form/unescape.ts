import { spend } from '../../../redact/budget.ts';
import { UNKNOWN } from '../../../redact/text/cue-automaton.ts';
import { cues, sawCue, statesOf } from '../../../redact/text/cues.ts';
import { hexValue } from '../../../redact/text/percent.ts';
import { Offsets } from '../offsets.ts';
import { NOTED, Source, STRUCTURE, stopsAt } from '../source.ts';

/**
 * What a piece may have beside `STRUCTURE`: a cue, characters beyond ASCII, and escaped bytes beyond
 * ASCII. With none of them it is plain, as `Source` has it.
 */
export const [CUE, CHARACTERS, BYTES] = [8, 16, 32];

const PIECE_UNITS = 7;
const [SPACE, PERCENT, AMPERSAND, PLUS, EQUALS] = [0x20, 0x25, 0x26, 0x2b, 0x3d];
const EFFECTS = stopsAt('', '', '%&+=').fill(NOTED, 0x80);
const HEX = Int8Array.from({ length: 256 }, (_, byte) => hexValue(byte));
const { moves: MOVES, start: START } = cues;

/**
 * A form with its escapes undone, as two pieces for each field: a name and a value. One pass splits
 * it, unescapes it and looks for cues. A stray `%` stays as it is.
 */
export class Unescaped {
  /** In Latin-1. */
  readonly source: Source;
  readonly count: number;
  /** For each piece: where it ends in the form's text, where it ends in `source`, and what it has. */
  readonly #offsets: Offsets;
  readonly #written: Buffer;
  readonly #codes: Buffer;
  #size = 0;
  /** How many more bytes have been read than units of text. */
  #surplus = 0;

  constructor(written: Buffer, maxFields: number) {
    this.#written = written;
    this.#codes = Buffer.allocUnsafe(written.length);
    this.#offsets = new Offsets(written.length >> 3);
    let fields = 0;
    for (let at = 0; at <= written.length && fields < maxFields; at++, fields++) {
      at = this.#readPiece(at, EQUALS);
      const hasValue = at < written.length && written[at] === EQUALS;
      spend(hasValue ? 2 * PIECE_UNITS : PIECE_UNITS);
      if (hasValue) at = this.#readPiece(at + 1, AMPERSAND);
      else this.#offsets.pushThree(at - this.#surplus, this.#size, 0);
    }
    this.count = 2 * fields;
    this.source = Source.inLatin1(this.#codes.subarray(0, this.#size));
  }

  writtenEndOf(piece: number): number {
    return this.#offsets.at(3 * piece);
  }

  /** A piece as it is written in the form's text. */
  writtenIn(form: string, piece: number): string {
    return form.slice(piece > 0 ? this.writtenEndOf(piece - 1) + 1 : 0, this.writtenEndOf(piece));
  }

  startOf(piece: number): number {
    return piece > 0 ? this.endOf(piece - 1) : 0;
  }

  endOf(piece: number): number {
    return this.#offsets.at(3 * piece + 1);
  }

  contentOf(piece: number): number {
    return this.#offsets.at(3 * piece + 2);
  }

  /** Reads up to an `&` or `stop`, and gives the offset that it came to. */
  #readPiece(from: number, stop: number): number {
    const written = this.#written;
    const codes = this.#codes;
    const { length } = written;
    let size = this.#size;
    let state = START | 0;
    let states = 0;
    let content = 0;
    let at = from | 0;
    for (; at < length; at++) {
      let byte = written[at] as number;
      let effect = EFFECTS[byte] as number;
      if (effect === NOTED) {
        if (byte === AMPERSAND || byte === stop) break;
        if (byte === PERCENT) {
          const high = at + 1 < length ? (HEX[written[at + 1] as number] as number) : -1;
          const low = at + 2 < length ? (HEX[written[at + 2] as number] as number) : -1;
          if (high > 7) content |= BYTES;
          if ((high | low) >= 0) {
            byte = (high << 4) | low;
            effect = EFFECTS[byte] as number;
            at += 2;
          }
        } else if (byte === PLUS) byte = SPACE;
        else if (byte > 0x7f) {
          content |= CHARACTERS;
          this.#surplus += byte < 0xc0 ? 1 : byte < 0xf0 ? 0 : -1;
        }
      }
      content |= effect & STRUCTURE;
      codes[size++] = byte;
      state = MOVES[state ^ byte] as number;
      states |= state;
    }
    // What is not ASCII has led the automaton astray, and is not spared the search.
    if (content >= CHARACTERS) content |= CUE;
    else if (sawCue(state === UNKNOWN ? statesOf(codes, this.#size, size) : states)) content |= CUE;
    this.#size = size;
    this.#offsets.pushThree(at - this.#surplus, size, content);
    return at;
  }
}
