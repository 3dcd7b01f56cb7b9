import { codeAt } from '../keys/code-at.ts';
import { REDACTED, STAND_IN } from '../markers.ts';
import { Characters, type Detector, type Scan } from './scan.ts';

const PERCENT = 0x25;

/** Decodes `%XX`, and leaves a stray `%` as it is. Node's decoders throw inside on each, which is slow. */
export function percentDecode(text: string): string {
  let decoded = '';
  let copied = 0;
  for (let at = text.indexOf('%'); at >= 0; at = text.indexOf('%', Math.max(copied, at + 1))) {
    const byte = byteAt(text, at);
    if (byte < 0) continue;
    let end = at + 3;
    while (byte > 127 && byteAt(text, end) > 127) end += 3;
    decoded +=
      text.slice(copied, at) + (byte > 127 ? fromUtf8(text, at, end) : String.fromCharCode(byte));
    copied = end;
  }
  return decoded + text.slice(copied);
}

/** The byte that is escaped at `at`, or a negative number. */
function byteAt(text: string, at: number): number {
  if (at + 2 >= text.length || codeAt(text, at) !== PERCENT) return -1;
  return (hexValue(codeAt(text, at + 1)) << 4) | hexValue(codeAt(text, at + 2));
}

/** What a hexadecimal digit stands for, or -1 for another character. */
export function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : -1;
}

function fromUtf8(text: string, start: number, end: number): string {
  const bytes = Buffer.allocUnsafe((end - start) / 3);
  for (let at = 0; at < bytes.length; at++) bytes[at] = byteAt(text, start + 3 * at);
  return bytes.toString();
}

/** Encodes only what would end a parameter or change its meaning, so that it stays readable. */
export function percentEncode(text: string): string {
  return text.replace(/[%&+#\s]/g, encodeCharacter);
}

function encodeCharacter(char: string): string {
  return encodeURIComponent(char.toWellFormed());
}

/** The rest of a word, from its first escape or plus on. */
const REST_OF_RUN = /[%+][^\s&"<>]*/g;
const IN_RUN = new Characters(/[^\s&"<>]/);
/** A marker is passed over whole. */
const ENCODABLE = new RegExp(String.raw`${STAND_IN.source}|[^\w.!~*'()-]`, 'gu');
const NOTHING_LEFT = new RegExp(String.raw`^\W{0,4}${STAND_IN.source}\W{0,4}$`);
const ENCODED_SEPARATOR = /%(?:25)*3[AD]/i;
const ESCAPES = /(?:%[\dA-F]{2}){1,64}/gi;
const UNFINISHED_ESCAPE = /%[\dA-Fa-f]?$/;

/** Looks inside percent-encoded text, such as a URL that is another URL's parameter. */
export const percentEncoded: Detector = (text, scan) => {
  if (!text.includes('%') && !(text.includes('+') && text.includes('='))) return [];
  return scan.findSpans(text, REST_OF_RUN, ({ 0: rest, index }) => {
    const start = IN_RUN.runStart(text, index);
    const end = index + rest.length;
    const run = text.slice(start, end);
    const cut = scan.cut && end === text.length;
    const head = run.slice(0, run.indexOf('=') + 1);
    const name = ENCODED_SEPARATOR.test(head) ? '' : head;
    let value = run.slice(name.length);
    if (cut) value = value.replace(UNFINISHED_ESCAPE, '');
    // Only in a parameter can a plus be a space, and even there it need not be.
    const read = name !== '' && value.includes('+') ? filterBothReadings : filterReading;
    const shown = filterReading(name, false, scan) + read(value, cut, scan);
    return shown !== run && { start, end, shown };
  });
};

/** What one reading hides can spoil the other's clue. So the order must not matter, or all is hidden. */
function filterBothReadings(value: string, cut: boolean, scan: Scan): string {
  // A form would have escaped an `@`, so here the plus may be an email's own.
  const withPluses = (text: string): string =>
    text.includes('@') && !text.includes('%')
      ? scan.filterDecoded(text, cut)
      : filterReading(text, cut, scan);
  const withSpaces = (text: string): string =>
    filterReading(text, cut, scan, text.replaceAll('+', ' '));
  const first = withPluses(value);
  if (NOTHING_LEFT.test(first)) return first;
  const shown = withSpaces(first);
  if (first === value) return shown;
  const plain = (text: string): string => percentDecode(text).replaceAll('+', ' ');
  return plain(withPluses(withSpaces(value))) === plain(shown) ? shown : REDACTED;
}

function filterReading(encoded: string, cut: boolean, scan: Scan, spelling = encoded): string {
  const decoded = percentDecode(spelling);
  if (decoded === encoded) return encoded;
  const filtered = scan.filterDecoded(decoded, cut);
  if (filtered === decoded) return encoded;
  return encodeLike(scan, encoded, filtered);
}

/** Escapes again what was escaped in `model`, so that the text still reads as it did. */
function encodeLike(scan: Scan, model: string, text: string): string {
  let escapes = '';
  for (const [run] of scan.matchesOf(ESCAPES, model)) escapes += run;
  const escaped = new Set<string>().add(' ');
  for (const char of percentDecode(escapes)) escaped.add(char);
  let encoded = '';
  let copied = 0;
  for (const { 0: char, index } of scan.matchesOf(ENCODABLE, text)) {
    if (!escaped.has(char)) continue;
    encoded += text.slice(copied, index) + encodeCharacter(char);
    copied = index + char.length;
  }
  return encoded + text.slice(copied);
}
