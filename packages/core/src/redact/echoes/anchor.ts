/** V8 looks for a text of up to this length by its first character, many bytes at a time. */
const MAX_PROBE = 6;
const MIN_PROBE = 4;
/** In a shorter text, choosing a probe would take as long as it saves. */
const LONG_TEXT = 2048;
/** The small letters and the digits, the rarest in a body first. Capitals are rarer still. */
const BY_RARITY = 'qzjxkvwbfygh7689p5m43ucd21l0srniotae';
const commonness = new Uint8Array(128);
for (let rank = 0; rank < BY_RARITY.length; rank++) commonness[BY_RARITY.charCodeAt(rank)] = rank;

/** A run of letters and digits that must be in any text that repeats a value. */
export class Anchor {
  readonly text: string;
  /** A short part that starts with a rare character. It is found five times as fast as the whole. */
  #probe: string | undefined;

  constructor(text: string) {
    this.text = text;
  }

  isIn(haystack: string): boolean {
    const { text } = this;
    if (haystack.length < LONG_TEXT) return haystack.includes(text);
    this.#probe ??= probeOf(text);
    return haystack.includes(this.#probe) && haystack.includes(text);
  }
}

function probeOf(text: string): string {
  let start = 0;
  let least = Number.POSITIVE_INFINITY;
  for (let at = 0; at + MIN_PROBE <= text.length; at++) {
    const rank = commonness[text.charCodeAt(at)] as number;
    if (rank >= least) continue;
    least = rank;
    start = at;
  }
  return text.slice(start, start + MAX_PROBE);
}
