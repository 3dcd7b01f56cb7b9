import { pathOf } from '@logjam/core/adapter';
import type { Context } from 'koa';

/** Koa has no router of its own. This is what @koa/router and koa-router leave in `ctx.matched`. */
interface Layer {
  path: string | RegExp;
  /** Empty for the middleware of `router.use`. */
  methods: string[];
  stack: object[];
  paramNames: { name: string }[];
  match(path: string): boolean;
  captures(path: string): string[];
  params(path: string, captures: string[]): object;
}

export function routeOf(ctx: Context): string | undefined {
  const layers: Layer[] = ctx.matched ?? [];
  const last: Layer['path'] | undefined = ctx._matchedRoute;
  const path = hasReachedRoute(ctx)
    ? last
    : (layers.find((layer) => accepts(layer, ctx))?.path ?? last);
  return path?.toString();
}

export function handlersOf(ctx: Context): object[] | undefined {
  const layers: Layer[] = ctx.matched ?? [];
  if (!layers.some((layer) => accepts(layer, ctx))) return undefined;
  return layers
    .filter((layer) => layer.methods.length === 0 || accepts(layer, ctx))
    .flatMap(({ stack }) => stack);
}

/** REQUEST is written before a router has run, so those that the app has mounted are asked first. */
export function paramsOf(ctx: Context, isLast: boolean): object[] | undefined {
  const found: object[] = ctx.params ? [ctx.params] : [];
  if (hasReachedRoute(ctx)) return found;
  const path = pathOf(ctx.originalUrl);
  for (const { router } of ctx.app.middleware as { router?: { stack?: Layer[] } }[]) {
    for (const layer of router?.stack ?? []) {
      if (layer.methods.length === 0 || !layer.match(path)) continue;
      found.push(paramsIn(layer, path));
      if (accepts(layer, ctx) && !layer.methods.includes('TRACE')) return found;
    }
  }
  // koa-mount and koa-compose hide their routers.
  return isLast || ctx.params ? found : undefined;
}

function paramsIn(layer: Layer, path: string): object {
  const captures = layer.captures(path);
  // The router's own way decodes every value, which takes longer than the match.
  if (path.includes('%') || path.includes('+')) return layer.params(path, captures);
  const params: Record<string, string> = {};
  layer.paramNames.forEach(({ name }, at) => {
    if (captures[at]) params[name] = captures[at];
  });
  return params;
}

/** The router names each layer as it runs, so a middleware that answers leaves its own path. */
function hasReachedRoute({ matched, _matchedRoute: last }: Context): boolean {
  return (
    (matched as Layer[] | undefined)?.some(
      ({ path, methods }) => path === last && methods.length > 0,
    ) ?? false
  );
}

function accepts({ methods }: Layer, { method }: Context): boolean {
  return methods.includes(method);
}
