import rateLimit from '@fastify/rate-limit';
import { ClientError, UnauthorizedError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { everyTransport, familyOf } from '../../support/frameworks.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

const CHALLENGE = { 'WWW-Authenticate': 'Bearer realm="shop"' };

class SignInFirst extends UnauthorizedError {
  headers = { ...CHALLENGE, 'Set-Cookie': 'a=1' };
}
class Foreign extends Error {}
const foreign = (properties) => Object.assign(new Foreign('No token'), properties);

describe.each(everyTransport)('$name', (framework) => {
  async function answerTo(error) {
    const options = { errors: { map: [[Foreign, 401]] } };
    const app = await serve(framework, { options, routes: { 'GET /': throwing(error) } });
    const { status, headers } = await app.send('/', GET);
    expect(headers['content-type']).toMatch(/^application\/problem\+json/);
    expect(headers['set-cookie']).toBeUndefined();
    return [status, headers['www-authenticate'] ?? headers.allow];
  }

  test.each([
    ['a domain error with the option', new UnauthorizedError('Sign in', { headers: CHALLENGE })],
    ['a domain error with the property', new SignInFirst()],
    ['a mapped error', foreign({ status: 401, headers: CHALLENGE })],
  ])('%s keeps its challenge', async (_, error) => {
    expect(await answerTo(error)).toEqual([401, CHALLENGE['WWW-Authenticate']]);
  });

  test('a header goes only with a status that calls for it', async () => {
    const headers = { ...CHALLENGE, allow: ['GET', 'HEAD'] };
    expect(await answerTo(new ClientError('No', { status: 405, headers }))).toEqual([
      405,
      'GET, HEAD',
    ]);
  });

  test.each([
    [
      "a response's other headers",
      { headers: { ...CHALLENGE, date: 'today', 'set-cookie': 'a=1' } },
    ],
    ['a response', { headers: CHALLENGE, response: {} }],
    ['another status', { headers: CHALLENGE, status: 403 }],
  ])("a mapped error with %s is an upstream's, and passes none", async (_, properties) => {
    expect(await answerTo(foreign(properties))).toEqual([401, undefined]);
  });
});

describe.each(familyOf('fastify'))("$name, under answer: 'all'", (framework) => {
  async function secondReply(limits, handler = () => 'ok') {
    const app = await serve(framework, {
      options: { errors: { answer: 'all' } },
      after: (app) => app.register(rateLimit, { max: 1, timeWindow: 3_600_000, ...limits }),
      routes: { 'GET /': handler },
    });
    await app.send('/', GET);
    return app.send('/', GET);
  }

  test('@fastify/rate-limit gives 429, with its headers', async () => {
    const { status, headers } = await secondReply({});
    expect(status).toBe(429);
    expect(headers).toMatchObject({
      'retry-after': expect.stringMatching(/^\d+$/),
      'x-ratelimit-remaining': '0',
    });
  });

  test.each([
    [403, { ban: 0 }],
    [429, { addHeaders: { 'retry-after': false } }],
    [429, { errorResponseBuilder: () => ({ statusCode: 429, message: 'Slow down' }) }],
  ])('and %i with %o', async (status, limits) => {
    expect((await secondReply(limits)).status).toBe(status);
  });

  test("an upstream's 429 behind the limiter is still a 500", async () => {
    const upstream = throwing(Object.assign(new Error('Too Many Requests'), { statusCode: 429 }));
    expect((await secondReply({ max: 9 }, upstream)).status).toBe(500);
  });
});
