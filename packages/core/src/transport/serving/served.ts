import type { Answer } from '../../errors/answer/policy.ts';
import type { Headers, Heads } from '../../exchange/facts.ts';
import type { RoutesAhead } from '../../exchange/routes/later-routes.ts';
import { NO_BODIES, type Route, routeFor } from '../../exchange/routes/route.ts';
import type { Router } from '../../exchange/routes/router.ts';
import { ServedExchange } from '../../exchange/served-exchange.ts';
import type { Settings } from '../../exchange/settings.ts';
import type { RequestLog } from '../../logger/context/request-log.ts';
import { scopes, scopesOfErrors } from '../../logger/source.ts';
import type { Logger } from '../../logger/types.ts';
import { guard } from '../../support/guard.ts';
import { isObject, read } from '../../support/read.ts';
import { sharedName } from '../../support/shared.ts';
import type { Framework } from './framework.ts';

/** A registered symbol, so that every loaded copy of core finds a request's exchanges. */
const SERVED = Symbol.for(sharedName('served'));

type Marked = { [SERVED]?: Served | undefined };

/** How long an exchange stays open for the rest of a body that the app answered without reading. */
export const GRACE_MS = 100;

/** The request as the innermost middleware that has seen it knows it. */
export function servedOf(req: unknown): Served | undefined {
  return (req as Marked | undefined)?.[SERVED];
}

/** The same for the request in whose context the caller runs. */
export function currentServed(): Served | undefined {
  return servedOf(read(scopes.getStore()?.owner?.heads, 'req'));
}

/** The way in for an adapter's hooks: if `req` is being logged, it runs `step` under the guard. */
export function enter<Result>(req: unknown, step: (served: Served) => Result): Result | undefined {
  const served = (req as Marked | undefined)?.[SERVED];
  return served && guard(served, step, served);
}

/** A request as a middleware meets it. */
export interface Arrival {
  readonly framework: Framework<unknown, unknown>;
  readonly request: unknown;
  readonly settings: Settings;
  readonly later: RoutesAhead | undefined;
  /** The middleware with another logger that it has passed. */
  readonly outer: Served | undefined;
  /** An id that it already has. */
  readonly id: string | undefined;
}

/** Read on arrival, as middleware rewrites these. */
type RequestHead = Pick<Heads, 'method' | 'url' | 'httpVersion' | 'headers'>;

/**
 * A request that a server is answering. A subclass taps one platform's objects, and tells the exchange
 * what happens. Where middlewares with different loggers are mounted, each has one.
 */
export abstract class Served implements Heads {
  /** The platform's request, by which hooks find this. */
  abstract readonly req: object;
  abstract readonly remoteIp: string | undefined;
  readonly request: unknown;
  response: unknown;
  readonly framework: Framework<unknown, unknown>;
  readonly router: Router | undefined;
  readonly method: string | undefined;
  readonly url: string;
  readonly httpVersion: string | undefined;
  readonly headers: Headers;
  readonly exchange: ServedExchange;
  readonly outer: Served | undefined;
  /** The log of the innermost middleware that has `context` on. */
  context: RequestLog | undefined;
  /** `logServers` has started it, and gives it up to any middleware. */
  isProvisional = false;
  /** The middlewares that joined this exchange, innermost first. Their error options apply too. */
  #guests: readonly Settings[] | undefined;

  constructor({ framework, request, settings, later, outer, id }: Arrival, head: RequestHead) {
    this.framework = framework;
    this.request = request;
    this.router = framework.router;
    this.method = head.method;
    this.url = framework.url?.(request) ?? head.url;
    this.httpVersion = head.httpVersion;
    this.headers = head.headers;
    this.outer = outer;
    this.exchange = new ServedExchange(settings, this, later, outer?.exchange.id, id);
  }

  abstract host(): string | undefined;
  abstract protocol(): string;
  abstract responseHeader(name: string): string;
  abstract responseHeaderNames(): readonly string[];
  abstract responseHeaders(): Headers;

  /** The request's own logger, for `req.log` and `ctx.log`. */
  get logger(): Logger {
    return this.exchange.log.logger;
  }

  /** Puts the taps in, each on its own, so that one that fails leaves the others working. */
  watch(): void {
    this.mark(this.req);
    guard(this, this.#followOwnRoute);
    this.context = this.outer?.context;
    if (!this.exchange.settings.hasContext) return;
    for (let each: Served | undefined = this; each; each = each.outer)
      each.context = this.exchange.log;
  }

  /** Lets hooks find this by an object that stands for the request. */
  mark(request: unknown): void {
    try {
      (request as Marked)[SERVED] = this;
    } catch {
      // A sealed request is still logged, though no hook can find it.
    }
  }

  /** Leaves the request to a middleware. The result is its id, unless the client chose that. */
  giveUp(): string | undefined {
    const { id, settings } = this.exchange;
    this.exchange.discard();
    this.context = undefined;
    (this.req as Marked)[SERVED] = undefined;
    return id === this.headers[settings.ids.header] ? undefined : id;
  }

  parsedBody(): unknown {
    return this.framework.parsedBody?.(this.request);
  }

  route(): string | undefined {
    return this.exchange.namedRoute ?? this.framework.route?.(this.request);
  }

  isPage(mime: string): boolean {
    return this.framework.isPage?.(this.request, mime) === true;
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

  setRoute(pattern: string): void {
    this.outer?.setRoute(pattern);
    this.exchange.setRoute(pattern);
  }

  setOperation(name: string): void {
    this.outer?.setOperation(name);
    this.exchange.setOperation(name);
  }

  follow(route: Route): void {
    this.outer?.follow(route);
    this.exchange.follow(route);
  }

  /** Notes a thrown value for the log. */
  fail(error: unknown): void {
    this.outer?.fail(error);
    if (isObject(error)) scopesOfErrors.set(error, this.exchange.log);
    if (!this.isFromLeaving(error)) this.exchange.fail(error);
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

  report(problem: unknown): void {
    this.outer?.exchange.report(problem);
    this.exchange.report(problem);
  }

  /** Whether an error only says that the client has left. */
  protected abstract isFromLeaving(error: unknown): boolean;

  #followOwnRoute(): void {
    const options = this.framework.routeOptions?.(this.request);
    try {
      if (options !== undefined) this.exchange.follow(routeFor(options));
    } catch (problem) {
      // The options are wrong, and start-up never saw them. What they were meant to hide is unknown.
      this.exchange.follow(NO_BODIES);
      this.exchange.log.report(problem);
    }
  }
}
