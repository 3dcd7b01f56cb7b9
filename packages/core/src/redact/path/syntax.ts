/** A parsed path. The terms are those of RFC 9535. */
export type Path = readonly Segment[];

export interface Segment {
  readonly isDescendant: boolean;
  readonly selectors: readonly Selector[];
}

export type Selector =
  | { readonly kind: 'name'; readonly name: string }
  /** A CSV header, which matches in any letter case. */
  | { readonly kind: 'column'; readonly name: string }
  /** In XML and forms `[*]` also steps into a repeated name, and `.*` does not. */
  | { readonly kind: 'wildcard'; readonly isBracketed: boolean }
  | { readonly kind: 'index'; readonly index: number }
  | Slice
  | { readonly kind: 'filter'; readonly test: FilterTest };

export interface Slice {
  readonly kind: 'slice';
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly step: number;
}

/** The whole document, for the selectors that need it. */
export interface Scope {
  readonly root: unknown;
  /** Every value is text, as in XML and forms, so `"5"` compares as the number 5. */
  readonly isUntyped: boolean;
}

export type FilterTest = (candidate: unknown, scope: Scope) => boolean;

export interface Query {
  readonly kind: 'query';
  readonly isRelative: boolean;
  readonly path: Path;
}

/** Something in a filter expression that has a value. */
export type Operand =
  | Query
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'length'; readonly of: Operand }
  | { readonly kind: 'count' | 'value'; readonly of: Query };

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** Something in a filter expression that is true or false. */
export type Condition =
  | { readonly kind: '&&' | '||'; readonly left: Condition; readonly right: Condition }
  | { readonly kind: 'not'; readonly condition: Condition }
  | {
      readonly kind: 'compare';
      readonly operator: Comparison;
      readonly left: Operand;
      readonly right: Operand;
    }
  | { readonly kind: 'exists'; readonly query: Query }
  | { readonly kind: 'matches'; readonly text: Operand; readonly pattern: RegExp };
