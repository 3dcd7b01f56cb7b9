import type { IncomingMessage } from 'node:http';
import { type AppRoutes, enter, type Router } from '@logjam/core/adapter';

/** Next.js keeps what it knows of a request here. That is private, so any of it may be missing. */
const META = Symbol.for('NextInternalRequestMeta');

type Match = { definition?: { pathname?: unknown } } | undefined;

const NO_ROUTES: AppRoutes = { paramNames: [], handlers: [] };
const ERROR_PAGES = ['/_not-found', '/_error', '/_global-error', '/404', '/500'];

/** All that is known of a route comes through `setRoute`. */
export const router: Router = {
  isUnlisted: true,
  routes: () => NO_ROUTES,
  reached: () => undefined,
  params: () => [],
  handlers: () => [],
  url: (req) => (req as IncomingMessage).url ?? '',
  match: () => [],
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
        if (typeof pattern === 'string' && !ERROR_PAGES.includes(pattern)) served.setRoute(pattern);
      });
    },
  });
}
