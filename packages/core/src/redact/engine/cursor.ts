import type { Action } from '../actions.ts';
import type { Budget } from '../budget.ts';
import { actionsFor, itemMeaning, type Meaning, memberMeaning } from '../keys/meanings.ts';
import { childOf, type Selector, type Step, selects, type Within } from '../path/select.ts';
import { IMPERSONAL, ITEM, memberOf, type PersonalKey, type Rows } from '../personal/keys.ts';
import type { Key } from '../redaction.ts';
import type { CompiledRules, Position } from '../rules.ts';
import { Automaton, State, type StateParts } from './states.ts';

/** Transitions that depend on a second state are keyed by its id plus one of these. */
const [UNDER, OR, EMBEDDING] = [0.25, 0.5, 0.75];
/** What a step to another node leaves behind. */
const FRESH = { ...IMPERSONAL, inherited: [] };

type Name = Pick<Key, 'name' | 'kind' | 'personal'>;

/**
 * A place in a document, and what all rules and secret keys together say about it. The engine
 * walks a document with one. It follows an automaton, so a step costs the same for one rule that
 * names a key as for fifty.
 */
export class Cursor {
  /** What to do if the node is a string, number, boolean or null. */
  readonly scalarAction: Action | undefined;
  /** `scalarAction` without the allow lists, for a document that they may reach into. */
  readonly documentAction: Action | undefined;
  /** What to do with the whole node if it is an object or an array. */
  readonly containerAction: Action | undefined;
  readonly meaning: Meaning;
  /** Whether a rule that may still match cannot be decided without `over`. */
  readonly needsDocument: boolean;
  /** Whether any rule applies to this node, or could to one inside it. */
  readonly hasRules: boolean;
  /** Whether a step from here depends on nothing but the key, so that it may be remembered. */
  readonly isStatic: boolean;
  readonly #automaton: Automaton;
  readonly #state: State;
  readonly #node: Within | undefined;
  #anyItem: Cursor | undefined;

  /** The cursor at the root of a document. */
  static root(rules: readonly CompiledRules[]): Cursor {
    const positions = rules.flatMap(({ starts }) => starts);
    const allowLists = rules.flatMap(({ allowLists }) => allowLists);
    const state = new State({ ...FRESH, positions, allowLists, meaning: 'ordinary' });
    return new Cursor(new Automaton(), state);
  }

  constructor(automaton: Automaton, state: State, node?: Within) {
    this.scalarAction = state.scalarAction;
    this.documentAction = state.documentAction;
    this.containerAction = state.containerAction;
    this.meaning = state.meaning;
    this.needsDocument = state.needsDocument;
    this.hasRules = state.positions.length > 0 || state.allowLists.length > 0;
    this.isStatic = node === undefined;
    this.#automaton = automaton;
    this.#state = state;
    this.#node = node;
  }

  /** Whether a rule that may still match has this name in its path. */
  mentions(name: string): boolean {
    const { positions } = this.#state;
    if (positions.length === 0) return false;
    const hasName = (position: Position | undefined): boolean =>
      position?.segment !== undefined &&
      (position.segment.selectors.some((one) => 'name' in one && selects(one, { name })) ||
        hasName(position.next));
    return positions.some(hasName);
  }

  member({ name, kind, personal }: Name): Cursor {
    return this.#step(name, undefined, memberMeaning(this.meaning, kind), personal);
  }

