import type { EventEmitter } from 'node:events';
import { OFF, type Threshold } from '../../format/levels.ts';
import { claimField, type LogRecord } from '../../format/record.ts';
import {
  type CallRedactor,
  gather,
  type Serializers,
  serialize,
} from '../../logger/call/fields.ts';
import { loggerOf } from '../../logger/logger.ts';
import type { Call } from '../../logger/peer.ts';
import { type Delivery, type Origin, type Source, sourceOf } from '../../logger/source.ts';
import type { ChildOptions, Logger } from '../../logger/types.ts';
import { withheld } from '../../redact/markers.ts';
import { failure } from '../../support/failure.ts';
import { guard } from '../../support/guard.ts';
import { isError } from '../../support/is-error.ts';
import type { Fields } from '../../support/json.ts';
import { isObject, read, readString } from '../../support/read.ts';
import { Target } from '../target.ts';
import { redactLate, withoutClasses } from '../target-fields.ts';
import { HTTP_SERIALIZERS, quote, translate } from './arguments.ts';
import { isStandard, withSafeMessages } from './errors.ts';
import { type Internals, type Pino, Symbols } from './internals.ts';
import { type Line, PinoWriter } from './writer.ts';

/** The options of a child that change what pino itself does. */
const OPTIONS = ['serializers', 'redact', 'formatters', 'customLevels'] as const;

/** Runs pino's `hooks.logMethod`, `mixin`, `formatters` and serializers, in pino's order. */
export class PinoPeer extends Target {
  override readonly messageKey: string;
  readonly prefix: string | undefined;
  /** The app's own. The writer has pino's for errors, and the one for the message. */
  readonly serializers: Serializers;
  readonly #pino: Pino;
  readonly #symbols: Symbols;
  readonly #writer: PinoWriter;
  /** A child's `formatters.bindings`. A logger's own is for its `base` alone. */
  #formatBindings: unknown;

