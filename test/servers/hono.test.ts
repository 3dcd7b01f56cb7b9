import { ConflictError, log, noteError, withLogjam } from '@logjam/core';
import { logjam } from '@logjam/hono';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { bodyLimit } from 'hono/body-limit';
import { every } from 'hono/combine';
import { compress } from 'hono/compress';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { streamSSE } from 'hono/streaming';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { familyOf } from '../support/frameworks.ts';
import { captureLog, GET, json, serve, throwing, typed } from '../support/serve.ts';

const R = '[REDACTED]';
const TOKEN = 'Zq9pathXw41';
const ok = (c) => c.json({ ok: true });

function printed() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

describe.each(familyOf('hono'))('$name', (framework) => {
  async function exchange(build, path, init, spec) {
    const app = await serve(framework, { last: build, ...spec });
    const reply = await app.send(path, init);
    const records = await app.exchange();
    expect(app.failures).toEqual([]);
    return { ...records, reply, app };
  }

  test('a domain error is answered, Hono prints nothing, and the error is left as it was', async () => {
    const calls = printed();
    const error = new ConflictError('Taken');
    const { reply, response } = await exchange((app) => app.get('/', throwing(error)), '/', GET);
    expect([reply.status, JSON.parse(reply.body).detail]).toEqual([409, 'Taken']);
    expect(response.error.type).toBe('ConflictError');
    expect([calls, 'getResponse' in error]).toEqual([[], false]);
  });

  test.each([
    ['the app', (app, fail, onError) => app.get('/a', fail).onError(onError)],
    [
      'a sub-app',
      (app, fail, onError) => app.route('/a', new Hono().get('/', fail).onError(onError)),
    ],
  ])('the onError of %s wins, and the error is logged', async (_, mount) => {
    const onError = (error, c) => c.text(`mine: ${error.message}`, 418);
    const build = (app) => mount(app, throwing(new ConflictError('Taken')), onError);
    const { reply, response } = await exchange(build, '/a', GET);
    expect([reply.status, String(reply.body)]).toEqual([418, 'mine: Taken']);
    expect(response).toMatchObject({ status: 418, route: '/a', error: { message: 'Taken' } });
  });

  test.each([
    ['domain', 'Not yours'],
    ['all', expect.stringContaining('"detail":"Not yours"')],
  ])("an HTTPException keeps its status under '%s'", async (answer, body) => {
    const fail = throwing(new HTTPException(403, { message: 'Not yours' }));
    const options = { errors: { answer } };
    const { reply, response } = await exchange((app) => app.get('/', fail), '/', GET, { options });
    expect([reply.status, String(reply.body)]).toEqual([403, body]);
    expect(response).toMatchObject({ level: 'warn', error: { message: 'Not yours' } });
  });

  test("an HTTPException's own response is sent even under 'all'", async () => {
    const build = (app) => app.use(basicAuth({ username: 'a', password: 'b' })).get('/', ok);
    const { reply } = await exchange(build, '/', GET, { options: { errors: { answer: 'all' } } });
    expect([reply.status, reply.headers['www-authenticate']]).toEqual([401, expect.any(String)]);
  });

  test('noteError takes the context', async () => {
    const handler = (c) => noteError(c, new Error('Soft')) ?? ok(c);
    const options = { context: false };
    const { response } = await exchange((app) => app.get('/', handler), '/', GET, { options });
    expect(response).toMatchObject({ failed: true, error: { message: 'Soft' } });
  });

  test.each([
    ['GET', `/reset/${TOKEN}`, `/reset/${R}`],
    ['GET', '/reset/word', `/reset/${R}`],
    ['GET', '/reset/latest', '/reset/latest'],
    ['GET', '/t/word/items', `/t/${R}/items`],
    ['POST', `/reset/${TOKEN}`, `/reset/${R}`],
    ['OPTIONS', `/reset/${TOKEN}`, `/reset/${R}`],
    ['GET', `/reset/${TOKEN}/more`, `/reset/${R}/more`],
    ['GET', `/orders/${TOKEN}`, `/orders/${TOKEN}`],
  ])('%s %s is logged as %s', async (method, path, uri) => {
    const build = (app) =>
      app
        .use(cors())
        .get('/reset/latest', ok)
        .get('/reset/:token', ok)
        .get('/orders/:id', ok)
        .route('/t/:apiKey', new Hono().get('/items', ok));
    expect(await exchange(build, path, { method })).toMatchObject({
      request: { uri },
      response: { uri },
    });
  });

  test.each([
    ['/scans', undefined],
    ['/wrapped', expect.stringContaining('WITHHELD')],
    ['/orders', { n: 1 }],
  ])('a failure at %s has the body %s', async (path, body) => {
    const refuse = async (c, _next) => c.text('No', 401);
    const build = (app, { logging }) =>
      app
        .post('/scans', refuse, logging.route({ bodies: false }), ok)
        .post('/wrapped', every(refuse, logging.route({ bodies: false })), ok)
        .post('/orders', throwing(new ConflictError()));
    expect((await exchange(build, path, json({ n: 1 }))).request.request_body).toEqual(body);
  });

  test.each([
    ['json', json({ user: 'ada', password: 'hunter2' }), { user: 'ada', password: R }],
    ['text', typed('text/plain', 'password=hunter2'), `password=${R}`],
    ['parseBody', typed('application/x-www-form-urlencoded', 'a=1&pin=1234'), `a=1&pin=${R}`],
  ])('a body that was read in front with %s() is logged', async (method, init, shown) => {
    const before = (app) => app.use((c, next) => c.req[method]().then(next));
    const { request } = await exchange((app) => app.post('/', ok), '/', init, { before });
    expect(request.request_body).toEqual(shown);
  });

  test("Hono's own middleware works behind it", async () => {
    const build = (app) =>
      app
        .use(bodyLimit({ maxSize: 100 }), compress({ threshold: 0 }))
        .post('/', async (c) => c.json(await c.req.json()));
    const init = json({ pin: 1234 }, { 'accept-encoding': 'gzip' });
    expect(await exchange(build, '/', init)).toMatchObject({
      reply: { headers: { 'content-encoding': 'gzip' } },
      request: { request_body: { pin: R } },
      response: { response_body: { pin: R } },
    });
  });

  test('an event stream is logged at its end, and its lines have the id', async () => {
    const events = (c) =>
      streamSSE(c, async (stream) => {
        await stream.writeSSE({ data: '{"token":"abc"}' });
        await stream.sleep(1);
        log.info('sent');
      });
    const { response, app } = await exchange((app) => app.get('/', events), '/', GET);
    expect(response).toMatchObject({
      streaming: 'events',
      response_body: expect.stringContaining(R),
    });
    expect(app.records('sent')).toMatchObject([{ id: response.id }]);
  });
});

test('app.request is logged, and so is an app under withLogjam, once and with its route', async () => {
  const { logger, waitFor } = captureLog();
  const app = new Hono().use(logjam({ logger })).get('/reset/:token', ok);
  await app.request('/reset/word');
  await withLogjam(app.fetch, { logger })(new Request('http://shop.test/reset/word'));
  const expected = { uri: `/reset/${R}`, route: '/reset/:token', response_body: { ok: true } };
  expect(await waitFor('RESPONSE', 2)).toMatchObject([expected, expected]);
});
