import { chainOf } from '../../errors/chain.ts';
import { isLoggedError, type LoggedError } from '../../errors/logged/logged-error.ts';
import { type CallRedactor, gather } from '../../logger/call/fields.ts';
import { isError } from '../../support/is-error.ts';
import type { Fields } from '../../support/json.ts';
import { isObject, readString } from '../../support/read.ts';

/** How far into a serializer's result an error's message is looked for. */
const MAX_DEPTH = 3;

/**
 * Whether this is pino's own `err` or `errWithCause`. They copy every property, such as a parser's
 * input or a query's parameters, so they get logjam's copy of an error. They are told by their text,
 * as pino is not ours to import and a name does not survive a bundler.
 */
export function isStandard(serializer: unknown): boolean {
  return /\.aggregateErrors ?=/.test(String(serializer));
}

/** A real Error with the redacted content, since serializers and transports look for one. */
export function revive(logged: unknown): unknown {
  if (!isLoggedError(logged)) return logged;
  const { type, message, stack, cause, errors, ...properties } = logged;
  const hidden = {
    constructor: Object.defineProperty(() => {}, 'name', { value: type }),
    name: type,
    message,
    stack: stack ?? `${type}: ${message}`,
    cause: revive(cause),
    errors: errors?.map(revive),
  };
  const error = Object.create(Error.prototype, Object.getOwnPropertyDescriptors(properties));
  for (const [key, value] of Object.entries(hidden)) {
    Object.defineProperty(error, key, { value, enumerable: false, writable: true });
  }
  return error;
}

/**
 * A message can quote input that logjam withholds only where it knows the text for an error's. So
 * wherever the app's serializer has copied such a message, logjam's version of it goes instead.
 */
export function withSafeMessages(fields: Fields, error: Error, redact: CallRedactor): Fields {
  let shown: unknown = fields;
  let logged: LoggedError | undefined = redact.error(error);
  for (const link of chainOf(error)) {
    const message = readString(link, 'message');
    if (logged && message && message !== logged.message)
      shown = replaceIn(shown, message, logged.message, MAX_DEPTH);
    logged = logged?.cause;
  }
  return shown as Fields;
}

function replaceIn(value: unknown, text: string, safe: string, depth: number): unknown {
  if (typeof value === 'string') return value.replaceAll(text, () => safe);
  if (depth === 0 || !isObject(value) || isError(value)) return value;
  if (Array.isArray(value)) return value.map((item) => replaceIn(item, text, safe, depth - 1));
  if (value.constructor?.name !== 'Object') return value;
  const members = Object.entries(gather(value, {}));
  return Object.fromEntries(
    members.map(([key, it]) => [key, replaceIn(it, text, safe, depth - 1)]),
  );
}
