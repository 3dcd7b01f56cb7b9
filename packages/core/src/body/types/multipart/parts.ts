import { percentDecode } from '../../../redact/text/percent.ts';
import { MAX_MULTIPART_PARTS } from '../../limits.ts';
import { parameterOf } from '../../mime.ts';
import type { Content } from '../../syntax.ts';

export interface Part extends Content {
  readonly name: string;
  readonly filename: string | undefined;
  readonly transferEncoding: string;
}

export interface Parts {
  readonly parts: Part[];
  /** Why the parts end before the closing boundary: the limit, or a fault at an offset. */
  readonly stop?: 'too many' | number | undefined;
}

const LF = 0x0a;
const CR = 0x0d;
const MAX_HEAD_LENGTH = 8192;

/**
 * Splits a multipart body. Stream parsers such as busboy report their parts on later ticks, and
 * fail on a cut body; a record has to be made at once, from whatever was captured.
 */
export function splitParts({ bytes, cut, contentType }: Content): Parts {
  const boundary =
    parameterOf(contentType, 'boundary') ||
    /^\s*--(\S{1,70})\r?\n/.exec(bytes.toString('latin1', 0, 80))?.[1];
  const parts: Part[] = [];
  const delimiter = Buffer.from(`\n--${boundary}`, 'latin1');
  const first = boundary === undefined ? -1 : bytes.indexOf(delimiter.subarray(1));
  if (first < 0) return { parts, stop: cut ? undefined : 0 };

  for (let at = first + delimiter.length - 1; bytes.toString('latin1', at, at + 2) !== '--'; ) {
    if (parts.length === MAX_MULTIPART_PARTS) return { parts, stop: 'too many' };
    const head = readHead(bytes, at);
    if (!head) return { parts, stop: cut && bytes.length - at < MAX_HEAD_LENGTH ? undefined : at };
    const next = findDelimiter(bytes, delimiter, head.end - 1);
    const end = next < 0 ? startOfSplitDelimiter(bytes, delimiter) : next;
    parts.push(
      toPart(
        head.text,
        bytes.subarray(head.end, Math.max(bytes[end - 1] === CR ? end - 1 : end, head.end)),
        next < 0,
      ),
    );
    if (next < 0) return { parts, stop: cut ? undefined : bytes.length };
    at = next + delimiter.length;
  }
  return { parts };
}

function readHead(bytes: Buffer, from: number): { text: string; end: number } | undefined {
  for (
    let end = bytes.indexOf(LF, from);
    end >= 0 && end - from < MAX_HEAD_LENGTH;
    end = bytes.indexOf(LF, end + 1)
  ) {
    const blank = bytes[end + 1] === CR ? end + 2 : end + 1;
    if (bytes[blank] === LF) return { text: bytes.toString('utf8', from, end), end: blank + 1 };
  }
  return undefined;
}

/** A line that merely starts with the boundary belongs to the part. */
function findDelimiter(bytes: Buffer, delimiter: Buffer, from: number): number {
  let at = bytes.indexOf(delimiter, from);
  while (
    at >= 0 &&
    !/^(?:--|-?$|\s)/.test(
      bytes.toString('latin1', at + delimiter.length, at + delimiter.length + 2),
    )
  ) {
    at = bytes.indexOf(delimiter, at + 1);
  }
  return at;
}

function startOfSplitDelimiter(bytes: Buffer, delimiter: Buffer): number {
  const lineStart = bytes.lastIndexOf(LF);
  const tail = bytes.subarray(lineStart);
  return tail.equals(delimiter.subarray(0, tail.length)) ? lineStart : bytes.length;
}

function toPart(head: string, bytes: Buffer, cut: boolean): Part {
  const lines = head.replace(/\r?\n[ \t]/g, ' ').split('\n');
  const header = (name: string): string =>
    lines
      .find((line) => line.toLowerCase().startsWith(`${name}:`))
      ?.slice(name.length + 1)
      .trim() ?? '';
  const disposition = header('content-disposition');
  const parameter = (name: string): string | undefined => {
    const extended = parameterOf(disposition, `${name}*`);
    return extended === undefined
      ? parameterOf(disposition, name)
      : percentDecode(extended.replace(/^[^']*'[^']*'/, ''));
  };
  return {
    bytes,
    cut,
    name: parameter('name') ?? '',
    filename: parameter('filename'),
    contentType: header('content-type'),
    transferEncoding: header('content-transfer-encoding').toLowerCase(),
  };
}
