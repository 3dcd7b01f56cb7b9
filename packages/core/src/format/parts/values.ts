import { escapeControls, escapeControlsInJson } from '../../support/controls.ts';
import { isPlainObject, isRawJson } from '../../support/json.ts';
import { lazyPattern } from '../../support/lazy.ts';
import { memoize } from '../../support/memoize.ts';
import { mayBeRefused, wellFormed } from './well-formed.ts';

/** What cannot go between JSON's quotes as it is. */
const NOT_PLAIN = /[^ !#-[\]-~]/;

/** Text as it goes between double quotes, in JSON or in an access log. */
export function unquoted(text: string): string {
  return NOT_PLAIN.test(text) ? toJson(text).slice(1, -1) : text;
}

/** Splits text into escaped lines. The caller must mark each as part of a record. */
export function safeLines(text: string): string[] {
  if (!NOT_PLAIN.test(text)) return [text];
  return text.split(/\r?\n/).map((line) => escapeControls(line.replaceAll('\t', '  ')));
}

/** `JSON.stringify`, well formed and safe to show on a terminal. */
export function toJson(value: unknown): string {
  if (typeof value === 'string' && !NOT_PLAIN.test(value)) return `"${value}"`;
  const json = JSON.stringify(value) ?? 'null';
  return escapeControlsInJson(mayBeRefused(json) ? JSON.stringify(wellFormed(value)) : json);
}

export type Pair = readonly [key: string, value: string];

const bareValue = lazyPattern(String.raw`^[^\s"=\\\p{C}]+$`, 'u');
/** Each member repeats the key above it, so under a longer one a value stays whole. */
const MAX_PREFIX_LENGTH = 128;
const notInKey = lazyPattern(String.raw`[\s"=\\\p{C}]`, 'gu');
const pairKey = memoize((key) => key.replace(notInKey(), '_') || '_');

/** Flattens a field into pairs: `user.id=7`. Bodies and arrays of scalars stay whole. */
export function toPairs(
  key: string,
  value: unknown,
  show: (value: unknown) => string = readableValue,
): Pair[] {
  if (value === undefined) return [];
  const members = key.length <= MAX_PREFIX_LENGTH && opensUp(value) ? Object.entries(value) : [];
  if (members.length === 0) return [[pairKey(key), show(value)]];
  return members.flatMap(([member, inner]) => toPairs(`${key}.${member}`, inner, show));
}

export function joinPairs(pairs: readonly Pair[]): string {
  let text = '';
  for (const pair of pairs) text += `${text && ' '}${pair[0]}=${pair[1]}`;
  return text;
}

/** A value as text, not yet escaped. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Number.isFinite(value)) return `${value}`;
  return isRawJson(value) ? value.text : JSON.stringify(value);
}

/** Quoted unless it is one plain word. */
export function logfmtValue(value: unknown): string {
  const text = plainText(value);
  return bareValue().test(text) ? text : toJson(text);
}

/** People read JSON better as it is than as a quoted string full of backslashes. */
function readableValue(value: unknown): string {
  return typeof value === 'object' ? escapeControls(plainText(value)) : logfmtValue(value);
}

function opensUp(value: unknown): value is object {
  return Array.isArray(value) ? value.some(isPlainObject) : isPlainObject(value);
}

/** The `request_headers` or `response_headers` field, with a pair for each value of a header. */
export function headerPairs(headers: unknown): Pair[] {
  return Object.entries(Object(headers)).flatMap(([name, values]) =>
    [values].flat().map((value): Pair => [name, plainText(value)]),
  );
}

export function textOf(value: unknown): string | undefined {
  return value === undefined ? undefined : plainText(value);
}
