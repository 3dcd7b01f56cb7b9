import { isLoggedError } from '../errors/logged/logged-error.ts';
import { read, readString } from '../support/read.ts';

const TRACE_ID = /^(?!0{32})[\da-f]{32}$/i;
const SPAN_ID = /^(?!0{16})[\da-f]{16}$/i;
/** GraphQL's and MCP's operations. A record has only a name, and any other may be the app's own. */
const ANSWERED = /^(?:query|mutation|initialize|ping|\w+\/[\w/]+)(?:[ ,]|$)/;
const LONG_LIVED = /(?:^|, )(?:subscription|\w+\/(?:listen|stream|resubscribe))\b/;

/**
 * One event, as scrubbers and formats see it.
 *
 * @example
 * const format = (record: LogRecord) => JSON.stringify({ text: record.msg, ...record.fields });
 */
export interface LogRecord {
  level: string;
  /** Milliseconds since the epoch. */
  time: number;
  msg: string;
  /** The logger's name, after those of its parents: `api: db`. */
  name?: string | undefined;
  /** Already redacted, and safe to pass to `JSON.stringify`. */
  fields: Record<string, unknown>;
  /** Set inside a request. Outside one, a field named `id` is the app's own. */
  requestId?: string | undefined;
  /** The W3C flags that go with `trace_id`. Bit 0 says that the trace is sampled. */
  traceFlags?: number | undefined;
  /** Set on REQUEST, RESPONSE and OUTGOING records only. */
  exchange?: ExchangeView | undefined;
}

/**
 * The HTTP exchange behind a record.
 *
 * @example
 * const referer = record.exchange?.extra('referer');
 */
export interface ExchangeView {
  readonly phase: 'request' | 'response' | 'outgoing';
  /** Set if the record's fields have the names of another logger's. `extra` still takes logjam's. */
  readonly layout?: 'pino-http' | undefined;
  /** Gives an HTTP field, redacted, even if it was not configured for this record. */
  extra(field: string): unknown;
}

/** An HTTP field of the middleware's record, whether it was configured or not. */
export function httpField({ fields, exchange }: LogRecord, name: string): unknown {
  return fields[name] ?? exchange?.extra(name);
}

/** One of the newer default fields. It has a spare key if the app has a field of that name. */
export function newerField(fields: LogRecord['fields'], name: string): unknown {
  return fields[`${name}_`] ?? fields[name];
}

/** Whether a RESPONSE or OUTGOING tells of a failure. A 4xx is one only for the client. */
export function isFailure(fields: LogRecord['fields'], isCall = false): boolean {
  const status = typeof fields.status === 'number' ? fields.status : 0;
  if (status >= (isCall ? 400 : 500) || newerField(fields, 'failed') === true) return true;
  // A record may have no `failed`, by its age or by its list of fields.
  const hasError = fields.error !== undefined && (isCall || isLoggedError(fields.error));
  return fields.aborted === true ? fields.error !== undefined : hasError && status < 400;
}

/** Whether a client's wait is `ttfb`. It is `latency` if a stream only carries one call's answer. */
export function waitsForHead(streaming: unknown, method: unknown, operation = ''): boolean {
  if (streaming !== 'events') return streaming === 'websocket';
  return method !== 'POST' || !ANSWERED.test(operation) || LONG_LIVED.test(operation);
}

/** The key for a value whose own key is taken: `level_`. Elasticsearch refuses a leading `_id`. */
export function spareKey(fields: object, taken: string): string {
  let key = `${taken}_`;
  while (Object.hasOwn(fields, key)) key += '_';
  return key;
}

/** Sets a field that the logger owns. A user's value under that key moves to a spare one. */
export function claimField(fields: Record<string, unknown>, key: string, value: unknown): void {
  const previous = fields[key];
  if (previous !== undefined && previous !== value) fields[spareKey(fields, key)] = previous;
  fields[key] = value;
}

export interface Caller {
  file: string;
  line: number;
  function?: string;
}

/**
 * Turns a record into text, without the final line break. `undefined` writes nothing.
 *
 * @example
 * const format: Format = ({ level, msg, fields }) => JSON.stringify({ level, msg, data: fields });
 */
export type Format = (record: LogRecord) => string | undefined;

/** A format, with what its output has to know about it. */
export interface Layout {
  readonly format: Format;
  /** The HTTP fields that it asks the exchange for. */
  readonly extras?: readonly string[];
  /** It is given RESPONSE records only, since its readers expect one line an exchange. */
  readonly isAccessLog?: boolean;
  /** An access log that is given OUTGOING records too. */
  readonly showsCalls?: boolean;
  /** It keeps its own lines well formed, so it is given a record's text as that came. */
  readonly mendsText?: boolean;
  /** It is the app's own function, which must be called for real records only. */
  readonly isForeign?: boolean;
}

export function areSpanIds(traceId: unknown, spanId: unknown): boolean {
  return TRACE_ID.test(String(traceId)) && SPAN_ID.test(String(spanId));
}

export function isCaller(value: unknown): value is Caller {
  return readString(value, 'file') !== undefined && typeof read(value, 'line') === 'number';
}
