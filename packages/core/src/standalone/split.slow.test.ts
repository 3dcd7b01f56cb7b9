import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSecure, splitSecure } from './split.ts';

test('the parts, stored as JSON, merge to the source in either order', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const { value, shape } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, 'x', null),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value')),
    ),
    shape: fc.oneof(
      { maxDepth: 3 },
      fc.boolean(),
      fc.tuple(tie('shape')),
      fc.dictionary(key, tie('shape')),
    ),
  }));
  fc.assert(
    fc.property(fc.dictionary(key, value), fc.dictionary(key, shape), (source, parts) => {
      const [matching, remainder] = JSON.parse(JSON.stringify(splitSecure(source, parts)));
      expect(mergeSecure(remainder, matching)).toEqual(source);
      expect(mergeSecure(matching, remainder)).toEqual(source);
    }),
    { seed: 2, numRuns: 2000 },
  );
});
