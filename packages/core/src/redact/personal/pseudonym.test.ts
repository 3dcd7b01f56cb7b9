import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { createRedactor } from '../../standalone/redactor.ts';
import { pseudonym } from './pseudonym.ts';

const key = 'a key for these tests alone';

// Stored logs hold these, so a change here would make them unsearchable.
test.each([
  ['ada@example.com', [' Ada@Example.COM', 'ada%40example.com', 'ａda@example.com']],
  ['ada+shop@example.com', ['ada shop@example.com', 'Ada L <ada+shop@example.com>']],
  ['sw1a1aa', ['SW1A 1AA']],
  ['ada lovelace', ['Ada  Lovelace', 'ADA%20LOVELACE']],
  ['josé', ['Jose\u0301']],
  ['442079460732', ['+44 20 7946-0732', 'tel:+44.20.7946.0732', '%2B44(20)79460732', 442079460732]],
  ['de20500105170648213975', ['DE20 5001 0517 0648 2139 75']],
  ['203.0.113.9', ['::ffff:203.0.113.9', '203.0.113.9:4711']],
  ['2001:db8::1', ['2001:0DB8:0:0:0:0:0:1', '[2001:db8::1]:443']],
])('each spelling of %s has the HMAC of that one', (normal, spellings) => {
  const expected = `hmac:${createHmac('sha256', key).update(normal).digest('hex').slice(0, 16)}`;
  for (const spelling of [normal, ...spellings]) expect(pseudonym(spelling, key)).toBe(expected);
});

test('different addresses and different keys give different pseudonyms', () => {
  expect(pseudonym('111.11.1.1', key)).not.toBe(pseudonym('11.111.1.1', key));
  expect(pseudonym('Ada', Buffer.from(key))).toBe(pseudonym('Ada', key));
  expect(pseudonym('Ada', `${key}!`)).not.toBe(pseudonym('Ada', key));
});

test.each([undefined, true, { key }])(
  'a pseudonym stays as it is under personal: %j',
  (personal) => {
    const name = pseudonym('Ada', key);
    const value = {
      ...{ who: name, email: name, dob: name, customerKey: name },
      text: `sent to ${name}, (${name}) key=${name} first_name=${name}\\n${name}`,
      url: `/a/${name}?code=${name}&next=%2Fb%20${name}`,
    };
    expect(createRedactor({ personal })(value)).toEqual(value);
  },
);

test('a secret that only ends like a pseudonym is hidden', () => {
  const name = pseudonym('Ada', key);
  const redact = createRedactor();
  for (const text of [`x-${name}`, `body_${name}`, `${name}ab`, `password=${name}`])
    expect(redact(text)).not.toContain(name.slice(5));
});

test.each([
  [
    { key: undefined },
    /personal\.key must be a secret with a length of at least 16.*not undefined/,
  ],
  [{ key: 'hunter2' }, /^(?!.*hunter2).*personal\.key must be a secret.*not 7/],
  ['hunter2', /^(?!.*hunter2).*personal must be true or an object/],
  [{ show: ['emails'] }, /unknown kind "emails".*Did you mean "email"/],
  [{ show: 'ip' }, /show must be an array/],
  [{ keys: key }, /Did you mean "key"/],
])('personal: %j is refused', (personal, message) => {
  expect(() => createRedactor({ personal })).toThrow(message);
});

test('pseudonym refuses a missing key', () => {
  expect(() => pseudonym('Ada', undefined)).toThrow(/key of pseudonym/);
});
