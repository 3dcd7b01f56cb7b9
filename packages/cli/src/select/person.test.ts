import { pseudonym } from '@logjam/core/command';
import { afterEach, expect, test, vi } from 'vitest';
import { request, response, run, select } from '../run.test-helper.ts';
import { pseudonymOf } from './person.ts';

const key = 'a key for these tests alone';
const exchange = (id, request_body) => [request(id, { request_body }), response(id)];
afterEach(() => vi.unstubAllEnvs());

test.each([
  [
    'ada@example.com',
    'to=Ada%40example.com',
    'nada@example.com x.ada@example.com ada@example.com.au',
  ],
  ['+44 20 7946 0732', { tel: '44(20)7946-0732' }, { tel: '144 20 7946 0732' }],
  ['Ada Lovelace', 'name=ada+lovelace', 'Ada Lovelaces'],
  ['José', 'to:\nJOSÉ', 'Josée'],
  ['203.0.113.9', '::ffff:203.0.113.9', '203.0.113.91'],
])('--person %s selects its requests, and no look-alike', (value, holding, other) => {
  const wanted = exchange('a', holding);
  expect(select(['--person', value], [...exchange('b', other), ...wanted])).toEqual(wanted);
});

test('--person finds a pseudonym by the key, and says when it lacks one', () => {
  const name = pseudonym('ada@example.com', key);
  const wanted = exchange('a', { email: name });
  const log = [...wanted, ...exchange('b', { email: pseudonym('bob@example.com', key) })];
  expect(select(['--person', name], log)).toEqual(wanted);
  vi.stubEnv('LOGJAM_KEY', '');
  expect(run(['--person', 'ada@example.com'], log)).toMatchObject({
    out: '',
    err: expect.stringContaining('LOGJAM_KEY'),
  });
  vi.stubEnv('LOGJAM_KEY', key);
  expect(select(['--person', 'ADA@example.com'], log)).toEqual(wanted);
});

test('pseudonym needs one value and a key', () => {
  vi.stubEnv('LOGJAM_KEY', '');
  expect(() => pseudonymOf(['Ada'])).toThrow(/set LOGJAM_KEY/);
  vi.stubEnv('LOGJAM_KEY', 'short');
  expect(() => pseudonymOf(['Ada'])).toThrow(/at least 16/);
  vi.stubEnv('LOGJAM_KEY', key);
  expect(() => pseudonymOf(['Ada', 'Lovelace'])).toThrow(/one value/);
  expect(pseudonymOf(['Ada'])).toBe(pseudonym('ada', key));
});

test('on a terminal, a search that finds nothing says what to check', () => {
  const log = exchange('a', { email: pseudonym('ada@example.com', key) });
  const hint = (args, isTTY = true) => run(args, log, { isTTY }).err;
  vi.stubEnv('LOGJAM_KEY', `not ${key}`);
  expect(hint(['--person', 'ada@example.com'])).toMatch(/no request matches.*LOGJAM_KEY/);
  expect(hint(['--where', 'res.statusCode=200'])).toMatch(/no request matches.*field names/);
  expect(hint(['--where', 'res.statusCode=200'], false)).toBe('');
  expect(hint(['--where', 'status=200'])).toBe('');
});
