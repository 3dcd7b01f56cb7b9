import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { json, serve } from '../support/serve.ts';

const MEGABYTE = 1 << 20;
const nearly = (text) => JSON.stringify({ text: text.repeat(MEGABYTE / text.length) });

// At this size, work that grew with the square of the input would outlast the test's time limit.
const BODIES = [
  [
    'a 1 MB base64 value',
    JSON.stringify({ image: Buffer.alloc(786_432, 'logjam!').toString('base64') }),
  ],
  ['100,000 levels of arrays', '['.repeat(100_000) + ']'.repeat(100_000)],
  ['100,000 levels of objects', `${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`],
  ['nearly a JWT, again and again', nearly('eyJhbGci')],
  ['nearly a URL with a password, again and again', nearly('a://b:')],
  ['nearly a private key, again and again', nearly('-----BEGIN ')],
  ['nearly a card number, again and again', nearly('4111 ')],
];

describe.each(frameworks)('$name', (framework) => {
  test.each(BODIES)('%s is filtered', { timeout: 30_000 }, async (_, value) => {
    const app = await serve(framework, {
      options: { bodies: { limit: 2 * MEGABYTE, embed: false } },
      parse: false,
      routes: { 'POST /': ({ req }) => once(req.resume(), 'end').then(() => ({})) },
    });
    const { status } = await app.send('/', json(`{"password":"hunter2","value":${value}}`));
    const { request } = await app.exchange();
    expect([status, app.failures]).toEqual([200, []]);
    expect(request.request_body.slice(0, 33)).toBe('{"password":"[REDACTED]","value":');
  });
});
