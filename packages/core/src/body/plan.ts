import { Cursor } from '../redact/engine/cursor.ts';
import { type CompiledRules, compileRules, isForeign, type Rule } from '../redact/rules.ts';
import type { Secrets } from '../redact/secrets.ts';
import type { BodyType, BodyTypeName } from './body-types.ts';
import { type FindMisspelt, misspeltFinder } from './decode/code-page.ts';
import { patternsOf } from './mime.ts';
import type { BodyInfo, FilterRegistration, Formatter, Registrations } from './registry.ts';
import { DEFAULT_TYPES, SYNTAXES } from './syntaxes.ts';

/** All that filters a body of one MIME type when it is read as one body type. */
export interface Filters {
  readonly root: Cursor;
  readonly custom: readonly ((content: string, info: BodyInfo) => string)[];
}

const compiled = new WeakMap<FilterRegistration, CompiledRules>();

/** What the registrations say about one MIME type. */
export class Plan {
  readonly mime: string;
  /** `undefined` if bodies of this type are not shown. */
  readonly formatter: Formatter | undefined;
  /** How the body is read, unless its content plainly says otherwise. */
  readonly type: BodyTypeName;
  /** The app has registered a formatter or a filter that covers it. */
  readonly isRegistered: boolean;
  readonly #patterns: readonly string[];
  readonly #registered: readonly FilterRegistration[];
  readonly #secrets: Secrets;
  readonly #filtersByType: { [Name in BodyTypeName]?: Filters } = {};
  #findMisspelt: FindMisspelt | undefined;

  constructor(mime: string, { formatters, filters }: Registrations, secrets: Secrets) {
    this.mime = mime;
    this.#patterns = patternsOf(mime);
    this.#registered = filters;
    this.#secrets = secrets;
    this.isRegistered = [...formatters, ...filters].some(({ pattern }) =>
      this.#patterns.includes(pattern),
    );
    this.formatter = this.#patterns
      .map(
        (pattern) =>
          formatters.findLast((entry) => entry.pattern === pattern)?.formatter ?? builtIn(pattern),
      )
      .find((formatter) => formatter !== undefined);

    // Showing a body as text, or with a function, does not switch off filtering by its structure.
    const exactFilters = filters
      .filter(({ pattern }) => pattern === mime)
      .map(({ filter }) => filter);
    this.type =
      [this.formatter, ...exactFilters, ...this.#patterns.map(builtIn)]
        .map((handler) => (typeof handler === 'object' ? handler.bodyType : undefined))
        .find((name) => name !== undefined && name !== 'TextPlain') ?? 'TextPlain';
  }

  /** Knows the words of every filter, as a body may hold a document of any other type. */
  readonly findMisspelt: FindMisspelt = (text) => {
    this.#findMisspelt ??= misspeltFinder([
      ...this.#registered.flatMap(({ rules }) => termsIn(rules)),
      ...termsIn(this.#secrets.terms),
    ]);
    return this.#findMisspelt(text);
  };

  filtersFor(type: BodyTypeName): Filters {
    this.#filtersByType[type] ??= this.#compile(type);
    return this.#filtersByType[type];
  }

  #compile(type: BodyTypeName): Filters {
    const { mime, alias, itemType } = SYNTAXES[type];
    // Every unknown text type is read as text, and a filter for text/plain is not meant for them.
    const covering = [
      ...this.#patterns,
      type !== 'TextPlain' && mime,
      alias,
      itemType && SYNTAXES[itemType].mime,
    ];
    const matching = this.#registered.filter(({ pattern }) => covering.includes(pattern));
    return {
      root: Cursor.root(matching.flatMap(rulesOf)),
      custom: matching.flatMap(({ filter, rules }) =>
        typeof filter === 'function'
          ? [(content: string, info: BodyInfo) => filter(content, rules, info)]
          : [],
      ),
    };
  }
}

function builtIn(pattern: string): BodyType | undefined {
  const bodyType = DEFAULT_TYPES.get(pattern);
  return bodyType && { bodyType };
}

function termsIn(rules: unknown): string[] {
  return [rules]
    .flat(3)
    .filter((term) => typeof term === 'string' || term instanceof RegExp || isForeign(term))
    .map(String);
}

function rulesOf(registration: FilterRegistration): CompiledRules[] {
  const { filter, rules } = registration;
  if (typeof filter === 'function') return [];
  const result =
    compiled.get(registration) ??
    compileRules(rules as Rule[], 'rules', SYNTAXES[filter.bodyType].readPath);
  compiled.set(registration, result);
  return [result];
}
