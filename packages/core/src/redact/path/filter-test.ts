import { isPlainObject } from '../../support/json.ts';
import { loadJsonPathPlus } from '../../support/lazy.cjs';
import { selectValues } from './select.ts';
import type { Comparison, Condition, FilterTest, Operand, Query, Scope } from './syntax.ts';

type Primitive = string | number | boolean;
type Evaluate<Result> = (candidate: unknown, scope: Scope) => Result;

/**
 * jsonpath-plus evaluates the expression, in its safe mode. It never sees a path, a literal or the
 * body: it misreads many of those without an error, and throws on a `null` item. It gets a row of
 * prepared operands instead, so `@.type == 'card' && !@.test` becomes `@[0] === @[1] && !@[2]`.
 */
export function compileFilter(condition: Condition): FilterTest {
  const operands: Evaluate<Primitive[]>[] = [];
  let width = 0;

  function addCells(count: number, evaluate: Evaluate<Primitive[]>): string[] {
    operands.push(evaluate);
    return Array.from({ length: count }, () => `@[${width++}]`);
  }

  function translate(part: Condition): string {
    switch (part.kind) {
      case '&&':
      case '||':
        return `(${translate(part.left)} ${part.kind} ${translate(part.right)})`;
      case 'not':
        return `!${translate(part.condition)}`;
      case 'exists': {
        const select = compileQuery(part.query);
        return addCells(1, (candidate, scope) => [select(candidate, scope).length > 0]).join();
      }
      case 'matches': {
        const read = compileOperand(part.text);
        const matches = (text: unknown): boolean =>
          typeof text === 'string' && part.pattern.test(text);
        return addCells(1, (candidate, scope) => [matches(read(candidate, scope))]).join();
      }
      case 'compare': {
        const [left, right] = [compileOperand(part.left), compileOperand(part.right)];
        const cells = addCells(2, (candidate, scope) =>
          comparable(left(candidate, scope), right(candidate, scope), scope),
        );
        return `(${cells.join(` ${strictly(part.operator)} `)})`;
      }
    }
  }

  const path = `$[?( ${translate(condition)} )]`;
  const { JSONPath } = loadJsonPathPlus();
  return (candidate, scope) => {
    const row = operands.flatMap((evaluate) => evaluate(candidate, scope));
    return JSONPath<unknown[]>({ path, json: [row], eval: 'safe', wrap: true }).length > 0;
  };
}

function strictly(operator: Comparison): string {
  return operator === '==' || operator === '!=' ? `${operator}=` : operator;
}

/** Two primitives that JavaScript compares the way RFC 9535 compares the two values. */
function comparable(left: unknown, right: unknown, { isUntyped }: Scope): [Primitive, Primitive] {
  const [a, b] = isUntyped ? [typedLike(left, right), typedLike(right, left)] : [left, right];
  if (typeof a === 'number' && typeof b === 'number') return [a, b];
  // UTF-8 sorts by code point, as the RFC asks, and JavaScript's strings do not.
  if (typeof a === 'string' && typeof b === 'string')
    return [Buffer.compare(Buffer.from(a), Buffer.from(b)), 0];
  return isEqual(a, b) ? [0, 0] : [Number.NaN, 0];
}

function typedLike(value: unknown, other: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (typeof other === 'boolean') return value === String(other) ? other : value;
  return typeof other === 'number' && value.trim() !== '' ? Number(value) : value;
}

function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || a === b)
    return a === b;
  const members = Object.entries(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    members.length === Object.keys(b).length &&
    members.every(([key, value]) => Object.hasOwn(b, key) && isEqual(value, Reflect.get(b, key)))
  );
}

function compileQuery({ isRelative, path }: Query): Evaluate<unknown[]> {
  if (isRelative) return (candidate, scope) => selectValues(path, candidate, scope);
  // The same for every candidate, and asking again for each would take quadratic time.
  const results = new WeakMap<Scope, unknown[]>();
  return (_, scope) => {
    const values = results.get(scope) ?? selectValues(path, scope.root, scope);
    results.set(scope, values);
    return values;
  };
}

function compileOperand(operand: Operand): Evaluate<unknown> {
  if (operand.kind === 'literal') return () => operand.value;
  if (operand.kind === 'length') {
    const read = compileOperand(operand.of);
    return (candidate, scope) => lengthOf(read(candidate, scope));
  }
  const select = compileQuery(operand.kind === 'query' ? operand : operand.of);
  return (candidate, scope) => {
    const values = select(candidate, scope);
    if (operand.kind === 'count') return values.length;
    return values.length === 1 ? values[0] : undefined;
  };
}

function lengthOf(value: unknown): number | undefined {
  if (typeof value === 'string') return [...value].length;
  return Array.isArray(value) || isPlainObject(value) ? Object.keys(value).length : undefined;
}
