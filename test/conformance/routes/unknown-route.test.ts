import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import Router from '@koa/router';
import { log } from '@logjam/core';
import mount from 'koa-mount';
import { describe, expect, test } from 'vitest';
import { familyOf, nodeFrameworks } from '../../support/frameworks.ts';
import { captureLog, GET, listen, serve, step, throwing } from '../../support/serve.ts';

const R = '[REDACTED]';
const TOKEN = 'Zq9pathXw41';
const UUID = '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d';

const routes = {
  'GET /files/:token': () => log.info('handled'),
  'GET /orders/:id': () => log.info('handled'),
};
const refusal = (status) => Object.assign(new Error('Not now'), { status, expose: true });
const refuse = (status) => step(throwing(refusal(status)));
const rewrite = step((req) => {
  req.url = req.url.replace('/d/', '/files/');
});
const all =
  (...parts) =>
  (app, kit) => {
    for (const part of parts) part(app, kit);
  };

async function urisOf(app, path, init = GET) {
  const count = app.records('RESPONSE').length + 1;
  await app.send(path, init);
  await app.waitFor('RESPONSE', count);
  expect(app.failures).toEqual([]);
  return [app.records('REQUEST').at(-1).uri, app.records('RESPONSE').at(-1).uri];
}
const both = (uri) => [uri, uri];

/** A route for every path, which logs a line and passes the request on. */
function catchAll(app, { family, router }) {
  const pass = (next) => {
    log.info('passing');
    return next();
  };
  if (family === 'koa') router.get('/{*any}', (_ctx, next) => pass(next));
  else app.get(/.*/, (_req, _res, next) => pass(next));
}

/** Routes under `/sub` that cannot be seen from the app. */
function subApp(app, { family, lib }) {
  const answer = (ctx) => Object.assign(ctx, { body: String(log.info('handled')) });
  if (family === 'koa') app.use(mount('/sub', new Router().get('/files/:token', answer).routes()));
  else
    app.use(
      '/sub',
      lib().get('/files/:token', (_req, res) => res.end(log.info('handled'))),
    );
}

describe.each(nodeFrameworks)('$name', (framework) => {
  test.each([`${TOKEN}%`, `${TOKEN}%E0%A4`, 'plain%'])('/files/%s is hidden', async (token) => {
    for (const answer of ['domain', 'all']) {
      const app = await serve(framework, { routes, options: { errors: { answer } } });
      expect(await urisOf(app, `/files/${token}`)).toEqual(both(`/files/${R}`));
      expect(app.text()).not.toContain(token);
    }
  });

  test.each(['POST', 'OPTIONS'])('a %s to a route for GET hides its secret', async (method) => {
    const app = await serve(framework, { routes });
    expect(await urisOf(app, '/files/plain', { method })).toEqual(both(`/files/${R}`));
  });

  test.each([
    ['/files/plain/more', `/files/${R}/more`],
    ['//files/plain', `//files/${R}`],
    [`/files/${TOKEN.repeat(12)}`, `/files/${R}`],
  ])('the near miss %s hides it too', async (path, uri) => {
    expect(await urisOf(await serve(framework, { routes }), path)).toEqual(both(uri));
  });

  test('a preflight for a route with no secret stays whole', async () => {
    const app = await serve(framework, { routes, after: refuse(401) });
    expect(await urisOf(app, `/orders/${UUID}`, { method: 'OPTIONS' })).toEqual(
      both(`/orders/${UUID}`),
    );
  });

  test('a path that is refused before a known route, or has none, stays whole', async () => {
    const refusing = await serve(framework, { routes, after: refuse(401) });
    expect(await urisOf(refusing, `/orders/${UUID}`)).toEqual(both(`/orders/${UUID}`));
    const app = await serve(framework, { routes });
    expect(await urisOf(app, `/no/${UUID}`)).toEqual(both(`/no/${UUID}`));
  });
});

