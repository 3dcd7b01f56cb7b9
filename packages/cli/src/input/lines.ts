import { isAscii, isUtf8 } from 'node:buffer';
import { type Fields, parseJson, timeOf } from '@logjam/core/command';
import { type Consumer, type Entry, entryOf, parseEntry } from './entry.ts';
import { type Content, isPartial, open } from './envelope.ts';
import { Indented } from './indented.ts';
import { DOCKER_PIECE, Pieces, withoutRepeatedTimes } from './pieces.ts';

export interface LineHandler {
  readonly sought?: Consumer['sought'];
  entry(entry: Entry): void;
  other(line: string): void;
  tooLong(): void;
}

const [LF, CR, BRACE, CLOSING_BRACE] = [0x0a, 0x0d, 0x7b, 0x7d];
const RECORD_START = '{"level":';
/** How a record starts, in any layout, where something is in front of it. */
const ANY_START = /\{"(?:level|@timestamp|severity|status)":/g;
/** A line is parsed from no more places than this, which keeps the cost linear. */
const MAX_TRIES = 4;
/** An envelope may hold another, as when CloudWatch has what Fluent Bit made of Docker's. */
const MAX_ENVELOPES = 3;
/** containerd and CRI-O: a time, a stream, and whether the line is Partial or Full. */
const CRI_PREFIX = /^(\d{4}-[\d-]{5}T[\d:.Z+-]{8,30}) (stdout|stderr) ([PF]) /;
const TIME_IN_PREFIX = /\d{4}-\d\d-\d\dT[\d:.]{8,18}(?:Z|[+-]\d\d:\d\d)/;

/** Where a line came from: how many envelopes were around it, and what those said of it. */
interface Wrapping {
  readonly depth: number;
  readonly moved: Fields;
}

const BARE: Wrapping = { depth: 0, moved: {} };

/** Finds the records in UTF-8, behind prefixes and inside envelopes. */
export class LineReader {
  readonly #handler: LineHandler;
  readonly #limit: number;
  readonly #line: Pieces;
  /** Runtimes split a line at 16 KB, and the other stream's lines may come between the parts. */
  readonly #parts = new Map<string, Pieces>();
  readonly #indented: Indented;

  constructor(maxLineBytes: number, handler: LineHandler) {
    this.#handler = handler;
    this.#limit = maxLineBytes;
    this.#line = new Pieces(maxLineBytes);
    const take = (json: string): boolean => this.#findRecord(json, undefined, BARE);
    this.#indented = new Indented(maxLineBytes, take, (line) => handler.other(line));
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
      this.#read(this.#line.endWith(chunk.subarray(start, end)), BARE);
      start = end + 1;
    }
    this.#line.add(chunk.subarray(start));
  }

  /** Reads a last line that has no line break. */
  end(): void {
    if (this.#line.size > 0) this.#read(this.#line.endWith(), BARE);
    this.#indented.end();
    for (const pieces of this.#parts.values())
      if (pieces.size > 0) this.#read(pieces.endWith(), { depth: MAX_ENVELOPES, moved: {} });
  }

  #read(whole: Buffer | undefined, wrapping: Wrapping): void {
    if (!whole) {
      this.#handler.tooLong();
      return;
    }
    let bytes = whole[whole.length - 1] === CR ? whole.subarray(0, -1) : whole;
    if (bytes.length > DOCKER_PIECE) bytes = withoutRepeatedTimes(bytes);
    // Most lines are ASCII, which as Latin-1 is decoded several times as fast.
    const line = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    const isBare = line.startsWith(RECORD_START);
    const mayBeIndented = wrapping === BARE && (!isBare || this.#indented.isOpen);
    if (mayBeIndented && this.#indented.add(line.replace(/^\ufeff/, ''))) return;
    const { sought } = this.#handler;
    if (isBare && sought && !line.includes(sought) && looksWhole(line)) return;
    const cri = isBare || wrapping.depth >= MAX_ENVELOPES ? null : CRI_PREFIX.exec(line);
    if (cri) {
      const [prefix, time, stream, tag] = cri;
      const inner = { depth: wrapping.depth + 1, moved: { time: timeOf(time) } };
      this.#addPart(stream, bytes.subarray(prefix.length), tag === 'P', inner);
    } else if (!this.#findRecord(line, bytes, wrapping))
      this.#handler.other(line.replace(/^\ufeff/, ''));
  }

  #findRecord(line: string, bytes: Buffer | undefined, wrapping: Wrapping): boolean {
    const end = line.lastIndexOf('}') + 1;
    // An export may be a list, with all of its items in one line or with one in each.
    if (end < line.length && !/^[\s,\]]*$/.test(line.slice(end))) return false;
    const isList = /^\ufeff?\[\s*[[{]/.test(line) && line.trimEnd().endsWith(']');
    if (isList && this.#open(parseJson(line.slice(line.indexOf('['))), wrapping)) return true;
    let start = line.indexOf('{');
    const time =
      start > 0 ? timeOf(TIME_IN_PREFIX.exec(line.slice(0, Math.min(start, 256)))?.[0]) : undefined;
    const moved = time ? { time, ...wrapping.moved } : wrapping.moved;
    for (let tries = 0; start >= 0 && tries < MAX_TRIES; tries++) {
      const text = line.slice(start, end);
      const isExact = !bytes || !text.includes('\ufffd') || isUtf8(bytes);
      const data = parseJson(text);
      const entry = entryOf(data, text, isExact ? undefined : fromBrace(bytes, line, start), moved);
      if (entry) {
        // A process that died in mid-line leaves the start of a record in front of the next one.
        if (tries > 0 && line.lastIndexOf('{"', start - 1) >= 0)
          this.#handler.other(line.slice(0, start));
        this.#handler.entry(entry);
        return true;
      }
      if (tries === 0 && this.#open(data, wrapping)) return true;
      ANY_START.lastIndex = start + 1;
      start = ANY_START.exec(line)?.index ?? -1;
    }
    return false;
  }

  #open(envelope: unknown, { depth, moved }: Wrapping): boolean {
    return (
      depth < MAX_ENVELOPES && open(envelope, (content) => this.#take(content, depth + 1), moved)
    );
  }

  #take(content: Content, depth: number): boolean {
    if ('document' in content) {
      const entry = entryOf(content.document, undefined, undefined, content.moved);
      if (entry) this.#handler.entry(entry);
      return entry !== undefined;
    }
    const { line, moved, envelope } = content;
    const hasBreak = line.at(-1) === LF;
    const part = hasBreak ? line.subarray(0, -1) : line;
    const isCut = isPartial(envelope) ?? (hasBreak ? false : undefined);
    this.#addPart(envelope.stream ?? envelope.source, part, isCut, { depth, moved });
    return true;
  }

  /**
   * `isCut` is not known for a part with no line break: Docker means by that that more follows, and
   * collectors take the break off a whole line. It is then cut if it is as long as Docker's parts, or
   * leaves a record unclosed.
   */
  #addPart(stream: unknown, part: Buffer, isCut: boolean | undefined, wrapping: Wrapping): void {
    const key = `${wrapping.depth} ${stream === 'stderr'}`;
    const pieces = this.#parts.get(key) ?? new Pieces(this.#limit);
    this.#parts.set(key, pieces);
    const isRecord =
      part[0] === BRACE &&
      (pieces.size > 0 || isCut === undefined) &&
      parseEntry(part.toString()) !== undefined;
    if (isRecord && pieces.size > 0 && isCut === undefined) this.#read(pieces.endWith(), wrapping);
    const isUnclosed =
      pieces.size > 0
        ? pieces.isJson && part.at(-1) !== CLOSING_BRACE
        : part.indexOf('{"') === 0 && parseJson(part.toString()) === undefined;
    const isFull = part.length >= DOCKER_PIECE && part.length < DOCKER_PIECE + 8;
    if (isCut ?? (!isRecord && (isUnclosed || isFull))) pieces.add(part);
    else this.#read(pieces.endWith(part), wrapping);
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
