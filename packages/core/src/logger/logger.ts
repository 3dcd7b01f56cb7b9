import type { Writable } from 'node:stream';
import { type Level, Levels, SEVERITY, type Threshold } from '../format/levels.ts';
import { type Fields, isPlainObject } from '../support/json.ts';
import { plainData } from '../support/plain-data.ts';
import { isObject } from '../support/read.ts';
import { check } from '../support/validate.ts';
import { createChannel, exitIfAsked, logCall, logFailure } from './call/emit.ts';
import type { ChannelSelection } from './channels.ts';
import { hideEchoesIn } from './context/echoes.ts';
import { createLineStream } from './line-stream.ts';
import { Pipeline } from './pipeline.ts';
import type { Scrubber } from './scrubbers/scrub.ts';
import { checkOptionNames } from './settings.ts';
import { SOURCE, Source, sourceOf } from './source.ts';
import type {
  Channel,
  ChildOptions,
  Logger,
  LoggerMembers,
  LoggerOptions,
  LogMethod,
} from './types.ts';

const STANDARD = Object.fromEntries(
  Object.entries(SEVERITY).map(([name, severity]) => [name, { name, severity }]),
) as Record<Level, Threshold>;
const STANDARD_COUNT = Object.keys(STANDARD).length;

/** The public face of a `Source`. The methods that log are bound, so `.catch(log.error)` works. */
class SourceLogger implements LoggerMembers<never> {
  readonly #source: Source;
  readonly trace: LogMethod;
  readonly debug: LogMethod;
  readonly info: LogMethod;
  readonly warn: LogMethod;
  readonly error: LogMethod;
  readonly fatal: LogMethod;
  readonly fail = (...args: unknown[]): Error => logFailure(this.#source, args, this.fail);

  constructor(source: Source) {
    this.#source = source;
    this.trace = levelMethod(source, STANDARD.trace);
    this.debug = levelMethod(source, STANDARD.debug);
    this.info = levelMethod(source, STANDARD.info);
    this.warn = levelMethod(source, STANDARD.warn);
    this.error = levelMethod(source, STANDARD.error);
    this.fatal = levelMethod(source, STANDARD.fatal);
  }

  get [SOURCE](): Source {
    return this.#source;
  }

  get level(): string {
    const source = this.#source.isRoot ? this.#source : this.#source.active;
    const { peer } = source.traits;
    const { name } = (peer ? source : this.#source).level;
    return peer?.labelOf?.(name) ?? name;
  }

  set level(name: string) {
    const { level } = this;
    this.#source.setLevel(name);
    this.#source.traits.peer?.levelChanged?.(this.#source, level);
  }

  get channels(): ChannelSelection {
    return this.#source.pipeline.settings.channels.selection;
  }

  set channels(channels: ChannelSelection) {
    this.#source.pipeline.configure({ channels });
  }

  silent(): void {}

  isLevelEnabled(name: string): boolean {
    const source = this.#source.active;
    const level = source.levels.find(name);
    if (level === undefined) return false;
    return source.isEnabled(level.severity) || source.holdFor(level.severity) !== undefined;
  }

  child(fields?: object, options?: ChildOptions): Logger {
    const parent = options && needsPeer(this.#source, options) ? this.#source.active : this.#source;
    const child = loggerOf(parent.child(fields, options ?? {}));
    parent.traits.peer?.childMade?.(parent, child);
    return child;
  }

  bindings(): Fields {
    const source = this.#source.active;
    const { scope, secrets, traits } = source;
    const fields: Fields = {};
    source.collectFields(scope, secrets, fields);
    hideEchoesIn(fields, scope?.owner, source.pipeline.constants(secrets));
    const all = plainData({ ...fields, ...scope?.bound }) as Fields;
    return { ...(traits.peer?.bindings?.(all) ?? all) };
  }

  setBindings(fields: object): void {
    // `log` is shared by every request, and one request's fields must not reach the next.
    const source = this.#source;
    if (isObject(fields)) (source.isRoot ? source.active : source).bind(fields);
  }

  channel(name: string, bits = 0): Channel {
    return createChannel(this.#source, name, bits);
  }

  pushScrubber(scrubber: Scrubber): () => void {
    check(typeof scrubber === 'function', 'a scrubber', 'a function', scrubber);
    return this.#source.pipeline.pushScrubber(scrubber);
  }

  stream(level = 'info'): Writable {
    return createLineStream(this.#source, level);
  }

  async flush(done?: (error?: Error) => void): Promise<void> {
    const { pipeline, traits } = this.#source.active;
    // As a listener, `flush` is given a signal's name or an exit code.
    const callback = typeof done === 'function' ? done : undefined;
    if (traits.peer?.flush) return traits.peer.flush(callback);
    await pipeline.outputs.flush();
    callback?.();
  }

  reopen(): void {
    this.#source.pipeline.outputs.reopen();
  }

  close(): Promise<void> {
    return this.#source.pipeline.outputs.close();
  }
}

/**
 * A logger that may write through another library. What it lacks is that library's: a custom level,
 * or a member such as pino's `levelVal`. So no request pays for members that it does not use.
 */
class PeerLogger extends SourceLogger {}

const borrowed = new Proxy(SourceLogger.prototype, {
  get(own, key, logger: Logger): unknown {
    // An inspector reads the prototype itself, which has no source.
    if (key in own || !Object.hasOwn(logger, 'fail')) return Reflect.get(own, key, logger);
    const source = sourceOf(logger);
    const { peer } = source.active.traits;
    const level = peer?.levels.all.find(({ name }) => name === key);
    return level ? levelMethod(source, level) : peer?.member?.(key, source.active);
  },
});
// The usual members are found before the proxy, which is slow.
Object.defineProperties(
  Object.setPrototypeOf(PeerLogger.prototype, borrowed),
  Object.getOwnPropertyDescriptors(SourceLogger.prototype),
);

export function loggerOf(source: Source): Logger {
  if (source.logger) return source.logger;
  const logger = new (source.defers || source.traits.peer ? PeerLogger : SourceLogger)(source);
  const { all } = source.pipeline.levels;
  if (!source.traits.peer && all.length > STANDARD_COUNT)
    for (const level of all) Reflect.set(logger, level.name, levelMethod(source, level));
  source.logger = logger;
  return logger;
}

export function isLogger(value: unknown): value is Logger {
  return isObject(value) && SOURCE in value;
}

/** A child of `log` that only the request's logger can make stays with that request. */
function needsPeer(source: Source, options: ChildOptions): boolean {
  const { redact, customLevels, formatters, serializers, level } = options;
  const isItsLevel = level && !source.levels.find(level) && source.active.levels.find(level);
  const isAsked = redact ?? customLevels ?? formatters ?? serializers?.err ?? isItsLevel;
  return Boolean(isAsked) && source.active.traits.peer !== undefined;
}

function levelMethod(source: Source, level: Threshold): LogMethod {
  const method: LogMethod = (...args) => {
    logCall(source, level, args, method);
    if (level.name === 'fatal') exitIfAsked(source);
    return source.traits.peer?.chains ? loggerOf(source) : undefined;
  };
  return method;
}

export interface CreateLoggerOptions<Custom extends string> extends LoggerOptions {
  /** More levels, by severity. The standard ones run from `trace`, 10, to `fatal`, 60. */
  levels?: Readonly<Record<Custom, number>> | undefined;
}

/**
 * Makes a logger with options and outputs of its own. A bad option throws.
 *
 * @example
 * const logger = createLogger({ name: 'billing', levels: { audit: 35 } });
 * logger.audit('refunded', { cents: 1200 });
 */
export function createLogger<Custom extends string = never>(
  options: CreateLoggerOptions<Custom> = {},
): Logger<Custom> {
  checkOptionNames(options, 'levels');
  if (options.levels !== undefined) checkLevels(options.levels);
  const pipeline = new Pipeline(new Levels(options.levels));
  pipeline.configure(options);
  return loggerOf(new Source(pipeline)) as Logger<Custom>;
}

function checkLevels(levels: object): void {
  check(isPlainObject(levels), 'levels', 'an object', levels);
  for (const [name, severity] of Object.entries(levels)) {
    const isNew = !Object.hasOwn(SEVERITY, name) && name !== 'off' && name !== 'silent';
    check(isNew && /^[a-z][a-z\d_]*$/.test(name), 'a name in levels', 'new and lower case', name);
    check(Number.isFinite(severity), `levels.${name}`, 'a number', severity);
    // A custom level becomes a method, which must not hide another or make the logger a thenable.
    const isFree = !(name in SourceLogger.prototype) && name !== 'fail' && name !== 'then';
    check(isFree, 'a name in levels', 'one that a logger does not use itself', name);
  }
}

/**
 * A logger that writes nothing, for code that must be given one.
 *
 * @example
 * const client = new Client({ logger: options.logger ?? noopLogger });
 */
export const noopLogger: Logger = /* @__PURE__ */ loggerOf(
  new Source(new Pipeline(new Levels(), { level: 'off', outputs: [] })),
);
