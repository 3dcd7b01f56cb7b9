import { types } from 'node:util';
import { CallRedactor, ownValue } from '../logger/call/fields.ts';
import { hideEchoesIn } from '../logger/context/echoes.ts';
import type { Delivery } from '../logger/source.ts';
import { summarize } from '../redact/readers/describe.ts';
import { isError } from '../support/is-error.ts';
import { type Fields, isPlainObject } from '../support/json.ts';
import { plainData } from '../support/plain-data.ts';
import { isObject } from '../support/read.ts';

/** A copy of the fields that the other logger may change. Keys that it uses get an underscore. */
export function copyAvoiding(
  entries: Iterable<readonly [string, unknown]>,
  isTaken: (key: string) => boolean,
  finish: (copy: unknown, key: string) => unknown = (copy) => copy,
): Fields {
  const copy: Fields = {};
  for (const [name, value] of entries) {
    if (value === undefined) continue;
    let key = name;
    // Both libraries look keys up in plain objects, where `__proto__` and `toString` are found.
    while (key in copy || isTaken(key)) key += '_';
    copy[key] = finish(plainData(value), name);
  }
  return copy;
}

/** The app's value that a record's field was copied from. */
export function originalOf({ given, boundObjects }: Delivery, key: string): unknown {
  return ownValue(given, key) ?? ownValue(boundObjects, key);
}

/**
 * Takes logjam's `@class` out of a redacted copy, as neither library writes it. `dress` is given
 * each part of the copy that stands for an instance, and gives what to put in its place.
 */
export function withoutClasses(
  copy: unknown,
  original: unknown,
  dress: (copy: unknown, instance: object) => unknown = (part) => part,
): unknown {
  if (!isObject(original) || types.isProxy(original)) return copy;
  const isInstance = !isPlainObject(original) && !Array.isArray(original);
  if (isObject(copy)) {
    if (isInstance && !Object.hasOwn(original, '@class')) Reflect.deleteProperty(copy, '@class');
    for (const [key, member] of Object.entries(copy))
      Reflect.set(copy, key, withoutClasses(member, ownValue(original, key), dress));
  }
  return isInstance ? dress(copy, original) : copy;
}

/** Both libraries take an instance's properties for fields. Its `toJSON` may be hiding some. */
export function asFields(value: unknown): unknown {
  try {
    if (!isObject(value) || isPlainObject(value) || isError(value)) return value;
    if (Symbol.iterator in value || summarize(value) !== undefined) return value;
    const json = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
    return isObject(json) && !Array.isArray(json) ? { ...json } : value;
  } catch {
    return value;
  }
}

/** Redacts what a library's own step has made after the record was redacted. */
export function redactLate(fields: Fields, { secrets, owner }: Delivery): Fields {
  const shown: Fields = {};
  new CallRedactor(secrets).fields(fields, shown);
  hideEchoesIn(shown, owner);
  return shown;
}
