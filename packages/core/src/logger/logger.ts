import type { Writable } from 'node:stream';
import { check } from '../support/validate.ts';
import { createLineStream } from './bridges/stream.ts';
import { type Channel, type ChannelSelection, createChannel } from './channels.ts';
import { exitIfAsked, logCall, logFailure } from './emit.ts';
import type { Levels, Threshold } from './levels.ts';
import type { Scrubber } from './scrub.ts';
import { SOURCE, type Source } from './source.ts';
import type { ChildOptions, Logger, LoggerMembers, LogMethod } from './types.ts';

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
    return level !== undefined && source.isEnabled(level.severity);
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

/** A custom level becomes a method, which must not hide another or make the logger a thenable. */
export function checkLevelNames(levels: Levels): void {
  for (const name of levels.names) {
    const isFree = !(name in SourceLogger.prototype) && name !== 'fail' && name !== 'then';
    check(isFree, 'a name in levels', 'one that a logger does not use itself', name);
  }
}

export function isLogger(value: unknown): value is Logger {
  return typeof value === 'object' && value !== null && SOURCE in value;
}

function levelMethod(source: Source, level: Threshold): LogMethod {
  const method: LogMethod = (...args) => {
    logCall(source, level, args, method);
    if (level.name === 'fatal') exitIfAsked(source);
  };
  return method;
}
