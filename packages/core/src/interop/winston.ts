import type { EventEmitter } from 'node:events';
import { errorToText, type LoggedError } from '../errors/logged/logged-error.ts';
import type { Threshold } from '../format/levels.ts';
import { Remaining } from '../format/parts/remaining.ts';
import { isoTime } from '../format/parts/time.ts';
import type { LogRecord } from '../format/record.ts';
import { logCall } from '../logger/call/emit.ts';
import type { CallRedactor } from '../logger/call/fields.ts';
import { loggerOf } from '../logger/logger.ts';
import type { Call } from '../logger/peer.ts';
import type { Delivery, Origin, Source } from '../logger/source.ts';
import { failure } from '../support/failure.ts';
import { isError } from '../support/is-error.ts';
import type { Fields } from '../support/json.ts';
import { isObject } from '../support/read.ts';
import { check } from '../support/validate.ts';
import { Target } from './target.ts';
import { asFields, copyAvoiding, originalOf, withoutClasses } from './target-fields.ts';
import { standIn } from './winston-stand-in.ts';

export interface WinstonLike {
  levels: object;
  transports: readonly unknown[];
  silent?: boolean | undefined;
  defaultMeta?: unknown;
  isLevelEnabled(level: string): boolean;
  log(entry: { level: string; message: string }): unknown;
}

interface Transport {
  level?: string;
  parent?: { level: string } | null;
  transport?: unknown;
  write(info: object): unknown;
}

/** Transports filter by the level under this key, and show the one under `level`. */
const LEVEL = Symbol.for('level');

/** A call's arguments after its message. */
const SPLAT = Symbol.for('splat');

/** winston and its formats overwrite or obey these. Transports skip a record with `exception`. */
const TAKEN = new Set(['level', 'message', 'timestamp', 'splat', 'exception']);

export function isWinston(logger: object): logger is WinstonLike {
  const { transports, isLevelEnabled } = logger as Partial<WinstonLike>;
  return Array.isArray(transports) && typeof isLevelEnabled === 'function';
}

export class WinstonPeer extends Target {
  override readonly messageKey = 'message';
  readonly chains = true;
  readonly #winston: WinstonLike;
  #relay: symbol | undefined;

  constructor(winston: WinstonLike) {
    const names = Object.keys(winston.levels);
    const expected = 'a set with "info", or with one level for successes and one for failures';
    check(names.length > 1 || names[0] === 'info', "the logger's levels", expected, String(names));
    const rankOf = (name: string): number => Reflect.get(winston.levels, name);
    super({
      names,
      passes: (name, floor) => rankOf(name) <= rankOf(floor),
      isOn: (name) => !winston.silent && winston.isLevelEnabled(name),
    });
    this.#winston = winston;
  }

