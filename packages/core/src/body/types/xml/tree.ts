import type { Name } from './names.ts';

/*
 * A document as offsets in its text, with its lists linked: most of it is shown as it was written,
 * and is never made into strings.
 */

interface Member {
  /** Its siblings make it a secret. */
  isGivenAway: boolean;
}

/** Some characters, without the quotes or the markup around them. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** As `Source` has it. */
  readonly isPlain: boolean;
}

export interface Attribute extends Member, Span {
  readonly kind: 'attribute';
  readonly name: Name;
  /** Where the space before it is, if it is written just as ` name="value"`. */
  readonly tidyFrom: number;
  next: Attribute | undefined;
}

export interface Characters extends Member, Span {
  /** What is `stray` is neither markup nor text, and is never shown. */
  readonly kind: 'text' | 'cdata' | 'comment' | 'instruction' | 'doctype' | 'stray';
  next: Node | undefined;
}

export interface Parent {
  first: Node | undefined;
  hasElements: boolean;
  ending: 'open' | 'closed' | 'self-closed';
  readonly attributes: Attribute | undefined;
}

export interface Element extends Member, Parent {
  readonly kind: 'element';
  readonly name: Name;
  /** Where its start tag starts and ends. */
  readonly start: number;
  readonly end: number;
  /** Where `/>` or its end tag is, if that is written with no blanks. */
  tidyFrom: number;
  next: Node | undefined;
}

export type Node = Element | Characters;

/** Stands for an offset where the markup has to be written afresh. */
export const UNTIDY = -1;
