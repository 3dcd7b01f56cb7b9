import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import Router from '@koa/router';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';

/*
 * One small app on each kind of server. With `logjam` null it is the same app without logjam.
 * `given` has the middleware's options, a route's options, and the errors to throw.
 */

const chunks = () => Readable.from(['{"token":', '"hunter2"}']);
const read = async (req) => Buffer.concat(await req.toArray());

export const apps = {
  express(logjam, { options, route, errors }) {
    const app = express().set('env', 'test');
    const logging = logjam?.express(options);
    const router = express.Router({ mergeParams: true });
    if (logging) app.use(logging, logjam.express({ ...options, errors: { answer: 'none' } }));
    router.post('/echo', logging?.route(route) ?? [], async (req, res) => {
      req.log?.info('read %s', 'a body', { password: 'hunter2' });
      res.type('json').send(await read(req));
    });
    router.get('/stream', (_req, res) => chunks().pipe(res.type('json')));
    router.post('/refuse', (_req, res) => res.sendStatus(401));
    router.get('/:error', (req, _res, next) => next(errors[req.params.error]));
    return createServer(app.use('/:tenant', router, logjam?.captureErrors() ?? []));
  },

  koa(logjam, { options, route, errors }) {
    const app = Object.assign(new Koa(), { silent: true });
    const logging = logjam?.koa(options);
    const router = new Router({ prefix: '/:tenant' });
    if (logging) app.use(logging);
    router.post('/echo', ...(logging ? [logging.route(route)] : []), async (ctx) => {
      ctx.log?.info('read', { password: 'hunter2' });
      Object.assign(ctx, { type: 'json', body: await read(ctx.req) });
    });
    router.get('/stream', (ctx) => Object.assign(ctx, { type: 'json', body: chunks() }));
    router.post('/refuse', (ctx) => Object.assign(ctx, { status: 401 }));
    router.get('/:error', (ctx) => Promise.reject(errors[ctx.params.error]));
    return createServer(app.use(router.routes()).callback());
  },

  async fastify(logjam, { options, route, errors }) {
    const app = Fastify({ loggerInstance: options?.logger });
    if (logjam) await app.register(logjam.fastify, options);
    app.post('/:tenant/echo', { config: { logjam: route } }, async (request) => {
      request.log.info('read');
      return request.body;
    });
    app.get('/:tenant/stream', (_request, reply) => reply.type('application/json').send(chunks()));
    app.post('/:tenant/refuse', { onRequest: (_, reply) => reply.code(401).send() }, () => {});
    app.get('/:tenant/:error', ({ params }) => Promise.reject(errors[params.error]));
    await app.ready();
    return app.server;
  },

  fetch(logjam, { options, errors }) {
    const headers = { 'content-type': 'application/json' };
    async function handler(request) {
      const name = new URL(request.url).pathname.split('/')[2];
      if (name === 'echo') return new Response(await request.text(), { headers });
      if (name === 'stream')
        return new Response(Readable.toWeb(chunks().map((text) => Buffer.from(text))), { headers });
      if (name === 'refuse') return new Response(null, { status: 401 });
      throw errors[name];
    }
    const handle = logjam?.withLogjam(handler, options) ?? handler;
    // A platform with none of Node's objects in sight. Chunks are joined, as timing decides their sizes.
    return createServer(async (req, res) => {
      const body = req.method === 'POST' ? Readable.toWeb(req) : null;
      const init = { method: req.method, headers: req.headers, body, duplex: 'half' };
      try {
        const response = await handle(new Request(`http://test${req.url}`, init));
        const bytes = Buffer.from(await response.arrayBuffer());
        // The record of a request whose body never ends waits for a moment.
        if (logjam && response.status === 401) await setTimeout(110);
        res.writeHead(response.status, Object.fromEntries(response.headers)).end(bytes);
      } catch {
        res.writeHead(500).end();
      }
    });
  },

  node(logjam, { options }) {
    async function handler(req, res) {
      if (req.url.includes('echo'))
        res.writeHead(200, ['content-type', 'application/json']).end(await read(req));
      else if (req.url.includes('stream')) chunks().pipe(res);
      else res.writeHead(401, { 'content-length': 0 }).end();
    }
    return createServer(logjam?.withLogjam(handler, options) ?? handler);
  },
};
