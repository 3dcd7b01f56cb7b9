import { type Levels, SEVERITY } from '../format/levels.ts';
import { wellFormedRecord } from '../format/parts/well-formed.ts';
import type { LogRecord } from '../format/record.ts';
import { failure, type Report } from '../support/failure.ts';
import { check } from '../support/validate.ts';
import { finishDrafts } from './drafts.ts';
import {
  checkOutput,
  type Feed,
  type LineOptions,
  type Output,
  type OutputOptions,
  openOutput,
} from './output.ts';
import { writeWaiting } from './sink/batched-sink.ts';

/** All the outputs of one logger. One that fails does not keep a record from the others. */
export class Outputs {
  /** No output takes a record below this, so there is no need to make one. */
  leastSeverity = Number.POSITIVE_INFINITY;
  /** The HTTP fields that outputs ask the exchange for, beside the record's own. */
  extras: readonly string[] = [];
  /** Every output lets a request's lines wait until the turn ends. */
  waits = false;
  readonly #levels: Levels;
  readonly #report: Report;
  #opened: readonly Output[] | undefined;
  #feeds: readonly Feed[] = [];

  constructor(levels: Levels, report: Report) {
    this.#levels = levels;
    this.#report = report;
  }

  /** Unless `replace` is set, files stay open, and only the formats are made anew. */
  configure(
    options: LineOptions & { outputs?: readonly OutputOptions[] | undefined },
    replace: boolean,
  ): void {
    const kept = replace ? undefined : this.#opened;
    const opened: Output[] = [];
    let feeds: Feed[];
    try {
      if (kept === undefined) this.#open(options.outputs ?? [{ to: 'stdout' }], opened);
      feeds = (kept ?? opened).map((output) => output.feed(options));
      if (feeds.length > 0 && feeds.every((feed) => feed.isAccessLog))
        feeds.push(this.#spareFeed(kept ?? opened, options, leastSeverityOf(feeds)));
    } catch (error) {
      closeAll(opened);
      throw error;
    }
    if (kept === undefined) closeAll(this.#opened ?? []);
    this.#opened = kept ?? opened;
    this.#feeds = feeds;
    this.leastSeverity = leastSeverityOf(feeds);
    this.waits = feeds.every((feed) => feed.waits);
    this.extras = [...new Set(this.#feeds.flatMap((feed) => feed.extras ?? []))];
  }

  write(record: LogRecord): void {
    const { severity, name } =
      this.#levels.find(record.level) ?? this.#levels.level(record.level, 'a scrubbed record');
    record.level = name;
    let mended: LogRecord | undefined;
    for (const feed of this.#feeds) {
      if (severity < feed.severity) continue;
      try {
        if (!feed.mendsText) mended ??= wellFormedRecord(record);
        feed.write(feed.mendsText ? record : (mended as LogRecord), severity);
      } catch (error) {
        const label = `outputs[${this.#feeds.indexOf(feed)}]`;
        this.#report(failure(`could not format a record for ${label}`, error));
      }
    }
    // Gathering pays only for the traffic's lines. Any other may be the last that the process logs.
    if (record.requestId === undefined || severity >= SEVERITY.error) writeWaiting();
  }

  /** Gives a promise only if there is something to wait for. */
  flush(): Promise<unknown> | undefined {
    finishDrafts();
    const waits = this.#feeds.flatMap((feed) => feed.flush?.() ?? []);
    return waits.length > 0 ? Promise.all(waits) : undefined;
  }

  reopen(): void {
    finishDrafts();
    for (const { sink } of this.#opened ?? []) sink?.reopen?.(this.#report);
  }

  async close(): Promise<void> {
    finishDrafts();
    const closings = (this.#opened ?? []).map(({ sink }) => sink?.close?.());
    await Promise.all([...closings, this.flush()]);
  }

  /** An access log has no place for the app's own lines or for a stack, and they must not vanish. */
  #spareFeed(outputs: readonly Output[], logger: LineOptions, least: number): Feed {
    const names = outputs.map((output) => output.to);
    const to = names.includes('stderr') && !names.includes('stdout') ? 'stdout' : 'stderr';
    const output = openOutput({ to }, to, this.#levels, this.#report);
    const spare = output.feed({ ...logger, format: undefined });
    const write: Feed['write'] = (record, severity) => {
      const isFailure = severity >= SEVERITY.error && record.fields.error !== undefined;
      if (record.exchange === undefined || isFailure) spare.write(record, severity);
    };
    return { ...spare, write, severity: least };
  }

  #open(outputs: readonly OutputOptions[], into: Output[]): void {
    check(Array.isArray(outputs), 'outputs', 'an array', outputs);
    for (const [index, output] of outputs.entries()) {
      checkOutput(output, this.#levels, `outputs[${index}]`);
    }
    // What is waiting was logged first, and may be going to the same file.
    void this.flush();
    for (const [index, options] of outputs.entries()) {
      into.push(openOutput(options, `outputs[${index}]`, this.#levels, this.#report));
    }
  }
}

function leastSeverityOf(feeds: readonly Feed[]): number {
  return Math.min(...feeds.map((feed) => feed.severity));
}

function closeAll(outputs: readonly Output[]): void {
  for (const { sink } of outputs) void sink?.close?.();
}
