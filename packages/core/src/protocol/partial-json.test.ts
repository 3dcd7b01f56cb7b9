import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOST_KEY, parseEnd, parseStart } from './partial-json.ts';

test.each([
  ['{"a":1,"b":{"c":"xy', { a: 1, b: { c: 'xy…' } }],
  ['{"a":"x\\u00', { a: 'x…' }],
  ['{"a":"x\\\\', { a: 'x\\…' }],
  ['{"a":1,"b', { a: 1 }],
  ['{"a":[1,{"b":tr', { a: [1, {}] }],
  ['<html>', undefined],
])('the start %s', (text, value) => expect(parseStart(text)).toEqual(value));

test.each([
  ['xx"}],"errors":[1]}', { errors: [1] }],
  ['xx"}],"isError":true},"id":1}', { [LOST_KEY]: { isError: true }, id: 1 }],
  ['a, \\"errors\\": [1]}","b":2}', { b: 2 }],
  ['xx","errors":[1]}]}}', { [LOST_KEY]: { [LOST_KEY]: [{ errors: [1] }] } }],
  ['no JSON, at all', undefined],
])('the end %s', (text, value) => expect(parseEnd(text)).toEqual(value));

test('no end of a document gives it a member that it does not have', () => {
  const text = fc.stringMatching(/^[a",:{}[\]\\ ]{0,8}$/);
  const value = fc.oneof(text, fc.array(text), fc.dictionary(text, text));
  const key = text.map((name) => `k${name}`);
  let found = 0;
  const isFaithful = (document) => {
    const json = JSON.stringify(document);
    for (let start = 1; start < json.length; start++) {
      const { [LOST_KEY]: _, ...members } = parseEnd(json.slice(start)) ?? {};
      for (const name in members) expect(members[name]).toEqual(document[name]);
      found += Object.keys(members).length;
    }
  };
  fc.assert(fc.property(fc.dictionary(key, value, { maxKeys: 4 }), isFaithful), { seed: 1 });
  expect(found).toBeGreaterThan(1000);
});
