import { type Entry, sameEntry } from '../input/entry.ts';
import type { Notes } from '../terminal/notes.ts';
import { bytesOf, Exchanges, type Held } from './exchanges.ts';

/** Keeps each REQUEST for its RESPONSE, for an output that makes one thing of the two. */
export class Requests {
  readonly #exchanges: Exchanges<Held & { text: string }>;

  constructor(notes: Notes) {
    this.#exchanges = new Exchanges(notes);
  }

  /** Takes any record. For a RESPONSE, it gives the REQUEST if the log has one. */
  pair(entry: Entry): Entry | undefined {
    const { phase, text, time } = entry;
    let request: string | undefined;
    if (phase !== 'request' && phase !== 'response') return undefined;
    this.#exchanges.place(entry, (exchange) => {
      if (phase === 'request') this.#exchanges.hold(exchange, { text, time, size: bytesOf(text) });
      else request = this.#exchanges.take(exchange)[0]?.text;
    });
    return request === undefined ? undefined : sameEntry(request);
  }
}
