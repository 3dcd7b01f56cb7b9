import type { BodyTypeName } from '../body-types.ts';
import type { Decoded } from '../decode/charset.ts';
import { startsLikeJson } from './embedded.ts';

/** How the items of a stream are told apart, with no need to read it from its start. */
interface Framing {
  /** What goes between two items as they are shown. */
  readonly separator: string;
  /** The first offset after `from` at which an item certainly starts, or -1. */
  nextItem(bytes: Buffer, from: number): number;
}

const [LF, CR] = [0x0a, 0x0d];
const JSON_SPACE = new Set(Buffer.from(' \t\r\n'));
const VALUE_ENDS = new Set(Buffer.from('}]"0123456789el'));
/** With the record separator of `application/json-seq`. */
const VALUE_STARTS = new Set(Buffer.from('{["-0123456789tfn\x1e'));
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is that separator.
const OPENERS = /^[\s\x1e]*[{[]/;

/** An event ends at an empty line, and a line at CR, LF or both. */
const events: Framing = {
  separator: '\n\n',

  nextItem(bytes, from) {
    const isBreak = (at: number): boolean => bytes[at] === LF || bytes[at] === CR;
    for (let at = from; at + 1 < bytes.length; at++) {
      if (!isBreak(at) || !isBreak(at + 1) || (bytes[at] === CR && bytes[at + 1] === LF)) continue;
      while (isBreak(at)) at++;
      return at < bytes.length ? at : -1;
    }
    return -1;
  },
};

/**
 * A line feed is never inside a JSON string, and within a document a comma or a colon stands between
 * any two values. So where one value ends and the next line starts another, a document starts.
 */
const jsonLines: Framing = {
  separator: '\n',

  nextItem(bytes, from) {
    for (let feed = bytes.indexOf(LF, from); feed >= 0; ) {
      let [before, after] = [feed, feed];
      while (JSON_SPACE.has(bytes[before] as number)) before--;
      while (JSON_SPACE.has(bytes[after] as number)) after++;
      if (VALUE_ENDS.has(bytes[before] as number) && VALUE_STARTS.has(bytes[after] as number))
        return after;
      feed = bytes.indexOf(LF, after);
    }
    return -1;
  },
};

/** The two ends of a stream, which together fit in the limit. */
export interface Ends {
  readonly type: BodyTypeName;
  readonly separator: string;
  /** Whole items, or the start of a first one that is larger than the room. */
  readonly first: Decoded;
  readonly last: Buffer;
}

/** JSON lines are also sent as JSON, and as plain text. */
export function mayBeSequence({ type, mime }: { type: BodyTypeName; mime: string }): boolean {
  return type === 'EventStream' || type === 'Ndjson' || type === 'Json' || mime === 'text/plain';
}

/** Whether an object or an array is followed by a line with another. A word or a number may be junk. */
export function hasJsonLines(bytes: Buffer): boolean {
  const opens = (at: number): boolean => OPENERS.test(bytes.toString('latin1', at, at + 64));
  const second = opens(0) ? jsonLines.nextItem(bytes, 0) : -1;
  return second >= 0 && opens(second);
}

/** How much of the limit the last items may take. */
export function roomForEnd(limit: number): number {
  return Math.ceil(limit / 2);
}

/** `undefined` if the body is no stream of items, or no item certainly starts in `end`. */
export function splitEnds(
  labelled: BodyTypeName,
  start: Buffer,
  end: Buffer,
  limit: number,
): Ends | undefined {
  const isJson = labelled === 'Json' || startsLikeJson(start.toString('latin1', 0, 1024));
  const type = isJson ? 'Ndjson' : labelled;
  if (type !== 'Ndjson' && type !== 'EventStream' && type !== 'ChatStream') return undefined;
  const { separator, nextItem } = type === 'Ndjson' ? jsonLines : events;
  const lastBytes = end.subarray(-roomForEnd(limit));
  const lastStart = nextItem(lastBytes, 0);
  if (lastStart < 0) return undefined;
  // Under another label, only a second line shows that this is not a single, broken document.
  if (type !== labelled && !hasJsonLines(start)) return undefined;

  const last = lastBytes.subarray(lastStart);
  const room = start.subarray(0, limit - last.length);
  let length = 0;
  for (let next = nextItem(room, 0); next >= 0; next = nextItem(room, next)) length = next;
  const first = { bytes: length > 0 ? room.subarray(0, length) : room, cut: length === 0 };
  return { type, separator, first, last };
}
