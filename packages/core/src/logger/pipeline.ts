import { type Levels, SEVERITY, type Threshold } from '../format/levels.ts';
import { claimField, type LogRecord } from '../format/record.ts';
import { finishDrafts } from '../output/drafts.ts';
import { Outputs } from '../output/outputs.ts';
import { defaultSecrets, type RedactOptions, type Secrets } from '../redact/secrets.ts';
import { failure } from '../support/failure.ts';
import type { Fields } from '../support/json.ts';
import { shared } from '../support/shared.ts';
import { deliverFailure } from './report.ts';
import { type Scrubber, scrub } from './scrubbers/scrub.ts';
import { compileSettings, type LoggerSettings, mergeOptions } from './settings.ts';
import type { LoggerOptions } from './types.ts';

/** Scrubbers, formats and outputs may log, but the records that this makes may not log in turn. */
const MAX_NESTING = 2;

interface Writing {
  /** How many records are on their way out right now, one inside the other. */
  depth: number;
  /** Set while outgoing calls are logged. It runs each record's way out. */
  around: ((deliver: () => void) => void) | undefined;
}

export type Destination = Pick<Outputs, 'extras' | 'write'>;

export const writing = shared('writing', (): Writing => ({ depth: 0, around: undefined }));

/** What a logger shares with its children: the settings, and the way scrub → format → output. */
export class Pipeline {
  readonly levels: Levels;
  readonly outputs: Outputs;
  #options: LoggerOptions;
  #settings: LoggerSettings | undefined;
  #pushed: readonly { scrubber: Scrubber }[] = [];
  #scrubbers: readonly Scrubber[] = [];

  /** `options` are compiled at the first use. */
  constructor(levels: Levels, options: LoggerOptions = {}) {
    this.levels = levels;
    this.#options = options;
    this.outputs = new Outputs(levels, (error) => this.report(error));
  }

  /** The default logger sets itself up at its first use, by when a `.env` file has been read. */
  get settings(): LoggerSettings {
    return this.#settings ?? this.#configureByDefault();
  }

  /** The secrets of the `redact` option, without its exemptions. */
  get addedSecrets(): RedactOptions | undefined {
    return this.#settings?.addedSecrets;
  }

  get level(): Threshold {
    return this.settings.level;
  }

  /** Whether a request's line would wait until the turn ends, with no code of the app's on its way. */
  waitsAt(severity: number): boolean {
    // What is logged while another record is written must count towards the limit on nesting.
    if (writing.depth > 0) return false;
    return severity < SEVERITY.error && this.outputs.waits && this.#scrubbers.length === 0;
  }

  /** The `fields` option. It was given at start-up, so it can repeat nothing from a request. */
  constants(secrets: Secrets): Readonly<Fields> | undefined {
    return this.settings.fields?.under(secrets);
  }

  /** Changes the options that `changes` names. If one is refused, nothing changes. */
  configure(changes: LoggerOptions): LoggerSettings {
    finishDrafts();
    const options = mergeOptions(this.#options, changes);
    const settings = compileSettings(options, this.levels);
    this.outputs.configure(options, 'outputs' in changes);
    this.#options = options;
    this.#settings = settings;
    this.#stackScrubbers();
    return settings;
  }

  hasOutputFor(severity: number): boolean {
    if (this.#settings === undefined) this.#configureByDefault();
    return severity >= this.outputs.leastSeverity;
  }

  /** Whether `writeHeld` would get a record of this severity to an output. */
  takesHeld(severity: number): boolean {
    return this.hasOutputFor(severity);
  }

  pushScrubber(scrubber: Scrubber): () => void {
    finishDrafts();
    const entry = { scrubber };
    this.#pushed = [...this.#pushed, entry];
    this.#stackScrubbers();
    return () => {
      this.#pushed = this.#pushed.filter((other) => other !== entry);
      this.#stackScrubbers();
    };
  }

  /** Never throws. `secrets` are applied to whatever a scrubber adds. */
  write(record: LogRecord, secrets: Secrets, outputs: Destination = this.outputs): void {
    finishDrafts();
    if (writing.around) writing.around(() => this.#deliver(record, secrets, outputs));
    else this.#deliver(record, secrets, outputs);
  }

  #deliver(record: LogRecord, secrets: Secrets, outputs: Destination): void {
    if (writing.depth >= MAX_NESTING) {
      this.report(failure('dropped a record, because writing a record keeps logging another'));
      return;
    }
    writing.depth++;
    try {
      const scrubbers = this.#scrubbers;
      const kept =
        scrubbers.length === 0 ? record : scrub(record, scrubbers, secrets, outputs.extras);
      if (kept !== undefined) outputs.write(kept);
    } catch (error) {
      this.report(error);
    } finally {
      writing.depth--;
    }
  }

  /** Marks and writes a record that is below the logger's level. */
  writeHeld(record: LogRecord, secrets: Secrets, outputs: Destination = this.outputs): void {
    claimField(record.fields, 'held', true);
    this.write(record, secrets, outputs);
  }

  report(error: unknown): void {
    deliverFailure(error, this.#options.onError, this.#settings?.secrets ?? defaultSecrets);
  }

  #stackScrubbers(): void {
    this.#scrubbers = [...this.settings.scrubbers, ...this.#pushed.map((entry) => entry.scrubber)];
  }

  #configureByDefault(): LoggerSettings {
    try {
      return this.configure({});
    } catch (error) {
      // LOG_LEVEL is wrong, but this is a log call, which must not throw.
      this.report(error);
      return this.configure({ level: 'info' });
    }
  }
}
