import { quotedValue } from '../pairs/value.ts';
import type { Scan, Span } from '../scan.ts';

/** A `>` in quotes ends no tag. The pattern cannot fail, so it never backtracks. */
const ATTRIBUTES = /(?:[^<>=]+|=\s{0,20}\\{0,15}(?:"[^"]*"|'[^']*')|=)*/y;
const ATTRIBUTE = /(?<![^\s"'/])([^\s"'/<>=]{1,60})\s{0,20}=\s{0,20}/g;
const END_TAG = /<\\?\/(?:[\w.-]{1,40}:)?([\w.-]{1,81})/g;
const ANY_TAG = /<(\\?\/)?(?:[\w.-]{1,40}:)?([\w.-]{1,81})(\s[^<>]*)?>/g;

export interface Attribute extends Span {
  /** In lower case. */
  readonly name: string;
  readonly value: string;
}

/** What stands in a start tag behind its name, which ends at `at`. */
export function attributeText(scan: Scan, text: string, at: number): string {
  return text[at] === '>' ? '' : (scan.matchAt(ATTRIBUTES, text, at)?.[0] ?? '');
}

/** The attributes in what `attributeText` gave for `offset`, quoted in any way or not at all. */
export function attributesOf(scan: Scan, written: string, offset: number): Attribute[] {
  const attributes: Attribute[] = [];
  for (let match = scan.matchAt(ATTRIBUTE, written, 0); match; ) {
    const at = match.index + match[0].length;
    const { start, end } = quotedValue(scan, written, at, 'literal') ?? {
      start: at,
      end: scan.searchFrom(/\s/g, written, at),
    };
    const name = (match[1] as string).toLowerCase();
    const value = written.slice(start, end);
    attributes.push({ name, value, start: offset + start, end: offset + end });
    match = scan.matchAt(ATTRIBUTE, written, end);
  }
  return attributes;
}

/** The names, in lower case, that have an end tag anywhere. */
export function closedElements(scan: Scan, text: string): Set<string> {
  return new Set(Array.from(scan.matchesOf(END_TAG, text), ([, name = '']) => name.toLowerCase()));
}

/** Where the element's end tag starts. Elements of the same name may be nested inside it. */
export function endTagOf(scan: Scan, element: string, text: string, from: number): number {
  const name = element.toLowerCase();
  let depth = 1;
  for (const tag of scan.matchesOf(ANY_TAG, text, from)) {
    if (tag[2]?.toLowerCase() !== name || tag[3]?.endsWith('/')) continue;
    depth += tag[1] ? -1 : 1;
    if (depth === 0) return tag.index;
  }
  return text.length;
}
