import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Anchor } from './anchor.ts';
import { outlineOf, outlineOfBytes, START_LENGTH } from './outline.ts';

const values = fc.string({
  unit: fc.constantFrom(...'aaqzXR07--_ %[\\é€😀', '\ud800'),
  maxLength: 40,
  size: 'max',
});

test('an outline has the first of the longest runs in the start of a value', () => {
  const isRight = (value) => {
    const { from, to, isPlain } = outlineOf(value);
    const runs = value.slice(0, START_LENGTH).split(/[^A-Za-z\d]/);
    expect(value.slice(from, to)).toBe(runs.toSorted((a, b) => b.length - a.length)[0]);
    expect(isPlain).toBe(/^[\w-]*$/.test(value) && /[a-z\d]/.test(value));
  };
  fc.assert(fc.property(values, isRight), { seed: 1, numRuns: 2000 });
});

test('the bytes around a value make no difference', () => {
  const isSame = (value) => {
    const bytes = Buffer.from(`abc${value}def`);
    expect(outlineOfBytes(bytes, 3, bytes.length - 3)).toEqual(outlineOf(value));
  };
  fc.assert(fc.property(values, isSame), { seed: 1, numRuns: 500 });
});

test.each(['', 'a7', 'correct', 'tested9Q', 'horse00012345'])(
  'the anchor "%s" is found in a long text, but not for a part of it',
  (word) => {
    const filler = '. '.repeat(2000);
    expect(new Anchor(word).isIn(filler + word)).toBe(true);
    for (const part of word ? [word.slice(1), word.slice(0, -1)] : [])
      expect(new Anchor(word).isIn(filler + part)).toBe(false);
  },
);
