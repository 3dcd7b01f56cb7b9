import {
  type AppRoutes,
  type Candidate,
  enter,
  isCatchAll,
  type Params,
  pathOf,
  type Router,
  type Served,
} from '@logjam/core/adapter';
import type Application from 'koa';
import type { Context } from 'koa';

/* Koa has no router of its own. These are the shapes of @koa/router and koa-router. */

interface KoaRouter {
  stack: Layer[];
}

interface Layer {
  path: string | RegExp;
  /** Empty for the middleware of `router.use`. */
  methods: string[];
  stack: object[];
  paramNames: { name: string }[];
  match(path: string): boolean;
  captures(path: string): string[];
  params(path: string, captures: string[]): Params;
}

interface Survey {
  /** Each router, with the part of the path that koa-mount or a rewrite takes off in front of it. */
  readonly routers: Map<KoaRouter, string>;
  /** How many middlewares and layers there were when `routes` was read. */
  size: number;
  routes: AppRoutes;
}

/** In case an app makes a router for each request. */
const MAX_ROUTERS = 1000;
const ROUTER = Symbol.for('logjam.router');
const PARAMS = Symbol.for('logjam.params');

type Watched = Context & { [ROUTER]?: unknown; [PARAMS]?: Params[] };

const surveys = new WeakMap<Application, Survey>();

/** A router sets `ctx.router` when it has matched a request, before it runs any handler. */
const watchedRouter: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  get(): unknown {
    return this[ROUTER];
  },
  set(value: unknown): void {
    this[ROUTER] = value;
    enter(this.req, noteRouter);
  },
};

export const router: Router<Watched> = {
  routes: ({ app }) => surveyOf(app).routes,
  reached: (ctx) => matchedBy(ctx).find((layer) => isRoute(layer, ctx)),
  params: (ctx) => [...(ctx[PARAMS] ?? []), ctx.params],
  handlers: (ctx) => matchedBy(ctx).flatMap((layer) => handlersOf(layer, ctx)),
  url: (ctx) => ctx.url,
  match(ctx, whole) {
    const { routers } = surveyOf(ctx.app);
    return [...routers].flatMap(([{ stack }, prefix]) => {
      const path = whole.startsWith(prefix) ? whole.slice(prefix.length) || '/' : whole;
      return stack
        .filter((layer) => layer.match(path))
        .map(
          (layer): Candidate => ({
            kind: layer.methods.length > 0 && !isCatchAll(layer.path) ? 'route' : 'other',
            params: paramsIn(layer, path),
            handlers: handlersOf(layer, ctx),
          }),
        );
    });
  },
};

export function routeOf(ctx: Context): string | undefined {
  const layers = matchedBy(ctx);
  const last: Layer['path'] | undefined = ctx._matchedRoute;
  // The router names each layer as it runs, so a middleware that answers leaves its own path.
  const isOfRoute = layers.some(({ path, methods }) => path === last && methods.length > 0);
  const path = isOfRoute ? last : (layers.find((layer) => accepts(layer, ctx))?.path ?? last);
  return path?.toString();
}

export function watchRouters({ app: { context } }: Context): void {
  if (!('router' in context)) Object.defineProperty(context, 'router', watchedRouter);
}

function noteRouter(served: Served): void {
  const ctx = served.request as Watched;
  const current = ctx[ROUTER] as KoaRouter | undefined;
  if (!Array.isArray(current?.stack)) return;
  const path: string = ctx.newRouterPath || ctx.path;
  // koa-mount and koa-compose hide their routers until now.
  const { routers } = surveyOf(ctx.app);
  if (!routers.has(current) && routers.size < MAX_ROUTERS) {
    const whole = pathOf(ctx.originalUrl);
    routers.set(current, whole.slice(0, Math.max(whole.lastIndexOf(path), 0)));
  }
  const known = ctx[PARAMS] ?? [];
  const layers = matchedBy(ctx).slice(known.length);
  // `/share/latest` holds no parameter, though `/share/:token` matches it too.
  const isSpelledOut = layers.find((layer) => isRoute(layer, ctx))?.paramNames.length === 0;
  ctx[PARAMS] = [...known, ...layers.map((layer) => (isSpelledOut ? {} : paramsIn(layer, path)))];
  served.routed();
}

function surveyOf(app: Application): Survey {
  const survey = surveys.get(app) ?? {
    routers: new Map(),
    size: -1,
    routes: { paramNames: [], handlers: [] },
  };
  let size = app.middleware.length;
  for (const { stack } of survey.routers.keys()) size += stack.length;
  if (size === survey.size) return survey;

  for (const { router } of app.middleware as { router?: KoaRouter }[])
    if (Array.isArray(router?.stack)) survey.routers.set(router, '');
  const layers: Layer[] = [...survey.routers.keys()].flatMap(({ stack }) => stack);
  survey.size = app.middleware.length + layers.length;
  survey.routes = {
    paramNames: layers.flatMap(({ paramNames }) => paramNames.map(({ name }) => `${name}`)),
    handlers: [...app.middleware, ...layers.flatMap(({ stack }) => stack)],
  };
  surveys.set(app, survey);
  return survey;
}

function paramsIn(layer: Layer, path: string): Params {
  const params: Record<string, string> = {};
  if (layer.paramNames.length === 0) return params;
  const captures = layer.captures(path);
  // The router's own way decodes every value, which takes longer than the match.
  if (path.includes('%') || path.includes('+')) return layer.params(path, captures);
  layer.paramNames.forEach(({ name }, at) => {
    if (captures[at]) params[name] = captures[at];
  });
  return params;
}

function matchedBy(ctx: Context): readonly Layer[] {
  return ctx.matched ?? [];
}

function handlersOf(layer: Layer, ctx: Context): object[] {
  return layer.methods.length === 0 || accepts(layer, ctx) ? layer.stack : [];
}

function isRoute(layer: Layer, ctx: Context): boolean {
  return accepts(layer, ctx) && !isCatchAll(layer.path);
}

function accepts({ methods }: Layer, { method }: Context): boolean {
  return methods.includes(method);
}
