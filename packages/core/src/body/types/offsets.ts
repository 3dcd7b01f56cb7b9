/** V8 keeps a typed array of up to this many in its own heap, where it is quickest to make. */
const LEAST_ROOM = 16;

/**
 * A growing list of whole numbers. A reader notes here where things are, since a string or an object
 * for each would cost more than reading them, and most are never looked at again.
 */
export class Offsets {
  length = 0;
  #values = new Int32Array(LEAST_ROOM);
  readonly #expected: number;

  /** Once it outgrows its first few, it makes room for the `expected` number. */
  constructor(expected: number) {
    this.#expected = expected;
  }

  at(index: number): number {
    return this.#values[index] as number;
  }

  push(value: number): void {
    if (this.length === this.#values.length) this.#grow();
    this.#values[this.length++] = value;
  }

  pushThree(first: number, second: number, third: number): void {
    const { length } = this;
    if (length + 3 > this.#values.length) this.#grow();
    const values = this.#values;
    values[length] = first;
    values[length + 1] = second;
    values[length + 2] = third;
    this.length = length + 3;
  }

  #grow(): void {
    const grown = new Int32Array(Math.max(3 * this.#values.length, this.#expected));
    grown.set(this.#values);
    this.#values = grown;
  }
}
