import { Levels } from './levels.ts';
import { checkLevelNames, loggerOf } from './logger.ts';
import { Pipeline } from './pipeline.ts';
import { checkOptionNames } from './settings.ts';
import { Source } from './source.ts';
import type { Logger, LoggerOptions } from './types.ts';

export interface CreateLoggerOptions<Custom extends string> extends LoggerOptions {
  /** More levels, by severity. The standard ones run from `trace`, 10, to `fatal`, 60. */
  levels?: Readonly<Record<Custom, number>> | undefined;
}

/**
 * Makes a logger with settings and outputs of its own. A bad option throws.
 *
 * @example
 * const logger = createLogger({ name: 'billing', levels: { audit: 35 } });
 * logger.audit('refunded', { cents: 1200 });
 */
export function createLogger<Custom extends string = never>(
  options: CreateLoggerOptions<Custom> = {},
): Logger<Custom> {
  checkOptionNames(options, 'levels');
  const levels = new Levels(options.levels);
  checkLevelNames(levels);
  const pipeline = new Pipeline(levels);
  pipeline.configure(options);
  return loggerOf(new Source(pipeline)) as Logger<Custom>;
}

/**
 * A logger that writes nothing, for code that must be given one.
 *
 * @example
 * const client = new Client({ logger: options.logger ?? noopLogger });
 */
export const noopLogger: Logger = /* @__PURE__ */ createLogger({ level: 'off', outputs: [] });
