import { check } from '../support/validate.ts';
import { isLogger } from './logger.ts';
import type { Logger } from './types.ts';

/** What the middleware's `logger` option takes. */
export type LoggerOption = Logger;

/** The logjam logger for a `logger` option. The same option always gives the same logger. */
export function asLogger(option: LoggerOption): Logger {
  check(isLogger(option), 'logger', 'a logger', option);
  return option;
}
