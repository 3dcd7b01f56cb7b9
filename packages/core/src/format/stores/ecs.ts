import { isPlainObject } from '../../support/json.ts';
import type { Remaining } from '../parts/remaining.ts';
import { isFailure } from '../record.ts';
import {
  common,
  hostnameReader,
  http,
  isCall,
  mapped,
  memberOf,
  ofCall,
  ofExchange,
} from './readers.ts';
import { type Schema, twoWay } from './schema.ts';

/** Elasticsearch maps these as objects, and refuses a whole document that has a scalar in one. */
const FIELD_SET =
  /^(?:agent|client|cloud|container|data_stream|destination|device|dll|dns|ecs|email|entity|error|event|faas|file|gen_ai|group|host|http|labels|log|network|observer|orchestrator|organization|package|process|registry|related|rule|server|service|source|span|threat|tls|trace|transaction|url|user|user_agent|volume|vulnerability)$/;

/** Elastic Common Schema. */
export function ecsSchema(): Schema {
  return {
    extras: ['protocol', 'http_version', 'referer'],
    // As an object, `query` would let any client add fields to the index.
    omits: ['latency_human', 'query'],
    reserves: (key, value) => FIELD_SET.test(key) && ![value].flat().every(isPlainObject),
    attributes: {
      // Elastic's logging specification wants these four first, and with their dots.
      '@timestamp': common.time,
      'log.level': common.level,
      message: common.message,
      'ecs.version': () => '8.11.0',
      process: { pid: common.pid },
      host: { hostname: hostnameReader() },
      log: {
        logger: common.logger,
        origin: { file: { name: common.file, line: common.line }, function: common.function },
      },
      http: {
        request: {
          id: common.requestId,
          method: http.method,
          mime_type: http.requestType,
          referrer: http.referer,
          body: { bytes: http.requestBytes, content: http.requestBody },
        },
        version: http.version,
        response: {
          status_code: http.status,
          mime_type: http.responseType,
          body: { bytes: http.responseBytes, content: http.responseBody },
        },
      },
      trace: { id: twoWay((fields) => fields.text('trace_id'), 'trace_id') },
      span: { id: twoWay((fields) => fields.text('span_id'), 'span_id') },
      error: {
        type: common.errorType,
        message: common.errorMessage,
        code: twoWay((fields) => fields.error()?.code?.toString(), memberOf('error', 'code')),
        stack_trace: common.errorText,
      },
      url: {
        original: http.target,
        full: ofCall(http.url),
        scheme: http.scheme,
        domain: http.hostName,
        port: http.port,
        path: http.path,
        query: http.query,
      },
      // A forwarded address can be any text, which the `ip` type would refuse.
      client: { address: http.client, ip: mapped(http.client, ifAddress) },
      destination: { address: ofCall(http.hostName), port: ofCall(http.port) },
      network: { direction: ofCall(() => 'egress') },
      user_agent: { original: http.userAgent },
      event: { duration: http.nanoseconds, outcome: ofExchange(outcomeOf) },
    },
  };
}

function outcomeOf(fields: Remaining): string | undefined {
  if (fields.record.exchange?.phase === 'request') return undefined;
  return isFailure(fields.record.fields, isCall(fields)) ? 'failure' : 'success';
}

function ifAddress(text: string): string | undefined {
  const isAddress = process.getBuiltinModule('node:net').isIP(text) !== 0 && !text.includes('%');
  return isAddress ? text : undefined;
}
