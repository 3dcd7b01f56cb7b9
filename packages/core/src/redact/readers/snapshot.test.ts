import { Socket } from 'node:net';
import { expect, test } from 'vitest';
import { HiddenValues } from '../echoes/hidden-values.ts';
import { unbounded } from '../fresh.test-helper.ts';
import { defaultSecrets } from '../secrets.ts';
import { snapshot } from './snapshot.ts';

const R = '[REDACTED]';
const copy = (value) => snapshot(value, unbounded());

test('hides by key, by label and by value, and changes nothing', () => {
  const source = {
    user: { Password: 'a', note: 'token=b', has_secret: true },
    card: { number: 4242, brand: 'visa' },
    cookies: { theme: 'dark' },
    fields: [{ value: 'c', name: 'api_key' }],
    entries: [
      ['authorization', 'd'],
      ['accept', 'json'],
    ],
    rawHeaders: ['Host', 'h', 'X-Api-Key', 'e'],
  };
  const before = structuredClone(source);
  expect(copy(source)).toEqual({
    user: { Password: R, note: `token=${R}`, has_secret: true },
    card: { number: R, brand: 'visa' },
    cookies: { theme: R },
    fields: [{ value: R, name: 'api_key' }],
    entries: [
      ['authorization', R],
      ['accept', 'json'],
    ],
    rawHeaders: R,
  });
  expect(source).toEqual(before);
});

test('looks into built-in containers, and only names what holds raw bytes', () => {
  const source = [
    new Map([['pin', 1]]),
    new Headers({ authorization: 'a' }),
    new URL('http://h/?token=a'),
    Buffer.from('pw'),
    new Socket(),
  ];
  expect(copy(source)).toEqual([
    { pin: R },
    { authorization: R },
    `http://h/?token=${R}`,
    '[Buffer, 2 bytes]',
    '[Socket]',
  ]);
});

test('a value that refers to itself a great many times stays small', () => {
  const wide = Array.from({ length: 18 }).reduce((inner) => Array(50).fill(inner), 'leaf');
  expect(JSON.stringify(copy(wide)).length).toBeLessThan(300_000);
});

test('__proto__ is an ordinary key', () => {
  expect(JSON.stringify(copy(JSON.parse('{"__proto__":{"pin":1}}')))).toBe(
    `{"__proto__":{"pin":"${R}"}}`,
  );
});

test('notes what it hides whole or by a sibling, for the search for echoes', () => {
  const hidden = new HiddenValues();
  snapshot(
    {
      credentials: { primary: ['Zq9one-1'] },
      check: { code: '738204', phone: '1' },
      n: 'Zq9two-2',
    },
    unbounded(defaultSecrets, hidden),
  );
  expect(hidden.size).toBe(2);
});
