import { serializeError } from '../../errors/logged/serialize.ts';
import { cut } from '../../errors/redaction/redactor.ts';
import { redactHeaders } from '../../redact/readers/headers.ts';
import { clip } from '../../redact/readers/snapshot.ts';
import { queryOf, showUrl } from '../../redact/readers/url.ts';
import type { Redaction } from '../../redact/redaction.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { pathOf, splitHost } from '../../support/url-parts.ts';
import type { Facts, RecordedHeads } from '../facts.ts';
import { ONE_TIME_CODE, takesOneTimeCode } from '../target.ts';
import { requestSize, showRequestBody, showResponseBody } from './bodies.ts';

/** Gives a field's value, redacted, or `undefined` if it has none. */
export type FieldReader = (facts: Facts, redaction: Redaction) => unknown;

const MAX_OPERATION_LENGTH = 100;

export function showUri({ url, heads, isCall }: Facts, redaction: Redaction): string {
  const { secrets } = redaction;
  const hasCode = /[?&]code=/i.test(url) && takesOneTimeCode(url, secrets);
  const strict = hasCode ? redaction.under(secrets.extend(ONE_TIME_CODE.redact)) : redaction;
  const host = isCall && url.startsWith('/') && splitHost(heads.host())?.name;
  if (!host) return showUrl(url, strict);
  // Only its host tells that the path of a webhook is a secret.
  const origin = `https://${host.includes(':') ? `[${host}]` : host}`;
  const whole = showUrl(origin + url, strict);
  return whole.startsWith(origin) ? whole.slice(origin.length) : showUrl(url, strict);
}

/** For a value that is mostly the one that the last request had, as comparing beats looking up. */
function recurring(read: (heads: RecordedHeads) => unknown): FieldReader {
  let harmless: { text: string; secrets: Secrets } | undefined;
  return ({ heads }, redaction) => {
    const { secrets } = redaction;
    const text = String(read(heads) || '');
    if (harmless?.text === text && harmless.secrets === secrets) return harmless.text;
    if (text === '') return undefined;
    if (!secrets.isHarmless(text)) return redaction.show(text);
    harmless = { text, secrets };
    return text;
  };
}

const remoteIpAsText = recurring((heads) => heads.remoteIp);
const hostAsText = recurring((heads) => heads.host());

/** A private address is a client's too. It is not remembered, as it may also be the server's own. */
function showRemoteIp(facts: Facts, redaction: Redaction): unknown {
  const { personal } = redaction.secrets;
  const { remoteIp } = facts.heads;
  if (!remoteIp || !personal?.hides('ip')) return remoteIpAsText(facts, redaction);
  return personal.standIn(String(remoteIp), 'ip', redaction);
}

/** An address here is the server's. */
function showHost(facts: Facts, redaction: Redaction): unknown {
  const shown = hostAsText(facts, redaction);
  const host = redaction.secrets.personal && facts.heads.host();
  return host && shown !== host ? (redaction.personal('host', host) ?? shown) : shown;
}

/** The fields that are known on arrival, and so are the same in both records. */
const ARRIVAL_READERS = {
  id: ({ log }) => log.bound.id,
  trace_id: ({ log }) => log.bound.trace_id,
  span_id: ({ log }) => log.bound.span_id,
  remote_ip: showRemoteIp,
  host: showHost,
  protocol: recurring((heads) => heads.protocol()),
  http_version: ({ heads }) => heads.httpVersion,
  method: ({ heads }) => heads.method,
  uri: showUri,
  path: (facts, redaction) => pathOf(showUri(facts, redaction)),
  query: (facts, redaction) => queryOf(showUri(facts, redaction)),
  user_agent: recurring(({ headers }) => headers['user-agent']),
  referer: ({ heads: { headers } }, redaction) => {
    const url = headers.referer || headers.referrer;
    return url ? showUrl(String(url), redaction) : undefined;
  },
  content_type: recurring(({ headers }) => headers['content-type']),
  accept: recurring(({ headers }) => headers.accept),
} satisfies Record<string, FieldReader>;

const REQUEST_READERS = {
  ...ARRIVAL_READERS,
  route: recurring((heads) => heads.route()),
  request_headers: ({ heads }, redaction) => redactHeaders(heads.headers, redaction),
  bytes_in: (facts) => (facts.isCall ? facts.responseBody.size : requestSize(facts)),
  request_body: showRequestBody,
} satisfies Record<string, FieldReader>;

