import { isError } from '../../support/is-error.ts';
import { check } from '../../support/validate.ts';
import { type Entry, findStack } from '../call-site.ts';
import { log } from '../default-logger.ts';
import { logCall } from '../emit.ts';
import type { Level } from '../levels.ts';
import { isLogger } from '../logger.ts';
import { writing } from '../pipeline.ts';
import { type Source, sourceOf } from '../source.ts';
import type { Logger } from '../types.ts';
import { consoleText } from './console-text.ts';

/** Node's other methods (`table`, `count`, `assert`, `timeEnd`, `group`) end in one of these. */
const LEVEL_OF_METHOD = {
  trace: 'trace',
  debug: 'debug',
  log: 'info',
  info: 'info',
  dir: 'info',
  dirxml: 'info',
  warn: 'warn',
  error: 'error',
} as const satisfies Partial<Record<keyof Console, Level>>;

type Method = keyof typeof LEVEL_OF_METHOD;

/**
 * Routes `console.log` and its kin to a logger, and gives a function that undoes it.
 *
 * @example
 * const restore = captureConsole(log.child({}, { name: 'console' }));
 */
export function captureConsole(logger: Logger = log): () => void {
  check(isLogger(logger), 'the argument of captureConsole', 'a logjam logger', logger);
  const source = sourceOf(logger);
  let isCapturing = true;
  const methods = Object.keys(LEVEL_OF_METHOD) as Method[];
  const undo = methods.map((method) => {
    const level = source.pipeline.levels.level(LEVEL_OF_METHOD[method], 'captureConsole');
    const original = console[method];
    function captured(...args: unknown[]): void {
      // An output that prints with the console must reach the real one.
      if (!isCapturing || writing.depth > 0) Reflect.apply(original, console, args);
      else logCall(source, level, toLogArguments(source, method, args, captured), captured);
    }
    console[method] = captured;
    return (): void => {
      if (console[method] === captured) console[method] = original;
    };
  });
  return () => {
    isCapturing = false;
    for (const restore of undo) restore();
  };
}

/** Lazy, so that a level that is off costs little. The text is last, where it is no template. */
function toLogArguments(source: Source, method: Method, args: unknown[], entry: Entry): unknown[] {
  const printed = method === 'dir' ? args.slice(0, 1) : args;
  const errors = printed.filter(isError);
  const text = (): string => {
    const { active } = source;
    return consoleText(printed, active.secretsIn(active.scope));
  };
  if (method !== 'trace') return [...errors, text];
  const stack = (): object => ({ stack: findStack(entry, false) });
  return [...errors, stack, () => (printed.length > 0 ? `Trace: ${text()}` : 'Trace')];
}
