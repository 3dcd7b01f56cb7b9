// The only file that loads jsonpath-plus, which is an optional peer.

import { JSONPath } from 'jsonpath-plus';
import { CustomFailure } from './body/filtering.ts';
import { OVER_BUDGET } from './redact/budget.ts';
import {
  childOf,
  type Document,
  type FilterTest,
  type Path,
  type Slot,
} from './redact/path/select.ts';
import type { ForeignPath } from './redact/rules.ts';
import { check, refuse } from './support/validate.ts';

const TYPE_SELECTOR =
  /^@(?:null|boolean|number|string|integer|undefined|nonFinite|scalar|array|object|function)\(\)$/;
/** Reading a member is priced as this many bytes. */
const READ_PRICE = 4;

/**
 * A rule's path in the dialect of jsonpath-plus, which chooses the values in its safe mode. It needs
 * the whole document, as conditions do. If the library throws, the body is withheld.
 *
 * @example
 * registerFilter('application/json', Json, [[jsonPathPlus('$..[?(@property.match(/^x_/))]'), 'redact']]);
 */
export function jsonPathPlus(path: string): ForeignPath {
  const isPath = typeof path === 'string' && /^\$(?:$|[.[@])/.test(path);
  check(isPath, 'the path of jsonPathPlus', "a JSONPath such as '$..card^'", path);
  const problem = problemIn(path);
  if (problem) refuse(`cannot use the path ${JSON.stringify(path)} in jsonPathPlus:`, problem);
  // The library's results do not say where a name is, and after `..` they misplace `^^`.
  const ending = /(?<!\^)\^*~?$/.exec(path)?.[0] ?? '';
  const query = withKeysAsText(path.slice(0, path.length - ending.length));
  const levelsUp = ending.replace('~', '').length;
  const select = (document: Document): Place[] =>
    new View(document).select(query).flatMap((place) => ancestorOf(place, levelsUp) ?? []);

  const foreign = {
    // The names in a path tell a body's decoder which words must survive a wrong charset.
    toString: () => path,
    segmentsFor(action: unknown, where: string): Path {
      if (ending.endsWith('~') && action !== 'prune')
        refuse(where, `selects names with "~", and the only action for a name is 'prune'.`);
      // To the engine, this is `$..[?…]` with a condition that asks what the library chose.
      const test = testOf(select, action !== 'allow');
      const selectors = [{ kind: 'filter', test, testsRoot: true } as const];
      return [{ isDescendant: true, staysOutside: !path.startsWith('$..'), selectors }];
    },
  };
  return foreign;
}

/** Asks the library once for each document. */
function testOf(select: (document: Document) => Place[], hides: boolean): FilterTest {
  const selections = new WeakMap<Document, Selection>();
  return (value, document, slot) => {
    let selection = selections.get(document);
    if (!selection) {
      selection = new Selection(document);
      for (const place of select(document)) {
        selection.add(place);
        // An XML element's text has no cursor of its own, so it is hidden with the element.
        if (hides && document.isUntyped && place.key === '#text' && place.parent)
          selection.add(place.parent);
      }
      selections.set(document, selection);
    }
    return selection.has(value, slot);
  };
}

function ancestorOf(place: Place | undefined, levelsUp: number): Place | undefined {
  return levelsUp === 0 ? place : ancestorOf(place?.parent, levelsUp - 1);
}

/** A value and the way to it. The root has no parent. */
interface Place {
  readonly value: unknown;
  readonly parent: Place | undefined;
  readonly key: string;
}

/** The places that one path selects in one document. */
class Selection {
  readonly #document: Document;
  readonly #keysByParent = new Map<unknown, Set<string>>();
  #hasRoot = false;

  constructor(document: Document) {
    this.#document = document;
  }

  add({ parent, key }: Place): void {
    if (!parent) this.#hasRoot = true;
    else {
      const keys = this.#keysByParent.get(parent.value) ?? new Set();
      this.#keysByParent.set(parent.value, keys.add(key));
    }
  }

  has(value: unknown, slot: Slot | undefined): boolean {
    if (!slot) return this.#hasRoot && value === this.#document.root;
    const [parent, key, nth] = slot;
    if (this.#hasChild(parent, key)) return true;
    if (nth !== undefined) return this.#hasChild(childOf(parent, key), nth);
    // A CSV row has each cell a second time, under its header in lower case.
    const lower = String(key).toLowerCase();
    return (
      this.#document.isUntyped && this.#hasChild(parent, lower) && childOf(parent, lower) === value
    );
  }

  #hasChild(parent: unknown, key: string | number): boolean {
    return this.#keysByParent.get(parent)?.has(String(key)) === true;
  }
}

interface Result {
  readonly parent: unknown;
  readonly parentProperty: string | number | null;
}

/** A document as the library sees it: read-only, and each read is charged to the budget. */
class View {
  readonly #document: Document;
  readonly #proxies = new Map<object, object>();
  readonly #places = new Map<unknown, Place>();
  #isOverBudget = false;

  constructor(document: Document) {
    this.#document = document;
  }

  /** Finds results by their parents, as the library's paths lose keys such as `^`. */
  select(path: string): Place[] {
    const root: Place = { value: this.#document.root, parent: undefined, key: '' };
    if (path === '$') return [root];
    return this.#evaluate(path, root).flatMap(({ parent, parentProperty }) => {
      if (parent === null) return root;
      // The library also selects a string's characters, which are no values of the document.
      const place = this.#places.get(parent);
      const key = String(parentProperty);
      return place ? { value: childOf(place.value, key), parent: place, key } : [];
    });
  }

  #evaluate(path: string, root: Place): Result[] {
    try {
      const json = this.#proxyOf(root, 0) as object;
      return JSONPath<Result[] | undefined>({ path, json, eval: 'safe', resultType: 'all' }) ?? [];
    } catch (thrown) {
      // The library wraps whatever is thrown inside a condition.
      if (this.#isOverBudget) throw OVER_BUDGET;
      this.#document.budget.charge('failure');
      // Its message is not kept, as it may quote the body.
      const isMissing = /Cannot read properties of (?:null|undefined)/.test(String(thrown));
      throw new CustomFailure(
        `jsonpath-plus threw${isMissing ? ' on a null or missing value' : ''}`,
      );
    }
  }

  #proxyOf(place: Place, pathLength: number): unknown {
    const { value } = place;
    if (typeof value !== 'object' || value === null) return value;
    const known = this.#proxies.get(value);
    if (known) return known;
    // The library would miss a form's `a[b]` beside its `a[0]`, and walk every gap up to `a[9999]`.
    const isUneven = this.#document.isUntyped && Array.isArray(value) && !isDense(value);
    const proxy = new Proxy(isUneven ? { ...value } : value, {
      get: (target, key) => {
        const child: unknown = Reflect.get(target, key);
        if (typeof key === 'symbol' || !Object.hasOwn(target, key)) return child;
        // The library copies the path at each step, and a condition may search a whole string.
        this.#charge(READ_PRICE + pathLength / 8 + (typeof child === 'string' ? child.length : 0));
        return this.#proxyOf({ value: child, parent: place, key }, pathLength + key.length + 1);
      },
      ownKeys: (target) => {
        const keys = Reflect.ownKeys(target);
        this.#charge(READ_PRICE * keys.length);
        return keys;
      },
      // Safe mode allows `@.sort()`, which would move values away from where the engine finds them.
      set: () => false,
      deleteProperty: () => false,
    });
    this.#proxies.set(value, proxy);
    this.#places.set(proxy, place);
    return proxy;
  }

  #charge(bytes: number): void {
    try {
      this.#document.budget.charge('byte', Math.ceil(bytes));
    } catch (thrown) {
      this.#isOverBudget = true;
      throw thrown;
    }
  }
}

