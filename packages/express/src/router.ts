import { type Candidate, isCatchAll, type Params, type Router } from '@logjam/core/adapter';
import type { Request } from 'express';
import {
  layersOf,
  type MatchedRoute,
  matchOf,
  patternThatMatches,
  restOf,
  rootsOf,
  type Stack,
  stacksIn,
  subAppsAt,
} from './layers.ts';
import { lastSurvey } from './survey.ts';
import { trailOf } from './trail.ts';

export const router: Router<Request> = {
  routes: (req) => lastSurvey(rootsOf(req)),
  reached(req) {
    // Connect and socket.io take Express's middleware too, and have no routes to wait for.
    if (!req.app) return req;
    const reached = trailOf(req)?.reached;
    return reached && !isCatchAll(reached.pattern) ? reached.route : undefined;
  },
  params: (req) => trailOf(req)?.params ?? [],
  handlers: (req) => (req.route ? handlersOf(req.route, req) : []),
  url: (req) => (req.baseUrl ?? '') + req.url,
  match: (req, path) =>
    rootsOf(req).flatMap((root) => [...candidatesIn([layersOf(root), root], path, {}, req)]),
};

function* candidatesIn(
  [layers, app]: Stack,
  path: string,
  outer: Params,
  req: Request,
): Generator<Candidate> {
  let mountedApps = 0;
  for (const layer of layers) {
    const match = matchOf(layer, path);
    if (!match) continue;
    const { route } = layer;
    const params = { ...outer, ...match.params };
    if (route) {
      const kind = isCatchAll(patternThatMatches(route, path)) ? 'other' : 'route';
      yield { kind, params, handlers: handlersOf(route, req) };
      continue;
    }
    yield { kind: 'other', params, handlers: [layer.handle] };
    let stacks = stacksIn(layer, app);
    if (layer.name === 'mounted_app') {
      // Express hides a sub-app in a closure until a request has entered it.
      stacks = subAppsAt(path, app, layer).map((sub) => [layersOf(sub), sub]);
      if (++mountedApps > stacks.length) yield { kind: 'unseen', params, handlers: [] };
    }
    for (const stack of stacks) yield* candidatesIn(stack, restOf(path, match), params, req);
  }
}

function handlersOf({ methods, stack }: MatchedRoute, req: Request): object[] {
  const asked = req.method.toLowerCase();
  const method = asked === 'head' && !methods.head ? 'get' : asked;
  return stack.filter((layer) => (layer.method ?? method) === method).map(({ handle }) => handle);
}
