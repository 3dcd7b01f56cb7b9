/** Bytes, and a view of them for moving four at a time. */
export interface Memory {
  readonly bytes: Buffer;
  readonly words: DataView;
}

const MAX_SPARE_BYTES = 524_288;
/** Used memory, for the next documents: fresh memory, or even a view, costs more than filling it. */
const spares: Memory[] = [];

export function memoryOf(size: number): Memory {
  const bytes = Buffer.allocUnsafeSlow(size);
  return { bytes, words: new DataView(bytes.buffer, bytes.byteOffset, size) };
}

/** Memory of at least this size. It may hold anything. */
export function memoryFor(size: number): Memory {
  const spare = spares.pop();
  return spare !== undefined && spare.bytes.length >= size ? spare : memoryOf(size + 4096);
}

export function giveBack(memory: Memory): void {
  if (memory.bytes.length <= MAX_SPARE_BYTES) spares.push(memory);
}
