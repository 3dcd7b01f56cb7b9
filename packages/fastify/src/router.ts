import type { IncomingMessage, Server } from 'node:http';
import type { AppRoutes, Candidate, Params, Router } from '@logjam/core/adapter';
import type { FastifyInstance, FastifyRequest, HTTPMethods } from 'fastify';

/*
 * Fastify knows a request's route from the start. Its routes are asked only for a request that has
 * none: one with another method, a preflight, or a URL that cannot be decoded.
 */

const NO_ROUTES: AppRoutes = { paramNames: [], handlers: [] };
const apps = new WeakMap<Server, AppRoutes>();

export const router: Router<FastifyRequest> = {
  isFinal: true,
  routes: ({ server }) => routesOf(server),
  reached: (request) => (isRouted(request) ? request.server : undefined),
  params: (request) => [request.params as Params],
  handlers: () => [],
  url: (request) => request.url,
  match: (request, path) => match(request.server, path),
};

/** For the requests that Fastify answers before it has made a request object. */
export function earlyRouter(fastify: FastifyInstance): Router<IncomingMessage> {
  return {
    routes: () => routesOf(fastify),
    reached: () => undefined,
    params: () => [],
    handlers: () => [],
    url: (req) => req.url ?? '',
    match: (_req, path) => match(fastify, path),
  };
}

export function watchRoutes(fastify: FastifyInstance, middleware: object): void {
  const known = routesOf(fastify);
  apps.set(fastify.server, { ...known, handlers: [...known.handlers, middleware] });
  fastify.addHook('onRoute', ({ url }) => {
    const { paramNames, handlers } = routesOf(fastify);
    const names = new Set([...paramNames, ...(url.match(/(?<=:)\w+/g) ?? [])]);
    apps.set(fastify.server, { paramNames: [...names], handlers });
  });
}

function routesOf({ server }: FastifyInstance): AppRoutes {
  return apps.get(server) ?? NO_ROUTES;
}

function isRouted(request: FastifyRequest): boolean {
  return !request.is404 && !(request.method === 'OPTIONS' && '*' in Object(request.params));
}

function match(fastify: FastifyInstance, url: string): Candidate[] {
  return fastify.supportedMethods.flatMap((method) => {
    const params = fastify.findRoute({ method: method as HTTPMethods, url })?.params;
    // A parameter that is too long gives a route of Fastify's own, with no parameters.
    if (
      !params ||
      (Object.keys(params).length === 0 &&
        !fastify.hasRoute({ method: method as HTTPMethods, url }))
    )
      return [];
    const kind = '*' in Object(params) ? 'other' : 'route';
    return { kind, params, handlers: [] };
  });
}
