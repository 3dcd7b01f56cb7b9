/** How much of a value must be repeated for a match. */
export const START_LENGTH = 24;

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
const TRAITS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[a-z\d]/.test(character)) return IN_WORD | IN_NO_MARKER;
  if (/[A-Z]/.test(character)) return IN_WORD;
  return /[^!-~]|[[%+\\&]/.test(character) ? NOT_PLAIN : 0;
});

export function outlineOf(value: string): Outline {
  let hash = 0;
  let seen = 0;
  let from = 0;
  let to = 0;
  for (let at = 0, run = 0; at < value.length; at++) {
    const code = value.charCodeAt(at);
    const traits = code < 128 ? (TRAITS[code] as number) : NOT_PLAIN;
    hash = (Math.imul(hash, 0x01000193) + code) | 0;
    seen |= traits;
    if ((traits & IN_WORD) === 0) run = at + 1;
    else if (at + 1 - run > to - from && at < START_LENGTH) {
      from = run;
      to = at + 1;
    }
  }
  const isPlain = (seen & (NOT_PLAIN | IN_NO_MARKER)) === IN_NO_MARKER;
  return { hash: hash & 0x3fffffff, isPlain, from, to };
}
