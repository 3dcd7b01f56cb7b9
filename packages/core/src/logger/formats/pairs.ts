import { isPlainObject, isRawJson } from '../../support/json.ts';
import { toJson } from './escape.ts';

export type Pair = readonly [key: string, value: string];

const BARE_VALUE = /^[^\s"=\\\p{C}]+$/u;
const NOT_IN_KEY = /[\s"=\\\p{C}]/gu;

/** Flattens a field into logfmt pairs: `user.id=7`. Arrays of scalars stay whole, as JSON. */
export function toPairs(key: string, value: unknown): Pair[] {
  if (value === undefined) return [];
  const members = opensUp(value) ? Object.entries(value) : [];
  if (members.length === 0) return [[key.replace(NOT_IN_KEY, '_') || '_', pairValue(value)]];
  return members.flatMap(([member, inner]) => toPairs(`${key}.${member}`, inner));
}

export function joinPairs(pairs: readonly Pair[]): string {
  return pairs.map(([key, value]) => `${key}=${value}`).join(' ');
}

/** A value as text, not yet escaped. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  return isRawJson(value) ? value.text : JSON.stringify(value);
}

function pairValue(value: unknown): string {
  const text = plainText(value);
  return BARE_VALUE.test(text) ? text : toJson(text);
}

function opensUp(value: unknown): value is object {
  return Array.isArray(value) ? value.some(isPlainObject) : isPlainObject(value);
}
