import { ConflictError, NotFoundError } from '@logjam/core';
import { captureErrors } from '@logjam/express';
import { describe, expect, test } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { mountLogjam } from '../../support/middleware.ts';
import { captureLog, GET, serve, throwing } from '../../support/serve.ts';

const missing = throwing(new NotFoundError('No such order'));
const teapot = (_error, _req, res, _next) => res.status(418).send('mine');

describe.each(familyOf('express'))('$name', (framework) => {
  async function outcomeOf(spec, path = '/') {
    const app = await serve(framework, spec);
    const { status, headers } = await app.send(path, GET);
    const { response } = await app.exchange();
    expect(app.records('ERROR')).toEqual([]);
    expect(response.status).toBe(status);
    return {
      status,
      isOurs: /problem/.test(headers['content-type']),
      logged: response.error?.type,
    };
  }
  const OURS = { status: 404, isOurs: true, logged: 'NotFoundError' };
  const THE_APPS = { status: 418, isOurs: false, logged: 'NotFoundError' };

  test("the app's handler wins, and captureErrors lets the error be logged", async () => {
    const last = (app) => app.get('/', missing).use(captureErrors(), teapot);
    expect(await outcomeOf({ last })).toEqual(THE_APPS);
  });

  test("without captureErrors, the app's handler wins and the error is logged", async () => {
    const last = (app) => app.get('/', missing).use(teapot);
    expect(await outcomeOf({ last })).toEqual(THE_APPS);
  });

  test('a handler that passes the error on leaves it to logjam', async () => {
    const last = (app) =>
      app.get('/', missing).use(captureErrors(), (error, _req, _res, next) => next(error));
    expect(await outcomeOf({ last })).toEqual(OURS);
  });

  test('a handler that wraps the error decides the answer, and both are in one record', async () => {
    const wrap = (cause, _req, _res, next) => next(new ConflictError('Wrapped', { cause }));
    const last = (app) => app.get('/', missing).use(captureErrors(), wrap);
    expect(await outcomeOf({ last })).toEqual({
      status: 409,
      isOurs: true,
      logged: 'ConflictError',
    });
  });

  test('an error from a router in a sub-app is answered', async () => {
    const last = (app, { lib }) => app.use('/a', lib().use('/b', lib.Router().get('/c', missing)));
    expect(await outcomeOf({ last }, '/a/b/c')).toEqual(OURS);
  });

  test.each([
    ['an app', (app, sub) => app.use('/a', sub)],
    ['a router', (app, sub, lib) => app.use(lib.Router().use('/a', sub))],
  ])("with logjam in a sub-app of %s, the outer app's handler wins", async (_, mount) => {
    const { logger, exchange } = captureLog();
    const app = await serve(framework, {
      options: null,
      last(app, kit) {
        const sub = mountLogjam(kit.lib(), kit, { logger }).get('/b', missing);
        mount(app, sub, kit.lib).use(captureErrors(), teapot);
      },
    });
    expect((await app.send('/a/b', GET)).status).toBe(418);
    expect((await exchange()).response.error.type).toBe('NotFoundError');
  });

  test('routes and handlers may be added after the first request', async () => {
    const { app, send } = await serve(framework, { routes: { 'GET /early': missing } });
    const typeOf = async (path) => (await send(path, GET)).headers['content-type'];
    expect(await typeOf('/early')).toContain('problem');
    app.get('/late', missing);
    expect(await typeOf('/late')).toContain('problem');
    app.use(teapot);
    expect([(await send('/early', GET)).status, (await send('/late', GET)).status]).toEqual([
      418, 418,
    ]);
  });

  test.runIf(framework.name === 'Express 5')('a rejected promise is answered', async () => {
    expect(await outcomeOf({ last: (app) => app.get('/', async () => missing()) })).toEqual(OURS);
  });

  test('an error after the response gets a record of its own', async () => {
    const app = await serve(framework, {
      last: (app) =>
        app.get('/', (_req, res, next) => res.on('finish', () => next(new Error('late'))).end()),
    });
    await app.send('/', GET);
    const { response } = await app.exchange();
    expect(await app.waitFor('ERROR')).toMatchObject([
      { id: response.id, error: { message: 'late' } },
    ]);
    expect(response).not.toHaveProperty('error');
  });
});
