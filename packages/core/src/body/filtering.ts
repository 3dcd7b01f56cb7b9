import { isUtf8 } from 'node:buffer';
import type { Replacement, Value } from '../redact/actions.ts';
import { attempt, OVER_BUDGET } from '../redact/budget.ts';
import type { Cursor } from '../redact/engine/cursor.ts';
import { type Dialect, Engine } from '../redact/engine/engine.ts';
import type { Node } from '../redact/engine/node.ts';
import { type FilterEmbedded, filterValue } from '../redact/engine/value.ts';
import { withheld } from '../redact/markers.ts';
import type { Redaction } from '../redact/redaction.ts';
import type { BodyTypeName } from './body-types.ts';
import { type Decoded, decodeCharset } from './decode/charset.ts';
import type { FindMisspelt } from './decode/code-page.ts';
import type { Plan } from './plan.ts';
import type { BodyInfo } from './registry.ts';
import { sniff } from './sniff.ts';
import { BUDGET_SPENT, type Content, type Filtered, type Filtering } from './syntax.ts';
import { SYNTAXES } from './syntaxes.ts';
import { findTable } from './types/csv/find.ts';
import { filterEmbedded } from './types/embedded.ts';

/** Documents inside one another, such as JSON in a string of JSON. */
const MAX_EMBEDDING = 4;
/** A document that breaks off throws, though with no stack trace. */
const BROKEN_DOCUMENT = 4;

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

export class BodyFilter implements Filtering {
  readonly redaction: Redaction;
  readonly #findPlan: (contentType: string) => Plan;
  readonly #findMisspelt: FindMisspelt;
  readonly #info: BodyInfo;
  readonly #enclosing: BodyTypeName[] = [];
  #plans: Map<string, Plan> | undefined;
  readonly #filterEmbedded: FilterEmbedded = (value, at) => filterEmbedded(value, at, this);
  readonly filterValue = (value: Value, at: Cursor): Replacement =>
    filterValue(value, at, this.redaction, this.#filterEmbedded);

  constructor(planFor: (contentType: string) => Plan, info: BodyInfo, redaction: Redaction) {
    this.redaction = redaction;
    this.#findPlan = planFor;
    this.#findMisspelt = planFor(info.contentType).findMisspelt;
    this.#info = info;
  }

  decide<Data>(tree: Node<Data>, at: Cursor, dialect: Dialect<Data>): void {
    const withEmbedded = { filterValue: this.filterValue, ...dialect };
    attempt(() => new Engine(this.redaction, withEmbedded).decide(tree, at));
  }

  decode(source: Decoded, charset: string): Decoded {
    this.redaction.budget.charge('match', 10);
    const decoded = decodeCharset(source, charset, this.#findMisspelt);
    if (decoded.fault) this.redaction.budget.charge('failure');
    return decoded;
  }

  /** Filters the body as what it plainly is, or else as what its label says. */
  filterBody(content: Content, plan: Plan): { type: BodyTypeName; filtered: Filtered } {
    const { likely, otherwise } = sniff(content, plan, this.redaction);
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

  typeOf(contentType: string): BodyTypeName | undefined {
    const { formatter, type } = this.#planFor(contentType);
    return formatter && type;
  }

  holdsTable(text: string, cut: boolean, at: Cursor): boolean {
    const mentions = (name: string): boolean =>
      at.mentions(name) || this.#planFor('text/csv').filtersFor('Csv').root.mentions(name);
    return findTable(text, 0, cut, { mentions }, this.redaction) !== undefined;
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
      return { text: this.redaction.text(text, content.cut), isOtherText };
    return { ...filtered, isUnchanged: false };
  }

  /** Each label is paid for once in a body, whether or not another body has had it. */
  #planFor(contentType: string): Plan {
    this.#plans ??= new Map();
    if (!this.#plans.has(contentType)) {
      this.redaction.budget.charge('document', 20);
      this.#plans.set(contentType, this.#findPlan(contentType));
    }
    return this.#plans.get(contentType) as Plan;
  }

  #run(type: BodyTypeName, content: Content, cursor: Cursor): Filtered {
    const { budget } = this.redaction;
    budget.charge('document');
    budget.charge('byte', content.bytes.length);
    this.#enclosing.push(SYNTAXES[type].itemType ?? type);
    const filtered = SYNTAXES[type].filter(content, cursor, this);
    this.#enclosing.pop();
    if (filtered.fault && this.#enclosing.length > 0) budget.charge('document', BROKEN_DOCUMENT);
    return filtered;
  }
}
