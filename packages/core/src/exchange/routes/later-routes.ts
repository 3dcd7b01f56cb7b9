import { addPersonal } from '../../redact/personal/personal.ts';
import { decodablePath } from '../target.ts';
import { changesBodies, NO_OPTIONS, type Route } from './route.ts';
import type { AppRoutes, Routed } from './router.ts';

/** Every rule that a request could still meet, as one route. */
export interface PossibleRoutes extends Route {
  /** The same without what it says about bodies and skipping. */
  readonly secretsOnly: Route;
}

/** What an exchange needs to know of the rules that its request has yet to meet. */
export type RoutesAhead = Pick<LaterRoutes, 'combined' | 'areAllMet'>;

/** For a request that a middleware may yet take over. Its REQUEST waits for the response. */
export const ANY_MIDDLEWARE: RoutesAhead = {
  combined: combine([{ ...NO_OPTIONS, skip: true }]),
  areAllMet: () => true,
};

/** The middlewares of one framework that write to one logger, and so would join each other. */
interface Family {
  /** Those that may be mounted behind another. One that has had a request to itself is not. */
  readonly guests: Set<LaterRoutes>;
  version: number;
}

const families = new WeakMap<object, WeakMap<object, Family>>();

/** A library that wraps a handler mostly copies its enumerable properties, but not its symbols. */
const OPTIONS = 'logjamOptions';

/**
 * The rules that a request may still meet once it has passed a middleware: those of each
 * `logging.route`, and those of any other middleware that would join its exchange.
 */
export class LaterRoutes {
  readonly #family: Family;
  readonly #own: Route;
  readonly #routes: Route[] = [];
  #role: 'unknown' | 'first' | 'guest' = 'unknown';
  #combinedAt = -1;
  #combined: PossibleRoutes | undefined;
  /** The middleware's own mark. It hides nothing, and is only looked for. */
  readonly #self: Route = { ...NO_OPTIONS };
  #found: { app: AppRoutes; version: number; areAll: boolean } | undefined;
  /** For each route and method that has served a request: the options that were met in it. */
  readonly #served = new WeakMap<object, Map<unknown, Set<Route>>>();

  constructor(framework: object, logger: object, own: Route) {
    const byLogger = families.get(framework) ?? new WeakMap<object, Family>();
    this.#family = byLogger.get(logger) ?? { guests: new Set(), version: 0 };
    this.#own = own;
    families.set(framework, byLogger.set(logger, this.#family));
    this.#family.guests.add(this);
    this.#family.version++;
  }

  /** All of them as one, or `undefined` if there are none. */
  get combined(): PossibleRoutes | undefined {
    const { guests, version } = this.#family;
    if (this.#combinedAt !== version) {
      const others = [...guests].filter((guest) => guest !== this);
      const routes = [
        ...this.#routes,
        ...others.flatMap((guest) => [guest.#own, ...guest.#routes]),
      ];
      this.#combined = combine(routes.filter(hidesAnything));
      this.#combinedAt = version;
    }
    return this.#combined;
  }

  /** Marks a handler with the options that it stands for, or else as the middleware itself. */
  mark<Handler extends object>(handler: Handler, route?: Route): Handler {
    if (route) this.#routes.push(route);
    this.#family.version++;
    return Object.assign(handler, { [OPTIONS]: route ?? this.#self });
  }

  /** Whether a request that has got this status, and has met these options, was meant for no more. */
  areAllMet(routed: Routed, status: number | undefined, met: readonly Route[]): boolean {
    const { router, request, method, url } = routed;
    const isServed = (status !== undefined && status < 300) || router?.hasRun?.(request) === true;
    if (!router) return isServed;
    const route = router.reached(request);
    const byMethod = route && this.#served.get(route);
    const seen = byMethod?.get(method);
    if (route && isServed) {
      if (!seen) this.#served.set(route, (byMethod ?? new Map()).set(method, new Set(met)));
      else for (const options of met) seen.add(options);
      return true;
    }
    // To find no options among a route's handlers proves nothing if a wrapper may be hiding them.
    const isKnown = seen
      ? [...seen].every((options) => met.includes(options) || !hidesAnything(options))
      : route && this.#areAllFoundIn(router.routes(request));
    if (!isServed && !isKnown) return false;
    return [...new Set([url, router.url(request)])]
      .flatMap((each) => router.match(request, decodablePath(each)))
      .every(({ handlers }) => optionsOf(handlers).every((options) => met.includes(options)));
  }

  /** Notes how a request found this middleware. Once a guest, it counts as one for good. */
  seenAs(role: 'first' | 'guest'): void {
    if (this.#role === role || this.#role === 'guest') return;
    this.#role = role;
    if (role === 'first') this.#family.guests.delete(this);
    else this.#family.guests.add(this);
    this.#family.version++;
  }

  /** The middleware counts too: a tracer may wrap a shared handler in one route and not the next. */
  #areAllFoundIn(app: AppRoutes): boolean {
    const { guests, version } = this.#family;
    if (this.#found?.app !== app || this.#found.version !== version) {
      const found = new Set(app.handlers.map(markOf));
      const made = [this, ...guests].flatMap((each) =>
        each.#role === 'unknown' ? [] : each.#routes,
      );
      const areAll = found.has(this.#self) && made.every((route) => found.has(route));
      this.#found = { app, version, areAll };
    }
    return this.#found.areAll;
  }
}

/** The options of those handlers that `logging.route` made. */
export function optionsOf(handlers: readonly object[]): Route[] {
  return handlers.flatMap((handler) => markOf(handler) ?? []).filter(hidesAnything);
}

function markOf(handler: object): Route | undefined {
  return Reflect.get(handler, OPTIONS);
}

function hidesAnything(route: Route): boolean {
  return route.skip || route.redact !== undefined || changesBodies(route);
}

function combine(routes: Route[]): PossibleRoutes | undefined {
  if (routes.length === 0) return undefined;
  const secrets = routes.flatMap(({ redact }) => redact ?? []);
  const redact = secrets[0] && {
    keys: secrets.flatMap(({ keys = [] }) => keys),
    values: secrets.flatMap(({ values = [] }) => values),
    patterns: secrets.flatMap(({ patterns = [] }) => patterns),
    personal: secrets.map(({ personal }) => personal).reduce(addPersonal, undefined),
  };
  return {
    skip: routes.some(({ skip }) => skip),
    hasBodies: routes.every(({ hasBodies }) => hasBodies),
    filters: routes.flatMap(({ filters }) => filters),
    redact,
    secretsOnly: { ...NO_OPTIONS, redact },
  };
}
