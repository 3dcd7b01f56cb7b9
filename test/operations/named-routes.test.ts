import { createServer } from 'node:http';
import { log, setRoute, withLogjam } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { captureLog, GET, listen, serve } from '../support/serve.ts';

const R = '[REDACTED]';

async function plain(handler, options) {
  const captured = captureLog();
  const respond = async (req, res) => {
    await new Promise(setImmediate);
    res.end(handler(req));
  };
  const server = createServer(withLogjam(respond, { logger: captured.logger, ...options }));
  return { ...captured, ...(await listen(server)) };
}

test.each([
  ['/reset/:token', '/reset/hunter?a=1', `/reset/${R}?a=1`],
  ['/users/:id/keys/:apiKey.json', '/users/7/keys/hunter.json', `/users/7/keys/${R}`],
  ['/reset/{token}', '/reset/hunter', `/reset/${R}`],
  ['/reset/[...token]', '/reset/hunter/more', `/reset/${R}/${R}`],
  ['/:token/:id', '/app/hunter/7', `/${R}/${R}/${R}`],
  ['/reset/:lang?/:token', '/reset/hunter', `/reset/${R}`],
  ['/orders/:id', '/orders/hunter', '/orders/hunter'],
])('the route %s shows %s as %s', async (route, path, uri) => {
  const app = await plain(() => setRoute(route));
  await app.send(path, GET);
  expect(await app.exchange()).toMatchObject({ request: { uri }, response: { uri, route } });
});

test('a secret parameter is hidden where it is repeated', async () => {
  const app = await plain((req) => setRoute(req, '/reset/:token') ?? 'no hunter', {
    context: false,
  });
  await app.send('/reset/hunter', GET);
  expect((await app.exchange()).response.response_body).toBe(`no ${R}`);
});

test('once a route has had a secret, a REQUEST that cannot wait shows no parameter', async () => {
  const app = await plain(({ url }) => {
    if (url.includes('second')) log.info('too early');
    setRoute('/reset/:token');
  });
  await app.send('/reset/first', GET);
  await app.send('/reset/second', GET);
  await app.waitFor('RESPONSE', 2);
  expect(app.text()).not.toMatch(/first|second/);
});

test('a wrong pattern is reported, and outside a request nothing happens', async () => {
  expect(setRoute('/a')).toBeUndefined();
  const app = await plain(() => setRoute(7));
  await app.send('/', GET);
  expect((await app.exchange()).response).not.toHaveProperty('route');
  expect(app.failures).toMatchObject([
    { message: expect.stringContaining('setRoute takes a string') },
  ]);
});

describe.each(everyTransport)('$name', (framework) => {
  test('a handler for all paths can name its own routes', async () => {
    const isOld = /fastify|hono/.test(framework.family) || framework.name === 'Express 4';
    const routes = { [`GET /${isOld ? '*' : '*rest'}`]: () => setRoute('/reset/:token') };
    const app = await serve(framework, { routes });
    await app.send('/reset/hunter', GET);
    const uri = `/reset/${R}`;
    expect(await app.exchange()).toMatchObject({
      request: { uri },
      response: { uri, route: '/reset/:token' },
    });
  });
});
