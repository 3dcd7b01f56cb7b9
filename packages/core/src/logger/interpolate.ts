import { isLoggedError } from '../errors/text.ts';
import type { Secrets } from '../redact/secrets.ts';
import { isError } from '../support/is-error.ts';
import { redactValue } from './fields.ts';

const PLACEHOLDER = /%[sdifjoOc%]/g;

/** Fills `%s` and its kin from `args`, beginning at `start`, and removes the arguments it used. */
export function interpolate(
  template: string,
  args: unknown[],
  start: number,
  secrets: Secrets,
): string {
  if (start >= args.length || !template.includes('%')) return template;
  const errors: unknown[] = [];
  const text = template.replace(PLACEHOLDER, (placeholder) => {
    if (placeholder === '%%') return '%';
    const filled = start < args.length ? fill(placeholder, args[start], secrets) : undefined;
    if (filled === undefined) return placeholder;
    errors.push(...args.splice(start, 1).filter(isError));
    return filled;
  });
  // An error that is quoted in the message still belongs in `error`, with its stack.
  args.push(...errors);
  return text;
}

function fill(placeholder: string, value: unknown, secrets: Secrets): string | undefined {
  if (placeholder === '%s') return asText(value, secrets);
  if ('%j%o%O'.includes(placeholder)) return String(JSON.stringify(redactValue(value, secrets)));
  // The `%d0` or `%c3` of an encoded URL must not swallow the call's fields.
  if (typeof value === 'object' || typeof value === 'symbol') return undefined;
  if (placeholder === '%c') return '';
  if (typeof value === 'bigint') return String(value);
  return String(placeholder === '%i' ? Math.trunc(Number(value)) : Number(value));
}

function asText(value: unknown, secrets: Secrets): string {
  if (typeof value !== 'object' && typeof value !== 'function') return String(value);
  const copy = redactValue(value, secrets);
  if (isError(value) && isLoggedError(copy)) return `${copy.type}: ${copy.message}`;
  return typeof copy === 'string' ? copy : String(JSON.stringify(copy));
}
