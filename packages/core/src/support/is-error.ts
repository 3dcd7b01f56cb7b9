import { types } from 'node:util';

/** Whether `value` is an error, from this realm or another. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false;
  try {
    return value instanceof Error || types.isNativeError(value);
  } catch {
    // `instanceof` runs a proxy's traps.
    return false;
  }
}
