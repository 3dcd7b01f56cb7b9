/** The longest block, with its header and the frame's checksum. */
export const MAX_ZSTD_BLOCK = 131_072 + 3 + 4;

const MAGIC = 0xfd2fb528;
const REPEATED_BYTE = 1;

/**
 * The first offset from `length` on at which a block of the first frame ends (RFC 8878, section 3.1).
 * zstd gives nothing of a block until all of it is there. Elsewhere, `length` is left as it is.
 */
export function endOfZstdBlock(bytes: Buffer, length: number): number {
  if (length >= bytes.length || bytes.length < 5 || bytes.readUInt32LE() !== MAGIC) return length;
  const flags = bytes[4] as number;
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeBytes = flags >> 6 === 0 ? Number(isOneSegment) : 1 << (flags >> 6);
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  let at = 5 + Number(!isOneSegment) + dictionaryBytes + sizeBytes;
  while (at + 3 <= bytes.length) {
    const header = bytes.readUIntLE(at, 3);
    const isLast = (header & 1) === 1;
    at += 3 + (((header >> 1) & 3) === REPEATED_BYTE ? 1 : header >> 3);
    if (isLast && (flags & 4) !== 0) at += 4;
    if (isLast || at >= length) break;
  }
  return Math.min(Math.max(at, length), bytes.length);
}
