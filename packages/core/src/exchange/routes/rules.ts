import { BodyReader, type ReaderOptions } from '../../body/reader.ts';
import type { Secrets } from '../../redact/secrets.ts';
import type { Route } from './route.ts';

/** Which bodies are shown, and how they are read. */
export interface Capturing extends ReaderOptions {
  /** False under `bodies: false`. Otherwise even a body that is not shown may name the operation. */
  readonly hasBodies: boolean;
  readonly request: boolean;
  readonly response: boolean;
}

const roots = new WeakMap<Capturing, WeakMap<Secrets, Rules>>();

/**
 * What hides things in an exchange: the middleware's options, and those of the routes that it has
 * met. Rules never change, so exchanges that took the same way share them, compiled once.
 */
export class Rules {
  readonly secrets: Secrets;
  readonly capturing: Capturing;
  readonly reader: BodyReader;
  /** A route has asked that only its failures be logged. */
  readonly skips: boolean;
  readonly routes: readonly Route[];
  readonly #next = new WeakMap<Route, Rules>();

  /** The rules before any route. */
  static of(capturing: Capturing, secrets: Secrets): Rules {
    const known = roots.get(capturing)?.get(secrets);
    if (known) return known;
    const rules = new Rules(capturing, secrets, []);
    roots.set(capturing, (roots.get(capturing) ?? new WeakMap()).set(secrets, rules));
    return rules;
  }

  constructor(capturing: Capturing, secrets: Secrets, routes: readonly Route[]) {
    this.secrets = secrets;
    this.capturing = capturing;
    this.reader = new BodyReader(capturing, secrets);
    this.skips = routes.some(({ skip }) => skip);
    this.routes = routes;
  }

  with(route: Route): Rules {
    if (this.routes.includes(route)) return this;
    let next = this.#next.get(route);
    if (!next) {
      const { hasBodies, request, response, registrations } = this.capturing;
      const capturing = {
        ...this.capturing,
        hasBodies: hasBodies && route.hasBodies,
        request: request && route.hasBodies,
        response: response && route.hasBodies,
        registrations: { ...registrations, filters: [...registrations.filters, ...route.filters] },
      };
      next = new Rules(capturing, this.secrets.extend(route.redact), [...this.routes, route]);
      this.#next.set(route, next);
    }
    return next;
  }
}
