import { Json, log, NotFoundError, noteError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { familyOf, frameworks, RAW } from '../support/frameworks.ts';
import { captureLog, GET, gate, head, json, serve, step, stopTimers } from '../support/serve.ts';
import { messages, serveHolding } from './support.ts';

const answering = (status) => (given) => given.send('text', { status });
const throwNotFound = () => {
  throw new NotFoundError();
};
/** A route that logs one line at `debug`, and then ends as `end` says. */
const story = (end) => (given) => {
  log.debug('step');
  return end(given);
};

describe.each(frameworks)('$name', (framework) => {
  test.each([
    ['a 200', answering(200), []],
    ['a 404', answering(404), []],
    ['a warning', () => log.warn('slow'), ['slow']],
    ['a 503', answering(503), ['step']],
    ['a thrown error', throwNotFound, ['step']],
    ['a noted error', () => noteError(new Error('caught')), ['step']],
    ['an error line', () => log.error('broke'), ['step', 'broke']],
    ['log.fail', () => void log.fail('broke'), ['step', 'broke']],
  ])('%s gives %j', async (_, end, between) => {
    const app = await serveHolding(framework, { routes: { 'GET /': story(end) } });
    await app.send('/', GET);
    await app.exchange();
    expect(messages(app)).toEqual(['REQUEST', ...between, 'RESPONSE']);
    expect(app.failures).toEqual([]);
  });

  test.each([
    ['text/plain', ['REQUEST', 'step', 'RESPONSE']],
    ['text/event-stream', ['REQUEST', 'RESPONSE']],
  ])('a client that leaves a %s answer gives %j', async (type, expected) => {
    const begin = ({ res }) => {
      res.writeHead(200, { 'content-type': type }).write('data: 1\n\n');
      return RAW;
    };
    const app = await serveHolding(framework, { routes: { 'GET /': story(begin) } });
    const client = await app.socket();
    client.once('data', () => client.destroy()).write(head('GET /'));
    await app.exchange();
    expect(messages(app)).toEqual(expected);
  });

  test('requests that overlap keep their own lines', async () => {
    const everyone = gate();
    let arrived = 0;
    async function handler({ params, send }) {
      log.debug('first', { n: params.n });
      if (++arrived === 8) everyone.open();
      await everyone.opened;
      log.debug('second', { n: params.n });
      return send('text', { status: params.n % 2 ? 500 : 200 });
    }
    const app = await serveHolding(framework, { routes: { 'GET /:n': handler } });
    const ask = (n) => app.send(`/${n}`, { ...GET, headers: { 'x-request-id': `r${n}` } });
    await Promise.all([...Array(8).keys()].map(ask));
    await app.waitFor('RESPONSE', 8);
    const held = app.records().filter((record) => record.held);
    expect(held.map(({ id, n, msg }) => `${id} ${n} ${msg}`).sort()).toEqual(
      [1, 3, 5, 7].flatMap((n) => [`r${n} ${n} first`, `r${n} ${n} second`]),
    );
  });

  test.each([
    [{ skip: '/' }, answering(500), ['REQUEST', 'step', 'RESPONSE']],
    [{ skip: '/' }, throwNotFound, []],
    [{ skip: '/' }, () => log.error('broke'), ['step', 'broke']],
    [{ sample: 0 }, throwNotFound, ['REQUEST', 'step', 'RESPONSE']],
    [{ sample: 0 }, answering(200), []],
    [{ response: false }, answering(500), ['REQUEST', 'step']],
    [{ response: { level: 'error' } }, answering(200), ['REQUEST', 'step', 'RESPONSE']],
  ])('under %j, case %#', async (options, end, expected) => {
    const closed = gate();
    const app = await serveHolding(framework, {
      options,
      after: step((_, res) => void res.on('close', closed.open)),
      routes: { 'GET /': story(end) },
    });
    await app.send('/', GET);
    await closed.opened;
    expect(messages(app)).toEqual(expected);
  });

  test('a value is hidden that the request or the answer hides only after the call', async () => {
    const app = await serveHolding(framework, {
      after: step(() => log.debug('saw swordfish-77', { list: ['ward-nine-b', 'issued-4242'] })),
      routes: {
        'POST /': {
          logjam: { filters: [['application/json', Json, [['$.ward', 'redact']]]] },
          handler: ({ send }) => send({ token: 'issued-4242' }, { status: 500 }),
        },
      },
    });
    await app.send('/', json({ password: 'swordfish-77', ward: 'ward-nine-b' }));
    await app.exchange();
    expect(app.records().filter((record) => record.held)).toMatchObject([
      { msg: 'saw [REDACTED]', list: ['[REDACTED]', '[REDACTED]'] },
    ]);
  });

  test('a value is hidden that the app has since taken out of its body', async () => {
    function handler({ body, send }) {
      log.debug(`checking ${body.password}`);
      delete body.password;
      return send('text', { status: 500 });
    }
    const routes = { 'POST /': handler };
    const app = await serveHolding(framework, { options: { bodies: false }, routes });
    await app.send('/', json({ password: 'swordfish-77' }));
    await app.exchange();
    expect(messages(app)).toEqual(['REQUEST', 'checking [REDACTED]', 'RESPONSE']);
  });
});

describe.each([...familyOf('express'), ...familyOf('koa')])('$name', (framework) => {
  test.each([true, false])("the request's logger holds (context: %s)", async (context) => {
    function handler({ log: own, send }) {
      own.debug('own');
      own.child({ part: 'db' }, { name: 'db' }).debug('child');
      return send('text', { status: 500 });
    }
    const app = await serveHolding(framework, {
      options: { context },
      routes: { 'GET /': handler },
    });
    const id = (await app.send('/', GET)).headers['x-request-id'];
    await app.exchange();
    expect(app.records().slice(1, -1)).toMatchObject([
      { msg: 'own', id, held: true },
      { msg: 'child', id, held: true, name: 'db', part: 'db' },
    ]);
  });

  test("a line held before routing does not blunt the route's secrets", async () => {
    const app = await serveHolding(framework, {
      options: { request: false },
      after: step(() => log.debug('early')),
      routes: {
        'GET /': {
          logjam: { redact: { keys: ['ward'] } },
          handler: () => log.error('no bed in ward-nine-b'),
        },
      },
    });
    await app.send('/', { ...GET, headers: { ward: 'ward-nine-b' } });
    await app.send('/?ward=ward-nine-b', GET);
    await app.waitFor('RESPONSE', 2);
    expect(app.records('no bed in [REDACTED]')).toHaveLength(2);
  });
});

test('holding a line does not bring REQUEST forward', async () => {
  stopTimers();
  const seen = [];
  function middleware({ res }) {
    log.debug('step');
    seen.push(messages(app));
    log.error('broke');
    seen.push(messages(app));
    res.end();
  }
  const app = await serve(frameworks[0], {
    loggerOptions: { level: 'info' },
    options: { hold: 'debug' },
    after: (app) => app.use(middleware),
  });
  // Until the route is known, the long segment may be a secret parameter.
  await app.send('/orders/a1b2c3d4e5f6', GET);
  expect(seen).toEqual([[], ['REQUEST', 'step', 'broke']]);
});

test.each([true, false])("Fastify's request.log holds (context: %s)", async (context) => {
  const { logger, ...app } = captureLog({ level: 'info' });
  function handler({ log: own, send }) {
    own.debug({ enabled: own.isLevelEnabled('debug') }, 'step %d', 1);
    return send('text', { status: 500 });
  }
  const { send } = await serveHolding(familyOf('fastify')[0], {
    options: { logger, context },
    fastify: { loggerInstance: logger },
    routes: { 'GET /': handler },
  });
  const id = (await send('/', GET)).headers['x-request-id'];
  await app.exchange();
  expect(app.records()).toMatchObject([
    { msg: 'REQUEST' },
    { msg: 'step 1', id, reqId: 'req-1', enabled: true, held: true },
    { msg: 'RESPONSE' },
  ]);
});
