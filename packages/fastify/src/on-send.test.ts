import { createLogger, NotFoundError } from '@logjam/core';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { logjamPlugin } from './index.ts';

async function appWith(before = () => {}) {
  const lines = [];
  const logger = createLogger({ outputs: [{ to: { write: (line) => lines.push(line) } }] });
  const app = Fastify();
  await before(app);
  await app.register(logjamPlugin, { logger });
  return { app, last: () => JSON.parse(lines.at(-1)) };
}

test('reply.send throws to its caller, as it does without logjam', async () => {
  const addRoute = (app) =>
    app.get('/', (_request, reply) => {
      try {
        reply.type('text/plain').send(7);
      } catch ({ code }) {
        reply.send(code);
      }
    });
  const bare = await addRoute(Fastify()).inject('/');
  const logged = await addRoute((await appWith()).app).inject('/');
  expect(bare.body).toBe('FST_ERR_REP_INVALID_PAYLOAD_TYPE');
  expect([logged.statusCode, logged.body]).toEqual([bare.statusCode, bare.body]);
});

test("the app's onSend hooks see the answer to an error, and the route's next request is untouched", async () => {
  const seen = [];
  const { app } = await appWith((app) =>
    app.addHook('onSend', async (_request, reply) => void seen.push(reply.statusCode)),
  );
  app.get('/:id', async ({ params }) => {
    if (params.id === '7') throw new NotFoundError('No order 7');
    return 'found';
  });
  expect((await app.inject('/7')).json()).toMatchObject({ status: 404, detail: 'No order 7' });
  expect((await app.inject('/8')).body).toBe('found');
  expect(seen).toEqual([404, 200]);
});

const refuse = async (_request, reply) => reply.code(401).send({ reason: 'no key' });

test.each([
  ['the app', (app) => app.addHook('onRequest', refuse).get('/a', () => '')],
  [
    'an earlier scope',
    (app) => app.register(async (scope) => scope.addHook('onRequest', refuse).get('/a', () => '')),
  ],
])('an answer from a hook of %s in front of logjam is logged whole', async (_, before) => {
  const { app, last } = await appWith(before);
  await app.inject('/a');
  expect(last()).toMatchObject({ route: '/a', status: 401, response_body: { reason: 'no key' } });
});
