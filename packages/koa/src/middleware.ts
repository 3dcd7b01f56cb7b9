import type { HttpOptions, Logger, RouteOptions } from '@logjam/core';
import {
  checkFactoryCall,
  enter,
  HttpLogger,
  type NodeFramework,
  type NodeServed,
} from '@logjam/core/adapter';
import type { Context, Middleware, Response } from 'koa';
import { NothingThrown, takeOverErrors } from './errors.ts';
import { provideLog } from './request-logger.ts';
import { routeOf, router, watchRouters } from './router.ts';

declare module 'koa' {
  interface ExtendableContext {
    /** The request's own logger. */
    log: Logger;
  }
}

export type LogjamOptions = HttpOptions<Context, Response>;

export interface LogjamMiddleware extends Middleware {
  /**
   * Makes a middleware that changes how the routes behind it are logged.
   *
   * @example
   * router.post('/scans', logging.route({ bodies: false }), saveScan);
   */
  route(options: RouteOptions): Middleware;
}

const koa: NodeFramework<Context, Response> = {
  name: 'Koa',
  req: (ctx) => ctx.req,
  res: (ctx) => ctx.res,
  url: (ctx) => ctx.originalUrl,
  remoteIp: (ctx) => (ctx.app.proxy && ctx.request.ips[0]) || undefined,
  host: (ctx) => (ctx.app.proxy && ctx.request.host) || undefined,
  protocol: (ctx) => ctx.request.protocol,
  route: routeOf,
  router,
  parsedBody(ctx) {
    const { rawBody, body } = ctx.request as { rawBody?: unknown; body?: unknown };
    return rawBody ?? body;
  },
  prepare: watchRouters,
  attach(ctx, source) {
    provideLog(ctx, source);
    takeOverErrors(ctx);
  },
};

/**
 * Logs every exchange, and answers domain errors that no middleware of the app catches.
 *
 * An `onerror` of the app wins too. Where Koa would leave the client waiting, logjam does not: a
 * thrown `null` gives a 500, and a throw in mid-response closes the connection.
 *
 * @example
 * app.use(logjam());
 */
export function logjam(options?: LogjamOptions): LogjamMiddleware {
  checkFactoryCall('Koa', 'logjam', options);
  const httpLogger = new HttpLogger(koa, options);

  const middleware: Middleware = (ctx, next) =>
    httpLogger.serve(ctx, ctx.response, next).then(
      (result: unknown) => {
        enter(ctx.req, (served) => (served as NodeServed).adopt(ctx.response.body));
        return result;
      },
      (error: unknown) => {
        enter(ctx.req, (served) => served.fail(error));
        // Thrown on, so that an outer try/catch of the app's still wins.
        throw error ?? new NothingThrown(`non-error thrown: ${error}`);
      },
    );

  const route: LogjamMiddleware['route'] = (routeOptions) =>
    httpLogger.routeHandler<Middleware>(routeOptions, (follow) => (ctx, next) => {
      follow(ctx.req);
      return next();
    });
  return Object.assign(httpLogger.middleware(middleware), { route });
}
