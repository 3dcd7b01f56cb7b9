import { type AppRoutes, isCatchAll, type Params, type Router } from '@logjam/core/adapter';
import type { Context } from 'hono';
import type { RouterRoute } from 'hono/types';

/** What a request has matched. Hono finds all of that before it runs any handler. */
interface Match {
  readonly routes: readonly RouterRoute[];
  /** The first that is no middleware. */
  readonly endpoint: RouterRoute | undefined;
  readonly params: readonly Params[];
  /** The place in `routes` of the handler that is running, and of the last that has been called. */
  index: number;
  deepest: number;
}

const MATCH = Symbol.for('logjam.match');
/** A middleware cannot see the app that it is in. */
const NO_ROUTES: AppRoutes = { paramNames: [], handlers: [] };

type Watched = Context['req'] & { [MATCH]: Match };

/** Hono 5 sets it back as each handler returns. */
const watchedIndex: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  enumerable: true,
  get(): number {
    return this[MATCH].index;
  },
  set(index: number): void {
    const match = this[MATCH];
    match.index = index;
    match.deepest = Math.max(match.deepest, index);
  },
};

export const router: Router<Context> = {
  isFinal: true,
  isUnlisted: true,
  routes: () => NO_ROUTES,
  reached(c) {
    const { endpoint } = matchOf(c);
    return endpoint && !isCatchAll(endpoint.path) ? endpoint : undefined;
  },
  hasRun(c) {
    const { routes, deepest } = matchOf(c);
    return deepest >= routes.length - 1 || isHandler(routes[deepest] as RouterRoute);
  },
  params: (c) => matchOf(c).params,
  handlers: (c) => matchOf(c).routes.map(handlerOf),
  url: (c) => c.req.path,
  match: () => [],
};

export function routeOf(c: Context): string | undefined {
  const { routes, deepest, endpoint } = matchOf(c);
  const last = routes[deepest];
  return (last && isHandler(last) ? last : endpoint)?.path;
}

export function watchRoutes({ req }: Context): void {
  if (MATCH in req) return;
  const index = req.routeIndex;
  const routes = req.matchedRoutes ?? matchedRoutesOf(req);
  const endpoint = routes.find(isEndpoint);
  // `/share/latest` holds no parameter, though `/share/:token` matches it too.
  const isSpelledOut = endpoint && isHandler(endpoint) && !/[:*]/.test(endpoint.path);
  const params: Params[] = [];
  for (const [at, { path }] of routes.entries()) {
    if (isSpelledOut || !path.includes(':')) continue;
    req.routeIndex = at;
    params.push(req.param());
  }
  (req as Watched)[MATCH] = { routes, endpoint, params, index, deepest: index };
  Object.defineProperty(req, 'routeIndex', watchedIndex);
}

/** Hono 5 has them under a symbol. `hono/route` knows it only for apps that load the same build. */
function matchedRoutesOf(req: object): RouterRoute[] {
  const [key] = Object.getOwnPropertySymbols(Object.getPrototypeOf(req));
  const [matches] = Reflect.get(req, key as symbol) as [[[unknown, RouterRoute]][]];
  return matches.map(([[, route]]) => route);
}

function matchOf(c: Context): Match {
  return (c.req as Watched)[MATCH];
}

function isEndpoint(route: RouterRoute): boolean {
  return isHandler(route) || (route.method !== 'ALL' && !isCatchAll(route.path));
}

/** As Hono itself tells them apart: a middleware takes `next`. */
function isHandler(route: RouterRoute): boolean {
  return handlerOf(route).length < 2;
}

/** `app.route` wraps the handlers of an app that has an `onError` of its own. */
function handlerOf({ handler }: Pick<RouterRoute, 'handler'>): RouterRoute['handler'] {
  const inner = Reflect.get(handler, '__COMPOSED_HANDLER');
  return inner ? handlerOf({ handler: inner }) : handler;
}
