import type { RouteOptions } from '@logjam/core';
import { compileRoute, type Route } from '@logjam/core/adapter';

const compiled = new WeakMap<RouteOptions, Route>();

/** For a route whose own options are wrong, so that their intent is unknown. */
export const NO_BODIES: Route = compileRoute({ bodies: false });

/** Checks a route's `config.logjam`, once. */
export function routeFor(options: RouteOptions): Route {
  let route = compiled.get(options);
  if (!route) {
    route = compileRoute(options);
    compiled.set(options, route);
  }
  return route;
}
