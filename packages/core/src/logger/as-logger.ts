import { shared } from '../support/shared.ts';
import { check } from '../support/validate.ts';
import { type ConsoleLike, consoleTarget, isConsole } from './foreign/console.ts';
import { isPino, type PinoLike, pinoTarget } from './foreign/pino.ts';
import { ForeignPipeline } from './foreign/pipeline.ts';
import type { Target } from './foreign/target.ts';
import { isWinston, type WinstonLike, winstonTarget } from './foreign/winston.ts';
import { isLogger, loggerOf } from './logger.ts';
import { Source } from './source.ts';
import type { Logger } from './types.ts';

/** What the middleware's `logger` option takes. */
export type LoggerOption = Logger | PinoLike | WinstonLike | ConsoleLike;

const wrapped = shared('foreignLoggers', () => new WeakMap<object, Logger>());

/** The logjam logger for a `logger` option. The same option always gives the same logger. */
export function asLogger(option: LoggerOption): Logger {
  if (isLogger(option)) return option;
  const logger = wrapped.get(option) ?? loggerOf(new Source(new ForeignPipeline(targetOf(option))));
  wrapped.set(option, logger);
  return logger;
}

function targetOf(option: unknown): Target {
  const logger: object = Object(option);
  if (isPino(logger)) return pinoTarget(logger);
  if (isWinston(logger)) return winstonTarget(logger);
  check(isConsole(logger), 'logger', 'a logjam, pino or winston logger, or console', option);
  return consoleTarget(logger);
}
