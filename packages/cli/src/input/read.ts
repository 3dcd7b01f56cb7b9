import { createReadStream, fstatSync } from 'node:fs';
import { counted, type Note, type Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import type { Options } from '../usage/options.ts';
import { reasonOf } from '../usage/refusal.ts';
import { type Chunks, decode } from './bytes.ts';
import type { Consumer } from './entry.ts';
import { type LogFile, STANDARD_INPUT } from './files.ts';
import { follow } from './follow.ts';
import { type LineHandler, LineReader } from './lines.ts';

const LAYOUTS = 'json, ecs, gcp, datadog, pino, winston (as JSON) and pino-http';
const CHUNK_BYTES = 2 ** 18;
const TICK_MS = 1000;
const PROGRESS_STEP = 2 * 2 ** 20;

/** Hands every record of the sources to the consumer. A source that fails costs only its rest. */
export async function readSources(
  sources: readonly LogFile[],
  options: Options,
  consumer: Consumer,
  output: Output,
  notes: Notes,
): Promise<void> {
  const handler = handlerFor(consumer, options, notes);
  const withProgress = progressOver(sources, notes);
  const failed = (path: string, error: unknown): void =>
    notes.fail(
      `cannot read all of ${path === STANDARD_INPUT ? 'standard input' : path}: ${reasonOf(error)}.`,
    );

  async function read(path: string, chunks: Chunks): Promise<void> {
    const lines = new LineReader(options.maxLineBytes, handler);
    for await (const chunk of untilFailure(decode(chunks), (error) => failed(path, error))) {
      lines.push(chunk);
      await output.flush();
    }
    lines.end();
  }

  async function keepReading({ path, isLive }: LogFile): Promise<void> {
    if (!isLive) return read(path, open(path));
    for await (const file of untilFailure(follow(path), (error) => failed(path, error)))
      await read(path, file);
  }

  const followed = sources.filter(
    ({ isLive, size }) => options.follow && (isLive || size === undefined),
  );
  if (followed.length > 0) notes.goLive();
  for (const source of sources) {
    const chunks = (): Chunks => open(source.path);
    if (followed.includes(source)) continue;
    await read(source.path, source.size === undefined ? chunks() : withProgress(chunks()));
  }
  notes.clearProgress();
  const ticks = setInterval(() => {
    consumer.tick?.();
    output.flush();
  }, TICK_MS).unref();
  await Promise.all(followed.map(keepReading));
  clearInterval(ticks);
  if (handler.hasOnlyOthers())
    notes.say(`no line is a record in a layout that it knows: ${LAYOUTS}.`);
  consumer.end();
}

/** Hands over the records that the files have now, and says nothing. `readSources` will. */
export async function readAhead(
  sources: readonly LogFile[],
  { maxLineBytes }: Options,
  consumer: Consumer,
): Promise<void> {
  const ignore = (): void => {};
  for (const { path } of sources.filter(({ size }) => size !== undefined)) {
    const lines = new LineReader(maxLineBytes, {
      entry: (entry) => consumer.add(entry),
      other: ignore,
      tooLong: ignore,
    });
    for await (const chunk of untilFailure(decode(open(path)), ignore)) lines.push(chunk);
    lines.end();
  }
}

function open(path: string): Chunks {
  if (path === STANDARD_INPUT && !fstatSync(0).isFile()) return process.stdin;
  return createReadStream(path, {
    highWaterMark: CHUNK_BYTES,
    fd: path === STANDARD_INPUT ? 0 : undefined,
  });
}

/** Catches what the source throws, and not what its reader does. */
async function* untilFailure<Item>(
  source: AsyncIterable<Item>,
  report: (error: unknown) => void,
): AsyncIterable<Item> {
  try {
    yield* source;
  } catch (error) {
    report(error);
  }
}

function handlerFor(
  consumer: Consumer,
  { maxLineBytes }: Options,
  notes: Notes,
): LineHandler & { hasOnlyOthers(): boolean } {
  const noRecord: Note = (count) =>
    `skipped ${counted(count, 'line')} that ${count === 1 ? 'is no record' : 'are no records'} in logjam's JSON.`;
  const tooLong: Note = (count) =>
    `skipped ${counted(count, 'line')} of more than ${counted(maxLineBytes, 'byte')}. --max-line raises the limit.`;
  let [hasRecord, hasOther] = [false, false];
  return {
    sought: consumer.sought,
    // With `sought`, records go by unparsed.
    hasOnlyOthers: () => hasOther && !hasRecord && consumer.sought === undefined,
    entry(entry) {
      hasRecord = true;
      consumer.add(entry);
    },
    other(line) {
      hasOther ||= line.trim() !== '';
      if (consumer.passThrough) consumer.passThrough(line);
      else if (line.trim() !== '') notes.count(noRecord);
    },
    tooLong: () => notes.count(tooLong),
  };
}

function progressOver(sources: readonly LogFile[], notes: Notes): (chunks: Chunks) => Chunks {
  const total = sources.reduce((sum, { size = 0 }) => sum + size, 0);
  let done = 0;
  let sinceShown = 0;
  return async function* (chunks) {
    for await (const chunk of chunks) {
      done += chunk.length;
      sinceShown += chunk.length;
      if (sinceShown >= PROGRESS_STEP) {
        sinceShown = 0;
        const share = Math.min(Math.floor((100 * done) / total), 100);
        notes.progress(`logjam: read ${share}% of ${(total / 2 ** 20).toFixed(0)} MB`);
      }
      yield chunk;
    }
  };
}
