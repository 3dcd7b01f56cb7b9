import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { looksOpaque } from '../../../redact/keys/generated.ts';
import { setChild } from '../../../redact/path/select.ts';
import { findGivenAway } from './groups.ts';
import { type Field, type FieldPath, type Key, PathReader } from './paths.ts';

/** Finds a field's place by its index: `user[email]` is `$.user.email`, and so is `user.email`. */
export function createLocator(
  fields: readonly Field[],
  root: Cursor,
  cut: boolean,
): (index: number) => Cursor {
  const { secrets, hasRules, needsDocument } = root;
  const [dots, brackets] = [new PathReader(true, secrets), new PathReader(false, secrets)];
  const paths = fields.map(({ name }) => dots.read(name, 0));
  const givenAway = findGivenAway(fields, paths, cut, secrets);
  // Only rules can tell the fields of one name apart.
  const nths = hasRules ? countRepeats(fields) : undefined;

  function follow(reader: PathReader): (index: number) => Cursor {
    function pathOf(index: number): FieldPath {
      const path = paths[index] as FieldPath;
      const nth = nths?.[index] ?? 0;
      const isSame = nth === 0 && (reader === dots || !path.hasDots);
      return isSame ? path : reader.read((fields[index] as Field).name, nth);
    }
    const start = needsDocument ? root.over(toDocument(fields, pathOf), true) : root;
    return (index) => cursorAt(pathOf(index), start);
  }
  const byBrackets = follow(brackets);
  let byDots: typeof byBrackets | undefined;

  return (index) => {
    const field = fields[index] as Field;
    const { name } = field;
    const { parents, hasDots } = paths[index] as FieldPath;
    let at = byBrackets(index);
    if (hasDots) {
      byDots ??= follow(dots);
      at = at.or(byDots(index));
    }
    // A path may also spell the name out: `$['user[email]']`.
    if (hasRules && !needsDocument && name.includes('[')) at = at.or(root.member(name));
    if (givenAway.size > 0 && givenAway.has(field)) return at.as('secret');
    const mayBeCredential = parents.length === 0 && secrets.mayBeCredential(name);
    return mayBeCredential && (field.cut || looksOpaque(field.value)) ? at.as('secret') : at;
  };
}

/** For each field, how many before it have its name. */
function countRepeats(fields: readonly Field[]): number[] {
  const seen = new Map<string, number>();
  spend(10 * fields.length);
  return fields.map(({ name }) => {
    const nth = seen.get(name) ?? 0;
    seen.set(name, nth + 1);
    return nth;
  });
}

function cursorAt({ parents, last, nth }: FieldPath, start: Cursor): Cursor {
  let at = start;
  for (let depth = 0; depth < parents.length; depth++) {
    const key = parents[depth] as Key;
    at = (depth > 0 && key.isIndex ? key.itemOf(at) : key.memberOf(at)).under(at);
  }
  return (parents.length > 0 && last.isIndex ? last.itemOf(at) : last.fieldOf(at, nth)).under(at);
}

/** The form as a parser would nest it, for the rules that need the whole document. */
function toDocument(fields: readonly Field[], pathOf: (index: number) => FieldPath): unknown {
  type Node = Record<string, unknown>;
  const document: Node = Object.create(null);
  for (const [index, { value }] of fields.entries()) {
    const { parents, last, nth } = pathOf(index);
    const keys = [...parents, last];
    let parent = document;
    spend(10 + 14 * keys.length);
    for (const [depth, { text: written }] of keys.entries()) {
      const key = Array.isArray(parent) && written in Array.prototype ? `_${written}` : written;
      const next = keys[depth + 1];
      const known = parent[key];
      if (next !== undefined) {
        if (typeof known !== 'object')
          setChild(parent, key, next.isIndex ? [] : Object.create(null));
        parent = parent[key] as Node;
      } else if (Array.isArray(known)) known.push(value);
      else setChild(parent, key, nth === 0 ? (known ?? value) : [known, value]);
    }
  }
  return document;
}
