/**
 * A pre-check that spares most text the value patterns. Every default pattern needs one of a few
 * short cues, and a shift-and automaton looks for all of them at once, with one table look-up a
 * character. Each bit of its state is one position in one cue.
 */
const DIGIT = /\d/;
const NOT_DIGIT = /\D/;
const CUES: readonly (readonly RegExp[])[] = [
  [/[=%<]/],
  // Any colon but the one in a clock time.
  [NOT_DIGIT, /:/],
  [NOT_DIGIT, DIGIT, /:/],
  [/:/, NOT_DIGIT],
  [/e/, /y/, /J/],
  [/r/i, /e/i, /r/i, /[ \t]/],
  [/s/i, /i/i, /c/i, /[ \t]/],
  [/-/, /B/, /E/],
  [/[2-6]/, DIGIT, DIGIT, DIGIT, /[\d .-]/, DIGIT, DIGIT, DIGIT],
];

function buildAutomaton(): { masks: Int32Array; starts: number; ends: number } {
  const masks = new Int32Array(256);
  let starts = 0;
  let ends = 0;
  let bit = 1;
  for (const cue of CUES) {
    starts |= bit;
    ends |= bit << (cue.length - 1);
    for (const position of cue) {
      masks.forEach((mask, code) => {
        if (position.test(String.fromCharCode(code))) masks[code] = mask | bit;
      });
      bit <<= 1;
    }
  }
  return { masks, starts, ends };
}

export const { masks: CUE_MASKS, starts: CUE_STARTS, ends: CUE_ENDS } = buildAutomaton();

/** False only if no default pattern can match in `text`. */
export function hasCue(text: string): boolean {
  let state = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    state = ((state << 1) | CUE_STARTS) & (CUE_MASKS[Math.min(code, 255)] as number);
    if ((state & CUE_ENDS) !== 0) return true;
  }
  return false;
}
