import { FinalError, log, NotFoundError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { GET, json, serve, throwing } from '../../support/serve.ts';

const missing = { 'GET /': throwing(new NotFoundError('No such order')) };

const catchAll = (app) =>
  app.use((ctx, next) =>
    next().catch((error) => {
      ctx.status = 418;
      ctx.app.emit('error', error, ctx);
    }),
  );

describe.each(familyOf('koa'))('$name', (framework) => {
  async function outcomeOf(spec) {
    const heard = [];
    const app = await serve(framework, {
      ...spec,
      last: (app) => app.on('error', (error) => heard.push(error.message)),
    });
    const { status, body } = await app.send('/', GET);
    const { response } = await app.exchange();
    expect([response.status, app.records('ERROR')]).toEqual([status, []]);
    return { status, body: String(body), heard, logged: response.error.message };
  }

  test("ctx.throw is Koa's to answer, and is logged", async () => {
    const routes = { 'GET /': ({ native }) => native.ctx.throw(403, 'Not yours') };
    expect(await outcomeOf({ routes })).toEqual({
      status: 403,
      body: 'Not yours',
      heard: ['Not yours'],
      logged: 'Not yours',
    });
    const answered = await outcomeOf({ routes, options: { errors: { answer: 'all' } } });
    expect(JSON.parse(answered.body)).toMatchObject({ status: 403, detail: 'Not yours' });
  });

  test.each(['before', 'after'])(
    'a try/catch %s logjam wins, and the error is logged',
    async (place) => {
      const outcome = await outcomeOf({ [place]: catchAll, routes: missing });
      expect(outcome).toMatchObject({ status: 418, logged: 'No such order' });
    },
  );

  test.each([
    ['app.context', (app, onerror) => Object.assign(app.context, { onerror })],
    [
      'the request',
      (app, onerror) => app.use((ctx, next) => Object.assign(ctx, { onerror }) && next()),
    ],
  ])('an onerror on %s wins', async (_, install) => {
    function onerror(error) {
      if (error) this.res.writeHead(418).end();
    }
    const outcome = await outcomeOf({ before: (app) => install(app, onerror), routes: missing });
    expect(outcome).toMatchObject({ status: 418, logged: 'No such order' });
  });

  test.each([
    ['a bug', new TypeError('Broken'), 'domain', ['Broken']],
    ["a bug under 'all'", new TypeError('Broken'), 'all', ['Broken']],
    ['a domain 5xx', new FinalError('Broken'), 'domain', ['Broken']],
    ['a domain 4xx', new NotFoundError('Gone'), 'domain', []],
  ])("app.on('error') hears only unexpected failures: %s", async (_, error, answer, heard) => {
    const spec = { options: { errors: { answer } }, routes: { 'GET /': throwing(error) } };
    expect((await outcomeOf(spec)).heard).toEqual(heard);
  });

  test("what app.on('error') logs belongs to the request, and repeats none of its secrets", async () => {
    const app = await serve(framework, {
      before: (app) => app.on('error', (error) => log.warn('heard', { said: error.message })),
      routes: { 'POST /': ({ body }) => Promise.reject(new Error(`bad: ${body.password}`)) },
    });
    await app.send('/', json({ password: 'hunter2' }));
    const { id } = (await app.exchange()).response;
    expect(app.records('heard')).toMatchObject([{ id, said: 'bad: [REDACTED]' }]);
  });

  test('an error from a middleware in front, on the way out, is answered', async () => {
    const before = (app) => app.use((_ctx, next) => next().then(missing['GET /']));
    const { status, body } = await outcomeOf({ before, routes: { 'GET /': () => ({}) } });
    expect([status, JSON.parse(body).detail]).toEqual([404, 'No such order']);
  });
});
