import { isErrorField } from '../../errors/logged/logged-error.ts';
import { isoTime } from '../../format/parts/time.ts';
import type { LogRecord } from '../../format/record.ts';
import { ownValue, type Serializers, serialize } from '../../logger/call/fields.ts';
import type { Delivery } from '../../logger/source.ts';
import { guard } from '../../support/guard.ts';
import { isError } from '../../support/is-error.ts';
import type { Fields } from '../../support/json.ts';
import { plainData } from '../../support/plain-data.ts';
import { copyAvoiding, originalOf, redactLate, withoutClasses } from '../target-fields.ts';
import { isStandard, revive } from './errors.ts';
import type { Pino, Symbols } from './internals.ts';

/** A record in the parts that pino keeps apart. */
export interface Line {
  readonly bindings: Fields;
  readonly fields: Fields;
  readonly message: string;
  readonly time: number;
}

/** Has pino write redacted lines, at any level and with none of the steps that have already run. */
export class PinoWriter {
  readonly messageKey: string;
  readonly errorKey: string;
  readonly serializers: Serializers;
  readonly #pino: Pino;
  readonly #symbols: Symbols;
  readonly #parent: PinoWriter | undefined;
  /** The keys that were bound on this child, and not on a parent with other `redact` paths. */
  readonly #claimed = new Set<string>();
  readonly #header: Set<string>;
  readonly #baseKeys: Set<string>;

  constructor(pino: Pino, symbols: Symbols, parent: PinoWriter | undefined) {
    this.messageKey = symbols.get(pino, 'messageKey') ?? 'msg';
    this.errorKey = symbols.get(pino, 'errorKey') ?? 'err';
    const own = symbols.get(pino, 'serializers');
    this.serializers = { ...(own?.err && { [this.errorKey]: own.err }), ...own };
    const forErrors = Object.create(null);
    for (const [key, each] of Object.entries(this.serializers))
      if (isStandard(each)) forErrors[key] = (logged: unknown) => each(revive(logged) as never);
    // pino falls back on `err` for its `errorKey`, whose own serializer may have run already.
    forErrors[this.errorKey] ??= (shown: unknown) => shown;
    this.#pino = symbols.view(pino, {
      serializers: forErrors,
      mixin: undefined,
      formatters: { ...symbols.get(pino, 'formatters'), bindings: (all) => all, log: undefined },
    });
    this.#symbols = symbols;
    this.#parent = parent;
    this.#header = new Set(['level', 'time', 'pid', 'hostname', this.messageKey]);
    this.#baseKeys = new Set(Object.keys(pino.bindings()));
  }

  claim(keys: readonly string[]): void {
    if (this.#parent) for (const key of keys) this.#claimed.add(key);
  }

  /** What pino's `bindings()` would give with these added. */
  bindings(added: Fields): object {
    return this.#bound(added).bindings();
  }

  lineOf(record: LogRecord, delivery: Delivery): Line {
    const { boundKeys, given = {} } = delivery;
    const errorAt = this.#errorAmong(record.fields, delivery);
    const isBound = (key: string): boolean => boundKeys.includes(key) && !Object.hasOwn(given, key);
    const all = Object.entries(record.fields).filter(([key]) => key !== errorAt);
    const finish = (copy: unknown, key: string): unknown =>
      withoutClasses(copy, originalOf(delivery, key));
    const isNested = this.#symbols.get(this.#pino, 'nestedKey') !== undefined;
    // pino writes a key twice if a field has it too.
    const isTaken = (key: string): boolean =>
      (errorAt !== undefined && key === this.errorKey) ||
      (!isNested && (this.#header.has(key) || this.#baseKeys.has(key)));
    const bound = all.filter(([key]) => isBound(key));
    const own = all.filter(([key]) => !isBound(key));
    // Every line of a request has its id in the same place.
    if (isNested && !isBound('id') && !delivery.given) bound.push(['id', record.fields.id]);
    const fields = copyAvoiding([['name', record.name], ...own], isTaken, finish);
    if (errorAt) fields[this.errorKey] = revive(plainData(record.fields[errorAt]));
    const bindings = copyAvoiding(bound, (key) => this.#header.has(key), finish);
    return { bindings, fields, message: record.msg, time: record.time };
  }

  write(level: string, { bindings, fields, message, time }: Line, delivery: Delivery): void {
    const symbols = this.#symbols;
    let pino = this.#bound(bindings);
    if (delivery.isHeld) {
      const stamp = backdate(symbols.get(pino, 'time')?.call(pino) ?? '', time);
      pino = symbols.view(pino, { time: () => stamp });
    }
    const value = pino.levels.values[level] as number;
    symbols.get(pino, 'write')?.call(pino, fields, this.#messageOf(message, delivery), value);
    if (level === 'fatal')
      guard(delivery.source.pipeline, () => symbols.get(pino, 'stream')?.flushSync?.());
  }

  /** The key of the error that goes under pino's `errorKey`. What a serializer has made is none. */
  #errorAmong(fields: Fields, { given, boundKeys }: Delivery): string | undefined {
    return ['error', 'err'].find((key) => {
      if (!isErrorField(key, fields[key])) return false;
      if (given === undefined) return !boundKeys.includes(key);
      if (!isStandard(this.serializers[this.errorKey])) return false;
      return isError(ownValue(given, key)) && (key === 'err' || !this.serializers.error);
    });
  }

  #messageOf(message: string, delivery: Delivery): unknown {
    if (message === '') return undefined;
    const serializer = this.serializers[this.messageKey];
    if (!serializer) return message;
    return redactLate(serialize({ text: message }, { text: serializer }) as Fields, delivery).text;
  }

  #bound(bindings: Fields): Pino {
    const entries = Object.entries(bindings);
    if (entries.length === 0) return this.#pino;
    const parent = this.#parent;
    const isOwn = ([key]: [string, unknown]): boolean => !parent || this.#claimed.has(key);
    const inherited = Object.fromEntries(entries.filter((entry) => !isOwn(entry)));
    const chindings = this.#symbols.get(
      parent ? parent.#bound(inherited) : this.#pino,
      'chindings',
    );
    const view = this.#symbols.view(this.#pino, { chindings });
    view.setBindings(Object.fromEntries(entries.filter(isOwn)));
    return view;
  }
}

/** Puts `time` into a timestamp such as `,"time":1700000000000`, if it is of a usual kind. */
function backdate(stamp: string, time: number): string {
  return stamp
    .replace(/(?<=:"?)\d{13}(?="?$)/, `${time}`)
    .replace(/(?<=:"?)\d{10}(?="?$)/, `${Math.round(time / 1000)}`)
    .replace(/\d{4}-\d\d-\d\dT[\d:.]{8,18}Z/, isoTime(time));
}
