import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../budget.ts';
import { unbounded } from '../fresh.test-helper.ts';
import { HiddenValues } from './hidden-values.ts';
import { hideEchoes } from './search.ts';

const R = '[REDACTED]';

function hiddenOf(...values) {
  const hidden = new HiddenValues();
  for (const value of values) hidden.add(value);
  return hidden;
}
const search = (text, hidden) => hideEchoes(text, hidden, unbounded().budget);
const hide = (text, ...values) => search(text, hiddenOf(...values));

const SPELLINGS = {
  'as it is': (value) => value,
  'in a URL': encodeURIComponent,
  'in a URL, twice': (value) => encodeURIComponent(encodeURIComponent(value)),
  'in a form': (value) => new URLSearchParams({ '': value }).toString().slice(1),
  'in JSON': (value) => JSON.stringify(value).slice(1, -1),
  'in JSON, twice': (value) => JSON.stringify(JSON.stringify(value).slice(1, -1)).slice(1, -1),
  'in ASCII JSON': (value) =>
    value.replace(/[^a-z\d]/gi, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
  'in HTML': (value) => value.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`),
  'in CSV': (value) => value.replaceAll('"', '""'),
};

describe('a hidden value is found', () => {
  const password = fc
    .string({ unit: fc.constantFrom(...'abcXYZ019 !"#&+/:<=>?@é€'), minLength: 6, maxLength: 40 })
    .map((middle) => `Q${middle}9`)
    .filter((value) => !value.includes('""'));

  test.each(Object.entries(SPELLINGS))('%s', (_, spell) => {
    const isHidden = (value) => {
      expect(hide(`got (${spell(value)}) here`, value)).toBe(`got (${R}) here`);
    };
    fc.assert(fc.property(password, isHidden), { seed: 7, numRuns: 200 });
  });

  test('among many, at every alignment of a long text', () => {
    const values = Array.from({ length: 200 }, (_, n) => `k${(n * 7919 + 1e8).toString(36)}`);
    for (const [index, value] of values.entries()) {
      const before = '.'.repeat(300 + (index % 7));
      expect(hide(`${before}${value}.`, ...values)).toBe(`${before}${R}.`);
    }
  });

  test('among many, across the pieces in which a very long text is sifted', () => {
    const values = Array.from({ length: 20 }, (_, n) => `Zq${(n * 7919 + 1e8).toString(36)}`);
    for (let length = 16_376; length <= 16_384; length++) {
      const before = 'é€'.repeat(length).slice(0, length);
      expect(hide(`${before}${values[9]}`, ...values)).toBe(before + R);
    }
  });

  test('where a library shortened it, or a cut did', () => {
    const token = 'Zq9'.repeat(30);
    expect(hide(`row (${token.slice(0, 64)}...)`, token)).toBe(`row (${R}...)`);
    expect(hide('again=Zq9Zq...[TRUNCATED]...', token)).toBe(`again=${R}...[TRUNCATED]...`);
  });

  test('as the app has read it, though it was hidden as the client wrote it', () => {
    expect(hide('bad: p@ss word1', 'p%40ss+word1')).toBe(`bad: ${R}`);
  });
});

test.each([
  ['a very short value', 'PIN 4821 refused', '4821'],
  ['a short value inside another word', 'order 14839207', '483920'],
  ['a key that is spelled like it', 'username=ann <username>ann</username>', 'username'],
  ['a marker', `password=${R}`, 'REDACTED'],
])('%s stays', (_, text, value) => {
  expect(hide(text, value)).toBe(text);
});

test('an index of many values hides what a search for each does', () => {
  const value = fc.string({ unit: fc.constantFrom(...'ab-'), minLength: 6, maxLength: 9 });
  const others = Array.from({ length: 20 }, (_, n) => `other${n}value`);
  const agrees = (values, pieces) => {
    const text = pieces.map((piece) => values[piece] ?? ' ab%2D'.slice(piece - 4)).join('');
    const many = hiddenOf(...values, ...others);
    expect(search(text, many)).toBe(search(text, hiddenOf(...values)));
  };
  const values = fc.array(value, { minLength: 4, maxLength: 4 });
  fc.assert(fc.property(values, fc.array(fc.nat(6)), agrees), { seed: 7, numRuns: 300 });
});

test('among many values, one is found in a piece that has all of its letters escaped', () => {
  const values = hiddenOf(...Array.from({ length: 20 }, (_, n) => `pin${n}abc`));
  const escaped = Buffer.from('pin7abc').toString('hex').replace(/../g, '%$&');
  expect(search(`got ${escaped}`, values)).toBe(`got ${R}`);
});

test('the memory is bounded', () => {
  const many = Array.from({ length: 5000 }, (_, n) => `secret-${n}`);
  expect(hiddenOf(...many).size).toBe(256);
  const long = hiddenOf(...many.map((value) => value.padEnd(100_000, 'x')));
  expect([...long].reduce((length, { value }) => length + value.length, 0)).toBe(65_536);
});

test('a search for many values compares few of them', () => {
  const text = 'An ordinary line of a response, number 12345. '.repeat(400);
  const unitsFor = (count) => {
    const values = hiddenOf(...Array.from({ length: count }, (_, n) => `Zq9x${n}w41secret`));
    const budget = new Budget();
    hideEchoes(text, values, budget);
    return budget.spent;
  };
  expect(unitsFor(250)).toBeLessThan(text.length / 10);
});
