import { NotFoundError, UnauthorizedError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { isBeside } from '../../support/beside.ts';
import { familyOf } from '../../support/frameworks.ts';
import { GET, json, serve, throwing } from '../../support/serve.ts';

const scan = json({ diagnosis: 'flu' });

/** Handlers that serve on Express and on Koa. */
const next = (args) => args.at(-1)();
const authenticate = (...args) =>
  args[0].url.includes('deny') ? throwing(new UnauthorizedError())() : next(args);
const answer = (ctx, res) => (res.end ? res.end() : Object.assign(ctx, { body: '' }));
const wrap =
  (handler) =>
  (...args) =>
    handler(...args);

describe.each([...familyOf('express'), ...familyOf('koa')])('$name', (framework) => {
  async function serveRoutes(add) {
    const app = await serve(framework, {
      after(app, { logging, router = app }) {
        add(router, logging.route({ bodies: false }));
        router.post('/other', authenticate, answer);
      },
    });
    async function bodyOf(path) {
      const count = app.records('RESPONSE').length + 1;
      await app.send(path, scan);
      await app.waitFor('RESPONSE', count);
      return app.records('REQUEST').at(-1).request_body;
    }
    return { ...app, bodyOf };
  }

  test.each([
    ['as they are', (router, quiet) => router.post('/scans', authenticate, quiet, answer)],
    ['wrapped', (router, quiet) => router.post('/scans', authenticate, wrap(quiet), answer)],
    [
      'shared with another route',
      (router, quiet) =>
        router.post('/scans', authenticate, quiet, answer).post('/more', quiet, answer),
    ],
    [
      'in a second route',
      (router, quiet) => router.post('/scans', authenticate).post('/scans', quiet, answer),
    ],
    [
      'behind a catch-all route',
      (router, quiet) => router.post(/.*/, authenticate).post('/scans', quiet, answer),
    ],
  ])('options %s hold when a guard refuses', async (_, add) => {
    const app = await serveRoutes(add);
    for (const path of ['/scans?deny', '/scans', '/scans?deny']) await app.bodyOf(path);
    expect(app.records('RESPONSE').map(({ status }) => status)).toEqual([401, 200, 401]);
    expect(app.text()).not.toContain('flu');
  });

  test('where options are wrapped, a route must serve a request to show that it has none', async () => {
    const app = await serveRoutes((router, quiet) => router.post('/scans', wrap(quiet), answer));
    expect(await app.bodyOf('/other?deny')).toMatch(/^\[WITHHELD: it may be for a route/);
    expect(await app.bodyOf('/other')).toEqual({ diagnosis: 'flu' });
    expect(await app.bodyOf('/other?deny')).toEqual({ diagnosis: 'flu' });
  });

  test('options that one route shows and another wraps hold there once they were met', async () => {
    const app = await serveRoutes((router, quiet) =>
      router.post('/more', quiet, answer).post('/scans', authenticate, wrap(quiet), answer),
    );
    for (const path of ['/scans', '/scans?deny']) await app.bodyOf(path);
    expect(app.text()).not.toContain('flu');
  });

  // OpenTelemetry's wrappers for Koa keep nothing of a handler.
  const isOpaque = framework.family === 'koa' && isBeside('otel');
  test.skipIf(isOpaque)('where all are found, a route without any shows a failure', async () => {
    const app = await serveRoutes((router, quiet) => router.post('/scans', quiet, answer));
    expect(await app.bodyOf('/other?deny')).toEqual({ diagnosis: 'flu' });
  });
});

test.each(familyOf('express'))(
  '$name: a wrapped error handler is added once',
  async (framework) => {
    const app = await serve(framework, {
      routes: { 'GET /': throwing(new NotFoundError()) },
      last(app) {
        const use = app.use.bind(app);
        app.use = (handler) => use((error, req, res, next) => handler(error, req, res, next));
      },
    });
    const { stack } = app.app._router ?? app.app.router;
    const { length } = stack;
    for (const _ of [1, 2, 3]) expect(JSON.parse((await app.send('/', GET)).body).status).toBe(404);
    expect(stack).toHaveLength(length + 1);
  },
);
