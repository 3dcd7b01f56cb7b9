import type { HttpOptions, Logger, RouteOptions } from '@logjam/core';
import { checkFactoryCall, guard, HttpLogger, type NodeFramework } from '@logjam/core/adapter';
import type { Request, RequestHandler, Response } from 'express';
import { appendErrorHandler } from './errors.ts';
import { rootsOf } from './layers.ts';
import { routeOf } from './pattern.ts';
import { router } from './router.ts';
import { survey } from './survey.ts';
import { trackLayers, watchArrivals } from './trail.ts';

declare global {
  namespace Express {
    interface Request {
      /** The request's own logger. */
      log: Logger;
    }
    interface Response {
      /** The request's own logger, where pino-http has it too. */
      log: Logger;
    }
  }
}

export type LogjamOptions = HttpOptions<Request, Response>;

export interface LogjamMiddleware extends RequestHandler {
  /**
   * Makes a middleware that changes how the routes behind it are logged.
   *
   * REQUEST waits for the response to begin if these options could change it. After one second it
   * is written with the secrets of every route hidden, and its body goes in RESPONSE. A `skip` that
   * is reached only after that has no effect.
   *
   * @example
   * app.post('/scans', logging.route({ bodies: false }), saveScan);
   */
  route(
    options: RouteOptions,
  ): <Req extends object>(req: Req, res: unknown, next: () => void) => void;
}

/** From Node 24 on, objects whose prototype was swapped share their class, and hash tables only cost. */
const COPIES_HIDDEN_CLASSES = Number.parseInt(process.versions.v8, 10) < 13;

const express: NodeFramework<Request, Response> = {
  name: 'Express',
  req: (req) => req,
  res: (_req, res) => res,
  url: (req) => req.originalUrl,
  remoteIp: (req) => req.ip,
  protocol: (req) => req.protocol,
  route: routeOf,
  router,
  parsedBody: (req) => req.body,
  // Not `req.host`, which in Express 4 is deprecated and drops the port.
  host(req) {
    const forwarded = req.headers?.['x-forwarded-host'] as string | undefined;
    const isTrusted = forwarded && req.app?.get('trust proxy fn')(req.socket.remoteAddress, 0);
    return isTrusted ? forwarded.split(',')[0]?.trim() : undefined;
  },
  prepare(req, res) {
    // Connect and socket.io take Express's middleware too, and have neither an app nor mounts.
    if (!req.app) return;
    if (COPIES_HIDDEN_CLASSES) {
      makeRoomForProperties(req, 'httpVersion');
      makeRoomForProperties(res, 'sendDate');
    }
    trackLayers(req);
    survey(rootsOf(req));
  },
  attach(req, { logger }, res) {
    req.log = logger;
    res.log ??= logger;
    appendErrorHandler(req);
  },
};

/**
 * Logs every exchange, and answers domain errors that no handler of the app does.
 *
 * On the first request it appends an error handler of its own, so routes and handlers may be added
 * later. It never sees a thrown `null`, which Express takes for no error. Where the router of
 * Express 5.0 to 5.2 keeps no pattern for a mount, `route` is rebuilt in lower case, with `/*` for
 * a RegExp.
 *
 * @example
 * app.use(logjam());
 */
export function logjam(options?: LogjamOptions): LogjamMiddleware {
  checkFactoryCall('Express', 'logjam', options);
  const httpLogger = new HttpLogger(express, options);
  const middleware: RequestHandler = (req, res, next) => {
    if (!COPIES_HIDDEN_CLASSES) guard(httpLogger, watchArrivals, req);
    return httpLogger.serve(req, res, next);
  };
  const route: LogjamMiddleware['route'] = (routeOptions) =>
    httpLogger.routeHandler(routeOptions, (follow) => (req, _res, next) => {
      follow(req);
      next();
    });
  return Object.assign(httpLogger.middleware(middleware), { route });
}

/**
 * Makes it cheap to add properties to Express's `req` or `res`.
 *
 * Express swaps their prototypes, which leaves each with a hidden class of its own. V8 then copies
 * that class for every property added, at a few microseconds each. Deleting a property turns the
 * object into a hash table, which has no such cost. The property is put straight back.
 */
function makeRoomForProperties<Target extends object>(target: Target, key: keyof Target): void {
  const value = target[key];
  if (Object.hasOwn(target, key) && Reflect.deleteProperty(target, key)) target[key] = value;
}
