import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import { jsonLines, table } from '../terminal/table.ts';
import type { Options } from '../usage/options.ts';
import { Accepted } from './accepted.ts';
import type { Rule, Sighting } from './inspect.ts';
import { COLUMNS, type Report, type Row, sorted } from './rows.ts';

const MAX_FINDINGS = 5000;
const NO_RULE = 'none, as the value has no name';

const TOO_MANY: Note = (count) =>
  `the report is full at ${grouped(MAX_FINDINGS)} findings, and leaves out ${counted(count, 'more value')}.`;

/** What a log should not show, and the rules that would hide it. */
export class Findings implements Report {
  readonly #rows = new Map<string, Row>();
  readonly #accepted: Accepted;
  readonly #asJson: boolean;
  readonly #output: Output;
  readonly #notes: Notes;
  #passedOver = 0;

  constructor(options: Options, output: Output, notes: Notes) {
    this.#accepted = new Accepted(options);
    this.#asJson = options.has('json');
    this.#output = output;
    this.#notes = notes;
  }

  count(route: string, sighting: Sighting): void {
    const { path, kind, rule, shortPath = path } = sighting;
    const key = [route, path, kind, rule?.item].join('\n');
    const known = this.#rows.get(key);
    if (known) known.count++;
    else if ([path, shortPath].some((one) => this.#accepted.covers(route, one, kind)))
      this.#passedOver++;
    else if (this.#rows.size >= MAX_FINDINGS) this.#notes.count(TOO_MANY);
    // A copy, as a name that was cut from a text would keep all of that text in memory.
    else this.#rows.set(key, structuredClone({ route, ...sighting, count: 1 }));
  }

  end(records: number): void {
    const rows = sorted(this.#rows).map(([, row]) => row);
    if (rows.length > 0) process.exitCode ??= 1;
    for (const line of this.#asJson ? jsonLines(rows.map(itemOf)) : this.#report(rows, records))
      this.#output.line(line);
    for (const name of this.#accepted.unused)
      this.#notes.say(`"${name}" is accepted, but names no finding.`);
  }

  #report(rows: readonly Row[], records: number): string[] {
    const accepted =
      this.#passedOver > 0 ? `, apart from ${grouped(this.#passedOver)} accepted` : '';
    const scope = `in ${counted(records, 'record')}${accepted}.`;
    if (rows.length === 0) return [`Found nothing ${scope}`];
    const { palette } = this.#output;
    const rules = rows.flatMap(({ rule }) => rule ?? []);
    const option = ` To hide what was found, give the logger this option:\n\n  ${palette.paint('bold', optionFor(rules))}`;
    const advice = [
      rules.some(({ item }) => item.startsWith('patterns.')) && 'Import patterns from logjam.',
      rules.length < rows.length &&
        'A value with no name needs a pattern for the text around it, or a filter for its body.',
      rows.some(({ kind }) => kind === 'secret') &&
        'The defaults of this version hide the kind "secret", so upgrading the app is enough there, or moving it to logjam.',
      'If a finding is harmless, pass over it with --accept PATH.',
    ];
    return [
      ...table([...COLUMNS, { title: 'RULE', text: adviceFor }], rows, palette),
      `\n${counted(rows.length, 'finding')} ${scope}${rules.length > 0 ? option : ''}\n`,
      ...advice.filter((line) => line !== false),
    ];
  }
}

function itemOf(row: Row): object {
  const { route, path, kind, count } = row;
  return { route, path, kind, count, rule: adviceFor(row) };
}

function adviceFor({ rule }: Row): string {
  return rule ? optionFor([rule]) : NO_RULE;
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