  constructor(pino: Pino, parent?: PinoPeer) {
    const symbols = parent ? parent.#symbols : new Symbols(pino);
    const { values } = pino.levels;
    const compare = symbols.get(pino, 'levelComp') ?? ((level, floor) => level >= floor);
    super({
      names: Object.keys(values),
      passes: (name, floor) => compare(values[name] as number, values[floor] as number),
      isOn: (name) => pino.isLevelEnabled(name),
    });
    this.#pino = pino;
    this.#symbols = symbols;
    this.#writer = new PinoWriter(pino, symbols, parent ? parent.#writer : undefined);
    this.messageKey = this.#writer.messageKey;
    this.prefix = this.#get('msgPrefix');
    const all = Object.entries({ ...HTTP_SERIALIZERS, ...this.#writer.serializers });
    this.serializers = Object.fromEntries(
      all.filter(([key, each]) => each && key !== this.messageKey && !isStandard(each)),
    );
  }

  override get level(): Threshold {
    return this.levels.find(this.#pino.level) ?? OFF;
  }

  override intercept(
    source: Source,
    level: Threshold,
    args: unknown[],
    log: (args: unknown[]) => void,
  ): void {
    let isLogged = false;
    const method = (...passed: unknown[]): void => {
      isLogged = true;
      log(translate(passed));
    };
    const hook = this.#get('hooks')?.logMethod;
    try {
      if (hook) hook.call(loggerOf(source), [...args], method, this.#valueOf(level.name));
      else method(...args);
    } catch (error) {
      source.pipeline.report(failure('pino failed', error));
      if (!isLogged) log(args);
    }
  }

  quote(placeholder: string, value: unknown, redact: CallRedactor): string | undefined {
    return quote(placeholder, value, redact, this.#get('formatOpts')?.stringify ?? JSON.stringify);
  }

  override prepare({ fields, error }: Call, origin: Origin, redact: CallRedactor): Call {
    const { errorKey } = this.#writer;
    const { serializers = {} } = origin.source.traits;
    if (error) claimField(fields, errorKey, error);
    else if (isError(fields.error) && errorKey in serializers && !this.#writer.serializers.error) {
      const { error: moved, ...others } = fields;
      if (!(errorKey in others)) fields = { ...others, [errorKey]: moved };
    }
    const about = fields[errorKey];
    const untold = readString(about, 'message') && redact.error(about).message;
    const errors = Object.entries(fields).filter(([, value]) => isError(value));

    const formatted = this.#format(fields, origin) ?? { fields: withheld('the formatter threw') };
    let shown = gather(serialize(formatted, serializers), {});
    for (const [key, each] of errors)
      if (shown[key] !== each) shown = withSafeMessages(shown, each as Error, redact);
    // An error that no step has changed is the record's `error`, which is where scrubbers look.
    const isOwnKey = errorKey in serializers || this.#writer.serializers.error;
    if (!error || shown[errorKey] !== error || isOwnKey)
      return { fields: shown, error: undefined, untold };
    delete shown[errorKey];
    return { fields: shown, error, untold };
  }

  write(record: LogRecord, delivery: Delivery): void {
    const name = this.nameOf(record);
    const line = this.#writer.lineOf(record, delivery);
    if (delivery.given) {
      this.#writer.write(name, line, delivery);
      return;
    }
    // logjam's own record was never a call, so the steps for one run now, on its redacted fields.
    const { source } = delivery;
    this.intercept(source, delivery.level, [{ ...line.fields }, line.message], (args) => {
      const given = (args.find(isObject) ?? {}) as Fields;
      const formatted = this.#format(given, delivery) ?? given;
      // A serializer for an object of the app's may have the name of one of logjam's fields.
      const keep = (value: unknown): unknown =>
        isError(value) ? redactLate({ value }, delivery).value : value;
      const fields = serialize(formatted, this.serializers, keep);
      const text = args.find((arg) => typeof arg === 'string') ?? '';
      const changed = settle(line, fields, (this.prefix ?? '') + text, delivery);
      this.#writer.write(name, changed, delivery);
    });
  }

  member(key: string | symbol, source: Source): unknown {
    if (key === 'levelVal') return this.#pino.levels.values[loggerOf(source).level];
    if (key === 'msgPrefix') return source.traits.prefix || undefined;
    return Reflect.get(this.#pino, key);
  }

  labelOf(level: string | number): string | undefined {
    if (typeof level === 'number') return this.#pino.levels.labels[level];
    return level === OFF.name ? 'silent' : undefined;
  }

  levelChanged(source: Source, previous: string): void {
    const logger = loggerOf(source) as Logger & EventEmitter;
    const { values } = this.#pino.levels;
    const { level } = logger;
    logger.emit('level-change', level, values[level], previous, values[previous], logger);
  }

  child(options: ChildOptions): PinoPeer {
    const given = OPTIONS.filter((name) => options[name] !== undefined);
    if (given.length === 0 && !this.#formatBindings) return this;
    const pino = this.#pino;
    const own = Object.fromEntries(given.map((name) => [name, options[name]]));
    // `onChild` must get the logger that redacts, and not this one.
    const quiet = Object.create(pino, { onChild: { value() {} }, emit: { value() {} } });
    if (options.customLevels) {
      // pino would forget the parent's custom levels, or refuse to be told them again.
      quiet.levels = { ...pino.levels, values: {}, labels: {} };
      own.customLevels = { ...pino.levels.values, ...options.customLevels };
      Object.assign(own, { level: pino.level });
    }
    const peer = new PinoPeer(Object.setPrototypeOf(quiet.child({}, own), pino), this);
    peer.#formatBindings = read(options.formatters, 'bindings');
    return peer;
  }

  /** A child of pino's inherits the listeners and the `onChild` that its parent was given. */
  childMade(source: Source, child: Logger): void {
    const parent = loggerOf(source) as Logger & { onChild?(child: Logger): void };
    for (const key of ['_events', 'onChild'])
      if (Object.hasOwn(parent, key)) Reflect.set(child, key, Reflect.get(parent, key));
    if (child.level !== parent.level) this.levelChanged(sourceOf(child), parent.level);
    parent.onChild?.(child);
  }

  bind(fields: object, { pipeline }: Source): object {
    const format = this.#formatBindings;
    const shown = typeof format === 'function' ? guard(pipeline, () => format(fields)) : fields;
    this.#writer.claim(Object.keys(shown ?? {}));
    return shown ?? { fields: withheld('the formatter threw') };
  }

  bindings(fields: Fields): object {
    return this.#writer.bindings(fields);
  }

  flush(done: ((error?: Error) => void) | undefined): void {
    this.#pino.flush(done);
  }

  /** The fields after `mixin` and `formatters.log`, or `undefined` if the formatter threw. */
  #format(fields: Fields, { source, level }: Origin): Fields | undefined {
    const mixin = this.#get('mixin');
    const merge = this.#get('mixinMergeStrategy') ?? ((own, mixed) => ({ ...mixed, ...own }));
    const format = this.#get('formatters')?.log;
    const mix = (): Fields | undefined =>
      mixin && merge(fields, mixin(fields, this.#valueOf(level.name), loggerOf(source)));
    const mixed = guard(source.pipeline, mix) ?? fields;
    return format ? guard(source.pipeline, () => Object(format(mixed))) : mixed;
  }

  #valueOf(level: string): number {
    return this.#pino.levels.values[this.nameOf({ level })] as number;
  }

  /** Read at each use, as a tracing agent may add its `mixin` later. */
  #get<Name extends keyof Internals>(name: Name): Internals[Name] | undefined {
    return this.#symbols.get(this.#pino, name);
  }
}

/** The line with what pino's steps made of it. Only what they changed is redacted again. */
function settle(line: Line, changed: object, text: string, delivery: Delivery): Line {
  const fields = gather(changed, {});
  for (const [key, value] of Object.entries(fields)) {
    if (value === line.fields[key]) continue;
    delete fields[key];
    const shown = redactLate({ [key]: value }, delivery);
    gather(withoutClasses(shown, { [key]: value }) as Fields, fields);
  }
  const message = text === line.message ? text : String(redactLate({ text }, delivery).text);
  return { ...line, fields, message };
}
