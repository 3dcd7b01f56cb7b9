/** The latencies of one row, outside the heap. All are kept for as long as there is room. */
export class Latencies {
  #values = new Float64Array(16);
  #seen = 0;
  #random = 1;

  get isSampled(): boolean {
    return this.#seen > this.#values.length;
  }

  /** `claim` says whether there is room for that many more values. */
  add(value: number, claim: (count: number) => boolean): void {
    const { length } = this.#values;
    if (this.#seen === length && claim(length)) {
      const grown = new Float64Array(2 * length);
      grown.set(this.#values);
      this.#values = grown;
    }
    // Once it is full, each value has the same chance to be in it: a reservoir sample.
    const isFull = this.#seen >= this.#values.length;
    const place = isFull ? Math.floor(this.#nextRandom() * (this.#seen + 1)) : this.#seen;
    if (place < this.#values.length) this.#values[place] = value;
    this.#seen++;
  }

  /** By nearest rank, so each is a latency that the log has. */
  percentiles(...ranks: number[]): (number | null)[] {
    const sorted = this.#values.subarray(0, this.#seen).sort();
    return ranks.map((rank) => sorted[Math.ceil((rank * sorted.length) / 100) - 1] ?? null);
  }

  /** From a fixed seed, so that one log always gives the same figures. */
  #nextRandom(): number {
    this.#random = (this.#random * 48_271) % 2_147_483_647;
    return this.#random / 2_147_483_647;
  }
}
