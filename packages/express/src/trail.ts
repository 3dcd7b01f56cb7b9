import { enter, guard, type Reporter, type Served } from '@logjam/core/adapter';
import type { Request } from 'express';
import {
  type App,
  copyOf,
  isApp,
  type Match,
  type MatchedRoute,
  noteSubApp,
  patternThatMatches,
  rootsOf,
} from './layers.ts';
import { survey } from './survey.ts';

/**
 * Express winds `baseUrl` and `params` back as a request leaves a router, and does not say when it
 * enters a sub-app. It sets `params` for each layer that matches, so that is where logjam looks.
 */
interface Trail {
  app: unknown;
  baseUrl: string;
  /** `req.params` as the router gave them, before an `app.param` could convert one. */
  given: Match['params'];
  /** Of every mount on the way. */
  mountParams: Match['params'];
  /** `mountParams`, and those of every route on the way. */
  params: Match['params'][];
  reached: Reached | undefined;
}

/** The last route that matched, and where. */
interface Reached {
  route: MatchedRoute;
  baseUrl: string;
  pattern: unknown;
}

const TRAIL = Symbol.for('logjam.trail');
const PARAMS = Symbol('logjam.params');

type Tracked = Request & { [TRAIL]: Trail };
type Watched = { params?: unknown; [PARAMS]?: unknown; [TRAIL]?: Trail };

const watchedParams: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  enumerable: true,
  get(): unknown {
    return this[PARAMS];
  },
  set(params: unknown): void {
    this[PARAMS] = params;
    if (this[TRAIL]) enter(this, noteLayer);
  },
};

const tappedApps = new WeakSet<App>();

export function trailOf(req: Request): Trail | undefined {
  return (req as Watched)[TRAIL];
}

export function trackLayers(req: Request): void {
  if (TRAIL in req) return;
  const { app, baseUrl = '', params } = req;
  const given = copyOf(params);
  const mountParams = baseUrl ? { ...given } : {};
  const trail = { app, baseUrl, given, mountParams, params: [mountParams], reached: undefined };
  (req as Tracked)[TRAIL] = trail;
  noteRoute(req, trail);
  if (Object.getOwnPropertyDescriptor(req, 'params')?.set !== watchedParams.set) watchParams(req);
}

/**
 * Has later requests to the same app watched from their arrival, before the router sets `params`.
 * An accessor that replaces a property makes V8 turn `req` into a hash table, and a new one does not.
 */
export function watchArrivals(this: Reporter, req: Request): void {
  const [app] = rootsOf(req);
  if (!isApp(app) || tappedApps.has(app)) return;
  tappedApps.add(app);
  const { handle } = app;
  const reporter = this;
  function watchAndHandle(this: App, ...args: Parameters<App['handle']>): unknown {
    guard(reporter, watchIfUnrouted, args[0]);
    return handle.apply(this, args);
  }
  Reflect.set(app, 'handle', watchAndHandle);
}

function watchIfUnrouted(req: Watched): void {
  if (!('params' in req)) watchParams(req);
}

function watchParams(req: Watched): void {
  req[PARAMS] = req.params;
  Object.defineProperty(req, 'params', watchedParams);
}

function noteLayer(served: Served): void {
  const req = served.req as Tracked;
  const { app, baseUrl = '', [TRAIL]: trail } = req;
  if (baseUrl.length > trail.baseUrl.length) Object.assign(trail.mountParams, trail.given);
  trail.baseUrl = baseUrl;
  trail.given = copyOf(req.params);
  if (app !== trail.app) {
    trail.app = app;
    noteSubApp(app as unknown as App);
    survey(rootsOf(req));
  }
  if (noteRoute(req, trail)) served.routed();
}

/** Says whether the request is at another route than before. */
function noteRoute(req: Request, trail: Trail): boolean {
  const route: MatchedRoute | undefined = req.route;
  if (!route || route === trail.reached?.route) return false;
  trail.reached = { route, baseUrl: trail.baseUrl, pattern: patternThatMatches(route, req.path) };
  trail.params.push(trail.given);
  return true;
}
