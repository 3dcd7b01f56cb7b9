import { spend } from '../budget.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { placesBefore, unescapeOnce } from './escapes.ts';

/** A hidden value, ready to be looked for. */
export interface Sought {
  readonly value: string;
  /** Its start. Libraries shorten what they quote, so this much is enough for a match. */
  readonly start: string;
  /** The longest run of letters and digits in `start`, which no escaping changes. */
  readonly anchor: string;
}

export const NONE: readonly Sought[] = [];

const START_LENGTH = 24;
/** A shorter value matches only as a whole word: `483920` is not in `14839207`. */
const MATCHES_INSIDE_WORDS = 12;
const LEAST_BEFORE_A_CUT = 4;
const MAX_LAYERS = 3;
const WORD_CHARACTER = /[A-Za-z\d]/;
const PLAIN_WORD = /^[A-Za-z_-]+$/;
const BEFORE_A_NAME = /(?<=<\/?(?:[\w.-]{1,40}:)?[\w.-]{0,64})/y;
const AFTER_A_NAME = /[\w.%[\]-]{0,64}(?:=|\\?":)/y;

export function sought(value: string): Sought {
  const start = value.slice(0, START_LENGTH);
  let from = 0;
  let to = 0;
  for (let at = 0, runStart = 0; at < start.length; at++) {
    if (!isInWord(start.charCodeAt(at))) runStart = at + 1;
    else if (at + 1 - runStart > to - from) {
      from = runStart;
      to = at + 1;
    }
  }
  return { value, start, anchor: start.slice(from, to) };
}

function isInWord(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || (code >= 0x30 && code <= 0x39);
}

/** Up to this many anchors, searching for each is quicker than the sieve. */
const FEW = 8;
/** The sieve notes every third run of four characters, so it sees any anchor of six. */
const [RUN, STRIDE] = [4, 3];
let sieve: Uint8Array | undefined;
let stamp = 0;

/** Those of the values that may be in a text, in time that does not grow with their number. */
export function candidatesIn(text: string, all: readonly Sought[]): readonly Sought[] {
  const likely = byAnchor(text, all);
  // A search is as quick as its first character is rare.
  if (text.length < TRUNCATED.length || !text.includes('UNC') || !text.includes(TRUNCATED))
    return likely;
  const known = new Set(likely);
  return all.filter((each) => known.has(each) || cutEchoes(text, each).length > 0);
}

function byAnchor(text: string, all: readonly Sought[]): readonly Sought[] {
  const passed = text.length > 256 && !haveFewAnchors(all) ? sift(text, all) : all;
  spend(2 * passed.length);
  let found: Sought[] | undefined;
  let last: string | undefined;
  let isThere = false;
  for (const each of passed) {
    const { anchor } = each;
    if (anchor.length > text.length) continue;
    if (anchor !== last) {
      spend(text.length >> 5);
      last = anchor;
      isThere = text.includes(anchor);
    }
    if (!isThere) continue;
    found ??= [];
    found.push(each);
  }
  return found ?? NONE;
}

/** Values from one list often share a prefix, and so an anchor. A run of them takes one search. */
function haveFewAnchors(all: readonly Sought[]): boolean {
  let runs = 0;
  let last: string | undefined;
  for (const { anchor } of all) {
    if (anchor !== last && ++runs > FEW) return false;
    last = anchor;
  }
  return true;
}

function sift(text: string, all: readonly Sought[]): Sought[] {
  spend((text.length >> 3) + all.length * 4);
  sieve ??= new Uint8Array(1 << 16);
  const seen = sieve;
  // A new stamp for each text spares clearing the table.
  stamp = (stamp % 255) + 1;
  if (stamp === 1) seen.fill(0);
  for (let at = 0; at + RUN <= text.length; at += STRIDE) seen[hashAt(text, at)] = stamp;

  return all.filter(({ anchor }) => {
    for (let first = 0; first < STRIDE; first++) {
      let at = first;
      while (at + RUN <= anchor.length && seen[hashAt(anchor, at)] === stamp) at += STRIDE;
      if (at + RUN > anchor.length) return true;
    }
    return false;
  });
}

function hashAt(text: string, at: number): number {
  const run =
    text.charCodeAt(at) ^
    (text.charCodeAt(at + 1) << 8) ^
    (text.charCodeAt(at + 2) << 16) ^
    (text.charCodeAt(at + 3) << 24);
  return Math.imul(run, 0x9e3779b1) >>> 16;
}

/** The text with each of the values hidden, however it is escaped there. */
export function hideEchoes(text: string, values: readonly Sought[]): string {
  const present = candidatesIn(text, values);
  if (present.length === 0) return text;
  const edges = edgesIn(text, present, MAX_LAYERS);
  let shown = '';
  let copied = 0;
  for (let at = 0; at < edges.length; at += 2) {
    shown += text.slice(copied, edges[at]) + REDACTED;
    copied = edges[at + 1] as number;
  }
  return copied === 0 ? text : shown + text.slice(copied);
}

type Span = readonly [start: number, end: number];

/** The start and the end of each echo, in order. */
function edgesIn(text: string, values: readonly Sought[], layers: number): number[] {
  const spans = values.flatMap((each) => [...wholeEchoes(text, each), ...cutEchoes(text, each)]);
  const unescaped = layers > 0 ? unescapeOnce(text) : text;
  if (unescaped !== text) {
    const inner = placesBefore(text, edgesIn(unescaped, values, layers - 1));
    for (let at = 0; at < inner.length; at += 2)
      spans.push([inner[at] as number, inner[at + 1] as number]);
  }
  const edges: number[] = [];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    const last = edges.at(-1) ?? -1;
    if (start > last) edges.push(start, end);
    else edges[edges.length - 1] = Math.max(last, end);
  }
  return edges;
}

