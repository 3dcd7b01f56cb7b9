import type { JsonValue } from '../support/json.ts';
import { check, checkName, refuse } from '../support/validate.ts';
import { type Action, custom, hash, mask, prune, redact, truncate } from './actions.ts';
import { parsePath } from './path/parse.ts';
import { needsDocument, type Path, type Segment } from './path/select.ts';

/** A JSONPath, a JSON Pointer or a `jsonPathPlus`. For CSV, also a column's header or index from 0. */
export type RulePath = string | number | ForeignPath;

/** A path that another library evaluates. It is no class, as each copy of core must know it. */
export interface ForeignPath {
  /** For logjam's own use. */
  segmentsFor(action: unknown, where: string): Path;
}

export function isForeign(path: unknown): path is ForeignPath {
  return typeof (path as ForeignPath | undefined)?.segmentsFor === 'function';
}

/**
 * What to do with the values at a path.
 *
 * A function gets a value whose secrets are already hidden. If it throws or returns `undefined`,
 * the value is redacted. `truncate` counts code points, and cuts an object or an array as its
 * filtered JSON. In XML, forms and CSV, a filter expression compares text with a number as that
 * number.
 *
 * @example
 * const rules: Rule[] = [['$..image', 'truncate', 10], ['/cards/~/number', 'mask', 4]];
 */
export type Rule =
  | readonly [path: RulePath, action: 'redact' | 'prune']
  | readonly [path: RulePath, action: 'truncate', length: number]
  | readonly [path: RulePath, action: 'mask', shown?: number]
  | readonly [path: RulePath, action: 'hash', key: string | Uint8Array]
  | readonly [path: RulePath, action: 'allow', others?: 'mask' | 'prune']
  | readonly [path: RulePath, action: (value: JsonValue) => unknown];

/** One filter's `allow` rules. Whatever none of them covers gets `otherwise`. */
export interface AllowList {
  readonly id: number;
  readonly otherwise: Action;
}

/** How far along a rule's path a node is. With no `segment` left, the rule applies to the node. */
export interface Position {
  readonly id: number;
  readonly segment?: Segment;
  readonly next?: Position;
  readonly action?: Action | undefined;
  readonly allowList: AllowList | undefined;
  /** Whether this segment or a later one needs the whole document. */
  readonly needsDocument: boolean;
}

export interface CompiledRules {
  readonly starts: readonly Position[];
  readonly allowLists: readonly AllowList[];
}

const ACTIONS = ['redact', 'truncate', 'mask', 'prune', 'hash', 'allow'] as const;
const maskAll = mask();
let lastId = 0;

/**
 * Rules that show the given paths and hide every other value.
 *
 * @example
 * registerFilter('application/json', Json, allowOnly(['$.id', '$.items[*].sku'], 'prune'));
 */
export function allowOnly(paths: readonly RulePath[], others: 'mask' | 'prune' = 'mask'): Rule[] {
  check(Array.isArray(paths), 'the paths of allowOnly', 'an array', paths);
  if (paths.length === 0)
    refuse('allowOnly', "needs a path. To show nothing, use ['$', 'redact'].");
  checkName(others, ['mask', 'prune'], 'action', 'allowOnly');
  return paths.map((path) => [path, 'allow', others]);
}

/** Checks and compiles one filter's rules. `readPath` is for a body type with more kinds of path. */
export function compileRules(
  rules: readonly Rule[],
  where: string,
  readPath: (path: RulePath, where: string) => Path = readTextPath,
): CompiledRules {
  check(Array.isArray(rules), where, 'an array of rules', rules);
  for (const [index, rule] of rules.entries()) {
    const isRule = Array.isArray(rule) && rule.length >= 2 && rule.length <= 3;
    check(isRule, `${where}[${index}]`, "a rule such as ['$..password', 'redact']", rule);
  }
  const allowed = rules.filter((rule) => rule[1] === 'allow');
  const otherwise = allowed.some((rule) => rule[2] === 'prune') ? prune : maskAll;
  const allowList: AllowList = { id: ++lastId, otherwise };

  const starts = rules.map(([path, name, argument], index) => {
    const at = `${where}[${index}]`;
    const action = compileAction(name, argument, at);
    // A foreign path may select any part, so a body type that has none must get to refuse it.
    const read = readPath(isForeign(path) ? '$..*' : path, at);
    const segments = isForeign(path) ? path.segmentsFor(name, at) : read;
    const shared = { allowList: action ? undefined : allowList };
    let next: Position = { ...shared, id: ++lastId, action, needsDocument: false };
    for (const segment of segments.toReversed()) {
      const isNeeded: boolean = next.needsDocument || segment.selectors.some(needsDocument);
      next = { ...shared, id: ++lastId, segment, next, needsDocument: isNeeded };
    }
    return next;
  });
  return { starts, allowLists: allowed.length > 0 ? [allowList] : [] };
}

export function readTextPath(path: RulePath, where: string): Path {
  check(typeof path === 'string', `the path in ${where}`, 'a JSONPath or a JSON Pointer', path);
  return parsePath(path);
}

function compileAction(name: Rule[1], argument: unknown, where: string): Action | undefined {
  const checkArgument = (holds: boolean, expected: string): void =>
    check(holds, `the argument in ${where}`, expected, argument);
  const isCount = Number.isSafeInteger(argument) && (argument as number) >= 0;

  if (typeof name !== 'function') checkName(name, ACTIONS, 'action', where);
  switch (name) {
    case 'truncate':
      checkArgument(isCount, 'the number of characters to keep');
      return truncate(argument as number);
    case 'mask':
      checkArgument(isCount || argument === undefined, 'the number of characters to show');
      return argument ? mask(argument as number) : maskAll;
    case 'hash': {
      const isKey = typeof argument === 'string' || argument instanceof Uint8Array;
      checkArgument(isKey && argument.length > 0, 'a secret key');
      return hash(argument as string | Uint8Array);
    }
    case 'allow':
      checkName(argument ?? 'mask', ['mask', 'prune'], 'action', where);
      return undefined;
    default:
      checkArgument(argument === undefined, 'left out');
      if (typeof name === 'function') return custom(name);
      return name === 'prune' ? prune : redact;
  }
}
