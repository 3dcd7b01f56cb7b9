import {
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { blockUntil } from '../sink/lifecycle.ts';
import { type Device, endOfLinesWithin, NEWLINE } from '../sink/sink.ts';

const { O_APPEND, O_CREAT, O_NONBLOCK = 0, O_RDONLY, O_TRUNC, O_WRONLY } = constants;
/** A double cannot hold every inode number. */
const EXACT = { bigint: true, throwIfNoEntry: false } as const;
const NOTHING = Buffer.alloc(0);
const PAGE_BYTES = 4096;
const LONGEST_WRITE_MS = 250;

interface Opened {
  readonly fd: number;
  readonly stats: BigIntStats;
  /** A second descriptor, as the file may be one that can only be written. */
  readonly reader: number | undefined;
}

/**
 * The file at a path, which others may write to, move or delete. With `O_APPEND` each write lands
 * whole at the end, and with `O_NONBLOCK` a path that turns out to be a pipe cannot stall the app.
 */
export class LogFile implements Device {
  readonly path: string;
  /** How much this process has written to the file that is open. */
  ownBytes = 0;
  readonly #mode: number | undefined;
  #opened: Opened;
  /** The size that the file has, unless somebody else has changed it. */
  #end = 0;
  /** The start of a line, which was all that the disk had room for. */
  #started = NOTHING;
  #needsBreak = false;

  constructor(path: string, append: boolean, mode: number | undefined) {
    this.path = path;
    this.#mode = mode;
    this.#opened = this.#open(append ? 0 : O_TRUNC);
  }

  get isRegular(): boolean {
    return this.#opened.stats.isFile();
  }

  get isMidLine(): boolean {
    return this.#started.length > 0;
  }

  write(bytes: Buffer): number {
    const stats = this.isRegular ? this.look() : undefined;
    return stats?.isFile() ? this.append(bytes, stats) : writeSync(this.#opened.fd, bytes);
  }

  /** Changes to the file that is at the path now, which it makes if there is none. */
  follow(): BigIntStats {
    const atPath = statSync(this.path, EXACT);
    if (atPath?.ino === this.#opened.stats.ino) return atPath;
    this.reopen();
    return this.#opened.stats;
  }

  /** Like `follow`, but makes do with the open file for as long as that has a name anywhere. */
  look(): BigIntStats {
    try {
      return this.follow();
    } catch (error) {
      const stats = fstatSync(this.#opened.fd, EXACT);
      if (stats.nlink === 0n) throw error;
      return stats;
    }
  }

  /**
   * Writes at the start of a line, and counts only whole lines as taken. A line that was cut short
   * is so offered again: it is finished where it stopped, or else written anew.
   */
  append(bytes: Buffer, stats: BigIntStats): number {
    const { fd } = this.#opened;
    const size = Number(stats.size);
    if (this.isMidLine ? size > this.#end : size !== this.#end) {
      this.#started = NOTHING;
      this.#needsBreak = endsInHalfLine(this.#opened, size);
    } else if (this.isMidLine && !this.#started.equals(bytes.subarray(0, this.#started.length))) {
      this.#started = NOTHING;
      this.#needsBreak = true;
    }
    this.#end = size;
    if (this.#needsBreak) this.#end += writeSync(fd, '\n');
    this.#needsBreak = false;

    const written = writeSync(fd, bytes, this.#started.length);
    const reached = this.#started.length + written;
    const whole = endOfLinesWithin(bytes, reached);
    this.#started = whole === reached ? NOTHING : Buffer.from(bytes.subarray(whole, reached));
    this.#end += written;
    this.ownBytes += written;
    return whole;
  }

  /** If the path cannot be opened, the file that is open stays in use. */
  reopen(): void {
    const previous = this.#opened;
    this.#opened = this.#open(0);
    if (this.#opened.stats.ino !== previous.stats.ino) {
      this.ownBytes = 0;
      this.#end = 0;
      this.#started = NOTHING;
      this.#needsBreak = false;
    }
    close(previous);
  }

  close(): void {
    close(this.#opened);
  }

  #open(flags: number): Opened {
    mkdirSync(dirname(this.path), { recursive: true });
    const fd = openSync(this.path, O_WRONLY | O_CREAT | O_APPEND | O_NONBLOCK | flags, this.#mode);
    const stats = fstatSync(fd, EXACT);
    return { fd, stats, reader: stats.isFile() ? openReader(this.path, stats) : undefined };
  }
}

function openReader(path: string, { ino }: BigIntStats): number | undefined {
  try {
    const reader = openSync(path, O_RDONLY | O_NONBLOCK);
    if (fstatSync(reader, EXACT).ino === ino) return reader;
    closeSync(reader);
  } catch {
    // Its end cannot be seen then, and is taken to be the end of a line.
  }
  return undefined;
}

function close({ fd, reader }: Opened): void {
  if (reader !== undefined) closeSync(reader);
  closeSync(fd);
}

function endsInHalfLine({ reader }: Opened, size: number): boolean {
  if (reader === undefined || size === 0) return false;
  const last = Buffer.of(NEWLINE);
  readSync(reader, last, 0, 1, size - 1);
  if (last[0] === NEWLINE) return false;
  // While another process's write is under way, Linux shows the file growing by whole pages.
  const patience = size % PAGE_BYTES === 0 ? LONGEST_WRITE_MS : 0;
  return !blockUntil(() => fstatSync(reader).size !== size, patience);
}
