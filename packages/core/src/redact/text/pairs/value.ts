import { lazy } from '../../../support/lazy.ts';
import { REDACTED } from '../../markers.ts';
import { Characters, type Scan, type Span } from '../scan.ts';

/** Where a pair stands, which decides how far a value with no quotes reaches. */
export type Surroundings = keyof typeof BARE_END;

const QUOTE = /"""|'''|\\{0,15}["'`]|&quot;|&apos;|&#(?:0?3[49]|x2[27]);/y;
const OPENS_QUOTE = new Characters(/["'`\\&]/);
const STARTS_VALUE = new Characters(/[\w"']/);
const PUNCTUATION = new Characters(/[,;)}\]]/);
const BLANKS = /(?:\s|\\{1,8}[nrt])*/y;
const OPENING = /\\{0,15}["'`]|[[{]/y;
/** The markup that closes a label, as in `**Password:** …`. */
const LABEL_END =
  /(?:\*{1,2}(?= )|(?:[ \t]?<\/?(?:strong|b|em|i|span|code|br) ?\/?>){0,3})(?:[ \t]|\\t)*/y;
/** A tag ends behind an attribute that has been hidden already. */
const TAG_END = String.raw`\/?>(?<=REDACTED\]\/?>)`;
const CLOSING = String.raw`\\?["'\`](?=[\s>,;)}\]/]|$)|<\/|<br|${TAG_END}`;
const KEY = String.raw`["']?[\w.%[\]-]{1,64}["']?[=:]`;
const PROPERTY = String.raw`; ?[A-Za-z][\w ]{0,40}=`;
const ESCAPED_LINE = String.raw`(?:\\{1,8}[nr]){1,4}[ \t]{0,40}${KEY}`;
const LINE = String.raw`[\r\n]|<\/[\w:]{1,40}>(?![^\s<])|${TAG_END}`;
/** Not a few odd characters of a password that happen to stand in front of an `=`. */
const WORDY = '(?=[A-Za-z][a-z]{2}|[A-Z]{3}|[a-z]{1,2}=)';
const ends = (source: string): (() => RegExp) => lazy(() => new RegExp(source, 'g'));
const BARE_END = {
  url: ends(String.raw`[\s&]|\\u0026|#[\w-]{1,64}=|${CLOSING}`),
  header: ends(String.raw`[\r\n]|<\/`),
  /** `password: …` on a line of its own. */
  setting: ends(String.raw`${LINE}|[,;] [\w.-]{1,64}: `),
  /** `DB_PASSWORD=…` or `password = …` on a line of a file. */
  variable: ends(LINE),
  /** `password=…` at the start of a text of one line, which may be a form or a connection string. */
  line: ends(
    String.raw`${LINE}|(?:; ?|, |[ \t&])${WORDY}[\w.%[\]-]{1,64}=|; ?[A-Z][a-z]{2,20} [\w ]{1,30}=|&amp;`,
  ),
  /** `Server=db;Password=…` */
  connection: ends(String.raw`[\r\n]|${PROPERTY}|;(?=[\s"']|\\"|$)|${CLOSING}`),
  /** `{ password: …, user: ann }` */
  flow: ends(String.raw`[\r\n]|,(?:\s|${KEY})|\}(?!\w)|[ \t][\w.-]{1,64}[:=]|${CLOSING}`),
  /** `"DB_PASSWORD=…"` */
  string: ends(String.raw`[\r\n]|${ESCAPED_LINE}|${CLOSING}`),
  /** A word of a shell or of libpq, which only a blank ends. */
  word: ends(String.raw`(?<!\\)\s|${ESCAPED_LINE}|${CLOSING}`),
  sentence: ends(String.raw`\s|[&;,#] ?${KEY}|&amp;|${ESCAPED_LINE}|${CLOSING}`),
};
/** On a line of a file, a bracket with a letter behind it is just a character of the value. */
const OPENS_STRUCTURE = /[[{](?=[\s"'[{]|[\w-]{1,40}: )/y;
const STRUCTURAL = /[[\]{}"'\\]/g;
/** ODBC puts an odd value in braces, and doubles a brace inside them. */
const IN_BRACES = /\{(?:[^}]|\}\})*\}?/y;

/** Where the value starts, behind a separator that ends at `at`. */
export function skipGap(scan: Scan, text: string, at: number): number {
  const blank = text[at] === ' ' ? 1 : 0;
  if (STARTS_VALUE.isAt(text, at + blank)) return at + blank;
  // Only a quote or a bracket shows that a value starts on another line.
  const far = scan.endOf(BLANKS, text, at);
  return scan.standsAt(OPENING, text, far) ? far : scan.endOf(LABEL_END, text, at);
}

/**
 * The quoted value at `at`, if there is one. Left open, it reaches the end of the text. A backslash
 * escapes nothing if it is `literal`, as in HTML, nor a single quote that ends a file's `line`.
 */
export function quotedValue(
  scan: Scan,
  text: string,
  at: number,
  manner?: 'literal' | 'line',
): Span | undefined {
  if (!OPENS_QUOTE.isAt(text, at)) return undefined;
  const quote = scan.matchAt(QUOTE, text, at)?.[0];
  if (quote === undefined) return undefined;
  const start = at + quote.length;
  for (let from = start; ; ) {
    const end = scan.searchFrom(quote, text, from);
    if (end === text.length) return { start, end };
    const isLiteral =
      manner === 'literal' ||
      (manner === 'line' && quote[0] === "'" && /^[\r\n]?$/.test(text.charAt(end + quote.length)));
    if (isLiteral) return { start, end };
    if (isEscaped(text, end, quote)) from = end + 1;
    // SQL and CSV escape a quote by doubling it.
    else if (quote.length === 1 && text[end + 1] === quote) from = end + 2;
    else return { start, end };
  }
}

/** Each layer of escaping doubles the backslashes, so an escape is as wide as the quote itself. */
function isEscaped(text: string, at: number, quote: string): boolean {
  let backslashes = 0;
  while (text[at - 1 - backslashes] === '\\') backslashes++;
  return backslashes % (quote.startsWith('\\') ? quote.length * 2 : 2) !== 0;
}

/** The value at `at` that has no quotes: a word, the rest of a line, or a bracketed structure. */
export function bareValue(scan: Scan, text: string, at: number, place: Surroundings): Span {
  const from = enclosedEnd(scan, text, at, place);
  let end = scan.searchFrom(BARE_END[place](), text, from);
  const isInProse = place === 'sentence' || place === 'word';
  while (isInProse && end > from + 1 && isPunctuation(text, end)) end--;
  while (end > from && text[end - 1] === ' ') end--;
  if (from > at && end === from + 1 && PUNCTUATION.isAt(text, from)) end = from;
  return { start: at, end };
}

function isPunctuation(text: string, end: number): boolean {
  return PUNCTUATION.isAt(text, end - 1) && !text.endsWith(REDACTED, end);
}

function enclosedEnd(scan: Scan, text: string, at: number, place: Surroundings): number {
  if (place === 'url' || (text[at] !== '[' && text[at] !== '{')) return at;
  if (place === 'setting' || place === 'variable')
    return scan.standsAt(OPENS_STRUCTURE, text, at) ? structureEnd(scan, text, at) : at;
  const isOdbc =
    (place === 'connection' || place === 'line') && !scan.standsAt(OPENS_STRUCTURE, text, at);
  return isOdbc ? scan.endOf(IN_BRACES, text, at) : structureEnd(scan, text, at);
}

/** Where the brackets that open at `from` close. */
export function structureEnd(scan: Scan, text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at = scan.searchFrom(STRUCTURAL, text, at + 1)) {
    const char = text[at];
    if (char === '{' || char === '[') depth++;
    else if ((char === '}' || char === ']') && --depth === 0) return at + 1;
    else if (char === '"' || char === "'" || char === '\\') {
      const quoted = quotedValue(scan, text, at);
      if (quoted) at = quoted.end + (quoted.start - at) - 1;
    }
  }
  return text.length;
}
