import { isLoggedError } from '../../errors/logged/logged-error.ts';
import { claimField } from '../../format/record.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { onRejection } from '../../support/callbacks.ts';
import { isError } from '../../support/is-error.ts';
import type { Fields } from '../../support/json.ts';
import type { Origin, Peer, Traits } from '../source.ts';
import { CallRedactor, gather, kindOf, serialize } from './fields.ts';

/**
 * Sorts a call's arguments into `fields`, and gives the message. All of it comes out redacted. With
 * an `origin`, its library has the app's objects first.
 */
export function readCall(
  args: unknown[],
  fields: Fields,
  secrets: Secrets,
  { serializers, prefix = '', peer }: Traits,
  origin?: Origin,
): string {
  for (let index = 0; index < args.length; index++) {
    if (typeof args[index] === 'function') args[index] = evaluate(args[index] as () => unknown);
  }
  const redact = new CallRedactor(secrets);
  let text: string | undefined;
  let error: Error | undefined;
  let rest: unknown[] | undefined;
  const given = origin && {};
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (typeof arg === 'string') {
      // Only the first text is a template: later ones tend to be data.
      if (text === undefined) text = prefix + interpolate(arg, args, index + 1, redact, peer);
      else text += ` ${arg}`;
      continue;
    }
    const kind = kindOf(arg);
    if (kind === 'fields' && given) gather(arg as object, given);
    else if (kind === 'fields') redact.fields(serialize(arg as object, serializers), fields);
    else if (kind === 'error' && error === undefined) error = arg as Error;
    else if (arg !== undefined) {
      rest ??= [];
      rest.push(arg);
    }
  }
  let untold: string | undefined;
  if (origin && given) {
    const call = origin.peer.prepare({ fields: given, error }, origin, redact);
    redact.fields(call.fields, fields);
    ({ error, untold } = call);
    origin.given = { ...call.fields, ...(error && { error }) };
  }
  if (rest !== undefined) claimField(fields, 'args', redact.value(rest));
  if (error !== undefined) claimField(fields, 'error', redact.error(error));
  return text === undefined ? takeMessage(fields, peer, untold) : redact.text(text);
}

/** The message of a call that has no text: pino's `{ msg }`, or else its error's. */
function takeMessage(fields: Fields, peer?: Peer, untold?: string): string {
  for (const key of [peer?.messageKey ?? 'msg', 'msg']) {
    const message = fields[key];
    if (typeof message !== 'string') continue;
    delete fields[key];
    return message;
  }
  if (untold !== undefined) return untold;
  const logged = fields.error ?? fields.err;
  return isLoggedError(logged) ? logged.message : '';
}

/** What a lazy argument throws is logged in its place. */
function evaluate(lazy: () => unknown): unknown {
  try {
    const result = lazy();
    onRejection(result);
    return result;
  } catch (cause) {
    return new Error('A lazy log argument threw', { cause });
  }
}

/** Not the `%d0` or `%da%a9` of an encoded URL. */
const PLACEHOLDER = /%(?![cdf](?:\d|[a-f]%[89ab][\da-f]))[sdifjoOc%]/g;
/** Matches at a placeholder that touches a letter or a digit, other than another placeholder's. */
const INSIDE_WORD = /(?<=[a-z\d])(?<!%[sdifjoc])%|%.[a-z\d]/iy;

/** Fills `%s` and its kin from `args`, beginning at `start`, and removes the arguments it used. */
function interpolate(
  template: string,
  args: unknown[],
  start: number,
  redact: CallRedactor,
  peer: Peer | undefined,
): string {
  if (start >= args.length || !template.includes('%')) return template;
  const errors: unknown[] = [];
  const text = template.replace(PLACEHOLDER, (placeholder, at: number) => {
    if (placeholder === '%%') return '%';
    // The `%o` of `/sale/50%off` must not swallow the call's fields.
    if (kindOf(args[start]) === 'fields' && isInsideWord(template, at)) return placeholder;
    if (start >= args.length) return placeholder;
    const value = args[start];
    const filled = peer?.quote?.(placeholder, value, redact) ?? fill(placeholder, value, redact);
    if (filled === undefined) return placeholder;
    errors.push(...args.splice(start, 1).filter(isError));
    return filled;
  });
  // An error that is quoted in the message still belongs in `error`, with its stack.
  args.push(...errors);
  return text;
}

function isInsideWord(template: string, at: number): boolean {
  INSIDE_WORD.lastIndex = at;
  return INSIDE_WORD.test(template);
}

function fill(placeholder: string, value: unknown, redact: CallRedactor): string | undefined {
  if (placeholder === '%s') return asText(value, redact);
  if ('%j%o%O'.includes(placeholder)) return String(JSON.stringify(redact.value(value)));
  if (typeof value === 'object' || typeof value === 'symbol') return undefined;
  if (placeholder === '%c') return '';
  if (typeof value === 'bigint') return String(value);
  return String(placeholder === '%i' ? Math.trunc(Number(value)) : Number(value));
}

/** A value as `%s` shows it. */
export function asText(value: unknown, redact: CallRedactor): string {
  if (typeof value !== 'object' && typeof value !== 'function') return String(value);
  const shown = redact.value(value);
  if (isError(value) && isLoggedError(shown)) return `${shown.type}: ${shown.message}`;
  return typeof shown === 'string' ? shown : String(JSON.stringify(shown));
}
