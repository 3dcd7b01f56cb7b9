import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { looksOpaque } from '../../../redact/keys/generated.ts';
import { setChild } from '../../../redact/path/select.ts';
import { findGivenAway } from './groups.ts';
import { type FieldPath, type Fields, type Key, PathReader } from './paths.ts';

/** One way to read the names, and the parent that it came to last, which the next field mostly shares. */
interface Walk {
  readonly reader: PathReader;
  readonly start: Cursor;
  parents: readonly Key[] | undefined;
  parent: Cursor;
}

/** Finds the places of a form's fields: `user[email]` is `$.user.email`, and so is `user.email`. */
export class Locator {
  readonly #fields: Fields;
  readonly #root: Cursor;
  /** With dots as separators. */
  readonly #paths: readonly FieldPath[];
  readonly #givenAway: ReadonlySet<number> | undefined;
  readonly #nths: readonly number[] | undefined;
  readonly #dots: PathReader;
  readonly #byBrackets: Walk;
  #byDots: Walk | undefined;

  constructor(fields: Fields, root: Cursor, cut: boolean) {
    const { secrets } = root;
    const dots = new PathReader(fields, true, secrets);
    this.#fields = fields;
    this.#root = root;
    this.#dots = dots;
    const paths = new Array<FieldPath>(fields.count);
    for (let field = 0; field < paths.length; field++) paths[field] = dots.read(field, 0);
    this.#paths = paths;
    if (dots.hasPayload) this.#givenAway = findGivenAway(fields, paths, cut, secrets);
    // Only rules can tell the fields of one name apart.
    if (root.hasRules) this.#nths = countRepeats(fields);
    this.#byBrackets = this.#startWalk(new PathReader(fields, false, secrets));
  }

  /** The cursor for the field that has this index. */
  locate(index: number): Cursor {
    const root = this.#root;
    const fields = this.#fields;
    const { parents, hasDots } = this.#paths[index] as FieldPath;
    let at = this.#follow(this.#byBrackets, index);
    if (hasDots) {
      this.#byDots ??= this.#startWalk(this.#dots);
      at = at.or(this.#follow(this.#byDots, index));
    }
    // A path may also spell the name out: `$['user[email]']`.
    if (root.hasRules && !root.needsDocument && fields.nameOf(index).includes('['))
      at = at.or(root.member(fields.nameOf(index)));
    if (this.#givenAway?.has(index)) return at.as('secret');
    if (parents.length > 0 || !root.secrets.mayBeCredential(fields.nameOf(index))) return at;
    return fields.isCut(index) || looksOpaque(fields.valueAt(index)) ? at.as('secret') : at;
  }

  #startWalk(reader: PathReader): Walk {
    const root = this.#root;
    const pathOf = (index: number): FieldPath => this.#pathOf(reader, index);
    const start = root.needsDocument ? root.over(toDocument(this.#fields, pathOf), true) : root;
    return { reader, start, parents: undefined, parent: start };
  }

  #pathOf(reader: PathReader, index: number): FieldPath {
    const path = this.#paths[index] as FieldPath;
    const nth = this.#nths?.[index] ?? 0;
    const isSame = nth === 0 && (reader === this.#dots || !path.hasDots);
    return isSame ? path : reader.read(index, nth);
  }

  #follow(walk: Walk, index: number): Cursor {
    const { parents, last, nth } = this.#pathOf(walk.reader, index);
    if (parents !== walk.parents) walk.parent = descend(walk.start, parents);
    walk.parents = parents;
    const { parent } = walk;
    const at = parents.length > 0 && last.isIndex ? last.itemOf(parent) : last.fieldOf(parent, nth);
    return at.under(parent);
  }
}

/** For each field, how many before it have its name. */
function countRepeats(fields: Fields): number[] {
  const seen = new Map<string, number>();
  spend(10 * fields.count);
  return Array.from({ length: fields.count }, (_, field) => {
    const name = fields.nameOf(field);
    const nth = seen.get(name) ?? 0;
    seen.set(name, nth + 1);
    return nth;
  });
}

function descend(start: Cursor, parents: readonly Key[]): Cursor {
  let at = start;
  for (let depth = 0; depth < parents.length; depth++) {
    const key = parents[depth] as Key;
    at = (depth > 0 && key.isIndex ? key.itemOf(at) : key.memberOf(at)).under(at);
  }
  return at;
}

/** The form as a parser would nest it, for the rules that need the whole document. */
function toDocument(fields: Fields, pathOf: (index: number) => FieldPath): unknown {
  type Node = Record<string, unknown>;
  const document: Node = Object.create(null);
  for (let index = 0; index < fields.count; index++) {
    const value = fields.valueAt(index);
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
