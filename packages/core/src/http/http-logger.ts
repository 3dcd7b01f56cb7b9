import { failure } from '../logger/report.ts';
import { openRequestLog } from '../logger/request-log.ts';
import { traceOf } from '../logger/trace.ts';
import { bindEvents, shareContextWithProblems } from './context.ts';
import { Exchange } from './exchange.ts';
import type { Arrival, Framework } from './framework.ts';
import { LoggedRequest } from './logged-request.ts';
import type { HttpOptions, RouteOptions } from './options.ts';
import { newId } from './request-id.ts';
import { compileRoute, type Route } from './route.ts';
import { compileSettings, type Settings } from './settings.ts';

/** One mounted middleware: its options, compiled, and the way in for each request. */
export class HttpLogger<Request, Response> {
  readonly #settings: Settings;
  readonly #framework: Framework<unknown>;
  #hasRoutes = false;

  /** Throws if an option is wrong. */
  constructor(framework: Framework<Request>, options: HttpOptions<Request, Response> = {}) {
    this.#framework = framework;
    this.#settings = compileSettings(options as HttpOptions<unknown, unknown>);
    shareContextWithProblems();
  }

  /** Checks the options of a route that a request reaches only after this middleware. */
  laterRoute(options: RouteOptions): Route {
    const route = compileRoute(options);
    this.#hasRoutes = true;
    return route;
  }

  /** Starts to log an exchange. Pass its `route` if the framework has found it already. */
  start(arrival: Arrival<Request, Response>, route?: Route): LoggedRequest {
    const settings = this.#settings;
    const { req, res } = arrival;
    const known = LoggedRequest.of(req);
    if (known?.join(settings)) return known;

    const bound: Record<string, string> = { id: '', ...traceOf(req.headers.traceparent) };
    const log = openRequestLog(settings.logger, bound, settings.redact);
    try {
      bound.id = known?.id ?? settings.ids.idOf(req, arrival.request, log.secrets);
    } catch (problem) {
      bound.id = newId();
      log.report(failure('id.generate failed', problem));
    }

    const exchange = new Exchange(arrival, this.#framework, settings, log, this.#hasRoutes);
    known?.add(exchange);
    const logged = known ?? new LoggedRequest(exchange);
    if (settings.hasContext) {
      bindEvents(req, log);
      bindEvents(res, log);
    }
    exchange.begin(route);
    return logged;
  }
}
