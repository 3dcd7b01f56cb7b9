import { logjamPlugin } from '@logjam/fastify';
import Fastify from 'fastify';
import { describe, expect, test, vi } from 'vitest';
import { familyOf } from '../support/frameworks.ts';
import { captureLog, GET, gate, json, listen, serve } from '../support/serve.ts';

const [fastify] = familyOf('fastify');

describe('a request that Fastify answers before any hook', () => {
  test.each([
    ['/orders/%zz?token=S3CRET', 400],
    [`/orders/${'x'.repeat(200)}`, 414],
  ])('%s has its records', async (path, status) => {
    const enrich = vi.fn();
    const app = await serve(fastify, {
      options: { enrich },
      routes: { 'GET /orders/:id': () => ({}) },
    });
    const { headers, body } = await app.send(path, GET);
    const expected = { id: headers['x-request-id'], uri: path.replace('S3CRET', '[REDACTED]') };
    expect(await app.exchange()).toMatchObject({
      request: expected,
      response: { ...expected, level: 'warn', status, bytes_out: body.length },
    });
    expect(enrich).not.toHaveBeenCalled();
  });

  test('the 503 of a closing server has its records', async () => {
    const [closing, closed] = [gate(), gate()];
    const app = await serve(fastify, {
      after: (app) => app.addHook('preClose', async () => closing.open() ?? closed.opened),
    });
    const done = app.app.close();
    await closing.opened;
    expect((await app.send('/', GET)).status).toBe(503);
    expect((await app.exchange()).response).toMatchObject({ level: 'error', status: 503 });
    closed.open();
    await done;
  });
});

test('a reply from a hook in front of the plugin is logged', async () => {
  const app = await serve(fastify, {
    before: (app) => app.addHook('onRequest', (_request, reply) => void reply.code(401).send('No')),
  });
  await app.send('/', GET);
  expect((await app.exchange()).response).toMatchObject({ status: 401, response_body: 'No' });
});

test('registered in a scope, the plugin logs that scope alone', async () => {
  const { logger, exchange } = captureLog();
  const app = await serve(fastify, {
    options: null,
    routes: { 'GET /outer': () => ({}) },
    last: (app) =>
      app.register(async (scope) => {
        await scope.register(logjamPlugin, { logger });
        scope.get('/inner', async () => 'ok');
      }),
  });
  for (const path of ['/outer', '/inner']) await app.send(path, GET);
  expect((await exchange()).response.uri).toBe('/inner');
});

describe('a route that was added before the plugin had loaded', () => {
  async function postTo(logjam) {
    const records = captureLog();
    const app = Fastify();
    app.register(logjamPlugin, { logger: records.logger });
    app.post('/', { config: { logjam } }, async () => 'ok');
    await app.ready();
    await (await listen(app.server)).send('/', json({ diagnosis: 'flu' }));
    return { ...(await records.exchange()), failures: records.failures };
  }

  test('has its rules followed', async () => {
    const { request } = await postTo({ redact: { keys: ['diagnosis'] } });
    expect(request.request_body).toEqual({ diagnosis: '[REDACTED]' });
  });

  test('is logged without bodies if its rules are wrong, and that is reported', async () => {
    const { request, failures } = await postTo({ redcat: { keys: ['diagnosis'] } });
    expect(request).not.toHaveProperty('request_body');
    expect(failures).toMatchObject([
      { message: expect.stringContaining('Did you mean "redact"?') },
    ]);
  });
});
