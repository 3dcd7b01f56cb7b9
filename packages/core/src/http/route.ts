import { BodyReader, type ReaderOptions } from '../body/reader.ts';
import { localRegistrations, type Registrations } from '../body/registry.ts';
import { checkRedactOptions, type RedactOptions, type Secrets } from '../redact/secrets.ts';
import { check, checkOptional, checkOptions } from '../support/validate.ts';
import type { RouteOptions } from './options.ts';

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
  checkOptions(redact ?? {}, ['keys', 'values', 'patterns'], "a route's redact");
  checkRedactOptions(redact, "a route's redact");
  return {
    skip,
    hasBodies: bodies !== false,
    filters: localRegistrations({}, filters).filters,
    redact,
  };
}

/** The body readers of one middleware: one for each set of secrets, and for each route's filters. */
export class Readers {
  readonly #options: ReaderOptions;
  readonly #bySecrets = new WeakMap<Secrets, BodyReader>();
  readonly #byRoute = new WeakMap<Route, Readers>();

  constructor(options: ReaderOptions) {
    this.#options = options;
  }

  get limit(): number {
    return this.#options.limit;
  }

  for(secrets: Secrets): BodyReader {
    return cached(this.#bySecrets, secrets, () => new BodyReader(this.#options, secrets));
  }

  with(route: Route): Readers {
    const { formatters, filters } = this.#options.registrations;
    return cached(this.#byRoute, route, () => {
      const registrations = { formatters, filters: [...filters, ...route.filters] };
      return new Readers({ ...this.#options, registrations });
    });
  }
}

function cached<Key extends object, Value>(
  cache: WeakMap<Key, Value>,
  key: Key,
  create: () => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = create();
    cache.set(key, value);
  }
  return value;
}
