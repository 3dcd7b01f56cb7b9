import { isDeepStrictEqual } from 'node:util';
import type { ExchangeView, LogRecord } from '../../format/record.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { onRejection } from '../../support/callbacks.ts';
import { failure } from '../../support/failure.ts';
import { type Fields, setOwn } from '../../support/json.ts';
import { plainData } from '../../support/plain-data.ts';
import { isObject } from '../../support/read.ts';
import { CallRedactor } from '../call/fields.ts';

/**
 * Gets a redacted copy of each record. It returns that record, changed or not, or a new one, or
 * `null` to drop it. If it throws, the record is dropped and `onError` is told the function's name.
 *
 * What it adds is redacted in turn. An embedded JSON body reads as plain data, in which a number
 * that a double cannot hold is a string of its digits. An HTTP field that a built-in format or a
 * template fetches is in `fields` too, so that removing it works. A format function that calls
 * `exchange.extra` goes round the scrubbers.
 *
 * @example
 * const dropEmail: Scrubber = (record) => {
 *   delete record.fields.email;
 *   return record;
 * };
 */
export type Scrubber = (record: LogRecord) => LogRecord | null;

/**
 * Gives the record to write, if any. Throws if a scrubber fails. `extras` are the HTTP fields that
 * formats will ask the exchange for: scrubbers get them as fields, so that none goes round them.
 */
export function scrub(
  original: LogRecord,
  scrubbers: readonly Scrubber[],
  secrets: Secrets,
  extras: readonly string[],
): LogRecord | undefined {
  const { exchange, requestId, traceFlags, fields } = original;
  const lent = exchange && extrasOf(original, extras);
  const draft = new Draft({ ...fields, ...lent });
  let record: LogRecord = { ...original, fields: draft.fields };
  for (const [index, scrubber] of scrubbers.entries()) {
    try {
      const result = scrubber(record);
      if (result === null) return undefined;
      checkResult(result);
      record = { ...result, requestId, traceFlags, exchange };
    } catch (error) {
      throw failure(`dropped a record, because scrubber ${scrubber.name || index} failed`, error);
    }
  }
  const redact = new CallRedactor(secrets);
  if (record.msg !== original.msg) record.msg = redact.text(record.msg);
  record.fields = draft.settle(record.fields, redact);
  if (exchange && lent) record.exchange = takeExtras(record.fields, Object.keys(lent), exchange);
  return record;
}

function extrasOf({ fields, exchange }: LogRecord, names: readonly string[]): Fields {
  const extras: Fields = {};
  for (const name of names) {
    const value = fields[name] === undefined ? exchange?.extra(name) : undefined;
    if (value !== undefined) extras[name] = value;
  }
  return extras;
}

/** Moves the scrubbed extras back out of `fields`, where other outputs would write them. */
function takeExtras(
  fields: Fields,
  names: readonly string[],
  exchange: ExchangeView,
): ExchangeView {
  const taken = new Map(names.map((name) => [name, fields[name]]));
  for (const name of names) delete fields[name];
  return {
    phase: exchange.phase,
    extra: (name) => (taken.has(name) ? taken.get(name) : exchange.extra(name)),
  };
}

function checkResult(result: Partial<LogRecord> | undefined): void {
  if (result === undefined)
    throw new TypeError(
      'it returned nothing. End it with `return record`, or `return null` to drop',
    );
  onRejection(result);
  const isRecord =
    typeof result?.level === 'string' &&
    typeof result.msg === 'string' &&
    Number.isFinite(result.time) &&
    isObject(result.fields);
  if (!isRecord) throw new TypeError('it must return a record, or null');
}

/**
 * A record's fields as plain data that scrubbers may change at will. Objects are shared with other
 * records and bodies are unparsed text, so each is copied, but only when it is first read.
 */
class Draft {
  readonly fields: Fields = {};
  readonly #original: Fields;
  readonly #unread = new Set<string>();

  constructor(original: Fields) {
    this.#original = original;
    for (const [key, value] of Object.entries(original)) {
      if (typeof value === 'object' && value !== null) this.#copyWhenRead(key, value);
      else setOwn(this.fields, key, value);
    }
  }

  /** What was left alone stays as it was, to the digit. What is new is redacted like any field. */
  settle(scrubbed: Fields, redact: CallRedactor): Fields {
    const settled: Fields = {};
    for (const key of Object.keys(scrubbed)) {
      if (this.#isUnchanged(scrubbed, key)) setOwn(settled, key, this.#original[key]);
      else redact.fields({ [key]: scrubbed[key] }, settled);
    }
    return settled;
  }

  #isUnchanged(scrubbed: Fields, key: string): boolean {
    if (!Object.hasOwn(this.#original, key)) return false;
    const isLazy = Object.getOwnPropertyDescriptor(scrubbed, key)?.get !== undefined;
    if (isLazy && scrubbed === this.fields && this.#unread.has(key)) return true;
    return isDeepStrictEqual(scrubbed[key], plainData(this.#original[key]));
  }

  #copyWhenRead(key: string, original: object): void {
    let copy: unknown;
    this.#unread.add(key);
    Object.defineProperty(this.fields, key, {
      enumerable: true,
      configurable: true,
      get: () => {
        if (this.#unread.delete(key)) copy = plainData(original);
        return copy;
      },
      set: (value: unknown) => {
        this.#unread.delete(key);
        copy = value;
      },
    });
  }
}
