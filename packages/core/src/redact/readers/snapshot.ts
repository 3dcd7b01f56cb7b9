import { types } from 'node:util';
import { isError } from '../../support/is-error.ts';
import {
  isPlainObject,
  isRawJson,
  type JsonObject,
  type JsonValue,
  setOwn,
} from '../../support/json.ts';
import type { Replacement } from '../actions.ts';
import { attempt, OVER_BUDGET, TOO_COSTLY } from '../budget.ts';
import { type Cursor, NO_RULES } from '../engine/cursor.ts';
import { type Dialect, Engine } from '../engine/engine.ts';
import { Node } from '../engine/node.ts';
import { type FilterEmbedded, filterValue } from '../engine/value.ts';
import { REDACTED, TRUNCATED, withheld } from '../markers.ts';
import type { Key, Redaction } from '../redaction.ts';
import { headOf } from '../text/scan.ts';
import { className, summarize } from './describe.ts';

/* The reader of live objects. */

type DescribeError = (error: object) => JsonValue;

/** What a node's copy is made from. */
export interface Part {
  /** A value to show unless it is replaced, or the empty container to fill. */
  base: JsonValue | undefined;
  /** The key as it is shown. */
  name: string;
  /** Of a text that was cut. */
  length: number;
}

export const CIRCULAR = '[Circular]';
export const MAX_STRING_LENGTH = 16_384;
/** `size` is roughly the characters of JSON that one snapshot may come to. */
const LIMITS = { depth: 20, members: 1000, text: MAX_STRING_LENGTH, size: 262_144 };
const NODE_SIZE = 16;
/** The quotes and separators that a value would have in JSON. */
const NODE_BYTES = 4;

/** A redacted, bounded, JSON-safe copy of any value. It never throws or changes the value. */
export function snapshot(
  value: unknown,
  redaction: Redaction,
  describeError?: DescribeError,
): JsonValue | undefined {
  const reader = new Snapshot(redaction, describeError);
  reader.read(reader.root, value);
  return reader.finish();
}

/** Like `snapshot`, for each of an object's own properties. */
export function snapshotFields(
  source: object,
  into: Record<string, unknown>,
  redaction: Redaction,
  describeError?: DescribeError,
): void {
  try {
    const reader = new Snapshot(redaction, describeError);
    reader.readFields(source, into as JsonObject);
    reader.finish();
  } catch {
    into.fields = withheld('reading the object threw');
  }
}

/** Hides the secrets in a text, and cuts a huge one with its length stated. */
export function clip(text: string, redaction: Redaction): string {
  if (text.length <= MAX_STRING_LENGTH) return redaction.show(text);
  return withLength(redaction.show(headOf(text, MAX_STRING_LENGTH), true), text.length);
}

function withLength(head: string, length: number): string {
  return `${head}${TRUNCATED} (${length} characters)`;
}

export class Snapshot implements Dialect<Part> {
  readonly shape = 'objects';
  readonly root = new Node<Part>(undefined, undefined, { base: undefined, name: '', length: 0 });
  protected readonly limits = LIMITS;
  protected readonly filterEmbedded: FilterEmbedded | undefined;
  readonly #redaction: Redaction;
  readonly #describeError: DescribeError | undefined;
  readonly #ancestors: object[] = [];
  #size = 0;

  constructor(redaction: Redaction, describeError: DescribeError | undefined) {
    this.#redaction = redaction;
    this.#describeError = describeError;
  }

