import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { TLSSocket } from 'node:tls';
import { frameworkStatusOf } from '../../errors/answer/framework-error.ts';
import type { Answer } from '../../errors/answer/policy.ts';
import { DomainError } from '../../errors/domain/domain-error.ts';
import type { Ending } from '../../exchange/exchange.ts';
import type { Headers, Heads } from '../../exchange/facts.ts';
import type { LaterRoutes } from '../../exchange/routes/later-routes.ts';
import { NO_BODIES, type Route, routeFor } from '../../exchange/routes/route.ts';
import type { Router } from '../../exchange/routes/router.ts';
import { ServedExchange } from '../../exchange/served-exchange.ts';
import type { Settings } from '../../exchange/settings.ts';
import type { RequestLog } from '../../logger/context/request-log.ts';
import type { Logger } from '../../logger/types.ts';
import { guard } from '../../support/guard.ts';
import { isError } from '../../support/is-error.ts';
import { sharedName } from '../../support/shared.ts';
import {
  http2StreamOf,
  isBroken,
  isDisconnect,
  socketOf,
  wasUpgraded,
  withoutPort,
} from './connection.ts';
import type { Framework } from './framework.ts';
import { bindEvents, bindReads, unbindTimeouts } from './taps/context.ts';
import { type EndingListener, type Sign, watchEnding } from './taps/ending.ts';
import { watchHandshake } from './taps/handshake.ts';
import { hasBody, RequestTap, unpushedBody, wasRead } from './taps/request.ts';
import { ResponseTap } from './taps/response.ts';

/** A registered symbol, so that every loaded copy of core finds a request's exchanges. */
const SERVED = Symbol.for(sharedName('served'));

type Marked = { [SERVED]?: Served };

/** The request as the innermost middleware that has seen it knows it. */
export function servedOf(req: unknown): Served | undefined {
  return (req as Marked | undefined)?.[SERVED];
}

/** The way in for an adapter's hooks: if `req` is being logged, it runs `step` under the guard. */
export function enter<Result>(req: unknown, step: (served: Served) => Result): Result | undefined {
  const served = (req as Marked | undefined)?.[SERVED];
  return served && guard(served, step, served);
}

/**
 * A request that a server is answering: it taps Node's objects, and tells an exchange what happens.
 * Where middlewares with different loggers are mounted, each has one, and knows the one outside it.
 */
export class Served implements Heads, EndingListener {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly request: unknown;
  readonly response: unknown;
  readonly router: Router | undefined;
  /** Read on arrival: middleware rewrites these, and a closed socket has no address. */
  readonly method: string | undefined;
  readonly url: string;
  readonly remoteIp: string | undefined;
  readonly httpVersion: string | undefined;
  readonly headers: Headers;
  readonly exchange: ServedExchange;
  readonly outer: Served | undefined;
  /** The log of the innermost middleware that has `context` on. */
  context: RequestLog | undefined;
  readonly #framework: Framework<unknown, unknown>;
  /** An HTTP/2 stream forgets this when it closes. */
  readonly #isEncrypted: boolean;
  /** The middlewares that joined this exchange, innermost first. Their error options apply too. */
  #guests: readonly Settings[] | undefined;
  #requestTap: RequestTap | undefined;
  #responseTap: ResponseTap | undefined;
  /** The same, unless the answer went past the response, whose headers were then never sent. */
  #sentHeaders: ResponseTap | undefined;

  constructor(
    framework: Framework<unknown, unknown>,
    request: unknown,
    response: unknown,
    settings: Settings,
    later: LaterRoutes | undefined,
  ) {
    const req = framework.req(request);
    this.#framework = framework;
    this.req = req;
    this.res = framework.res(request, response);
    this.request = request;
    this.response = response;
    this.router = framework.router;
    this.method = req.method;
    this.url = framework.url?.(request) ?? req.url ?? '';
    this.httpVersion = req.httpVersion;
    this.headers = req.headers ?? {};
    this.#isEncrypted = (socketOf(req) as Partial<TLSSocket>).encrypted === true;
    this.outer = servedOf(req);
    this.exchange = new ServedExchange(settings, this, later, this.outer?.exchange.id);
    this.remoteIp = guard(this.exchange.log, findAddress, framework, request, req);
  }

  /** The request's own logger, for `req.log` and `ctx.log`. */
  get logger(): Logger {
    return this.exchange.log.logger;
  }

