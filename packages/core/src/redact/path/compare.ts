import type { Budget } from '../budget.ts';
import { childOf, childrenOf, type Document } from './select.ts';

export type Comparison = keyof typeof HOLDS;

const HOLDS = {
  '==': (order: number) => order === 0,
  '!=': (order: number) => order !== 0,
  '<': (order: number) => order < 0,
  '<=': (order: number) => order <= 0,
  '>': (order: number) => order > 0,
  '>=': (order: number) => order >= 0,
};

/** Compares two values of a filter expression, as RFC 9535 does. */
export function compare(
  left: unknown,
  operator: Comparison,
  right: unknown,
  { isUntyped, budget }: Document,
) {
  for (const side of [left, right])
    if (typeof side === 'string') budget.charge('byte', side.length);
  const a = isUntyped ? typedLike(left, right) : left;
  const b = isUntyped ? typedLike(right, left) : right;
  const isOrdering = operator !== '==' && operator !== '!=';
  return HOLDS[operator](isEqual(a, b, budget) ? 0 : isOrdering ? orderOf(a, b) : Number.NaN);
}

export function lengthOf(value: unknown, budget: Budget): number | undefined {
  if (typeof value === 'string') return [...paid(value, budget)].length;
  return typeof value === 'object' && value !== null ? childrenOf(value, budget).length : undefined;
}

/** A text that is about to be read. One from the root may be read for every candidate. */
export function paid(text: string, budget: Budget): string {
  budget.charge('byte', text.length);
  return text;
}

/** Below or above zero, or NaN for values that RFC 9535 puts in no order. */
function orderOf(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a !== 'string' || typeof b !== 'string') return Number.NaN;
  // UTF-8 sorts by code point, as the RFC asks, and JavaScript's strings do not.
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

function typedLike(value: unknown, other: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (typeof other === 'boolean') return value === String(other) ? other : value;
  return typeof other === 'number' && value.trim() !== '' ? Number(value) : value;
}

function isEqual(a: unknown, b: unknown, budget: Budget): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || a === b)
    return a === b;
  return (
    Array.isArray(a) === Array.isArray(b) &&
    childrenOf(a, budget).length === childrenOf(b, budget).length &&
    Object.keys(a).every((key) => isEqual(childOf(a, key), childOf(b, key), budget))
  );
}