  finish(): JsonValue | undefined {
    attempt(() => new Engine(this.#redaction, this).decide(this.root, NO_RULES));
    // The root's own members may have been decided though it was not, and it may be the caller's.
    this.root.cursor ??= this.root.type === 'container' ? NO_RULES : undefined;
    return copyOf(this.root);
  }

  write(container: Node<Part>): string {
    return JSON.stringify(fill(container));
  }

  /** Each value brings its own allowance, so one that is too costly takes no other with it. */
  filterValue(node: Node<Part>, at: Cursor): Replacement {
    const redaction = this.#redaction;
    redaction.budget.allow(node.text.length);
    try {
      return filterValue(node, at, redaction, this.filterEmbedded);
    } catch (thrown) {
      if (thrown !== OVER_BUDGET) throw thrown;
      return (at.scalarAction ? '' : redaction.startOf(node.text)) + withheld(TOO_COSTLY);
    }
  }

  readFields(source: object, into: JsonObject): void {
    this.#ancestors.push(source);
    this.readMembers(this.root, source, into);
  }

  read(node: Node<Part>, value: unknown): void {
    this.#size += NODE_SIZE;
    this.#redaction.budget.allow(NODE_BYTES);
    const depth = this.#ancestors.length;
    try {
      if (typeof value !== 'object' || value === null) this.#readScalar(node, value);
      else if (this.#ancestors.includes(value)) this.#readScalar(node, CIRCULAR);
      else if (depth >= this.limits.depth)
        this.#readScalar(node, withheld(`nested deeper than ${depth} levels`));
      else {
        this.#ancestors.push(value);
        this.readObject(node, value);
      }
    } catch {
      node.children = undefined;
      this.#readScalar(node, withheld('reading the value threw'));
    } finally {
      if (this.#ancestors.length > depth) this.#ancestors.pop();
    }
  }

  #readScalar(node: Node<Part>, value: unknown): void {
    if (value === undefined || value === null) node.value('null', false, 'null');
    else if (typeof value === 'boolean') node.value(`${value}`, false, 'boolean');
    else if (Number.isFinite(value)) node.value(`${value}`, false, 'number');
    else {
      const text =
        typeof value === 'function' ? `[Function ${value.name || 'anonymous'}]` : String(value);
      const isCut = text.length > this.limits.text;
      node.value(isCut ? headOf(text, this.limits.text) : text, isCut);
      node.data.length = text.length;
      // What was read counts, or one long text could be searched again for each reference to it.
      this.#size += node.text.length;
    }
    node.data.base = node.type === 'string' ? node.text : (value as JsonValue | undefined);
  }

  protected readObject(node: Node<Part>, value: object): void {
    const isPlain = isPlainObject(value);
    if (Array.isArray(value)) this.readItems(node, value, value.length);
    else if (isRawJson(value)) this.read(node, value.toJSON());
    else if (isError(value)) this.#readError(node, value);
    else if (types.isSet(value)) this.readItems(node, value, value.size);
    else if (types.isMap(value)) this.#readMap(node, value);
    else {
      let plainer: unknown = isPlain ? undefined : summarize(value);
      if (plainer === undefined)
        plainer = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
      if (plainer !== value) this.read(node, plainer);
      else this.readMembers(node, value, isPlain ? {} : { '@class': className(value) });
    }
  }

  #readError(node: Node<Part>, error: Error): void {
    if (!this.#describeError) {
      this.readMembers(node, { type: error.name, message: error.message }, {});
      return;
    }
    node.data.base = this.#describeError(error);
    this.#size += JSON.stringify(node.data.base).length;
  }

  protected readItems(node: Node<Part>, items: Iterable<unknown>, count: number): void {
    node.data.base = [];
    let index = 0;
    for (const item of items) {
      const isOver = index >= this.limits.members || this.#size > this.limits.size;
      const child = node.enter(undefined, index++, { base: undefined, name: '', length: 0 });
      this.read(child, isOver ? `${TRUNCATED} (${count} items)` : item);
      if (isOver) return;
    }
  }

  #readMap(node: Node<Part>, map: Map<unknown, unknown>): void {
    const members: Record<string, unknown> = Object.create(null);
    let count = 0;
    for (const [key, value] of map) {
      if (count++ > this.limits.members) break;
      if (typeof key === 'object' && key !== null) {
        this.readItems(node, map, map.size);
        return;
      }
      members[String(key)] = value;
    }
    this.readMembers(node, members, {}, Object.keys(members), map.size);
  }

  protected readMembers(
    node: Node<Part>,
    source: object,
    into: JsonObject,
    keys: readonly (string | symbol)[] = Object.keys(source),
    count = keys.length,
  ): void {
    node.data.base = into;
    for (const [at, own] of keys.entries()) {
      const name = typeof own === 'string' ? own : (own.description ?? '');
      const isOver = at >= this.limits.members || this.#size > this.limits.size;
      const shown = isOver ? TRUNCATED : clip(name, this.#redaction);
      const key = isOver ? undefined : attempt(() => this.#redaction.key(name));
      if (!key) {
        const marker = isOver ? TRUNCATED : withheld(TOO_COSTLY);
        const rest = node.enter(NO_KEY, undefined, { base: undefined, name: marker, length: 0 });
        this.read(rest, `${count} keys`);
        node.cut = true;
        return;
      }
      this.#size += name.length;
      this.read(
        node.enter(key, undefined, { base: undefined, name: shown, length: 0 }),
        readMember(source, own),
      );
    }
  }
}

const NO_KEY: Key = { name: '', kind: 'ordinary', role: undefined };

export function copyOf(node: Node<Part>): JsonValue | undefined {
  const { cursor, shown, data } = node;
  if (!cursor) return withheld(TOO_COSTLY);
  if (typeof shown === 'object') return shown.toJSON() as JsonValue;
  if (node.type === 'container') return shown ?? fill(node);
  if (node.cut && shown !== REDACTED) return withLength(shown ?? node.text, data.length);
  return shown ?? data.base;
}

function fill({ children, data: { base } }: Node<Part>): JsonValue | undefined {
  if (!children) return base;
  if (Array.isArray(base))
    return children.filter((child) => !child.isPruned).map((child) => copyOf(child) ?? null);
  for (const child of children) {
    const copy = child.isPruned ? undefined : copyOf(child);
    if (copy !== undefined) setOwn(base as JsonObject, child.data.name, copy);
  }
  return base;
}

function readMember(source: object, key: string | symbol): unknown {
  try {
    return Reflect.get(source, key);
  } catch {
    return withheld('the getter threw');
  }
}
