import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { logjam as expressLogjam } from '@logjam/express';
import { logjamPlugin } from '@logjam/fastify';
import { logjam as honoLogjam } from '@logjam/hono';
import { logjam as koaLogjam } from '@logjam/koa';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import Koa3 from 'koa';
import Koa2 from 'koa2';

/*
 * One app description, built on each framework, so that a test is written once.
 *
 *   options   logjam's options, or null for the same app without logjam
 *   routes    { 'POST /orders/:id': handler } or { …: { handler, logjam: routeOptions } }
 *   parse     false for no body parser
 *   before    (app, kit) => …, to mount something in front of logjam
 *   after     (app, kit) => …, to mount something between logjam and the body parser
 *   last      (app, kit) => …, to mount something behind the routes
 *   trustProxy
 *
 * A handler gets { req, res, body, params, log, native, send }, where req and res are Node's and
 * `native` is the framework's own objects. It returns a value to send as JSON, or calls
 * send(body, { status, headers }), or returns RAW after writing to `res` itself.
 */
export const RAW = Symbol('the handler writes the response itself');

function* routesOf({ routes = {} }) {
  for (const [key, route] of Object.entries(routes)) {
    const [method, path] = key.split(' ');
    yield { method, path, handler: route.handler ?? route, logjam: route.logjam };
  }
}

class Reply {
  constructor(body, { status = 200, headers = {} } = {}) {
    Object.assign(this, { body, status, headers });
  }
}

async function call(handler, given) {
  const result = await handler({ ...given, send: (body, init) => new Reply(body, init) });
  return result === RAW || result instanceof Reply ? result : new Reply(result ?? { ok: true });
}

const onExpress = (name, express) => ({
  name,
  family: 'express',
  lib: express,
  async build(spec) {
    const app = express();
    const logging = spec.options && expressLogjam(spec.options);
    const kit = { family: 'express', lib: express, logging };
    // In any other mode Express prints each error's stack.
    app.set('env', 'test');
    app.set('trust proxy', spec.trustProxy ?? false);
    spec.before?.(app, kit);
    if (logging) app.use(logging);
    spec.after?.(app, kit);
    if (spec.parse !== false)
      app.use(express.json({ limit: '5mb' }), express.urlencoded({ extended: true }));
    for (const { method, path, handler, logjam } of routesOf(spec)) {
      const control = logjam && logging ? [logging.route(logjam)] : [];
      app[method.toLowerCase()](path, ...control, (req, res, next) => {
        const given = {
          req,
          res,
          body: req.body,
          params: req.params,
          log: req.log,
          native: { req, res },
        };
        call(handler, given)
          .then((reply) => {
            if (reply === RAW) return;
            res.status(reply.status).set(reply.headers);
            if (reply.body instanceof Readable) reply.body.on('error', next).pipe(res);
            else res.send(reply.body);
          })
          .catch(next);
      });
    }
    spec.last?.(app, kit);
    return { app, server: createServer(app) };
  },
});

const onKoa = (name, Koa) => ({
  name,
  family: 'koa',
  lib: Koa,
  async build(spec) {
    const app = new Koa({ proxy: spec.trustProxy ?? false });
    const logging = spec.options && koaLogjam(spec.options);
    const router = new Router();
    const kit = { family: 'koa', lib: Koa, logging, router };
    app.silent = true;
    spec.before?.(app, kit);
    if (logging) app.use(logging);
    spec.after?.(app, kit);
    if (spec.parse !== false) app.use(bodyParser({ jsonLimit: '5mb' }));
    for (const { method, path, handler, logjam } of routesOf(spec)) {
      const control = logjam && logging ? [logging.route(logjam)] : [];
      router[method.toLowerCase()](path, ...control, async (ctx) => {
        const { req, res, params, log } = ctx;
        const reply = await call(handler, {
          req,
          res,
          body: ctx.request.body,
          params,
          log,
          native: { ctx },
        });
        if (reply === RAW) ctx.respond = false;
        else {
          ctx.status = reply.status;
          ctx.set(reply.headers);
          ctx.body = reply.body;
        }
      });
    }
    app.use(router.routes());
    spec.last?.(app, kit);
    return { app, server: createServer(app.callback()) };
  },
});

