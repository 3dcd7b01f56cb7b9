import type { HttpOptions, Logger, RouteOptions } from '@logjam/core';
import {
  checkFactoryCall,
  enter,
  type FetchCall,
  FetchLogger,
  type Framework,
} from '@logjam/core/adapter';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { parsedBody, takeReadBody, watchBody } from './body.ts';
import { answerOf, watchErrors } from './errors.ts';
import { routeOf, router, watchRoutes } from './router.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** The request's own logger. */
    log: Logger;
  }
}

export type LogjamOptions = HttpOptions<Context, Response | undefined>;

export interface LogjamMiddleware extends MiddlewareHandler {
  /**
   * Makes a middleware that changes how the routes behind it are logged.
   *
   * @example
   * app.post('/scans', logging.route({ bodies: false }), saveScan);
   */
  route(options: RouteOptions): MiddlewareHandler;
}

const hono: Framework<Context, FetchCall> = {
  name: 'Hono',
  route: routeOf,
  router,
  parsedBody,
  prepare: watchRoutes,
  attach(c, source) {
    c.set('log', source.logger);
    watchErrors(c);
    watchBody(c);
  },
};

/**
 * Logs every exchange, and answers domain errors unless the app has an `onError` of its own.
 *
 * @example
 * app.use(logjam());
 */
export function logjam(options?: LogjamOptions): LogjamMiddleware {
  checkFactoryCall('Hono', 'logjam', options);
  const fetchLogger = new FetchLogger(hono, options);

  const middleware: MiddlewareHandler = async (c, next) => {
    if (Object.keys(c.req.bodyCache).length > 0) await takeReadBody(c);
    const call = { request: c.req.raw, env: c.env, context: executionContextOf(c) };
    const response = await fetchLogger.handle(c, call, (request) => run(c, request, next));
    if (response && response !== c.res) replaceResponse(c, response);
  };

  const route: LogjamMiddleware['route'] = (routeOptions) =>
    fetchLogger.routeHandler<MiddlewareHandler>(routeOptions, (follow) => (c, next) => {
      follow(c);
      return next();
    });
  return Object.assign(fetchLogger.middleware(middleware), { route });
}

async function run(c: Context, request: Request, next: Next): Promise<Response | undefined> {
  c.req.raw = request;
  // `withLogjam` may have started the exchange, and knows no routes.
  enter(c, (served) => {
    const route = served.router === router ? undefined : routeOf(c);
    if (route) served.setRoute(route);
    else served.routed();
  });
  try {
    await next();
  } catch (thrown) {
    // Hono 4 gives only an `Error` to `onError`.
    const answer = answerOf(c, thrown);
    if (!answer) throw thrown;
    c.res = answer;
  }
  // Asking for a response that nobody has made would hide that mistake from Hono.
  return c.finalized ? c.res : undefined;
}

/** Hono would copy the new response again, and put the old one's headers on it. */
function replaceResponse(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}

/** Hono throws if there is none, and that would be too slow for each request on Node. */
function executionContextOf(c: Context): unknown {
  try {
    return c.env?.incoming ? undefined : c.executionCtx;
  } catch {
    return undefined;
  }
}
