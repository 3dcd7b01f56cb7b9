import type { Writable } from 'node:stream';
import { Levels, type Threshold } from '../format/levels.ts';
import { isObject } from '../support/read.ts';
import { check } from '../support/validate.ts';
import { createChannel, exitIfAsked, logCall, logFailure } from './call/emit.ts';
import type { ChannelSelection } from './channels.ts';
import { createLineStream } from './line-stream.ts';
import { Pipeline } from './pipeline.ts';
import type { Scrubber } from './scrubbers/scrub.ts';
import { checkOptionNames } from './settings.ts';
import { SOURCE, Source } from './source.ts';
import type {
  Channel,
  ChildOptions,
  Logger,
  LoggerMembers,
  LoggerOptions,
  LogMethod,
} from './types.ts';

/** The public face of a `Source`. The methods that log are bound, so `.catch(log.error)` works. */
class SourceLogger implements LoggerMembers<never> {
  readonly #source: Source;
  readonly fail = (...args: unknown[]): Error => logFailure(this.#source, args, this.fail);

  constructor(source: Source) {
    this.#source = source;
    const methods = this as unknown as Record<string, LogMethod>;
    for (const level of source.pipeline.levels.all)
      methods[level.name] = levelMethod(source, level);
  }

  get [SOURCE](): Source {
    return this.#source;
  }

  get level(): string {
    return this.#source.level.name;
  }

  set level(name: string) {
    this.#source.setLevel(name);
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
    const level = source.pipeline.levels.find(name);
    if (level === undefined) return false;
    return source.isEnabled(level.severity) || source.holdFor(level.severity) !== undefined;
  }

  child(fields?: object, options?: ChildOptions): Logger {
    return loggerOf(this.#source.child(fields, options ?? {}));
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

  async flush(): Promise<void> {
    await this.#source.active.pipeline.outputs.flush();
  }

  reopen(): void {
    this.#source.pipeline.outputs.reopen();
  }

  close(): Promise<void> {
    return this.#source.pipeline.outputs.close();
  }
}

export function loggerOf(source: Source): Logger {
  return new SourceLogger(source) as SourceLogger & Logger;
}

export function isLogger(value: unknown): value is Logger {
  return isObject(value) && SOURCE in value;
}

function levelMethod(source: Source, level: Threshold): LogMethod {
  const method: LogMethod = (...args) => {
    logCall(source, level, args, method);
    if (level.name === 'fatal') exitIfAsked(source);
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
  const levels = new Levels(options.levels);
  // A custom level becomes a method, which must not hide another or make the logger a thenable.
  for (const name of levels.names) {
    const isFree = !(name in SourceLogger.prototype) && name !== 'fail' && name !== 'then';
    check(isFree, 'a name in levels', 'one that a logger does not use itself', name);
  }
  const pipeline = new Pipeline(levels);
  pipeline.configure(options);
  return loggerOf(new Source(pipeline)) as Logger<Custom>;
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
