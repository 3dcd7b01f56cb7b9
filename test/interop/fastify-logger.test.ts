import { fileURLToPath } from 'node:url';
import { log } from '@logjam/core';
import { logjamPlugin } from '@logjam/fastify';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { listen } from '../support/serve.ts';
import { collector, configureForTest } from './support.ts';

function create(options) {
  const out = collector();
  configureForTest({ level: 'info', format: 'json', outputs: [{ to: out.stream }], ...options });
  return { out, app: Fastify({ loggerInstance: log }) };
}

async function ready(app) {
  await app.ready();
  return (await listen(app.server)).http;
}

const messages = (records) => records.map(({ msg }) => msg);

test.each([
  ['awaited', (app) => app.register(logjamPlugin)],
  ['not awaited', (app) => void app.register(logjamPlugin)],
])('with the plugin %s, nothing is logged twice', async (_, register) => {
  const { app, out } = create({ caller: true });
  await register(app);
  app.get('/', async function greet(request) {
    request.log.info({ step: 1 }, 'request completed');
    return {};
  });
  app.get('/fail', async () => {
    throw new Error('boom');
  });
  const http = await ready(app);
  const { headers } = await http.get('/');
  await http.get('/fail');
  await http.get('/missing?token=hunter2');
  const records = await out.parsed(7);
  expect(messages(records)).toEqual([
    ...['REQUEST', 'request completed', 'RESPONSE'],
    ...['REQUEST', 'RESPONSE', 'REQUEST', 'RESPONSE'],
  ]);
  expect(records[1]).toMatchObject({ id: headers['x-request-id'], step: 1 });
  expect(records[1].caller.file).toBe(fileURLToPath(import.meta.url));
  expect(records[4].error.message).toBe('boom');
});

test.each([true, false])(
  'request.log has its own id and secrets when another request calls it, with context: %s',
  async (context) => {
    const { app, out } = create({ level: 'warn' });
    await app.register(logjamPlugin, { context, redact: { keys: ['diagnosis'] } });
    const loggers = [];
    app.get('/', async (request) => {
      loggers.push(request.log.child({ part: 'db' }));
      if (loggers.length === 2) for (const logger of loggers) logger.warn({ diagnosis: 'flu' });
      return {};
    });
    const http = await ready(app);
    for (const id of ['first', 'second']) await http.get('/').set('x-request-id', id);
    expect(await out.parsed(2)).toMatchObject([
      { id: 'first', part: 'db', diagnosis: '[REDACTED]' },
      { id: 'second', part: 'db', diagnosis: '[REDACTED]' },
    ]);
  },
);

test("without the plugin, Fastify's own records read as they do with pino", async () => {
  const { app, out } = create();
  app.get('/', async () => {
    throw new Error('boom');
  });
  await (await ready(app))
    .get('/?token=hunter2&X-Amz-Signature=hunter2&sig=hunter2')
    .set('cookie', 'a=hunter2');
  const [incoming, failed, completed] = await out.parsed(3);
  expect(incoming).toMatchObject({
    msg: 'incoming request',
    reqId: 'req-1',
    req: {
      method: 'GET',
      url: expect.stringContaining('/?token=[REDACTED]'),
      remoteAddress: '127.0.0.1',
    },
  });
  expect(failed).toMatchObject({ level: 'error', msg: 'boom', err: { type: 'Error' } });
  expect([completed.msg, completed.res]).toEqual(['request completed', { statusCode: 500 }]);
  expect(out.lines.join('')).not.toContain('hunter2');
});

test("a route outside the plugin's scope is still logged, by Fastify", async () => {
  const { app, out } = create();
  app.register(async (inner) => {
    await inner.register(logjamPlugin);
    inner.get('/inside', async () => ({}));
  });
  app.get('/outside', async () => ({}));
  const http = await ready(app);
  await http.get('/inside');
  await http.get('/outside');
  const records = await out.parsed(3);
  expect(messages(records)).toEqual(['REQUEST', 'RESPONSE', 'request completed']);
  expect(records[2]).toMatchObject({ req: { url: '/outside' }, res: { statusCode: 200 } });
});

test("a route's logLevel and logSerializers hold, and one that throws shows nothing", async () => {
  const { app, out } = create();
  await app.register(logjamPlugin, { request: false, response: false });
  const logSerializers = { user: ({ name }) => name, order: (order) => order.no.such };
  app.get('/', { logLevel: 'debug', logSerializers }, async (request) => {
    request.log
      .child({}, { msgPrefix: '' })
      .debug({ user: { name: 'ann', age: 40 }, order: {}, n: 1 });
    return {};
  });
  await (await ready(app)).get('/').expect(200);
  expect(await out.parsed(1)).toMatchObject([
    { level: 'debug', user: 'ann', order: '[WITHHELD: the serializer threw]', n: 1 },
  ]);
  expect(() => app.log.child({}, { redact: ['user'] })).toThrow(/would hide nothing/);
});
