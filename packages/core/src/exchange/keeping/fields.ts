import type { BodyTypeName } from '../../body/body-types.ts';
import type { KeptBytes } from '../../body/reader.ts';
import { MAX_HEAD_LENGTH, readHead, typeOfField } from '../../body/types/multipart/heads.ts';
import { MAX_MULTIPART_PARTS } from '../../body/types/multipart/parts.ts';
import { DelimiterSearch } from './delimiter.ts';
import { bytesOf, type Keeper, Start } from './start.ts';

type TypeOf = (contentType: string) => BodyTypeName | undefined;

const [LF, CR] = [0x0a, 0x0d];
/** Four bytes each of `filename` and `content-type`. A head with neither is a field's. */
const FILE_SIGN = /lena|t-ty/i;
const FILENAME = Buffer.from('lena').readInt32BE();
const CONTENT_TYPE = Buffer.from('t-ty').readInt32BE();
const LOWER_CASE = 0x20;
/** Looking up a new type is slow, and no work budget is in force while a body arrives. */
const MAX_TYPES = 32;

/**
 * Keeps a multipart body with each file's size, in digits, in place of its content. Once the limit
 * is reached it reads no further, so the limit also bounds the work on heads.
 */
export class Fields implements Keeper {
  #start: Start;
  /** All that has come was kept unread, as it fits and has no sign of a file. */
  #isUnread = true;
  readonly #search: DelimiterSearch;
  readonly #typeOf: TypeOf;
  readonly #types = new Set<string>();
  readonly #fileSizes = new Set<number>();
  #place: 'text' | 'head' | 'file' | 'epilogue' = 'text';
  #parts = 0;
  /** Where the current head starts in the kept bytes. */
  #headStart = 0;
  /** How much of a blank line has been read: nothing, a line feed, or a carriage return after it. */
  #blank = 0;
  /** The head's last four bytes, in lower case. */
  #recent = 0;
  #mayBeFile = false;
  /** The bytes of the current chunk that are to be kept. A run of fields is copied all at once. */
  #runStart = 0;
  #runEnd = 0;
  /** The bytes read since the current file began. */
  #skipped = 0;

  constructor(limit: number, boundary: string, typeOf: TypeOf) {
    this.#start = new Start(limit);
    this.#search = new DelimiterSearch(boundary);
    this.#typeOf = (contentType) =>
      this.#types.add(contentType).size > MAX_TYPES ? 'TextPlain' : typeOf(contentType);
  }

  get length(): number {
    return this.#start.length;
  }

