import { onRejection } from '../support/callbacks.ts';
import { failure } from '../support/failure.ts';
import type { Reporter } from '../support/guard.ts';
import type { LiveFacts, Outcome } from './facts.ts';
import type { AtEnd } from './options.ts';

/** Runs a callback of the user's. If it fails, that is reported and the result is `undefined`. */
export function ask<Args extends unknown[], Result>(
  log: Reporter,
  name: string,
  callback: (...args: Args) => Result,
  ...args: Args
): Result | undefined {
  try {
    const result = callback(...args);
    if (!(result instanceof Promise)) return result;
    onRejection(result);
    log.report(failure(`${name} must be synchronous`));
  } catch (problem) {
    log.report(failure(`${name} failed`, problem));
  }
  return undefined;
}

export function askAtEnd<Result>(
  { log, heads }: LiveFacts,
  name: string,
  callback: AtEnd<unknown, unknown, Result> | undefined,
  outcome: Outcome,
): Result | undefined {
  return callback && ask(log, name, callback, heads.request, heads.response, outcome);
}
