import { asText, type Consumer, type Entry } from '../input/entry.ts';
import { type Exchange, Exchanges, type Held } from '../select/exchanges.ts';
import { counted, type Note, type Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import type { Options } from '../usage/options.ts';
import { Findings } from './findings.ts';
import { Inspection, type Sighting } from './inspect.ts';
import { Inventory } from './inventory.ts';
import { sayableRoute } from './names.ts';
import type { Report } from './rows.ts';

const [NO_ROUTE, NO_REQUEST] = ['(no route)', '(no request)'];

const PARTLY: Note = (count) =>
  `could search only part of ${counted(count, 'record')}, nested too deeply or too costly to filter.`;

/** A sighting that waits for its route, which only RESPONSE has. */
type Waiting = Held & { readonly key: string; readonly sighting: Sighting };

/** Counts the exchanges that show something, by route, path and kind. */
export class Audit implements Consumer {
  readonly #report: Report;
  readonly #listsAll: boolean;
  readonly #exchanges: Exchanges<Waiting>;
  /** For the lines that come after their RESPONSE. */
  readonly #routes = new WeakMap<Exchange<Waiting>, string>();
  readonly #notes: Notes;
  #records = 0;

  constructor(options: Options, output: Output, notes: Notes) {
    this.#listsAll = options.has('inventory');
    this.#report = new (this.#listsAll ? Inventory : Findings)(options, output, notes);
    this.#notes = notes;
    this.#exchanges = new Exchanges(notes, (exchange) =>
      this.#settle(exchange, exchange.request === undefined ? NO_REQUEST : NO_ROUTE),
    );
  }

  add(entry: Entry): void {
    const { phase, id, time } = entry;
    const { sightings, isWhole } = new Inspection(entry, this.#listsAll);
    this.#records++;
    if (!isWhole) this.#notes.count(PARTLY);
    if (phase === 'outgoing' || (id === undefined && !phase)) {
      for (const sighting of sightings.values()) this.#report.count(routeOf(entry), sighting);
      return;
    }
    this.#exchanges.place(entry, (exchange) => {
      for (const [key, sighting] of sightings)
        this.#exchanges.hold(exchange, { key, sighting, time, size: 4 * key.length });
      const route = phase === 'response' ? routeOf(entry) : this.#routes.get(exchange);
      if (route !== undefined) this.#settle(exchange, route);
    });
  }

  end(): void {
    this.#exchanges.end();
    // A log in another format must not pass for a clean one.
    if (this.#records === 0 && this.#notes.hasLeftOut)
      this.#notes.fail("checked nothing. Write the log with format: 'json'.");
    this.#report.end(this.#records);
  }

  #settle(exchange: Exchange<Waiting>, route: string): void {
    this.#routes.set(exchange, route);
    const distinct = new Map(this.#exchanges.take(exchange).map((one) => [one.key, one.sighting]));
    for (const sighting of distinct.values()) this.#report.count(route, sighting);
  }
}

function routeOf({ phase, data }: Entry): string {
  const method = /^[A-Z-]{1,12}$/.test(asText(data.method) ?? '') ? data.method : '*';
  if (phase === 'outgoing') return `OUTGOING ${method} ${sayableRoute(asText(data.host) ?? '*')}`;
  // pino-http repeats the request on each line of the app's.
  if (phase === undefined) return 'request_headers' in data ? NO_ROUTE : NO_REQUEST;
  return typeof data.route === 'string' ? `${method} ${sayableRoute(data.route)}` : NO_ROUTE;
}
