import { createServer } from 'node:http';
import { createSecureServer, type Http2ServerRequest, type Http2ServerResponse } from 'node:http2';
import { createLogger, type Logger, log, NotFoundError, withLogjam } from '@logjam/core';
import { createRecordingLogger } from '@logjam/core/testing';
import {
  captureErrors,
  defaultResponseFields,
  Json,
  logjam,
  registerFilter,
} from '@logjam/express';
import { logjamPlugin } from '@logjam/fastify';
import { logjam as honoLogjam } from '@logjam/hono';
import { logjam as koaLogjam } from '@logjam/koa';
import { createInstrumentation } from '@logjam/next';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

declare global {
  namespace Express {
    interface Request {
      user?: { id: number };
    }
  }
}

/** Compiles only for a value of the given type that is not `any`. */
function is<Expected>() {
  return <Actual extends Expected>(_: 0 extends 1 & Actual ? never : Actual) => {};
}

const logging = logjam({
  logger: createRecordingLogger(),
  skip: (req) => req.user?.id === 0,
  enrich: (req, res, { status }) => ({ user: req.user?.id, locals: res.locals, status }),
  response: { fields: [...defaultResponseFields, 'ttfb'] },
  filters: [
    ['application/json', Json, [['$.a', 'truncate', 3]]],
    ['text/plain', (content, word: string) => content.replaceAll(word, ''), 'x'],
  ],
});
express()
  .use(logging)
  .get('/:id', logging.route({ bodies: false }), (req) => {
    is<Logger>()(req.log);
    is<string>()(req.params.id);
    throw new NotFoundError('No such order', { details: { id: req.params.id } });
  })
  .use(captureErrors());

new Koa().use(koaLogjam({ skip: (ctx) => ctx.path === '/' })).use((ctx) => is<Logger>()(ctx.log));

new Hono().use(honoLogjam({ skip: (c) => c.req.path === '/' })).get('/', (c) => {
  is<Logger>()(c.get('log'));
  return c.text('ok');
});
createInstrumentation({ skip: (req) => req.url === '/' }).register();
is<(request: Request, env: { name: string }) => Promise<Response>>()(
  withLogjam((request: Request, env: { name: string }) => new Response(request.url + env.name)),
);

Fastify({ loggerInstance: log })
  .register(logjamPlugin, {
    enrich: (request, reply) => ({ url: request.routeOptions.url, time: reply.elapsedTime }),
  })
  .get('/', { config: { logjam: { skip: true } } }, () => 'ok');

createServer(withLogjam((req, res) => res.end(req.url), { logger: createLogger() }));
createSecureServer(
  {},
  withLogjam((req: Http2ServerRequest, res: Http2ServerResponse) => res.end(req.authority)),
);

// @ts-expect-error: there is no such field
logjam({ response: { fields: ['stauts'] } });
// @ts-expect-error: the status is not known yet
logjam({ request: { fields: ['status'] } });
// @ts-expect-error: there is no such option
logjam({ body: false });
// @ts-expect-error: truncate needs a length
registerFilter('application/json', Json, [['$.a', 'truncate']]);
