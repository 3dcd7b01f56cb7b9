import zlib from 'node:zlib';

/** Brotli's window is this much smaller than a power of two. */
export const WINDOW_GAP = 16;
/**
 * Once its window is emptied, the decoder fills it again in the same call. With chunks of this size,
 * too much output is noticed while a few bytes of the window are left.
 */
const CHUNK_SIZE = 65_535;

/** What the first bits of a stream say of its first block (RFC 7932, section 9). */
export interface FirstBlock {
  readonly isLast: boolean;
  /** How many bytes it inflates to. 0 unless it is compressed and others follow. */
  readonly size: number;
  /** The stream with this block marked as its last, so that a decoder cannot go past it. */
  alone(): Buffer;
}

export function firstBlockOf(bytes: Buffer): FirstBlock {
  const first = bytes[0] ?? 0;
  const windowBits = (first & 1) === 0 ? 1n : (first & 0x0e) !== 0 ? 4n : 7n;
  const word = bytes.length < 8 ? BigInt(first) : bytes.readBigUInt64LE();
  const header = word >> windowBits;
  // One bit for "last", two for the size's number of nibbles, the size, and one for "uncompressed".
  const sizeBits = 16n + 4n * ((header >> 1n) & 3n);
  const fields = BigInt.asUintN(Number(sizeBits) + 2, header >> 1n);
  const isLast = (header & 1n) === 1n;
  const isCompressed = sizeBits <= 24n && ((header >> (sizeBits + 3n)) & 1n) === 0n;
  return {
    isLast,
    size: !isLast && isCompressed && bytes.length >= 8 ? Number(fields >> 2n) + 1 : 0,
    alone() {
      // A last block has a bit for "empty" before those fields, and none after, so nothing moves.
      const copy = Buffer.from(bytes);
      copy.writeBigUInt64LE(word ^ (((fields << 1n) ^ (fields << 2n) ^ 1n) << windowBits));
      return copy;
    },
  };
}

/**
 * Brotli fills its whole window, of up to 16 MiB, before it gives any output. A window that just
 * holds the output allowed decodes that part in the same way, so the stream's header is made to say so.
 */
export function inflateBrotli(bytes: Buffer, limits: { maxOutputLength: number }): Buffer {
  const options = { ...limits, chunkSize: CHUNK_SIZE };
  const first = bytes[0] ?? 0;
  // Bit 0 set and then three bits `n`, other than 0, mean a window of 2 ** (17 + n).
  const needed = Math.ceil(Math.log2(options.maxOutputLength + WINDOW_GAP)) - 17;
  if ((first & 1) === 0 || ((first >> 1) & 7) <= needed)
    return zlib.brotliDecompressSync(bytes, options);
  const narrowed = Buffer.from(bytes);
  narrowed[0] = (first & 0xf1) | (needed << 1);
  return zlib.brotliDecompressSync(narrowed, options);
}
