// One shop on each kind of server. A route gets { req, res, request } and gives a JSON value,
// or RAW once it has written to `res` itself. Its `logjam` property has its own options.
import { createServer } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { withLogjam } from 'logjam';
import { logjam as expressLogjam } from 'logjam/express';
import { logjamPlugin } from 'logjam/fastify';
import { logjam as koaLogjam } from 'logjam/koa';

export const RAW = Symbol('the route writes the response itself');

export const apps = {
  express(options, routes) {
    const logging = expressLogjam(options);
    const app = express().set('env', 'test').use(logging, express.json());
    for (const [path, route] of Object.entries(routes)) {
      if (route.logjam) app.all(path, logging.route(route.logjam));
      app.all(path, async (req, res) => {
        const result = await route({ req, res, request: req });
        if (result !== RAW) res.json(result);
      });
    }
    return createServer(app);
  },

  async fastify(options, routes) {
    const app = Fastify();
    await app.register(logjamPlugin, options);
    app.addContentTypeParser('*', (_request, payload, done) => payload.resume().on('end', done));
    for (const [path, route] of Object.entries(routes)) {
      app.all(path, { config: { logjam: route.logjam } }, async (request, reply) => {
        const result = await route({ req: request.raw, res: reply.raw, request });
        return result === RAW ? reply.hijack() : result;
      });
    }
    await app.ready();
    return app.server;
  },

  koa(options, routes) {
    const logging = koaLogjam(options);
    const router = new Router();
    for (const [path, route] of Object.entries(routes)) {
      if (route.logjam) router.all(path, logging.route(route.logjam));
      router.all(path, async (ctx) => {
        const result = await route({ req: ctx.req, res: ctx.res, request: ctx });
        if (result === RAW) ctx.respond = false;
        else ctx.body = result;
      });
    }
    const app = new Koa().use(logging).use(bodyParser()).use(router.routes());
    app.silent = true;
    return createServer(app.callback());
  },

  node(options, routes) {
    const handler = async (req, res) => {
      const route = routes[req.url.split('?')[0].replace(/\d+$/, ':id')];
      if (!route) return res.writeHead(404).end();
      const result = await route({ req, res, request: req });
      if (result === RAW) return;
      res.setHeader('content-type', 'application/json').end(JSON.stringify(result));
    };
    return createServer(withLogjam(handler, options));
  },
};
