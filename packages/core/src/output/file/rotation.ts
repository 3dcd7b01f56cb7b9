import { fstatSync, type Stats, statSync } from 'node:fs';
import { failure, type Report } from '../../support/failure.ts';
import { check, checkName, checkOptional, checkOptions, refuse } from '../../support/validate.ts';
import { type Device, endOfLinesWithin, firstLine, NEWLINE } from '../sink/sink.ts';
import { Archives, type Retention } from './archives.ts';
import type { LogFile } from './log-file.ts';
import { toBytes, toMilliseconds } from './units.ts';

/**
 * When to start a new file, and which old ones to keep. It needs `size`, `every` or both.
 *
 * Old files are removed and compressed in the background, after each rotation and at start-up. If a
 * rotation fails, it is reported, the file goes on growing, and it is tried again after 10 seconds.
 */
export interface RotateOptions extends Omit<Retention, 'maxAge'> {
  /** The most that one file holds: `'10MB'`, or a number of bytes. */
  size?: number | string | undefined;
  /** When a rotated file is removed: `'14d'`, `'12h'`, or milliseconds from an hour up. */
  maxAge?: number | string | undefined;
  /** Starts a new file with each hour or day, in UTC. */
  every?: 'hour' | 'day' | undefined;
}

const PERIOD_MS = { hour: 3_600_000, day: 86_400_000 };
const RETRY_MS = 10_000;

export function checkRotateOptions(options: RotateOptions, where: string): void {
  checkOptions(options, ['size', 'every', 'keep', 'maxAge', 'gzip'], where);
  const { size, every, keep = 0, maxAge, gzip } = options;
  if (size === undefined && every === undefined)
    refuse(where, "must say when to start a new file. Add size: '10MB', every: 'day', or both.");
  if (every !== undefined) checkName(every, Object.keys(PERIOD_MS), 'period', `${where}.every`);
  if (size !== undefined) toBytes(size, `${where}.size`);
  if (maxAge !== undefined) toMilliseconds(maxAge, `${where}.maxAge`);
  check(Number.isInteger(keep) && keep >= 0, `${where}.keep`, 'a whole number of files', keep);
  checkOptional(gzip, 'boolean', `${where}.gzip`);
}

/**
 * Moves a file aside between two lines, as part of the write that finds it full or out of date.
 *
 * The rotation libraries need the event loop for this: rotating-file-stream and file-stream-rotator
 * lose what they hold at `process.exit()`, and pino-roll lets a burst run past the size.
 */
export class Rotation implements Device {
  readonly archives: Archives;
  readonly #file: LogFile;
  readonly #maxSize: number;
  readonly #periodMs: number;
  readonly #report: Report;
  #opened: Stats;
  #lastWrite: number;
  #isMidLine = false;
  #pausedUntil = 0;

  constructor(file: LogFile, options: RotateOptions, report: Report) {
    const { size, maxAge: age } = options;
    const maxAge = age === undefined ? undefined : toMilliseconds(age, 'rotate.maxAge');
    this.#file = file;
    this.#maxSize = size === undefined ? Number.POSITIVE_INFINITY : toBytes(size, 'rotate.size');
    this.#periodMs = options.every ? PERIOD_MS[options.every] : Number.POSITIVE_INFINITY;
    this.#report = report;
    this.#opened = fstatSync(file.fd);
    this.#lastWrite = this.#opened.mtimeMs;
    // Rotating /dev/null or a pipe would rename it.
    if (!this.#opened.isFile()) file.close();
    check(this.#opened.isFile(), 'a file that is rotated', 'a regular file', file.path);
    this.archives = new Archives(file.path, { ...options, maxAge }, report);
  }

  write(bytes: Buffer): number {
    const now = Date.now();
    const length = this.#isMidLine ? firstLine(bytes) : this.#makeRoom(bytes, now);
    const written = this.#file.write(bytes.subarray(0, length));
    this.#isMidLine = bytes[written - 1] !== NEWLINE;
    this.#lastWrite = now;
    return written;
  }

  reopen(): void {
    this.#file.reopen();
    this.#opened = fstatSync(this.#file.fd);
    this.#lastWrite = this.#opened.mtimeMs;
  }

  /** Rotates if it is time to, and says how many of the bytes belong in the current file. */
  #makeRoom(bytes: Buffer, now: number): number {
    if (now < this.#pausedUntil) return bytes.length;
    try {
      const size = this.#currentSize();
      const fitting = endOfLinesWithin(bytes, this.#maxSize - size);
      const isStale =
        Math.floor(now / this.#periodMs) > Math.floor(this.#lastWrite / this.#periodMs);
      if (fitting > 0 && !isStale) return fitting;
      if (size > 0) {
        this.archives.add(this.#lastWrite);
        this.reopen();
      }
      return endOfLinesWithin(bytes, this.#maxSize) || firstLine(bytes);
    } catch (error) {
      // A file that grows too large is better than lines that are lost.
      this.#pausedUntil = now + RETRY_MS;
      this.#report(failure(`cannot rotate ${this.#file.path}`, error));
      return bytes.length;
    }
  }

  /** Asks the file system each time, because another process may have written or rotated. */
  #currentSize(): number {
    const atPath = statSync(this.#file.path, { throwIfNoEntry: false });
    if (atPath?.ino === this.#opened.ino) return atPath.size;
    this.reopen();
    return this.#opened.size;
  }
}
