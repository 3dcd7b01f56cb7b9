import { Levels } from '../format/levels.ts';
import { shared } from '../support/shared.ts';
import { check } from '../support/validate.ts';
import { loggerOf } from './logger.ts';
import { Pipeline } from './pipeline.ts';
import { checkOptionNames } from './settings.ts';
import { Source, sourceOf } from './source.ts';
import type { Logger, LoggerOptions } from './types.ts';

/**
 * The default logger. Inside a request it and its children write through that request's logger.
 *
 * The secrets that were given to `configure` stay hidden there, whichever logger the middleware
 * has. If that is one from `createLogger`, its own scrubbers run in place of those of `log`.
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
 * value, and one given as `undefined` goes back to its default. `redact` adds to the secrets of
 * earlier calls. A bad option throws.
 *
 * @example
 * configure({ level: 'debug', outputs: [{ to: { file: 'logs/app.log' } }] });
 */
export function configure(options: LoggerOptions): void {
  checkOptionNames(options);
  defaultSource.pipeline.configure(options);
}

/**
 * Makes a child of `parent` that is named after a class or the class of an instance, or is given
 * the name itself.
 *
 * @example
 * class Mailer {
 *   readonly log = loggerFor(this);
 * }
 */
export function loggerFor<Custom extends string = never>(
  owner: object | string,
  parent: Logger<Custom> = log as Logger<Custom>,
): Logger<Custom> {
  if (typeof owner === 'string') return parent.child(undefined, { name: owner });
  check(Object(owner) === owner, "loggerFor's argument", 'a class, an instance or a name', owner);
  const type = typeof owner === 'function' ? owner : owner.constructor;
  return parent.child(undefined, { name: type?.name || 'anonymous' });
}
