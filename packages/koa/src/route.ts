import type { Context } from 'koa';

/** Koa has no router of its own. This is what @koa/router and koa-router leave in `ctx.matched`. */
interface Layer {
  path: string | RegExp;
  /** Empty for the middleware of `router.use`. */
  methods: string[];
  stack: object[];
}

export function routeOf(ctx: Context): string | undefined {
  const layers: Layer[] = ctx.matched ?? [];
  const last: Layer['path'] | undefined = ctx._matchedRoute;
  // The router names each layer as it runs, so a middleware that answers leaves its own path.
  const isRoute = layers.some((layer) => layer.path === last && layer.methods.length > 0);
  const path = isRoute ? last : (layers.find((layer) => accepts(layer, ctx))?.path ?? last);
  return path?.toString();
}

export function handlersOf(ctx: Context): object[] | undefined {
  const layers: Layer[] = ctx.matched ?? [];
  if (!layers.some((layer) => accepts(layer, ctx))) return undefined;
  return layers
    .filter((layer) => layer.methods.length === 0 || accepts(layer, ctx))
    .flatMap(({ stack }) => stack);
}

function accepts({ methods }: Layer, { method }: Context): boolean {
  return methods.includes(method);
}
