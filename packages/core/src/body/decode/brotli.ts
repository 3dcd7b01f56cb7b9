/** Brotli's window is this much smaller than a power of two. */
const WINDOW_GAP = 16;

/**
 * How many bytes a stream's first block inflates to (RFC 7932, section 9). It is infinite if no other
 * block follows, and 0 if the block is not compressed.
 */
export function firstBlockSize(bytes: Buffer): number {
  if (bytes.length < 8) return 0;
  const first = bytes[0] as number;
  const windowBits = (first & 1) === 0 ? 1n : (first & 0x0e) !== 0 ? 4n : 7n;
  const header = bytes.readBigUInt64LE() >> windowBits;
  if ((header & 1n) === 1n) return Number.POSITIVE_INFINITY;
  // One bit for "last", two for the size's number of nibbles, the size, and one for "uncompressed".
  const sizeBits = 16n + 4n * ((header >> 1n) & 3n);
  const isCompressed = sizeBits <= 24n && ((header >> (sizeBits + 3n)) & 1n) === 0n;
  return isCompressed ? Number(BigInt.asUintN(Number(sizeBits), header >> 3n)) + 1 : 0;
}

/**
 * Brotli fills its whole window, of up to 16 MiB, before it gives any output. A window that just
 * holds `length` bytes decodes those in the same way, so the stream's header is made to say so.
 */
export function withNarrowWindow(bytes: Buffer, length: number): Buffer {
  const first = bytes[0] ?? 0;
  // Bit 0 set and then three bits `n`, other than 0, mean a window of 2 ** (17 + n).
  const needed = Math.max(Math.ceil(Math.log2(length + WINDOW_GAP)) - 17, 1);
  if ((first & 1) === 0 || ((first >> 1) & 7) <= needed) return bytes;
  const narrowed = Buffer.from(bytes);
  narrowed[0] = (first & 0xf1) | (needed << 1);
  return narrowed;
}
