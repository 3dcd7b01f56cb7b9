import { errorToText } from '../../errors/logged/logged-error.ts';
import { splitHost, splitUrl } from '../../support/url-parts.ts';
import { type Level, type Levels, SEVERITY } from '../levels.ts';
import { originReader, type StoredRecord } from '../parts/origin.ts';
import type { Remaining } from '../parts/remaining.ts';
import { isoTime } from '../parts/time.ts';
import type { Reader } from './schema.ts';

type Read<Value> = (fields: Remaining) => Value | undefined;

/** What the stores want from any record, each under a name of its own. */
export const common = {
  time: ({ record }: Remaining): string => isoTime(record.time),
  level: ({ record }: Remaining): string => record.level,
  message: ({ record }: Remaining): string => record.msg,
  logger: ({ record }: Remaining): unknown => record.name,
  pid: ({ record }: Remaining): number => (record as StoredRecord).origin?.pid ?? process.pid,
  requestId: (fields: Remaining): unknown =>
    fields.record.requestId === undefined ? undefined : fields.text('id'),
  file: (fields: Remaining): unknown => fields.caller()?.file,
  line: (fields: Remaining): unknown => fields.caller()?.line,
  function: (fields: Remaining): unknown => fields.caller()?.function,
  errorType: (fields: Remaining): unknown => fields.error()?.type,
  errorMessage: (fields: Remaining): unknown => fields.error()?.message,
  /** The stack, with the details and causes. */
  errorText(fields: Remaining): unknown {
    const error = fields.error();
    return error && errorToText(error);
  },
};

export function hostnameReader(): Reader {
  const originOf = originReader();
  return ({ record }) => originOf(record).hostname;
}

/** Reads the middleware's records only. In any other, a `status` or a `host` is the app's own. */
export function ofExchange<Value>(read: Read<Value>): Read<Value> {
  return (fields) => fields.record.exchange && read(fields);
}

/** Reads OUTGOING records only. */
export function ofCall<Value>(read: Read<Value>): Read<Value> {
  return (fields) => (isCall(fields) ? read(fields) : undefined);
}

export function isCall({ record }: Remaining): boolean {
  return record.exchange?.phase === 'outgoing';
}

const text = (name: string): Read<string> => ofExchange((fields) => fields.text(name));
const extra = (name: string): Read<string> => ofExchange((fields) => fields.extra(name));

/** `bytes_in` is what this process received, which is the request only if it is the server. */
function bytes(ifServed: string, otherwise: string): Reader {
  return ofExchange((fields) => fields.take(isCall(fields) ? otherwise : ifServed));
}

function path(fields: Remaining): string | undefined {
  const configured = fields.text('path');
  const uri = fields.text('uri');
  return uri === undefined ? configured : splitUrl(uri).path || '/';
}

/** The whole URL, as far as the record has it. */
function url(fields: Remaining): string | undefined {
  const target = fields.text('uri') ?? fields.text('path');
  const host = target?.startsWith('/') ? fields.text('host') : undefined;
  return splitHost(host) ? `${fields.extra('protocol') ?? 'http'}://${host}${target}` : target;
}

/** Only of a call is it known that no port means the protocol's own. A proxy may stand before us. */
function port(fields: Remaining): number | undefined {
  const host = splitHost(fields.text('host'));
  if (host?.port !== undefined || !host || !isCall(fields)) return host?.port;
  return fields.extra('protocol') === 'https' ? 443 : 80;
}

/** What they want from an exchange. */
export const http = {
  method: text('method'),
  target: text('uri'),
  route: text('route'),
  client: text('remote_ip'),
  userAgent: text('user_agent'),
  requestType: text('content_type'),
  responseType: text('response_content_type'),
  requestBody: text('request_body'),
  responseBody: text('response_body'),
  scheme: extra('protocol'),
  version: extra('http_version'),
  /** `2` and not Node's `2.0`. */
  shortVersion: ofExchange((fields) => fields.extra('http_version')?.replace(/^([23])\.0$/, '$1')),
  referer: extra('referer'),
  requestBytes: bytes('bytes_in', 'bytes_out'),
  responseBytes: bytes('bytes_out', 'bytes_in'),
  url: ofExchange(url),
  path: ofExchange(path),
  query: ofExchange((fields) => splitUrl(fields.text('uri') ?? '').query || undefined),
  hostName: ofExchange((fields) => splitHost(fields.text('host'))?.name),
  port: ofExchange(port),
  status: ofExchange((fields) => fields.take('status')),
  nanoseconds: ofExchange((fields) => {
    const latency = fields.take('latency');
    return typeof latency === 'number' ? Math.round(latency * 1e6) : undefined;
  }),
};

/** Changes what a reader gives, if it gives anything. */
export function mapped<Value>(read: Read<Value>, change: (value: Value) => unknown): Reader {
  return (fields) => {
    const value = read(fields);
    return value === undefined ? undefined : change(value);
  };
}

export function severityOf({ record }: Remaining, levels: Levels): number {
  return levels.find(record.level)?.severity ?? SEVERITY.info;
}

/**
 * A store's name for the record's level. A custom level goes by the standard one below it, but
 * between `info` and `warn` it is syslog's notice.
 */
export function levelName(
  levels: Levels,
  names: Readonly<Record<Exclude<Level, 'trace'> | 'notice', string>>,
): Reader {
  return (fields) => {
    const severity = severityOf(fields, levels);
    if (severity >= SEVERITY.fatal) return names.fatal;
    if (severity >= SEVERITY.error) return names.error;
    if (severity >= SEVERITY.warn) return names.warn;
    if (severity === SEVERITY.info) return names.info;
    return severity > SEVERITY.info ? names.notice : names.debug;
  };
}
