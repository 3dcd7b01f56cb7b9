import type { LoggedError } from '../../errors/logged/logged-error.ts';
import { isPlainObject } from '../../support/json.ts';
import { type Levels, SEVERITY } from '../levels.ts';
import type { Remaining } from '../parts/remaining.ts';
import { areSpanIds } from '../record.ts';
import {
  common,
  hostnameReader,
  http,
  levelName,
  mapped,
  memberOf,
  severityOf,
} from './readers.ts';
import { type Reader, type Schema, twoWay } from './schema.ts';

/** Google's agents move these out of the payload, or Error Reporting reads a stack from them. */
const RESERVED = /^(?:httpRequest|timestamp(?:Seconds|Nanos)?|stack_trace|exception|log|stream)$/;
const ERROR_EVENT =
  'type.googleapis.com/google.devtools.clouderrorreporting.v1beta1.ReportedErrorEvent';

/** The special fields of Google Cloud Logging. Its JSON has 64-bit integers as strings. */
export function gcpSchema(levels: Levels): Schema {
  const project = process.env.GOOGLE_CLOUD_PROJECT;
  // Cloud Run's own request log has the long form, and lines are grouped under it by equal text.
  const traces = project ? `projects/${project}/traces/` : '';
  /** A 404 has an error too, but only a failure belongs in Error Reporting. */
  const failure = (fields: Remaining): LoggedError | undefined =>
    severityOf(fields, levels) >= SEVERITY.error ? fields.error() : undefined;

  return {
    extras: ['protocol', 'http_version', 'referer'],
    omits: ['latency_human', 'query'],
    reserves: (key) => RESERVED.test(key),
    attributes: {
      severity: levelName(levels, {
        debug: 'DEBUG',
        info: 'INFO',
        notice: 'NOTICE',
        warn: 'WARNING',
        error: 'ERROR',
        fatal: 'CRITICAL',
      }),
      time: common.time,
      message: common.message,
      level: common.level,
      pid: common.pid,
      hostname: hostnameReader(),
      name: common.logger,
      httpRequest: {
        requestMethod: http.method,
        requestUrl: http.url,
        requestSize: mapped(http.requestBytes, String),
        status: http.status,
        responseSize: mapped(http.responseBytes, String),
        userAgent: http.userAgent,
        remoteIp: http.client,
        referer: http.referer,
        latency: mapped(
          http.nanoseconds,
          (time) => `${(time / 1e9).toFixed(6)}s`,
          (time) => 1e9 * Number.parseFloat(String(time)),
        ),
        protocol: mapped(http.shortVersion, (version) => `HTTP/${version}`),
      },
      'logging.googleapis.com/trace': twoWay(
        ofSpan((fields) => traces + fields.text('trace_id')),
        (name, record) => (record.trace_id = String(name).split('/').at(-1)),
      ),
      'logging.googleapis.com/spanId': twoWay(
        ofSpan((fields) => fields.text('span_id')),
        'span_id',
      ),
      'logging.googleapis.com/trace_sampled': ofSpan(
        mapped(
          ({ record }) => record.traceFlags,
          (flags) => (flags & 1) === 1,
        ),
      ),
      'logging.googleapis.com/sourceLocation': {
        file: common.file,
        line: mapped(common.line, String),
        function: common.function,
      },
      // Error Reporting parses V8's own text. With no stack, it has to be told that this is an error.
      stack_trace: twoWay(
        mapped(failure, ({ stack }) => stack),
        memberOf('error', 'stack'),
      ),
      '@type': mapped(failure, ({ stack }) => (stack === undefined ? ERROR_EVENT : undefined)),
      error: twoWay(
        (fields) => {
          const failed = failure(fields);
          return failed ? { ...failed, stack: undefined } : fields.error();
        },
        (error, record) =>
          (record.error = isPlainObject(error) ? { ...error, ...Object(record.error) } : error),
      ),
      // As objects, bodies would let any client add columns to a BigQuery sink.
      request_body: http.requestBody,
      response_body: http.responseBody,
    },
  };
}

function ofSpan(read: Reader): Reader {
  return (fields) => {
    const { trace_id: traceId, span_id: spanId } = fields.record.fields;
    return areSpanIds(traceId, spanId) ? read(fields) : undefined;
  };
}
