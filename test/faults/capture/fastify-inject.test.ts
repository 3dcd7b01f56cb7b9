import { Readable } from 'node:stream';
import { NotFoundError } from '@logjam/core';
import { expect, test } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { captureLog, throwing } from '../../support/serve.ts';

const [fastify] = familyOf('fastify');
const headers = { 'content-type': 'application/json' };

async function inject(handler, request) {
  const { logger, exchange } = captureLog();
  const { app } = await fastify.build({ options: { logger }, routes: { 'POST /': handler } });
  const reply = await app.inject({ method: 'POST', url: '/', ...request });
  const records = await exchange();
  expect(reply.headers['x-request-id']).toBe(records.response.id);
  return { reply, ...records };
}

test.each([
  ['text', () => '{"n":1}'],
  ['a stream', () => Readable.from(['{"n"', ':1}'])],
])('an injected body of %s is logged, and so is the reply', async (_, payload) => {
  const { reply, request, response } = await inject(({ body }) => body, {
    headers,
    payload: payload(),
  });
  expect([reply.json(), request.request_body]).toEqual([{ n: 1 }, { n: 1 }]);
  expect(response).toMatchObject({
    level: 'info',
    status: 200,
    bytes_out: 7,
    response_body: { n: 1 },
  });
});

test('a streamed reply is logged', async () => {
  const { response } = await inject(({ send }) => send(Readable.from(['[1', ']']), { headers }));
  expect(response.response_body).toEqual([1]);
});

test('a domain error is answered', async () => {
  const { reply, response } = await inject(throwing(new NotFoundError()));
  expect([reply.statusCode, response.response_body]).toEqual([404, reply.json()]);
});