const onFastify = {
  name: 'Fastify 5',
  family: 'fastify',
  lib: Fastify,
  async build(spec) {
    const app = Fastify({
      trustProxy: spec.trustProxy ?? false,
      bodyLimit: 5 * 2 ** 20,
      pluginTimeout: 0,
      ...spec.fastify,
    });
    const kit = { family: 'fastify', lib: Fastify };
    await spec.before?.(app, kit);
    if (spec.options) await app.register(logjamPlugin, spec.options);
    if (spec.parse === false) app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', (_request, _payload, done) => done(null));
    await spec.after?.(app, kit);
    for (const { method, path, handler, logjam } of routesOf(spec)) {
      app.route({
        method,
        url: path,
        config: { logjam },
        async handler(request, native) {
          const { raw: req, body, params } = request;
          const given = {
            req,
            res: native.raw,
            body,
            params,
            log: request.log,
            native: { request, reply: native },
          };
          const reply = await call(handler, given);
          if (reply === RAW) return native.hijack();
          return native.code(reply.status).headers(reply.headers).send(reply.body);
        },
      });
    }
    await spec.last?.(app, kit);
    await app.ready();
    return { app, server: app.server };
  },
};

/** With `asFetch`, logjam is not given Node's objects, and so works as it does on Bun or Deno. */
const onHono = (name, asFetch) => ({
  name,
  family: 'hono',
  lib: Hono,
  asFetch,
  async build(spec) {
    const app = new Hono();
    const logging = spec.options && honoLogjam(spec.options);
    const kit = { family: 'hono', lib: Hono, logging };
    spec.before?.(app, kit);
    if (logging) app.use(logging);
    spec.after?.(app, kit);
    for (const { method, path, handler, logjam } of routesOf(spec)) {
      const control = logjam && logging ? [logging.route(logjam)] : [];
      app.on(method, path, ...control, async (c) => {
        const reply = await call(handler, {
          req: c.env.node.incoming,
          res: c.env.node.outgoing,
          body: spec.parse === false ? undefined : await parseInHono(c),
          params: c.req.param(),
          log: c.get('log'),
          native: { c },
        });
        if (reply === RAW) return RESPONSE_ALREADY_SENT;
        const { body, status, headers } = reply;
        for (const [name, values] of Object.entries(headers))
          for (const value of [values].flat()) c.header(name, value, { append: true });
        const typed = (type) => (c.res.headers.has('content-type') ? {} : { 'content-type': type });
        if (status === 204 || status === 304) return c.body(null, status);
        if (body instanceof Readable)
          return c.body(
            ReadableStream.from(inBytes(body)),
            status,
            typed('application/octet-stream'),
          );
        if (Buffer.isBuffer(body)) return c.body(body, status, typed('application/octet-stream'));
        if (typeof body === 'string') return c.body(body, status, typed('text/plain'));
        return c.body(JSON.stringify(body), status, typed('application/json'));
      });
    }
    spec.last?.(app, kit);
    const fetch = (request, node) =>
      asFetch
        ? app.fetch(new Request(request.url, request), {
            node,
            remoteAddr: { hostname: node.incoming.socket.remoteAddress },
          })
        : app.fetch(request, { ...node, node });
    // Other tests in this process need the real `Request` and `Response`.
    const listener = getRequestListener(fetch, { overrideGlobalObjects: false });
    return { app, server: createServer(listener) };
  },
});

async function* inBytes(stream) {
  for await (const chunk of stream) yield Buffer.from(chunk);
}

async function parseInHono(c) {
  const type = c.req.header('content-type') ?? '';
  if (type.includes('urlencoded')) return c.req.parseBody();
  if (!type.startsWith('application/json') || c.req.header('content-encoding')) return undefined;
  return c.req.json().catch((cause) => {
    throw new HTTPException(400, { message: 'Malformed JSON in request body', cause });
  });
}

/** Those whose handlers and middleware work on Node's own streams. */
export const nodeFrameworks = [
  onExpress('Express 5', express5),
  onExpress('Express 4', express4),
  onFastify,
  onKoa('Koa 3', Koa3),
  onKoa('Koa 2', Koa2),
];

export const frameworks = [...nodeFrameworks, onHono('Hono on Node', false)];

/** For tests whose handlers leave Node's objects alone. */
export const everyTransport = [...frameworks, onHono('Hono on fetch', true)];

export const familyOf = (family) =>
  everyTransport.filter((framework) => framework.family === family);
