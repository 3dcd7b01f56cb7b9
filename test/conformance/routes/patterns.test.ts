import Router from '@koa/router';
import { NotFoundError } from '@logjam/core';
import express418 from 'express418';
import OlderRouter from 'router22';
import { describe, expect, test } from 'vitest';
import { everyTransport, familyOf } from '../../support/frameworks.ts';
import { mountLogjam } from '../../support/middleware.ts';
import { captureLog, GET, serve, throwing } from '../../support/serve.ts';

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
  hono(app, { lib: Hono }) {
    const answer = (c) => c.text('');
    const orders = new Hono().get('/', answer).get('/:id', answer).get('/:id/fail', fail);
    app.route('/api', new Hono().route('/users/:user/orders', orders));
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

describe.each(everyTransport)('$name', (framework) => {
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

/** The router of Express 5.0 to 5.2, which keeps no pattern for a mount. */
const OLDER_EXPRESS_5 = {
  ...familyOf('express')[0],
  name: 'Express 5 with its older router',
  Router: OlderRouter,
};

/** It writes a mount's expression in another way than later versions. */
const OLDEST_EXPRESS = {
  ...familyOf('express')[1],
  name: 'Express 4.18.0',
  Router: express418.Router,
};

describe.each([...familyOf('express'), OLDER_EXPRESS_5, OLDEST_EXPRESS])('$name', (framework) => {
  const answer = (_req, res) => res.end();

  async function routesUnder(mount, paths, prepare = () => {}) {
    const app = await serve(framework, {
      last(app, { lib }) {
        const Router = framework.Router ?? lib.Router;
        const outer = Router().use(
          mount,
          Router()
            .get('/posts', answer)
            .get('/fail', fail)
            .get(['/me', '/users/:id', /^\/old$/], answer),
        );
        prepare(outer);
        app.use(outer);
      },
    });
    for (const path of paths) await app.send(path, GET);
    return [...new Set((await app.waitFor('RESPONSE', paths.length)).map(({ route }) => route))];
  }

  test.each([
    ['/@:user', ['/@ada', '/@@', '/@a%20b']],
    ['/range/:from-:to', ['/range/1-9', '/range/7-7', '/range/range-a']],
    ['/users/:user/orders', ['/users/orders/orders', '/users/users/orders', '/USERS/s/Orders']],
    ['/api', ['/aPI', '/api', '/API']],
  ])('the mount %s has one route, whatever the client sends', async (mount, paths) => {
    const posts = paths.map((path) => `${path}/posts`);
    expect(await routesUnder(mount, posts)).toEqual([`${mount}/posts`]);
    expect(await routesUnder(mount, [`${paths[0]}/fail`])).toEqual([`${mount}/fail`]);
  });

  test('a mount that is a RegExp has one route', async () => {
    const routes = await routesUnder(/^\/v\d+/, ['/v1/posts', '/v22/posts']);
    expect(routes).toEqual([framework === OLDER_EXPRESS_5 ? '/*/posts' : '/^\\/v\\d+//posts']);
  });

  test('of a list of paths, the route is the one that matched', async () => {
    expect(await routesUnder('/api', ['/api/me', '/api/users/7', '/api/old'])).toEqual([
      '/api/me',
      '/api/users/:id',
      '/api/^\\/old$/',
    ]);
  });

  test('so it is of a list of mounts', async () => {
    const mounts = ['/api', '/shops/:shop', /^\/v\d+/];
    expect(await routesUnder(mounts, ['/API/posts', '/shops/7/me', '/v1/posts'])).toEqual([
      '/api/posts',
      '/shops/:shop/me',
      framework === OLDER_EXPRESS_5
        ? '/*/posts'
        : expect.stringMatching(/^\/\^\\\/v\\d\+\/i?\/posts$/),
    ]);
  });

  test('a parameter that app.param converts keeps its name', async () => {
    const convert = (router) =>
      router.param('shop', (req, _res, next, shop) => {
        req.params.shop = { number: Number(shop) };
        next();
      });
    expect(await routesUnder('/shops/:shop', ['/shops/007/posts'], convert)).toEqual([
      '/shops/:shop/posts',
    ]);
  });
});
