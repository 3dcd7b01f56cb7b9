import type { LogRecord } from '../../format/record.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { type Fields, setOwn } from '../../support/json.ts';
import { LEAST_SLICE } from '../../support/memoize.ts';
import type { Pipeline } from '../pipeline.ts';

export const MAX_LINES = 500;
export const MAX_BYTES = 256 * 1024;
/** What a value counts for beside its text. */
const VALUE_BYTES = 8;

/** A redacted record that has not been scrubbed or formatted, with all that writing it takes. */
export interface Line {
  readonly record: LogRecord;
  readonly pipeline: Pipeline;
  readonly secrets: Secrets;
  /** The fields that say whose line it is. They are trusted, so nothing in them is hidden. */
  readonly bound: Readonly<Fields> | undefined;
  /** Its `caller` field is the logger's own, and is trusted too. */
  readonly hasCaller: boolean;
}

/** The latest lines of one request, within a limit in lines and one in bytes. */
export class HeldLines {
  readonly #kept: { line: Line; bytes: number }[] = [];
  #bytes = 0;
  #dropped = 0;
  /** Stands for the dropped lines. It has no text of theirs. */
  #gap: Line | undefined;

  add(line: Line): void {
    const bytes = detach(line.record.fields) + Buffer.byteLength(line.record.msg);
    // It could never fit, so it must not push the others out.
    if (bytes > MAX_BYTES) {
      this.#drop(line);
      return;
    }
    line.record.msg = copyOf(line.record.msg);
    this.#kept.push({ line, bytes });
    this.#bytes += bytes;
    while (this.#kept.length > MAX_LINES || this.#bytes > MAX_BYTES) {
      const oldest = this.#kept.shift() as { line: Line; bytes: number };
      this.#bytes -= oldest.bytes;
      this.#drop(oldest.line);
    }
  }

  /** Oldest first, after a line that counts those that were dropped, if any were. */
  all(): Line[] {
    const lines = this.#kept.map(({ line }) => line);
    const gap = this.#gap;
    if (gap === undefined) return lines;
    const fields = { ...gap.bound, held_dropped: this.#dropped };
    return [{ ...gap, record: { ...gap.record, fields } }, ...lines];
  }

  /** The count takes the time, level and logger of the first, and so goes where that would have. */
  #drop(line: Line): void {
    this.#dropped++;
    this.#gap ??= { ...line, record: { ...line.record, msg: 'dropped held lines', fields: {} } };
  }
}

/** Gives each string in a redacted value memory of its own, and the value's size in bytes. */
function detach(holder: Fields): number {
  let bytes = 0;
  for (const key of Object.keys(holder)) {
    const value = holder[key];
    bytes += key.length + VALUE_BYTES;
    if (typeof value === 'string') {
      bytes += Buffer.byteLength(value);
      if (value.length >= LEAST_SLICE) setOwn<unknown>(holder, key, copyOf(value));
    } else if (typeof value === 'object' && value !== null) bytes += detach(value as Fields);
  }
  return bytes;
}

/** A slice keeps the whole of its string alive, so the start of a huge text would cost all of it. */
function copyOf(text: string): string {
  return ` ${text}`.slice(1);
}
