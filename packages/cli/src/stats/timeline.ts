import { Histogram } from './histogram.ts';
import type { Sample } from './tallies.ts';

const MAX_BUCKETS = 2048;
/** In milliseconds. Each divides the next, so that buckets merge whole. */
const STEPS = [1, 10, 100, 1000, 5000, 60_000, 300_000, 3_600_000, 86_400_000];
/** At most this share at each end is stray, if it is this many times the span of the rest away. */
const [STRAY_SHARE, STRAY_DISTANCE] = [0.01, 3];

export class Bucket {
  count = 0;
  failures = 0;
  first = Number.POSITIVE_INFINITY;
  last = Number.NEGATIVE_INFINITY;
  readonly latencies = new Histogram();

  add(time: number, { hasFailed, latency }: Sample): void {
    this.count++;
    if (hasFailed) this.failures++;
    if (latency !== undefined) this.latencies.add(latency);
    this.first = Math.min(this.first, time);
    this.last = Math.max(this.last, time);
  }

  merge(other: Bucket): this {
    this.count += other.count;
    this.failures += other.failures;
    this.latencies.merge(other.latencies);
    this.first = Math.min(this.first, other.first);
    this.last = Math.max(this.last, other.last);
    return this;
  }
}

/** Equal periods, side by side. */
export interface Series {
  readonly periods: readonly Bucket[];
  /** Of one period, in milliseconds. */
  readonly length: number;
  readonly start: number;
  readonly end: number;
  /** How many samples are too far from the others to be in it. */
  readonly strays: number;
}

/** Samples by time, in any order. Only a time that has some takes room, so a gap costs no detail. */
export class Timeline {
  count = 0;
  #buckets = new Map<number, Bucket>();
  #step = 1;

  add(time: number, sample: Sample): void {
    // A record that does not say when it was written has the time 0.
    if (time === 0) return;
    const key = Math.floor(time / this.#step);
    const bucket = this.#buckets.get(key) ?? new Bucket();
    if (bucket.count === 0) this.#buckets.set(key, bucket);
    bucket.add(time, sample);
    this.count++;
    while (this.#buckets.size > MAX_BUCKETS) this.#coarsen();
  }

  /** At most that many periods. Each has the same number of buckets, or steady traffic would ripple. */
  series(most: number): Series {
    const buckets = this.#withoutStrays();
    const [start, end] = [buckets[0]?.first ?? 0, buckets.at(-1)?.last ?? 0];
    const origin = Math.floor(start / this.#step) * this.#step;
    const least = (end + 1 - origin) / most;
    // Some logs give only whole seconds.
    const finest = Math.max(this.#step, least > 500 ? 1000 : 1);
    const unit = Math.max(finest, ...STEPS.filter((step) => 3 * step <= least));
    const length = Math.ceil(least / unit) * unit;
    const placeOf = (time: number): number => Math.floor((time - origin) / length);
    const periods = Array.from({ length: placeOf(end) + 1 }, () => new Bucket());
    for (const bucket of buckets) periods[placeOf(bucket.first)]?.merge(bucket);
    const strays = periods.reduce((left, { count }) => left - count, this.count);
    return { periods, length, start, end, strays };
  }

  #coarsen(): void {
    const buckets = this.#buckets.values();
    this.#step = STEPS.find((step) => step > this.#step) ?? 2 * this.#step;
    this.#buckets = new Map();
    for (const bucket of buckets) {
      const key = Math.floor(bucket.first / this.#step);
      this.#buckets.set(key, this.#buckets.get(key)?.merge(bucket) ?? bucket);
    }
  }

  #withoutStrays(): Bucket[] {
    const buckets = [...this.#buckets.values()].sort((a, b) => a.first - b.first);
    const pastFew = (ordered: Bucket[]): Bucket | undefined => {
      let left = Math.ceil(STRAY_SHARE * this.count);
      return ordered.find(({ count }) => {
        left -= count;
        return left < 0;
      });
    };
    const [from, to] = [pastFew(buckets)?.first ?? 0, pastFew(buckets.toReversed())?.last ?? 0];
    const reach = STRAY_DISTANCE * (to - from);
    return buckets.filter(({ first, last }) => last >= from - reach && first <= to + reach);
  }
}
