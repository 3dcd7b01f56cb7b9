import { inspect, types } from 'node:util';
import { filterEmbedded } from '../body/types/embedded.ts';
import { withoutQuotedInput } from '../errors/redaction/quoted-input.ts';
import { withoutEchoes } from '../logger/context/echoes.ts';
import type { Replacement } from '../redact/actions.ts';
import { attempt, TOO_COSTLY } from '../redact/budget.ts';
import type { HiddenValues } from '../redact/echoes/hidden-values.ts';
import type { Cursor } from '../redact/engine/cursor.ts';
import { Engine } from '../redact/engine/engine.ts';
import type { Node } from '../redact/engine/node.ts';
import type { FilterEmbedded } from '../redact/engine/value.ts';
import { withheld } from '../redact/markers.ts';
import { summarize } from '../redact/readers/describe.ts';
import { CIRCULAR, copyOf, type Part, Snapshot } from '../redact/readers/snapshot.ts';
import type { Redaction } from '../redact/redaction.ts';
import { isError } from '../support/is-error.ts';
import { isPlainObject } from '../support/json.ts';
import { isObject, read } from '../support/read.ts';
import { type AsText, asText } from './built-ins.ts';
import { filteringFor } from './filtering.ts';
import { isFromSentry, isIdOrTime, SDK_STATE, unmarkNames } from './sentry.ts';
import { forCallsIn, markSecretVariables } from './variables.ts';

type OwnKey = string | symbol;

/** The copy of a container. It is made empty and filled last, so that a cycle can point to it. */
interface Shell {
  readonly copy: object;
  readonly source: object;
  /** The key of each child, unless they are items. */
  readonly keys?: readonly OwnKey[] | undefined;
}

/** Far above any event or record. They bound a graph whose shared parts are read many times. */
const LIMITS = { depth: 100, members: Number.POSITIVE_INFINITY, text: 2 ** 20, size: 2 ** 22 };
/** Pays for a key that is met only once, as in an object that is keyed by ids. */
const KEY_BYTES = 12;
/** On a DOMException these are getters of the prototype, which would throw on a copy. */
const ERROR_KEYS = ['name', 'message', 'stack', 'code'];
/** An object's own method of these names may close over the original, and so print its secrets. */
const PRINTERS: readonly unknown[] = ['toJSON', 'toString', inspect.custom];
/** Where an error, or a report of one, has its message. */
const MESSAGE_KEYS = ['message', 'stack', 'value'];

/** Reads as a snapshot does, but gives back the types that it was given, where that one gives JSON. */
export class Copy extends Snapshot {
  protected override readonly limits = LIMITS;
  protected override readonly filterEmbedded: FilterEmbedded;
  readonly #redaction: Redaction;
  readonly #echoes: HiddenValues | undefined;
  readonly #values = new Map<Node, unknown>();
  readonly #texts = new Map<Node, AsText>();
  readonly #shells = new Map<Node, Shell>();
  /** The latest copy of each container. While its children are read, that is their ancestor. */
  readonly #copies = new Map<object, object>();
  #isEvent = false;

  constructor(redaction: Redaction, echoes: HiddenValues | undefined) {
    super(redaction, undefined);
    const filtering = filteringFor(redaction);
    this.filterEmbedded = (value, at) => {
      const stricter = forCallsIn(value.text, redaction);
      return filterEmbedded(value, at, stricter ? filteringFor(stricter) : filtering);
    };
    this.#redaction = redaction;
    this.#echoes = echoes;
  }

