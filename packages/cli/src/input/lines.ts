import { isAscii, isUtf8 } from 'node:buffer';
import { isPlainObject, parseJson } from '@logjam/core/command';
import { type Consumer, type Entry, parseEntry } from './entry.ts';

export interface LineHandler {
  readonly sought?: Consumer['sought'];
  entry(entry: Entry): void;
  other(line: string): void;
  tooLong(): void;
}

const [LF, CR] = [0x0a, 0x0d];
const RECORD_START = '{"level":';
/** A line is parsed from no more places than this, which keeps the cost linear. */
const MAX_TRIES = 4;
/** containerd and CRI-O: a time, a stream, and whether the line is Partial or Full. */
const CRI_PREFIX = /^\d{4}-[\d-]{5}T[\d:.Z+-]{8,30} (stdout|stderr) ([PF]) /;

/** The pieces of one line, of which none is kept once it is too long. */
class Pieces {
  size = 0;
  readonly #limit: number;
  #pieces: Buffer[] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  add(piece: Buffer): void {
    this.size += piece.length;
    if (this.size > this.#limit) this.#pieces = [];
    // A copy, as a small piece would keep its whole chunk in memory.
    else if (piece.length > 0) this.#pieces.push(Buffer.from(piece));
  }

  /** The whole line, or nothing if it is too long. */
  endWith(last: Buffer): Buffer | undefined {
    const { size } = this;
    if (size === 0) return last.length > this.#limit ? undefined : last;
    const pieces = this.#pieces.splice(0);
    this.size = 0;
    return size + last.length > this.#limit ? undefined : Buffer.concat([...pieces, last]);
  }
}

/** Finds the records in UTF-8, behind prefixes and inside the wrappers of container runtimes. */
export class LineReader {
  readonly #handler: LineHandler;
  readonly #line: Pieces;
  /** Runtimes split a line at 16 KB, and the other stream's lines may come between the parts. */
  readonly #wrapped: Record<'stdout' | 'stderr', Pieces>;

  constructor(maxLineBytes: number, handler: LineHandler) {
    this.#handler = handler;
    this.#line = new Pieces(maxLineBytes);
    this.#wrapped = { stdout: new Pieces(maxLineBytes), stderr: new Pieces(maxLineBytes) };
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
      this.#read(this.#line.endWith(chunk.subarray(start, end)), false);
      start = end + 1;
    }
    this.#line.add(chunk.subarray(start));
  }

  /** Reads a last line that has no line break. */
  end(): void {
    for (const pieces of [this.#line, ...Object.values(this.#wrapped)]) {
      if (pieces.size > 0) this.#read(pieces.endWith(Buffer.alloc(0)), pieces !== this.#line);
    }
  }

  #read(whole: Buffer | undefined, isUnwrapped: boolean): void {
    if (!whole) {
      this.#handler.tooLong();
      return;
    }
    const bytes = whole[whole.length - 1] === CR ? whole.subarray(0, -1) : whole;
    // Most lines are ASCII, which as Latin-1 is decoded several times as fast.
    const line = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    const isBare = line.startsWith(RECORD_START);
    const { sought } = this.#handler;
    if (isBare && sought && !line.includes(sought) && looksWhole(line)) return;
    if (!isBare && !isUnwrapped && this.#unwrap(line, bytes)) return;
    if (!this.#findRecord(line, bytes)) this.#handler.other(line.replace(/^\ufeff/, ''));
  }

  #unwrap(line: string, bytes: Buffer): boolean {
    const cri = CRI_PREFIX.exec(line);
    if (cri) this.#addPart(cri[1], bytes.subarray(cri[0].length), cri[2] === 'F');
    if (cri) return true;
    const start = line.indexOf('{');
    const docker = line.includes('"log":') ? parseJson(line.slice(start)) : undefined;
    if (!isPlainObject(docker) || typeof docker.log !== 'string' || 'msg' in docker) return false;
    const { log, stream } = docker;
    const hasBreak = log.endsWith('\n');
    // Some collectors take the line break off a whole line.
    const isLast = hasBreak || (log.endsWith('}') && parseEntry(log) !== undefined);
    this.#addPart(stream, Buffer.from(hasBreak ? log.slice(0, -1) : log), isLast);
    return true;
  }

  #addPart(stream: unknown, part: Buffer, isLast: boolean): void {
    const pieces = this.#wrapped[stream === 'stderr' ? 'stderr' : 'stdout'];
    if (isLast) this.#read(pieces.endWith(part), true);
    else pieces.add(part);
  }

  #findRecord(line: string, bytes: Buffer): boolean {
    if (!line.trimEnd().endsWith('}')) return false;
    let start = line.indexOf('{');
    for (let tries = 0; start >= 0 && tries < MAX_TRIES; tries++) {
      const text = line.slice(start);
      const isDamaged = text.includes('\ufffd') && !isUtf8(bytes);
      const entry = parseEntry(text, isDamaged ? fromBrace(bytes, line, start) : undefined);
      if (entry) {
        // A process that died in mid-line leaves the start of a record in front of the next one.
        if (tries > 0 && line.lastIndexOf('{"', start - 1) >= 0)
          this.#handler.other(line.slice(0, start));
        this.#handler.entry(entry);
        return true;
      }
      start = line.indexOf(RECORD_START, start + 1);
    }
    return false;
  }
}

/** Whether a line that is not parsed may go uncounted, as it is all but surely one whole record. */
function looksWhole(line: string): boolean {
  return line[RECORD_START.length] === '"' && line.endsWith('}') && !line.includes(RECORD_START, 1);
}

/** A copy of the bytes from the brace at `start` on. Invalid bytes shift offsets, but no braces. */
function fromBrace(bytes: Buffer, line: string, start: number): Buffer {
  let offset = -1;
  for (const _ of line.slice(0, start).split('{')) offset = bytes.indexOf('{', offset + 1);
  return Buffer.from(bytes.subarray(offset));
}
