import { types } from 'node:util';
import { isError } from '../support/is-error.ts';
import { isPlainObject } from '../support/json.ts';
import { check, refuse } from '../support/validate.ts';
import { isObject, read } from './read.ts';

/**
 * Picks out errors: a class, or a predicate. A predicate is only ever given an Error.
 *
 * @example
 * const matchers: ErrorMatcher[] = [SyntaxError, (error) => error.code === 'ENOENT'];
 */
export type ErrorMatcher =
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | ((error: Error & Record<string, unknown>) => boolean);

export type Report = (failure: unknown) => void;

/** Never throws: a predicate that fails is reported, and does not match. */
export type Matches = (thrown: unknown, report: Report) => boolean;

export function compileMatcher(matcher: ErrorMatcher, where: string): Matches {
  check(typeof matcher === 'function', where, 'an error class or a predicate', matcher);
  refuseAsync(matcher, where);
  const test = isClass(matcher)
    ? (thrown: unknown): unknown => thrown instanceof matcher
    : (thrown: unknown): unknown => isError(thrown) && Reflect.apply(matcher, undefined, [thrown]);
  return (thrown, report) => {
    try {
      return Boolean(synchronous(test(thrown), where));
    } catch (failure) {
      report(failure);
      return false;
    }
  };
}

export function refuseAsync(callback: unknown, where: string): void {
  if (types.isAsyncFunction(callback)) refuse(where, 'must not be async');
}

/** Gives a callback's result back, or throws if it is a promise, which nothing will wait for. */
export function synchronous(result: unknown, where: string): unknown {
  if (!isThenable(result)) return result;
  // Left alone, its rejection would end the process.
  Promise.resolve(result).catch(() => {});
  return refuse(where, 'must not return a promise');
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof read(value, 'then') === 'function';
}

/** Reports a callback's failure where no logger is at hand. Its message is not known to be safe. */
export function warn(): void {
  process.emitWarning(
    'logjam could not classify an error: a predicate failed, or a status is invalid',
  );
}

/** A `function` predicate has a prototype too, but a writable and empty one. */
function isClass(candidate: object): boolean {
  // Zod's classes are plain functions that have nothing else to show.
  if (Object.hasOwn(candidate, Symbol.hasInstance)) return true;
  const prototype = Object.getOwnPropertyDescriptor(candidate, 'prototype');
  if (!isObject(prototype?.value)) return false;
  return (
    !prototype.writable ||
    !isPlainObject(prototype.value) ||
    Reflect.ownKeys(prototype.value).length > 1
  );
}
