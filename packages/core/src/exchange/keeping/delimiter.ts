import { MAX_SEARCHED_LENGTH } from '../../body/types/multipart/parts.ts';

const [LF, CR, DASH] = [0x0a, 0x0d, 0x2d];
const IS_SPACE = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/\s/.test(String.fromCharCode(byte))),
);
/** A call into Node costs what this many bytes do here, so near misses cannot cause more calls. */
const STRETCH = 256;

/**
 * Finds the delimiters of a multipart body, however the chunks fall, as `splitParts` would. It holds
 * no bytes back: a delimiter has a line feed only at its start, so a count says what has matched.
 */
export class DelimiterSearch {
  /** The line feed, two dashes and the boundary. */
  readonly delimiter: Buffer;
  /** The last match closed the body. */
  isClosing = false;
  readonly #needle: Buffer;
  #matched = 1;
  #followsCr = false;
  #previous = 0;

  constructor(boundary: string) {
    this.delimiter = Buffer.from(`\n--${boundary}`, 'latin1');
    this.#needle = this.delimiter.subarray(0, MAX_SEARCHED_LENGTH);
  }

  /** How many of the last bytes that were read are a delimiter, or may be the start of one. */
  get pending(): number {
    return this.#matched > 0 ? this.#matched + Number(this.#followsCr) : 0;
  }

  /** Starts again, just after a line feed. */
  restart(): void {
    this.#matched = 1;
    this.#followsCr = false;
    this.#previous = LF;
  }

  /** The offset of the byte that confirms the next delimiter, or -1 if the chunk has none. */
  find(chunk: Buffer, from: number): number {
    for (let at = from; at < chunk.length; ) {
      if (this.#matched === 0) {
        const next = chunk.indexOf(this.#needle, at);
        const skipTo = next < 0 ? chunk.length - this.#needle.length : next;
        if (skipTo > at) {
          this.#previous = chunk[skipTo - 1] as number;
          at = skipTo;
        }
      }
      const end = Math.min(at + STRETCH, chunk.length);
      const found = this.#read(chunk, at, end);
      if (found >= 0) return found;
      at = end;
    }
    return -1;
  }

  #read(chunk: Buffer, from: number, end: number): number {
    const { delimiter } = this;
    const { length } = delimiter;
    let matched = this.#matched;
    let at = from;
    while (at < end) {
      // Only a line feed can start a match, and only a wrong byte can end one.
      if (matched === 0) while (at < end && chunk[at] !== LF) at++;
      else
        while (at < end && matched < length && chunk[at] === delimiter[matched]) {
          at++;
          matched++;
        }
      if (at === end) break;
      const byte = chunk[at] as number;
      // A line that merely starts with the boundary belongs to the part.
      if (matched >= length && (matched > length ? byte === DASH : IS_SPACE[byte] === 1)) break;
      if (byte === LF) this.#followsCr = (at > from ? chunk[at - 1] : this.#previous) === CR;
      matched = byte === LF ? 1 : matched >= length && byte === DASH ? matched + 1 : 0;
      at++;
    }
    this.#matched = matched;
    if (at > from) this.#previous = chunk[at - 1] as number;
    this.isClosing = matched > length;
    return at < end ? at : -1;
  }
}
