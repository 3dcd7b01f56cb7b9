import { type Level, log } from '@logjam/core';
import type { LoggerService } from '@nestjs/common';

/** Nest puts the name of the class that logs after the other arguments. */
function writeAt(level: Level): (...args: unknown[]) => void {
  return (...args) => {
    const name = args.length > 1 ? args.at(-1) : undefined;
    if (typeof name === 'string') log.child({}, { name })[level](...args.slice(0, -1));
    else log[level](...args);
  };
}

/** Sends Nest's own lines, and those of each `new Logger()`, through logjam. */
export const nestLogger: LoggerService = {
  verbose: writeAt('trace'),
  debug: writeAt('debug'),
  log: writeAt('info'),
  warn: writeAt('warn'),
  error: writeAt('error'),
  fatal: writeAt('fatal'),
};
