import type { Server } from 'node:http';
import type { Request } from 'express';

/* What logjam reads of Express's routers. These shapes hold for Express 4 and every Express 5. */

export interface App {
  parent?: App;
  mountpath: unknown;
  /** Express 4 has `_router`, and throws if asked for `router`. */
  _router?: { stack: Layer[] };
  router: { stack: Layer[] };
  use(handler: unknown): void;
  handle(req: Request, ...rest: unknown[]): unknown;
}

export interface MatchedRoute {
  path: unknown;
  methods: Record<string, boolean>;
  stack: Layer[];
}

export interface Match {
  path: string;
  params: Record<string, unknown>;
}

export interface Layer extends Partial<Match> {
  name: string;
  method?: string;
  handle: ((...args: unknown[]) => unknown) & { stack?: unknown };
  route?: MatchedRoute;
  /** What is kept of the pattern: by Express 4, by every Express 5, and from 5.3 on. */
  regexp?: RegExp;
  matchers?: ((path: string) => unknown)[];
  rawPath?: unknown;
  keys?: (string | { name: string | number })[];
  match(path: string): boolean | Match;
}

/** A router's layers, and the app that it belongs to. */
export type Stack = readonly [layers: readonly Layer[], app: App];

/** A prototype under which `__proto__` is a name like any other. */
const NO_MEMBERS: object = Object.create(null);
const NO_APPS: readonly App[] = [];

const subApps = new WeakMap<App, Set<App>>();
const compiled = new WeakMap<object, Layer[]>();
const rootsOfApp = new WeakMap<App, readonly App[]>();

export function layersOf(app: App): readonly Layer[] {
  return ('lazyrouter' in app ? app._router : app.router)?.stack ?? [];
}

/** The routers behind a mount. Express hides a sub-app in a closure, so all that are known count. */
export function stacksIn({ name, handle }: Layer, app: App): Stack[] {
  if (name === 'mounted_app') return subAppsOf(app).map((sub) => [layersOf(sub), sub]);
  const { stack } = handle;
  if (Array.isArray(stack)) return [[stack, app]];
  return isApp(handle) ? [[layersOf(handle), handle]] : [];
}

function subAppsOf(app: App): App[] {
  return [...(subApps.get(app) ?? [])];
}

export function noteSubApp(app: App): void {
  if (app.parent) subApps.set(app.parent, (subApps.get(app.parent) ?? new Set()).add(app));
}

/**
 * The apps that have no parent, outermost first. There are two if the server's app calls the
 * request's by hand or has it on a router, as Google's functions framework does.
 */
export function rootsOf(req: Request): readonly App[] {
  const app = req.app as unknown as App | undefined;
  let roots = app && rootsOfApp.get(app);
  if (!app || roots) return roots ?? NO_APPS;
  let own = app;
  for (; own.parent; own = own.parent) noteSubApp(own);
  const listeners: unknown[] =
    (req.socket as { server?: Server } | undefined)?.server?.listeners('request') ?? [];
  roots = [...new Set([listeners.find(isApp) ?? own, own])];
  rootsOfApp.set(app, roots);
  return roots;
}

/** A router that keeps the match on the layer reads it at once, so asking in between is safe. */
export function matchOf(layer: Layer, path: string): Match | undefined {
  try {
    const match = layer.match(path);
    if (typeof match === 'object') return match;
    return match ? { path: layer.path ?? '', params: layer.params ?? {} } : undefined;
  } catch {
    // A parameter that cannot be decoded. Express refuses the request.
    return undefined;
  }
}

/** Express 5 keeps parameters in a hash table, which is slow to spread and to walk with `for…in`. */
export function copyOf(params: Match['params'] | undefined): Match['params'] {
  const copy: Match['params'] = Object.create(NO_MEMBERS);
  if (params) for (const name of Object.keys(params)) copy[name] = params[name];
  return copy;
}

/** What a mount leaves of a path for the router behind it. */
export function restOf(path: string, match: Match): string {
  const rest = path.slice(match.path.length);
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/** The pattern of a route that has matched `path`. It may have been given a list of them. */
export function patternThatMatches(route: MatchedRoute, path: string): unknown {
  const [like] = route.stack;
  if (!Array.isArray(route.path) || !like) return route.path;
  const patterns = route.path.flat(Number.POSITIVE_INFINITY);
  return patterns[indexOfMatch(route, patterns, path, like)] ?? patterns[0];
}

/** The known sub-apps that `mount`, or another layer of `app`, would hand this path to. */
export function subAppsAt(path: string, app: App, mount: Layer): App[] {
  return subAppsOf(app).filter((sub) => indexOfMatch(sub, [sub.mountpath], path, mount) === 0);
}

/** Matches the patterns of a route or a sub-app one by one, with the router that `like` is of. */
function indexOfMatch(owner: object, patterns: unknown[], path: string, like: Layer): number {
  const options = { end: !isApp(owner) };
  const layers =
    compiled.get(owner) ??
    patterns.map(
      (pattern): Layer => Reflect.construct(like.constructor, [pattern, options, () => {}]),
    );
  compiled.set(owner, layers);
  return layers.findIndex((layer) => matchOf(layer, path));
}

export function isApp(handler: unknown): handler is App {
  return typeof handler === 'function' && 'handle' in handler && 'set' in handler;
}