const RESPONSE_READERS = {
  status: ({ outcome }) => outcome?.status,
  aborted: ({ outcome }) => outcome?.aborted || undefined,
  operation: ({ operation }, redaction) =>
    operation ? cut(clip(operation, redaction), MAX_OPERATION_LENGTH) : undefined,
  failed: ({ outcome }) => (outcome?.failed && (outcome.status ?? 400) < 400) || undefined,
  streaming: ({ streaming }) => streaming,
  error: ({ outcome, hasThrown }, redaction) =>
    hasThrown ? serializeError(outcome?.error, redaction) : undefined,
  latency: ({ outcome }) => outcome?.latency,
  latency_human: ({ outcome }) => outcome && humanDuration(outcome.latency),
  ttfb: ({ ttfb }) => ttfb,
  bytes_out: (facts) =>
    facts.isCall ? requestSize(facts) : facts.outcome && facts.responseBody.size,
  location: (facts, redaction) => {
    const url = responseHeader(facts, 'location');
    return url && showUrl(url, redaction);
  },
  response_content_type: (facts, redaction) => {
    const type = responseHeader(facts, 'content-type');
    return type && redaction.show(type);
  },
  response_headers: ({ outcome, heads }, redaction) =>
    outcome?.status === undefined ? undefined : redactHeaders(heads.responseHeaders(), redaction),
  response_body: showResponseBody,
} satisfies Record<string, FieldReader>;

const CALL_READERS = {
  unread: ({ isUnread }) => isUnread || undefined,
} satisfies Record<string, FieldReader>;

/** A field that is known when REQUEST is written. */
export type RequestField = keyof typeof REQUEST_READERS;
/** A field of RESPONSE. */
export type ResponseField = RequestField | keyof typeof RESPONSE_READERS;
/** A field of OUTGOING. */
export type OutgoingField = ResponseField | keyof typeof CALL_READERS;

export const FIELD_READERS: ReadonlyMap<string, FieldReader> = new Map(
  Object.entries({ ...REQUEST_READERS, ...RESPONSE_READERS, ...CALL_READERS }),
);

export function isKnownOnArrival(field: string): boolean {
  return Object.hasOwn(ARRIVAL_READERS, field);
}

export function isKnownAtRequest(field: string): boolean {
  return Object.hasOwn(REQUEST_READERS, field);
}

/**
 * The fields in which a value that was hidden elsewhere is hidden too. The others say who asked for
 * what and how it ended, so a client must not be able to blank them by sending them as a password.
 */
export const MAY_ECHO: ReadonlySet<string> = new Set([
  ...['uri', 'path', 'query', 'user_agent', 'referer', 'accept', 'request_headers', 'request_body'],
  ...['operation', 'error', 'location', 'response_headers', 'response_body'],
]);

/** Defaults that came after the first release. An app may have a field of that name already. */
export const NEWER_DEFAULTS = {
  request: ['content_type'],
  response: ['location', 'operation', 'failed', 'streaming'],
  outgoing: ['operation', 'failed'],
} as const;

const COMMON = [
  'id',
  'trace_id',
  'span_id',
  'remote_ip',
  'host',
  'method',
  'uri',
  'user_agent',
] as const;

/**
 * The fields of REQUEST, unless `request.fields` says otherwise.
 *
 * @example
 * app.use(logjam({ request: { fields: [...defaultRequestFields, 'request_headers'] } }));
 */
export const defaultRequestFields: readonly RequestField[] = Object.freeze([
  ...COMMON,
  'content_type',
  'bytes_in',
  'request_body',
]);

/**
 * The fields of RESPONSE, unless `response.fields` says otherwise.
 *
 * @example
 * app.use(logjam({ response: { fields: [...defaultResponseFields, 'ttfb'] } }));
 */
export const defaultResponseFields: readonly ResponseField[] = Object.freeze([
  ...COMMON,
  'route',
  'operation',
  'status',
  'failed',
  'aborted',
  'streaming',
  'location',
  'error',
  'latency',
  'latency_human',
  'bytes_in',
  'bytes_out',
  'response_body',
]);

/**
 * The fields of OUTGOING, unless the `fields` of `logOutgoing` says otherwise.
 *
 * @example
 * logOutgoing({ fields: [...defaultOutgoingFields, 'response_headers'] });
 */
export const defaultOutgoingFields: readonly OutgoingField[] = Object.freeze([
  ...(['id', 'trace_id', 'span_id', 'method', 'protocol', 'host', 'uri'] as const),
  ...(['operation', 'status', 'failed', 'aborted', 'unread', 'error'] as const),
  ...(['latency', 'latency_human'] as const),
  ...(['bytes_out', 'bytes_in', 'request_body', 'response_body'] as const),
]);

function responseHeader({ outcome, heads }: Facts, name: string): string | undefined {
  return (outcome?.status !== undefined && heads.responseHeader(name)) || undefined;
}

export function humanDuration(milliseconds: number): string {
  if (milliseconds < 999.95) return `${Math.round(milliseconds * 10) / 10}ms`;
  if (milliseconds < 59_995) return `${Math.round(milliseconds / 10) / 100}s`;
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}m${seconds % 60}s`;
}
