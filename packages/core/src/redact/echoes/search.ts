import { spend } from '../budget.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { placesBefore, unescapeOnce } from './escapes.ts';
import { byAnchor, FEW, type Sought, StartIndex } from './sought.ts';

export type { Sought };

/** A shorter value matches only as a whole word: `483920` is not in `14839207`. */
const MATCHES_INSIDE_WORDS = 12;
const LEAST_BEFORE_A_CUT = 4;
const NO_CUTS: readonly number[] = [];
const MAX_LAYERS = 3;
const WORD_CHARACTER = /[A-Za-z\d]/;
const PLAIN_WORD = /^[A-Za-z_-]+$/;
const BEFORE_A_NAME = /(?<=<\/?(?:[\w.-]{1,40}:)?[\w.-]{0,64})/y;
const AFTER_A_NAME = /[\w.%[\]-]{0,64}(?:=|\\?":)/y;

/** Those of the values that may be in a text, in time that does not grow with their number. */
export function candidatesIn(text: string, all: readonly Sought[]): readonly Sought[] {
  const likely = byAnchor(text, all);
  const cuts = cutsIn(text);
  if (cuts.length === 0) return likely;
  const known = new Set(likely);
  return all.filter((each) => known.has(each) || cutEchoes(text, cuts, each).length > 0);
}

/** The text with each of the values hidden, however it is escaped there. */
export function hideEchoes(text: string, values: readonly Sought[]): string {
  const present = candidatesIn(text, values);
  return present.length === 0 ? text : hide(text, present, indexOf(present));
}

/** `hideEchoes` for each piece of a text, of which these are the candidates. */
export function echoHider(present: readonly Sought[]): (piece: string) => string {
  const index = indexOf(present);
  return (piece) => (index ? hide(piece, present, index) : hideEchoes(piece, present));
}

function indexOf(values: readonly Sought[]): StartIndex | undefined {
  return values.length > FEW ? new StartIndex(values) : undefined;
}

function hide(text: string, values: readonly Sought[], index: StartIndex | undefined): string {
  const edges = edgesIn(text, values, index, MAX_LAYERS);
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
function edgesIn(
  text: string,
  values: readonly Sought[],
  index: StartIndex | undefined,
  layers: number,
): number[] {
  spend(12);
  const spans = wholeEchoes(text, values, index);
  const cuts = cutsIn(text);
  for (const each of cuts.length > 0 ? values : [])
    for (const span of cutEchoes(text, cuts, each)) spans.push(span);
  const unescaped = layers > 0 ? unescapeOnce(text) : text;
  if (unescaped !== text) {
    const inner = placesBefore(text, edgesIn(unescaped, values, index, layers - 1));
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

function wholeEchoes(
  text: string,
  values: readonly Sought[],
  index: StartIndex | undefined,
): Span[] {
  const spans: Span[] = [];
  /** Notes the echo at `at`, if it is one, and gives the place at which the next may start. */
  const read = (at: number, { value, start }: Sought): number => {
    let length = start.length;
    while (length < value.length && text[at + length] === value[length]) length++;
    spend(20 + (length >> 2));
    if (isInsideWord(text, at, value) || isName(text, at, value)) return at + 1;
    spans.push([at, at + length]);
    return at + length;
  };
  if (index) {
    let readTo: Map<Sought, number> | undefined;
    index.search(text, (at, each) => {
      spend(4);
      readTo ??= new Map();
      if (at >= (readTo.get(each) ?? 0)) readTo.set(each, read(at, each));
    });
    return spans;
  }
  for (const each of values) {
    spend(4 + (text.length >> 3));
    for (let at = text.indexOf(each.start); at >= 0; )
      at = text.indexOf(each.start, read(at, each));
  }
  return spans;
}

/** Where a text says that it was cut. */
function cutsIn(text: string): readonly number[] {
  // A search is as quick as its first character is rare.
  if (text.length < TRUNCATED.length || !text.includes('UNC')) return NO_CUTS;
  const cuts: number[] = [];
  for (let cut = text.indexOf(TRUNCATED); cut >= 0; cut = text.indexOf(TRUNCATED, cut + 1))
    cuts.push(cut);
  spend((text.length >> 4) + 4 * cuts.length);
  return cuts;
}

/** The first few characters of the value, where a text was cut right after them. */
function cutEchoes(text: string, cuts: readonly number[], { start }: Sought): Span[] {
  const spans: Span[] = [];
  for (const cut of cuts) {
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
