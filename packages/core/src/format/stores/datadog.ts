import type { LoggedError } from '../../errors/logged/logged-error.ts';
import { isPlainObject } from '../../support/json.ts';
import type { Levels } from '../levels.ts';
import { claimField } from '../record.ts';
import { common, hostnameReader, http, levelName, mapped } from './readers.ts';
import { type Schema, twoWay } from './schema.ts';

/**
 * Datadog would take these for the severity, the machine, the message or the time. `service` is
 * not among them, as an app means by it what Datadog does.
 */
const RESERVED: ReadonlySet<string> = new Set([
  ...['severity', 'level', 'host', 'hostname', 'msg', 'log', 'source'],
  ...['@timestamp', '_timestamp', 'Timestamp', 'eventTime', 'date', 'published_date'],
  ...['syslog', 'syslog.severity', 'syslog.hostname', 'syslog.timestamp'],
]);

/** Datadog's reserved and standard attributes. It reads `trace_id` and `span_id` as they are. */
export function datadogSchema(levels: Levels): Schema {
  return {
    extras: ['protocol', 'http_version', 'referer'],
    omits: ['latency_human', 'query'],
    reserves: (key) => RESERVED.has(key),
    attributes: {
      // Datadog goes by the first letters, so a custom level such as `audit` would be an alert.
      status: levelName(levels, {
        debug: 'debug',
        info: 'info',
        notice: 'notice',
        warn: 'warn',
        error: 'error',
        fatal: 'critical',
      }),
      timestamp: common.time,
      message: common.message,
      logger: {
        name: common.logger,
        level: common.level,
        pid: common.pid,
        // At the top, a container's name would replace the machine that the Agent knows.
        hostname: hostnameReader(),
        method_name: common.function,
        file_name: common.file,
        line: common.line,
      },
      http: {
        request_id: common.requestId,
        method: http.method,
        url: http.url,
        url_details: { scheme: http.scheme, host: http.hostName, port: http.port, path: http.path },
        route: http.route,
        version: http.version,
        status_code: http.status,
        useragent: http.userAgent,
        referer: http.referer,
      },
      network: {
        client: { ip: http.client },
        bytes_read: http.requestBytes,
        bytes_written: http.responseBytes,
      },
      duration: http.nanoseconds,
      error: twoWay(
        mapped((fields) => fields.error(), withKind),
        (error, record) => (record.error = withType(error)),
      ),
      // As objects, bodies would let any client use up the attributes that one log may have.
      request_body: http.requestBody,
      response_body: http.responseBody,
    },
  };
}

function withKind({ type, ...error }: LoggedError): object {
  claimField(error, 'kind', type);
  return error;
}

function withType(error: unknown): unknown {
  if (!isPlainObject(error) || !('kind' in error && 'message' in error)) return error;
  const { kind: type, kind_: kind, ...rest } = error;
  return { type, ...rest, kind };
}
