import type { Writable } from 'node:stream';
import { check } from '../support/validate.ts';
import { createLineStream } from './bridges/stream.ts';
import { type Channel, type ChannelSelection, createChannel } from './channels.ts';
import { exitIfAsked, logCall, logFailure } from './emit.ts';
import type { Levels, Threshold } from './levels.ts';
import type { Scrubber } from './scrub.ts';
import type { Source } from './source.ts';
import type { ChildOptions, Logger, LoggerMembers, LogMethod } from './types.ts';

/** A registered symbol, so that every loaded copy of core can work with the others' loggers. */
const SOURCE = Symbol.for('logjam.source');

/** The public face of a `Source`. Each family of loggers has a subclass with its level methods. */
class BaseLogger implements LoggerMembers<never> {
  readonly #source: Source;
  declare fail: (...args: unknown[]) => Error;

  constructor(source: Source) {
    this.#source = source;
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

  isLevelEnabled(name: string): boolean {
    const source = this.#source.active;
    const level = source.pipeline.levels.find(name);
    return level !== undefined && source.isEnabled(level.severity);
  }

  child(fields?: object, options?: ChildOptions): Logger {
    return relativeOf(this, this.#source.child(fields, options ?? {}));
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

defineBound(BaseLogger.prototype, 'fail', (source) => {
  return function fail(...args) {
    return logFailure(source, args, fail);
  };
});

/** Makes the first logger of a family. */
export function rootLogger(source: Source, levels: Levels): Logger {
  class FamilyLogger extends BaseLogger {}
  for (const name of levels.names) {
    const isFree = !(name in BaseLogger.prototype) && name !== 'then';
    check(isFree, 'a name in levels', 'one that a logger does not use itself', name);
    const level = levels.level(name, 'levels');
    defineBound(FamilyLogger.prototype, name, (own) => levelMethod(own, level));
  }
  return new FamilyLogger(source) as unknown as Logger;
}

/** Makes a logger with the same level methods as `logger`. */
export function relativeOf(logger: object, source: Source): Logger {
  return new (logger.constructor as new (source: Source) => Logger)(source);
}

export function isLogger(value: unknown): value is Logger {
  return typeof value === 'object' && value !== null && SOURCE in value;
}

export function sourceOf(logger: object): Source {
  return (logger as BaseLogger)[SOURCE];
}

function levelMethod(source: Source, level: Threshold): LogMethod {
  const isFatal = level.name === 'fatal';
  return function method(...args) {
    logCall(source, level, args, method);
    if (isFatal) exitIfAsked(source);
  };
}

/** Binds at first use: `.catch(log.error)` works, yet a request's logger costs no closures. */
function defineBound(prototype: object, name: string, bind: (source: Source) => LogMethod): void {
  const keep = (logger: object, value: LogMethod): LogMethod => {
    Reflect.defineProperty(logger, name, { value, writable: true, configurable: true });
    return value;
  };
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: BaseLogger) {
      return keep(this, bind(sourceOf(this)));
    },
    set(this: BaseLogger, value: LogMethod) {
      keep(this, value);
    },
  });
}
