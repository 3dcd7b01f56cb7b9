import { matchAt } from '../redact/text/scan.ts';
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

/** The parameters of a header such as `Content-Type`. Of a repeated one, the first counts. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (let match = matchAt(PARAMETER, header, 0); match; match = PARAMETER.exec(header)) {
    const name = (match[1] as string).toLowerCase();
    const value = match[2]?.includes('\\') ? match[2].replace(/\\(["\\])/g, '$1') : match[2];
    if (!parameters.has(name)) parameters.set(name, value ?? match[3] ?? '');
  }
  return parameters;
}

/** The patterns that match a MIME type, the most specific first. */
export function patternsOf(mime: string): string[] {
  const plus = mime.lastIndexOf('+');
  const suffix = plus < 0 ? [] : [mime.slice(plus)];
  return [mime, ...suffix, `${mime.slice(0, mime.indexOf('/'))}/*`, '*/*'];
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
