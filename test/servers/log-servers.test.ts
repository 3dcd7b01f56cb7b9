// Runs in a process of its own, as it logs every server there.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Hapi from '@hapi/hapi';
import { addFields, log, logServers, NotFoundError, setRoute } from '@logjam/core';
import polka from 'polka';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { everyTransport, frameworks } from '../support/frameworks.ts';
import {
  captureLog,
  GET,
  gate,
  head,
  json,
  listen,
  serve,
  step,
  stopTimers,
  throwing,
  until,
} from '../support/serve.ts';

const R = '[REDACTED]';

function logAll(options) {
  const captured = captureLog();
  const stop = logServers({ logger: captured.logger, ...options });
  onTestFinished(stop);
  return { ...captured, stop };
}

async function handle(body) {
  await new Promise(setImmediate);
  addFields({ user: body.user });
  log.info(`checking ${body.password}`);
  return { token: 'tok-abcdef' };
}

const WITHOUT_ADAPTER = {
  async Hapi() {
    const server = Hapi.server({ autoListen: false, debug: false });
    server.route({ method: 'POST', path: '/login', handler: ({ payload }) => handle(payload) });
    await server.initialize();
    return server.listener;
  },
  Polka() {
    const app = polka().post('/login', (req, res) => {
      let text = '';
      req.on('data', (chunk) => (text += chunk));
      req.on('end', async () => {
        res.setHeader('content-type', 'application/json');
        res.end(JSON.stringify(await handle(JSON.parse(text))));
      });
    });
    return createServer(app.handler);
  },
};

test.each(Object.keys(WITHOUT_ADAPTER))('%s is logged, and answers as it did', async (name) => {
  const { send } = await listen(await WITHOUT_ADAPTER[name]());
  const logged = logAll();
  const login = json({ user: 'ada', password: 'hunter22' });
  const { headers, body } = await send('/login', login);
  await logged.exchange();
  const id = headers['x-request-id'];
  expect(logged.records()).toMatchObject([
    { msg: 'REQUEST', id, request_body: { user: 'ada', password: R } },
    { msg: `checking ${R}`, id, user: 'ada' },
    { msg: 'RESPONSE', id, status: 200, user: 'ada', response_body: { token: R } },
  ]);

  logged.stop();
  log.level = 'off';
  const plain = await send('/login', login);
  expect({ ...headers, date: '', 'x-request-id': undefined }).toEqual({
    ...plain.headers,
    date: '',
  });
  expect(body).toEqual(plain.body);
  expect(logged.records()).toHaveLength(3);
});

test('a later call takes the place of an earlier one, until it is stopped', async () => {
  const { send } = await listen(createServer((_req, res) => res.end()));
  const [first, second] = [logAll(), logAll()];
  await send('/second');
  second.stop();
  await send('/first');
  expect((await first.exchange()).response.uri).toBe('/first');
  expect((await second.exchange()).response.uri).toBe('/second');
});

test('a wrong option throws, and nothing is started', () => {
  expect(() => logServers({ body: false })).toThrow(/body/);
});

test('a request that Node answers itself is logged, and one with Expect is in its context', async () => {
  const server = createServer().on('checkContinue', (_req, res) => {
    setRoute('/uploads/:token');
    res.writeHead(413).end();
  });
  const { socket } = await listen(server);
  const logged = logAll();
  (await socket()).write('GET /hostless HTTP/1.1\r\n\r\n');
  await logged.waitFor('RESPONSE');
  (await socket()).write(
    head('POST /uploads/abc', { expect: '100-continue', 'content-length': 9 }),
  );
  expect(await logged.waitFor('RESPONSE', 2)).toMatchObject([
    { uri: '/hostless', status: 400 },
    { uri: `/uploads/${R}`, status: 413 },
  ]);
});

test('REQUEST waits for a middleware for as long as that takes', async () => {
  stopTimers();
  const logged = logAll();
  const app = await serve(frameworks[0], {
    options: { skip: '/' },
    before: step(() => vi.advanceTimersByTime(60_000)),
  });
  await app.send('/', GET);
  expect([logged.records(), app.records()]).toEqual([[], []]);
});

describe.each(frameworks)('$name', (framework) => {
  test('with no middleware, its errors are answered as ever', async () => {
    const logged = logAll();
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const app = await serve(framework, {
      options: null,
      routes: { 'GET /': throwing(new NotFoundError()) },
    });
    const { headers, status } = await app.send('/', GET);
    expect(headers['content-type']).not.toContain('problem');
    expect((await logged.exchange()).response.status).toBe(status);
  });

  // Fastify's plugin logs such a request itself.
  test.skipIf(framework.family === 'fastify')(
    'a request that is answered in front of the middleware is logged all the same',
    async () => {
      const logged = logAll();
      const answer = step(async (_req, res) => {
        await once(res.writeHead(204).end(), 'close');
        await gate().opened;
      });
      const app = await serve(framework, { before: answer });
      await app.send('/', GET);
      expect((await logged.exchange()).response.status).toBe(204);
      expect(app.records()).toEqual([]);
    },
  );
});

describe.each(everyTransport)('$name', (framework) => {
  test.each([true, false])(
    'a middleware takes the request over, however late (the same logger: %s)',
    async (isSame) => {
      const logged = logAll();
      const app = await serve(framework, {
        options: {
          ...(isSame && { logger: logged.logger }),
          redact: { keys: ['ward'] },
          id: { header: 'x-trace' },
        },
        before: step(async (req) => {
          await until(() => expect(req.complete).toBe(true));
          log.info('early');
        }),
        routes: { 'POST /:id': () => log.info('handled') },
      });
      const { headers } = await app.send('/7?ward=a', json({ ward: 'b' }));
      const id = headers['x-trace'];
      expect(await (isSame ? logged : app).exchange()).toMatchObject({
        request: { id, uri: `/7?ward=${R}`, request_body: { ward: R } },
        response: { id, route: '/:id' },
      });
      expect(headers).not.toHaveProperty('x-request-id');
      expect([...logged.records(), ...app.records()]).toMatchObject(
        ['early', 'REQUEST', 'handled', 'RESPONSE'].map((msg) => ({ msg, id })),
      );
    },
  );
});
