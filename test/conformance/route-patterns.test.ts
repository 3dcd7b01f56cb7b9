import Router from '@koa/router';
import { NotFoundError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { familyOf, frameworks } from '../support/frameworks.ts';
import { mountLogjam } from '../support/middleware.ts';
import { captureLog, GET, serve, throwing } from '../support/serve.ts';

const fail = throwing(new NotFoundError());

/** Orders under a user, in each framework's own way of nesting. */
const NESTED = {
  express(app, { lib }) {
    const orders = lib.Router().get('/', (_req, res) => res.end());
    orders.get('/:id', (_req, res) => res.end()).get('/:id/fail', fail);
    app.use('/api', lib().use('/users/:user/orders', orders));
  },
  koa(app) {
    const answer = (ctx) => {
      ctx.body = '';
    };
    const orders = new Router().get('/', answer).get('/:id', answer).get('/:id/fail', fail);
    app.use(new Router({ prefix: '/api' }).use('/users/:user/orders', orders.routes()).routes());
  },
  fastify(app) {
    const orders = async (scope) => {
      scope.get('/', async () => '').get('/:id', async () => '');
      scope.get('/:id/fail', fail);
    };
    app.register(async (api) => api.register(orders, { prefix: '/users/:user/orders' }), {
      prefix: '/api',
    });
  },
};

async function routeOf(app, path) {
  await app.send(path, GET);
  const { response } = await app.exchange();
  expect(response.uri).toBe(path);
  return response.route;
}

describe.each(frameworks)('$name', (framework) => {
  test.each([
    ['/api/users/ada/orders/7?x=1', '/api/users/:user/orders/:id'],
    ['/api/users/ada/orders', '/api/users/:user/orders'],
    ['/api/users/users/orders/7', '/api/users/:user/orders/:id'],
    ['/api/users/a%20b/orders/7/fail', '/api/users/:user/orders/:id/fail'],
    ['/api/users/ada/nothing', undefined],
  ])('%s has the route %s', async (path, route) => {
    expect(await routeOf(await serve(framework, { last: NESTED[framework.family] }), path)).toBe(
      route,
    );
  });
});

test.each(familyOf('express'))('$name: logjam may itself be under a mount', async (framework) => {
  const { logger, ...records } = captureLog();
  const app = await serve(framework, {
    options: null,
    last(app, kit) {
      const tenant = kit.lib.Router({ mergeParams: true });
      mountLogjam(tenant, kit, { logger });
      app.use('/t/:tenant', tenant.get('/orders/:id', fail));
    },
  });
  expect(await routeOf({ ...app, ...records }, '/t/acme/orders/7')).toBe('/t/:tenant/orders/:id');
});

test.each(familyOf('koa'))(
  '$name: a guard in the router does not hide the route',
  async (framework) => {
    const app = await serve(framework, {
      after: (_app, { router }) => router.use((ctx) => ctx.throw(401)),
      routes: { 'GET /orders/:id': fail },
    });
    expect(await routeOf(app, '/orders/7')).toBe('/orders/:id');
  },
);
