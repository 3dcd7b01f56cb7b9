import { prune, type Replacement, showsContent } from '../actions.ts';
import { looksOpaque } from '../keys/generated.ts';
import { isSecret } from '../keys/kinds.ts';
import type { Redaction } from '../redaction.ts';
import type { Cursor } from './cursor.ts';
import { Neighbours } from './neighbours.ts';
import { type Node, type Step, toDocument, toJson } from './node.ts';
import { filterValue } from './value.ts';

/** What the engine has to know of a syntax. */
export interface Dialect<Data> {
  /**
   * In `markup` and `fields`, a name may be repeated in place of a list. A `row` is one item of a
   * table. In all three every value is text, and in `objects` it has a type.
   */
  readonly shape: 'objects' | 'markup' | 'fields' | 'row';
  /**
   * The filtered text of a container. Where a container has no text of its own, as in a form, an
   * action on it applies to each value inside.
   */
  write?(container: Node<Data>): string;
  /** Stands in for `filterValue`, which it should call: to look into embedded documents, say. */
  filterValue?(node: Node<Data>, at: Cursor): Replacement;
}

/** `<ChangePassword>` and `<UsernameToken>` are no secrets, though they hold one under any name. */
const OPERATION =
  /^(?:get|set|change|reset|create|update|validate|verify|username)|(?:request|response|result)$/i;
