import { expect, test } from 'vitest';
import { memoize } from '../../support/memoize.ts';

test('a key recurs the second time, unless a flood of others came between', () => {
  let misses = 0;
  const recall = memoize(() => ++misses);
  const recurs = (key) => {
    const before = misses;
    recall(key);
    return misses === before;
  };
  expect(['pin', 'token', 'pin', 'token'].map(recurs)).toEqual([false, false, true, true]);
  const flood = Array.from({ length: 5000 }, (_, n) => `key${n}`);
  expect([...flood, 'pin'].filter(recurs)).toEqual([]);
});
