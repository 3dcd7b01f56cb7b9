import { formatWithOptions } from 'node:util';
import type { Level } from '../format/levels.ts';
import { asText } from '../logger/call/call.ts';
import { type Entry, findStack } from '../logger/call/call-site.ts';
import { logCall } from '../logger/call/emit.ts';
import { CallRedactor } from '../logger/call/fields.ts';
import { log } from '../logger/default-logger.ts';
import { isLogger } from '../logger/logger.ts';
import { writing } from '../logger/pipeline.ts';
import { type Source, sourceOf } from '../logger/source.ts';
import type { Logger } from '../logger/types.ts';
import { isError } from '../support/is-error.ts';
import { check } from '../support/validate.ts';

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

/** The copies are bounded already, and a message is one line. */
const WHOLE = { depth: null, breakLength: Number.POSITIVE_INFINITY, compact: true };

type Method = keyof typeof LEVEL_OF_METHOD;

/**
 * Sends `console.log` and its kin to a logger, and gives a function that undoes it.
 *
 * `console.trace`, `debug`, `warn` and `error` log at those levels, and the other methods at
 * `info`. The message is what the console would print, on one line and redacted.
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
  const text = (): string => consoleText(printed, source.active);
  if (method !== 'trace') return [...errors, text];
  const stack = (): object => ({ stack: findStack(entry, false) });
  return [...errors, stack, () => (printed.length > 0 ? `Trace: ${text()}` : 'Trace')];
}

/** What the console would print for these arguments, from redacted copies of the objects. */
function consoleText(args: readonly unknown[], { secrets }: Source): string {
  const redact = new CallRedactor(secrets);
  const shown = args.map((arg) => {
    if (typeof arg !== 'object' && typeof arg !== 'function') return arg;
    return isError(arg) ? asText(arg, redact) : redact.value(arg);
  });
  // An object that reads as text, as a URL does, is no template.
  if (typeof shown[0] === 'string' && typeof args[0] !== 'string') shown.unshift('%s');
  return formatWithOptions(WHOLE, ...shown);
}
