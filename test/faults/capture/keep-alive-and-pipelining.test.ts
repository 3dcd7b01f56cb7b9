import { log } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../../support/frameworks.ts';
import { gate, head, serve } from '../../support/serve.ts';

const post = (path, n) =>
  `${head(`POST ${path}`, { 'content-type': 'application/json', 'content-length': 8 })}{"n":${n}}`;
const numbers = Array.from({ length: 20 }, (_, index) => index + 10);
const listenersOf = (socket) =>
  socket.eventNames().flatMap((name) => socket.listeners(name)).length;

describe.each(frameworks)('$name', (framework) => {
  test('on a kept-alive connection, each exchange is logged once and no listener piles up', async () => {
    const counts = new Set();
    const app = await serve(framework, {
      routes: { 'POST /': ({ req, body }) => counts.add(listenersOf(req.socket)) && body },
    });
    const client = await app.socket();
    for (const [index, n] of numbers.entries()) {
      client.write(post('/', n));
      await app.waitFor('RESPONSE', index + 1);
    }
    expect(app.records('RESPONSE').map((record) => record.response_body.n)).toEqual(numbers);
    expect(counts.size).toBe(1);
  });

  test('pipelined exchanges keep their own bodies and ids', async () => {
    const app = await serve(framework, {
      routes: { 'POST /': ({ body }) => log.info('seen', body) ?? body },
    });
    (await app.socket()).write(numbers.map((n) => post('/', n)).join(''));
    const responses = await app.waitFor('RESPONSE', numbers.length);
    const pairs = responses.map(({ id, response_body }) => [id, response_body.n]);
    expect(pairs.map(([, n]) => n)).toEqual(numbers);
    expect(app.records('REQUEST').map(({ id, request_body }) => [id, request_body.n])).toEqual(
      pairs,
    );
    expect(app.records('seen').map(({ id, n }) => [id, n])).toEqual(pairs);
  });

  test('responses that were still queued when the client left are aborted, with no status', async () => {
    const app = await serve(framework, {
      routes: {
        'POST /hang': () => gate().opened,
        'POST /': ({ body }) => log.info('answered') ?? body,
      },
    });
    const client = await app.socket();
    client.write(post('/hang', 10) + post('/', 11) + post('/', 12));
    await app.waitFor('answered', 2);
    client.destroy();
    const responses = await app.waitFor('RESPONSE', 3);
    expect(responses.map(({ aborted, status, bytes_out }) => [aborted, status, bytes_out])).toEqual(
      Array(3).fill([true, undefined, 0]),
    );
  });
});
