import { createServer } from 'node:http';
import { NotFoundError, silenceHealthChecks, withLogjam } from '@logjam/core';
import { logjam } from '@logjam/express';
import express from 'express';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { describe, expect, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { captureLog, GET, head, json, listen, serve, throwing, until } from '../support/serve.ts';

const R = '[REDACTED]';
const options = { layout: 'pino-http' };
const DECLINED = Object.assign(new RangeError('Declined'), { code: 'E_CARD' });

function answer(req, res) {
  const [, kind, status = 200] = req.url.split(/[/?]/);
  if (kind === 'hang') return;
  if (kind === 'named') res.err = DECLINED;
  res.statusCode = Number(status);
  res.setHeader('content-type', 'text/plain').setHeader('vary', ['a', 'b']).end('text');
}

/** Both loggers see the very same request. */
const SERVERS = {
  Express: (theirs, logger) =>
    express().use(theirs, logjam({ ...options, logger, id: { echo: false } }), answer),
  'plain Node': (theirs, logger) =>
    withLogjam((req, res) => theirs(req, res, () => answer(req, res)), {
      ...options,
      logger,
      id: { echo: false },
    }),
};

describe.each(Object.keys(SERVERS))('on %s', (name) => {
  test.each([
    '/plain/200?a=1&a=2&b=x+y',
    '/plain/404',
    '/plain/503',
    '/named/500',
    '/named/422',
    '/named/200',
    '/hang',
  ])("%s has each field of pino-http's record", async (path) => {
    const [theirs, ours] = [[], []];
    const into = (records) => pino({}, { write: (line) => records.push(JSON.parse(line)) });
    const genReqId = (req) => req.headers['x-request-id'];
    const server = createServer(
      SERVERS[name](pinoHttp({ logger: into(theirs), genReqId }), into(ours)),
    );
    const client = await (await listen(server)).socket();
    if (path === '/hang') server.on('request', () => client.destroy());
    client.write(head(`GET ${path}`, { 'x-request-id': 'r-1', accept: '*/*' }));
    await until(() => expect([theirs.length, ours.length]).toEqual([1, 1]));

    const { level, time, responseTime, err, res, ...same } = theirs[0];
    for (const [key, value] of Object.entries(same)) expect(ours[0][key], key).toEqual(value);
    expect(ours[0].res).toEqual(path === '/hang' ? { statusCode: null, headers: {} } : res);
    expect(Number.isInteger(ours[0].responseTime)).toBe(true);
    const withoutFrames = (error) => error && { ...error, stack: error.stack.split('\n')[0] };
    expect(withoutFrames(ours[0].err)).toEqual(withoutFrames(err));
  });
});

describe.each(everyTransport)('$name', (framework) => {
  test("it writes one record, redacted, with logjam's fields beside pino-http's", async () => {
    const app = await serve(framework, {
      options,
      routes: { 'POST /reset/:token': () => ({ pin: 1234 }) },
    });
    const sent = json({ password: 'hunter2' }, { authorization: 'Bearer abc', cookie: 'sid=abc' });
    const { headers } = await app.send('/reset/word?api_key=abc', sent);
    await app.waitFor('request completed');
    const id = headers['x-request-id'];
    expect(app.records()).toMatchObject([
      {
        id,
        req: {
          id,
          method: 'POST',
          url: `/reset/${R}?api_key=${R}`,
          headers: { authorization: R, cookie: `sid=${R}` },
        },
        res: { statusCode: 200, headers: { 'x-request-id': id } },
        route: '/reset/:token',
        request_body: { password: R },
        response_body: { pin: R },
      },
    ]);
    expect(app.text()).not.toMatch(/abc"|"status"|"uri"|"latency/);
  });

  test("a thrown 404 has its error, and is 'request completed' as it is for pino-http", async () => {
    const app = await serve(framework, {
      options,
      routes: { 'GET /': throwing(new NotFoundError()) },
    });
    await app.send('/', GET);
    expect(await app.waitFor('request completed')).toMatchObject([
      { level: 'warn', err: { type: 'NotFoundError' } },
    ]);
  });
});

test("scrubbers and formats can still ask for logjam's fields", async () => {
  const { logger, text } = captureLog({
    format: ':method :url :status',
    scrubbers: [silenceHealthChecks()],
  });
  const { send } = await listen(
    createServer(withLogjam((_req, res) => res.end(), { ...options, logger })),
  );
  await send('/health', GET);
  await send('/orders', GET);
  await until(() => expect(text()).toBe('GET /orders 200\n'));
});

test.each([{ layout: 'pino' }, { ...options, request: true }, { ...options, response: false }])(
  '%j is refused',
  (wrong) => expect(() => logjam(wrong)).toThrow(/layout/),
);
