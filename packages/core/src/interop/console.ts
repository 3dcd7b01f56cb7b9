import { inspect } from 'node:util';
import { errorToText } from '../errors/logged/logged-error.ts';
import { type Level, SEVERITY } from '../format/levels.ts';
import { Remaining } from '../format/parts/remaining.ts';
import { safeLines } from '../format/parts/values.ts';
import type { LogRecord } from '../format/record.ts';
import { defaultSource } from '../logger/default-logger.ts';
import { escapeControls } from '../support/controls.ts';
import { Target } from './target.ts';
import { copyAvoiding } from './target-fields.ts';

type Method = 'debug' | 'info' | 'warn' | 'error';

export type ConsoleLike = Record<Method, (...args: unknown[]) => void> & { table: unknown };

/** Not `console.trace`, which prints a stack. */
const METHODS: Record<Level, Method> = {
  trace: 'debug',
  debug: 'debug',
  info: 'info',
  warn: 'warn',
  error: 'error',
  fatal: 'error',
};

const WHOLE = {
  depth: null,
  maxArrayLength: null,
  maxStringLength: null,
  breakLength: Number.POSITIVE_INFINITY,
  compact: true,
};

/** By `table`, as many loggers have the other methods and read their arguments in other ways. */
export function isConsole(logger: object): logger is ConsoleLike {
  const methods = [...Object.values(METHODS), 'table'];
  return methods.every((method) => typeof Reflect.get(logger, method) === 'function');
}

export class ConsolePeer extends Target {
  readonly #console: ConsoleLike;

  constructor(console: ConsoleLike) {
    const passes = (name: string, floor: string): boolean =>
      SEVERITY[name as Level] >= SEVERITY[floor as Level];
    // A console has no level, so the default logger's holds.
    const isOn = (name: string): boolean => SEVERITY[name as Level] >= defaultSource.level.severity;
    super({ names: Object.keys(SEVERITY), passes, isOn });
    this.#console = console;
  }

  write(record: LogRecord): void {
    const remaining = new Remaining(record);
    const error = remaining.error();
    const fields = copyAvoiding(remaining.entries(), () => false);
    const rest = [
      ...(Object.keys(fields).length > 0 ? [shownWhole(fields)] : []),
      ...(error ? [['', ...safeLines(errorToText(error))].join('\n  ')] : []),
    ];
    const message = escapeControls([record.name, record.msg].filter(Boolean).join(': '));
    // Before other arguments, the first one is a template.
    const template = rest.length > 0 ? message.replaceAll('%', '%%') : message;
    this.#console[METHODS[this.nameOf(record) as Level]](template, ...rest);
  }
}

/** Still an object, for a console that keeps structure, but Node's will not fold it to `[Object]`. */
function shownWhole(fields: object): object {
  const value = (): string => escapeControls(inspect({ ...fields }, WHOLE));
  return Object.defineProperty(fields, inspect.custom, { value });
}
