import type { HttpOptions, Logger, RouteOptions } from '@logjam/core';
import { checkFactoryCall, checkFramework, type Framework, HttpLogger } from '@logjam/core/adapter';
import type { Context, Middleware, Response } from 'koa';
import { NothingThrown, takeOverErrors } from './errors.ts';
import { provideLog } from './request-logger.ts';
import { handlersOf, routeOf } from './route.ts';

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

const koa: Framework<Context> = {
  remoteIp: (ctx) => (ctx.app.proxy && ctx.request.ips[0]) || ctx.req.socket.remoteAddress,
  host: (ctx) => (!ctx.app.proxy && ctx.req.headers.host) || ctx.request.host,
  protocol: (ctx) => ctx.request.protocol,
  route: routeOf,
  handlers: handlersOf,
  parsedBody(ctx) {
    const { rawBody, body } = ctx.request as { rawBody?: unknown; body?: unknown };
    return rawBody ?? body;
  },
};

/**
 * Logs every exchange, and answers domain errors that no middleware of the app catches.
 *
 * @example
 * app.use(logjam());
 */
export function logjam(options?: LogjamOptions): LogjamMiddleware {
  checkFactoryCall('Koa', 'logjam', options);
  const httpLogger = new HttpLogger(koa, options);
  let isFirstRequest = true;

  const middleware: Middleware = (ctx, next) => {
    if (isFirstRequest) {
      checkFramework('Koa', ctx);
      isFirstRequest = false;
    }
    const { req, res, response, originalUrl: url } = ctx;
    const logged = httpLogger.start({ req, res, request: ctx, response, url });
    provideLog(ctx, logged);
    takeOverErrors(ctx);
    return logged.run(next).then(
      (result: unknown) => {
        logged.adopt(response.body);
        return result;
      },
      (error: unknown) => {
        // Thrown on, so that an outer try/catch of the app's still wins.
        logged.fail(error);
        throw error ?? new NothingThrown(`non-error thrown: ${error}`);
      },
    );
  };

  const route: LogjamMiddleware['route'] = (routeOptions) =>
    httpLogger.routeHandler<Middleware>(routeOptions, (follow) => (ctx, next) => {
      follow(ctx.req);
      return next();
    });
  return Object.assign(middleware, { route });
}