  of(value: unknown, rules: Cursor): unknown {
    const event = isFromSentry(value) ? value : undefined;
    this.#isEvent = event !== undefined;
    this.read(this.root, value);
    if (event) unmarkNames(this.root);
    attempt(() => new Engine(this.#redaction, this).decide(this.root, rules));
    const copy = this.#build(this.root);
    // The SDK still reads it. It is not redacted, so it is kept from whatever lists or prints keys.
    if (event && SDK_STATE in event && isObject(copy))
      define(copy, SDK_STATE, event[SDK_STATE], false);
    return copy;
  }

  override read(node: Node<Part>, value: unknown): void {
    this.#redaction.budget.allow(KEY_BYTES);
    super.read(node, value);
    // An object that was read as some other value has set that already.
    if (!isObject(value)) this.#values.set(node, value);
    else if (node.text === CIRCULAR && this.#copies.has(value))
      this.#values.set(node, this.#copies.get(value));
  }

  override filterValue(node: Node<Part>, at: Cursor): Replacement {
    if (this.#isEvent && !at.scalarAction && isIdOrTime(node)) return undefined;
    const { budget } = this.#redaction;
    const { type, text, key } = node;
    let shown = super.filterValue(node, at);
    if (type !== 'string' && type !== 'number') return shown;
    // A parser's message quotes the input around its fault, with or without the secret's key.
    const message = shown ?? text;
    if (key && MESSAGE_KEYS.includes(key.name) && typeof message === 'string')
      shown = attempt(() => withoutQuotedInput(message, budget)) ?? withheld(TOO_COSTLY);
    if (this.#echoes) shown = withoutEchoes(shown ?? text, this.#echoes, budget) as Replacement;
    return shown === text ? undefined : shown;
  }

  protected override readObject(node: Node<Part>, value: object): void {
    const builtIn = asText(value);
    if (builtIn) {
      this.#texts.set(node, builtIn);
      this.read(node, builtIn.text);
    } else if (Array.isArray(value)) this.#readList(node, value, [], value.length);
    else if (types.isSet(value)) this.#readList(node, value, new Set(), value.size);
    else if (types.isMap(value)) this.#readMap(node, value);
    else if (isError(value)) this.#readError(node, value);
    else if (hasStandIn(value)) super.readObject(node, value);
    else {
      const isEvent = this.#isEvent && node === this.root;
      const keys = enumerableKeys(value).filter((key) => !isEvent || key !== SDK_STATE);
      this.#open(node, { copy: Object.create(Object.getPrototypeOf(value)), source: value, keys });
      this.readMembers(node, value, {}, keys);
      markSecretVariables(node, this.#redaction.secrets);
    }
  }

  #open(node: Node, shell: Shell): void {
    this.#shells.set(node, shell);
    this.#copies.set(shell.source, shell.copy);
  }

  #readList(node: Node<Part>, source: Iterable<unknown>, copy: object, count: number): void {
    this.#open(node, { copy, source });
    this.readItems(node, source, count);
  }

  /** With text for keys, a map is an object to the rules. Any other is a list of pairs. */
  #readMap(node: Node<Part>, source: Map<unknown, unknown>): void {
    const keys = [...source.keys()];
    if (keys.every((key) => typeof key === 'string')) {
      this.#open(node, { copy: new Map(), source, keys });
      this.readMembers(node, Object.fromEntries(source), {}, keys);
    } else this.#readList(node, source, new Map(), source.size);
  }

  #readError(node: Node<Part>, source: Error): void {
    // Only the constructor makes what Node takes for a native error.
    const copy: Error = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(source));
    delete copy.stack;
    const inherited = ERROR_KEYS.filter((key) => read(source, key) !== read(copy, key));
    const keys = [...new Set([...Reflect.ownKeys(source), ...inherited])];
    this.#open(node, { copy, source, keys });
    this.readMembers(node, source, {}, keys);
  }

  #build(node: Node<Part>): unknown {
    const { cursor, shown, type, cut } = node;
    const isAsGiven = cursor !== undefined && shown === undefined;
    const shell = this.#shells.get(node);
    if (isAsGiven && shell && type === 'container') return this.#fill(shell, node.children ?? []);
    const builtIn = this.#texts.get(node);
    const isActedOn = shown !== undefined && cursor?.scalarAction !== undefined;
    if (builtIn && !isActedOn) return restore(builtIn, String(copyOf(node)));
    return isAsGiven && !cut && this.#values.has(node) ? this.#values.get(node) : copyOf(node);
  }

  #fill({ copy, source, keys }: Shell, children: readonly Node<Part>[]): object {
    for (const [at, child] of children.entries()) {
      if (child.isPruned) continue;
      const value = this.#build(child);
      const key = keys?.[at];
      if (typeof value === 'function' && PRINTERS.includes(key)) continue;
      if (key === undefined) addItem(copy, value);
      else {
        // The shown name differs if it held a secret, or marks where the copy was cut.
        const { name } = child.data;
        const shown = typeof key === 'symbol' && name === (key.description ?? '') ? key : name;
        if (types.isMap(copy)) copy.set(shown, value);
        else define(copy, shown, value, !isError(source) || isEnumerable(source, key));
      }
    }
    return copy;
  }
}

/** A socket, a request or an object with `toJSON`, whose own properties are not what it shows. */
function hasStandIn(value: object): boolean {
  if (!isPlainObject(value) && summarize(value) !== undefined) return true;
  return typeof read(value, 'toJSON') === 'function';
}

/** With the symbols, under which winston keeps the level, the arguments and the finished line. */
function enumerableKeys(value: object): OwnKey[] {
  return Reflect.ownKeys(value).filter((key) => isEnumerable(value, key));
}

function isEnumerable(value: object, key: OwnKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Not an assignment, which would run a setter of the class, or of `__proto__`. */
function define(target: object, key: OwnKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

function addItem(list: object, item: unknown): void {
  if (Array.isArray(list)) list.push(item);
  else if (types.isSet(list)) list.add(item);
  else if (types.isMap(list)) {
    // A marker may stand where a pair was.
    const [key, value] = Array.isArray(item) ? item : [item, item];
    list.set(key, value);
  }
}

function restore(builtIn: AsText, shown: string): unknown {
  try {
    return builtIn.restore(shown);
  } catch {
    return shown;
  }
}
