import { toJson } from '@logjam/core/command';
import { asText, type Consumer, type Entry } from '../input/entry.ts';
import { type Exchange, Exchanges, type Held } from '../select/exchanges.ts';
import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import { type Column, table } from '../terminal/table.ts';
import type { Options } from '../usage/options.ts';
import { Accepted } from './accepted.ts';
import { Inspection, type Rule, type Sighting } from './inspect.ts';
import { sayableRoute } from './names.ts';

const MAX_FINDINGS = 5000;
const [NO_ROUTE, NO_REQUEST] = ['(no route)', '(no request)'];

const TOO_MANY: Note = (count) =>
  `the report is full at ${grouped(MAX_FINDINGS)} findings, and leaves out ${counted(count, 'more value')}.`;
const PARTLY: Note = (count) =>
  `could search only part of ${counted(count, 'record')}, nested too deeply or too costly to filter.`;

interface Finding extends Sighting {
  readonly route: string;
  count: number;
}

/** A sighting that waits for its route, which only RESPONSE has. */
type Waiting = Held & { readonly key: string; readonly sighting: Sighting };

const COLUMNS: Column<Finding>[] = [
  { title: 'ROUTE', text: ({ route }) => route },
  { title: 'PATH', text: ({ path }) => path, style: () => 'cyan' },
  {
    title: 'KIND',
    text: ({ kind }) => kind,
    style: ({ kind }) => (kind === 'secret' || kind === 'generated' ? 'red' : 'yellow'),
  },
  { title: 'COUNT', isNumber: true, text: ({ count }) => `${count}` },
  { title: 'RULE', text: ({ rule }) => optionFor([rule]) },
];

/** Counts the exchanges that show something, by route, path and kind. */
export class Audit implements Consumer {
  readonly #findings = new Map<string, Finding>();
  readonly #accepted: Accepted;
  readonly #exchanges: Exchanges<Waiting>;
  /** For the lines that come after their RESPONSE. */
  readonly #routes = new WeakMap<Exchange<Waiting>, string>();
  readonly #asJson: boolean;
  readonly #output: Output;
  readonly #notes: Notes;
  #records = 0;
  #passedOver = 0;

  constructor(options: Options, output: Output, notes: Notes) {
    this.#accepted = new Accepted(options);
    this.#asJson = options.has('json');
    this.#output = output;
    this.#notes = notes;
    this.#exchanges = new Exchanges(notes, (exchange) =>
      this.#settle(exchange, exchange.request === undefined ? NO_REQUEST : NO_ROUTE),
    );
  }

  add(entry: Entry): void {
    const { phase, id, time } = entry;
    const { sightings, isWhole } = new Inspection(entry);
    this.#records++;
    if (!isWhole) this.#notes.count(PARTLY);
    if (phase === 'outgoing' || (id === undefined && !phase)) {
      for (const sighting of sightings.values()) this.#count(routeOf(entry), sighting);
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
    const findings = [...this.#findings].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, one]) => one);
    if (findings.length > 0) process.exitCode ??= 1;
    // A log in another format must not pass for a clean one.
    if (this.#records === 0 && this.#notes.hasLeftOut)
      this.#notes.fail("checked nothing. Write the log with format: 'json'.");
    for (const line of this.#asJson ? jsonOf(findings) : this.#report(findings))
      this.#output.line(line);
    for (const name of this.#accepted.unused)
      this.#notes.say(`"${name}" is accepted, but names no finding.`);
  }

  #settle(exchange: Exchange<Waiting>, route: string): void {
    this.#routes.set(exchange, route);
    const distinct = new Map(this.#exchanges.take(exchange).map((one) => [one.key, one.sighting]));
    for (const sighting of distinct.values()) this.#count(route, sighting);
  }

  #count(route: string, sighting: Sighting): void {
    const { path, kind, rule } = sighting;
    const key = [route, path, kind, rule.item].join('\n');
    const known = this.#findings.get(key);
    if (known) known.count++;
    else if (this.#accepted.covers(route, path, kind)) this.#passedOver++;
    else if (this.#findings.size >= MAX_FINDINGS) this.#notes.count(TOO_MANY);
    // A copy, as a name that was cut from a text would keep all of that text in memory.
    else this.#findings.set(key, structuredClone({ route, ...sighting, count: 1 }));
  }

  #report(findings: readonly Finding[]): string[] {
    const accepted =
      this.#passedOver > 0 ? `, apart from ${grouped(this.#passedOver)} accepted` : '';
    const scope = `in ${counted(this.#records, 'record')}${accepted}.`;
    if (findings.length === 0) return [`Found nothing ${scope}`];
    const { palette } = this.#output;
    const rules = findings.map(({ rule }) => rule);
    const advice = [
      rules.some(({ item }) => item.startsWith('patterns.')) && 'Import patterns from logjam.',
      findings.some(({ kind }) => kind === 'secret') &&
        'The defaults of this version hide the kind "secret", so upgrading the app is enough there.',
      'If a finding is harmless, pass over it with --accept PATH.',
    ];
    return [
      ...table(COLUMNS, findings, palette),
      `\n${counted(findings.length, 'finding')} ${scope} To hide what was found, give the logger this option:\n`,
      `  ${palette.paint('bold', optionFor(rules))}\n`,
      ...advice.filter((line) => line !== false),
    ];
  }
}

function routeOf({ phase, data }: Entry): string {
  const method = /^[A-Z-]{1,12}$/.test(asText(data.method) ?? '') ? data.method : '*';
  if (phase === 'outgoing') return `OUTGOING ${method} ${sayableRoute(asText(data.host) ?? '*')}`;
  if (phase === undefined) return NO_REQUEST;
  return typeof data.route === 'string' ? `${method} ${sayableRoute(data.route)}` : NO_ROUTE;
}

/** The `redact` option that holds all these rules. */
function optionFor(rules: readonly Rule[]): string {
  const lists = (['defaults', 'personal', 'keys', 'patterns'] as const).flatMap((name) => {
    const items = new Set(rules.filter(({ list }) => list === name).map(({ item }) => item));
    const text = [...items].join(', ');
    return items.size === 0 ? [] : `${name}: ${text === 'true' ? text : `[${text}]`}`;
  });
  return `redact: { ${lists.join(', ')} }`;
}

function jsonOf(findings: readonly Finding[]): string[] {
  const items = findings.map(({ route, path, kind, count, rule }) =>
    toJson({ route, path, kind, count, rule: optionFor([rule]) }),
  );
  return [items.length > 0 ? `[\n  ${items.join(',\n  ')}\n]` : '[]'];
}
