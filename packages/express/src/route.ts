import { pathOf } from '@logjam/core/adapter';
import type { Request } from 'express';
import {
  copyOf,
  isForAll,
  layersOf,
  type MatchedRoute,
  matchOf,
  methodIn,
  restOf,
  rootsOf,
  type Stack,
  stacksIn,
} from './layers.ts';
import { patternTo, withNames } from './mount-pattern.ts';
import { type Reached, trailOf } from './trail.ts';

/** The whole pattern of the route that matched: `/users/:user/orders/:id`. */
export function routeOf(req: Request): string | undefined {
  const trail = trailOf(req);
  if (!trail?.reached) return undefined;
  const { route, baseUrl } = trail.reached;
  const path = String(route.path);
  if (baseUrl === '') return path;
  let prefix: string | undefined;
  for (const root of rootsOf(req)) prefix ??= patternTo(route, baseUrl, [layersOf(root), root]);
  // A router that some function calls by hand is in no stack.
  prefix ??= withNames({ path: baseUrl, params: trail.mountParams });
  return path === '/' && prefix !== '' ? prefix : prefix + path;
}

export function handlersOf(req: Request): object[] | undefined {
  const route: MatchedRoute | undefined = req.route;
  if (!route || isForAll(route)) return undefined;
  const method = methodIn(route, req);
  return route.stack.filter((layer) => layer.method === method).map(({ handle }) => handle);
}

/** REQUEST is written before Express has routed it, so the routers are asked ahead of time. */
export function paramsOf(req: Request, isLast: boolean): object[] | undefined {
  const trail = trailOf(req);
  if (!trail) return [];
  const { reached } = trail;
  let found = trail.foreseen;
  if (!found) {
    const path = pathOf(req.originalUrl);
    const walk: Walk = { req, reached, found: [], mayBeBlind: false };
    rootsOf(req).some((root) => foresee(walk, path, [layersOf(root), root]));
    if (walk.mayBeBlind && !isLast && (!reached || isForAll(reached.route))) return undefined;
    found = walk.found;
    if (!walk.mayBeBlind) trail.foreseen = found;
  }
  return reached ? [...found, trail.mountParams, reached.params] : found;
}

interface Walk {
  readonly req: Request;
  readonly reached: Reached | undefined;
  readonly found: object[];
  /** The path leads into a sub-app that no request may have entered yet. */
  mayBeBlind: boolean;
}

/** Takes the way that Express will take, and says whether it ends at a route. */
function foresee(walk: Walk, path: string, [layers, app]: Stack): boolean {
  const { req, reached } = walk;
  for (const layer of layers) {
    const { route } = layer;
    const isMatchedAlready = reached && route === reached.route && path === reached.path;
    const match = isMatchedAlready ? { path, params: reached.params } : matchOf(layer, path);
    if (!match) continue;
    if (match.path !== '') walk.found.push(copyOf(match.params));
    if (route) {
      if (route.methods[methodIn(route, req)] && !isForAll(route)) return true;
      continue;
    }
    const rest = restOf(path, match);
    if (stacksIn(layer, app).some((stack) => foresee(walk, rest, stack))) return true;
    walk.mayBeBlind ||= layer.name === 'mounted_app';
  }
  return false;
}
