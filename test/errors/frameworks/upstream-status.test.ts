import createError from 'http-errors';
import { describe, expect, test } from 'vitest';
import { nodeFrameworks } from '../../support/frameworks.ts';
import { GET, json, serve, throwing } from '../../support/serve.ts';

const options = { errors: { answer: 'all' } };

describe.each(nodeFrameworks)('$name', (framework) => {
  test("an SDK's error gives 500, and none of its headers", async () => {
    const error = Object.assign(new Error('Invalid API key'), {
      status: 401,
      statusCode: 401,
      headers: { 'set-cookie': 'upstream=1', 'WWW-Authenticate': 'Basic', vary: 'upstream' },
    });
    const own = { 'set-cookie': ['own=1'], vary: 'origin' };
    const app = await serve(framework, {
      options,
      routes: {
        'GET /'({ native: { res, reply, ctx } }) {
          const set = reply ? reply.headers.bind(reply) : (res ?? ctx).set.bind(res ?? ctx);
          set(structuredClone(own));
          throw error;
        },
      },
    });
    const { status, headers, body } = await app.send('/', GET);
    expect([status, headers['www-authenticate']]).toEqual([500, undefined]);
    expect(headers).toMatchObject(own);
    expect(Object.keys(JSON.parse(body))).toEqual(['type', 'title', 'status', 'request_id']);
    expect((await app.exchange()).response).toMatchObject({ status: 500, error: { status: 401 } });
  });

  test('an error from http-errors keeps its status and headers', async () => {
    const error = createError(401, 'Sign in', { headers: { 'WWW-Authenticate': 'Bearer' } });
    const app = await serve(framework, { options, routes: { 'GET /': throwing(error) } });
    const { status, headers, body } = await app.send('/', GET);
    expect([status, headers['www-authenticate'], JSON.parse(body).detail]).toEqual([
      401,
      'Bearer',
      'Sign in',
    ]);
  });

  test("the framework's own 4xx keeps its status", async () => {
    const app = await serve(framework, { options, routes: { 'POST /': () => ({}) } });
    const { status, body } = await app.send('/', json('{"a":'));
    expect([status, JSON.parse(body).status]).toEqual([400, 400]);
  });
});
