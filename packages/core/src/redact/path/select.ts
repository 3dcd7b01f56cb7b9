import type { Budget } from '../budget.ts';

/** A parsed path. The terms are those of RFC 9535. */
export type Path = readonly Segment[];

export interface Segment {
  readonly isDescendant: boolean;
  readonly selectors: readonly Selector[];
  /** It does not go on into a document that a string holds. */
  readonly staysOutside?: boolean;
}

export type Selector =
  | { readonly kind: 'name'; readonly name: string }
  /** A CSV header, which matches in any letter case. */
  | { readonly kind: 'column'; readonly name: string }
  /** In XML and forms `[*]` also steps into a repeated name, and `.*` does not. */
  | { readonly kind: 'wildcard'; readonly isBracketed: boolean }
  | { readonly kind: 'index'; readonly index: number }
  | Slice
  | { readonly kind: 'filter'; readonly test: FilterTest; readonly testsRoot?: boolean };

interface Slice {
  readonly kind: 'slice';
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly step: number;
}

/** The whole document, for the selectors that need it. */
export interface Document {
  readonly root: unknown;
  /** Every value is text, as in XML and forms, so `"5"` compares as the number 5. */
  readonly isUntyped: boolean;
  /** A filter expression can visit the whole document for each value in it. */
  readonly budget: Budget;
}

export type FilterTest = (candidate: unknown, document: Document, slot?: Slot) => boolean;

/** Where a value is in a parsed document. `nth` tells apart the members of a repeated name. */
export type Slot = readonly [parent: unknown, key: string | number, nth?: number];

/** A node of a parsed document. */
export interface Within {
  readonly value: unknown;
  readonly siblings: number;
  readonly document: Document;
  readonly slot?: Slot;
}

/** One step from a node to its child. A form's `a[0]` has both a name and an index. */
export interface Step {
  readonly name?: string | undefined;
  readonly index?: number | undefined;
  /** Known only where the whole document is at hand. */
  readonly within?: Within | undefined;
}

/** Whether a selector cannot be decided while reading a document from start to end. */
export function needsDocument(selector: Selector): boolean {
  if (selector.kind === 'index') return selector.index < 0;
  if (selector.kind !== 'slice') return selector.kind === 'filter';
  return selector.step < 0 || (selector.start ?? 0) < 0 || (selector.end ?? 0) < 0;
}

export function selects(selector: Selector, { name, index, within }: Step): boolean {
  const length = within?.siblings ?? Number.POSITIVE_INFINITY;
  switch (selector.kind) {
    case 'name':
      return selector.name === name;
    case 'column':
      return selector.name === name?.toLowerCase();
    case 'wildcard':
      return true;
    case 'index':
      return index === fromStart(selector.index, length);
    case 'slice':
      return index !== undefined && isInSlice(selector, index, length);
    case 'filter':
      // With no document to test, the rule applies: hiding too much is the safe mistake.
      return within === undefined || selector.test(within.value, within.document, within.slot);
  }
}

function fromStart(index: number, length: number): number {
  return index < 0 ? length + index : index;
}

function isInSlice({ start, end, step }: Slice, index: number, length: number): boolean {
  if (step > 0) {
    const first = Math.max(fromStart(start ?? 0, length), 0);
    return (
      index >= first && index < fromStart(end ?? length, length) && (index - first) % step === 0
    );
  }
  const first = Math.min(fromStart(start ?? -1, length), length - 1);
  const stop = end === undefined ? -1 : fromStart(end, length);
  return step < 0 && index <= first && index > stop && (first - index) % step === 0;
}

/** The child of a parsed value, never one that it inherits. */
export function childOf(parent: unknown, key: string | number): unknown {
  if (typeof parent !== 'object' || parent === null || !Object.hasOwn(parent, key))
    return undefined;
  return Array.isArray(parent) && key === 'length'
    ? undefined
    : (parent as Record<string, unknown>)[key];
}

/** Sets a child. Assigned, one that is called `999` would get room for a thousand. */
export function setChild(parent: object, key: string, value: unknown): void {
  const isNext = Array.isArray(parent) && Number(key) <= parent.length;
  if (isNext || !/^\d\d/.test(key)) (parent as Record<string, unknown>)[key] = value;
  else Object.defineProperty(parent, key, { value, enumerable: true, writable: true });
}

/** The children of a parsed value, paid for. */
export function childrenOf(parent: unknown, budget: Budget): unknown[] {
  if (typeof parent !== 'object' || parent === null) return [];
  const children = Object.values(parent);
  budget.charge('member', 1 + children.length);
  return children;
}

/** The values that a path selects in a parsed document, for the queries inside a filter. */
export function selectValues(path: Path, from: unknown, document: Document): unknown[] {
  let nodes = [from];
  for (const { isDescendant, selectors } of path) {
    const parents = nodes;
    nodes = [];
    for (const parent of parents) {
      document.budget.charge('byte', selectors.length);
      if (typeof parent !== 'object' || parent === null) continue;
      for (const selector of selectors) selectChildren(selector, parent, document, nodes);
      if (isDescendant)
        for (const child of childrenOf(parent, document.budget)) parents.push(child);
    }
  }
  return nodes;
}

function selectChildren(
  selector: Selector,
  parent: object,
  document: Document,
  found: unknown[],
): void {
  const isArray = Array.isArray(parent);
  let child: unknown;
  if (selector.kind === 'name') child = isArray ? undefined : childOf(parent, selector.name);
  else if (selector.kind === 'index')
    child = isArray ? childOf(parent, fromStart(selector.index, parent.length)) : undefined;
  else {
    childrenOf(parent, document.budget).forEach((value, index, { length: siblings }) => {
      const within = { value, siblings, document };
      if (selects(selector, { index: isArray ? index : undefined, within })) found.push(value);
    });
  }
  if (child !== undefined) found.push(child);
}
