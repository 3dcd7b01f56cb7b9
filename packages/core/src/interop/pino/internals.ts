import type { Serializers } from '../../logger/call/fields.ts';
import type { Fields } from '../../support/json.ts';

/** No more than Fastify's type for `app.log` promises, so that it can be passed too. */
export interface PinoLike {
  level: string;
  fatal(fields: object, message: string): void;
  child(bindings: never): unknown;
}

export interface Pino {
  level: string;
  levels: { values: Record<string, number>; labels: Record<number, string> };
  child(bindings: object, options: object): Pino;
  bindings(): object;
  setBindings(bindings: object): void;
  isLevelEnabled(level: string): boolean;
  flush(done?: (error?: Error) => void): void;
}

/** What pino keeps under the symbols of its `lib/symbols.js`. */
export interface Internals {
  serializers: Serializers;
  formatters: { bindings(fields: object): object; log?: ((fields: Fields) => Fields) | undefined };
  hooks: { logMethod?(args: unknown[], log: (...args: unknown[]) => void, level: number): void };
  mixin: (fields: Fields, level: number, logger: object) => Fields;
  mixinMergeStrategy: (fields: Fields, mixed: Fields) => Fields;
  levelComp: (level: number, floor: number) => boolean;
  formatOpts: { stringify(value: unknown): string };
  stream: { flushSync?(): void };
  time: () => string;
  write: (this: Pino, fields: Fields, message: unknown, level: number) => void;
  /** The bindings, as JSON. */
  chindings: string;
  msgPrefix: string;
  messageKey: string;
  errorKey: string;
  nestedKey: string;
}

export function isPino(logger: object): logger is Pino {
  const { levels, bindings } = logger as Partial<Pino>;
  return typeof levels?.values === 'object' && typeof bindings === 'function';
}

/** Reads and overrides those for the loggers of one installed copy of pino, whose own they are. */
export class Symbols {
  readonly #byName = new Map<string | undefined, symbol>();

  constructor(pino: Pino) {
    for (let each: object | null = pino; each; each = Object.getPrototypeOf(each))
      for (const key of Object.getOwnPropertySymbols(each))
        this.#byName.set(key.description?.replace('pino.', ''), key);
  }

  get<Name extends keyof Internals>(pino: Pino, name: Name): Internals[Name] | undefined {
    const key = this.#byName.get(name);
    return key && (Reflect.get(pino, key) ?? undefined);
  }

  /** A logger that inherits all else from `pino`, as its children do. */
  view(pino: Pino, changes: { [Name in keyof Internals]?: Internals[Name] | undefined }): Pino {
    const view = Object.create(pino);
    for (const [name, value] of Object.entries(changes)) {
      const key = this.#byName.get(name);
      if (key) view[key] = value;
    }
    return view;
  }
}
