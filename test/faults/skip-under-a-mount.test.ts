import Router from '@koa/router';
import { expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { mountLogjam } from '../support/middleware.ts';
import { captureLog, GET, serve } from '../support/serve.ts';

const options = { skip: ['/api/health'] };

/** A router under /api. On Express and Fastify, logjam is inside it too. */
const MOUNTED = {
  express(app, kit, options) {
    const router = mountLogjam(kit.lib.Router(), kit, options);
    app.use(
      '/api',
      router.get('/:name', (_req, res) => res.end()),
    );
  },
  koa(app, kit, options) {
    const router = new Router({ prefix: '/api' }).get('/:name', (ctx) => {
      ctx.status = 200;
    });
    mountLogjam(app, kit, options).use(router.routes());
  },
  hono(app, kit, options) {
    app.route(
      '/api',
      mountLogjam(new kit.lib(), kit, options).get('/:name', (c) => c.text('')),
    );
  },
  fastify(app, kit, options) {
    const api = async (scope) => {
      await mountLogjam(scope, kit, options);
      scope.get('/:name', async () => '');
    };
    app.register(api, { prefix: '/api' });
  },
};

test.each(frameworks)(
  '$name: skip matches the whole path, without its query',
  async (framework) => {
    const { logger, exchange } = captureLog();
    const app = await serve(framework, {
      options: null,
      last: (app, kit) => MOUNTED[kit.family](app, kit, { logger, ...options }),
    });
    for (const path of ['/api/health?x=1', '/api/orders'])
      expect((await app.send(path, GET)).status).toBe(200);
    expect(await exchange()).toMatchObject({
      request: { uri: '/api/orders' },
      response: { uri: '/api/orders' },
    });
  },
);
