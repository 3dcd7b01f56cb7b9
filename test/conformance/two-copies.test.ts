import { createRequire } from 'node:module';
import { NotFoundError, registerFilter } from '@logjam/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bundleProgram } from '../support/bundle.ts';
import { frameworks } from '../support/frameworks.ts';
import { captureLog, GET, json, serve, throwing } from '../support/serve.ts';

/** logjam once more, as a dependency that bundled its own would bring it. */
async function loadCopy(family) {
  return createRequire(import.meta.url)(await bundleProgram(`export * from '@logjam/${family}';`));
}

describe.each(frameworks)('$name', (framework) => {
  test("a second copy's filters, log and errors are honoured", async () => {
    const copy = await loadCopy(framework.family);
    expect(copy.registerFilter).not.toBe(registerFilter);
    onTestFinished(copy.registerFilter('application/json', copy.Json, [['$.dob', 'redact']]));
    const app = await serve(framework, {
      routes: {
        'POST /'() {
          copy.log.info('from the copy');
          throw new copy.ConflictError('Taken');
        },
      },
    });
    const { status, body } = await app.send('/', json({ dob: '1815-12-10' }));
    const { request } = await app.exchange();

    expect(request.request_body).toEqual({ dob: '[REDACTED]' });
    expect(app.records('from the copy')).toMatchObject([{ id: request.id }]);
    expect([status, JSON.parse(body).detail]).toEqual([409, 'Taken']);
  });

  test('mounted from both copies, each exchange is logged once and nothing piles up', async () => {
    const copy = await loadCopy(framework.family);
    const { logger, waitFor } = captureLog();
    const app = await serve(framework, {
      options: { logger },
      after: (app) =>
        copy.logjam
          ? app.use(copy.logjam({ logger }))
          : app.register(copy.logjamPlugin, { logger }),
      routes: { 'GET /:id': throwing(new NotFoundError()) },
    });
    const layers = () =>
      framework.family === 'express' && (app.app._router ?? app.app.router).stack.length;
    await app.send('/1', GET);
    const layersAfterOne = layers();
    await app.send('/2', GET);

    const expected = { route: '/:id', response_body: { status: 404 } };
    expect(await waitFor('RESPONSE', 2)).toMatchObject([expected, expected]);
    expect(layers()).toBe(layersAfterOne);
  });
});
