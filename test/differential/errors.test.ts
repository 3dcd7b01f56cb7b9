import { NotFoundError, RateLimitError } from '@logjam/core';
import createError from 'http-errors';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { throwing } from '../support/serve.ts';
import { closing, expectSame } from './compare.ts';

// Each is made once, since Express sends the stack.
const FOREIGN = [
  ['a bug', new TypeError('Broken')],
  ['a string', 'Broken'],
  ['an object', { reason: 'Broken' }],
  [
    'an error from http-errors',
    createError(401, 'Sign in', { headers: { 'WWW-Authenticate': 'Basic' } }),
  ],
  [
    "an SDK's error",
    Object.assign(new Error('No'), { status: 429, headers: { 'x-upstream': '1' } }),
  ],
  ['a wrapper around a domain error', new Error('Wrapped', { cause: new NotFoundError() })],
];

describe.each(frameworks)('$name', (framework) => {
  test.each(FOREIGN)('%s is answered as without logjam', (_, error) =>
    expectSame(framework, { routes: { 'GET /': throwing(error) } }),
  );

  test("under 'none', so is a domain error", async () => {
    const routes = { 'GET /': throwing(new RateLimitError('Slow down', { retryAfter: 5 })) };
    const wire = await expectSame(framework, { options: { errors: { answer: 'none' } }, routes });
    // Hono does not look at an error's status.
    expect(wire).toMatch(
      framework.family === 'hono' ? /^HTTP\/1.1 500/ : /^HTTP\/1.1 429.*retry-after: 5/is,
    );
  });

  test.each([
    [
      'a malformed body',
      closing('POST /1', { 'content-type': 'application/json', 'content-length': 1 }, '{'),
    ],
    ['a malformed URL', closing('POST /%zz')],
  ])('%s is answered as without logjam', (_, request) => {
    // In any other mode Express sends the stack, which has the frames of each middleware.
    const before = (app) => {
      app.set?.('env', 'production');
    };
    const print = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => print.mockRestore());
    return expectSame(framework, { before, routes: { 'POST /:id': () => ({}) } }, request);
  });
});
