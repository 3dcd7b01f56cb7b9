import type { IncomingMessage } from 'node:http';
import { type AppRoutes, enter, type Params, type Router } from '@logjam/core/adapter';

/** Next.js keeps what it knows of a request here. That is private, so any of it may be missing. */
const META = Symbol.for('NextInternalRequestMeta');

type Match = { definition?: { pathname?: unknown }; params?: Params } | undefined;

const NO_ROUTES: AppRoutes = { paramNames: [], handlers: [] };
/** Its name has a hash, which would pass for a token. */
const BUILT_FILE = [{ kind: 'route', params: {}, handlers: [] }] as const;
const ERROR_PAGES = ['/_not-found', '/_error', '/_global-error', '/404', '/500'];

const reached = new WeakMap<IncomingMessage, { pattern: string; params: Params }>();

export const routeOf = (req: IncomingMessage): string | undefined => reached.get(req)?.pattern;

export const router: Router<IncomingMessage> = {
  isFinal: true,
  isOutOfReach: true,
  routes: () => NO_ROUTES,
  reached: (req) => reached.get(req),
  params: (req) => [reached.get(req)?.params ?? {}],
  handlers: () => [],
  url: (req) => req.url ?? '',
  match: (_req, path) => (path.includes('/_next/static/') ? BUILT_FILE : []),
};

/** The match is noted as it is set, because Next.js replaces it with that of an error page. */
export function watchMatch(req: IncomingMessage & { [META]?: object }): void {
  let match: Match;
  req[META] ??= {};
  Object.defineProperty(req[META], 'match', {
    configurable: true,
    enumerable: true,
    get: () => match,
    set(value: Match) {
      match = value;
      enter(req, (served) => {
        const pattern = value?.definition?.pathname;
        if (typeof pattern !== 'string' || ERROR_PAGES.includes(pattern)) return;
        // The pattern alone is second best: it does not line up after a `basePath` or a rewrite.
        if (!value?.params && pattern.includes('[')) served.setRoute(pattern);
        reached.set(req, { pattern, params: { ...value?.params } });
        served.routed();
      });
    },
  });
}
