import { memoize } from '../support/memoize.ts';
import { shared } from '../support/shared.ts';

/*
 * Work is counted in units and never by the clock, so the same input always ends in the same place.
 * A unit is priced at what the JSON filter spends on two bytes, or less.
 */

/** What may be spent. What each byte of input adds keeps the cost in step with the size. */
export interface Allowance {
  /** Whatever the size of the inputs. */
  readonly reserve: number;
  readonly perByte: number;
  /** On top of that, for the largest input alone, where it is too large for the reserve. */
  readonly perByteOfLargest: number;
}

/** For what the app logs itself, and for an exchange in which its own rules have work to do. */
const FOR_A_CALL: Allowance = { reserve: 100_000, perByte: 20, perByteOfLargest: 0 };

/**
 * A client can have its input repeated, in the answer and in an error. So one input may be dense with
 * secrets, while the others get what ordinary text needs.
 */
export const FOR_AN_EXCHANGE: Allowance = { reserve: 100_000, perByte: 7, perByteOfLargest: 6 };

const SMALL_INPUT = 12_000;
/** What each field starts with at least, so that a costly body cannot blank the URL or the error. */
const FLOOR = 10_000;

/** Thrown by `spend`. Not an Error, as a stack trace would be more work. */
export const OVER_BUDGET: unique symbol = Symbol.for('logjam.overBudget');

/** The cause that a marker names for whatever the budget did not reach. */
export const TOO_COSTLY = 'too costly to filter';

/** Filtering is synchronous, so the budget in force need not be handed down through every call. */
const meter = shared('meter', () => ({
  spent: 0,
  limit: Number.POSITIVE_INFINITY,
  budget: undefined as Budget | undefined,
}));

/** The work that one exchange, or one log call, may cause. */
export class Budget {
  #allowance: Allowance;
  #spent = 0;
  #limit: number;
  #bytes = 0;
  #largest = SMALL_INPUT;
  #depth = 0;
  #outerSpent = 0;
  #outerLimit = 0;
  #outer: Budget | undefined;

  constructor(allowance = FOR_A_CALL) {
    this.#allowance = allowance;
    this.#limit = allowance.reserve;
  }

  get spent(): number {
    return this.#spent;
  }

  /** Runs `work` on this budget. */
  run<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args): Result {
    this.open();
    try {
      return work(...args);
    } finally {
      this.close();
    }
  }

  /** Puts this budget in force until `close`, which belongs in a `finally`. */
  open(): void {
    if (this.#depth++ > 0) return;
    this.#outerSpent = meter.spent;
    this.#outerLimit = meter.limit;
    this.#outer = meter.budget;
    meter.budget = this;
    meter.spent = this.#spent;
    meter.limit = this.#limit;
    renewFloor();
  }

  close(): void {
    if (--this.#depth > 0) return;
    this.#spent = meter.spent;
    this.#limit = meter.limit;
    meter.spent = this.#outerSpent;
    meter.limit = this.#outerLimit;
    meter.budget = this.#outer;
  }

  /** The units that one more input adds. */
  admit(bytes: number): number {
    const { perByte, perByteOfLargest } = this.#allowance;
    this.#bytes += bytes;
    if (bytes <= this.#largest || perByteOfLargest === 0) return bytes * perByte;
    const growth = bytes - this.#largest;
    this.#largest = bytes;
    return bytes * perByte + growth * perByteOfLargest;
  }

  /** Changes to the allowance of a call, and gives the units that this adds for the inputs so far. */
  relax(): number {
    if (this.#allowance === FOR_A_CALL) return 0;
    const total = ({ reserve, perByte, perByteOfLargest }: Allowance): number =>
      reserve + perByte * this.#bytes + perByteOfLargest * (this.#largest - SMALL_INPUT);
    const before = total(this.#allowance);
    this.#allowance = FOR_A_CALL;
    return total(FOR_A_CALL) - before;
  }
}

/** The budget in force, for work that takes one. */
export function budgetInForce(): Budget | undefined {
  return meter.budget;
}

/** Call it before each field that is read in one run. */
export function renewFloor(): void {
  if (meter.limit < meter.spent + FLOOR) meter.limit = meter.spent + FLOOR;
}

/** Adds the allowance for an input. Call it once, where the input comes in. */
export function earn(bytes: number): void {
  meter.limit += meter.budget?.admit(bytes) ?? 0;
}

/** Call it before work that the app's own rules or patterns ask for. It needs the larger allowance. */
export function relax(): void {
  meter.limit += meter.budget?.relax() ?? 0;
}

/** Pays for work, or throws `OVER_BUDGET`. No debt is left for the next input to pay. */
export function spend(units: number): void {
  meter.spent += units;
  if (meter.spent <= meter.limit) return;
  meter.spent = meter.limit;
  throw OVER_BUDGET;
}

/** The result of `work`, or `undefined` if the budget ends first. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown === OVER_BUDGET) return undefined;
    throw thrown;
  }
}

/** `memoize` for work that spends. A hit costs what the miss did, so no result depends on the cache. */
export function memoizeAtCost<Result>(compute: (key: string) => Result): (key: string) => Result {
  const recall = memoize((key) => {
    const before = meter.spent;
    const result = compute(key);
    const units = meter.spent - before;
    meter.spent = before;
    return { result, units };
  });
  return (key) => {
    const { result, units } = recall(key);
    spend(units);
    return result;
  };
}

/** A running total, by which a cache of another kind learns what a result cost. */
export function unitsSpent(): number {
  return meter.spent;
}
