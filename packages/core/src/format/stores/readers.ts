import { errorToText } from '../../errors/logged/logged-error.ts';
import { type Fields, parseJson, RawJson } from '../../support/json.ts';
import { splitHost, splitUrl } from '../../support/url-parts.ts';
import { type Level, type Levels, SEVERITY } from '../levels.ts';
import { originReader, type StoredRecord } from '../parts/origin.ts';
import type { Remaining } from '../parts/remaining.ts';
import { isoTime } from '../parts/time.ts';
import { type Reader, type Restore, twoWay } from './schema.ts';

/** Restores one member of `error` or `caller`. */
export function memberOf(field: string, key: string): Restore {
  return (value, record) => (record[field] = { ...Object(record[field]), [key]: value });
}

/** A store has these two for every request. A record has them if they are news, or if it is a call's. */
function unless(usual: string, field: string): Restore {
  return (value, record) => {
    if (value !== usual || (field === 'protocol' && record.msg === 'OUTGOING'))
      record[field] = value;
  };
}

/** What the stores want from any record, each under a name of its own. */
export const common = {
  time: twoWay(({ record }) => isoTime(record.time), 'time'),
  level: twoWay(({ record }) => record.level, 'level'),
  message: twoWay(({ record }) => record.msg, 'msg'),
  logger: twoWay(({ record }) => record.name, 'name'),
  pid: twoWay(({ record }) => (record as StoredRecord).origin?.pid ?? process.pid, 'pid'),
  requestId: twoWay(
    (fields) => (fields.record.requestId === undefined ? undefined : fields.text('id')),
    'id',
  ),
  file: twoWay((fields) => fields.caller()?.file, memberOf('caller', 'file')),
  line: twoWay(
    (fields) => fields.caller()?.line,
    (line, record) => memberOf('caller', 'line')(Number(line), record),
  ),
  function: twoWay((fields) => fields.caller()?.function, memberOf('caller', 'function')),
  errorType: twoWay((fields) => fields.error()?.type, memberOf('error', 'type')),
  errorMessage: twoWay((fields) => fields.error()?.message, memberOf('error', 'message')),
  /** The stack, with the details and causes. */
  errorText: twoWay(
    mapped((fields) => fields.error(), errorToText),
    memberOf('error', 'stack'),
  ),
};

export function hostnameReader(): Reader {
  const originOf = originReader();
  return twoWay(({ record }) => originOf(record).hostname, 'hostname');
}

/** Reads the middleware's records only. In any other, a `status` or a `host` is the app's own. */
export function ofExchange<Value>(read: Reader<Value>): Reader<Value> {
  const ofRecord = (fields: Remaining): Value | undefined => fields.record.exchange && read(fields);
  return Object.assign(ofRecord, read, { isOfExchange: true });
}

/** Reads OUTGOING records only. */
export function ofCall<Value>(read: Reader<Value>): Reader<Value> {
  return ofExchange((fields) => (isCall(fields) ? read(fields) : undefined));
}

export function isCall({ record }: Remaining): boolean {
  return record.exchange?.phase === 'outgoing';
}

export const field = (name: string): Reader =>
  ofExchange(twoWay((fields) => fields.take(name), name));
const text = (name: string): Reader<string> =>
  ofExchange(twoWay((fields) => fields.text(name), name));
const extra = (name: string, back: string | Restore = name): Reader<string> =>
  ofExchange(twoWay((fields) => fields.extra(name), back));

/** `bytes_in` is what this process received, which is the request only if it is the server. */
function bytes(ifServed: string, otherwise: string): Reader {
  return twoWay(
    ofExchange((fields) => fields.take(isCall(fields) ? otherwise : ifServed)),
    (size, record) => (record[record.msg === 'OUTGOING' ? otherwise : ifServed] = size),
  );
}

/** A store gets JSON as text, which is embedded again. */
function body(name: string): Reader {
  return twoWay(text(name), (value, record) => {
    const mayBeJson = typeof value === 'string' && /^[[{]/.test(value) && !value.includes('\n');
    record[name] = mayBeJson && parseJson(value) !== undefined ? new RawJson(value) : value;
  });
}

function restoreUrl(value: unknown, record: Fields): void {
  const { origin } = splitUrl(String(value));
  const [protocol, host] = origin.split('://');
  record.uri = String(value).slice(origin.length);
  if (host === undefined) return;
  record.host = host;
  unless('http', 'protocol')(protocol, record);
}

function restoreHostName(name: unknown, record: Fields): void {
  record.host ??= String(name).includes(':') ? `[${name}]` : name;
}

function restorePort(port: unknown, record: Fields): void {
  const isUsual =
    record.msg === 'OUTGOING' && Number(port) === (record.protocol === 'https' ? 443 : 80);
  const host = splitHost(String(record.host));
  if (host && host.port === undefined && !isUsual) record.host += `:${port}`;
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
  requestBody: body('request_body'),
  responseBody: body('response_body'),
  scheme: extra('protocol', unless('http', 'protocol')),
  version: extra('http_version', unless('1.1', 'http_version')),
  /** `2` and not Node's `2.0`. */
  shortVersion: ofExchange((fields) => fields.extra('http_version')?.replace(/^([23])\.0$/, '$1')),
  referer: extra('referer'),
  requestBytes: bytes('bytes_in', 'bytes_out'),
  responseBytes: bytes('bytes_out', 'bytes_in'),
  url: twoWay(ofExchange(url), restoreUrl),
  path: twoWay(ofExchange(path), (value, record) => {
    if (record.uri === undefined) record.path = value;
  }),
  query: ofExchange((fields) => splitUrl(fields.text('uri') ?? '').query || undefined),
  hostName: twoWay(
    ofExchange((fields) => splitHost(fields.text('host'))?.name),
    restoreHostName,
  ),
  port: twoWay(ofExchange(port), restorePort),
  status: field('status'),
  nanoseconds: twoWay(
    mapped(field('latency'), (latency) =>
      typeof latency === 'number' ? Math.round(latency * 1e6) : undefined,
    ),
    (time, record) => (record.latency = Math.round(Number(time) / 1000) / 1000),
  ),
};

/** Changes what a reader gives, if it gives anything. The way back stays, after `undo`. */
export function mapped<Value, Changed>(
  read: Reader<Value>,
  change: (value: Value) => Changed | undefined,
  undo: (stored: unknown) => unknown = (stored) => stored,
): Reader<Changed> {
  const changed = (fields: Remaining): Changed | undefined => {
    const value = read(fields);
    return value === undefined ? undefined : change(value);
  };
  const restore: Restore = (stored, record) => read.restore?.(undo(stored), record);
  return Object.assign(changed, read, { restore });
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
  const name: Reader = (fields) => {
    const severity = severityOf(fields, levels);
    if (severity >= SEVERITY.fatal) return names.fatal;
    if (severity >= SEVERITY.error) return names.error;
    if (severity >= SEVERITY.warn) return names.warn;
    if (severity === SEVERITY.info) return names.info;
    return severity > SEVERITY.info ? names.notice : names.debug;
  };
  return twoWay(name, (stored, record) => (record.level ??= stored));
}
