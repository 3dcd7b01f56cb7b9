import { check } from '../support/validate.ts';

const TOKEN = '[a-z0-9][a-z0-9!#$&^_.+-]{0,126}';
const ESSENCE = new RegExp(`^\\s*(${TOKEN}/${TOKEN})\\s*(?:[;,]|$)`);
const PATTERN = new RegExp(
  `^(?:${TOKEN}/(?:${TOKEN}|\\*)|\\*/\\*|(?:(?:${TOKEN}|\\*)/\\*)?(\\+${TOKEN}))$`,
);
const PARAMETER = /;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))/g;

/** `type/subtype` in lower case. A body with no usable label is taken for text. */
export function mimeOf(contentType: string): string {
  return ESSENCE.exec(contentType.toLowerCase())?.[1] ?? 'text/plain';
}

/** A parameter of a header such as `Content-Type` or `Content-Disposition`. */
export function parameterOf(header: string, name: string): string | undefined {
  if (!header.includes(';')) return undefined;
  for (const [, key = '', quoted, bare] of header.matchAll(PARAMETER)) {
    if (key.toLowerCase() === name) return quoted?.replace(/\\(["\\])/g, '$1') ?? bare;
  }
  return undefined;
}

/** The patterns that match a MIME type, the most specific first. */
export function patternsOf(mime: string): string[] {
  const plus = mime.lastIndexOf('+');
  return [
    mime,
    ...(plus < 0 ? [] : [mime.slice(plus)]),
    `${mime.slice(0, mime.indexOf('/'))}/*`,
    '*/*',
  ];
}

/** A registration's MIME type or pattern in the form that `patternsOf` gives. */
export function parsePattern(pattern: unknown, where: string): string {
  const essence =
    typeof pattern === 'string' ? (pattern.split(';')[0] ?? '').trim().toLowerCase() : '';
  const match = PATTERN.exec(essence);
  check(
    match !== null,
    where,
    "a MIME type or a pattern: 'application/json', '+json' or 'text/*'",
    pattern,
  );
  return match[1] ?? essence;
}
