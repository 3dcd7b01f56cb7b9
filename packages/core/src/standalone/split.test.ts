import { expect, test } from 'vitest';
import { mergeSecure, splitSecure } from './split.ts';

test('splits by shape, and keeps each item at its index', () => {
  const source = { id: 1, applicants: [{ name: 'A' }, { name: 'B', ssn: '2' }] };
  expect(splitSecure(source, { applicants: [{ ssn: true }], absent: true })).toEqual([
    { applicants: [{}, { ssn: '2' }] },
    { id: 1, applicants: [{ name: 'A' }, { name: 'B' }] },
  ]);
  expect(source.applicants[1].ssn).toBe('2');
});

test('one object where the shape expects a list still gives up its secret', () => {
  expect(splitSecure({ a: { ssn: 1, n: 2 } }, { a: [{ ssn: true }] })).toEqual([
    { a: { ssn: 1 } },
    { a: { n: 2 } },
  ]);
});

test('merges deeply, arrays by index, and the second wins', () => {
  expect(mergeSecure({ a: [{ x: 1, y: 1 }, 2], b: 1 }, { a: [{ y: 2 }], b: null })).toEqual({
    a: [{ x: 1, y: 2 }, 2],
    b: null,
  });
});

test('__proto__ pollutes nothing', () => {
  const merged = mergeSecure({}, JSON.parse('{"__proto__":{"isAdmin":true}}'));
  expect(merged.isAdmin).toBeUndefined();
  expect(Object.keys(merged)).toEqual(['__proto__']);
});

test('refuses a shape that is none', () => {
  expect(() => splitSecure({}, { a: { ssn: 'yes' } })).toThrow(/splitSecure.a.ssn must be true/);
});
