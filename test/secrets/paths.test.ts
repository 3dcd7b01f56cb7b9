import Router from '@koa/router';
import { log } from '@logjam/core';
import compose from 'koa-compose';
import mount from 'koa-mount';
import { describe, expect, test } from 'vitest';
import { familyOf, frameworks } from '../support/frameworks.ts';
import { GET, json, serve, step } from '../support/serve.ts';

const R = '[REDACTED]';
const S = 'Zq9pathXw41';
const UUID = '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d';

async function expectUris(app, path, uri) {
  await app.send(path, GET);
  const { request, response } = await app.exchange();
  expect([request.uri, response.uri]).toEqual([uri, uri]);
  expect(app.failures).toEqual([]);
}

describe.each(frameworks)('$name', (framework) => {
  const handler = ({ params }) => log.info(`got ${Object.values(params)}`);
  const routes = {
    'GET /share/latest': handler,
    'GET /share/:token': handler,
    'GET /teams/:teamId/k/:apiKey/usage': handler,
    'GET /orders/:id': handler,
  };

  test.each([
    [`/share/${S}?page=2`, `/share/${R}?page=2`],
    ['/share/plainword', `/share/${R}`],
    ['/share/a%20b%2Fc', `/share/${R}`],
    [`/teams/${UUID}/k/${S}/usage`, `/teams/${UUID}/k/${R}/usage`],
    ['/share/latest', '/share/latest'],
    [`/orders/${UUID}`, `/orders/${UUID}`],
  ])('%s is logged as %s', async (path, uri) => {
    const app = await serve(framework, { routes });
    await expectUris(app, path, uri);
    expect(app.records()[0].msg).toBe('REQUEST');
    expect(app.text()).not.toContain(S);
  });

  test('a request that is turned away before its route hides the parameter too', async () => {
    const after = step(() => {
      throw Object.assign(new Error('Sign in'), { statusCode: 401, status: 401 });
    });
    await expectUris(await serve(framework, { routes, after }), `/share/${S}`, `/share/${R}`);
  });

  test('a name that the app calls secret counts, and one that it keeps does not', async () => {
    const options = { redact: { keys: ['id'], keep: ['token'] } };
    await expectUris(await serve(framework, { routes, options }), '/orders/7', `/orders/${R}`);
    await expectUris(await serve(framework, { routes, options }), '/share/a1', '/share/a1');
  });

  test.each([
    ['/auth/two-factor/verify-totp', R],
    ['/api/2fa', R],
    ['/products', '738204'],
  ])('a bare code that is sent to %s is logged as %s', async (path, code) => {
    const app = await serve(framework, { routes: { [`POST ${path}`]: () => ({ code: 'DONE' }) } });
    await app.send(`${path}?code=738204`, json({ code: '738204' }));
    const { request, response } = await app.exchange();
    expect(request).toMatchObject({ uri: `${path}?code=${code}`, request_body: { code } });
    expect(response.response_body).toEqual({ code: 'DONE' });
  });

  test.each([
    ['/projects/7/secrets', R],
    ['/secrets/stripe', R],
    ['/secret-santa', 'otter'],
  ])('a value that is sent to %s is logged as %s', async (path, value) => {
    const app = await serve(framework, { routes: { [`POST ${path}`]: () => ({}) } });
    await app.send(path, json({ key: 'STRIPE_LIVE', value: 'otter' }));
    expect((await app.exchange()).request.request_body).toEqual({ key: 'STRIPE_LIVE', value });
  });
});

describe.each(familyOf('express'))('$name', (framework) => {
  const answer = (_req, res) => res.end(String(log.info('handled')));

  test.each([
    ['a router', (lib) => ['/a', lib.Router().get('/b/:token', answer)]],
    ['a sub-app that no request has entered', (lib) => ['/a', lib().get('/b/:token', answer)]],
    ['a mount', (lib) => ['/a/b/:token', lib.Router().get('/', answer)]],
  ])('a secret parameter in %s is hidden', async (_, mounted) => {
    const last = (app, { lib }) => app.use(...mounted(lib)).get(/.*/, answer);
    const app = await serve(framework, { last });
    await expectUris(app, `/a/b/${S}`, `/a/b/${R}`);
    expect(app.records().map(({ msg }) => msg)).toEqual(['REQUEST', 'handled', 'RESPONSE']);
  });
});

describe.each(familyOf('koa'))('$name', (framework) => {
  const routerAt = (path) =>
    new Router()
      .get(path, (ctx) => {
        ctx.body = String(log.info('handled'));
      })
      .routes();

  test.each([
    ['koa-mount', () => mount('/a', routerAt('/b/:token'))],
    ['koa-compose', () => compose([routerAt('/a/b/:token')])],
  ])('a secret parameter behind %s is hidden', async (_, middleware) => {
    const app = await serve(framework, { last: (app) => app.use(middleware()) });
    await expectUris(app, `/a/b/${S}`, `/a/b/${R}`);
    expect(app.records().map(({ msg }) => msg)).toEqual(['REQUEST', 'handled', 'RESPONSE']);
  });
});
