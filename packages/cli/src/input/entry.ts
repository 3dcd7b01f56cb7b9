import {
  type Fields,
  humanDuration,
  isPlainObject,
  newerField,
  parseJson,
  restoreRecord,
  toJson,
  valueToJson,
  waitsForHead,
} from '@logjam/core/command';
import { exactFields } from './exact.ts';

/** A record as it was read. */
export interface Entry {
  /** The record's line in the `json` format. It alone has every number's digits. */
  readonly text: string;
  /** The same as bytes, only if those are not valid UTF-8. */
  readonly bytes: Buffer | undefined;
  readonly data: Fields & { level: string; msg: string };
  /** 0 if the log does not say. */
  readonly time: number;
  readonly id: string | undefined;
  /** Nothing for a line of the app's. */
  readonly phase: 'request' | 'response' | 'outgoing' | undefined;
}

/** What takes the entries of a log, in order. */
export interface Consumer {
  add(entry: Entry): void;
  /** Takes the lines that are no records. Without it they are counted. */
  readonly passThrough?: ((line: string) => void) | undefined;
  /** If set, only a record whose line holds this text is wanted, so others need no parsing. */
  readonly sought?: string | undefined;
  /** Called now and then while a log is followed. */
  tick?(): void;
  end(): void;
}

const PHASES = new Map<string, Entry['phase']>([
  ['REQUEST', 'request'],
  ['RESPONSE', 'response'],
  ['OUTGOING', 'outgoing'],
]);
/** An app may call a line of its own `RESPONSE`, but it then has none of these. */
const HTTP_FIELDS = ['method', 'uri', 'path', 'route', 'status', 'aborted', 'latency'];
/** An app's line about some request is unlikely to have one of these as well. */
const MIDDLEWARE_FIELDS = ['bytes_in', 'bytes_out', 'latency_human'];
const ISO_DATE = /^\d{4}-\d\d-\d\dT/;

/** Some stores export these as text. */
const NUMBERS = ['status', 'latency', 'ttfb', 'bytes_in', 'bytes_out', 'pid'];
const FLAGS = ['failed', 'aborted', 'unread'];
const LONG_NUMBER = /[:,[] ?-?[\d.]{16}/;

/**
 * Nothing, unless `data` is a record in one of the layouts. `text` is what it was parsed from, and
 * `moved` is what its envelope says of it.
 */
export function entryOf(
  data: unknown,
  text?: string,
  bytes?: Buffer,
  moved?: Fields,
): Entry | undefined {
  if (!isPlainObject(data) || !hasLevel(data)) return undefined;
  try {
    if (isOwnLayout(data)) return asEntry(text ?? toJson(data), bytes, data);
    const exact = text && LONG_NUMBER.test(text) && exactFields({ text, data });
    return converted(
      exact ? { ...exact, ...('time' in data && { time: data.time }) } : data,
      moved,
    );
  } catch (error) {
    // It is nested too deeply to be written again.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function parseEntry(text: string): Entry | undefined {
  return entryOf(parseJson(text), text);
}

/** An envelope may have a `severity` and a `message` of its own, with the record in the latter. */
function hasLevel({
  level,
  log,
  logger,
  severity,
  message,
  'log.level': inEcs,
  'logger.level': flat,
}: Fields): boolean {
  if ((level ?? inEcs ?? flat ?? Object(log).level ?? Object(logger).level) !== undefined)
    return true;
  return severity !== undefined && typeof message === 'string' && !message.startsWith('{');
}

function isOwnLayout(data: Fields): boolean {
  const { level, msg, time } = data;
  if (typeof level !== 'string' || typeof msg !== 'string' || typeof time !== 'string')
    return false;
  // pino can be set to write the same three.
  const isPinos =
    data.responseTime !== undefined
      ? 'res' in data && msg !== 'RESPONSE'
      : PHASES.has(msg) && 'err' in data && !('error' in data);
  return ISO_DATE.test(time) && !isPinos;
}

function converted(document: Fields, moved: Fields | undefined): Entry | undefined {
  const record = restoreRecord(document, moved);
  if (!record) return undefined;
  const isExchange = PHASES.has(String(record.msg));
  if (isExchange) readAsTyped(record);
  if (isExchange && typeof record.latency === 'number')
    record.latency_human ??= humanDuration(record.latency);
  const members = Object.entries(record).filter(([, value]) => value !== undefined);
  return sameEntry(
    `{${members.map(([key, value]) => `${toJson(key)}:${valueToJson(value)}`).join()}}`,
  );
}

/** The entry of a text that an earlier entry had. */
export function sameEntry(text: string, bytes?: Buffer): Entry {
  return asEntry(text, bytes, JSON.parse(text)) as Entry;
}

function asEntry(text: string, bytes: Buffer | undefined, data: Fields): Entry | undefined {
  const { id, msg } = data;
  const time = data.time === undefined ? 0 : Date.parse(data.time as string);
  if (Number.isNaN(time)) return undefined;
  const phase = phaseOf(msg as string, data);
  if (phase) readAsTyped(data);
  return { text, bytes, data: data as Entry['data'], time, id: asText(id), phase };
}

function readAsTyped(data: Fields): void {
  for (const key of NUMBERS) {
    const value = data[key];
    if (typeof value === 'string' && /^\d{1,15}(?:\.\d+)?$/.test(value)) data[key] = Number(value);
  }
  for (const key of FLAGS) if (data[key] === 'true') data[key] = true;
}

/** The middleware's `message` options rename its records, which only their fields then tell. */
function phaseOf(msg: string, data: Fields): Entry['phase'] {
  const named = PHASES.get(msg);
  if (named) return HTTP_FIELDS.some((field) => field in data) ? named : undefined;
  if (!('uri' in data && 'method' in data && 'id' in data)) return undefined;
  if (!MIDDLEWARE_FIELDS.some((field) => field in data)) return undefined;
  if ('latency' in data) return 'response';
  return 'status' in data ? undefined : 'request';
}

/** How long a client waited, which is not the life of a connection. */
export function waitOf(entry: Entry): number | undefined {
  const { data } = entry;
  const isHead = waitsForHead(newerField(data, 'streaming'), data.method, operationOf(entry));
  return asAmount(isHead ? newerField(data, 'ttfb') : data.latency);
}

export function operationOf({ data }: Entry): string | undefined {
  return asText(newerField(data, 'operation'));
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** A status, a size or a duration. */
export function asAmount(value: unknown): number | undefined {
  return typeof value === 'number' && value >= 0 && value < 1e15 ? value : undefined;
}
