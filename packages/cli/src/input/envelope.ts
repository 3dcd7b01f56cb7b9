import { type Fields, timeOf } from '@logjam/core/command';

/*
 * A log store or a collector wraps each line in JSON of its own. There is one rule for all of them: a
 * member holds the line, as text or as an object, or else a list of further envelopes.
 */

/** What an envelope holds. */
export type Content =
  | { readonly document: Fields; readonly moved: Fields }
  | { readonly line: Buffer; readonly moved: Fields; readonly envelope: Fields };

/** Where the usual ones keep a line. Under any other name, only text that looks like JSON is one. */
const LINE_KEYS = ['log', 'MESSAGE', 'message', '@message', 'textPayload', 'line', '_raw'];
const TIME_KEYS = ['timestamp', '@timestamp', 'time', 'date', '__REALTIME_TIMESTAMP'];
const LOOKS_LIKE_RECORD = /"(?:log\.)?level"\s*:/;
const MAX_DEPTH = 5;

/** Calls `take` with all that may be a record or a line, and says whether it took anything. */
export function open(
  value: unknown,
  take: (content: Content) => boolean,
  around: Fields = {},
  depth = 0,
): boolean {
  if (depth > MAX_DEPTH || typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) {
    let hasTaken = false;
    for (const item of value) hasTaken = open(item, take, around, depth + 1) || hasTaken;
    return hasTaken;
  }
  const envelope = value as Fields;
  if (depth > 0 && take({ document: envelope, moved: around })) return true;
  const moved = { ...around, ...movedFrom(envelope) };
  const members = Object.values(envelope);
  const record = members.find(
    (member) => typeof member === 'string' && LOOKS_LIKE_RECORD.test(member),
  );
  if (record) return take({ line: Buffer.from(record as string), moved, envelope });
  if (members.some((member) => open(member, take, moved, depth + 1))) return true;
  const line = lineIn(envelope, moved);
  return line !== undefined && take({ line, moved, envelope });
}

/** Any JSON may have a `message`, so only one with a time counts. journald writes some as bytes. */
function lineIn(envelope: Fields, moved: Fields): Buffer | undefined {
  const key = LINE_KEYS.find(
    (name) => typeof envelope[name] === 'string' || Array.isArray(envelope[name]),
  );
  if (key === undefined || (key !== 'log' && moved.time === undefined)) return undefined;
  const line = envelope[key] as string | unknown[];
  if (typeof line === 'string') return Buffer.from(line);
  return line.every(Number.isInteger) ? Buffer.from(line as number[]) : undefined;
}

/** What Cloud Logging and Datadog take out of a record, under the names that it had there. */
function movedFrom(envelope: Fields): Fields {
  const time = TIME_KEYS.map((key) => timeOf(envelope[key])).find(Boolean);
  const { severity, message, httpRequest, trace, spanId, sourceLocation } = envelope;
  const google = Object.entries({ trace, spanId, sourceLocation }).map(([name, value]) => [
    `logging.googleapis.com/${name}`,
    value,
  ]);
  const all = Object.entries({ time, timestamp: time, severity, message, httpRequest }).concat(
    google as [string, unknown][],
  );
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** Whether the envelope says that more of its line follows, or `undefined` if it does not say. */
export function isPartial(envelope: Fields): boolean | undefined {
  const { logtag, _p, partial_message, partial_last, _LINE_BREAK, CONTAINER_PARTIAL_MESSAGE } =
    envelope;
  if (partial_message !== undefined) return String(partial_last) !== 'true';
  if (_LINE_BREAK === 'line-max') return true;
  if (CONTAINER_PARTIAL_MESSAGE) return envelope.CONTAINER_PARTIAL_LAST !== 'true';
  const tag = logtag ?? _p;
  return tag === undefined ? undefined : tag === 'P';
}
