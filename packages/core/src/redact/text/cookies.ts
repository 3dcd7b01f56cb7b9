import { indexOrEnd, type Span } from './scan.ts';

const NAME = /\s*[\w!#$%&'*+.^`|~-]+=/y;
const ATTRIBUTE =
  /^(?:(?:path|domain|max-age|samesite|priority)=[^=]*|expires=[\w ,:-]*|secure|httponly|partitioned)$/i;

/** The values in a cookie header that starts at `offset`. Names and `Set-Cookie`'s attributes stay. */
export function cookieValues(header: string, kind: 'cookie' | 'set-cookie', offset = 0): Span[] {
  const spans: Span[] = [];
  for (let start = 0, end = 0; start <= header.length; start = end + 1) {
    end = indexOrEnd(header, ';', start);
    const isAttribute =
      kind === 'set-cookie' && start > 0 && ATTRIBUTE.test(header.slice(start, end).trim());
    const from = isAttribute ? end : valueStart(header, start, end);
    spans.push({ start: offset + from, end: offset + end, isIncidental: true });
  }
  return spans;
}

/** A cookie with no name is all value. */
function valueStart(header: string, start: number, end: number): number {
  NAME.lastIndex = start;
  const from = NAME.test(header) ? NAME.lastIndex : start;
  if (from > start && from < end && header[from] !== '=') return from;
  const trimmed = header.slice(start, end).trim();
  if (trimmed === '') return end;
  // With nothing but padding after it, the "name" may be a base64 value.
  const isBase64 = /^=*$/.test(header.slice(from, end)) && (trimmed.length % 4 === 0 || from < end);
  return isBase64 ? start : from;
}
