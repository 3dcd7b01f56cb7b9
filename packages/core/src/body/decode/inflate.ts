import type { Transform } from 'node:stream';

/** The part of a zlib stream that decompresses at once, which pngjs relies on too. */
interface Engine extends Transform {
  _handle: { writeSync(flush: number, ...inputAndOutput: (Buffer | number)[]): void };
  /** The room that is left in the output, and the input that is left. */
  _writeState: Uint32Array;
  close(): void;
}

/**
 * Decompresses into a buffer of a fixed size. Node's synchronous functions give all or nothing, so
 * they cannot give the start of a large body.
 */
export class Inflater {
  readonly #engine: Engine;
  readonly #output: Buffer;
  #size = 0;

  constructor(stream: Transform, room: number) {
    // A failure destroys the stream at once, and is emitted later.
    this.#engine = stream.on('error', () => {}) as Engine;
    this.#output = Buffer.allocUnsafe(room);
  }

  get output(): Buffer {
    return this.#output.subarray(0, this.#size);
  }

  get isFull(): boolean {
    return this.#size === this.#output.length;
  }

  /** Says whether the stream is still valid. */
  write(input: Buffer, flush: number): boolean {
    const engine = this.#engine;
    const output = this.#output;
    engine._handle.writeSync(
      flush,
      input,
      0,
      input.length,
      output,
      this.#size,
      output.length - this.#size,
    );
    if (!engine.destroyed) this.#size = output.length - (engine._writeState[0] as number);
    return !engine.destroyed;
  }

  close(): void {
    this.#engine.close();
  }
}
