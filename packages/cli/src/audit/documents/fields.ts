import {
  bracketedKeys,
  type Fields,
  formDecode,
  isPlainObject,
  setOwn,
  splitPairs,
} from '@logjam/core/command';

/** Values that all have one path, as a repeated field's do. In JSON it is an array. */
export class Repeated extends Array<unknown> {}

/** Stands for a name that is missing. A path has a star for it. */
export const NO_NAME = '';
const MAX_KEYS = 20;

export function addField(fields: Fields, name: string, value: unknown): void {
  const known = fields[name];
  if (!Object.hasOwn(fields, name)) setOwn(fields, name, value);
  else if (known instanceof Repeated) known.push(value);
  else setOwn<unknown>(fields, name, Repeated.of(known, value));
}

/** The field `user[email]` is `user.email`, and `tags[]` is an item of `tags`. */
export function nested(pairs: readonly (readonly [name: string, value: string])[]): Fields {
  const fields: Fields = {};
  for (const [name, value] of pairs) {
    const [first = NO_NAME, ...keys] = bracketedKeys(name).slice(0, MAX_KEYS);
    const wrap = (inner: unknown, key: string): unknown =>
      /^\d{0,4}$/.test(key) ? [inner] : { [key]: inner };
    merge(fields, first, keys.reduceRight(wrap, value));
  }
  return fields;
}

/** A value's neighbours may tell what it is, so the members of one group stay together. */
function merge(fields: Fields, name: string, value: unknown): void {
  const group = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (!isPlainObject(group) || !isPlainObject(value)) addField(fields, name, value);
  else for (const [key, member] of Object.entries(value)) merge(group, key, member);
}

/** A query or a URL-encoded form. With no `=`, a name may as well be a value. */
export function formIn(text: string): Fields {
  const pairs = splitPairs(text).filter(({ name, value }) => name || value);
  return nested(
    pairs.map(({ name, value }) =>
      value === undefined ? [NO_NAME, formDecode(name)] : [formDecode(name), formDecode(value)],
    ),
  );
}
