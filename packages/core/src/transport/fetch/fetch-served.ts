import { setImmediate } from 'node:timers/promises';
import type { Ending } from '../../exchange/exchange.ts';
import type { Headers } from '../../exchange/facts.ts';
import { guard } from '../../support/guard.ts';
import { read } from '../../support/read.ts';
import { splitUrl } from '../../support/url-parts.ts';
import { type Arrival, GRACE_MS, Served } from '../serving/served.ts';
import { type BodyListener, BodyTap } from './body-tap.ts';
import { insist } from './insist.ts';
import {
  addressOf,
  canCopy,
  type FetchCall,
  isForgottenByBun,
  lengthOf,
  signalOf,
  withLength,
} from './platforms.ts';
import { copyWithBody, redirectBody } from './request.ts';
import { declaredLength, headersOf, tapResponse } from './response.ts';

type WaitUntil = (promise: Promise<unknown>) => void;

/** A request that a fetch handler is answering. */
export class FetchServed extends Served {
  /** What the app gets, which is a copy if its body is watched. */
  req: Request;
  readonly remoteIp: string | undefined;
  /** Those that were sent. */
  sentHeaders: Headers = {};
  readonly #call: FetchCall;
  #tap: BodyTap | undefined;
  #hasLeft = false;
  #readFailure: unknown;
  #graceTimer: NodeJS.Timeout | undefined;
  #onClosed: (() => void) | undefined;

  constructor(arrival: Arrival, call: FetchCall) {
    const { request } = call;
    const { method, url } = request;
    const target = url.slice(splitUrl(url).origin.length);
    super(arrival, { method, url: target, httpVersion: undefined, headers: headersOf(request) });
    this.req = request;
    this.#call = call;
    this.remoteIp = guard(this.exchange.log, addressOf, call);
  }

  override watch(): void {
    super.watch();
    guard(this, this.#outlive);
    guard(this, this.#watchClient);
    guard(this, this.#tapRequest);
    this.mark(this.req);
  }

  host(): string {
    return new URL(this.req.url).host;
  }

  protocol(): string {
    return this.req.url.startsWith('https:') ? 'https' : 'http';
  }

  responseHeader(name: string): string {
    return String(this.sentHeaders[name] ?? '');
  }

  responseHeaderNames(): readonly string[] {
    return Object.keys(this.sentHeaders);
  }

  responseHeaders(): Headers {
    return this.sentHeaders;
  }

  /** Bun forgets a request that it has upgraded, and ignores the response, which from Hono is a 200. */
  hasUpgraded(): boolean {
    if (this.headers.upgrade === undefined || this.remoteIp === undefined) return false;
    return isForgottenByBun(this.#call);
  }

  /** Gives what to return to the platform in place of the handler's result. It never rejects. */
  async respond<Result>(result: Result): Promise<Result> {
    try {
      await guard(this, this.#previewUnread);
      return (await tapResponse(this, result)) as Result;
    } catch (problem) {
      this.report(problem);
      insist(this, this.end, 'finished');
      return result;
    }
  }

  /** For a response that the platform makes itself, as it does of an error. */
  endWith(status: number): void {
    this.exchange.responseHead(status);
    this.end('finished');
  }

  /** The response is over. The exchange waits briefly for a request body that is being previewed. */
  end(ending: Ending, idle?: number): void {
    this.exchange.settle(ending, idle);
    if (!this.#graceTimer) this.#close();
  }

  protected isFromLeaving(error: unknown): boolean {
    const signs = this.#hasLeft ? [signalOf(this.req)?.reason, this.#readFailure] : [];
    return signs.some((sign) => sign && (sign === error || sign === read(error, 'cause')));
  }

  #close(): void {
    this.exchange.close();
    this.#onClosed?.();
  }

  /** A Worker drops a request's timers once it has answered, and with them the lines that wait. */
  #outlive(): void {
    const { context } = this.#call;
    const waitUntil = read(context, 'waitUntil') as WaitUntil | undefined;
    if (typeof waitUntil !== 'function') return;
    const closed = new Promise<void>((resolve) => (this.#onClosed = resolve));
    waitUntil.call(context, closed.then(() => this.logger.flush()).catch(this.report.bind(this)));
  }

  #watchClient(): void {
    const signal = signalOf(this.req);
    const leave = (): void => {
      this.#hasLeft = true;
      this.end(this.exchange.status === undefined ? 'unsent' : 'cut');
    };
    if (signal?.aborted) queueMicrotask(() => insist(this, leave));
    else signal?.addEventListener('abort', () => insist(this, leave), { once: true });
  }

  #tapRequest(): void {
    const { req, exchange, method } = this;
    const length = declaredLength(this.headers);
    const isBodiless = method === 'GET' || method === 'HEAD' || length === 0;
    if (isBodiless) exchange.requestEnd();
    else if (req.bodyUsed) exchange.requestParsed(this.parsedBody());
    else if (!canCopy(req)) redirectBody(req, (body) => this.#open(body));
    else if (!req.body) exchange.requestEnd();
    else if (!req.body.locked) this.req = copyWithBody(req, this.#open(req.body));
  }

  #open(body: ReadableStream | null): ReadableStream | null {
    const { exchange } = this;
    const length = declaredLength(this.headers);
    const listener: BodyListener = {
      chunk(chunk) {
        exchange.requestChunk(chunk);
        if (exchange.requestBody.size === length) exchange.requestEnd();
      },
      end: () => exchange.requestEnd(),
      cut() {},
      // The app hears of it, and decides whether the request has failed.
      fail: (error) => (this.#readFailure = error),
    };
    if (!body) return null;
    this.#tap = new BodyTap(body, listener, this);
    return withLength(this.#tap.stream(), lengthOf(body));
  }

  /**
   * A small body that the app has answered without reading is logged too, as it is on Node. Bun and
   * Workers drop it once they have the response, so that waits one turn for what has already come.
   */
  #previewUnread(): Promise<void> | undefined {
    const { requestBody, rules } = this.exchange;
    const { hasBodies, limit } = rules.capturing;
    const isLarge = declaredLength(this.headers) > limit || this.headers.expect !== undefined;
    if (requestBody.isComplete || !hasBodies || isLarge || this.req.bodyUsed) return;
    // The app has asked for the stream, and may be sending it back.
    if (this.#tap && this.req === this.#call.request) return;
    const tap = this.req.body && this.#tap;
    // Without a length, only the platform's own stream is known to be no live one of the app's.
    if (!tap || (!tap.isBytes && this.headers['content-length'] === undefined)) return;
    const stop = (): void => {
      clearTimeout(this.#graceTimer);
      this.#graceTimer = undefined;
      if (this.exchange.outcome) this.#close();
    };
    this.#graceTimer = setTimeout(() => insist(this, stop), GRACE_MS);
    const previewed = tap.preview(limit).finally(() => insist(this, stop));
    return Promise.race([previewed, setImmediate()]);
  }
}
