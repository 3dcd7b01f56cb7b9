import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Json, patterns } from '../../index.ts';
import { withoutEchoes } from '../../logger/context/echoes.ts';
import { Budget } from '../../redact/budget.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { BodyReader } from '../reader.ts';
import { localRegistrations } from '../registry.ts';
import { UnreadBodies } from './unread.ts';

const JSON_TYPE = 'application/json';
const RULES = [
  ['$..ward', 'truncate', 3],
  ['$..list[0]', 'redact'],
  ['$..gone', 'prune'],
];

function readerOf({ redact, filters, limit = 16_384 } = {}) {
  const options = { limit, embed: true, registrations: localRegistrations({}, filters) };
  return new BodyReader(options, defaultSecrets.extend(redact));
}

function bodyOf(text, { contentType = JSON_TYPE, encoding = 'utf8', cut = false } = {}) {
  const bytes = Buffer.from(text, encoding);
  const source = { bytes, cut };
  return { source, size: bytes.length, contentType, contentEncoding: '', direction: 'request' };
}

function shown(value, toRead, isLazy) {
  const unread = new UnreadBodies();
  unread.keepOwn(toRead);
  return withoutEchoes(value, unread.hiddenValues(isLazy ? value : undefined), new Budget());
}

const READERS = [
  readerOf(),
  readerOf({ redact: { patterns: [patterns.email, patterns.phone, /(?<=ACC)\d{6}/] } }),
  readerOf({ redact: { values: ['s3cr3t-literal'], keys: ['dob'] } }),
  readerOf({ redact: { personal: { key: 'a key for these tests alone' } } }),
  readerOf({ filters: [[JSON_TYPE, Json, RULES]] }),
];

const secret = fc.oneof(
  fc.stringMatching(/^[a-zA-Z\d]{6,30}$/),
  fc.stringMatching(/^[1-9]\d{5,9}$/),
  fc.stringMatching(/^[a-cé€\d +%&"'\\/;,=<-]{6,14}$/u),
  fc.constantFrom('ada@example.com', '+44 20 7946 0958', '4111111111111111', 's3cr3t-literal'),
  fc.constantFrom('Ada', 'Zoë', 'Ada Lovelace', '203.0.113.9'),
);
const around = fc.constantFrom(
  ...['§', ' § ', 'ACC§', 'mysql -p§', 'password=§&a=b', 'a; §; b', '[§,1]', 'password,§'],
  ...['Bearer §', 'https://ann:§@db.test/', '<password>§</password>', '{"token":"§"}', 'to § now'],
  ...['§', 'last_name: §'],
);
const key = fc.constantFrom(
  'password',
  'token',
  'cookie',
  'note',
  'ward',
  'list',
  'gone',
  'dob',
  'last_name',
  'value',
);
const nesting = fc.constantFrom(
  (name, text) => ({ [name]: text }),
  (name, text) => ({ [name]: ['x', Number(text) || text, 'y'] }),
  (name, text) => ({ [name]: { inner: text } }),
  (name, text) => ({ name: 'password', [name]: Number(text) || text }),
  (name, text) => ({ [text]: name }),
  (_, text) => [['password', text]],
);
const spelling = fc.constantFrom(
  (text) => text,
  (text) => Number(text) || text,
  (text) => encodeURIComponent(text),
  (text) => new URLSearchParams({ q: text }).toString(),
  (text) => JSON.stringify(JSON.stringify(text)),
  (text) => text.replace(/./gu, (one) => `&#${one.codePointAt(0)};`),
  (text) => `got ${text.slice(0, 4)}[TRUNCATED]`,
  (text) => ({ deep: [`was ${text.slice(0, 24)}…`] }),
);
const sending = fc.constantFrom(
  (json) => bodyOf(json),
  (json) => bodyOf(json.slice(0, -3), { cut: true }),
  (json) => bodyOf(json, { encoding: 'latin1' }),
  (json) => bodyOf(json, { encoding: 'utf16le', contentType: `${JSON_TYPE}; charset=utf-16le` }),
);

test('reading a body only when it may be repeated hides what reading it at once does', () => {
  let hidden = 0;
  const isSame = (reader, value, text, name, nest, spell, send, indent) => {
    const json = JSON.stringify(
      nest(
        name,
        text.replace('§', () => value),
      ),
      null,
      indent,
    );
    const [toRead, line] = [{ reader, body: send(json) }, spell(value)];
    const eager = shown(line, toRead, false);
    expect(shown(line, toRead, true)).toEqual(eager);
    if (/REDACTED|hmac:/.test(JSON.stringify(eager))) hidden++;
  };
  const inputs = [
    fc.constantFrom(...READERS),
    secret,
    around,
    key,
    nesting,
    spelling,
    sending,
    fc.nat(1),
  ];
  fc.assert(fc.property(...inputs, isSame), {
    seed: 25,
    numRuns: Number(process.env.LOGJAM_DRAWS ?? 4000),
  });
  expect(hidden).toBeGreaterThan(1000);
});

test.each([
  ['shares nothing', 'order placed', 0],
  ['shares a key', 'wrong password for this customer', 0],
  ['shares a word of a longer text', 'delivery booked', 0],
  ['repeats a value', 'tried hunter2-Zq9', 1],
])('a line that %s', (_, line, reads) => {
  const reader = readerOf();
  const read = vi.spyOn(reader, 'read');
  const json = '{"customer":7,"password":"hunter2-Zq9","note":"Prefers delivery at noon"}';
  shown(line, { reader, body: bodyOf(json) }, true);
  expect(read).toHaveBeenCalledTimes(reads);
});

test("few of a request's calls are kept, and the first one's token is hidden all the same", () => {
  const reader = readerOf();
  const read = vi.spyOn(reader, 'read');
  const unread = new UnreadBodies();
  for (let n = 0; n < 100; n++)
    unread.keep({ reader, body: bodyOf(`{"token":"Zq9-fetched-${n}"}`) });
  expect(read.mock.calls.length).toBeGreaterThanOrEqual(92);
  expect(unread.hiddenValues('').shownFor('Zq9-fetched-0')).toBe('[REDACTED]');
});
