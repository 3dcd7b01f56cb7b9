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
  let result = '';
  let copied = 0;
  for (const { start, end, shown } of echoesIn(text, hidden, budget, MAX_LAYERS)) {
    result += text.slice(copied, start) + shown;
    copied = end;
  }
  return copied === 0 ? text : result + text.slice(copied);
}

interface Echo {
  readonly start: number;
  end: number;
  shown: string;
}

/** They are in order, and apart. */
function echoesIn(text: string, hidden: HiddenValues, budget: Budget, layers: number): Echo[] {
  const echoes = wholeEchoes(text, hidden, budget);
  for (const cut of cutsIn(text)) {
    budget.charge('match', hidden.size);
    for (const { start } of hidden) echoes.push(...cutEcho(text, cut, start));
  }
  const unescaped = layers > 0 && hidden.mayBeEscapedIn(text) ? unescapeOnce(text) : text;
  if (unescaped !== text) {
    budget.charge('byte', text.length + 8 * (text.length - unescaped.length));
    const inner = echoesIn(unescaped, hidden, budget, layers - 1);
    const places = placesBefore(
      text,
      inner.flatMap(({ start, end }) => [start, end]),
    );
    for (const [at, { shown }] of inner.entries())
      echoes.push({ start: places[2 * at] as number, end: places[2 * at + 1] as number, shown });
  }
  return echoes.length > 1 ? merged(echoes) : echoes;
}

/** Of echoes that touch, a secret's marker wins, and else the pseudonym of the first and longest. */
function merged(echoes: Echo[]): Echo[] {
  const apart: Echo[] = [];
  for (const echo of echoes.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = apart.at(-1);
    if (!last || echo.start > last.end) apart.push(echo);
    else {
      last.end = Math.max(last.end, echo.end);
      if (echo.shown === REDACTED) last.shown = REDACTED;
    }
  }
  return apart;
}

function wholeEchoes(text: string, hidden: HiddenValues, budget: Budget): Echo[] {
  const echoes: Echo[] = [];
  hidden.search(text, budget, (at, { value, start, shown, isPersonal }) => {
    let length = start.length;
    while (length < value.length && text[at + length] === value[length]) length++;
    budget.charge('match', 3);
    budget.charge('byte', length);
    if (isInsideWord(text, at, value) || isName(text, at, value)) return;
    // Two long addresses may start alike, and the one must not get the other's pseudonym.
    const isSure = !isPersonal || length === value.length;
    echoes.push({ start: at, end: at + length, shown: isSure ? shown : REDACTED });
  });
  return echoes;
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
function cutEcho(text: string, cut: number, start: string): Echo[] {
  for (let length = start.length - 1; length >= LEAST_BEFORE_A_CUT; length--)
    if (text[cut - length] === start[0] && text.endsWith(start.slice(0, length), cut))
      return [{ start: cut - length, end: cut, shown: REDACTED }];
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
