import { isRawJson, plainData } from '@logjam/core/command';
import type { Entry } from './entry.ts';
import { exactFields } from './exact.ts';

export type Scalar = string | number | boolean | null;

/**
 * The plain values at a dotted path of a record. A list on the way stands for each of its items, unless
 * the path gives an index. A number that a double cannot hold comes as its digits.
 */
export function valuesAt(entry: Entry, path: string): Scalar[] {
  const found = collect(entry.data, path, []);
  const isRounded = found.some((one) => typeof one === 'number' && Math.abs(one) >= 2 ** 53);
  return isRounded ? collect(exactFields(entry), path, []) : found;
}

function collect(given: unknown, path: string | undefined, found: Scalar[]): Scalar[] {
  const value = isRawJson(given) ? plainData(given) : given;
  if (typeof value !== 'object' || value === null) {
    if (path === undefined && value !== undefined) found.push(value as Scalar);
  } else if (Array.isArray(value) && !/^\d+(?:\.|$)/.test(path ?? '')) {
    for (const item of value) if (!Array.isArray(item)) collect(item, path, found);
  } else if (path !== undefined) {
    // A key may have dots of its own.
    for (const { index } of `${path}.`.matchAll(/\./g)) {
      const key = path.slice(0, index);
      const rest = index < path.length ? path.slice(index + 1) : undefined;
      if (Object.hasOwn(value, key)) collect(Reflect.get(value, key), rest, found);
    }
  }
  return found;
}
