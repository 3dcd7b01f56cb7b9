import { type Fields, isPlainObject, setOwn } from '../../support/json.ts';
import { plainData } from '../../support/plain-data.ts';
import { Remaining } from '../parts/remaining.ts';
import { toJson } from '../parts/values.ts';
import type { Layout } from '../record.ts';

/** Gives one attribute, or `undefined`. A field that it takes is not written under its own name. */
export type Reader<Value = unknown> = ((fields: Remaining) => Value | undefined) & WayBack;

/** How the command reads an attribute back. One that has no `restore` only repeats others. */
export interface WayBack {
  readonly restore?: Restore | undefined;
  /** On any other record than the middleware's, what stands there is the app's own. */
  readonly isOfExchange?: boolean | undefined;
}

/** Puts an attribute's value into a record that has logjam's own keys. */
export type Restore = (value: unknown, record: Fields) => void;

/** Gives a reader its way back: to the field with this name, or by a function. */
export function twoWay<Value>(read: Reader<Value>, back: string | Restore): Reader<Value> {
  const restore: Restore =
    typeof back === 'string' ? (value, record) => setOwn(record, back, value) : back;
  return Object.assign((fields: Remaining) => read(fields), read, { restore });
}

/** Attributes as they are nested in a store's document. A dot in a name is only a dot. */
export type Attributes = { readonly [name: string]: Reader | Attributes };

/**
 * How one log store wants a record, for writing it and for reading it back. The fields that it has no
 * name for keep their own.
 */
export interface Schema {
  readonly attributes: Attributes;
  /** The HTTP fields that it asks the exchange for. */
  readonly extras: readonly string[];
  /** The HTTP fields that it leaves out. */
  readonly omits: readonly string[];
  /** Whether the store would misread or refuse an app's own field. It then gets an underscore. */
  reserves?(key: string, value: unknown): boolean;
}

/** One JSON object a line. */
export function storeFormat(schema: Schema): Layout {
  return {
    extras: schema.extras,
    format: (record) => toJson(documentOf(schema, new Remaining(record))),
  };
}

/** The schema's attributes, then `more` of them, then the fields that none of them took. */
export function documentOf(schema: Schema, fields: Remaining, more?: Fields): Fields {
  const document = { ...readAll(schema.attributes, fields), ...more };
  if (fields.record.exchange) fields.drop(...schema.omits);
  const rest = Object.fromEntries(fields.entries().map(([key, value]) => [key, plainData(value)]));
  merge(document, rest, schema.attributes, schema.reserves);
  return document;
}

/** Nothing, if no attribute has a value. */
export function readAll(attributes: Attributes, fields: Remaining): Fields | undefined {
  let values: Fields | undefined;
  for (const name in attributes) {
    const source = attributes[name] as Reader | Attributes;
    const value = typeof source === 'function' ? source(fields) : readAll(source, fields);
    if (value === undefined) continue;
    values ??= {};
    values[name] = value;
  }
  return values;
}

/** An app's object joins a group of attributes. Anything else that meets one moves to a spare key. */
function merge(into: Fields, own: Fields, groups: Attributes, reserves?: Schema['reserves']): void {
  for (const [key, value] of Object.entries(own)) {
    const isTaken = Object.hasOwn(into, key);
    if (isTaken && into[key] === value) continue;
    const isReserved = reserves?.(key, value) ?? false;
    const group = groups[key];
    if (!isTaken && !isReserved) setOwn(into, key, value);
    else if (!isReserved && typeof group === 'object' && isPlainObject(value))
      merge(into[key] as Fields, value, group);
    else {
      let spare = `${key}_`;
      while (Object.hasOwn(own, spare) || Object.hasOwn(into, spare)) spare += '_';
      into[spare] = value;
    }
  }
}
