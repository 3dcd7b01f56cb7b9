import { describe, expect, test } from 'vitest';
import { everyTransport } from '../../support/frameworks.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

describe.each(everyTransport)('$name', (framework) => {
  /** Throws at once, from a middleware in the framework's own form. */
  const inMiddleware = (value) => (app) =>
    app.addHook ? app.addHook('onRequest', throwing(value)) : app.use(throwing(value));

  async function recordFor(spec) {
    const app = await serve(framework, spec);
    const { status } = await app.send('/', GET);
    const { response } = await app.exchange();
    expect([status, response.status, app.records().length]).toEqual([500, 500, 2]);
    return response;
  }

  describe.each(['domain', 'all', 'none'])('under %s', (answer) => {
    const options = { errors: { answer } };

    describe.each([
      [new TypeError('Broken'), { type: 'TypeError', message: 'Broken' }],
      ['Broken', { type: 'string', message: 'Broken' }],
    ])('%s', (value, error) => {
      test.each([
        ['a handler', { routes: { 'GET /': throwing(value) } }],
        [
          'a promise',
          { routes: { 'GET /': () => new Promise((_, reject) => setImmediate(reject, value)) } },
        ],
        ['a middleware', { after: inMiddleware(value) }],
      ])('from %s is logged once', async (_, spec) => {
        expect(await recordFor({ options, ...spec })).toMatchObject({ level: 'error', error });
      });
    });

    // To Express 4, `next(null)` is no error at all.
    test.skipIf(framework.name === 'Express 4')(
      'a rejection with null is logged once',
      async () => {
        const last = (app, { router = app }) => void router.get('/', () => Promise.reject(null));
        const { error } = await recordFor({ options, last });
        const expected =
          framework.family === 'express' ? { message: 'Rejected promise' } : { type: 'null' };
        expect(error).toMatchObject(expected);
      },
    );
  });
});
