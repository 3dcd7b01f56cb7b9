import { isError } from '../support/is-error.ts';
import { setOwn } from '../support/json.ts';
import type { DomainErrorOptions } from './domain-error.ts';
import { isObject, read } from './read.ts';

export const DOMAIN_ERROR_OPTIONS: readonly string[] = [
  'details',
  'status',
  'transient',
  'retryAfter',
  'code',
  'expose',
  'source',
  'cause',
];

/** What a domain error's constructor was given, with each thing in its place. */
export interface ErrorArguments {
  text: string | undefined;
  facts: object | undefined;
  options: DomainErrorOptions<object>;
  cause: unknown;
  /** What has no place. It is logged, and never sent. */
  extra: object | undefined;
}

/** Refuses nothing: the failure that is being raised matters more than a slip in raising it. */
export function sortArguments(first: unknown, second: unknown): ErrorArguments {
  const isOptions = isObject(second) && !isError(second);
  const options: DomainErrorOptions<object> = isOptions ? second : {};
  const given = isObject(first) && !isError(first) ? first : undefined;
  const hasCause = given !== undefined && Object.hasOwn(given, 'cause');
  const own = hasCause ? without(given, ['cause']) : given;
  const details = isError(options.details) ? undefined : options.details;
  const [cause, ...causes] = new Set(
    [
      isError(first) ? first : undefined,
      isOptions ? options.cause : (second ?? undefined),
      hasCause ? read(given, 'cause') : undefined,
      isError(options.details) ? options.details : undefined,
    ].filter((candidate) => candidate !== undefined),
  );
  const extra = { ...without(options, DOMAIN_ERROR_OPTIONS), ...(causes.length > 0 && { causes }) };
  return {
    text: typeof first === 'string' ? first : undefined,
    facts: own && details ? { ...details, ...own } : (own ?? details),
    options,
    cause,
    extra: Object.keys(extra).length > 0 ? extra : undefined,
  };
}

function without(source: object, keys: readonly string[]): Record<string, unknown> {
  const rest: Record<string, unknown> = {};
  for (const key of Object.keys(source)) {
    if (!keys.includes(key)) setOwn(rest, key, read(source, key));
  }
  return rest;
}
