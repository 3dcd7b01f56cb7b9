import type { Logger } from '../logger/types.ts';
import type { Route } from './route.ts';

const byFramework = new WeakMap<object, WeakMap<Logger, Route[]>>();
const byHandler = new WeakMap<object, Route>();

/**
 * The rules that a request may still meet once it has passed a middleware: those of each
 * `logging.route`, and those of any other middleware that would join its exchange.
 */
export class LaterRoutes {
  readonly #all: Route[];
  readonly #own: Route;
  #combinedCount = 0;
  #combined: Route | undefined;

  constructor(framework: object, logger: Logger, own: Route) {
    const byLogger = byFramework.get(framework) ?? new WeakMap<Logger, Route[]>();
    this.#all = byLogger.get(logger) ?? [];
    this.#own = own;
    byFramework.set(framework, byLogger.set(logger, this.#all));
    this.add(own);
  }

  /** All of them as one, or `undefined` if there are none. */
  get combined(): Route | undefined {
    if (this.#combinedCount !== this.#all.length) {
      this.#combinedCount = this.#all.length;
      this.#combined = combine(this.#all.filter((route) => route !== this.#own));
    }
    return this.#combined;
  }

  add(route: Route, handler?: object): void {
    if (handler) byHandler.set(handler, route);
    if (route.skip || route.redact || changesBodies(route)) this.#all.push(route);
  }
}

/** The rules that a handler stands for, if `logging.route` made it. */
export function routeOfHandler(handler: object): Route | undefined {
  return byHandler.get(handler);
}

export function changesBodies({ hasBodies, filters }: Route): boolean {
  return !hasBodies || filters.length > 0;
}

function combine(routes: Route[]): Route | undefined {
  if (routes.length === 0) return undefined;
  const secrets = routes.flatMap(({ redact }) => redact ?? []);
  return {
    skip: routes.some(({ skip }) => skip),
    hasBodies: routes.every(({ hasBodies }) => hasBodies),
    filters: routes.flatMap(({ filters }) => filters),
    redact: secrets[0] && {
      keys: secrets.flatMap(({ keys = [] }) => keys),
      values: secrets.flatMap(({ values = [] }) => values),
      patterns: secrets.flatMap(({ patterns = [] }) => patterns),
    },
  };
}
