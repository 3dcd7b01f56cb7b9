import type { BigIntStats } from 'node:fs';
import { failure, type Report } from '../../support/failure.ts';
import { check, checkName, checkOptional, checkOptions, refuse } from '../../support/validate.ts';
import { type Device, endOfLinesWithin, firstLine } from '../sink/sink.ts';
import { Archives, type Retention } from './archives.ts';
import { lock } from './lock.ts';
import type { LogFile } from './log-file.ts';
import { toBytes, toMilliseconds } from './units.ts';

/**
 * When to start a new file, and which old ones to keep. It needs `size`, `every` or both.
 *
 * Old files are removed and compressed in the background, after each rotation and at start-up. If a
 * rotation fails, it is reported, the file goes on growing, and it is tried again after 10 seconds.
 *
 * Processes that share a file take turns to rotate it, through a lock beside it: `.app.log.lock`.
 * If one dies with the lock, the others wait for a second and then remove it. A shared file is
 * compressed a second after its rotation, in case a line was still on its way there.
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
/** A write needs no lock while the file has room for this many of its size, from other processes. */
const WRITES_AT_ONCE = 8;
/** The clock that stamps files runs a tick behind, so the first write of a day can look older. */
const TICK_MS = 20;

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
  #lastWrite = 0;
  #pausedUntil = 0;

  constructor(file: LogFile, options: RotateOptions, report: Report) {
    const { size, maxAge: age } = options;
    const maxAge = age === undefined ? undefined : toMilliseconds(age, 'rotate.maxAge');
    this.#file = file;
    this.#maxSize = size === undefined ? Number.POSITIVE_INFINITY : toBytes(size, 'rotate.size');
    this.#periodMs = options.every ? PERIOD_MS[options.every] : Number.POSITIVE_INFINITY;
    this.#report = report;
    // Rotating /dev/null or a pipe would rename it.
    if (!file.isRegular) file.close();
    check(file.isRegular, 'a file that is rotated', 'a regular file', file.path);
    this.archives = new Archives(file.path, { ...options, maxAge }, report);
  }

  write(bytes: Buffer): number {
    const file = this.#file;
    const stats = file.look();
    // The time is read after the look, so that it is never from before the file's own start.
    const now = Date.now();
    if (file.isMidLine) return this.#append(bytes.subarray(0, firstLine(bytes)), stats, now);
    if (now < this.#pausedUntil || this.#takes(bytes.length * WRITES_AT_ONCE, stats, now))
      return this.#append(bytes, stats, now);
    return this.#writeInTurn(bytes);
  }

  #writeInTurn(bytes: Buffer): number {
    const unlock = this.#attempt(() => lock(this.#file.path));
    try {
      const now = Date.now();
      const length = unlock && this.#attempt(() => this.#makeRoom(bytes, now));
      return this.#append(bytes.subarray(0, length), this.#file.look(), now);
    } finally {
      if (unlock) this.#attempt(unlock);
    }
  }

  /** A file that grows too large is better than lines that are lost. */
  #attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.#pausedUntil = Date.now() + RETRY_MS;
      this.#report(failure(`cannot rotate ${this.#file.path}`, error));
      return undefined;
    }
  }

  #append(bytes: Buffer, stats: BigIntStats, now: number): number {
    const taken = this.#file.append(bytes, stats);
    this.#lastWrite = now;
    return taken;
  }

  /** Whether the file has room for `length` more bytes, and is of this hour or day. */
  #takes(length: number, { size, mtimeMs }: BigIntStats, now: number): boolean {
    const written = this.#file.ownBytes > 0 ? this.#lastWrite : Number(mtimeMs) + TICK_MS;
    const isStale = Math.floor(now / this.#periodMs) > Math.floor(written / this.#periodMs);
    return !isStale && Number(size) + length <= this.#maxSize;
  }

  /** Rotates if it is time to, and says how many of the bytes belong in the current file. */
  #makeRoom(bytes: Buffer, now: number): number {
    const file = this.#file;
    // Another process may have rotated while this one waited for the lock.
    let stats = file.follow();
    if (stats.size > 0 && !this.#takes(firstLine(bytes), stats, now)) {
      const isShared = Number(stats.size) !== file.ownBytes;
      this.archives.add(isShared ? Number(stats.mtimeMs) : this.#lastWrite, isShared);
      stats = file.follow();
    }
    return endOfLinesWithin(bytes, this.#maxSize - Number(stats.size)) || firstLine(bytes);
  }
}
