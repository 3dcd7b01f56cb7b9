import { isPlainObject, setOwn } from '../support/json.ts';
import { check } from '../support/validate.ts';

/** Which parts to take: `true` for a whole value, `[shape]` for each item of an array. */
export type Shape = boolean | readonly [Shape] | { readonly [key: string]: Shape };

/** A value with any of its parts left out, at any depth. */
export type Parts<Source> = Source extends readonly (infer Item)[]
  ? Parts<Item>[]
  : Source extends Date | Uint8Array
    ? Source
    : Source extends object
      ? { [Key in keyof Source]?: Parts<Source[Key]> }
      : Source;

const ABSENT = Symbol('absent');

/**
 * Splits a value into the parts that a shape names and the rest, for storing them apart. Items
 * keep their indices on both sides. The source is not changed.
 *
 * @example
 * const [secure, rest] = splitSecure(application, { applicants: [{ ssn: true }] });
 */
export function splitSecure<Source extends object>(
  source: Source,
  shape: Shape,
): [Parts<Source>, Parts<Source>] {
  checkShape(shape, 'the shape of splitSecure');
  const empty = (): object => (Array.isArray(source) ? [] : {});
  const sides = split(source, shape).map((part) => (part === ABSENT ? empty() : part));
  return sides as [Parts<Source>, Parts<Source>];
}

/**
 * Puts back what `splitSecure` took apart: deeply, arrays by index, and the second wins.
 *
 * @example
 * const application = mergeSecure(rest, secure);
 */
export function mergeSecure<First extends object, Second extends object>(
  first: First,
  second: Second,
): First & Second {
  return merge(first, second) as First & Second;
}

function checkShape(shape: unknown, where: string): void {
  if (typeof shape === 'boolean') return;
  const isList = Array.isArray(shape) && shape.length === 1;
  const expected = 'true, an object of shapes, or an array of one shape';
  check(isList || isPlainObject(shape), where, expected, shape);
  for (const [key, part] of Object.entries(shape as object)) checkShape(part, `${where}.${key}`);
}

function split(value: unknown, shape: Shape): [unknown, unknown] {
  if (shape === true) return [value, ABSENT];
  if (shape === false || typeof value !== 'object' || value === null) return [ABSENT, value];
  // One applicant where the shape expects a list, or the reverse, still gives up its secret.
  const inner = (Array.isArray(shape) ? shape[0] : shape) as Shape;
  if (Array.isArray(value)) return inner === true ? [value, ABSENT] : splitItems(value, inner);
  if (Array.isArray(shape)) return split(value, inner);
  return splitMembers(value, shape as Record<string, Shape>);
}

function splitItems(items: readonly unknown[], shape: Shape): [unknown, unknown] {
  const parts = items.map((item) => split(item, shape));
  if (parts.every(([matching]) => matching === ABSENT)) return [ABSENT, items];
  // An empty object holds an item's place, and survives being stored as JSON.
  const side = (index: 0 | 1): unknown[] =>
    parts.map((part) => (part[index] === ABSENT ? {} : part[index]));
  return [side(0), side(1)];
}

function splitMembers(value: object, shape: Record<string, Shape>): [unknown, unknown] {
  const matching: Record<string, unknown> = {};
  const remainder: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(value)) {
    const [taken, left] = split(member, (Object.hasOwn(shape, key) && shape[key]) || false);
    if (taken !== ABSENT) setOwn(matching, key, taken);
    if (left !== ABSENT) setOwn(remainder, key, left);
  }
  return Object.keys(matching).length > 0 ? [matching, remainder] : [ABSENT, value];
}

function merge(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second)) {
    const length = Math.max(first.length, second.length);
    return Array.from({ length }, (_, index) =>
      index < first.length && isPlaceholder(second[index])
        ? first[index]
        : merge(first[index], second[index]),
    );
  }
  if (!isPlainObject(first) || !isPlainObject(second)) return second === undefined ? first : second;
  const merged = { ...first };
  for (const [key, value] of Object.entries(second)) {
    setOwn(merged, key, merge(Object.hasOwn(first, key) ? first[key] : undefined, value));
  }
  return merged;
}

function isPlaceholder(item: unknown): boolean {
  return isPlainObject(item) && Object.keys(item).length === 0;
}
