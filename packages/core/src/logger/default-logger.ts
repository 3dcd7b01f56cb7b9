import { shared } from '../support/shared.ts';
import { Levels } from './levels.ts';
import { loggerOf } from './logger.ts';
import { Pipeline } from './pipeline.ts';
import { checkOptionNames } from './settings.ts';
import { Source, sourceOf } from './source.ts';
import type { Logger, LoggerOptions } from './types.ts';

/**
 * The default logger. Inside a request it writes through that request's logger.
 *
 * @example
 * log.info('charged', { cents: 1200 });
 */
export const log: Logger = shared('log', () => {
  const source = new Source(new Pipeline(new Levels()));
  source.defers = true;
  return loggerOf(source);
});

export const defaultSource: Source = sourceOf(log);

/**
 * Sets up `log` and its children, those made earlier too. An option that is left out keeps its
 * value, and one given as `undefined` goes back to its default. A bad option throws.
 *
 * @example
 * configure({ level: 'debug', outputs: [{ to: { file: 'logs/app.log' } }] });
 */
export function configure(options: LoggerOptions): void {
  checkOptionNames(options);
  defaultSource.pipeline.configure(options);
}

/**
 * Makes a child of `parent` that is named after a class, or after the class of an instance.
 *
 * @example
 * class Mailer {
 *   readonly log = loggerFor(this);
 * }
 */
export function loggerFor<Custom extends string = never>(
  classOrInstance: object,
  parent: Logger<Custom> = log as Logger<Custom>,
): Logger<Custom> {
  const type =
    typeof classOrInstance === 'function' ? classOrInstance : classOrInstance.constructor;
  return parent.child(undefined, { name: type?.name || 'anonymous' });
}