  /** An XML attribute. A rule that hides `..dob` covers `@dob`, but one that allows it does not. */
  attribute({ name, kind, personal }: Name): Cursor {
    const own = this.member({ name: `@${name}`, kind, personal });
    const named = this.#state.named.get(name);
    if (!named) return own;
    const hiding = named.filter(({ next, segment }) => next?.action && segment?.isDescendant);
    const entered = advance(hiding, { name }, ({ kind }) => kind === 'name');
    return own.#change(keyOf('attribute', entered), own.#node, () => ({
      positions: [...own.#state.positions, ...entered],
    }));
  }

  item(index: number): Cursor {
    if (!this.isStatic || this.#state.tested.length > 0)
      return this.#step(undefined, index, itemMeaning(this.meaning), ITEM);
    this.#anyItem ??= this.#step(undefined, index, itemMeaning(this.meaning), ITEM);
    return this.#anyItem;
  }

  /** A member that is known by both a name and an index: a CSV cell, or a form's `[0]`. */
  cell({ name, kind, personal }: Name, index: number): Cursor {
    if (name === String(index)) return this.#step(name, index, itemMeaning(this.meaning), ITEM);
    return this.#step(name, index, memberMeaning(this.meaning, kind), personal);
  }

  /**
   * The `nth` member called `name`, where names repeat and there are no arrays. Paths may treat it
   * as the only one (`$.item.sku`) or as one of a list (`$.item[1].sku`).
   */
  repeated(key: Name, nth: number): Cursor {
    const { name, kind, personal } = key;
    const node = this.#node;
    if (!node) return this.member(key).listed(nth);
    const child = childOf(node.value, name);
    const all = Array.isArray(child) ? child : [child];
    const slot = [node.value, name, nth] as const;
    const within = { value: all[nth], siblings: all.length, document: node.document, slot };
    const meaning = memberMeaning(this.meaning, kind);
    return this.#step(name, undefined, meaning, personal, within).listed(nth, all.length);
  }

  /** This node, for paths that address it directly and for those that expect it in a list. */
  listed(index: number | undefined, siblings = 1, mayUse = stepsIntoList): Cursor {
    const state = this.#state;
    if (state.tested.length === 0) return this;
    const node = this.#node;
    const within = node && { value: node.value, siblings, document: node.document };
    const entered = advance(state.tested, { name: undefined, index, within }, mayUse);
    if (entered.length === 0) return this;
    const key = keyOf('listed', entered);
    const next =
      state.next.get(key) ??
      this.#automaton.connect(state, key, { positions: [...state.positions, ...entered] });
    return this.#at(next, node);
  }

  /** This cursor with the parsed value of its node at hand, for the rules that need it. */
  over(value: unknown, isUntyped: boolean, budget: Budget): Cursor {
    const document = { root: value, isUntyped, budget };
    const root = this.#at(this.#state, { value, siblings: 1, document });
    return root.listed(undefined, 1, (selector) => 'testsRoot' in selector);
  }

  /** This cursor, bound by what applies to the whole of `parent`. */
  under(parent: Cursor): Cursor {
    if (!parent.containerAction) return this;
    return this.#change(parent.#state.id + UNDER, this.#node, () => ({
      inherited: parent.#state.containerActions,
    }));
  }

  /** This cursor, for a value whose surroundings say more about it than its key does. */
  as(meaning: Meaning): Cursor {
    return this.#change(`as ${meaning}`, this.#node, () => ({ meaning }));
  }

  /** This cursor, for a value that is secret whatever its key. A listed key hides even more. */
  asSecret(): Cursor {
    return this.meaning === 'listed' ? this : this.as('secret');
  }

  /** This cursor, for a value that a neighbour shows to be personal if it fits one of these rows. */
  asPersonal(rows: Rows): Cursor {
    const all = this.#state.rows | rows;
    return all === this.#state.rows
      ? this
      : this.#change(`rows ${all}`, this.#node, () => ({ rows: all }));
  }

  /** The root of a document inside this string, where the paths that led here go on. */
  embedding(root: Cursor | undefined): Cursor {
    const state = this.#state;
    const inner = root?.hasRules ? root.#state : undefined;
    if (!this.hasRules && !inner && state.inherited.length === 0) return this;
    const key = (inner?.id ?? 0) + EMBEDDING;
    const goesOn = ({ segment }: Position) => segment && !(this.#node && segment.staysOutside);
    return this.#change(this.#node ? -key : key, undefined, () => ({
      positions: [...state.positions.filter(goesOn), ...(inner?.positions ?? [])],
      allowLists: [...new Set([...state.allowLists, ...(inner?.allowLists ?? [])])],
      inherited: [],
    }));
  }

  /** One node under two spellings of its path. An allow list may cover it under either. */
  or(other: Cursor): Cursor {
    const a = this.#state;
    const b = other.#state;
    if (a === b) return this;
    return this.#change(b.id + OR, this.#node, () => ({
      positions: [...a.positions, ...b.positions],
      allowLists: a.allowLists.filter((list) => b.allowLists.includes(list)),
      meaning:
        actionsFor(a.meaning).container || !actionsFor(b.meaning).scalar ? a.meaning : b.meaning,
      inherited: [...a.inherited, ...b.inherited],
      rows: a.rows | b.rows,
      parentIn: a.parentIn | b.parentIn,
    }));
  }

  #step(
    name: string | undefined,
    index: number | undefined,
    meaning: Meaning,
    key: PersonalKey | undefined,
    within = this.#node && childWithin(this.#node, name ?? index ?? ''),
  ): Cursor {
    const { named, tested } = this.#state;
    const candidates = (named.size > 0 && named.get(name)) || tested;
    const entered = candidates.length > 0 ? advance(candidates, { name, index, within }) : tested;
    const next = this.#at(this.#enter(entered, meaning), within);
    if (!key) return next;
    const personal = memberOf(this.#state, key);
    if (personal.rows === 0 && personal.parentIn === 0) return next;
    return next.#change(`${personal.rows} ${personal.parentIn}`, within, () => personal);
  }

  /** Names that no rule mentions share a key, so traffic cannot grow the automaton with them. */
  #enter(entered: readonly Position[], meaning: Meaning): State {
    const state = this.#state;
    const key = keyOf(meaning, entered);
    const known = state.next.get(key);
    if (known) return known;
    const stillLooking = state.positions.filter(({ segment }) => segment?.isDescendant);
    const positions = [...stillLooking, ...entered];
    return this.#automaton.connect(state, key, { ...FRESH, positions, meaning });
  }

  #change(
    key: string | number,
    node: Within | undefined,
    change: () => Partial<StateParts>,
  ): Cursor {
    const state = this.#state;
    return this.#at(state.next.get(key) ?? this.#automaton.connect(state, key, change()), node);
  }

  #at(state: State, node: Within | undefined): Cursor {
    if (node && state.needsDocument) return new Cursor(this.#automaton, state, node);
    state.cursor ??= new Cursor(this.#automaton, state);
    return state.cursor as Cursor;
  }
}

/** The root of a document that no rule applies to. */
export const NO_RULES: Cursor = Cursor.root([]);

function childWithin({ value, document }: Within, key: string | number): Within {
  return {
    value: childOf(value, key),
    siblings: Array.isArray(value) ? value.length : 0,
    document,
    slot: [value, key],
  };
}

function stepsIntoList(selector: Selector): boolean {
  return selector.kind !== 'wildcard' || selector.isBracketed;
}

function keyOf(start: string, entered: readonly Position[]): string {
  let key = start;
  for (const { id } of entered) key += ` ${id}`;
  return key;
}

function advance(
  positions: readonly Position[],
  step: Step,
  mayUse?: (selector: Selector) => boolean,
): Position[] {
  const entered: Position[] = [];
  for (const { segment, next } of positions) {
    const isSelected = segment?.selectors.some(
      (selector) => mayUse?.(selector) !== false && selects(selector, step),
    );
    if (next && isSelected) entered.push(next);
  }
  return entered;
}
