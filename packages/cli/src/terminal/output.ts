import { once } from 'node:events';
import { Levels, Palette } from '@logjam/core/command';
import { reasonOf } from '../usage/refusal.ts';
import type { Notes } from './notes.ts';

const BATCH_BYTES = 2 ** 18;
const MAX_BYTES_PER_UNIT = 3;
const LF = 0x0a;

/** Standard output, in batches, and no faster than its reader. */
export class Output {
  readonly palette: Palette;
  readonly isTerminal: boolean;
  readonly #stream: NodeJS.WriteStream;
  readonly #notes: Notes;
  #batch = Buffer.allocUnsafe(BATCH_BYTES);
  /** The part of the batch that is written and not yet sent. */
  #start = 0;
  #end = 0;

  constructor(stream: NodeJS.WriteStream, isColored: boolean, notes: Notes) {
    this.palette = new Palette(isColored, new Levels());
    this.isTerminal = stream.isTTY === true;
    this.#stream = stream;
    this.#notes = notes;
    stream.on('error', (error: NodeJS.ErrnoException) => {
      notes.clearProgress();
      // A reader such as `head` has all that it wanted.
      if (error.code !== 'EPIPE') notes.fail(`cannot write: ${reasonOf(error)}.`);
      process.exit();
    });
  }

  /** A terminal that does not know its size says 0. */
  get columns(): number {
    return this.#stream.columns || 80;
  }

  /** Encodes at once: text that waited as strings would keep the garbage collector busy. */
  write(text: string | Buffer): void {
    const most = MAX_BYTES_PER_UNIT * text.length;
    if (this.#end + most > BATCH_BYTES) {
      this.#send();
      this.#batch = Buffer.allocUnsafe(BATCH_BYTES);
      this.#start = 0;
      this.#end = 0;
    }
    if (most > BATCH_BYTES) this.#put(Buffer.from(text));
    else if (typeof text === 'string') this.#end += this.#batch.write(text, this.#end);
    else this.#end += text.copy(this.#batch, this.#end);
  }

  line(text: string | Buffer): void {
    this.write(text);
    if (this.#end < BATCH_BYTES) this.#batch[this.#end++] = LF;
    else this.write('\n');
  }

  async flush(): Promise<void> {
    this.#send();
    if (this.#stream.writableNeedDrain) await once(this.#stream, 'drain');
  }

  #send(): void {
    if (this.#start < this.#end) this.#put(this.#batch.subarray(this.#start, this.#end));
    this.#start = this.#end;
  }

  #put(bytes: Buffer): void {
    if (this.isTerminal) this.#notes.clearProgress();
    this.#stream.write(bytes);
  }
}
