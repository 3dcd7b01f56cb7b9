import type { Fields } from '../../support/json.ts';
import { Remaining } from '../parts/remaining.ts';
import { plainText } from '../parts/values.ts';
import { areSpanIds, isFailure, type LogRecord } from '../record.ts';
import { common, http, isCall, mapped, ofCall, ofExchange } from './readers.ts';
import { documentOf, type Schema } from './schema.ts';

const KNOWN_METHOD = /^(?:GET|HEAD|POST|PUT|DELETE|CONNECT|OPTIONS|TRACE|PATCH|QUERY)$/;

/** OpenTelemetry's semantic conventions. */
export const CONVENTIONS: Schema = {
  extras: ['protocol', 'http_version'],
  omits: ['latency_human'],
  attributes: {
    'http.request.method': mapped(http.method, (name) =>
      KNOWN_METHOD.test(name) ? name : '_OTHER',
    ),
    'http.request.method_original': mapped(http.method, (name) =>
      KNOWN_METHOD.test(name) ? undefined : name,
    ),
    'http.route': http.route,
    'http.response.status_code': http.status,
    'error.type': ofExchange(failureOf),
    'url.full': ofCall(http.url),
    'url.scheme': http.scheme,
    'url.path': http.path,
    'url.query': http.query,
    'server.address': http.hostName,
    'server.port': http.port,
    'client.address': http.client,
    'user_agent.original': http.userAgent,
    'network.protocol.version': http.shortVersion,
    'http.request.body.size': http.requestBytes,
    'http.response.body.size': http.responseBytes,
    'http.request.body.content': http.requestBody,
    'http.response.body.content': http.responseBody,
    'exception.type': common.errorType,
    'exception.message': common.errorMessage,
    'exception.stacktrace': common.errorText,
    'code.file.path': common.file,
    'code.line.number': common.line,
    'code.function.name': common.function,
  },
};

export function attributesOf(record: LogRecord): Fields {
  const fields = new Remaining(record);
  // The log record has a place of its own for these.
  if (areSpanIds(record.fields.trace_id, record.fields.span_id)) fields.drop('trace_id', 'span_id');
  // On any other response, a `location` is more likely the app's own field.
  const mayRedirect = /^(?:20[12]|3\d\d)$/.test(String(record.fields.status));
  const headers = record.exchange && {
    ...headerAttributes('request', {
      referer: fields.take('referer'),
      accept: fields.take('accept'),
      'content-type': fields.take('content_type'),
      ...Object(fields.take('request_headers')),
    }),
    ...headerAttributes('response', {
      'content-type': fields.take('response_content_type'),
      location: mayRedirect ? fields.take('location') : undefined,
      ...Object(fields.take('response_headers')),
    }),
  };
  return documentOf(CONVENTIONS, fields, headers);
}

function headerAttributes(side: string, headers: object): Fields {
  const present = Object.entries(headers).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    present.map(([name, value]) => [`http.${side}.header.${name}`, [value].flat().map(plainText)]),
  );
}

function failureOf(fields: Remaining): string | undefined {
  const { status } = fields.record.fields;
  if (!isFailure(fields.record.fields, isCall(fields))) return undefined;
  return fields.error()?.type ?? (Number(status) >= 400 ? String(status) : '_OTHER');
}
