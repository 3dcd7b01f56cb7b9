import { STATUS_CODES } from 'node:http';
import {
  endsInMarker,
  type Fields,
  headerPairs,
  isLoggedError,
  isRawJson,
  MASKED,
  REDACTED,
  splitHost,
  splitUrl,
  TRUNCATED,
  textOf,
  toJson,
} from '@logjam/core/command';
import { asAmount, asText, type Consumer, type Entry } from './input/entry.ts';
import { startOf } from './select/exchanges.ts';
import { Requests } from './select/requests.ts';
import { counted, type Note, type Notes } from './terminal/notes.ts';
import type { Output } from './terminal/output.ts';
import { VERSION } from './usage/help.ts';
import type { Options } from './usage/options.ts';
import { wholeExchange } from './view/restore.ts';

type Header = { name: string; value: string };

const NOT_IN_URL = /%(?![\da-f]{2})|[^\w.~:/?@!$&'()*+,;=%-]/giu;
const ONLY_A_MARKER = /^\[(?:WITHHELD: |no formatter for )[^\]]*\]$/;
/** `pages` is optional in HAR, but Firefox imports nothing without it. */
const START = `{"log":{"version":"1.2","creator":{"name":"logjam","version":"${VERSION}"},"pages":[],"entries":[`;

const LEFT_OUT: Note = (count) => `left out ${counted(count, 'record')} nested too deeply.`;

/** Writes HAR 1.2 as the entries come, one to a line. */
export class Har implements Consumer {
  readonly #output: Output;
  readonly #notes: Notes;
  readonly #requests: Requests;
  #hasStarted = false;

  constructor(_: Options, output: Output, notes: Notes) {
    this.#output = output;
    this.#notes = notes;
    this.#requests = new Requests(notes);
  }

  add(entry: Entry): void {
    const request = this.#requests.pair(entry);
    if (entry.phase !== 'response' && entry.phase !== 'outgoing') return;
    try {
      const json = toJson(entryOf(entry, wholeExchange(entry, request)));
      this.#output.write(`${this.#hasStarted ? ',' : START}\n${json}`);
      this.#hasStarted = true;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#notes.count(LEFT_OUT);
    }
  }

  end(): void {
    this.#output.line(`${this.#hasStarted ? '' : START}\n]}}`);
  }
}

function entryOf(entry: Entry, fields: Fields): object {
  const { data, phase, id } = entry;
  const isOutgoing = phase === 'outgoing';
  const [sent, received] = [asAmount(data.bytes_out), asAmount(fields.bytes_in)];
  const [requestSize, responseSize] = isOutgoing ? [sent, received] : [received, sent];
  const latency = asAmount(data.latency) ?? 0;
  const wait = Math.min(asAmount(data.ttfb) ?? latency, latency);
  const receive = Math.round((latency - wait) * 1000) / 1000;
  const version = asText(fields.http_version);
  const shared = { httpVersion: version ? `HTTP/${version}` : '', cookies: [], headersSize: -1 };
  const uri = asText(fields.uri) ?? asText(fields.path) ?? '/';
  const status = Math.floor(asAmount(data.status) ?? 0);
  const [requestHeaders, responseHeaders] = [fields.request_headers, fields.response_headers].map(
    headersOf,
  ) as [Header[], Header[]];
  const { error } = data;
  const failure = isLoggedError(error) ? `${error.type}: ${error.message}` : undefined;
  const remarks = [
    isOutgoing && 'A call that the app made.',
    data.aborted === true && 'The connection closed before the response was whole.',
    failure,
  ];
  const hasBody = fields.request_body !== undefined || Boolean(requestSize);

  return {
    startedDateTime: new Date(Math.max(startOf(entry), 0)).toISOString(),
    time: wait + receive,
    request: {
      method: asText(fields.method) ?? '',
      url: urlOf(fields, uri),
      ...shared,
      headers: requestHeaders,
      queryString: [...new URLSearchParams(splitUrl(uri ?? '').query)].map(([name, value]) => ({
        name,
        value,
      })),
      // With no text, Chrome shows "undefined", and Firefox fails on a form.
      postData: hasBody
        ? { text: '', ...contentOf(fields.request_body, requestSize, requestHeaders) }
        : undefined,
      bodySize: Math.floor(requestSize ?? -1),
    },
    response: {
      status,
      statusText: STATUS_CODES[status] ?? '',
      ...shared,
      headers: responseHeaders,
      content: {
        size: Math.floor(responseSize ?? 0),
        ...contentOf(fields.response_body, responseSize, responseHeaders),
      },
      redirectURL: headerIn(responseHeaders, 'location') ?? '',
      bodySize: Math.floor(responseSize ?? -1),
      // Chrome would add the -1 of `headersSize` to the body's size.
      _transferSize: Math.floor(responseSize ?? 0),
    },
    cache: {},
    timings: { send: 0, wait, receive },
    comment: remarks.filter(Boolean).join(' ') || undefined,
    _id: id,
  };
}

/** The host and the target come from the client, and need not make a URL as they are. */
function urlOf(fields: Fields, uri: string): string {
  const host = asText(fields.host);
  const scheme = fields.protocol === 'https' ? 'https' : 'http';
  const given = `${scheme}://${host}`;
  const origin = splitHost(host) && URL.canParse(given) ? given : `${scheme}://host.invalid`;
  const target = uri.toWellFormed().replace(NOT_IN_URL, encodeURIComponent);
  if (/^https?:\/\//i.test(target) && URL.canParse(target)) return target;
  return origin + (target.startsWith('/') ? '' : '/') + target;
}

function contentOf(body: unknown, size: number | undefined, headers: readonly Header[]): object {
  const mimeType = headerIn(headers, 'content-type') ?? 'x-unknown';
  const text = textOf(body);
  if (text === undefined)
    return { mimeType, comment: size ? 'The body was not logged.' : undefined };
  if (ONLY_A_MARKER.test(text)) return { mimeType, comment: `The body was not logged: ${text}` };
  const isCut = text.includes(TRUNCATED) || (!isRawJson(body) && endsInMarker(text));
  const isRedacted = [REDACTED, MASKED, '[WITHHELD: ', 'hmac:'].some((mark) => text.includes(mark));
  const remarks = [
    isCut && 'The body was cut short (truncated) in the log.',
    isRedacted && 'Values in the body were redacted.',
  ];
  return { mimeType, text, comment: remarks.filter(Boolean).join(' ') || undefined };
}

/** A marker may stand in place of them all. */
function headersOf(field: unknown): Header[] {
  return typeof field === 'string'
    ? []
    : headerPairs(field).map(([name, value]) => ({ name, value }));
}

function headerIn(headers: readonly Header[], wanted: string): string | undefined {
  return headers.find(({ name }) => name.toLowerCase() === wanted)?.value;
}
