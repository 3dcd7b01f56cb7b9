/** A few bytes, four or more, as 32-bit words. The last word overlaps the one before it. */
export interface Phrase {
  readonly length: number;
  readonly words: Int32Array;
}

export const MIN_PHRASE_LENGTH = 4;

export function phraseOf(bytes: Buffer): Phrase {
  const { length } = bytes;
  const wordAt = (_: unknown, index: number): number =>
    bytes.readInt32LE(Math.min(index * 4, length - 4));
  return { length, words: Int32Array.from({ length: Math.ceil(length / 4) }, wordAt) };
}

export function wordsOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
