import { expect, test } from 'vitest';
import { Offsets } from './offsets.ts';

test.each([0, 17, 5000])('keeps every number as it grows, with %i expected', (expected) => {
  const offsets = new Offsets(expected);
  for (let next = 0; next < 1000; next += 4) {
    offsets.push(next);
    offsets.pushThree(next + 1, next + 2, next + 3);
  }
  const kept = Array.from({ length: offsets.length }, (_, index) => offsets.at(index));
  expect(kept).toEqual([...Array(1000).keys()]);
});
