import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LEAK, planted } from './documents.ts';
import { PROPERTIES } from './properties.ts';
import { READERS, read } from './readers.ts';
import { countUnits } from './units.ts';

// The start of what `npm run fuzz` does, from a fixed seed.
test.each(PROPERTIES)('%s', (_, property) => fc.assert(property, { seed: 1, numRuns: 50 }));

const unhidden = (reader) =>
  fc
    .sample(planted(reader, { keys: ['plain'] }), { seed: 1, numRuns: 10 })
    .map((input) => read({ reader, input }));

test.each(READERS)('the fuzzer sees a secret that %s shows', (reader) => {
  expect(unhidden(reader).join()).toMatch(LEAK);
});

test.each(READERS)('the fuzzer sees the units that %s spends', (reader) => {
  expect(countUnits(() => unhidden(reader)).units).toBeGreaterThan(0);
});
