import type { Scan, Span } from '../scan.ts';

// Not the colon of a clock time, a URL's scheme, a `line:column` or a `Scope::name`.
const SEPARATOR =
  /=>|:=|={1,3}|&#(?:x3[Dd]|0?61);|\\u003[Dd]|(?<!:):(?!:|\/\/|\/$|\d{1,6}:\d)(?!(?<=\d\d:)\d)/g;

/** The next separator of a key and its value, from `from` on. */
export function nextSeparator(scan: Scan, text: string, from: number): Span | undefined {
  const match = scan.matchAt(SEPARATOR, text, from);
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}
