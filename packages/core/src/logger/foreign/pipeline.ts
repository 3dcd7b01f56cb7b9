import type { Secrets } from '../../redact/secrets.ts';
import { defaultSource } from '../default-logger.ts';
import { type Level, Levels, OFF, type Threshold } from '../levels.ts';
import { toRecords } from '../outputs/output.ts';
import { Pipeline } from '../pipeline.ts';
import type { LogRecord } from '../record.ts';
import type { Scrubber } from '../scrub.ts';
import type { Settings } from '../settings.ts';
import type { LoggerOptions } from '../types.ts';
import type { Target } from './target.ts';

/**
 * The default logger's pipeline with another library's level and output. So the secrets and the
 * scrubbers that `configure` was given still hold when `log` writes through pino or winston.
 */
export class ForeignPipeline extends Pipeline {
  readonly #base = defaultSource.pipeline;
  readonly #target: Target;

  constructor(target: Target) {
    super(new Levels());
    this.#target = target;
    const to = toRecords({ write: (record) => target.write(record.level as Level, record) });
    this.outputs.configure({ outputs: [{ to }] }, true);
  }

  override get settings(): Settings {
    return this.#base.settings;
  }

  override get level(): Threshold {
    return this.levels.all.find((level) => this.#takes(level)) ?? OFF;
  }

  override hasOutputFor(severity: number): boolean {
    return this.levels.all.some((level) => level.severity === severity && this.#takes(level));
  }

  override configure(changes: LoggerOptions): Settings {
    return this.#base.configure(changes);
  }

  override pushScrubber(scrubber: Scrubber): () => void {
    return this.#base.pushScrubber(scrubber);
  }

  override write(record: LogRecord, secrets: Secrets): void {
    this.#base.write(record, secrets, this.outputs);
  }

  override report(error: unknown): void {
    this.#base.report(error);
  }

  #takes({ name }: Threshold): boolean {
    try {
      return this.#target.isEnabled(name as Level);
    } catch (error) {
      this.report(error);
      return false;
    }
  }
}
