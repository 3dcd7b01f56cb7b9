import { isUtf8 } from 'node:buffer';
import { OVER_BUDGET, spend } from '../redact/budget.ts';
import type { Cursor } from '../redact/cursor.ts';
import type { KeyKind } from '../redact/keys/kinds.ts';
import { withheld } from '../redact/markers.ts';
import type { Secrets } from '../redact/secrets.ts';
import type { BodyTypeName } from './body-types.ts';
import type { Plan } from './plan.ts';
import type { BodyInfo } from './registry.ts';
import { sniff } from './sniff.ts';
import { BUDGET_SPENT, type Content, type Embedder, type Filtered, remembered } from './syntax.ts';
import { SYNTAXES } from './syntaxes.ts';
import { findTable } from './types/csv/find.ts';
import { hidesColumn } from './types/csv/names.ts';

/** Documents inside one another, such as JSON in a string of JSON. */
const MAX_EMBEDDING = 4;
const DOCUMENT_UNITS = 90;
const PLAN_UNITS = 1200;

/** Thrown when a function of the user's fails. Its message is fit to log, unlike its cause's. */
export class CustomFailure extends Error {}

/** Calls a custom filter or formatter, and holds it to its contract. */
export function callCustom(role: 'filter' | 'formatter', call: () => unknown): string {
  let result: unknown;
  try {
    result = call();
  } catch {
    // What it threw is not kept: a parse error quotes the body.
    throw new CustomFailure(`a custom ${role} threw`);
  }
  if (typeof result === 'string') return result;
  if (result instanceof Promise) result.catch(() => {});
  throw new CustomFailure(`a custom ${role} did not return a string`);
}

/** The filtering of one body, with the documents inside it. */
export class Filtering implements Embedder {
  readonly #findPlan: (contentType: string) => Plan;
  #paidPlan: ((contentType: string) => Plan) | undefined;
  readonly #info: BodyInfo;
  readonly #secrets: Secrets;
  #tellingKinds: Map<string, KeyKind> | undefined;
  readonly #enclosing: BodyTypeName[] = [];

  constructor(planFor: (contentType: string) => Plan, info: BodyInfo, secrets: Secrets) {
    this.#secrets = secrets;
    this.#findPlan = planFor;
    this.#info = info;
  }

  /** Filters the body as what it plainly is, or else as what its label says. */
  filterBody(content: Content, plan: Plan): { type: BodyTypeName; filtered: Filtered } {
    const { likely, otherwise } = sniff(content, plan);
    let broken: Filtered | undefined;
    for (const type of likely) {
      const filtered = this.filterAs(type, content, plan);
      const { fault } = filtered;
      const cause = fault?.kind === 'withheld' ? fault.cause : fault;
      if (cause?.kind !== 'malformed') return { type, filtered };
      broken ??= filtered;
    }
    // As text, broken JSON would slip past the rules that were written for it.
    if (broken && likely[0] === 'Json' && plan.filtersFor('Json').root.hasRules)
      return { type: 'Json', filtered: broken };
    const isInText = otherwise === 'Csv' && plan.type !== 'Csv';
    const filtered = this.filterAs(otherwise, isInText ? { ...content, isInText } : content, plan);
    return { type: otherwise, filtered };
  }

  filterInner(type: BodyTypeName, content: Content, at: Cursor): Filtered {
    if (this.#enclosing.length > MAX_EMBEDDING) {
      return { text: withheld(`documents nested deeper than ${MAX_EMBEDDING} levels`) };
    }
    // A type's rules start once, at its outermost document, and go on from there.
    const isCovered = this.#enclosing.includes(type) || content.contentType === '';
    const filtered = isCovered
      ? this.#run(type, content, at.embedding(undefined))
      : this.filterAs(type, content, this.#planFor(content.contentType), at);
    // Only the outermost document can end there. To it, this one is a half-filtered value.
    if (filtered.fault === BUDGET_SPENT) throw OVER_BUDGET;
    return filtered;
  }

  readInner<Result>(
    type: BodyTypeName,
    at: Cursor,
    read: (root: Cursor) => Result,
  ): Result | undefined {
    const enclosing = this.#enclosing;
    if (enclosing.length > MAX_EMBEDDING || enclosing.includes(type)) return undefined;
    const { root, custom } = this.#planFor(SYNTAXES[type].mime).filtersFor(type);
    if (custom.length > 0) return undefined;
    enclosing.push(type);
    try {
      return read(at.embedding(root));
    } finally {
      enclosing.pop();
    }
  }

  typeOf(contentType: string): BodyTypeName | undefined {
    const { formatter, type } = this.#planFor(contentType);
    return formatter && type;
  }

  holdsTable(text: string, cut: boolean, at: Cursor): boolean {
    const isHidden = (name: string): boolean =>
      hidesColumn(name, at) || this.#planFor('text/csv').filtersFor('Csv').root.mentions(name);
    return findTable(text, 0, cut, isHidden) !== undefined;
  }

  kindOf(key: string): KeyKind {
    return this.#secrets.kindAtAGlance(key) ?? this.#tellingKind(key, this.#secrets.kindOf);
  }

  kindOfRecurring(key: string): KeyKind {
    return this.#tellingKind(key, this.#secrets.recurringKind);
  }

  /** Custom filters go first, so the default protection has the last word. */
  filterAs(type: BodyTypeName, content: Content, plan: Plan, at?: Cursor): Filtered {
    const { root, custom } = plan.filtersFor(type);
    const cursor = at?.embedding(root) ?? root;
    if (custom.length === 0) return this.#run(type, content, cursor);

    const encoding = SYNTAXES[type].isBinary && !isUtf8(content.bytes) ? 'latin1' : 'utf8';
    const text = custom.reduce(
      (current, filter) => callCustom('filter', () => filter(current, this.#info)),
      content.bytes.toString(encoding),
    );
    const rewritten = { ...content, bytes: Buffer.from(text, encoding) };
    const filtered = this.#run(type, rewritten, cursor);
    // A custom filter is free to return something that is no longer of the type.
    const isOtherText = filtered.fault !== undefined && filtered.text === '' && !cursor.hasRules;
    if (isOtherText && filtered.fault !== BUDGET_SPENT)
      return { text: cursor.secrets.text(text, content.cut), isOtherText };
    return { ...filtered, isUnchanged: false };
  }

  /** Each is paid for once in a body. */
  #tellingKind(key: string, find: (key: string) => KeyKind): KeyKind {
    this.#tellingKinds ??= new Map();
    let kind = this.#tellingKinds.get(key);
    if (kind === undefined) {
      kind = find(key);
      this.#tellingKinds.set(key, kind);
    }
    return kind;
  }

  #planFor(contentType: string): Plan {
    this.#paidPlan ??= remembered((label) => {
      spend(PLAN_UNITS);
      return this.#findPlan(label);
    });
    return this.#paidPlan(contentType);
  }

  #run(type: BodyTypeName, content: Content, cursor: Cursor): Filtered {
    spend(DOCUMENT_UNITS + (content.bytes.length >> 1));
    this.#enclosing.push(SYNTAXES[type].itemType ?? type);
    const filtered = SYNTAXES[type].filter(content, cursor, this);
    this.#enclosing.pop();
    return filtered;
  }
}
