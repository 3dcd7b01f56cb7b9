import { isFailure, isLoggedError } from '@logjam/core/command';
import { asAmount, type Consumer, type Entry, waitOf } from '../input/entry.ts';
import type { Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import { jsonLines } from '../terminal/table.ts';
import type { Options } from '../usage/options.ts';
import { Refusal } from '../usage/refusal.ts';
import { drawChart } from './chart.ts';
import { Failures } from './failures.ts';
import { Split } from './split.ts';
import { Subjects } from './subjects.ts';
import { failureTable, rowTable } from './tables.ts';
import { type Sample, Tallies } from './tallies.ts';
import { Timeline } from './timeline.ts';

const REQUESTS = { phase: 'response', noun: 'request' } as const;
const CALLS = { phase: 'outgoing', noun: 'call' } as const;

/** Counts the RESPONSE records by method, route and operation, or the OUTGOING ones by host. */
export class Stats implements Consumer {
  readonly #kind: typeof REQUESTS | typeof CALLS;
  readonly #field: string | undefined;
  readonly #asJson: boolean;
  readonly #output: Output;
  readonly #notes: Notes;
  readonly #subjects: Subjects;
  readonly #tallies: Tallies;
  readonly #failures: Failures;
  readonly #split: Split | undefined;
  readonly #timeline: Timeline | undefined;

  constructor(options: Options, output: Output, notes: Notes) {
    const [field, ...others] = options.all('by');
    if (others.length > 0) throw new Refusal('--by takes one field, so give it once.');
    this.#kind = options.has('outgoing') ? CALLS : REQUESTS;
    this.#field = field;
    this.#asJson = options.has('json');
    this.#output = output;
    this.#notes = notes;
    this.#subjects = new Subjects(notes);
    this.#tallies = new Tallies(this.#kind.noun, notes);
    this.#failures = new Failures(notes);
    this.#split = field === undefined ? undefined : new Split(field, this.#tallies, notes);
    this.#timeline = output.isTerminal && !this.#asJson ? new Timeline() : undefined;
  }

  add(entry: Entry): void {
    const { phase, data, time } = entry;
    if (this.#kind === REQUESTS && data.msg === 'ERROR' && isLoggedError(data.error))
      this.#failures.add(entry);
    const sample = phase === this.#kind.phase ? this.#sampleOf(entry) : undefined;
    if (this.#split) this.#split.add(entry, sample);
    else if (sample) this.#tallies.add(sample);
    if (!sample) return;
    this.#timeline?.add(time, sample);
    if (sample.hasFailed || data.error !== undefined)
      this.#failures.add(entry, asAmount(data.status), sample.subject.host);
  }

  end(): void {
    const [output, notes, field] = [this.#output, this.#notes, this.#field];
    const { phase, noun } = this.#kind;
    this.#split?.end();
    const rows = this.#tallies.rows();
    if (rows.length > 0 && rows.every(({ by }) => by === null))
      notes.say(`no ${noun} has a text, a number or a boolean at ${field}.`);
    if (this.#asJson) {
      for (const line of jsonLines(rows.map(({ refusals, ...row }) => row))) output.line(line);
      return;
    }
    if (this.#timeline) drawChart(this.#timeline, noun, output, notes);
    if (rows.length === 0) notes.say(`found no ${phase.toUpperCase()} to count.`);
    else output.line(rowTable(rows, field, output.palette).join('\n'));
    const failures = this.#failures.commonest();
    if (failures.length > 0) output.line(`\n${failureTable(failures, output.palette).join('\n')}`);
  }

  #sampleOf(entry: Entry): Sample {
    const isCall = this.#kind === CALLS;
    const status = asAmount(entry.data.status) ?? 0;
    const hasFailed = isFailure(entry.data, isCall);
    // Every 4xx is a failure of a call, so there the column says how many of them are.
    const isRefused = status >= 400 && (isCall ? status < 500 : !hasFailed);
    return { subject: this.#subjects.of(entry), hasFailed, isRefused, latency: waitOf(entry) };
  }
}
