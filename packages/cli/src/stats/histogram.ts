/** Each bin is 3% wider than the last, from 10 microseconds to about three hours. */
const [LEAST, GROWTH, BINS] = [0.01, 1.03, 700];

/** Latencies in a fixed room. Unlike two percentiles, two of these can be merged. */
export class Histogram {
  readonly #bins = new Uint32Array(BINS);
  #count = 0;
  #most = 0;

  add(latency: number): void {
    const bin = Math.ceil(Math.log(Math.max(latency / LEAST, 1)) / Math.log(GROWTH));
    this.#put(Math.min(bin, BINS - 1), 1);
    this.#most = Math.max(this.#most, latency);
  }

  merge(other: Histogram): void {
    for (let bin = 0; bin < BINS; bin++) this.#put(bin, other.#bins[bin] ?? 0);
    this.#most = Math.max(this.#most, other.#most);
  }

  /** By nearest rank, and at most one bin too high. */
  percentile(rank: number): number | null {
    if (this.#count === 0) return null;
    let left = Math.ceil((rank * this.#count) / 100);
    for (const [bin, count] of this.#bins.subarray(0, -1).entries()) {
      left -= count;
      if (left <= 0) return Math.min(LEAST * GROWTH ** bin, this.#most);
    }
    return this.#most;
  }

  #put(bin: number, count: number): void {
    this.#bins[bin] = (this.#bins[bin] ?? 0) + count;
    this.#count += count;
  }
}