  override takesHeld(severity: number): boolean {
    return super.takesHeld(severity) && followersOf(this.#winston).length > 0;
  }

  override intercept(
    _source: Source,
    _level: Threshold,
    args: unknown[],
    log: (args: unknown[]) => void,
  ): void {
    const [first] = args;
    const isTemplate = typeof first === 'string' && first.includes('%');
    log(isTemplate ? args : args.map(asFields));
  }

  /** `{ message: error }` is one of the ways to give winston an error. */
  override prepare(call: Call, origin: Origin, redact: CallRedactor): Call {
    const { message, ...fields } = call.fields;
    const moved = isError(message) && !call.error ? { fields, error: message } : call;
    return super.prepare(moved, origin, redact);
  }

  write(record: LogRecord, delivery: Delivery): void {
    const winston = this.#winston;
    const remaining = new Remaining(record);
    const error = remaining.error();
    // winston's formats look for `stack` at the top, so every frame of the chain goes there.
    const own = {
      name: record.name,
      error: error && frameless(error),
      stack: error && errorToText(error),
    };
    const defaults: object = Object(winston.defaultMeta);
    const isTaken = (key: string): boolean => TAKEN.has(key) || key in defaults;
    const finish = (copy: unknown, key: string): unknown => {
      const isErr = key === 'error' && error === record.fields.err;
      const original = originalOf(delivery, error && isErr ? 'err' : key);
      return withoutClasses(copy, original, (part, instance) => standIn(part, instance, delivery));
    };
    const entries = [...Object.entries(own), ...remaining.entries()];
    const fields = copyAvoiding(entries, isTaken, finish);
    if (error && isObject(fields.error))
      Object.defineProperty(fields.error, 'stack', { value: error.stack, writable: true });
    const info: Fields & Record<symbol, unknown> = { ...fields };
    const splat = splatOf(fields, delivery);
    // `format.splat()` would fill a message a second time.
    if (splat.length > 0 && !/%[scdjifoO%]/.test(record.msg)) info[SPLAT] = splat;
    if (delivery.isHeld) info.timestamp = isoTime(record.time);
    if (delivery.isHeld || delivery.source.ownLevel) {
      this.#relay ??= startRelay(winston);
      info[this.#relay] = true;
    }
    // winston ends the text of `error('failed:', error)` with the error's message.
    const isAdded = error && delivery.given?.error && !record.msg.includes(error.message);
    const message = isAdded ? `${record.msg} ${error.message}` : record.msg;
    // With one argument, winston neither reads `%s` in the message nor drops the fields for it.
    winston.log({ level: this.nameOf(record), message, ...info });
  }

  /** Each of winston's methods that logs is made to end in a call of logjam's. */
  member(key: string | symbol, source: Source): unknown {
    const log = (first: unknown, ...args: unknown[]): unknown => {
      const { level: name, ...entry } = isObject(first) ? (first as Fields) : { level: first };
      const level = source.levels.find(String(name));
      if (!level) source.pipeline.report(failure(`the logger has no level "${String(name)}"`));
      const given = isError(first) ? [first] : isObject(first) ? [entry] : args;
      logCall(source, level ?? source.levels.level('info', 'log()'), given, log);
      return loggerOf(source);
    };
    if (key === 'log' || key === 'write') return log;
    const member = Reflect.get(this.#winston, key);
    if (key !== 'profile' && key !== 'startTimer') return member;
    return member.bind(Object.create(this.#winston, { write: { value: log } }));
  }
}

/** The call's fields as one argument, and then those that logjam keeps in `args`. */
function splatOf(fields: Fields, { given }: Delivery): unknown[] {
  if (given === undefined) return [];
  const meta = Object.entries(fields).filter(([key]) => Object.hasOwn(given, key));
  const others = Array.isArray(fields.args) && !('args' in given) ? fields.args : [];
  return meta.length > 0 ? [Object.fromEntries(meta), ...others] : [...others];
}

/** The transports that have no level of their own, and so go by their logger's. */
function followersOf(winston: WinstonLike): Transport[] {
  return (winston.transports as Transport[]).filter(({ level }) => !level);
}

/**
 * A line below the logger's level goes through it as any other does, for its format, its metadata
 * and its turn, and the transports then refuse it. The relay offers it again to those that go by
 * the logger's level, under that level. It does so for the entries that have the key that it gives.
 */
function startRelay(winston: WinstonLike): symbol {
  const key = Symbol('logjam.held');
  const rankOf = (level: unknown): number => Reflect.get(winston.levels, String(level));
  // First, as a transport that drains lets the next entry through before later listeners run.
  (winston as unknown as EventEmitter).prependListener('data', (info: Record<symbol, unknown>) => {
    if (!info[key]) return;
    for (const transport of followersOf(winston)) {
      const level = transport.parent?.level;
      // The wrapper of a winston 2 transport has taken it: with no level, it refuses nothing.
      const hasRefused = !transport.transport && rankOf(level) < rankOf(info[LEVEL]);
      if (hasRefused) transport.write({ ...info, [LEVEL]: level });
    }
  });
  return key;
}

function frameless({ stack: _, ...error }: LoggedError): object {
  return {
    ...error,
    cause: error.cause && frameless(error.cause as LoggedError),
    errors: (error.errors as LoggedError[] | undefined)?.map(frameless),
  };
}
