/** The pieces of one line, of which none is kept once it is too long. */
export class Pieces {
  size = 0;
  /** It starts as a JSON object does. */
  isJson = false;
  readonly #limit: number;
  #pieces: Buffer[] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(piece: Buffer): void {
    if (this.size === 0) this.isJson = piece[0] === 0x7b;
    this.size += piece.length;
    if (this.size > this.#limit) this.#pieces = [];
    // A copy, as a small piece would keep its whole chunk in memory.
    else if (piece.length > 0) this.#pieces.push(Buffer.from(piece));
  }

  /** The whole line, or nothing if it is too long. */
  endWith(last: Buffer = Buffer.alloc(0)): Buffer | undefined {
    const { size } = this;
    if (size === 0) return last.length > this.#limit ? undefined : last;
    const pieces = this.#pieces.splice(0);
    this.size = 0;
    return size + last.length > this.#limit ? undefined : Buffer.concat([...pieces, last]);
  }
}

/** Docker cuts a line into pieces of this many bytes. */
export const DOCKER_PIECE = 16_384;
const DOCKER_TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{9}(?:Z|[+-]\d\d:\d\d) /;
/** A character that was cut in two is replaced, which moves the next piece by a few bytes. */
const SLACK = 48;

/** `docker logs -t` writes its time in front of each piece of a line. This leaves only the first. */
export function withoutRepeatedTimes(line: Buffer): Buffer {
  const timeAt = (start: number, length: number): [number, number] | undefined => {
    const found = DOCKER_TIME.exec(line.toString('latin1', start, start + length));
    return found ? [start + found.index, start + found.index + found[0].length] : undefined;
  };
  const kept: Buffer[] = [];
  let from = 0;
  let time = line[0] === 0x7b ? undefined : timeAt(0, 256);
  while (time) {
    time = timeAt(time[1] + DOCKER_PIECE, SLACK);
    kept.push(line.subarray(from, time?.[0]));
    from = time?.[1] ?? 0;
  }
  return kept.length > 1 ? Buffer.concat(kept) : line;
}
