import { isFailure, isLoggedError, toJson } from '@logjam/core/command';
import { asAmount, asText, type Consumer, type Entry, operationOf, waitOf } from '../input/entry.ts';
import { Latencies } from './latencies.ts';
import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import { type Column, shortened, table } from '../terminal/table.ts';
import type { Options } from '../usage/options.ts';

const MAX_ROUTES = 5000;
/** Clients choose the names of operations, so these must leave room for the routes. */
const MAX_OPERATIONS = 2500;
const MAX_KINDS_OF_ERROR = 5000;
const MAX_LATENCIES = 8_000_000;
/** A route may keep this many latencies even when the others have used up the room. */
const LEAST_SAMPLE = 1024;
const SHOWN_ERRORS = 10;
const [NO_ROUTE, OTHER_ROUTES] = ['(no route)', '(other routes)'];

const TOO_MANY_ROUTES: Note = (count) =>
  `the log has more than ${grouped(MAX_ROUTES)} routes, so ${OTHER_ROUTES} stands for ${counted(count, 'request')}.`;
const TOO_MANY_OPERATIONS: Note = (count) =>
  `the log has more than ${grouped(MAX_OPERATIONS)} operations, so the route alone stands for ${counted(count, 'request')}.`;
const TOO_MANY_ERRORS: Note = (count) =>
  `the log has more than ${grouped(MAX_KINDS_OF_ERROR)} kinds of error, so the list leaves out ${counted(count, 'error')}.`;
const SAMPLED: Note = (count) =>
  `the log is too long to keep every latency, so the percentiles of ${counted(count, 'route')} are from a sample.`;

interface Route {
  method: string;
  readonly route: string;
  readonly operation: string | undefined;
  count: number;
  errors: number;
  refusals: number;
  readonly latencies: Latencies;
}

interface Failure {
  readonly status: number | undefined;
  readonly text: string;
  readonly id: string;
  count: number;
}

type Row = Route & Record<'p50' | 'p95' | 'p99', number | null>;

const OPERATION_COLUMN: Column<Row> = { title: 'OPERATION', text: (row) => row.operation ?? '' };
const ROUTE_COLUMNS: Column<Row>[] = [
  { title: 'METHOD', text: ({ method }) => method, style: () => 'bold' },
  { title: 'ROUTE', text: ({ route }) => route },
  { title: 'COUNT', isNumber: true, text: ({ count }) => `${count}` },
  {
    title: 'ERRORS',
    isNumber: true,
    text: ({ errors }) => `${errors}`,
    style: ({ errors }) => (errors > 0 ? 'red' : 'dim'),
  },
  {
    title: '4XX',
    isNumber: true,
    text: ({ refusals }) => `${refusals}`,
    style: ({ refusals }) => (refusals > 0 ? 'yellow' : 'dim'),
  },
  ...(['p50', 'p95', 'p99'] as const).map((rank) => ({
    title: rank.toUpperCase(),
    isNumber: true,
    text: (row: Row) => durationText(row[rank]),
  })),
];

const FAILURE_COLUMNS: Column<Failure>[] = [
  { title: 'COUNT', isNumber: true, text: ({ count }) => `${count}` },
  {
    title: 'STATUS',
    text: ({ status }) => `${status ?? '-'}`,
    style: ({ status = 500 }) => (status >= 500 ? 'red' : 'yellow'),
  },
  { title: 'COMMONEST ERRORS', text: ({ text }) => text },
  { title: 'ONE ID', text: ({ id }) => id, style: () => 'dim' },
];

/** Counts the RESPONSE records by method, route and operation. */
export class Stats implements Consumer {
  readonly #routes = new Map<string, Route>();
  readonly #failures = new Map<string, Failure>();
  readonly #asJson: boolean;
  readonly #output: Output;
  readonly #notes: Notes;
  #latencies = 0;
  #operations = 0;

  constructor(options: Options, output: Output, notes: Notes) {
    this.#asJson = options.has('json');
    this.#output = output;
    this.#notes = notes;
  }

