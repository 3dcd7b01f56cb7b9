import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cuesIn } from '../cues.ts';

const ANY_SEPARATOR =
  /=>|:=|={1,3}|&#(?:x3[Dd]|0?61);|\\u003[Dd]|(?<!:):(?!:|\/\/|\/$|\d{1,6}:\d)(?!(?<=\d\d:)\d)/g;

test('the separators are those that one pattern for them all finds', () => {
  const piece = fc.constantFrom(...'==::>/1a Ľ', '12', '&#61;', '&#x3d;', '&#62;', '\\u003D');
  const agrees = (text) => {
    const separators = new Separators(text, cuesIn(text));
    const found = [];
    while (separators.find(separators.end)) found.push([separators.start, separators.end]);
    const matches = [...text.matchAll(ANY_SEPARATOR)];
    expect(found).toEqual(matches.map(({ index, 0: { length } }) => [index, index + length]));
  };
  fc.assert(fc.property(fc.string({ unit: piece }), agrees), { seed: 1, numRuns: 3000 });
});
