import { byteTable, CAPITALS, SMALL_AND_DIGITS } from '../byte-table.ts';

/** How much of a value must be repeated for a match. */
export const START_LENGTH = 24;
/** Of a longer value, only the start is kept. */
export const MAX_LENGTH = 4096;

/** What one pass over a value tells. */
export interface Outline {
  /** The same for equal values. It is a small integer, which V8 compares and finds fastest. */
  readonly hash: number;
  /** It is printable ASCII, with no blank or escape, and can be no marker or part of one. */
  readonly isPlain: boolean;
  /** Where the longest run of letters and digits in its start is. */
  readonly from: number;
  readonly to: number;
}

const [IN_WORD, NOT_PLAIN, IN_NO_MARKER] = [1, 2, 4];
/** A dash, which ends the last run and tells nothing else. */
const END = 0x2d;

const TRAITS = byteTable(
  [
    [SMALL_AND_DIGITS, IN_WORD | IN_NO_MARKER],
    [CAPITALS, IN_WORD],
    ['!"#$\'()*,-./:;<=>?@]^_`{|}~', 0],
  ],
  NOT_PLAIN,
);
const scratch = Buffer.allocUnsafeSlow(3 * MAX_LENGTH);

/** For a value of up to `MAX_LENGTH`. Its bytes are three times as quick to step through as it is. */
export function outlineOf(value: string): Outline {
  return outlineOfBytes(scratch, 0, scratch.write(value));
}

/** The outline of a value in UTF-8. Its places count UTF-16 units, as those in a string do. */
export function outlineOfBytes(bytes: Uint8Array, start: number, end: number): Outline {
  let hash = 0;
  let seen = 0;
  let from = 0;
  let to = 0;
  let run = 0;
  /** From a place in the bytes to the same place in the string. */
  let shift = -start;
  for (let at = start; at <= end; at++) {
    const byte = at < end ? (bytes[at] as number) : END;
    const trait = TRAITS[byte] as number;
    hash = (Math.imul(hash, 0x01000193) + byte) | 0;
    seen |= trait;
    if ((trait & IN_WORD) !== 0) continue;
    const runEnd = Math.min(at + shift, START_LENGTH);
    if (runEnd - run > to - from) {
      from = run;
      to = runEnd;
    }
    if (byte >= 0xf0) shift++;
    else if ((byte & 0xc0) === 0x80) shift--;
    run = at + shift + 1;
  }
  const isPlain = (seen & (NOT_PLAIN | IN_NO_MARKER)) === IN_NO_MARKER;
  return { hash: hash & 0x3fffffff, isPlain, from, to };
}