  /** Puts the taps in, each on its own, so that one that fails leaves the others working. */
  watch(): void {
    try {
      (this.req as Marked)[SERVED] = this;
    } catch {
      // A sealed request is still logged, though no hook can find it.
    }
    guard(this, this.#followOwnRoute);
    guard(this, watchEnding, this);
    guard(this, this.#bindContext);
    guard(this, this.#tapResponse);
    guard(this, this.#tapRequest);
    if (this.headers.upgrade !== undefined) guard(this, this.#tapHandshake);
  }

  host(): string | undefined {
    const { host, ':authority': authority } = this.headers;
    return this.#framework.host?.(this.request) ?? ((host ?? authority) as string | undefined);
  }

  protocol(): string {
    if (this.#isEncrypted && this.headers['x-forwarded-proto'] === undefined) return 'https';
    return this.#framework.protocol?.(this.request) ?? (this.#isEncrypted ? 'https' : 'http');
  }

  /** A platform that parses bodies itself, as Google's does, leaves them on Node's request. */
  parsedBody(): unknown {
    const { rawBody, body } = this.req as { rawBody?: unknown; body?: unknown };
    return (
      (Buffer.isBuffer(rawBody) ? rawBody : undefined) ??
      this.#framework.parsedBody?.(this.request) ??
      body
    );
  }

  route(): string | undefined {
    return this.exchange.namedRoute ?? this.#framework.route?.(this.request);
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

  /** Joins the exchange that writes to the same logger, and says whether there was one. */
  join(settings: Settings): boolean {
    const own = this.exchange.settings;
    if (own.logger !== settings.logger) return this.outer?.join(settings) ?? false;
    if (own === settings) return true;
    this.exchange.follow(settings.asRoute);
    this.#guests = [settings, ...(this.#guests ?? [])];
    return true;
  }

  /** For an adapter to call when the request reaches a route, before that route's handlers run. */
  routed(): void {
    this.outer?.routed();
    this.exchange.routed();
  }

  follow(route: Route): void {
    this.outer?.follow(route);
    this.exchange.follow(route);
  }

  /** Notes a thrown value for the log. */
  fail(error: unknown): void {
    this.outer?.fail(error);
    const isFromLeaving = isBroken(this.req) && (isDisconnect(error) || this.#isCutBody(error));
    if (!isFromLeaving) this.exchange.fail(error);
  }

  /**
   * How to answer a thrown value, or `undefined` to leave it to the framework. `headers` are those
   * that the response had at the throw, in a framework that does not keep them on Node's.
   */
  answer(
    error: unknown,
    headers = this.responseHeaders(),
    { secrets } = this.exchange.rules,
  ): Answer | undefined {
    const { id, log, settings } = this.exchange;
    const context = { id, secrets, headers, request: this.request, report: log.report.bind(log) };
    for (const { errors } of [...(this.#guests ?? []), settings]) {
      const answer = errors.answer(error, context);
      if (answer) return answer;
    }
    return this.outer?.answer(error, headers, this.exchange.rules);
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

  report(problem: unknown): void {
    this.outer?.exchange.report(problem);
    this.exchange.report(problem);
  }

  /** HTTP/2 ends the body of a cancelled request as if it were whole, and a parser then refuses it. */
  #isCutBody(error: unknown): boolean {
    const { isComplete, isEmpty } = this.exchange.requestBody;
    const hasNoLength = this.headers['content-length'] === undefined;
    const mayBeCut =
      !isComplete || (!isEmpty && hasNoLength && http2StreamOf(this.req) !== undefined);
    return mayBeCut && frameworkStatusOf(error, {}) === 400 && !(error instanceof DomainError);
  }

  #followOwnRoute(): void {
    const options = this.#framework.routeOptions?.(this.request);
    try {
      if (options !== undefined) this.exchange.follow(routeFor(options));
    } catch (problem) {
      // The options are wrong, and start-up never saw them. What they were meant to hide is unknown.
      this.exchange.follow(NO_BODIES);
      this.exchange.log.report(problem);
    }
  }

  #bindContext(): void {
    const { outer, exchange } = this;
    this.context = outer?.context;
    if (!exchange.settings.hasContext) return;
    if (!this.context) {
      bindEvents(this.req, this);
      bindEvents(this.res, this);
      if (!http2StreamOf(this.req)) unbindTimeouts(socketOf(this.req));
    }
    for (let each: Served | undefined = this; each; each = each.outer) each.context = exchange.log;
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
