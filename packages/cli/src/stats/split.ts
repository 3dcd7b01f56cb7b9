import type { Entry } from '../input/entry.ts';
import { type Scalar, valuesAt } from '../input/path.ts';
import { type Exchange, Exchanges, type Held, isLoose } from '../select/exchanges.ts';
import { counted, type Note, type Notes } from '../terminal/notes.ts';
import { shortened } from '../terminal/table.ts';
import type { Sample, Tallies } from './tallies.ts';

const MAX_VALUE_LENGTH = 200;
const MAX_WAITING_BYTES = 16 * 2 ** 20;
/** What a waiting sample costs beside the text of its exchange. */
const SAMPLE_BYTES = 600;
/** A call that got no answer must not be counted under the answer of its request. */
const OUTCOME = /^(?:status|error|failed|aborted|response_body|response_headers)(?:\.|$)/;

const GAVE_UP: Note = (count) =>
  `stopped waiting for the RESPONSE of ${counted(count, 'request')}, so --by may lack a value for their calls.`;

type Value = Held & { readonly by: Scalar };

/** Counts each sample under the value of a field, which any line of its request may have. */
export class Split {
  readonly #field: string;
  readonly #tallies: Tallies;
  readonly #notes: Notes;
  readonly #exchanges: Exchanges<Value>;
  /** Oldest first. A call comes before its RESPONSE, and an app's line may come after both. */
  readonly #waiting = new Map<Exchange<Value>, { samples: Sample[]; size: number }>();
  #size = 0;

  constructor(field: string, tallies: Tallies, notes: Notes) {
    this.#field = field;
    this.#tallies = tallies;
    this.#notes = notes;
    this.#exchanges = new Exchanges(notes);
  }

  /** Takes every record, with its sample if it is one that counts. */
  add(entry: Entry, sample: Sample | undefined): void {
    const { phase, time } = entry;
    const isCall = phase === 'outgoing';
    // The fields of a call describe that call, and not the request that made it.
    if (isCall && !sample) return;
    const by = valueAt(entry, this.#field);
    if (isLoose(entry) || (isCall && (by !== null || OUTCOME.test(this.#field)))) {
      if (sample) this.#tallies.add(sample, by);
      return;
    }
    this.#exchanges.place(entry, (exchange) => {
      const isKnown = exchange.isOpen && by === exchange.items.at(-1)?.by;
      if (by !== null && !isKnown)
        this.#exchanges.hold(exchange, { by, time, size: 2 * `${by}`.length });
      if (sample) this.#wait(exchange, sample);
      if (phase && exchange.hasResponse && exchange.items.length > 0) this.#release(exchange);
    });
    if (this.#size > MAX_WAITING_BYTES) this.#shed();
  }

  end(): void {
    for (const exchange of this.#waiting.keys()) this.#release(exchange);
  }

  #wait(exchange: Exchange<Value>, sample: Sample): void {
    const waiting = this.#waiting.get(exchange) ?? { samples: [], size: 0 };
    const size = SAMPLE_BYTES + (waiting.size === 0 ? exchange.size : 0);
    waiting.samples.push(sample);
    waiting.size += size;
    this.#size += size;
    this.#waiting.set(exchange, waiting);
  }

  #release(exchange: Exchange<Value>): void {
    const { samples = [], size = 0 } = this.#waiting.get(exchange) ?? {};
    for (const sample of samples) this.#tallies.add(sample, exchange.items.at(-1)?.by ?? null);
    this.#waiting.delete(exchange);
    this.#size -= size;
  }

  #shed(): void {
    for (const exchange of this.#waiting.keys()) {
      if (this.#size <= 0.9 * MAX_WAITING_BYTES) return;
      const isUnderWay = exchange.request !== undefined && !exchange.hasResponse;
      if (isUnderWay && exchange.items.length === 0) this.#notes.count(GAVE_UP);
      this.#release(exchange);
    }
  }
}

/** The items of a list make one value, so that the counts add up. */
function valueAt(entry: Entry, field: string): Scalar {
  const values = [...new Set(valuesAt(entry, field))].filter((value) => value !== null);
  const value = values.length > 1 ? values.join(', ') : (values[0] ?? null);
  return typeof value === 'string' ? shortened(value, MAX_VALUE_LENGTH) : value;
}
