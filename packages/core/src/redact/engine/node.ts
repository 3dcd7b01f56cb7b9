import type { Replacement, Value } from '../actions.ts';
import { setChild } from '../path/select.ts';
import type { Rows } from '../personal/keys.ts';
import type { Key } from '../redaction.ts';
import type { Cursor } from './cursor.ts';

/** Objects, arrays, elements or form keys inside one another. */
export const MAX_DEPTH = 200;

/**
 * How a node is reached from its parent: by a key, by an index, or by both, as a table's cell is.
 * With neither, it is its parent's own text.
 */
export interface Step {
  readonly key: Key | undefined;
  readonly index: number | undefined;
}

/** What the syntax around a value says about it. Most values have none of this. */
export interface Hints {
  readonly isAttribute?: boolean;
  /** Its text is a document, which an allow list may reach into. */
  readonly isDocument?: boolean;
  /** Other names that it goes by, such as an element's with its prefix. */
  readonly otherKeys?: readonly Key[] | undefined;
  /** Other ways in which a parser could reach it from the root. */
  readonly otherPaths?: readonly (readonly Step[])[] | undefined;
  /** Texts nearby that may be its name, as in a property list. */
  readonly labels?: readonly string[] | undefined;
  /** Its children may have been pushed to the right, out from under their names. */
  readonly isShifted?: boolean;
}

/**
 * A value in a document. A reader builds a tree of these, the engine fills in what to show, and the
 * reader writes that out in its own syntax. `Data` is whatever the reader needs for that.
 */
export class Node<Data = unknown> implements Step, Value {
  readonly key: Key | undefined;
  readonly index: number | undefined;
  readonly data: Data;
  type: Value['type'] = 'container';
  text = '';
  /** The input ended inside it. */
  cut = false;
  /** A text may have children too: an element's attributes. */
  children: Node<Data>[] | undefined;
  hints: Hints | undefined;
  /** It is secret whatever its key. A reader says so if it cannot tell what the key is. */
  isSecret = false;
  /** The rows of personal data that its neighbours point to. */
  rows: Rows = 0;

  /** Set once it is decided. Where the budget ends, the rest stay without one. */
  cursor: Cursor | undefined;
  isPruned = false;
  /** What to show in its place, if anything. */
  shown: Replacement;

  constructor(key: Key | undefined, index: number | undefined, data: Data) {
    this.key = key;
    this.index = index;
    this.data = data;
  }

  /** An index may come with a key that spells it, as in a form's `a[0]`. */
  get isItem(): boolean {
    return this.index !== undefined && (!this.key || this.key.name === `${this.index}`);
  }

  /** Adds a member or an item. It is a container until it is given a value. */
  enter(key: Key | undefined, index: number | undefined, data: Data): Node<Data> {
    const child = new Node(key, index, data);
    this.children = appended(this.children, child);
    return child;
  }

  value(text: string, cut = false, type: Value['type'] = 'string'): this {
    this.type = type;
    this.text = text;
    this.cut = cut;
    return this;
  }
}

/** The list with one more item. Most lists stay short, and a first `push` makes room for seventeen. */
export function appended<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (!list?.length) return [item];
  if (list.length === 1) return [list[0] as Item, item];
  list.push(item);
  return list;
}

function nameOf({ key, index, hints }: Node): string {
  return hints?.isAttribute ? `@${key?.name}` : (key?.name ?? `${index ?? '#text'}`);
}

/** A node as filter expressions see it. A name that is repeated gives a list. */
export function toDocument(node: Node): unknown {
  const { type, text, children = [] } = node;
  if (type !== 'container' && children.length === 0)
    return type === 'string' ? text : JSON.parse(text);
  const document = children[0]?.isItem ? [] : Object.create(null);
  let lists: Map<string, unknown[]> | undefined;
  for (const child of children) {
    const value = toDocument(child);
    const name = nameOf(child);
    if (child.key && child.index !== undefined && !child.isItem) {
      // A column goes by each of its headers, in any letter case.
      for (const { name } of [child.key, ...(child.hints?.otherKeys ?? [])]) {
        setChild(document, name, value);
        if (name !== name.toLowerCase()) setChild(document, name.toLowerCase(), value);
      }
    } else if (Array.isArray(document) && name in Array.prototype) continue;
    else if (!Object.hasOwn(document, name)) setChild(document, name, value);
    else {
      lists ??= new Map();
      const list = lists.get(name) ?? [document[name]];
      list.push(value);
      lists.set(name, list);
      document[name] = list;
    }
  }
  return document;
}

/** A node as it came, written as JSON. To fit a finite `room`, it stops early and drops a text's attributes. */
export function toJson(node: Node, room: number): string {
  const { type, text, children = [] } = node;
  if (type !== 'container' && (children.length === 0 || room < Number.POSITIVE_INFINITY))
    return type === 'string' ? JSON.stringify(text.slice(0, Math.max(room, 0))) : text;
  const isList = children[0]?.isItem === true;
  let json = '';
  for (const child of children) {
    if (json.length > room) break;
    if (json !== '') json += ',';
    if (!isList) json += `${JSON.stringify(nameOf(child).slice(0, room))}:`;
    json += toJson(child, room - json.length - 1);
  }
  return isList ? `[${json}]` : `{${json}}`;
}
