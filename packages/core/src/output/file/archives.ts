import {
  createReadStream,
  createWriteStream,
  existsSync,
  promises as fs,
  renameSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { join, type ParsedPath, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { failure, type Report } from '../../support/failure.ts';
import { nodeZlib } from '../../support/lazy.ts';
import { read } from '../../support/read.ts';
import { claim } from './lock.ts';

export interface Retention {
  /** How many rotated files to keep. Default: all. */
  keep?: number | undefined;
  /** Milliseconds after its last line at which a rotated file is removed. Default: never. */
  maxAge?: number | undefined;
  /** Compresses rotated files, in the background. */
  gzip?: boolean | undefined;
}

const STAMP = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3}Z)/;
const AFTER_NAME = /^(?:\.gz(?:\.\w+\.part)?)?$/;
/** Another process may have chosen the file for a write just before it was moved. */
const LATE_WRITE_MS = 1000;

/** The rotated files of `app.log`, named by their last write: `app.2026-03-01T23-59-58-120Z.log`. */
export class Archives {
  /** Settles when the compressing and removing that is under way has ended. */
  tidied: Promise<void> = Promise.resolve();
  readonly #path: string;
  readonly #parts: ParsedPath;
  readonly #retention: Retention;
  readonly #report: Report;
  /** The times of the archives still to compress that only this process wrote to. */
  readonly #unshared = new Set<number>();
  #latest = 0;
  #isTidyQueued = false;

  constructor(path: string, retention: Retention, report: Report) {
    this.#path = path;
    this.#parts = parse(path);
    this.#retention = retention;
    this.#report = report;
    // An earlier process may have exited before it had tidied up.
    this.#queueTidy();
  }

  /** Moves the live file in among the archives. */
  add(lastWrite: number, isShared: boolean): void {
    this.#latest = Math.max(Math.floor(lastWrite), this.#latest + 1);
    while (!reserve(this.#pathAt(this.#latest))) this.#latest++;
    const archive = this.#pathAt(this.#latest);
    try {
      renameSync(this.#path, archive);
    } catch (error) {
      rmSync(archive, { force: true });
      ignoreMissing(error);
    }
    if (this.#retention.gzip && !isShared) this.#unshared.add(this.#latest);
    this.#queueTidy();
  }

  #pathAt(time: number): string {
    const { dir, name, ext } = this.#parts;
    return join(dir, `${name}.${new Date(time).toISOString().replace(/[:.]/g, '-')}${ext}`);
  }

  #queueTidy(): void {
    const { keep, maxAge, gzip } = this.#retention;
    if (this.#isTidyQueued || (keep === undefined && maxAge === undefined && !gzip)) return;
    this.#isTidyQueued = true;
    this.tidied = this.tidied
      .then(() => this.#tidy())
      .catch(ignoreMissing)
      .catch((error) => {
        this.#report(failure(`cannot tidy the rotated files of ${this.#path}`, error));
      });
  }

  async #tidy(): Promise<void> {
    this.#isTidyQueued = false;
    const { keep = Number.POSITIVE_INFINITY, maxAge = Number.POSITIVE_INFINITY } = this.#retention;
    const oldestFirst = [...(await this.#list())].sort(([a], [b]) => a - b);
    // Oldest first, so that on a full disk room is made before anything is compressed.
    for (const [index, [time, files]] of oldestFirst.entries()) {
      const plain = this.#pathAt(time);
      const isExpired = oldestFirst.length - index > keep || Date.now() - time > maxAge;
      const isShared = !this.#unshared.delete(time);
      if (isExpired) await remove(files);
      else if (this.#retention.gzip && files.includes(plain)) {
        await compress(plain, isShared)
          .then(() => remove(files.filter((file) => file !== `${plain}.gz`)))
          .catch(ignoreMissing);
      }
    }
  }

  /** Each archive's files by its time. A name that this class could not have made is left alone. */
  async #list(): Promise<Map<number, string[]>> {
    const { dir, name } = this.#parts;
    const archives = new Map<number, string[]>();
    for (const entry of await fs.readdir(dir)) {
      const [, hour, minute, second, rest] = STAMP.exec(entry.slice(name.length + 1)) ?? [];
      const time = hour ? Date.parse(`${hour}:${minute}:${second}.${rest}`) : Number.NaN;
      if (Number.isNaN(time)) continue;
      const file = join(dir, entry);
      const plain = this.#pathAt(time);
      if (!file.startsWith(plain) || !AFTER_NAME.test(file.slice(plain.length))) continue;
      archives.set(time, [...(archives.get(time) ?? []), file]);
    }
    return archives;
  }
}

/** A rename replaces whatever is there, so the name is claimed first, atomically. */
function reserve(path: string): boolean {
  return !existsSync(`${path}.gz`) && claim(path);
}

/** A file that is gone has been dealt with by another process. */
function ignoreMissing(error: unknown): void {
  if (read(error, 'code') !== 'ENOENT') throw error;
}

async function remove(files: readonly string[]): Promise<void> {
  for (const file of files) await fs.rm(file, { force: true });
}

/** Writes `path.gz`, which appears whole or not at all, so an exit half-way loses nothing. */
async function compress(path: string, isShared: boolean): Promise<void> {
  const { createGzip } = nodeZlib();
  const part = `${path}.gz.${Math.random().toString(36).slice(2)}.part`;
  const { ctimeMs } = await fs.stat(path);
  const wait = Math.min(ctimeMs - Date.now(), 0) + LATE_WRITE_MS;
  if (isShared && wait > 0) await setTimeout(wait);
  try {
    // A line that arrives in the meantime must not be left out.
    let before: Stats;
    do {
      before = await fs.stat(path);
      const copy = createWriteStream(part, { mode: before.mode });
      await pipeline(createReadStream(path), createGzip(), copy);
    } while ((await fs.stat(path)).size !== before.size);
    await fs.rename(part, `${path}.gz`);
  } finally {
    await fs.rm(part, { force: true });
  }
}
