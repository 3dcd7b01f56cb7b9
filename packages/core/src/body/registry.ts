import { finishDrafts } from '../output/drafts.ts';
import { compileRules, type Rule } from '../redact/rules.ts';
import { isPlainObject } from '../support/json.ts';
import { shared } from '../support/shared.ts';
import { check } from '../support/validate.ts';
import type { BodyType } from './body-types.ts';
import { parsePattern } from './mime.ts';
import { SYNTAXES } from './syntaxes.ts';

/** What a custom formatter or filter is told about the body. */
export interface BodyInfo {
  /** `type/subtype`, in lower case. */
  readonly mime: string;
  /** The header as sent. */
  readonly contentType: string;
  readonly direction: 'request' | 'response';
  /** The body's length on the wire, in bytes. */
  readonly size: number;
  /** The content is only a part of the body: its start, or the last items of a stream. */
  readonly truncated: boolean;
}

export type Formatter = BodyType | ((content: string, info: BodyInfo) => string);
export type FilterFunction<Rules> = (content: string, rules: Rules, info: BodyInfo) => string;

/** One entry of the `filters` option: the arguments of `registerFilter`. */
export type FilterEntry =
  | readonly [mime: string, filter: BodyType, rules: readonly Rule[]]
  | readonly [mime: string, filter: CustomFilter, rules?: unknown];

// Declared as a method, so that the function may name the type of its own rules.
type CustomFilter = { filter(content: string, rules: unknown, info: BodyInfo): string }['filter'];

/** Rules are kept as written, for each loaded copy of core to compile with its own code. */
export interface FilterRegistration {
  readonly pattern: string;
  readonly filter: BodyType | CustomFilter;
  readonly rules: unknown;
}

export interface Registrations {
  readonly formatters: readonly { readonly pattern: string; readonly formatter: Formatter }[];
  readonly filters: readonly FilterRegistration[];
}

/**
 * Registrations are plain data, so copies of every release share them. They are replaced on every
 * change, so a reader can tell by identity that its plans are stale.
 */
const registry = shared<{ current: Registrations }>(Symbol.for('logjam.registry'), () => ({
  current: { formatters: [], filters: [] },
}));

export function globalRegistrations(): Registrations {
  return registry.current;
}

/**
 * Says how bodies of a MIME type are shown. The most specific registration wins: the exact type,
 * then a suffix (`+json`), then `type/*`. Returns a function that undoes it.
 *
 * It also reaches middleware that was made earlier. A function gets the filtered text, and its
 * result is searched for secrets again.
 *
 * @example
 * registerFormatter('application/vnd.acme.order', Json);
 */
export function registerFormatter(mime: string, formatter: Formatter): () => void {
  return register('formatters', formatterRegistration(mime, formatter, 'registerFormatter'));
}

/**
 * Hides parts of the bodies of a MIME type. Filters add up, and never replace the default
 * protection. A rule that could not work throws here. Returns a function that undoes it.
 *
 * A filter for `application/json` covers every body that is read as JSON, whatever its label. The
 * same holds for XML and CSV.
 *
 * @example
 * registerFilter('application/json', Json, [
 *   ['$..image_as_base64', 'truncate', 10],
 *   ['$.subject.date_of_birth', 'redact'],
 * ]);
 */
export function registerFilter(mime: string, filter: BodyType, rules: readonly Rule[]): () => void;
export function registerFilter<Rules = undefined>(
  mime: string,
  filter: FilterFunction<Rules>,
  rules?: Rules,
): () => void;
export function registerFilter(
  mime: string,
  filter: BodyType | CustomFilter,
  rules?: unknown,
): () => void {
  return register('filters', filterRegistration(mime, filter, rules, 'registerFilter'));
}

function register<List extends keyof Registrations>(
  list: List,
  added: Registrations[List][number],
) {
  const replace = (entries: readonly unknown[]): void => {
    finishDrafts();
    registry.current = { ...registry.current, [list]: entries };
  };
  replace([...registry.current[list], added]);
  return (): void => replace(registry.current[list].filter((entry) => entry !== added));
}

/** Whether any formatter, filter or rule is a function of the app's. */
export function hasFunctions({ formatters, filters }: Registrations): boolean {
  const parts = filters.flatMap(({ filter, rules }) =>
    typeof filter === 'function' ? filter : (rules as unknown[][]).flat(),
  );
  return [...parts, ...formatters.map(({ formatter }) => formatter)].some(
    (part) => typeof part === 'function',
  );
}

/** Checks the `formatters` and `filters` options of a middleware or a route. */
export function localRegistrations(
  formatters: Readonly<Record<string, Formatter>> = {},
  filters: readonly FilterEntry[] = [],
): Registrations {
  check(
    isPlainObject(formatters),
    'formatters',
    'an object of formatters by MIME type',
    formatters,
  );
  check(Array.isArray(filters), 'filters', 'an array of [mime, filter, rules]', filters);
  return {
    formatters: Object.entries(formatters).map(([mime, formatter]) =>
      formatterRegistration(mime, formatter, 'formatters'),
    ),
    filters: filters.map((entry, index) => {
      check(Array.isArray(entry), `filters[${index}]`, '[mime, filter, rules]', entry);
      return filterRegistration(entry[0], entry[1], entry[2], `filters[${index}]`);
    }),
  };
}

function formatterRegistration(mime: string, formatter: Formatter, where: string) {
  const pattern = parsePattern(mime, `the MIME type in ${where}`);
  checkHandler(formatter, `the formatter for ${pattern} in ${where}`);
  return { pattern, formatter };
}

function filterRegistration(
  mime: string,
  filter: BodyType | CustomFilter,
  rules: unknown,
  where: string,
): FilterRegistration {
  const pattern = parsePattern(mime, `the MIME type in ${where}`);
  checkHandler(filter, `the filter in ${where}`);
  if (typeof filter === 'function') return { pattern, filter, rules };
  compileRules(rules as Rule[], `${where} rules`, SYNTAXES[filter.bodyType].readPath);
  return { pattern, filter, rules: (rules as Rule[]).map((rule) => [...rule]) };
}

function checkHandler(handler: unknown, where: string): void {
  const isBuiltIn = isPlainObject(handler) && Object.hasOwn(SYNTAXES, String(handler.bodyType));
  check(
    isBuiltIn || typeof handler === 'function',
    where,
    `a function or one of ${Object.keys(SYNTAXES).join(', ')}`,
    handler,
  );
}
