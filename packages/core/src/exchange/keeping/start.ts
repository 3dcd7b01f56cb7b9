import { Buffer } from 'node:buffer';
import type { KeptBytes } from '../../body/reader.ts';

export const EMPTY = Buffer.alloc(0);

/** Decides which bytes of a body are kept. Its memory is bounded, however long the body is. */
export interface Keeper {
  /** How many bytes `kept` would start with. */
  readonly length: number;
  /** `size` is the chunk's length in bytes. */
  add(chunk: string | Uint8Array, size: number, encoding?: BufferEncoding): void;
  /** `cut` says whether the limit left something out. */
  kept(isBrokenOff?: boolean): KeptBytes;
}

/** Keeps a body's first bytes. */
export class Start implements Keeper {
  length = 0;
  /** Something was left out, so later bytes would not follow on from the kept ones. */
  isFull = false;
  readonly limit: number;
  #buffer: Buffer = EMPTY;
  /** A first chunk that is text and fits. It cannot change, so it is encoded only if it is needed. */
  #text: string | undefined;

  constructor(limit: number) {
    this.limit = limit;
  }

  get bytes(): Buffer {
    if (this.#text !== undefined) this.#encode(this.#text);
    const buffer = this.#buffer;
    return buffer.length === this.length ? buffer : buffer.subarray(0, this.length);
  }

  /** Copies, as the app may reuse a chunk, and a slice would keep all of a large one alive. */
  add(chunk: string | Uint8Array, size: number, encoding?: BufferEncoding): void {
    if (this.isFull) return;
    const room = Math.min(size, this.limit - this.length);
    this.isFull = room < size;
    if (room === 0) return;
    if (this.#text !== undefined) this.#encode(this.#text);
    if (typeof chunk === 'string' && this.length === 0 && room === size && !encoding) {
      this.#text = chunk;
      this.length = size;
      return;
    }
    this.#reserve(this.length + room);
    if (typeof chunk === 'string') {
      const written = this.#buffer.write(chunk, this.length, room, encoding);
      this.length += written;
      this.isFull ||= written < size;
    } else {
      this.#buffer.set(room < size ? chunk.subarray(0, room) : chunk, this.length);
      this.length += room;
    }
  }

  kept(): KeptBytes {
    return { bytes: this.bytes, cut: this.isFull };
  }

  #encode(text: string): void {
    this.#buffer = Buffer.allocUnsafe(this.length);
    this.#buffer.write(text);
    this.#text = undefined;
  }

  #reserve(needed: number): void {
    if (needed <= this.#buffer.length) return;
    const grown = Buffer.allocUnsafe(
      Math.min(Math.max(needed, this.#buffer.length * 2), this.limit),
    );
    if (this.length > 0) this.#buffer.copy(grown, 0, 0, this.length);
    this.#buffer = grown;
  }
}

/** A chunk's bytes, copied only if it is a string. */
export function bytesOf(chunk: string | Uint8Array, encoding?: BufferEncoding): Buffer {
  if (typeof chunk === 'string') return Buffer.from(chunk, encoding);
  return Buffer.isBuffer(chunk)
    ? chunk
    : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
}
