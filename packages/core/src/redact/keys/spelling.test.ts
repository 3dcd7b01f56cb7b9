import { expect, test } from 'vitest';

test('a key recurs the second time, unless a flood of others came between', () => {
  const recurs = createRecurrenceTest();
  expect(['pin', 'token', 'pin', 'token'].map(recurs)).toEqual([false, false, true, true]);
  const flood = Array.from({ length: 5000 }, (_, n) => `key${n}`);
  expect([...flood, 'pin'].filter(recurs)).toEqual([]);
});
