import { ConflictError, NotFoundError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

const [fastify] = familyOf('fastify');
const missing = throwing(new NotFoundError('No such order'));
const teapot = (_error, _request, reply) => reply.code(418).send('mine');

async function outcomeOf(spec, path = '/') {
  const app = await serve(fastify, { routes: { 'GET /': missing }, ...spec });
  const { status, headers } = await app.send(path, GET);
  const { response } = await app.exchange();
  expect(response.status).toBe(status);
  const logged = [response, ...app.records('ERROR')].map(({ error }) => error.type);
  return { status, isOurs: /problem/.test(headers['content-type']), logged };
}

const handledBy = (handler) => ({ after: (app) => app.setErrorHandler(handler) });

test.each([
  [
    'a scope',
    (app) => app.register(async (scope) => scope.setErrorHandler(teapot).get('/own', missing)),
  ],
  ['a route', (app) => app.get('/own', { errorHandler: teapot }, missing)],
])('the handler of %s wins there, and only there', async (_, last) => {
  const logged = ['NotFoundError'];
  expect(await outcomeOf({ last }, '/own')).toEqual({ status: 418, isOurs: false, logged });
  expect(await outcomeOf({ last }, '/')).toEqual({ status: 404, isOurs: true, logged });
});

test.each([
  ['throws', (error) => throwing(error)()],
  ['rejects with', (error) => Promise.reject(error)],
  ['sends', (error, _request, reply) => reply.send(error)],
])('a handler that %s the error leaves it to logjam', async (_, handler) => {
  expect(await outcomeOf(handledBy(handler))).toEqual({
    status: 404,
    isOurs: true,
    logged: ['NotFoundError'],
  });
});

test('a handler that wraps the error decides the answer, and both are in one record', async () => {
  const wrap = (cause) => Promise.reject(new ConflictError('Wrapped', { cause }));
  expect(await outcomeOf(handledBy(wrap))).toEqual({
    status: 409,
    isOurs: true,
    logged: ['ConflictError'],
  });
});

test('a handler that fails has its own error logged too', async () => {
  const { logged } = await outcomeOf(handledBy(throwing(new TypeError('a bug'))));
  expect(logged).toEqual(['NotFoundError', 'TypeError']);
});

test('a handler that sends the error with a status of its choice wins', async () => {
  const outcome = await outcomeOf({
    ...handledBy((error, _request, reply) => reply.code(418).send(error)),
    options: { errors: { answer: 'all' } },
    routes: { 'GET /': throwing(new RangeError('No')) },
  });
  expect(outcome).toEqual({ status: 418, isOurs: false, logged: ['RangeError'] });
});

test.each(['onRequest', 'preValidation', 'preHandler', 'preSerialization'])(
  'an error from %s, in front of the plugin, is answered',
  async (hook) => {
    const outcome = await outcomeOf({
      before: (app) => app.addHook(hook, async () => missing()),
      routes: { 'GET /': () => ({}) },
    });
    expect(outcome).toEqual({ status: 404, isOurs: true, logged: ['NotFoundError'] });
  },
);

test("a route's schema for errors does not reshape the answer", async () => {
  const schema = {
    response: { '4xx': { type: 'object', required: ['other'], properties: { other: {} } } },
  };
  const outcome = await outcomeOf({ last: (app) => app.get('/own', { schema }, missing) }, '/own');
  expect(outcome).toEqual({ status: 404, isOurs: true, logged: ['NotFoundError'] });
});

describe('a failed validation', () => {
  const schema = { querystring: { type: 'object', required: ['page'] } };
  const last = (app) => app.get('/list', { schema }, async () => 'ok');

  test("is Fastify's to answer, and is logged", async () => {
    const [plain, app] = [
      await serve(fastify, { options: null, last }),
      await serve(fastify, { last }),
    ];
    const [expected, reply] = [await plain.send('/list', GET), await app.send('/list', GET)];
    expect([reply.status, String(reply.body)]).toEqual([400, String(expected.body)]);
    expect((await app.exchange()).response.error.code).toBe('FST_ERR_VALIDATION');
  });

  test("keeps its status under 'all'", async () => {
    const outcome = await outcomeOf({ options: { errors: { answer: 'all' } }, last }, '/list');
    expect(outcome).toMatchObject({ status: 400, isOurs: true });
  });
});
