import { createServer } from 'node:http';
import { captureErrors, logjam as forExpress } from '@logjam/express';
import { logjamPlugin } from '@logjam/fastify';
import { logjam as forKoa } from '@logjam/koa';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { json, listen, serve } from '../support/serve.ts';

async function onExpress(middleware) {
  const app = express().use(middleware, (error, _req, res, _next) => res.send(error.message));
  return (await (await listen(createServer(app))).http.get('/')).text;
}

async function onKoa(middleware) {
  const app = new Koa().use((ctx, next) =>
    next().catch((error) => {
      ctx.body = error.message;
    }),
  );
  return (await (await listen(createServer(app.use(middleware).callback()))).http.get('/')).text;
}

/** Called as `register` calls it. There, what a plugin throws ends the process as it starts. */
function onFastify(plugin) {
  try {
    plugin(Fastify(), {}, () => {});
  } catch (error) {
    return error.message;
  }
}

test.each([
  ['without being called. Use app.use(logjam())', onExpress, forExpress],
  ['without being called. Use app.use(logjam())', onKoa, forKoa],
  ['without being called. Use app.use(captureErrors())', onExpress, captureErrors],
  ['for Express, but the app is Koa', onKoa, forExpress()],
  ['for Express, but the app is Fastify', onFastify, forExpress()],
  ['for Express, but the app is Fastify', onFastify, forExpress],
  ['for Koa, but the app is Express', onExpress, forKoa()],
  ['for Koa, but the app is Fastify', onFastify, forKoa()],
  ['for Fastify, but the app is Express', onExpress, logjamPlugin],
  ['for Fastify, but the app is Koa', onKoa, logjamPlugin],
])('a wrong mounting says %j', async (message, mount, middleware) => {
  expect(await mount(middleware)).toContain(message);
});

test.each([undefined, { skip: '/' }])('calling the plugin with %o throws at once', (options) => {
  expect(() => logjamPlugin(options)).toThrow('Use fastify.register(logjamPlugin, options)');
});

describe.each(frameworks)('$name', (framework) => {
  test('true means the defaults', async () => {
    const options = { bodies: true, request: true, response: true };
    const app = await serve(framework, { options, routes: { 'POST /': ({ body }) => body } });
    await app.send('/', json({ a: 1 }));
    const { request, response } = await app.exchange();
    expect([request.request_body, response.response_body]).toEqual([{ a: 1 }, { a: 1 }]);
  });

  test('a plain error is logged without a status, each time it is thrown', async () => {
    const bug = new TypeError('typo');
    const app = await serve(framework, { routes: { 'GET /': () => Promise.reject(bug) } });
    await app.http.get('/').expect(500);
    await app.http.get('/').expect(500);
    for (const { error } of await app.waitFor('RESPONSE', 2))
      expect(Object.keys(error)).toEqual(['type', 'message', 'stack']);
  });
});
