/*
 * Work is counted in units and never by the clock, so the same input always ends in the same place.
 * Only steps that can repeat out of proportion to the input are charged, and only in shared code. A
 * reader or a detector that passes over its input once need not charge anything.
 */

/** A unit is about the work for two bytes of JSON. */
const PRICES = {
  /** A byte is read. Text inside other text is read again. */
  byte: 0.5,
  /** The engine enters a member or an item. */
  member: 6,
  /** A character of a key that has to be split into words. */
  letter: 12,
  /** A detector runs one pattern, or a value is compared or hidden. */
  match: 14,
  /** A text is searched, or a document is opened. */
  document: 60,
  /** Something throws, or a decompressor is set up. */
  failure: 3000,
};

/** What may be spent whatever the input, and what each byte of input adds. */
const [RESERVE, PER_BYTE] = [80_000, 12];
/** What each field starts with at least, so that a costly body cannot blank the URL or the error. */
const FLOOR = 10_000;

/** Thrown by `charge`. Not an Error, as a stack trace would be more work. */
export const OVER_BUDGET: unique symbol = Symbol.for('logjam.overBudget');
/** The cause that a marker names for whatever the budget did not reach. */
export const TOO_COSTLY = 'too costly to filter';

/** The work that one exchange, or one log call, may cause. */
export class Budget {
  spent = 0;
  limit = RESERVE;

  /** Raises the limit for an input of this size. Call it once, where the input comes in. */
  allow(bytes: number): void {
    this.limit += bytes * PER_BYTE;
  }

  /** Call it before each field of a record. */
  renew(): void {
    this.limit = Math.max(this.limit, this.spent + FLOOR);
  }

  /** Pays for steps, or throws `OVER_BUDGET`. No debt is left for the next input to pay. */
  charge(step: keyof typeof PRICES, count = 1): void {
    this.spent += PRICES[step] * count;
    if (this.spent <= this.limit) return;
    this.spent = this.limit;
    throw OVER_BUDGET;
  }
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
