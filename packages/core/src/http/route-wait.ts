import type { Exchange } from './exchange.ts';
import { changesBodies, routeOfHandler } from './later-routes.ts';
import type { Outcome } from './options.ts';
import type { Route } from './route.ts';

const PATIENCE_MS = 1000;

/** The time in which an exchange may still meet rules that change its REQUEST record. */
export class RouteWait {
  readonly #exchange: Exchange;
  /** Every rule that it could meet. */
  readonly #possible: Route;
  #isOver = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(exchange: Exchange, possible: Route) {
    this.#exchange = exchange;
    this.#possible = possible;
  }

  get holdsRequest(): boolean {
    if (this.#isOver) return false;
    const possible = this.#possible;
    if (possible.skip || possible.redact) return true;
    return this.#exchange.bodies.hasRequestBody && changesBodies(possible);
  }

  /** Calls `write` if the wait drags on, with the secrets of every route in force. */
  limit(write: () => void): void {
    this.#timer ??= setTimeout(() => {
      const exchange = this.#exchange;
      const { secrets } = exchange;
      exchange.secrets = secrets.extend(this.#possible.redact);
      write();
      exchange.secrets = secrets;
    }, PATIENCE_MS).unref();
  }

  /** Ends the wait if a route has matched, and takes its rules, though they were not reached. */
  endIfRouted(): boolean {
    const handlers = this.#isOver ? [] : this.#exchange.ask('handlers');
    if (!handlers) return false;
    for (const handler of handlers) {
      const route = routeOfHandler(handler);
      if (route) this.#exchange.follow(route);
    }
    this.#stop();
    return true;
  }

  end({ status }: Outcome): void {
    if (this.endIfRouted()) return;
    this.#stop();
    if (status !== undefined && status < 300) return;
    // Turned away before routing, by authentication or a parser. It may have been for any route.
    const exchange = this.#exchange;
    exchange.secrets = exchange.secrets.extend(this.#possible.redact);
    exchange.bodies.restrictRequest(this.#possible);
  }

  #stop(): void {
    this.#isOver = true;
    clearTimeout(this.#timer);
  }
}
