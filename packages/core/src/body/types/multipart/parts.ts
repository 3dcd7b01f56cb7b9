import type { Budget } from '../../../redact/budget.ts';
import { type Fault, malformed, withholding } from '../../../redact/markers.ts';
import { matchAt } from '../../../redact/text/scan.ts';
import { labelledCharset } from '../../decode/charset.ts';
import { parametersOf } from '../../mime.ts';
import type { Content, Filtering } from '../../syntax.ts';
import { type Head, hasTwoNames, MAX_HEAD_LENGTH, readHead } from './heads.ts';

export interface Part {
  readonly head: Head;
  readonly bytes: Buffer;
  readonly cut: boolean;
}

export const MAX_MULTIPART_PARTS = 1000;
export const MAX_SEARCHED_LENGTH = 74;
const CR = 0x0d;
const BEYOND_ASCII = /[\x80-\xff]/;
const BLANK_LINE = /\n\r?\n/g;
/** A line that merely starts with the boundary belongs to the part. */
const AFTER_DELIMITER = /\s|--|-?$/y;

/**
 * Splits a multipart body. Stream parsers such as busboy report their parts on later ticks, and
 * fail on a cut body; a record has to be made at once, from whatever was captured.
 */
export function splitParts(
  content: Content,
  filtering: Filtering,
): { parts: Part[]; fault?: Fault | undefined } {
  const { bytes, cut, contentType } = content;
  const { budget } = filtering.redaction;
  // In Latin-1, an offset in the text is one in the bytes.
  const text = bytes.toString('latin1');
  const boundary =
    parametersOf(contentType).get('boundary') ||
    /^\s*--(\S{1,70})[ \t]*\r?\n/.exec(text.slice(0, 80))?.[1];
  const parts: Part[] = [];
  const delimiter = Buffer.from(`\n--${boundary}`, 'latin1').toString('latin1');
  const first = boundary === undefined ? -1 : find(text, delimiter.slice(1), 0, budget);
  if (first < 0) return { parts, fault: faultAt(0, cut) };

  const isStrict = text.includes('\r\n');
  let carried: readonly string[] = [];
  for (let at = first + delimiter.length - 1; !text.startsWith('--', at); ) {
    if (parts.length === MAX_MULTIPART_PARTS)
      return { parts, fault: withholding(`more than ${MAX_MULTIPART_PARTS} parts`) };
    budget.charge('document');
    const read = readHeadAt(content, text, at, delimiter, filtering);
    if (!('head' in read)) return { parts, fault: read.fault };
    const head = { ...read.head, otherNames: [...read.head.otherNames, ...carried] };
    const start = read.end;
    const next = find(text, delimiter, start - 1, budget, true);
    const lineEnd = next < 0 ? startOfSplitDelimiter(text, delimiter) : next;
    const end = Math.max(text.charCodeAt(lineEnd - 1) === CR ? lineEnd - 1 : lineEnd, start);
    parts.push({ head, bytes: bytes.subarray(start, end), cut: next < 0 });
    if (next < 0) return { parts, fault: faultAt(text.length, cut) };
    // To a strict parser, a delimiter with no CRLF of its own is more of the same value.
    const isDoubtful = isStrict && (next <= start || text[next - 1] !== '\r');
    carried = isDoubtful ? [...new Set([head.name, ...head.otherNames])] : [];
    at = next + delimiter.length;
  }
  return { parts };
}

function faultAt(offset: number, isExpected: boolean): Fault | undefined {
  return isExpected ? undefined : malformed('multipart', offset);
}

function readHeadAt(
  { bytes, cut, contentType }: Content,
  text: string,
  at: number,
  delimiter: string,
  filtering: Filtering,
): { head: Head; end: number } | { fault: Fault | undefined } {
  const blank = matchAt(BLANK_LINE, text, at);
  if (!blank || blank.index - at >= MAX_HEAD_LENGTH)
    return { fault: faultAt(at, cut && text.length - at < MAX_HEAD_LENGTH) };
  const latin1 = text.slice(at, blank.index);
  const written = BEYOND_ASCII.test(latin1) ? bytes.toString('utf8', at, blank.index) : latin1;
  // With its blank line missing, a head runs into the next, whose value would get the wrong name.
  if (hasTwoNames(written) || find(written, delimiter, 0, filtering.redaction.budget) >= 0)
    return { fault: faultAt(at, false) };
  const head = readHead(written);
  const end = blank.index + blank[0].length;
  if (!head.name.includes('\uFFFD')) return { head, end };
  // Misspelt, a name would slip past the rule that was written for it.
  const source = { bytes: bytes.subarray(at, blank.index), cut: false };
  const { bytes: decoded, fault } = filtering.decode(source, labelledCharset(contentType));
  if (fault) return { fault };
  const { sentName, name, otherNames } = readHead(decoded.toString());
  return {
    head: { ...head, sentName, name, otherNames: [...otherNames, ...head.otherNames] },
    end,
  };
}

/** Searches for the start of `needle` only: a search for a long one can take quadratic time. */
function find(
  text: string,
  needle: string,
  from: number,
  budget: Budget,
  isDelimiter = false,
): number {
  const isLong = needle.length > MAX_SEARCHED_LENGTH;
  const head = isLong ? needle.slice(0, MAX_SEARCHED_LENGTH) : needle;
  for (let at = text.indexOf(head, from); at >= 0; at = text.indexOf(head, at + 1)) {
    budget.charge('byte', needle.length);
    const end = at + needle.length;
    // `startsWith` is far slower.
    if (isLong && text.slice(at, end) !== needle) continue;
    if (!isDelimiter || matchAt(AFTER_DELIMITER, text, end)) return at;
  }
  return -1;
}

function startOfSplitDelimiter(text: string, delimiter: string): number {
  const lineStart = text.lastIndexOf('\n');
  return delimiter.startsWith(text.slice(lineStart)) ? lineStart : text.length;
}