  add(entry: Entry): void {
    const { phase, data } = entry;
    if (data.msg === 'ERROR' && isLoggedError(data.error)) this.#addFailure(entry, undefined);
    if (phase !== 'response') return;
    const route = this.#routeOf(entry);
    const [status, latency] = [asAmount(data.status), waitOf(entry)];
    const hasError = data.error !== undefined;
    const hasFailed = isFailure(data);
    route.count++;
    if (hasFailed) route.errors++;
    else if ((status ?? 0) >= 400) route.refusals++;
    if (latency !== undefined) route.latencies.add(latency, this.#claim);
    if (hasFailed || hasError) this.#addFailure(entry, status);
  }

  end(): void {
    const output = this.#output;
    const rows = mostFirst(this.#routes).map((route): Row => {
      const [p50 = null, p95 = null, p99 = null] = route.latencies.percentiles(50, 95, 99);
      if (route.latencies.isSampled) this.#notes.count(SAMPLED);
      return { ...route, p50, p95, p99 };
    });
    if (this.#asJson) {
      const items = rows.map(({ refusals, latencies, ...row }) => `\n  ${toJson(row)}`);
      output.line(items.length > 0 ? `[${items.join(',')}\n]` : '[]');
      return;
    }
    const columns = ROUTE_COLUMNS.toSpliced(
      2,
      0,
      ...(this.#operations > 0 ? [OPERATION_COLUMN] : []),
    );
    if (rows.length === 0) this.#notes.say('found no RESPONSE to count.');
    else output.line(table(columns, rows, output.palette).join('\n'));
    const failures = mostFirst(this.#failures).slice(0, SHOWN_ERRORS);
    if (failures.length > 0)
      output.line(`\n${table(FAILURE_COLUMNS, failures, output.palette).join('\n')}`);
  }

  readonly #claim = (count: number): boolean => {
    if (count >= LEAST_SAMPLE && this.#latencies + count > MAX_LATENCIES) return false;
    this.#latencies += count;
    return true;
  };

  #routeOf(entry: Entry): Route {
    const { data } = entry;
    const method = clipped(asText(data.method) ?? '-', 20);
    let route = clipped(asText(data.route) ?? NO_ROUTE, 500);
    let key = route === NO_ROUTE ? route : `${method} ${route}`;
    let operation = operationOf(entry);
    if (operation) {
      operation = clipped(operation, 200);
      // A GraphQL or MCP server is often mounted without a route.
      const path = asText(data.path ?? data.uri)?.split('?', 1)[0];
      const place = route === NO_ROUTE && path ? clipped(path, 500) : route;
      const ownKey = `${method} ${place}\n${operation}`;
      if (this.#operations < MAX_OPERATIONS || this.#routes.has(ownKey))
        [key, route] = [ownKey, place];
      else {
        this.#notes.count(TOO_MANY_OPERATIONS);
        operation = undefined;
      }
    }
    const isFull = this.#routes.size - this.#operations >= MAX_ROUTES;
    if (route !== NO_ROUTE && !operation && isFull && !this.#routes.has(key)) {
      this.#notes.count(TOO_MANY_ROUTES);
      [key, route] = [OTHER_ROUTES, OTHER_ROUTES];
    }
    let found = this.#routes.get(key);
    if (!found) {
      found = {
        method,
        route,
        operation,
        count: 0,
        errors: 0,
        refusals: 0,
        latencies: new Latencies(),
      };
      this.#routes.set(key, found);
      if (operation) this.#operations++;
    }
    if (found.method !== method) found.method = '*';
    return found;
  }

  #addFailure(entry: Entry, status: number | undefined): void {
    const {
      data: { error },
      id = '-',
    } = entry;
    const operation = operationOf(entry);
    const headline = isLoggedError(error)
      ? [error.type, error.message.split('\n', 1)[0]].filter(Boolean).join(': ')
      : operation
        ? `${operation} failed`
        : '(no error was logged)';
    // Messages that differ only in a number or an id tell of one fault.
    const likeness = headline
      .slice(0, 200)
      .replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '#' : word));
    const key = shortened(`${status} ${asText(Object(error).type)} ${likeness}`, 300);
    const known = this.#failures.get(key);
    if (known) known.count++;
    else if (this.#failures.size >= MAX_KINDS_OF_ERROR) this.#notes.count(TOO_MANY_ERRORS);
    else {
      const text = shortened(headline, 80);
      this.#failures.set(key, { status, text, id: clipped(id, 1100), count: 1 });
    }
  }
}

function clipped(text: string, length: number): string {
  return text.length > length ? shortened(text, length) : text;
}

function mostFirst<Item extends { count: number }>(items: ReadonlyMap<string, Item>): Item[] {
  return [...items.values()].sort((a, b) => b.count - a.count);
}

function durationText(milliseconds: number | null): string {
  if (milliseconds === null) return '-';
  return milliseconds < 999.95
    ? `${milliseconds.toFixed(1)}ms`
    : `${(milliseconds / 1000).toFixed(2)}s`;
}
