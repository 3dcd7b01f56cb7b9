import { fstatSync, writeSync } from 'node:fs';
import type { Report } from '../../support/failure.ts';
import { read } from '../../support/read.ts';
import { shared } from '../../support/shared.ts';
import { BatchedSink } from './batched-sink.ts';
import { persist } from './lifecycle.ts';
import { type Device, endOfLinesWithin, firstLine, MAX_QUEUE_BYTES, type Sink } from './sink.ts';
import { writerSink } from './writer-sink.ts';

type Name = 'stdout' | 'stderr';

/** Linux never mixes a write of up to this size with those of a pipe's other writers. */
const PIPE_BUF = 4096;

/** Taken before `captureConsole` can replace them. */
const printers = { stdout: console.log, stderr: console.error };

/** One sink for each stream in the whole process, which keeps the lines of all loggers in order. */
export function standardSink(name: Name, report: Report): Sink {
  return shared(name, (): Sink => {
    // A Worker's log is its console. Its descriptors put a prefix on each line, and the end of a turn
    // never comes if the request that waits for it is cancelled.
    if (read(read(globalThis, 'navigator'), 'userAgent') === 'Cloudflare-Workers')
      return writerSink({ write: (line) => printers[name](line.slice(0, -1)) }, name, report);
    // Asking for the stream also makes Node switch a pipe to non-blocking mode, so that a reader
    // that stalls cannot stall the app.
    const stream = process[name];
    // A person is watching: lines appear at once, in order with those of `console.log`.
    if (stream.isTTY) return writerSink(stream, name, report);
    return new StandardSink(stream, name, report);
  });
}

/** Whether a tool has replaced the stream's `write`, as PM2 does to collect a worker's lines. */
export function isPatched(stream: NodeJS.WriteStream): boolean {
  return stream.write !== Object.getPrototypeOf(stream).write;
}

/** What is known of one replacement for `write`. */
interface Patch {
  readonly write: unknown;
  /** It logs what it is given, so a line that is handed to it would come back. */
  echoes: boolean;
  linesGiven: number;
  /** Stays at 0 if it drops the callback, as many do. */
  linesDone: number;
}

/** Writes straight to the descriptor, or through the stream for as long as that is patched. */
class StandardSink extends BatchedSink {
  readonly #stream: NodeJS.WriteStream;
  #patch: Patch | undefined;
  #isInPatch = false;

  constructor(stream: NodeJS.WriteStream, name: Name, report: Report) {
    const direct = descriptor(name === 'stdout' ? 1 : 2);
    super({ write: (bytes) => this.#writeToPatch(bytes) ?? direct.write(bytes) }, name, report);
    this.#stream = stream;
  }

  override write(line: string, report: Report): void {
    if (this.#isInPatch && this.#patch) this.#patch.echoes = true;
    else super.write(line, report);
  }

  override flush(): Promise<void> | undefined {
    const rest = (): Promise<void> | undefined =>
      this.#progress() === undefined ? undefined : persist(() => this.#progress());
    return super.flush()?.then(rest) ?? rest();
  }

  /** Changes while a patch works through its lines, and is `undefined` with none to wait for. */
  #progress(): number | undefined {
    if (this.#patch === undefined) return undefined;
    const { linesGiven, linesDone } = this.#patch;
    const queued = this.#stream.writableLength;
    return queued > 0 || (linesDone > 0 && linesDone < linesGiven) ? linesDone - queued : undefined;
  }

  /** One line a call, since a patch may stamp or wrap each. `undefined` leaves it to the descriptor. */
  #writeToPatch(bytes: Buffer): number | undefined {
    const stream = this.#stream;
    if (!isPatched(stream)) return undefined;
    // Without a listener, a closed pipe is an uncaught exception.
    if (this.#patch === undefined) stream.on('error', (error) => this.losses.failed(error));
    if (this.#patch?.write !== stream.write)
      this.#patch = { write: stream.write, echoes: false, linesGiven: 0, linesDone: 0 };
    const patch = this.#patch;
    if (patch.echoes) return undefined;
    if (stream.writableLength >= MAX_QUEUE_BYTES) return 0;
    const length = firstLine(bytes);
    this.#isInPatch = true;
    try {
      stream.write(bytes.toString('utf8', 0, length), 'utf8', () => patch.linesDone++);
      patch.linesGiven++;
    } finally {
      this.#isInPatch = false;
    }
    return patch.echoes ? undefined : length;
  }
}

function descriptor(fd: number): Device {
  if (isFile(fd)) return { write: (bytes) => writeSync(fd, bytes) };
  const atomic = (bytes: Buffer): number => endOfLinesWithin(bytes, PIPE_BUF) || firstLine(bytes);
  return { write: (bytes) => writeSync(fd, bytes, 0, atomic(bytes)) };
}

function isFile(fd: number): boolean {
  try {
    // Node's `realpathSync` reads what the last plain stat found. After a pipe's, it follows no
    // symbolic link, and the app's next `require` under pnpm loads the wrong package.
    return fstatSync(fd, { bigint: true }).isFile();
  } catch {
    // The first write fails in the same way, and is reported.
    return false;
  }
}
