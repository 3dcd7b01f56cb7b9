import type { LevelName, Levels } from '../format/levels.ts';
import { limitLines } from '../format/line-limit.ts';
import type { Layout, LogRecord } from '../format/record.ts';
import {
  checkFormatOptions,
  FORMAT_OPTIONS,
  type FormatOptions,
  type Medium,
  selectFormat,
} from '../format/select.ts';
import type { Report } from '../support/failure.ts';
import { read } from '../support/read.ts';
import { check, checkOptional, checkOptions, refuse } from '../support/validate.ts';
import { checkFileOptions, type FileOptions, FileSink } from './file/file-sink.ts';
import { toBytes } from './file/units.ts';
import type { Sink } from './sink/sink.ts';
import { standardSink } from './sink/standard-streams.ts';
import { type Writer, writerSink } from './sink/writer-sink.ts';

/** Set on the logger for all of its outputs, or on one output. */
export interface LineOptions extends FormatOptions {
  /**
   * The most bytes for one record, line break included: `16_384` or `'16KB'`. Default: no limit.
   *
   * The largest values are cut first, and a JSON body that is cut becomes a string. If that is not
   * enough, the last fields are left out and counted. The id, the status and the type of the error
   * always stay, and a limit that is too small for them throws. It does not apply to OpenTelemetry,
   * pino and winston, which take records and not lines.
   */
  maxLineBytes?: number | string | undefined;
  /**
   * Writes each line before the log call returns. Default: on where the platform freezes a process,
   * as Lambda does.
   *
   * If a pipe is full, the call blocks for up to five seconds. After that, lines wait in memory, and
   * no call blocks until the pipe is read again. It cannot wait for a stream of your own, or for a
   * `process.stdout.write` that a tool has replaced.
   */
  sync?: boolean | undefined;
}

export const LINE_OPTIONS = [...FORMAT_OPTIONS, 'maxLineBytes', 'sync'] as const;

/** Each is set by a platform that may freeze the process as soon as a response has left it. */
const SERVERLESS_VARIABLES = [
  // Netlify's functions are Lambda functions too.
  'AWS_LAMBDA_FUNCTION_NAME',
  // Cloud Run, and Google's functions.
  'K_SERVICE',
  'FUNCTION_TARGET',
  // Azure Functions.
  'FUNCTIONS_WORKER_RUNTIME',
  'VERCEL',
  'NETLIFY',
];

/**
 * One place that records go to, with its own level and format.
 *
 * @example
 * const outputs: OutputOptions[] = [{ to: 'stdout' }, { to: 'stderr', level: 'error' }];
 */
export interface OutputOptions extends LineOptions {
  to: 'stdout' | 'stderr' | FileOptions | Writer;
  /** Narrows the logger's level for this output. */
  level?: LevelName | undefined;
}

/** Marks a destination that takes whole records and needs no format. Not public. */
const RECORDS: unique symbol = Symbol.for('logjam.records');

export interface RecordWriter extends Omit<Layout, 'format'> {
  /** Other outputs get the same record: do not change it. */
  write(record: LogRecord, severity: number): void;
  /** Never rejects. */
  flush?(): Promise<void> | undefined;
}

/** The way from a record to one output. */
export interface Feed extends RecordWriter {
  /** The least that it takes. */
  readonly severity: number;
  /** A request's line may wait in it until the turn ends, and the app cannot tell when it was made. */
  readonly waits?: boolean;
}

/** An output that is open. It stays so while the logger's format changes, and gets a new feed. */
export interface Output {
  readonly to: OutputOptions['to'];
  readonly sink?: Sink;
  feed(logger: LineOptions): Feed;
}

/** Wraps `writer` as the `to` of an output. */
export function toRecords(writer: RecordWriter): OutputOptions['to'] {
  return { [RECORDS]: writer } as unknown as Writer;
}

export function checkLineOptions(options: LineOptions, levels: Levels, path: string): void {
  checkFormatOptions(options, levels, path);
  checkOptional(options.sync, 'boolean', `${path}sync`);
  if (options.maxLineBytes !== undefined) toBytes(options.maxLineBytes, `${path}maxLineBytes`);
}

export function checkOutput(output: OutputOptions, levels: Levels, where: string): void {
  checkOptions(output, ['to', 'level', ...LINE_OPTIONS], where, adviseOnFileOption);
  checkLineOptions(output, levels, `${where}.`);
  if (output.level !== undefined) levels.threshold(output.level, `${where}.level`);
  const { to } = output;
  if (to === 'stdout' || to === 'stderr') return;
  const expected = "'stdout', 'stderr', { file: 'app.log' } or an object with write()";
  check(typeof to === 'object' && to !== null, `${where}.to`, expected, to);
  if (RECORDS in to && output.maxLineBytes !== undefined)
    refuse(`${where}.maxLineBytes`, 'would limit nothing: this output takes records, not lines');
  if (!isWriter(to) && !(RECORDS in to)) checkFileOptions(to, `${where}.to`);
}

function adviseOnFileOption(key: string): string | undefined {
  if (!['file', 'rotate', 'append', 'mode'].includes(key)) return undefined;
  return `Put it inside \`to\`: { to: { file: 'app.log'${key === 'file' ? '' : `, ${key}`} } }.`;
}

export function openOutput(
  { to, level, ...own }: OutputOptions,
  label: string,
  levels: Levels,
  report: Report,
): Output {
  const severity =
    level === undefined ? Number.NEGATIVE_INFINITY : levels.threshold(level, label).severity;
  if (typeof to === 'object' && RECORDS in to)
    return { to, feed: () => ({ ...(to[RECORDS] as RecordWriter), severity }) };
  const [sink, medium] = openSink(to, label, report);

  function feed(logger: LineOptions): Feed {
    const layout = selectFormat(own, logger, medium, levels);
    const limit = own.maxLineBytes ?? logger.maxLineBytes;
    const where = own.maxLineBytes === undefined ? 'maxLineBytes' : `${label}.maxLineBytes`;
    const { format, ...needs } =
      limit === undefined ? layout : limitLines(layout, toBytes(limit, where), where);
    const isSync =
      own.sync ?? logger.sync ?? SERVERLESS_VARIABLES.some((name) => process.env[name]);
    function write(record: LogRecord): void {
      const phase = record.exchange?.phase;
      const isWanted = phase === 'response' || (phase === 'outgoing' && needs.showsCalls);
      if (needs.isAccessLog && !isWanted) return;
      const text = format(record);
      if (text === undefined) return;
      sink.write(`${text}\n`, report);
      if (isSync) sink.writeBlocking?.();
    }
    const waits = !isSync && sink.writeNow !== undefined && !needs.isForeign;
    return { ...needs, severity, waits, write, flush: () => sink.flush() };
  }
  return { to, sink, feed };
}

function openSink(to: OutputOptions['to'], label: string, report: Report): [Sink, Medium] {
  const mediumOf = (writer: object): Medium =>
    read(writer, 'isTTY') === true ? 'terminal' : 'other';
  if (typeof to === 'string') return [standardSink(to, report), mediumOf(process[to])];
  if (isWriter(to)) return [writerSink(to, label, report), mediumOf(to)];
  return [new FileSink(to, report), 'file'];
}

function isWriter(to: object): to is Writer {
  return 'write' in to && typeof to.write === 'function';
}
