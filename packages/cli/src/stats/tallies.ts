import type { Scalar } from '../input/path.ts';
import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';
import { Latencies } from './latencies.ts';
import type { Subject } from './subjects.ts';

const MAX_GROUPS = 5000;
const MAX_LATENCIES = 8_000_000;
/** A row may keep this many latencies even when the others have used up the room. */
const LEAST_SAMPLE = 1024;
const OTHER = '(other)';

const sampled =
  (noun: string): Note =>
  (count) =>
    `the log is too long to keep every latency, so the percentiles of ${counted(count, noun)} are from a sample.`;
const [SAMPLED_ROUTES, SAMPLED_ROWS] = [sampled('route'), sampled('row')];

/** All that is counted of one RESPONSE or OUTGOING. */
export interface Sample {
  readonly subject: Subject;
  readonly hasFailed: boolean;
  readonly isRefused: boolean;
  readonly latency: number | undefined;
}

interface Tally {
  readonly by: Scalar | undefined;
  count: number;
  errors: number;
  refusals: number;
  readonly latencies: Latencies;
}

export type Row = Subject & Omit<Tally, 'latencies'> & Record<'p50' | 'p95' | 'p99', number | null>;

/** The figures of each subject, and with `--by` of each value under it. */
export class Tallies {
  readonly #subjects = new Map<Subject, Map<Scalar | undefined, Tally>>();
  readonly #notes: Notes;
  readonly #overflow: Note;
  #groups = 0;
  #latencies = 0;

  constructor(noun: string, notes: Notes) {
    this.#notes = notes;
    this.#overflow = (count) =>
      `--by makes more than ${grouped(MAX_GROUPS)} groups, so ${OTHER} stands for ${counted(count, noun)}.`;
  }

  add({ subject, hasFailed, isRefused, latency }: Sample, by?: Scalar): void {
    const tally = this.#tallyOf(subject, by);
    tally.count++;
    if (hasFailed) tally.errors++;
    if (isRefused) tally.refusals++;
    if (latency !== undefined) tally.latencies.add(latency, this.#claim);
  }

  /** The busiest subject comes first, and its rows stand together. */
  rows(): Row[] {
    const isOther = ({ by }: Tally): number => Number(by === OTHER);
    return [...this.#subjects]
      .map(([subject, groups]) => {
        const tallies = [...groups.values()];
        return { subject, tallies, total: tallies.reduce((sum, { count }) => sum + count, 0) };
      })
      .sort((a, b) => b.total - a.total)
      .flatMap(({ subject, tallies }) =>
        tallies
          .sort((a, b) => isOther(a) - isOther(b) || b.count - a.count)
          .map(({ latencies, ...counts }) => {
            const [p50 = null, p95 = null, p99 = null] = latencies.percentiles(50, 95, 99);
            const isRoute = subject.host === undefined && counts.by === undefined;
            if (latencies.isSampled) this.#notes.count(isRoute ? SAMPLED_ROUTES : SAMPLED_ROWS);
            return { ...subject, ...counts, p50, p95, p99 };
          }),
      );
  }

  #tallyOf(subject: Subject, value: Scalar | undefined): Tally {
    const groups = this.#subjects.get(subject) ?? new Map<Scalar | undefined, Tally>();
    if (groups.size === 0) this.#subjects.set(subject, groups);
    const isNew = value !== undefined && value !== null && !groups.has(value);
    const hasRoom = !isNew || this.#groups++ < MAX_GROUPS;
    if (!hasRoom) this.#notes.count(this.#overflow);
    const by = hasRoom ? value : OTHER;
    let tally = groups.get(by);
    if (!tally) {
      tally = { by, count: 0, errors: 0, refusals: 0, latencies: new Latencies() };
      groups.set(by, tally);
    }
    return tally;
  }

  readonly #claim = (count: number): boolean => {
    if (count >= LEAST_SAMPLE && this.#latencies + count > MAX_LATENCIES) return false;
    this.#latencies += count;
    return true;
  };
}