function isDense(list: unknown[]): boolean {
  const keys = Object.keys(list);
  return keys.length === list.length && keys.every((key, index) => key === String(index));
}

/**
 * The library has an index as a number, so `@property.match(…)` would throw at any array, and
 * `(@.length-1)` at an empty one. A backtick makes it take a computed key literally.
 */
function withKeysAsText(path: string): string {
  return JSONPath.toPathArray(path)
    .filter((step) => step.startsWith('('))
    .reduce((text, step) => text.replace(`[${step}]`, () => `[("\`".concat${step})]`), path)
    .replace(/@(?:property|parentProperty)(?=\.[a-z])/g, '"".concat($&)');
}

/** The library refuses no path. A wrong one selects nothing, or throws once a body reaches it. */
function problemIn(path: string): string | undefined {
  const steps = JSONPath.toPathArray(path).slice(1);
  const scripts = steps.filter((step) => /^\??\(.*\)$/s.test(step));
  const outline = scripts
    .reduce((text, script) => text.replace(script, '0'), path)
    .replace(/\[(?:'[^']*'|"[^"]*")\]/g, '[0]');
  if (/\[[^[\]]*\?/.test(outline)) return 'a condition is written as [?(…)].';
  if (/\[[^[\]]*['"\s]/.test(outline)) return 'several names are written as [a,b], with no quotes.';
  if (/\[-\d+\]/.test(outline)) return 'the last item is written as [-1:].';
  if (/[[\]]/.test(outline.replace(/\[[^[\]()]+\]/g, '')))
    return 'a bracket is empty or not closed.';
  if (/[^.]\.$|~./.test(outline)) return 'it cannot end in ".", or go on after "~".';
  const special = steps.find((step) => /^(?:@|\$$)/.test(step) && !TYPE_SELECTOR.test(step));
  if (special) return `"${special}" is no type selector. As a name, it is written \`${special}.`;
  return scripts.map(problemInScript).find(Boolean);
}

function problemInScript(script: string): string | undefined {
  try {
    JSONPath({ path: `$[?${script.replace(/^\?/, '')}]`, json: [{}], eval: 'safe' });
  } catch (thrown) {
    // Errors from running a script have this prefix, and most of those depend on the document.
    const { message } = thrown as Error;
    if (!message.startsWith('jsonPath: ') || message.includes(' is not defined')) return message;
  }
  return undefined;
}
