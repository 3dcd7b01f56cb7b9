import { bodyParser } from '@koa/bodyparser';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import createError from 'http-errors';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { RateLimitError, UnavailableError } from '../../packages/core/src/errors/index.ts';
import { answerAll, serialize, serve } from './support.ts';

/** Each app parses JSON at `POST /:id`, then runs `handle`, and hands its errors to `note`. */
const onExpress = (create) => (handle, note) =>
  create()
    .set('env', 'test')
    .post('/:id', create.json({ limit: 100 }), handle)
    .use((error, _req, _res, next) => {
      note(error);
      next(error);
    });

const apps = {
  'Express 5': onExpress(express),
  'Express 4': onExpress(express4),
  Koa: (handle, note) =>
    new Koa()
      .on('error', note)
      .use(bodyParser({ jsonLimit: 100 }))
      .use(handle)
      .callback(),
  async Fastify(handle, note) {
    const app = Fastify({ bodyLimit: 100 });
    app.addHook('onError', async (_request, _reply, error) => note(error));
    app.post('/:id', { schema: { body: { type: 'object', required: ['name'] } } }, handle);
    await app.ready();
    return app.routing;
  },
};

async function provoke(name, { path = '/1', body = '{"name":1}', headers, handle = () => {} }) {
  let error: unknown;
  const origin = await serve(await apps[name](handle, (thrown) => (error = thrown)));
  const response = await fetch(origin + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
  return { error, response, text: await response.text() };
}

const throwing = (error) => () => {
  throw error;
};

describe.each(Object.keys(apps))('%s', (name) => {
  test.each([
    '{"password": hunter2}',
    'hunter2',
    '{"password": $\'hunter2}',
    '{"a": $&hunter2}',
    '{"a": $`$`$`hunter2}',
    "x$'hunter2",
    "$'hunter2",
  ])('the malformed body %s stays a 400, and is nowhere', async (body) => {
    const { error } = await provoke(name, { body });
    const answer = answerAll(error);
    const logged = serialize(error);
    expect(answer.status).toBe(400);
    expect(JSON.stringify(logged) + answer.body).not.toContain('hunter');
    expect(logged.stack).toMatch(/\n +at /);
  });

  test('a body that is too large stays a 413', async () => {
    const { error } = await provoke(name, { body: JSON.stringify({ name: 'x'.repeat(200) }) });
    expect(answerAll(error).status).toBe(413);
  });

  test("the framework's own handler understands a domain error", async () => {
    const handle = throwing(new RateLimitError('Slow down', { retryAfter: 30 }));
    const { response, text } = await provoke(name, { handle });
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '30']);
    expect(text).toContain('Slow down');
  });
});

test.each(['Express 5', 'Express 4', 'Koa'])(
  '%s: an unknown encoding stays a 415',
  async (name) => {
    const { error } = await provoke(name, { headers: { 'content-encoding': 'nope' } });
    expect(answerAll(error).status).toBe(415);
  },
);

test.each(['Express 5', 'Express 4'])('%s: a bad param stays a 400', async (name) => {
  const { error } = await provoke(name, { path: '/%E0' });
  expect(answerAll(error).status).toBe(400);
});

test('Fastify: a failed validation keeps its status and lists its issues', async () => {
  const { error } = await provoke('Fastify', { body: '{}' });
  const details = { issues: [{ path: 'name', code: 'required' }] };
  const expected = { status: 400, code: 'FST_ERR_VALIDATION', details };
  expect(answerAll(error).problem).toMatchObject(expected);
  expect(serialize(error)).toMatchObject(expected);
});

test('Koa: ctx.throw keeps its status and message', async () => {
  const { error } = await provoke('Koa', { handle: (ctx) => ctx.throw(403, 'Not yours') });
  expect(answerAll(error).problem).toMatchObject({ status: 403, detail: 'Not yours' });
});

test('Koa: its own handler keeps the message of a 5xx domain error private', async () => {
  const { response, text } = await provoke('Koa', { handle: throwing(new UnavailableError('db')) });
  expect([response.status, text]).toEqual([503, 'Service Unavailable']);
});

describe('http-errors', () => {
  test('keeps its headers, but none that would break the answer', () => {
    const headers = {
      'WWW-Authenticate': ['Basic', 'Bearer'],
      'X-Attempts': 3,
      'Content-Length': '1',
      'Content-Type': 'text/html',
      'X-Split': 'a\r\nb: c',
      'Bad Name': 'x',
    };
    expect(answerAll(createError(401, 'Who?', { headers })).headers).toEqual({
      'www-authenticate': 'Basic, Bearer',
      'x-attempts': '3',
      'content-type': 'application/problem+json; charset=utf-8',
    });
  });

  test('keeps a standard header that it put on an existing error', () => {
    const error = createError(401, new Error('expired'), { headers: { 'WWW-Authenticate': 'A' } });
    expect(answerAll(error).headers['www-authenticate']).toBe('A');
  });

  test.each([
    [400, undefined, 'said'],
    [400, { expose: false }, undefined],
    [503, undefined, undefined],
    [503, { expose: true }, 'said'],
  ])('%i with %j has detail %s', (status, properties, detail) => {
    const { problem } = answerAll(createError(status, 'said', { ...properties }));
    expect([problem.status, problem.detail]).toEqual([status, detail]);
  });

  test('is left to the framework by default', () => {
    expect(answerAll(createError(404), { answer: 'domain' })).toBeUndefined();
  });
});