function wholeEchoes(text: string, { value, start }: Sought): Span[] {
  spend(4 + (text.length >> 4));
  const spans: Span[] = [];
  for (let at = text.indexOf(start); at >= 0; ) {
    let length = start.length;
    while (length < value.length && text[at + length] === value[length]) length++;
    spend(20 + (length >> 2));
    const isEcho = !isInsideWord(text, at, value) && !isName(text, at, value);
    if (isEcho) spans.push([at, at + length]);
    at = text.indexOf(start, at + (isEcho ? length : 1));
  }
  return spans;
}

/** The first few characters of the value, where a text was cut right after them. */
function cutEchoes(text: string, { start }: Sought): Span[] {
  spend(2 + (text.length >> 6));
  const spans: Span[] = [];
  for (let cut = text.indexOf(TRUNCATED); cut >= 0; cut = text.indexOf(TRUNCATED, cut + 1)) {
    spend(20);
    for (let length = start.length - 1; length >= LEAST_BEFORE_A_CUT; length--) {
      if (text[cut - length] !== start[0] || !text.endsWith(start.slice(0, length), cut)) continue;
      spans.push([cut - length, cut]);
      break;
    }
  }
  return spans;
}

function isInsideWord(text: string, at: number, value: string): boolean {
  if (value.length >= MATCHES_INSIDE_WORDS) return false;
  const joins = (outer = '', inner = ''): boolean =>
    WORD_CHARACTER.test(outer) && WORD_CHARACTER.test(inner);
  return joins(text[at - 1], value[0]) || joins(text[at + value.length], value.at(-1));
}

/** If someone's password is `username`, a hole where that key stood would give it away. */
function isName(text: string, at: number, value: string): boolean {
  if (!PLAIN_WORD.test(value)) return false;
  BEFORE_A_NAME.lastIndex = at;
  AFTER_A_NAME.lastIndex = at + value.length;
  return BEFORE_A_NAME.test(text) || AFTER_A_NAME.test(text);
}
