import { Buffer } from 'node:buffer';
import { EMPTY, type Keeper } from './keeping/start.ts';

/** Counts a body's bytes, and hands them to the keeper that copies some of them. */
export class Capture {
  size = 0;
  /** The body came to its end. */
  isComplete = false;
  /** Set it before the first chunk. Without one, the bytes are only counted. */
  keeper: Keeper | undefined;
  /** Set in place of the bytes if a parser had read the body before logjam could see it. */
  parsed: { value: unknown } | undefined;
  /** A step in watching the exchange failed, so bytes may be missing from the middle. */
  isDoubtful = false;

  get bytes(): Buffer {
    return this.keeper?.kept().bytes ?? EMPTY;
  }

  get kept(): number {
    return this.keeper?.length ?? 0;
  }

  get isEmpty(): boolean {
    return this.size === 0 && this.parsed === undefined;
  }

  add(chunk: string | Uint8Array, encoding?: BufferEncoding): void {
    const size = typeof chunk === 'string' ? Buffer.byteLength(chunk, encoding) : chunk.byteLength;
    this.size += size;
    this.keeper?.add(chunk, size, encoding);
  }

  /** The capture as it is now, which `release` does not empty. No more may be added to either. */
  copy(): Capture {
    const copy = new Capture();
    copy.size = this.size;
    copy.isComplete = this.isComplete;
    copy.keeper = this.keeper;
    copy.parsed = this.parsed;
    copy.isDoubtful = this.isDoubtful;
    return copy;
  }

  /** Copies a parsed body that is shown only later, when the app may have changed it. */
  preserve(): void {
    const value = this.parsed?.value;
    if (typeof value !== 'object' || Buffer.isBuffer(value)) return;
    try {
      this.parsed = { value: structuredClone(value) };
    } catch {
      // It holds more than data, and can only be shown as it is by then.
    }
  }

  /** Lets go of the bytes, for an exchange that something may hold on to. */
  release(): void {
    this.keeper = undefined;
    this.parsed &&= { value: undefined };
  }
}

export function isChunk(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || ArrayBuffer.isView(value);
}

/** Streams take a callback, or nothing, where the encoding goes. */
export function encodingOf(argument: unknown): BufferEncoding | undefined {
  return typeof argument === 'string' && Buffer.isEncoding(argument) ? argument : undefined;
}
