import type { HttpOptions, Logger, RouteOptions } from '@logjam/core';
import { checkFactoryCall, checkFramework, type Framework, HttpLogger } from '@logjam/core/adapter';
import type { Request, RequestHandler, Response } from 'express';
import { appendErrorHandler } from './errors.ts';
import { makeRoomForProperties } from './properties.ts';
import { handlersOf, routeOf, trackMounts } from './route.ts';

declare global {
  namespace Express {
    interface Request {
      /** The request's own logger. */
      log: Logger;
    }
  }
}

export type LogjamOptions = HttpOptions<Request, Response>;

export interface LogjamMiddleware extends RequestHandler {
  /**
   * Makes a middleware that changes how the routes behind it are logged.
   *
   * @example
   * app.post('/scans', logging.route({ bodies: false }), saveScan);
   */
  route(
    options: RouteOptions,
  ): <Req extends object>(req: Req, res: unknown, next: () => void) => void;
}

const express: Framework<Request> = {
  remoteIp: (req) => req.ip,
  protocol: (req) => req.protocol,
  route: routeOf,
  handlers: handlersOf,
  parsedBody: (req) => req.body,
  // Not `req.host`, which in Express 4 is deprecated and drops the port.
  host(req) {
    const forwarded = req.headers['x-forwarded-host'] as string | undefined;
    const isTrusted = forwarded && req.app.get('trust proxy fn')(req.socket.remoteAddress, 0);
    return isTrusted ? forwarded.split(',')[0]?.trim() : req.headers.host;
  },
};

/**
 * Logs every exchange, and answers domain errors that no handler of the app does.
 *
 * @example
 * app.use(logjam());
 */
export function logjam(options?: LogjamOptions): LogjamMiddleware {
  checkFactoryCall('Express', 'logjam', options);
  const httpLogger = new HttpLogger(express, options);
  let isFirstRequest = true;

  const middleware: RequestHandler = (req, res, next) => {
    if (isFirstRequest) {
      checkFramework('Express', req);
      isFirstRequest = false;
    }
    makeRoomForProperties(req, 'httpVersion');
    makeRoomForProperties(res, 'sendDate');
    trackMounts(req);
    const logged = httpLogger.start({
      req,
      res,
      request: req,
      response: res,
      url: req.originalUrl,
    });
    req.log = logged.logger;
    appendErrorHandler(req);
    logged.run<[], void>(next);
  };

  const route: LogjamMiddleware['route'] = (routeOptions) =>
    httpLogger.routeHandler(routeOptions, (follow) => (req, _res, next) => {
      follow(req as Request);
      next();
    });
  return Object.assign(middleware, { route });
}
