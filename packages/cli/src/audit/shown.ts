import { endsInMarker, isPseudonym, MASKED, REDACTED } from '@logjam/core/command';
import { isHidden, withoutMarkers } from './text.ts';

/** Cookies keep their names, and `Set-Cookie` its attributes. */
const HIDDEN_COOKIE = /^[^=;]{1,200}=\[REDACTED\](?:;|$)/;

/** The kind of a value in which the audit finds nothing. A text is hidden only if all of it is. */
export function plainKind(value: unknown, name: string): string {
  if (value === null) return 'null';
  if (typeof value !== 'string') return Array.isArray(value) ? 'array' : typeof value;
  if (value === REDACTED || (/cookie$/i.test(name) && HIDDEN_COOKIE.test(value))) return 'redacted';
  if (value.startsWith(MASKED)) return 'masked';
  if (isPseudonym(value)) return 'pseudonym';
  if (value.startsWith('[file ')) return 'file';
  return endsInMarker(value) && withoutMarkers(value) === '' ? 'withheld' : 'string';
}

/** False for a value that a rule has masked or hashed already, and for an object of such values. */
export function showsAnything(value: unknown, levels: number): boolean {
  if (typeof value === 'string') return value !== '' && !isHidden(value);
  if (typeof value !== 'object' || value === null) return typeof value === 'number';
  return levels < 0 || Object.values(value).some((one) => showsAnything(one, levels - 1));
}
