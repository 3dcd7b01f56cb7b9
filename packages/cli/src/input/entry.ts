import {
  type Fields,
  isPlainObject,
  newerField,
  parseJson,
  waitsForHead,
} from '@logjam/core/command';

/** A record as it was read. */
export interface Entry {
  /** The line without any prefix or wrapper. It alone has every number's digits. */
  readonly text: string;
  /** The same as bytes, only if those are not valid UTF-8. */
  readonly bytes: Buffer | undefined;
  readonly data: Fields & { level: string; msg: string };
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

/** Nothing, unless the text is a JSON object with a level, a time and a message. */
export function parseEntry(text: string, bytes?: Buffer): Entry | undefined {
  const data = parseJson(text);
  if (!isPlainObject(data)) return undefined;
  const { level, msg, id, time: stamp } = data;
  if (typeof level !== 'string' || typeof msg !== 'string') return undefined;
  const time = typeof stamp === 'string' && ISO_DATE.test(stamp) ? Date.parse(stamp) : Number.NaN;
  if (Number.isNaN(time)) return undefined;
  return {
    text,
    bytes,
    data: data as Entry['data'],
    time,
    id: typeof id === 'string' ? id : undefined,
    phase: phaseOf(msg, data),
  };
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
