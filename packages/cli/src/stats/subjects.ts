import { asText, type Entry, operationOf } from '../input/entry.ts';
import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';
import { clipped } from '../terminal/table.ts';

const MAX_ROUTES = 5000;
/** Clients choose the names of operations, so these must leave room for the routes. */
const MAX_OPERATIONS = 2500;
const MAX_HOSTS = 5000;
const [NO_ROUTE, OTHER_ROUTES] = ['(no route)', '(other routes)'];
const [NO_HOST, OTHER_HOSTS] = ['(no host)', '(other hosts)'];

const TOO_MANY_ROUTES: Note = (count) =>
  `the log has more than ${grouped(MAX_ROUTES)} routes, so ${OTHER_ROUTES} stands for ${counted(count, 'request')}.`;
const TOO_MANY_OPERATIONS: Note = (count) =>
  `the log has more than ${grouped(MAX_OPERATIONS)} operations, so the route alone stands for ${counted(count, 'request')}.`;
const TOO_MANY_HOSTS: Note = (count) =>
  `the log has more than ${grouped(MAX_HOSTS)} hosts, so ${OTHER_HOSTS} stands for ${counted(count, 'call')}.`;

/** What a record is counted under: a route and its operation, or the host of a call. */
export interface Subject {
  method: string;
  readonly route?: string;
  readonly operation?: string | undefined;
  readonly host?: string;
}

/** Gives the same object for every record of one subject. */
export class Subjects {
  readonly #known = new Map<string, Subject>();
  readonly #notes: Notes;
  #operations = 0;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  of(entry: Entry): Subject {
    const method = clipped(asText(entry.data.method) ?? '-', 20);
    const [key, subject] =
      entry.phase === 'outgoing' ? this.#hostOf(entry, method) : this.#routeOf(entry, method);
    const known = this.#known.get(key);
    if (known) {
      if (known.method !== method) known.method = '*';
      return known;
    }
    this.#known.set(key, subject);
    if (subject.operation) this.#operations++;
    return subject;
  }

  #hostOf({ data }: Entry, method: string): [key: string, Subject] {
    let host = clipped(asText(data.host) ?? NO_HOST, 300);
    if (this.#known.size >= MAX_HOSTS && !this.#known.has(host)) {
      this.#notes.count(TOO_MANY_HOSTS);
      host = OTHER_HOSTS;
    }
    return [host, { method, host }];
  }

  #routeOf(entry: Entry, method: string): [key: string, Subject] {
    const { data } = entry;
    const route = clipped(asText(data.route) ?? NO_ROUTE, 500);
    const operation = clipped(operationOf(entry) ?? '', 200);
    if (operation) {
      // A GraphQL or MCP server is often mounted without a route.
      const path = asText(data.path ?? data.uri)?.split('?', 1)[0];
      const place = route === NO_ROUTE && path ? clipped(path, 500) : route;
      const key = `${method} ${place}\n${operation}`;
      if (this.#operations < MAX_OPERATIONS || this.#known.has(key))
        return [key, { method, route: place, operation }];
      this.#notes.count(TOO_MANY_OPERATIONS);
    }
    const key = route === NO_ROUTE ? route : `${method} ${route}`;
    const isFull = this.#known.size - this.#operations >= MAX_ROUTES;
    if (route === NO_ROUTE || !isFull || this.#known.has(key)) return [key, { method, route }];
    this.#notes.count(TOO_MANY_ROUTES);
    return [OTHER_ROUTES, { method, route: OTHER_ROUTES }];
  }
}
