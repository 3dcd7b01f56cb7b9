import { type Consumer, type Entry, sameEntry } from '../input/entry.ts';
import { counted, type Note, type Notes } from '../terminal/notes.ts';
import type { Options } from '../usage/options.ts';
import { type Condition, conditionsOf } from './conditions.ts';
import { bytesOf, type Exchange, Exchanges, type Held, isLoose } from './exchanges.ts';
import { Calendar } from './times.ts';

/** Only the text is kept, as the parsed record takes several times the memory. */
type Line = Held & Pick<Entry, 'text' | 'bytes'>;

const STRAYS: Note = (count) =>
  `found no REQUEST or RESPONSE for ${counted(count, 'id')} shown. A line that comes very long after its RESPONSE is judged without it.`;

const HINTS = [
  ['person', '--person finds pseudonyms only with the LOGJAM_KEY that wrote the log.'],
  ['where', "--where takes logjam's field names, such as status. For a pseudonym, use --person."],
] as const;

/** Puts the flags that select in front of a consumer, if there are any. */
export function selecting(
  options: Options,
  consumer: Consumer,
  notes: Notes,
  calendar = new Calendar(),
): Consumer {
  const conditions = conditionsOf(options, { notes, calendar });
  const wantsUnfinished = options.has('unfinished');
  if (conditions.length === 0 && !wantsUnfinished) return consumer;
  const next = hintingIfEmpty(consumer, options, notes);
  const [only] = conditions;
  // Every line has the id, so nothing needs to wait, and no limit applies.
  const isByIdAlone = only && conditions.length === 1 && options.all('id').length === 1;
  if (!isByIdAlone || wantsUnfinished)
    return new Selection(conditions, wantsUnfinished, next, notes);
  return {
    // JSON may spell any other character in more than one way.
    sought: options.all('id').find((id) => /^[\w.:-]+$/.test(id)),
    add: (entry) => only(entry) && next.add(entry),
    end: () => next.end(),
  };
}

function hintingIfEmpty(next: Consumer, options: Options, notes: Notes): Consumer {
  let isEmpty = true;
  return {
    add(entry) {
      isEmpty = false;
      next.add(entry);
    },
    end() {
      const hints = HINTS.flatMap(([flag, hint]) => (options.has(flag) ? hint : []));
      if (isEmpty) notes.hint(['no request matches.', ...hints].join(' '));
      next.end();
    },
  };
}

/** Passes on the exchanges that meet every condition, each in one piece when it ends. */
export class Selection implements Consumer {
  readonly #conditions: readonly Condition[];
  readonly #wantsUnfinished: boolean;
  readonly #next: Consumer;
  readonly #notes: Notes;
  readonly #exchanges: Exchanges<Line>;
  /** Open exchanges that are known to be wanted, and whether a tick has passed since. */
  readonly #waiting = new Map<Exchange<Line>, boolean>();
  /** A line's marks have a bit for each condition that it meets. */
  readonly #all: number;

  constructor(
    conditions: readonly Condition[],
    wantsUnfinished: boolean,
    next: Consumer,
    notes: Notes,
  ) {
    this.#conditions = conditions;
    this.#all = 2 ** conditions.length - 1;
    this.#wantsUnfinished = wantsUnfinished;
    this.#next = next;
    this.#notes = notes;
    this.#exchanges = new Exchanges(notes, (exchange) => this.#abandon(exchange));
  }

  add(entry: Entry): void {
    const { text, bytes, time } = entry;
    const marks = this.#conditions.reduce(
      (bits, holds, place) => (holds(entry) ? bits | (1 << place) : bits),
      0,
    );
    if (isLoose(entry)) {
      if (marks === this.#all && !this.#wantsUnfinished) this.#next.add(entry);
      return;
    }
    this.#exchanges.place(entry, (exchange) => {
      if (exchange.isChosen) return this.#next.add(entry);
      const isWanted = (marks | exchange.marks) === this.#all && !this.#wantsUnfinished;
      if (isWanted && (exchange.hasResponse || !exchange.isOpen)) {
        this.#show(exchange);
        return this.#next.add(entry);
      }
      this.#exchanges.hold(exchange, { text, bytes, time, size: bytesOf(text), marks });
      if (isWanted && !this.#waiting.has(exchange)) this.#waiting.set(exchange, false);
    });
  }

  /** Whoever follows a log should not have to wait for an exchange that hangs. */
  tick(): void {
    for (const [exchange, hasWaited] of this.#waiting) {
      if (hasWaited) this.#show(exchange);
      else this.#waiting.set(exchange, true);
    }
  }

  end(): void {
    this.#exchanges.end();
    this.#next.end();
  }

  #abandon(exchange: Exchange<Line>): void {
    const isStray = exchange.request === undefined;
    if (exchange.isChosen || exchange.marks !== this.#all) return;
    if (isStray && this.#wantsUnfinished) return;
    if (isStray && this.#exchanges.hasForgotten) this.#notes.count(STRAYS);
    this.#show(exchange);
  }

  #show(exchange: Exchange<Line>): void {
    exchange.isChosen = true;
    this.#waiting.delete(exchange);
    for (const { text, bytes } of this.#exchanges.take(exchange))
      this.#next.add(sameEntry(text, bytes));
  }
}
