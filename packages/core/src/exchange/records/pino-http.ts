import { Remaining } from '../../format/parts/remaining.ts';
import type { ExchangeView, LogRecord } from '../../format/record.ts';
import { MESSAGES, PINO_HTTP } from '../../format/stores/pino-http.ts';
import { readAll } from '../../format/stores/schema.ts';
import type { Logger } from '../../logger/types.ts';
import { queryOf } from '../../redact/readers/url.ts';
import type { Fields } from '../../support/json.ts';
import { checkName, refuse } from '../../support/validate.ts';
import type { RecordedHeads } from '../facts.ts';
import type { HttpOptions } from '../options.ts';
import { defaultResponseFields } from './fields.ts';
import { checkRecord, planRecords, type RecordPlan, type RecordPlans } from './plan.ts';

/** A record, as far as its layout matters. */
interface Parts {
  readonly msg: string;
  readonly fields: Fields;
  readonly exchange: ExchangeView;
}

/** What pino-http's record is made of, whatever `response.fields` says. */
const NEEDED = [
  ...['id', 'method', 'uri', 'remote_ip', 'request_headers', 'response_headers'],
  ...['status', 'aborted', 'error', 'latency'],
];

/** The one record of the `layout` option, or `undefined` if that is not set. */
export function planLayout(
  { layout, request, response }: HttpOptions<unknown, unknown>,
  logger: Logger,
): RecordPlans | undefined {
  if (layout === undefined) return undefined;
  checkName(layout, ['pino-http'], 'layout', 'layout');
  const record = checkRecord('response', response, defaultResponseFields, logger);
  if (request || !record)
    refuse('layout', 'writes one record, so it cannot go with request or with response: false');
  const names = [...record.names, ...NEEDED].flatMap((name) =>
    name === 'response_body' ? ['request_body', name] : name,
  );
  const plan = planRecords(undefined, { ...record, names }, false).response as RecordPlan;
  // As with the URL, the request's headers are no reason to read a body that is not shown.
  const own = plan.own.map((field) =>
    field.name === 'request_headers' ? { ...field, isKnownOnArrival: true } : field,
  );
  return { request: undefined, response: { ...plan, own, layout } };
}

/** Gives a record that is redacted already the names and the message that pino-http would. */
export function asPinoHttp({ msg, fields: own, exchange }: Parts, heads: RecordedHeads): Parts {
  const { remotePort, isParsed, hasErr } = heads.pinoDetails?.() ?? {};
  const status = Number(own.status ?? 0);
  if (status >= 500) own.error ??= failedWith(status);
  own.remote_port = remotePort;
  own.response_headers ??= {};
  if (isParsed) {
    own.query ??= queryOf(String(own.uri)) ?? {};
    // pino-http takes them before any route has set them.
    own.params = {};
  }
  const remaining = new Remaining({ fields: own, exchange } as LogRecord);
  remaining.drop(...PINO_HTTP.omits);
  const fields = readAll(PINO_HTTP.attributes, remaining) as Fields;
  for (const [key, value] of remaining.entries()) fields[key] = value;

  // A thrown error that was answered with a 4xx is no failure of the server's.
  const isErrored = own.error !== undefined && (status < 400 || status >= 500 || hasErr);
  const usual = MESSAGES[isErrored ? 'errored' : own.aborted ? 'aborted' : 'completed'];
  const extra = (name: string): unknown => own[name] ?? exchange.extra(name);
  return {
    msg: msg === 'RESPONSE' ? usual : msg,
    fields,
    exchange: { phase: exchange.phase, layout: 'pino-http', extra },
  };
}

function failedWith(status: number): Fields {
  const message = `failed with status code ${status}`;
  return { type: 'Error', message, stack: `Error: ${message}` };
}
