import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unbounded } from '../../fresh.test-helper.ts';
import { cuesIn } from '../cues.ts';
import { Scan } from '../scan.ts';
import { nextSeparator } from './separators.ts';

const ANY_SEPARATOR =
  /=>|:=|={1,3}|&#(?:x3[Dd]|0?61);|\\u003[Dd]|(?<!:):(?!:|\/\/|\/$|\d{1,6}:\d)(?!(?<=\d\d:)\d)/g;

test('the separators are those that one pattern for them all finds', () => {
  const piece = fc.constantFrom(...'==::>/1a Ľ', '12', '&#61;', '&#x3d;', '&#62;', '\\u003D');
  const agrees = (text) => {
    const scan = new Scan(false, cuesIn(text), unbounded(), (decoded) => decoded);
    const found = [];
    for (let span = nextSeparator(scan, text, 0); span; span = nextSeparator(scan, text, span.end))
      found.push([span.start, span.end]);
    const matches = [...text.matchAll(ANY_SEPARATOR)];
    expect(found).toEqual(matches.map(({ index, 0: { length } }) => [index, index + length]));
  };
  fc.assert(fc.property(fc.string({ unit: piece }), agrees), { seed: 1, numRuns: 3000 });
});
