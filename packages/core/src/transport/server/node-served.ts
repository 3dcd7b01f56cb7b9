import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { TLSSocket } from 'node:tls';
import { frameworkStatusOf } from '../../errors/answer/framework-error.ts';
import { DomainError } from '../../errors/domain/domain-error.ts';
import type { Ending } from '../../exchange/exchange.ts';
import type { Headers, PinoDetails } from '../../exchange/facts.ts';
import { guard } from '../../support/guard.ts';
import { isError } from '../../support/is-error.ts';
import type { Framework } from '../serving/framework.ts';
import { type Arrival, Served } from '../serving/served.ts';
import {
  http2StreamOf,
  isBroken,
  isDisconnect,
  socketOf,
  wasUpgraded,
  withoutPort,
} from './connection.ts';
import { bindEvents, bindReads, unbindTimeouts } from './taps/context.ts';
import { type EndingListener, type Sign, watchEnding } from './taps/ending.ts';
import { watchHandshake } from './taps/handshake.ts';
import { hasBody, RequestTap, unpushedBody, wasRead } from './taps/request.ts';
import { ResponseTap } from './taps/response.ts';

/** A request that one of Node's servers is answering. */
export class NodeServed extends Served implements EndingListener {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  /** Read on arrival, as a closed socket has none. */
  readonly remoteIp: string | undefined;
  /** An HTTP/2 stream forgets this when it closes. */
  readonly #isEncrypted: boolean;
  readonly #remotePort: number | undefined;
  #requestTap: RequestTap | undefined;
  #responseTap: ResponseTap | undefined;
  /** The same, unless the answer went past the response, whose headers were then never sent. */
  #sentHeaders: ResponseTap | undefined;

  constructor(arrival: Arrival, req: IncomingMessage, res: ServerResponse, response: unknown) {
    const { method, url = '', httpVersion, headers = {} } = req;
    // Next.js copies the headers of a proxy's response onto the request.
    const sent = arrival.framework.router?.isOutOfReach ? { ...headers } : headers;
    super(arrival, { method, url, httpVersion, headers: sent });
    this.req = req;
    this.res = res;
    this.response = response;
    this.#isEncrypted = (socketOf(req) as Partial<TLSSocket>).encrypted === true;
    this.#remotePort = arrival.settings.response?.layout && socketOf(req).remotePort;
    this.remoteIp = guard(this.exchange.log, findAddress, this.framework, this.request, req);
  }

  override watch(): void {
    const hadContext = this.outer?.context !== undefined;
    super.watch();
    guard(this, watchEnding, this);
    if (this.context && !hadContext) guard(this, this.#bindContext);
    guard(this, this.#tapResponse);
    guard(this, this.#tapRequest);
    if (this.headers.upgrade !== undefined) guard(this, this.#tapHandshake);
  }

  host(): string | undefined {
    const { host, ':authority': authority } = this.headers;
    return this.framework.host?.(this.request) ?? ((host ?? authority) as string | undefined);
  }

  protocol(): string {
    if (this.#isEncrypted && this.headers['x-forwarded-proto'] === undefined) return 'https';
    return this.framework.protocol?.(this.request) ?? (this.#isEncrypted ? 'https' : 'http');
  }

  /** A platform that parses bodies itself, as Google's does, leaves them on Node's request. */
  override parsedBody(): unknown {
    const { rawBody, body } = this.req as { rawBody?: unknown; body?: unknown };
    return (Buffer.isBuffer(rawBody) ? rawBody : undefined) ?? super.parsedBody() ?? body;
  }

  pinoDetails(): PinoDetails {
    const hasErr = isError((this.res as { err?: unknown }).err);
    return { remotePort: this.#remotePort, isParsed: this.framework.name === 'Express', hasErr };
  }

  responseHeader(name: string): string {
    return this.#sentHeaders?.header(name) ?? '';
  }

  responseHeaderNames(): readonly string[] {
    return this.#sentHeaders?.headerNames() ?? [];
  }

  responseHeaders(): Headers {
    return this.#sentHeaders?.headers() ?? {};
  }

  /** Keeps a body that is a stream in the request's context, though it is sent from outside. */
  adopt(body: unknown): void {
    if (this.context && body instanceof Readable) bindReads(body, this);
  }

  ended(sign: Sign): void {
    const { exchange } = this;
    const tap = this.#requestTap;
    if (!exchange.outcome) {
      guard(this, this.#catchUp, sign);
      const ending = guard(this, this.#endingOf, sign) ?? (sign === 'finish' ? 'finished' : 'cut');
      exchange.settle(ending);
      if (tap && ending === 'finished') guard(tap, tap.awaitRest);
    }
    if (!tap?.isWaiting) exchange.close();
  }

  protected isFromLeaving(error: unknown): boolean {
    // Then it was the app that broke the connection, with this error.
    if (error === this.res.errored && error === socketOf(this.req).errored) return false;
    return isBroken(this.req) && (isDisconnect(error) || this.#isCutBody(error));
  }

  /** HTTP/2 ends the body of a cancelled request as if it were whole, and a parser then refuses it. */
  #isCutBody(error: unknown): boolean {
    const { isComplete, isEmpty } = this.exchange.requestBody;
    const hasNoLength = this.headers['content-length'] === undefined;
    const mayBeCut =
      !isComplete || (!isEmpty && hasNoLength && http2StreamOf(this.req) !== undefined);
    return mayBeCut && frameworkStatusOf(error, {}) === 400 && !(error instanceof DomainError);
  }

  #bindContext(): void {
    bindEvents(this.req, this);
    bindEvents(this.res, this);
    if (!http2StreamOf(this.req)) unbindTimeouts(socketOf(this.req));
  }

  #tapResponse(): void {
    this.#responseTap = new ResponseTap(this.req, this.res, this.exchange);
    this.#sentHeaders = this.#responseTap;
  }

  #tapHandshake(): void {
    watchHandshake(this, (status) => {
      this.#sentHeaders = undefined;
      this.exchange.responseHead(status);
    });
  }

  #tapRequest(): void {
    const { req, exchange } = this;
    const body = hasBody(req) ? unpushedBody(req) : '';
    if (body !== undefined) {
      if (body.length > 0) exchange.requestChunk(body);
      exchange.requestEnd();
    } else if (!wasRead(req)) this.#requestTap = new RequestTap(req, exchange);
    else exchange.requestParsed(exchange.rules.capturing.hasBodies ? this.parsedBody() : undefined);
  }

  #catchUp(sign: Sign): void {
    const { errored } = this.res;
    if (sign !== 'skipped' && errored) this.fail(errored);
    // pino-http's way for a handler to name the error that it has answered.
    const { err } = this.res as { err?: unknown };
    if (isError(err)) this.fail(err);
    if (this.#responseTap) this.#responseTap.catchUp();
    else this.exchange.responseHead(this.res.statusCode);
  }

  #endingOf(sign: Sign): Ending {
    // Node also emits `finish` for a last write that failed.
    if (sign === 'finish' && !isBroken(this.req)) return 'finished';
    if (this.#responseTap?.wasSentWhole) return 'finished';
    if (wasUpgraded(this.req, this.res)) return 'upgraded';
    return sign !== 'skipped' && this.#responseTap?.wasHeadSent ? 'cut' : 'unsent';
  }
}

function findAddress(
  framework: Framework<unknown, unknown>,
  request: unknown,
  req: IncomingMessage,
): string | undefined {
  const forwarded = framework.remoteIp?.(request);
  return forwarded ? withoutPort(forwarded) : socketOf(req).remoteAddress;
}