const TYPE_NAME = /^[a-z:#_ -]*(?:(?:64|256|512)[a-z]*)?$|^(?:https?|urn):/i;
const DESCRIPTIVE =
  /^(?:user|username|login|email|created|expires|expiration|status|\w*(?:request|user|account|message)id)$/i;

/** Decides what to show of a document, by rules, secret keys, neighbours and value patterns. */
export class Engine<Data> {
  readonly #redaction: Redaction;
  readonly #dialect: Dialect<Data>;
  readonly #neighbours: Neighbours;
  #root!: Node<Data>;
  #start!: Cursor;

  constructor(redaction: Redaction, dialect: Dialect<Data>) {
    const { shape } = dialect;
    this.#redaction = redaction;
    this.#dialect = dialect;
    this.#neighbours = new Neighbours(redaction, shape !== 'objects', shape === 'markup');
  }

  /** Fills in each node's result, in order. If it throws `OVER_BUDGET`, those so far are right. */
  decide(root: Node<Data>, at: Cursor): void {
    const { shape } = this.#dialect;
    this.#neighbours.findSecrets(root);
    const { budget } = this.#redaction;
    const start = at.needsDocument ? at.over(toDocument(root), shape !== 'objects', budget) : at;
    this.#root = root;
    this.#start = shape === 'row' ? start.listed(undefined) : start;
    this.#decide(root, root.isSecret ? this.#start.asSecret() : this.#start);
  }

  #decide(node: Node<Data>, at: Cursor): void {
    if (node.type !== 'container' && !node.children) {
      this.#decideValue(node, at);
      return;
    }
    const redaction = this.#redaction;
    const dialect = this.#dialect;
    const action = dialect.write && at.containerAction;
    if (action === prune && node !== this.#root) {
      redaction.hidden?.addValuesIn(toJson(node, Number.POSITIVE_INFINITY));
      node.isPruned = true;
    } else if (action && dialect.write && node.type === 'container') {
      this.#decideChildren(node, at);
      const text = dialect.write(node);
      redaction.budget.charge('byte', text.length);
      node.shown = action.apply({ type: 'container', text, cut: node.cut }, redaction);
    } else {
      // Nothing can replace it as a whole, so what is decided of it may be shown.
      node.cursor = at;
      this.#decideChildren(node, at);
    }
    node.cursor = at;
  }

  #decideValue(node: Node<Data>, at: Cursor): void {
    const dialect = this.#dialect;
    const isDocument = node.hints?.isDocument;
    if ((isDocument ? at.containerAction : at.scalarAction) === prune && node !== this.#root) {
      this.#redaction.hidden?.[isDocument ? 'addValuesIn' : 'add'](node.text);
      node.isPruned = true;
    } else
      node.shown = dialect.filterValue
        ? dialect.filterValue(node, at)
        : filterValue(node, at, this.#redaction);
    node.cursor = at;
  }

  #decideChildren(parent: Node<Data>, at: Cursor): void {
    const { shape } = this.#dialect;
    // Only rules can tell the members of one name apart.
    const counts =
      at.hasRules && (shape === 'markup' || shape === 'fields')
        ? new Map<string, number>()
        : undefined;
    let isPastHidden = false;
    for (const child of parent.children ?? []) {
      const { key, hints } = child;
      let nth: number | undefined;
      if (
        counts &&
        key &&
        !hints?.isAttribute &&
        (shape === 'markup' || child.type !== 'container')
      ) {
        nth = counts.get(key.name) ?? 0;
        counts.set(key.name, nth + 1);
      }
      let own = this.#locate(child, at, nth).asPersonal(child.rows);
      isPastHidden ||= parent.hints?.isShifted === true && own.scalarAction !== undefined;
      if (child.isSecret || isPastHidden || this.#isCredential(child, parent)) own = own.asSecret();
      else if (shape === 'markup' && key && !hints?.isAttribute) own = lookIntoWrapper(child, own);
      this.#decide(child, own);
    }
  }

  /** The cursor for a node, under all of its names. */
  #locate(node: Node<Data>, parent: Cursor, nth: number | undefined): Cursor {
    const { key, index, hints } = node;
    if (key && hints?.isAttribute) return locateAttribute(node, parent);
    let at = this.#step(parent, node, nth);
    if (!hints) return at;
    for (const other of hints.otherKeys ?? [])
      at = at.or(this.#step(parent, { key: other, index }, nth));
    for (const path of hints.otherPaths ?? []) {
      this.#redaction.budget.charge('member', path.length);
      const last = path.length - 1;
      at = at.or(
        path.reduce(
          (from, step, depth) => this.#step(from, step, depth === last ? nth : undefined),
          this.#start,
        ),
      );
    }
    return at;
  }

  #step(parent: Cursor, { key, index }: Step, nth: number | undefined): Cursor {
    let at: Cursor;
    if (!key) at = index === undefined ? parent : parent.item(index);
    else if (index !== undefined) at = parent.cell(key, index);
    else at = nth === undefined ? parent.member(key) : parent.repeated(key, nth);
    return this.#dialect.write ? at : at.under(parent);
  }

  /** A parameter such as `code` is mostly a credential, so it is enough that its value is no word. */
  #isCredential({ key, type, text, cut }: Node<Data>, parent: Node<Data>): boolean {
    if (this.#dialect.shape !== 'fields' || parent !== this.#root || type === 'container')
      return false;
    const isAmbiguous =
      key && key.kind !== 'ordinary' && this.#redaction.secrets.mayBeCredential(key.name);
    return isAmbiguous === true && (cut || looksOpaque(text));
  }
}

function locateAttribute({ key, text, hints }: Node, owner: Cursor): Cursor {
  if (!key) return owner;
  let at = owner.attribute(key);
  for (const other of hints?.otherKeys ?? [])
    at = at.or(owner.member({ ...other, name: `@${other.name}` }));
  if (!owner.containerAction || showsContent(owner.containerAction)) return at;
  // `<password value="…"/>` keeps its secret in an attribute, though not in its `Type`.
  const isAbout = isSecret(owner.meaning) && !owner.hasRules && /^\w*type$/i.test(key.name);
  return isAbout && TYPE_NAME.test(text) ? at : at.under(owner);
}

/** An element that only wraps a secret keeps its structure, and the values known to be harmless. */
function lookIntoWrapper({ key, type }: Node, at: Cursor): Cursor {
  const name = key?.name ?? '';
  if (at.meaning === 'wrapped' && DESCRIPTIVE.test(name)) return at.as('ordinary');
  const isWrapper = type === 'container' && isSecret(at.meaning) && OPERATION.test(name);
  return isWrapper ? at.as('wrapped') : at;
}
