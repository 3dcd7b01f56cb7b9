import { neededBy } from './patterns.ts';
import { type Detector, headOf, type Span, spanOf } from './scan.ts';

/** A pattern cannot say whether the end of a cut text begins a match, so this much is left out. */
const UNCERTAIN_TAIL = 64;
const UNCERTAIN_WORD = 256;

/** Finds the literal secrets of `redact.values`, as written and as they are usually encoded. */
export function createLiteralDetector(values: readonly string[]): Detector {
  const spellings = [...new Set(values.flatMap(spellingsOf))];
  const pattern = literalPattern(values);
  return (text, scan) => {
    const spans = text.search(pattern) < 0 ? [] : Array.from(text.matchAll(pattern), spanOf);
    const rest = scan.cut ? text.slice(spans.at(-1)?.end) : '';
    const begun = rest ? Math.max(...spellings.map((spelling) => overlap(rest, spelling))) : 0;
    return begun > 0 ? [...spans, { start: text.length - begun, end: text.length }] : spans;
  };
}

/** Finds the matches of one of `redact.patterns`. */
export function createPatternDetector(pattern: RegExp): Detector {
  const [everywhere, isIn] = [withGlobalFlag(pattern), testOf(pattern)];
  return (text) => {
    if (!isIn(text)) return [];
    const spans: Span[] = [];
    // `matchAll` would copy the pattern for each text.
    everywhere.lastIndex = 0;
    for (let found = everywhere.exec(text); found; found = everywhere.exec(text)) {
      if (found[0] !== '') spans.push(spanOf(found));
      else everywhere.lastIndex += (text.codePointAt(found.index) ?? 0) > 0xffff ? 2 : 1;
    }
    return spans;
  };
}

/** Builds a test that is false only if none of the app's own values and patterns is in a text as it stands. */
export function createOwnTest(
  values: readonly string[],
  patterns: readonly RegExp[],
): (text: string) => boolean {
  const tests = [...(values.length > 0 ? [literalPattern(values)] : []), ...patterns].map(testOf);
  return (text) => {
    try {
      for (const isIn of tests) if (isIn(text)) return true;
      return false;
    } catch {
      // The filter will meet the same failure, and withhold the text.
      return true;
    }
  };
}

function testOf(pattern: RegExp): (text: string) => boolean {
  const [everywhere, needed] = [withGlobalFlag(pattern), neededBy(pattern)];
  return (text) => needed?.test(text) !== false && text.search(everywhere) >= 0;
}

function withGlobalFlag({ source, flags }: RegExp): RegExp {
  return new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
}

function literalPattern(values: readonly string[]): RegExp {
  const longestFirst = (texts: string[]): string[] => texts.sort((a, b) => b.length - a.length);
  const spellings = longestFirst([...new Set(values.flatMap(spellingsOf))]);
  return new RegExp(
    [...longestFirst([...values]).map(anySpelling), ...spellings.map(escapeRegExp)].join('|'),
    'g',
  );
}

/** Follows the patterns, and leaves out the end of a cut text. */
export const uncertainTail: Detector = (text, { cut }) => {
  if (!cut) return [];
  let end = Math.max(text.length - UNCERTAIN_TAIL, 0);
  const limit = Math.max(text.length - UNCERTAIN_WORD, 0);
  while (end > limit && !/\s/.test(text[end - 1] ?? '')) end--;
  return [{ start: headOf(text, end).length, end: text.length, shown: '' }];
};

/** A pattern for a value in which any character but a letter or digit may be escaped in any way. */
function anySpelling(value: string): string {
  const eitherCase = (hex: string): string =>
    hex.replace(/[a-f]/gi, (digit) => `[${digit.toLowerCase()}${digit.toUpperCase()}]`);
  return value.toWellFormed().replace(/[^A-Za-z\d]/gu, (char) => {
    const code = char.codePointAt(0) as number;
    const hex = eitherCase(code.toString(16));
    const bytes = eitherCase(Buffer.from(char).toString('hex').replace(/../g, '%$&'));
    const named = char === ' ' ? '|\\+' : /["&'<>]/.test(char) ? '|&(?:quot|amp|apos|lt|gt);' : '';
    return `(?:${bytes}|&#x0{0,3}${hex};|&#0{0,3}${code};|\\\\u0{0,3}${hex}${named}|\\\\?${escapeRegExp(char)})`;
  });
}

/** The usual whole spellings, by whose start a cut secret is recognised. */
function spellingsOf(value: string): string[] {
  const inUrl = encodeURIComponent(value.toWellFormed());
  const inMarkup = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return [
    value,
    inUrl,
    inUrl.replaceAll('%20', '+'),
    JSON.stringify(value).slice(1, -1),
    inMarkup,
    inMarkup.replaceAll('"', '&quot;').replaceAll("'", '&#39;'),
    Buffer.from(value).toString('base64').replaceAll('=', ''),
  ];
}

/** The length of the longest start of `secret` that `text` ends in. */
function overlap(text: string, secret: string): number {
  let length = Math.min(secret.length - 1, text.length);
  const last = text.at(-1);
  while (length > 0 && !(secret[length - 1] === last && text.endsWith(secret.slice(0, length))))
    length--;
  return length;
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
