import { isLoggedError } from '@logjam/core/command';
import { asText, type Entry, operationOf } from '../input/entry.ts';
import { valuesAt } from '../input/path.ts';
import { counted, grouped, type Note, type Notes } from '../terminal/notes.ts';
import { clipped, shortened } from '../terminal/table.ts';

const MAX_KINDS = 5000;
const SHOWN = 10;
/** Where GraphQL and JSON-RPC say what went wrong. */
const MESSAGES = ['response_body.errors.message', 'response_body.error.message'];

const TOO_MANY: Note = (count) =>
  `the log has more than ${grouped(MAX_KINDS)} kinds of error, so the list leaves out ${counted(count, 'error')}.`;

export interface Failure {
  readonly status: number | undefined;
  readonly host: string | undefined;
  readonly text: string;
  readonly id: string;
  count: number;
}

/** Counts the errors by kind, and those of calls by host as well. */
export class Failures {
  readonly #kinds = new Map<string, Failure>();
  readonly #notes: Notes;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  add(entry: Entry, status?: number, host?: string): void {
    const {
      data: { error },
      id = '-',
    } = entry;
    const headline = headlineOf(entry).split('\n', 1)[0] as string;
    // Messages that differ only in a number or an id tell of one fault.
    const likeness = headline
      .slice(0, 200)
      .replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '#' : word));
    const key = `${host} ${shortened(`${status} ${asText(Object(error).type)} ${likeness}`, 300)}`;
    const known = this.#kinds.get(key);
    if (known) known.count++;
    else if (this.#kinds.size >= MAX_KINDS) this.#notes.count(TOO_MANY);
    else {
      const text = shortened(headline, 80);
      this.#kinds.set(key, { status, host, text, id: clipped(id, 1100), count: 1 });
    }
  }

  commonest(): Failure[] {
    return [...this.#kinds.values()].sort((a, b) => b.count - a.count).slice(0, SHOWN);
  }
}

function headlineOf(entry: Entry): string {
  const { error } = entry.data;
  if (isLoggedError(error)) return [error.type, error.message].filter(Boolean).join(': ');
  const operation = operationOf(entry);
  if (!operation) return '(no error was logged)';
  const [message] = MESSAGES.flatMap((path) => valuesAt(entry, path));
  return message ? `${operation} failed: ${message}` : `${operation} failed`;
}
