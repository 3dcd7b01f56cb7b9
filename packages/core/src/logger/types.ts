import type { Writable } from 'node:stream';
import type { Level, LevelName } from '../format/levels.ts';
import type { LineOptions, OutputOptions } from '../output/output.ts';
import type { RedactOptions } from '../redact/secrets.ts';
import type { CallerOption } from './call/call-site.ts';
import type { Serializers } from './call/fields.ts';
import type { ChannelSelection } from './channels.ts';
import type { Scrubber } from './scrubbers/scrub.ts';

/**
 * Takes any arguments in any order and never throws. Text is the message, a plain object gives
 * fields, an Error gives `error`, a function is called only if the level is on, and the rest goes
 * in `args`.
 *
 * The methods are bound, so `promise.catch(log.error)` works. In a call with no text, a field named
 * `msg` is the message. A placeholder that touches a letter or a digit takes no plain object, so
 * `log.info('GET /sale/50%off', { userId })` keeps both its URL and its fields.
 */
export type LogMethod = (...args: unknown[]) => void;

/**
 * A logger: one method for each level, and the members below.
 *
 * @example
 * function charge(logger: Logger, cents: number) {
 *   logger.info('charged', { cents });
 * }
 */
export type Logger<Custom extends string = never> = LoggerMembers<Custom> &
  Record<Level | Custom, LogMethod>;

export interface LoggerMembers<Custom extends string> {
  /**
   * The least severe level that is written. A child follows its parent until it is given one.
   * `log.level` is the default logger's own, also inside a request.
   */
  level: LevelName;
  /** The channels that are on, for this logger's whole family. */
  channels: ChannelSelection;
  /** Writes nothing. pino has it, so Fastify's types ask for it. */
  silent: LogMethod;
  /** Also true for a level that the current request holds. */
  isLevelEnabled(level: LevelName): boolean;
  /** A logger that adds `fields` to every record and shares this one's outputs. */
  child(fields?: object, options?: ChildOptions): Logger<Custom>;
  /** A redacted copy of the fields that this logger adds to a record, the request's `id` too. */
  bindings(): Record<string, unknown>;
  /**
   * Adds fields to this logger's later records. On `req.log`, and on `log` inside a request, that
   * is for the one request, RESPONSE included.
   */
  setBindings(fields: object): void;
  /** Logs at `error`, and returns an Error to throw whose message starts with the logger's name. */
  fail(...args: unknown[]): Error;
  /** A log function that is switched on by its name or its `bits`, and not by the level. */
  channel(name: string, bits?: number): Channel;
  /** Adds a scrubber after the others, for the whole family. The result takes it off again. */
  pushScrubber(scrubber: Scrubber): () => void;
  /** A stream that logs each line at `level` (default `info`), or at that of a leading `[WARN]`. */
  stream(level?: LevelName): Writable;
  /**
   * Resolves once every output has written what it holds, has failed, or has stalled for 5 s, and
   * calls `done`. A pino logger is flushed too, and only `done` waits for that.
   */
  flush(done?: (error?: Error) => void): Promise<void>;
  /** Opens the log files again, after a tool such as logrotate has moved them. */
  reopen(): void;
  /** Flushes, then closes the files that this logger's family writes to. */
  close(): Promise<void>;
}

/**
 * The second argument of `child`.
 *
 * @example
 * const db = log.child({ pool: 'main' }, { name: 'db', level: 'debug' });
 */
export interface ChildOptions {
  /** Follows the parent's name: `api: db`. */
  name?: string | undefined;
  level?: LevelName | undefined;
  caller?: CallerOption | undefined;
  /** Goes before each message, after the parent's. */
  msgPrefix?: string | undefined;
  /** Functions that say how a field is shown, by its key. Their results are redacted. */
  serializers?: Serializers | undefined;
  /** pino's option, for a request that logs to pino. Any other logger refuses it. */
  redact?: readonly string[] | { paths: readonly string[]; censor?: unknown; remove?: boolean };
  /** pino's option, for a request that logs to pino. */
  customLevels?: Readonly<Record<string, number>> | undefined;
  /** pino's option, for a request that logs to pino. */
  formatters?: object | undefined;
}

/**
 * What `createLogger` and `configure` take.
 *
 * @example
 * const options: LoggerOptions = { name: 'api', level: 'debug', format: 'logfmt' };
 */
export interface LoggerOptions extends LineOptions {
  name?: string | undefined;
  /**
   * Default: `LOG_LEVEL`, or else `info`. An unknown `LOG_LEVEL` makes `configure` and
   * `createLogger` throw. Without `configure`, `log` reports it on stderr and uses `info`.
   */
  level?: LevelName | undefined;
  /** Added to every record: `{ service: 'shop', version: '1.4.0' }`. */
  fields?: object | undefined;
  /** Default: stdout. */
  outputs?: readonly OutputOptions[] | undefined;
  /** Secrets to hide, on top of the default ones and those of an earlier `configure`. */
  redact?: RedactOptions | undefined;
  /** Functions that rewrite or drop each record, in this order. */
  scrubbers?: readonly Scrubber[] | undefined;
  /**
   * The channels that are on: names such as `'cache:*,-cache:hit'`, or a mask such as `0b110` for
   * those that were given any of its bits. Default: `LOG_CHANNELS`.
   */
  channels?: ChannelSelection | undefined;
  /** Adds the file, line and function of each call. `{ depth: 1 }` looks past one wrapper. */
  caller?: CallerOption | undefined;
  /** Adds the call's `stack` at `error` and above, where no Error was given. */
  stackOnError?: boolean | undefined;
  /** Makes `fatal` flush, then exit with code 1. */
  exitOnFatal?: boolean | undefined;
  /** Gets the logger's own failures. Default: a rate-limited line on stderr. */
  onError?: ((error: Error) => void) | undefined;
}

/**
 * Logs at `debug` while it is switched on, whatever the logger's level (short of `off`).
 *
 * @example
 * const sql: Channel = log.channel('sql');
 * sql('query', { rows: 3 }); // written under LOG_CHANNELS=sql
 */
export interface Channel {
  (...args: unknown[]): void;
  readonly enabled: boolean;
}
