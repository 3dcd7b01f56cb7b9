import type { Threshold } from '../format/levels.ts';
import { OFF } from '../format/levels.ts';
import { isoTime } from '../format/parts/time.ts';
import { wellFormedRecord } from '../format/parts/well-formed.ts';
import { claimField, type LogRecord } from '../format/record.ts';
import { defaultSource } from '../logger/default-logger.ts';
import { isLogger, loggerOf } from '../logger/logger.ts';
import { Pipeline } from '../logger/pipeline.ts';
import type { Scrubber } from '../logger/scrubbers/scrub.ts';
import type { LoggerSettings } from '../logger/settings.ts';
import { type Origin, type Peer, Source } from '../logger/source.ts';
import type { Logger, LoggerOptions } from '../logger/types.ts';
import type { Secrets } from '../redact/secrets.ts';
import { failure } from '../support/failure.ts';
import { guard } from '../support/guard.ts';
import { shared } from '../support/shared.ts';
import { check } from '../support/validate.ts';
import { type ConsoleLike, ConsolePeer, isConsole } from './console.ts';
import { isPino, type PinoLike } from './pino/internals.ts';
import { PinoPeer } from './pino/peer.ts';
import { isWinston, type WinstonLike, WinstonPeer } from './winston.ts';

/** What the middleware's `logger` option takes. */
export type LoggerOption = Logger | PinoLike | WinstonLike | ConsoleLike;

const wrapped = shared('foreignLoggers', () => new WeakMap<object, Logger>());

/** The logjam logger for a `logger` option. The same option always gives the same logger. */
export function asLogger(option: LoggerOption): Logger {
  if (isLogger(option)) return option;
  const known = wrapped.get(option);
  if (known) return known;
  const peer = peerOf(option);
  const { serializers, prefix } = peer;
  const logger = loggerOf(new Source(new ForeignPipeline(peer), { peer, serializers, prefix }));
  wrapped.set(option, logger);
  return logger;
}

function peerOf(option: unknown): Peer {
  const logger: object = Object(option);
  if (isPino(logger)) return new PinoPeer(logger);
  if (isWinston(logger)) return new WinstonPeer(logger);
  check(isConsole(logger), 'logger', 'a logjam, pino or winston logger, or console', option);
  return new ConsolePeer(logger);
}

/**
 * The default logger's pipeline with another library's level and output. So the secrets and the
 * scrubbers that `configure` was given still hold when `log` writes through pino or winston.
 */
class ForeignPipeline extends Pipeline {
  readonly #base = defaultSource.pipeline;
  readonly #peer: Peer;

  constructor(peer: Peer) {
    super(peer.levels);
    this.#peer = peer;
  }

  override get settings(): LoggerSettings {
    return this.#base.settings;
  }

  override get level(): Threshold {
    return guard(this, () => this.#peer.level) ?? OFF;
  }

  override takesHeld(severity: number): boolean {
    return guard(this, () => this.#peer.takesHeld(severity)) === true;
  }

  override configure(changes: LoggerOptions): LoggerSettings {
    return this.#base.configure(changes);
  }

  override pushScrubber(scrubber: Scrubber): () => void {
    return this.#base.pushScrubber(scrubber);
  }

  override write(record: LogRecord, secrets: Secrets): void {
    this.#send(record, secrets, false);
  }

  /** The other library stamps a line as it writes it, in a way that cannot always be overruled. */
  override writeHeld(record: LogRecord, secrets: Secrets): void {
    claimField(record.fields, 'held_at', isoTime(record.time));
    claimField(record.fields, 'held', true);
    this.#send(record, secrets, true);
  }

  override report(error: unknown): void {
    this.#base.report(error);
  }

  /** The origin goes round the scrubbers, which must neither see the app's objects nor lose it. */
  #send(sourced: LogRecord, secrets: Secrets, isHeld: boolean): void {
    const { origin, ...record } = sourced as LogRecord & { origin: Origin };
    const write = (scrubbed: LogRecord): void => {
      try {
        origin.peer.write(wellFormedRecord(scrubbed), { ...origin, secrets, isHeld });
      } catch (error) {
        this.report(failure('the logger could not write a record', error));
      }
    };
    this.#base.write(record, secrets, { extras: [], write });
  }
}
