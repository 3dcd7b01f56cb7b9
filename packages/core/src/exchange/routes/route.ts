import { type FilterEntry, localRegistrations, type Registrations } from '../../body/registry.ts';
import { checkRedactOptions, type RedactOptions } from '../../redact/secrets.ts';
import { check, checkOptional, checkOptions } from '../../support/validate.ts';

/**
 * Options for one route. They can hide more than the middleware does, but cannot reveal anything
 * that it hides. They cover the records of the exchange and its error answer, and not the lines
 * that the app logs.
 *
 * @example
 * const options: RouteOptions = { filters: [['application/json', Json, [['$.diagnosis', 'redact']]]] };
 */
export interface RouteOptions {
  /** Log the exchange only if it fails with a 5xx status. */
  skip?: boolean | undefined;
  /** `false` leaves out both bodies. */
  bodies?: false | undefined;
  /** More filters, on top of the middleware's and the global ones. */
  filters?: readonly FilterEntry[] | undefined;
  /** More secrets for the exchange's two records. */
  redact?: Pick<RedactOptions, 'keys' | 'values' | 'patterns' | 'personal'> | undefined;
}

/** A route's options, checked. */
export interface Route {
  readonly skip: boolean;
  readonly hasBodies: boolean;
  readonly filters: Registrations['filters'];
  readonly redact: RedactOptions | undefined;
}

export function compileRoute(options: RouteOptions): Route {
  checkOptions(options, ['skip', 'bodies', 'filters', 'redact'], "a route's options");
  const { skip = false, bodies, filters, redact } = options;
  checkOptional(skip, 'boolean', "a route's skip");
  check(bodies === undefined || bodies === false, "a route's bodies", 'false', bodies);
  checkOptions(redact ?? {}, ['keys', 'values', 'patterns', 'personal'], "a route's redact");
  checkRedactOptions(redact, "a route's redact");
  return {
    skip,
    hasBodies: bodies !== false,
    filters: localRegistrations({}, filters).filters,
    redact,
  };
}

const compiledRoutes = new WeakMap<object, Route>();

/** Checks a route's options, once however often a framework hands them over. */
export function routeFor(options: unknown): Route {
  const route = compiledRoutes.get(options as object) ?? compileRoute(options as RouteOptions);
  compiledRoutes.set(options as object, route);
  return route;
}

/** A route that changes nothing, to build others on. */
export const NO_OPTIONS: Route = { skip: false, hasBodies: true, filters: [], redact: undefined };

export const NO_BODIES: Route = { ...NO_OPTIONS, hasBodies: false };

export function changesBodies({ hasBodies, filters }: Route): boolean {
  return !hasBodies || filters.length > 0;
}