describe.each([...familyOf('express'), ...familyOf('koa')])('$name', (framework) => {
  const line = step(() => log.info('early'));

  test.each([
    ['a catch-all route', catchAll, '/files'],
    ['a rewrite', rewrite, '/d'],
    ['a line and then a rewrite', all(line, rewrite), '/d'],
    ['a rewrite and then a refusal', all(rewrite, refuse(429)), '/d'],
    ['a refusal and then a rewrite', all(refuse(429), rewrite), '/d'],
  ])('a secret parameter behind %s is in neither record', async (_, after, start) => {
    const app = await serve(framework, { routes, after });
    expect(await urisOf(app, `${start}/plain`)).toEqual(both(`${start}/${R}`));
    expect(app.records()[0].msg).toBe('REQUEST');
  });

  test('a catch-all route costs the routes behind it nothing', async () => {
    const app = await serve(framework, { routes, after: catchAll });
    expect(await urisOf(app, `/orders/${UUID}`)).toEqual(both(`/orders/${UUID}`));
  });

  test('the first request to a sub-app waits for its route', async () => {
    const app = await serve(framework, { last: subApp });
    expect(await urisOf(app, '/sub/files/plain')).toEqual(both(`/sub/files/${R}`));
  });

  test('a refusal hides what could be a secret of a sub-app, until its routes are known', async () => {
    const after = step((req) => {
      if (req.url.includes('?deny')) throw Object.assign(refusal(429), { message: req.url });
    });
    const app = await serve(framework, { after, last: subApp });
    await urisOf(app, `/sub/files/${TOKEN}?deny`);
    expect(app.text()).not.toContain(TOKEN);
    await urisOf(app, '/sub/files/first');
    expect(await urisOf(app, '/sub/files/plain?deny')).toEqual(both(`/sub/files/${R}?deny`));
  });

  test('a line cannot repeat a parameter where no REQUEST is written', async () => {
    const handler = ({ params }) => log.info(`got ${params.token}`);
    const options = { request: false };
    const app = await serve(framework, { options, routes: { 'GET /files/:token': handler } });
    await app.send(`/files/${TOKEN}`, GET);
    await app.waitFor(`got ${R}`);
  });
});

describe.each(familyOf('express'))('$name', (framework) => {
  test("logjam's answer does not quote a parameter that cannot be decoded", async () => {
    const app = await serve(framework, { routes, options: { errors: { answer: 'all' } } });
    const { body } = await app.send(`/files/${TOKEN}%`, GET);
    expect(JSON.parse(body).detail).toBe("Failed to decode param '[WITHHELD: input]'");
  });

  test("an alias's parameter is hidden if it becomes a secret one", async () => {
    const after = (app, kit) => rewrite({ use: (handler) => app.get('/d/:id', handler) }, kit);
    const app = await serve(framework, { routes, after });
    expect(await urisOf(app, '/d/plain')).toEqual(both(`/d/${R}`));
  });

  test("one sub-app's routes say nothing of another's", async () => {
    const last = (app, kit) =>
      subApp(
        app.use(
          '/open',
          kit.lib().get('/files/:id', (_req, res) => res.end()),
        ),
        kit,
      );
    const after = step((req) => req.url.startsWith('/sub') && Promise.reject(refusal(429)));
    const app = await serve(framework, { after, last });
    expect(await urisOf(app, '/open/files/7')).toEqual(both('/open/files/7'));
    expect(await urisOf(app, '/sub/files/plain')).toEqual(both(`/sub/${R}/${R}`));
  });

  test('a router that is called by hand keeps its secret, reached or not', async () => {
    const router = framework.lib.Router().get('/files/:token', (_req, res) => res.end());
    const last = (app) => app.use((req, res, next) => router(req, res, next));
    expect(await urisOf(await serve(framework, { last }), '/files/plain')).toEqual(
      both(`/files/${R}`),
    );
    const refusing = await serve(framework, { after: refuse(429), last });
    expect(await urisOf(refusing, `/files/${TOKEN}`)).toEqual(both(`/files/${R}`));
  });

  test('an app with no secret parameter has its routes matched once', async () => {
    const app = await serve(framework, {
      routes: { 'GET /orders/:id': routes['GET /orders/:id'] },
    });
    const layer = (app.app._router ?? app.app.router).stack.find(({ route }) => route);
    const match = layer.match.bind(layer);
    const asked = [];
    layer.match = (path) => asked.push(path) && match(path);
    expect(await urisOf(app, `/orders/${UUID}`)).toEqual(both(`/orders/${UUID}`));
    expect(asked).toHaveLength(1);
  });
});

test('the built package hides a parameter that cannot be decoded, as the source does', async () => {
  const built = createRequire(import.meta.url)('../../../dist/express.cjs');
  const { logger, ...records } = captureLog();
  const app = nodeFrameworks[0].lib().set('env', 'test').use(built.logjam({ logger }));
  const server = await listen(createServer(app.get('/files/:token', () => {})));
  expect(await urisOf({ ...records, ...server }, '/files/plain%')).toEqual(both(`/files/${R}`));
});
