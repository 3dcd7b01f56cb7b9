import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import { jsonLines, table } from '../terminal/table.ts';
import type { Options } from '../usage/options.ts';
import type { Sighting } from './inspect.ts';
import { COLUMNS, type Report, sorted } from './rows.ts';

const MAX_ROWS = 20_000;

const TOO_MANY: Note = (count) =>
  `the inventory is full at ${grouped(MAX_ROWS)} rows, and leaves out ${counted(count, 'more value')}. Select fewer requests, as with --route.`;

/** Every path that a log shows, with a row for each kind of value there. */
export class Inventory implements Report {
  /** By route, then path, then kind, with a line break between. Only a route can hold one. */
  readonly #counts = new Map<string, number>();
  readonly #asJson: boolean;
  readonly #output: Output;
  readonly #notes: Notes;

  constructor(options: Options, output: Output, notes: Notes) {
    this.#asJson = options.has('json');
    this.#output = output;
    this.#notes = notes;
    if (options.all('accept').length + options.all('accept-file').length > 0)
      notes.say('the inventory lists accepted findings too.');
  }

  count(route: string, { path, kind }: Sighting): void {
    const key = [route, path, kind].join('\n');
    const known = this.#counts.get(key) ?? 0;
    if (known === 0 && this.#counts.size >= MAX_ROWS) this.#notes.count(TOO_MANY);
    else this.#counts.set(key, known + 1);
  }

  end(records: number): void {
    const rows = sorted(this.#counts).map(([key, count]) => {
      const parts = key.split('\n');
      const [path = '', kind = ''] = parts.splice(-2);
      return { route: parts.join('\n'), path, count, kind };
    });
    const total = `${counted(rows.length, 'row')} from ${counted(records, 'record')}.`;
    const lines = this.#asJson
      ? jsonLines(rows)
      : [...(rows.length > 0 ? [...table(COLUMNS, rows, this.#output.palette), ''] : []), total];
    for (const line of lines) this.#output.line(line);
  }
}
