/** V8 keeps a typed array of up to this many in its own heap, where it is quickest to make. */
const FIRST_ROOM = 16;

/**
 * A growing list of whole numbers. A reader notes here where things are, since a string or an object
 * for each would cost more than reading them, and most are never looked at again.
 */
export class Offsets {
  length = 0;
  #values = new Int32Array(FIRST_ROOM);

  at(index: number): number {
    return this.#values[index] as number;
  }

  push(value: number): void {
    if (this.length === this.#values.length) this.#grow();
    this.#values[this.length++] = value;
  }

  #grow(): void {
    const grown = new Int32Array(Math.max(4 * this.length, 1024));
    grown.set(this.#values);
    this.#values = grown;
  }
}
