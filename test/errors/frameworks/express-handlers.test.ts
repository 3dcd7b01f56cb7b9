import { NotFoundError } from '@logjam/core';
import vhost from 'vhost';
import { describe, expect, test } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

const fail = throwing(new NotFoundError('No such order'));
const handle = (error, _req, res, _next) => res.status(599).send(`mine: ${error.message}`);

/** Where an app may keep its own error handler. None of them has `captureErrors`. */
const PLACES = {
  'the app': (app) => app.get('/a/b', fail).use(handle),
  'a route': (app) => app.get('/a/b', fail, handle),
  'a router': (app, lib) => app.use('/a', lib.Router().get('/b', fail).use(handle)),
  'a router in a router': (app, lib) =>
    app.use(lib.Router().use('/a', lib.Router().get('/b', fail).use(handle))),
  'a router that is mounted in itself'(app, lib) {
    const router = lib.Router().get('/b', fail);
    app.use('/a', router.use('/again', router).use(handle));
  },
  'a sub-app': (app, lib) => app.use('/a', lib().get('/b', fail).use(handle)),
  'a router in a sub-app': (app, lib) =>
    app.use('/a', lib().use(lib.Router().get('/b', fail).use(handle))),
  'an app on a router': (app, lib) =>
    app.use(lib.Router().use('/a', lib().get('/b', fail).use(handle))),
  'an app behind vhost': (app, lib) =>
    app.use(vhost('127.0.0.1', lib().get('/a/b', fail).use(handle))),
  'the app, for an error of a sub-app': (app, lib) =>
    app.use('/a', lib().get('/b', fail)).use(handle),
};

describe.each(familyOf('express'))('$name', (framework) => {
  async function expectHandled(app, count) {
    const { status, body } = await app.send('/a/b', GET);
    expect([status, String(body)]).toEqual([599, 'mine: No such order']);
    expect((await app.waitFor('RESPONSE', count)).at(-1)).toMatchObject({
      status: 599,
      error: { type: 'NotFoundError' },
    });
    expect([app.records('ERROR'), app.failures]).toEqual([[], []]);
  }

  test.each(Object.entries(PLACES))(
    'a handler in %s answers, and the error is logged',
    async (_, place) => {
      const app = await serve(framework, { last: (app, { lib }) => place(app, lib) });
      await expectHandled(app, 1);
      await expectHandled(app, 2);
    },
  );

  test('so does a handler that is added after the first request', async () => {
    const router = framework.lib.Router().get('/b', fail);
    const app = await serve(framework, { last: (app) => app.use('/a', router) });
    expect((await app.send('/a/b', GET)).status).toBe(404);
    router.use(handle);
    await expectHandled(app, 2);
  });

  test("the app's handlers stay the functions that it gave", async () => {
    const app = await serve(framework, { last: PLACES['the app'] });
    const { stack } = app.app._router ?? app.app.router;
    const handlers = stack.map((layer) => layer.handle);
    await expectHandled(app, 1);
    expect(stack.slice(0, handlers.length).map((layer) => layer.handle)).toEqual(handlers);
  });
});
