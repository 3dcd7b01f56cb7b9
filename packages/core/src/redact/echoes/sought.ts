import { lazy } from '../../support/lazy.ts';
import { spend } from '../budget.ts';
import { Anchor } from './anchor.ts';
import { type Outline, START_LENGTH } from './outline.ts';

/** A hidden value, ready to be looked for. */
export interface Sought {
  readonly value: string;
  readonly hash: number;
  /** Its start. Libraries shorten what they quote, so this much is enough for a match. */
  readonly start: string;
  /** The longest run of letters and digits in `start`, which no escaping changes. */
  readonly anchor: Anchor;
}

export const NONE: readonly Sought[] = [];

/** Values from one list often share a prefix, and so an anchor. `previous` is the last one's. */
export function sought(value: string, { hash, from, to }: Outline, previous?: Anchor): Sought {
  const run = value.slice(from, to);
  const anchor = previous !== undefined && previous.text === run ? previous : new Anchor(run);
  return { value, hash, start: value.slice(0, START_LENGTH), anchor };
}

/** Up to this many anchors, searching for each is quicker than the sieve. */
export const FEW = 8;
/** The sieve notes each run of four characters that starts at a multiple of four, so it sees any anchor of seven. */
const RUN = 4;
const PIECE_LENGTH = 16_384;
/** The marks, and room for a piece of a text as bytes, which can be read four at a time. */
const sieve = lazy(() => {
  const bytes = Buffer.allocUnsafeSlow(PIECE_LENGTH);
  const runs = new DataView(bytes.buffer, bytes.byteOffset, PIECE_LENGTH);
  return { seen: new Uint8Array(1 << 16), bytes, runs };
});
let stamp = 0;

/** The values whose anchor may be in a text. Of a few, it is certain. */
export function byAnchor(text: string, all: readonly Sought[]): readonly Sought[] {
  const passed = text.length > 256 && !haveFewAnchors(all) ? sift(text, all) : all;
  spend(2 * passed.length);
  // One pass of an index finds them all, and is quicker than a search for each anchor.
  if (passed !== all && !haveFewAnchors(passed)) return passed;
  let found: Sought[] | undefined;
  let last: Anchor | undefined;
  let isThere = false;
  for (let at = 0; at < passed.length; at++) {
    const each = passed[at] as Sought;
    const { anchor } = each;
    if (anchor.text.length > text.length) continue;
    if (anchor !== last) {
      spend(text.length >> 4);
      last = anchor;
      isThere = anchor.isIn(text);
    }
    if (!isThere) continue;
    found ??= [];
    found.push(each);
  }
  return found ?? NONE;
}

/** A run of values with the same anchor takes one search. */
function haveFewAnchors(all: readonly Sought[]): boolean {
  if (all.length <= FEW) return true;
  let runs = 0;
  let last: Anchor | undefined;
  for (const { anchor } of all) {
    if (anchor !== last && ++runs > FEW) return false;
    last = anchor;
  }
  return true;
}

function sift(text: string, all: readonly Sought[]): Sought[] {
  spend((text.length >> 4) + all.length * 4);
  const { seen, bytes, runs } = sieve();
  // A new stamp for each text spares clearing the table.
  stamp = (stamp % 255) + 1;
  if (stamp === 1) seen.fill(0);
  const mark = stamp;
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const length = bytes.write(text.slice(start, start + PIECE_LENGTH), 'latin1');
    markRuns(runs, length >> 2, seen, mark);
  }

  return all.filter(({ anchor: { text: anchor } }) => {
    for (let first = 0; first < RUN; first++) {
      let at = first;
      while (at + RUN <= anchor.length && seen[hashAt(anchor, at)] === mark) at += RUN;
      if (at + RUN > anchor.length) return true;
    }
    return false;
  });
}

function markRuns(runs: DataView, count: number, seen: Uint8Array, mark: number): void {
  for (let run = 0; run < count; run++) seen[hashOf(runs.getInt32(run << 2, true))] = mark;
}

function hashAt(text: string, at: number): number {
  const run =
    text.charCodeAt(at) ^
    (text.charCodeAt(at + 1) << 8) ^
    (text.charCodeAt(at + 2) << 16) ^
    (text.charCodeAt(at + 3) << 24);
  return hashOf(run);
}

function hashOf(run: number): number {
  return Math.imul(run, 0x9e3779b1) >>> 16;
}

/**
 * Finds any number of values in one pass over a text. Their starts are sorted, so those that a place
 * in the text begins with are the nearest one before it, or begin that one.
 */
export class StartIndex {
  readonly #sorted: readonly Sought[];
  /** For each, the index of the nearest one before it whose start begins its own, or -1. */
  readonly #shorter: number[] = [];
  readonly #heads = new Uint8Array(1 << 16);

  constructor(values: readonly Sought[]) {
    spend(500 + 40 * values.length);
    this.#sorted = values.toSorted((a, b) => (a.start < b.start ? -1 : Number(a.start > b.start)));
    for (const [at, { start }] of this.#sorted.entries()) {
      this.#shorter.push(this.#beginning(start, at - 1));
      this.#heads[hashAt(start, 0)] = 1;
    }
  }

  /** Calls `found` for each place, in order, and each value whose start stands there. */
  search(text: string, found: (at: number, each: Sought) => void): void {
    spend(2 + (text.length >> 2));
    const heads = this.#heads;
    for (let at = 0; at + RUN <= text.length; at++) {
      if (heads[hashAt(text, at)] === 0) continue;
      spend(60);
      const rest = text.slice(at, at + START_LENGTH);
      let index = this.#beginning(rest, this.#lastUpTo(rest));
      for (; index >= 0; index = this.#shorter[index] as number)
        found(at, this.#sorted[index] as Sought);
    }
  }

  #lastUpTo(text: string): number {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#sorted[middle] as Sought).start <= text) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** Of the value at `from` and those that begin it, the first whose start begins `text`. */
  #beginning(text: string, from: number): number {
    let index = from;
    while (index >= 0 && !text.startsWith((this.#sorted[index] as Sought).start)) {
      spend(3);
      index = this.#shorter[index] as number;
    }
    return index;
  }
}
