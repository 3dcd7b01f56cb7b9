import { NotFoundError } from '@logjam/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { GET, json, serve, step, throwing, until } from '../support/serve.ts';

const routes = {
  'GET /fail': ({ send }) => send('down', { status: 503 }),
  'POST /fail': ({ send }) => send('down', { status: 503 }),
  'GET /throw': throwing(new NotFoundError()),
  'GET /:name': () => ({}),
};

describe.each(everyTransport)('$name', (framework) => {
  /** The last path must be one that is logged. */
  async function logged(options, paths) {
    const app = await serve(framework, { options, routes });
    for (const path of paths) await app.send(path, GET);
    await until(() => expect(app.records('RESPONSE').at(-1)?.uri).toBe(paths.at(-1)));
    const uris = (msg) => app.records(msg).map(({ uri }) => uri);
    expect(uris('REQUEST')).toEqual(uris('RESPONSE'));
    return uris('RESPONSE');
  }

  test.each([
    ['a path', '/health'],
    ['a list', ['/other', '/health']],
    ['a RegExp that keeps state', /^\/health$/g],
    ['a function', ({ url, req }) => (url ?? req.path).split('?')[0] === '/health'],
  ])('skip takes %s', async (_, skip) => {
    expect(await logged({ skip }, ['/health', '/health?x=1', '/healthy'])).toEqual(['/healthy']);
  });

  test('a skipped request that fails with 5xx has both records, bodies and all', async () => {
    const app = await serve(framework, { options: { skip: '/fail' }, routes });
    await app.send('/fail', json({ n: 1 }));
    expect(await app.exchange()).toMatchObject({
      request: { request_body: { n: 1 } },
      response: { status: 503, response_body: 'down' },
    });
  });

  test('a skipped request keeps its id header and its answer', async () => {
    const app = await serve(framework, { options: { skip: '/throw' }, routes });
    const { status, headers, body } = await app.send('/throw', GET);
    expect([status, JSON.parse(body).request_id]).toEqual([404, headers['x-request-id']]);
    expect(app.records()).toEqual([]);
  });

  test('sample: 0 keeps only 5xx and thrown errors', async () => {
    expect(await logged({ sample: 0 }, ['/a', '/throw', '/b/c', '/fail'])).toEqual([
      '/throw',
      '/fail',
    ]);
  });

  test('sample keeps or drops the two records together', async () => {
    const random = vi.spyOn(Math, 'random');
    onTestFinished(() => random.mockRestore());
    const before = step((req) => void random.mockReturnValue(Number(req.url.slice(1))));
    const app = await serve(framework, { options: { sample: 0.25 }, before, routes });
    for (const draw of [0.1, 0.25, 0.9, 0.24]) await app.send(`/${draw}`, GET);
    await app.waitFor('RESPONSE', 2);
    expect(app.records().map(({ uri }) => uri)).toEqual(['/0.1', '/0.1', '/0.24', '/0.24']);
  });
});
