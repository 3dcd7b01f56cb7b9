import type { Budget } from '../budget.ts';
import { REDACTED, TRUNCATED } from '../markers.ts';
import { placesBefore, unescapeOnce } from './escapes.ts';
import type { HiddenValues } from './hidden-values.ts';

/** A shorter value matches only as a whole word: `483920` is not in `14839207`. */
const MATCHES_INSIDE_WORDS = 12;
const LEAST_BEFORE_A_CUT = 4;
const NO_CUTS: readonly number[] = [];
/** One of them may be the JSON that a value stands in. */
export const MAX_LAYERS = 4;
const WORD_CHARACTER = /[A-Za-z\d]/;
const PLAIN_WORD = /^[A-Za-z_-]+$/;
const BEFORE_A_NAME = /(?<=<\/?(?:[\w.-]{1,40}:)?[\w.-]{0,64})/y;
const AFTER_A_NAME = /[\w.%[\]-]{0,64}(?:=|\\?":)/y;

/** The text with each of the values hidden, however it is escaped there. */
export function hideEchoes(text: string, hidden: HiddenValues, budget: Budget): string {
  const edges = edgesIn(text, hidden, budget, MAX_LAYERS);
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
function edgesIn(text: string, hidden: HiddenValues, budget: Budget, layers: number): number[] {
  const spans = wholeEchoes(text, hidden, budget);
  for (const cut of cutsIn(text)) {
    budget.charge('match', hidden.size);
    for (const { start } of hidden) spans.push(...cutEcho(text, cut, start));
  }
  const unescaped = layers > 0 && mayHaveEscapes(text, hidden) ? unescapeOnce(text) : text;
  if (unescaped !== text) {
    budget.charge('byte', text.length + 8 * (text.length - unescaped.length));
    const inner = placesBefore(text, edgesIn(unescaped, hidden, budget, layers - 1));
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

function mayHaveEscapes(text: string, { hasSpaceOrQuote }: HiddenValues): boolean {
  if (text.includes('%') || text.includes('\\') || text.includes('&')) return true;
  return hasSpaceOrQuote && /\+|""|''/.test(text);
}

function wholeEchoes(text: string, hidden: HiddenValues, budget: Budget): Span[] {
  const spans: Span[] = [];
  hidden.search(text, budget, (at, { value, start }) => {
    let length = start.length;
    while (length < value.length && text[at + length] === value[length]) length++;
    budget.charge('match', 3);
    budget.charge('byte', length);
    if (!isInsideWord(text, at, value) && !isName(text, at, value)) spans.push([at, at + length]);
  });
  return spans;
}

/** Where a text says that it was cut. */
function cutsIn(text: string): readonly number[] {
  // A search is as quick as its first character is rare.
  if (text.length < TRUNCATED.length || !text.includes('UNC')) return NO_CUTS;
  const cuts: number[] = [];
  for (let cut = text.indexOf(TRUNCATED); cut >= 0; cut = text.indexOf(TRUNCATED, cut + 1))
    cuts.push(cut);
  return cuts;
}

/** The first few characters of a value, where a text was cut right after them. */
function cutEcho(text: string, cut: number, start: string): Span[] {
  for (let length = start.length - 1; length >= LEAST_BEFORE_A_CUT; length--)
    if (text[cut - length] === start[0] && text.endsWith(start.slice(0, length), cut))
      return [[cut - length, cut]];
  return [];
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
