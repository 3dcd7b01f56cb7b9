import { formatWithOptions } from 'node:util';
import type { Secrets } from '../../redact/secrets.ts';
import { isError } from '../../support/is-error.ts';
import { redactValue } from '../fields.ts';
import { asText } from '../interpolate.ts';

/** The copies are bounded already, and a message is one line. */
const WHOLE = { depth: null, breakLength: Number.POSITIVE_INFINITY, compact: true };

/** What the console would print for these arguments, from redacted copies of the objects. */
export function consoleText(args: readonly unknown[], secrets: Secrets): string {
  const shown = args.map((arg) => {
    if (typeof arg !== 'object' && typeof arg !== 'function') return arg;
    return isError(arg) ? asText(arg, secrets) : redactValue(arg, secrets);
  });
  // An object that reads as text, as a URL does, is no template.
  if (typeof shown[0] === 'string' && typeof args[0] !== 'string') shown.unshift('%s');
  return formatWithOptions(WHOLE, ...shown);
}
