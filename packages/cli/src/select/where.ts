import type { Entry } from '../input/entry.ts';
import { type Scalar, valuesAt } from '../input/path.ts';
import { Refusal } from '../usage/refusal.ts';

const TEST = /^([^=!<>]+)(==?|!=|[<>]=?)(.*)$/s;
const NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Each is given the sign of the value's difference from the wanted one, or NaN if they have no order. */
const COMPARISONS: Readonly<Record<string, (sign: number) => boolean>> = {
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
};

/** All of the tests must hold. Those that give one path different values are alternatives. */
export function whereConditions(tests: readonly string[]): ((entry: Entry) => boolean)[] {
  const groups = new Map<string, { path: string; holds: ((value: Scalar) => boolean)[] }>();
  for (const test of tests) {
    const [, given, operator = '', wanted = ''] = TEST.exec(test) ?? [];
    if (!given)
      throw new Refusal(
        `--where takes a test such as userId=u_42 or 'latency>500', not "${test}". In a shell, quote > and <.`,
      );
    const path = given.trim();
    const key = operator[0] === '=' ? path : test;
    const holds = [...(groups.get(key)?.holds ?? []), testOf(operator, wanted.trim())];
    groups.set(key, { path, holds });
  }
  return [...groups.values()].map(
    ({ path, holds }) =>
      (entry) =>
        valuesAt(entry, path).some((value) => holds.some((one) => one(value))),
  );
}

function testOf(operator: string, wanted: string): (value: Scalar) => boolean {
  const compare = COMPARISONS[operator];
  if (compare) return (value) => compare(signOf(String(value), wanted));
  const number = NUMBER.test(wanted) ? Number(wanted) : undefined;
  return (value) => (String(value) === wanted || value === number) === (operator !== '!=');
}

/** Numbers go by their size, and other text, such as a date, by its letters. */
function signOf(value: string, wanted: string): number {
  if (NUMBER.test(wanted)) return value.trim() === '' ? Number.NaN : Number(value) - Number(wanted);
  return value === wanted ? 0 : value > wanted ? 1 : -1;
}
