import { ask } from '../../exchange/ask.ts';
import { CallExchange } from '../../exchange/call-exchange.ts';
import { isChunk } from '../../exchange/capture.ts';
import type { Ending } from '../../exchange/exchange.ts';
import type { Caller, Headers, Heads } from '../../exchange/facts.ts';
import {
  type CallSettings,
  nameOf,
  type OutgoingRequest,
  type OutgoingResponse,
  type Target,
} from '../../exchange/outgoing.ts';
import { isEventStream } from '../../exchange/records/level.ts';
import { isDelivery } from '../../logger/context/delivery.ts';
import { reportTo } from '../../logger/context/request-log.ts';
import type { Scope } from '../../logger/source.ts';
import { guard, type Reporter } from '../../support/guard.ts';
import { read } from '../../support/read.ts';
import { type Reading, stopWatching, watchUnread } from './unread.ts';

/** What a client library knows of a call that it is about to send. */
export interface Sending {
  readonly method: string;
  readonly target: Target;
  /** They may change until the first byte is sent. */
  headers(): Headers;
  /** Does nothing if the app has set that header, or if it is too late. */
  offerHeader(name: string, value: string): void;
  /** Whether the client has stopped taking the answer in, as the app does not read it. */
  isBlocked(): boolean;
}

const WHOLE_URL = /^(https?):\/\/(?:[^/?#@]*@)?([^/?#]*)(.*)$/is;
const OTEL_EXPORTER = /\bOTel-OTLP-Exporter/;
const NO_HEADERS: Headers = Object.freeze({});

/** `path` is a whole URL if the call goes through a proxy. */
export function targetOf(protocol: string, host: string, path: string): Target {
  const whole = path.startsWith('/') ? null : WHOLE_URL.exec(path);
  if (!whole) return { protocol, host, url: path };
  const [, scheme = '', authority = '', rest] = whole;
  return { protocol: scheme.toLowerCase(), host: authority, url: rest || '/' };
}

export function reporterOf({ exchange }: CallSettings): Reporter {
  return { report: (problem) => reportTo(exchange.logger, problem) };
}

/** A call that the app makes. A client library's taps tell it what happens, and it tells an exchange. */
export class Call implements Heads, Reading {
  readonly method: string;
  readonly url: string;
  readonly remoteIp = undefined;
  httpVersion: string | undefined;
  lastProgress = 0;
  readonly #sending: Sending;
  readonly #exchange: CallExchange;
  #status: number | undefined;
  #responseHeaders = NO_HEADERS;
  /** The bytes that `Content-Length` announces, or NaN. */
  #length = Number.NaN;
  #carriesOwnRecord = false;

  /**
   * Passes the request's id on if that is asked for, and gives the call unless it is not to be
   * logged. It must run inside `scope`, which is where the app made the call.
   */
  static start(settings: CallSettings, sending: Sending, scope?: Scope): Call | undefined {
    if (isDelivery(scope)) return undefined;
    const { target } = sending;
    const caller = scope?.owner as Caller | undefined;
    const id = scope?.bound?.id;
    if (caller && id && settings.propagatesTo?.(target))
      sending.offerHeader(caller.settings.ids.header, id);

    const { skips } = settings;
    const isSkipped =
      skips && ask(reporterOf(settings), 'skip', skips, target, () => requestOf(sending));
    return isSkipped ? undefined : new Call(settings, sending, scope);
  }

  constructor(settings: CallSettings, sending: Sending, scope: Scope | undefined) {
    this.method = sending.method;
    this.url = sending.target.url;
    this.#sending = sending;
    this.#exchange = new CallExchange(settings.exchange, this, scope);
  }

  get headers(): Headers {
    return this.#sending.headers();
  }

  get request(): OutgoingRequest {
    return requestOf(this.#sending);
  }

  get response(): OutgoingResponse {
    return { status: this.#status, headers: this.#responseHeaders };
  }

  get isBlocked(): boolean {
    return this.#sending.isBlocked();
  }

  get isAwaited(): boolean {
    const { caller } = this.#exchange;
    return caller !== undefined && caller.outcome === undefined;
  }

  host(): string {
    return this.#sending.target.host;
  }

  protocol(): string {
    return this.#sending.target.protocol;
  }

  route(): undefined {}

  parsedBody(): undefined {}

  responseHeader(name: string): string {
    return String(this.#responseHeaders[name] ?? '');
  }

  responseHeaderNames(): readonly string[] {
    return Object.keys(this.#responseHeaders);
  }

  responseHeaders(): Headers {
    return this.#responseHeaders;
  }

  sent(chunk: unknown, encoding?: BufferEncoding): void {
    const exchange = this.#exchange;
    if (!isChunk(chunk) || exchange.outcome) return;
    if (!exchange.caller) this.#carriesOwnRecord ||= holdsRecordOf(this.host(), chunk);
    exchange.requestChunk(chunk, encoding);
  }

  sentAll(): void {
    this.#exchange.requestEnd();
  }

  /** Stands for `sent` and `sentAll`, in a call that was first seen when its body had left. */
  sentUnseen(): void {
    this.#exchange.requestParsed(undefined);
  }

  /** Takes back what was `sent` to a connection that never opened. */
  sentNothing(): void {
    this.#exchange.requestBody.size = 0;
  }

  answered(status: number, headers: Headers): void {
    this.#status = status;
    this.#responseHeaders = headers;
    this.#length = Number(headers['content-length'] ?? Number.NaN);
    this.lastProgress = performance.now();
    this.#exchange.responseHead(status);
  }

  received(chunk: unknown): void {
    const exchange = this.#exchange;
    if (!isChunk(chunk) || exchange.outcome) return;
    this.lastProgress = performance.now();
    exchange.responseChunk(chunk);
    // A client that holds the last chunk for the app tells of the end only when that is read.
    if (exchange.responseBody.size === this.#length) this.finished();
  }

  /** The client has asked for no more until the app reads. */
  paused(): void {
    if (!this.#exchange.outcome) watchUnread(this);
  }

  finished(): void {
    this.#exchange.responseEnd();
    this.#end('finished');
  }

  /** With no error, the connection closed early and nobody said why. */
  failed(error?: unknown): void {
    const exchange = this.#exchange;
    if (exchange.outcome) return;
    const isClosing = read(error, 'name') === 'AbortError' && isEventStream(this);
    if (error !== undefined && !isClosing) guard(exchange, exchange.fail, error);
    this.#end(this.#status === undefined ? 'unsent' : 'cut');
  }

  giveUp(): void {
    this.#end('unread', performance.now() - this.lastProgress);
  }

  report(problem: unknown): void {
    this.#exchange.report(problem);
  }

  #end(ending: Ending, idle?: number): void {
    const exchange = this.#exchange;
    if (exchange.outcome) return;
    stopWatching(this);
    exchange.settle(ending, idle);
    if (!guard(this, this.#isShippingLogs)) exchange.close();
  }

  /** For a shipper that runs on a timer of its own, so that its calls follow from no record. */
  #isShippingLogs(): boolean {
    return this.#carriesOwnRecord || OTEL_EXPORTER.test(String(this.headers['user-agent']));
  }
}

function requestOf(sending: Sending): OutgoingRequest {
  const { protocol, host, url } = sending.target;
  const path = url.startsWith('/') ? url : '';
  return {
    method: sending.method,
    url: `${protocol}://${host}${path}`,
    host,
    headers: sending.headers(),
  };
}

/** Whether a chunk that goes to `host` has the record of an earlier call to it, in any format. */
function holdsRecordOf(host: string, chunk: string | Uint8Array): boolean {
  const text =
    typeof chunk === 'string'
      ? chunk
      : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  return text.includes('OUTGOING') && text.includes(nameOf(host));
}
