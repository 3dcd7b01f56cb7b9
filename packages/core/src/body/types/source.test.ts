import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from './source.ts';

test('characters repeat exactly where they do in the text, in a slice too', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aaaabéü\x7f'), maxLength: 11 });
  const agrees = (first, edit, at) => {
    const second = (first.slice(0, at) + edit.slice(0, 1) + first.slice(at + 1)).slice(
      0,
      first.length,
    );
    const source = Source.ofText(`-${first}${second}`).slice(1, 1 + 2 * first.length);
    expect(source.repeats(0, first.length, first.length)).toBe(first === second);
  };
  fc.assert(fc.property(word, word, fc.nat(10), agrees), { seed: 5, numRuns: 1000 });
});