  add(chunk: string | Uint8Array, _size: number, encoding?: BufferEncoding): void {
    if (this.#start.isFull) return;
    const bytes = bytesOf(chunk, encoding);
    if (!this.#isUnread || !this.#keepUnread(bytes)) this.#read(bytes);
  }

  kept(): KeptBytes {
    const { bytes, isFull: cut } = this.#start;
    if (this.#place !== 'file') return { bytes, cut, fileSizes: this.#fileSizes };
    const size = this.#fileSize;
    return {
      bytes: Buffer.concat([bytes, Buffer.from(digitsOf(size))]),
      cut,
      fileSizes: new Set(this.#fileSizes).add(size),
    };
  }

  get #fileSize(): number {
    return Math.max(this.#skipped - this.#search.pending, 0);
  }

  get #keptLength(): number {
    return this.#start.length + this.#runEnd - this.#runStart;
  }

  /** Keeps a chunk unread if it can, and otherwise reads all that came before it. */
  #keepUnread(bytes: Buffer): boolean {
    const { bytes: earlier, length, limit } = this.#start;
    // A sign may lie across two chunks.
    const tail = earlier.toString('latin1', Math.max(length - 3, 0));
    this.#isUnread =
      length + bytes.length <= limit && !FILE_SIGN.test(tail + bytes.toString('latin1'));
    if (this.#isUnread) this.#start.add(bytes, bytes.length);
    else if (length > 0) {
      this.#start = new Start(limit);
      this.#read(earlier);
    }
    return this.#isUnread;
  }

  #read(bytes: Buffer): void {
    for (let at = 0; at < bytes.length && !this.#start.isFull; ) {
      if (this.#place === 'head') at = this.#readHead(bytes, at);
      else if (this.#place === 'epilogue') at = this.#keep(bytes, at, bytes.length);
      else at = this.#readContent(bytes, at);
    }
    this.#copyRun(bytes);
  }

  #readContent(bytes: Buffer, from: number): number {
    const search = this.#search;
    const found = search.find(bytes, from);
    const end = found < 0 ? bytes.length : found;
    if (this.#place === 'file') this.#skipped += end - from;
    else this.#keep(bytes, from, end);
    if (found < 0) return end;

    if (this.#place === 'file') {
      const size = this.#fileSize;
      const delimiter = search.delimiter.toString('latin1') + (search.isClosing ? '-' : '');
      const text = `${digitsOf(size)}${delimiter}`;
      this.#fileSizes.add(size);
      this.#start.add(text, text.length, 'latin1');
    }
    this.#place = search.isClosing ? 'epilogue' : 'head';
    this.#headStart = this.#keptLength;
    this.#blank = 0;
    this.#mayBeFile = false;
    return end;
  }

  #readHead(bytes: Buffer, from: number): number {
    const start = this.#start;
    const last = Math.min(bytes.length, from + MAX_HEAD_LENGTH);
    let blank = this.#blank;
    let recent = this.#recent;
    let isWhole = false;
    let at = from;
    while (at < last) {
      const byte = bytes[at++] as number;
      recent = (recent << 8) | byte | LOWER_CASE;
      if (recent === FILENAME || recent === CONTENT_TYPE) this.#mayBeFile = true;
      if (byte > CR) {
        blank = 0;
        continue;
      }
      isWhole = byte === LF && blank > 0;
      if (isWhole) break;
      blank = byte === LF ? 1 : byte === CR && blank === 1 ? 2 : 0;
    }
    this.#blank = blank;
    this.#recent = recent;
    this.#keep(bytes, from, at);
    // The reader stops at either, so what follows would be kept for nothing.
    const isTooLong = this.#keptLength - this.#headStart > MAX_HEAD_LENGTH + '\n\r\n'.length;
    if (isTooLong || (isWhole && ++this.#parts > MAX_MULTIPART_PARTS)) {
      this.#copyRun(bytes);
      start.isFull = true;
    }
    if (!isWhole || start.isFull) return at;

    this.#place = this.#mayBeFile && this.#isFile(bytes) ? 'file' : 'text';
    if (this.#place === 'file') this.#copyRun(bytes);
    this.#skipped = 0;
    this.#search.restart();
    return at;
  }

  /** Whether the head that has just ended is a file's. */
  #isFile(bytes: Buffer): boolean {
    const length = this.#keptLength - this.#headStart;
    const isInRun = length <= this.#runEnd - this.#runStart;
    if (!isInRun) this.#copyRun(bytes);
    const text = isInRun
      ? bytes.toString('utf8', this.#runEnd - length, this.#runEnd)
      : this.#start.bytes.toString('utf8', this.#headStart);
    return !typeOfField(readHead(text), this.#typeOf);
  }

  #keep(bytes: Buffer, from: number, end: number): number {
    if (this.#runStart === this.#runEnd) this.#runStart = from;
    this.#runEnd = end;
    if (this.#keptLength > this.#start.limit) this.#copyRun(bytes);
    return end;
  }

  #copyRun(bytes: Buffer): void {
    const run = bytes.subarray(this.#runStart, this.#runEnd);
    this.#start.add(run, run.length);
    this.#runStart = this.#runEnd;
  }
}

/** Never longer than the file, so a body that fits in the limit still does. */
function digitsOf(size: number): string {
  return size === 0 ? '' : String(size);
}
