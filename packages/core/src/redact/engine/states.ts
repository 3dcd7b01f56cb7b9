import { type Action, personal, prune, strongest } from '../actions.ts';
import { actionsFor, type Meaning } from '../keys/meanings.ts';
import type { Personal, Rows } from '../personal/keys.ts';
import type { AllowList, Position } from '../rules.ts';

/** What tells one state from another. */
export interface StateParts extends Personal {
  readonly positions: readonly Position[];
  /** The allow lists that do not cover this node, so far. */
  readonly allowLists: readonly AllowList[];
  readonly meaning: Meaning;
  /** Its ancestors' actions, in a body type that has no text for an ancestor to apply them to. */
  readonly inherited: readonly Action[];
}

const MAX_TRANSITIONS = 8192;
let lastId = 0;

/** A state of the automaton that all rules and secret keys make together. */
export class State implements StateParts {
  readonly id = ++lastId;
  readonly positions: readonly Position[];
  readonly allowLists: readonly AllowList[];
  readonly meaning: Meaning;
  readonly inherited: readonly Action[];
  readonly rows: Rows;
  readonly parentIn: Rows;
  readonly scalarAction: Action | undefined;
  readonly documentAction: Action | undefined;
  readonly containerActions: readonly Action[];
  readonly containerAction: Action | undefined;
  readonly needsDocument: boolean;
  /** The positions that take more than a name to decide, and so are tried at every step. */
  readonly tested: readonly Position[];
  /** The positions to try for each name that a rule selects next. */
  readonly named = new Map<string | undefined, Position[]>();
  readonly next = new Map<string | number, State>();
  /** The one cursor that stands for this state wherever no document is at hand. */
  cursor: object | undefined;

  constructor({ positions, allowLists, meaning, inherited, rows, parentIn }: StateParts) {
    const reached = positions.filter(({ segment }) => !segment);
    const isIn = (some: readonly Position[], list: AllowList): boolean =>
      some.some(({ allowList }) => allowList === list);
    const open = allowLists.filter((list) => !isIn(reached, list));
    const isPruned = open.some((list) => list.otherwise === prune && !isIn(positions, list));
    const ruled = [...inherited, ...reached.map(({ action }) => action)];
    const { scalar, container } = actionsFor(meaning);

    this.positions = positions;
    this.allowLists = open;
    this.meaning = meaning;
    this.inherited = inherited;
    this.rows = rows;
    this.parentIn = parentIn;
    this.documentAction = strongest([...ruled, scalar]);
    const otherwise = open.map((list) => list.otherwise);
    this.scalarAction = strongest([
      ...ruled,
      scalar,
      ...otherwise,
      rows ? personal(rows) : undefined,
    ]);
    this.containerActions = [
      ...new Set([...ruled, container, isPruned ? prune : undefined]),
    ].filter((action) => action !== undefined);
    this.containerAction = strongest(this.containerActions);
    this.needsDocument = positions.some(({ needsDocument }) => needsDocument);
    this.tested = positions.filter(({ segment }) =>
      segment?.selectors.some(({ kind }) => kind !== 'name'),
    );
    for (const position of positions) {
      for (const selector of position.segment?.selectors ?? []) {
        if (selector.kind === 'name')
          this.named.set(selector.name, [
            ...(this.named.get(selector.name) ?? this.tested),
            position,
          ]);
      }
    }
  }
}

/** Builds each state and each transition when it is first needed, and once only. */
export class Automaton {
  readonly #states = new Map<string, State>();
  readonly #actions: Action[] = [];
  #sources: State[] = [];

  /** The state that `change` makes of `from`, remembered under `key`. */
  connect(from: State, key: string | number, change: Partial<StateParts>): State {
    // Traffic chooses the transitions, so their number is bounded.
    if (this.#sources.push(from) > MAX_TRANSITIONS) {
      for (const source of this.#sources) source.next.clear();
      this.#states.clear();
      this.#sources = [from];
    }
    const parts = { ...from, ...change };
    const positions = [...new Set(parts.positions)].sort((a, b) => a.id - b.id);
    const inherited = [...new Set(parts.inherited)];
    for (const action of inherited) if (!this.#actions.includes(action)) this.#actions.push(action);
    const actions = inherited.map((action) => this.#actions.indexOf(action)).sort();
    const ids = [...positions, ...parts.allowLists].map(({ id }) => id);
    const name = `${parts.meaning} ${parts.rows} ${parts.parentIn} ${ids} ${actions}`;
    const state = this.#states.get(name) ?? new State({ ...parts, positions, inherited });
    this.#states.set(name, state);
    from.next.set(key, state);
    return state;
  }
}
