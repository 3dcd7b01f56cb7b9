import type { Cursor } from '../engine/cursor.ts';
import { appended, MAX_DEPTH, Node, type Step } from '../engine/node.ts';
import type { Redaction } from '../redaction.ts';
import { percentDecode } from '../text/percent.ts';
import { Characters, indexOrEnd } from '../text/scan.ts';

/* The one reader of queries and forms. `user[email]` is `$.user.email`, and so is `user.email`. */

/** A field of a query or of a URL-encoded form, as it is written. */
export interface Pair {
  readonly name: string;
  /** `undefined` if it has no `=`. */
  readonly value: string | undefined;
}

export interface Field {
  readonly name: string;
  readonly value: string;
  readonly cut: boolean;
  /** Names that another parser would give it. */
  readonly otherNames?: readonly string[];
}

const BRACKETS = new Characters(/[[\]]/);
const BRACKETS_AND_DOTS = new Characters(/[[\].]/);
const NO_NAMES: readonly string[] = [];
const USUAL_DEPTH = 8;
const INDEX = /^(?:0|[1-9]\d{0,3})$/;

/** URLSearchParams cannot give a field back as it was written. */
export function splitPairs(text: string, limit = Number.POSITIVE_INFINITY): Pair[] {
  const pairs: Pair[] = [];
  for (let start = 0; start <= text.length && pairs.length < limit; ) {
    const pair = text.slice(start, indexOrEnd(text, '&', start));
    const equals = pair.indexOf('=');
    if (equals < 0) pairs.push({ name: pair, value: undefined });
    else pairs.push({ name: pair.slice(0, equals), value: pair.slice(equals + 1) });
    start += pair.length + 1;
  }
  return pairs;
}

export function formDecode(text: string): string {
  return percentDecode(text.includes('+') ? text.replaceAll('+', ' ') : text);
}

/** qs ends a name at its first `]=`, even if it has an `=` before that. */
export function otherNamesOf({ name, value = '' }: Pair): readonly string[] {
  const end = value.includes('=') ? value.search(/(?<=\]|%5D)=/i) : -1;
  return end < 0 ? NO_NAMES : [formDecode(`${name}=${value.slice(0, end)}`)];
}

/** Whether a field's name has more keys than a document may have levels. */
export function isTooDeep(name: string): boolean {
  return name.length > MAX_DEPTH && splitName(name, BRACKETS_AND_DOTS).length > MAX_DEPTH;
}

export function bracketedKeys(name: string): string[] {
  return splitName(name, BRACKETS);
}

/** Nests fields as a parser would. */
export class FieldTree<Data extends Field> {
  readonly root: Node<Data | undefined> = new Node(undefined, undefined, undefined);
  readonly #redaction: Redaction;
  readonly #groups = new Map<Node, Map<string, Node<Data | undefined>>>();
  /** How often each name has come, which only rules can ask. */
  readonly #counts: Map<string, number> | undefined;

  /** Fields come in any order, so in a form that was `cut`, any group may have lost some. */
  constructor(redaction: Redaction, at: Cursor, cut: boolean) {
    this.#redaction = redaction;
    this.#counts = at.hasRules ? new Map() : undefined;
    this.root.cut = cut;
  }

  add(field: Data): Node<Data> {
    const { name, value, cut, otherNames = NO_NAMES } = field;
    const nth = this.#counts?.get(name) ?? 0;
    this.#counts?.set(name, nth + 1);
    const keys = this.#split(name, BRACKETS_AND_DOTS, nth);
    const depth = keys.length - 1;
    let parent = this.root;
    for (let at = 0; at < depth; at++) parent = this.#groupIn(parent, keys[at] as string, at);
    // A long chain of groups takes far more memory than its few bytes.
    if (depth > USUAL_DEPTH) this.#redaction.budget.charge('document', depth);
    const node = this.#enter(parent, keys[depth] as string, depth, field).value(value, cut);
    node.isSecret = depth >= MAX_DEPTH;

    let otherPaths: Step[][] | undefined;
    for (const other of otherNames)
      otherPaths = appended(
        otherPaths,
        this.#otherPath(this.#split(other, BRACKETS_AND_DOTS, nth)),
      );
    if (name.includes('.'))
      otherPaths = appended(otherPaths, this.#otherPath(this.#split(name, BRACKETS, nth)));
    // A rule may spell the name out: `$['user[email]']`.
    if (this.#counts && name.includes('['))
      otherPaths = appended(otherPaths, this.#otherPath([name]));
    if (otherPaths) node.hints = { otherPaths };
    return node as Node<Data>;
  }

  /** `tags[]` appends, so its index is the number of times that the name came before. */
  #split(name: string, separators: Characters, nth: number): string[] {
    const keys = splitName(name, separators);
    this.#redaction.budget.charge('match', 1 + keys.length);
    for (let depth = 1; depth < keys.length; depth++) keys[depth] ||= `${nth}`;
    return keys;
  }

  /** Only a field's own path gives it neighbours, so these keys need no role. */
  #otherPath(keys: readonly string[]): Step[] {
    return keys.map((name, depth) => ({
      key: { name, kind: this.#redaction.kindOf(name), role: undefined },
      index: indexIn(name, depth),
    }));
  }

  #groupIn(parent: Node<Data | undefined>, name: string, depth: number): Node<Data | undefined> {
    const groups = this.#groups.get(parent) ?? new Map<string, Node<Data | undefined>>();
    let group = groups.get(name);
    if (!group) {
      group = this.#enter(parent, name, depth);
      group.cut = parent.cut;
      if (groups.size === 0) this.#groups.set(parent, groups);
      groups.set(name, group);
    }
    return group;
  }

  #enter(parent: Node<Data | undefined>, name: string, depth: number, field?: Data) {
    return parent.enter(this.#redaction.key(name), indexIn(name, depth), field);
  }
}

function indexIn(key: string, depth: number): number | undefined {
  return depth > 0 && INDEX.test(key) ? Number(key) : undefined;
}

function splitName(name: string, separators: Characters): string[] {
  let end = name.length;
  while (end > 0 && name[end - 1] === ']') end--;
  let keys: string[] = [];
  let start = 0;
  for (let at = 0; at < end && keys.length <= MAX_DEPTH; at++) {
    if (!separators.isAt(name, at)) continue;
    keys = appended(keys, name.slice(start, at));
    // `][` and `].` are one separator each.
    if (name[at] === ']' && name[at + 1] !== ']' && separators.isAt(name, at + 1)) at++;
    start = at + 1;
  }
  return keys.length > MAX_DEPTH ? keys : appended(keys, name.slice(start, end));
}
