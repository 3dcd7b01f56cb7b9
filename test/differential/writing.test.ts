import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describe, expect, test } from 'vitest';
import { familyOf, nodeFrameworks, RAW } from '../support/frameworks.ts';
import { compress } from '../support/middleware.ts';
import { closing, expectSame } from './compare.ts';

const FILE = import.meta.filename;
const parts = () => Readable.from(['one', 'two']);

const THROUGH_THE_FRAMEWORK = {
  JSON: () => ({ password: 'hunter2' }),
  text: ({ send }) => send('héllo'),
  bytes: ({ send }) => send(Buffer.of(0, 255)),
  'an empty body': ({ send }) => send(''),
  'a stream': ({ send }) => send(parts()),
  'a file stream': ({ send }) => send(createReadStream(FILE)),
  'a redirect': ({ send }) => send('', { status: 302, headers: { Location: '/next?token=abc' } }),
  cookies: ({ send }) => send('ok', { headers: { 'set-cookie': ['a=1', 'b=2'] } }),
  204: ({ send }) => send('unsent', { status: 204 }),
  304: ({ send }) => send('unsent', { status: 304 }),
};

const ON_THE_RESPONSE = {
  'end alone': (res) => res.end(),
  'end with a body': (res) => res.end('done'),
  'end with a callback': (res) => res.end(() => {}),
  'writes in several encodings': (res) => {
    res.write('6869', 'hex');
    res.write('');
    res.write(Uint8Array.of(1, 2));
    res.end('é', 'latin1');
  },
  'corked writes': (res) => {
    res.cork();
    res.write('a');
    res.write('b');
    res.uncork();
    res.end();
  },
  flushHeaders: (res) => res.flushHeaders() ?? setImmediate(() => res.end('later')),
  'writeHead with a phrase': (res) => res.writeHead(299, 'Fine').end('x'),
  'writeHead with no phrase and headers': (res) =>
    res.writeHead(200, undefined, { 'X-A': '1' }).end(),
  'writeHead with names that differ in case': (res) =>
    res.writeHead(200, { 'X-A': '1', 'x-a': '2' }).end(),
  'writeHead with a repeated name': (res) =>
    res.writeHead(200, ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end(),
  'writeHead with pairs': (res) =>
    res
      .writeHead(200, [
        ['X-A', '1'],
        ['X-A', '2'],
      ])
      .end(),
  'writeHead with an empty list': (res) => res.writeHead(200, []).end(),
  'writeHead after setHeader': (res) =>
    res.setHeader('X-A', '1').writeHead(200, { 'X-B': '2' }).end(),
  'early hints': (res) => res.writeEarlyHints({ link: '</a.css>; rel=preload' }) ?? res.end('x'),
  trailers: (res) => {
    res.writeHead(200, { Trailer: 'X-Sum' }).write('x');
    res.addTrailers({ 'X-Sum': '42' });
    res.end();
  },
  pipeline: (res) => pipeline(parts(), res),
};

describe.each(nodeFrameworks)('$name', (framework) => {
  describe.each(['GET', 'HEAD'])('%s', (method) => {
    test.each(Object.entries(THROUGH_THE_FRAMEWORK))('%s', (_, handler) =>
      expectSame(framework, { routes: { 'GET /': handler } }, closing(`${method} /`)),
    );
  });

  test.each(Object.entries(ON_THE_RESPONSE))('%s', async (_, respond) => {
    const wire = await expectSame(framework, {
      // Node treats the headers given to `writeHead` differently once any other is set.
      before: (app) => app.disable?.('x-powered-by'),
      routes: { 'GET /': ({ res }) => void respond(res) ?? RAW },
    });
    expect(wire).not.toContain('HTTP/1.1 500');
  });

  test.each(['before', 'after'])('compression %s logjam', async (place) => {
    const spec = { [place]: compress, routes: { 'GET /': THROUGH_THE_FRAMEWORK.JSON } };
    const wire = await expectSame(framework, spec, closing('GET /', { 'accept-encoding': 'gzip' }));
    expect(wire).toMatch(/content-encoding: gzip/i);
  });

  test.each(['GET /nowhere', 'OPTIONS /', 'DELETE /'])('%s, which no handler answers', (line) =>
    expectSame(framework, { routes: { 'GET /': () => ({}) } }, closing(line)),
  );
});

describe.each(familyOf('express'))('$name: sendFile', (framework) => {
  test.each([
    [200, {}],
    [206, { range: 'bytes=10-20' }],
    [304, { 'if-none-match': '*' }],
  ])('%i', async (status, headers) => {
    const last = (app) => app.get('/', (_req, res) => res.sendFile(FILE, { dotfiles: 'allow' }));
    expect(await expectSame(framework, { last }, closing('GET /', headers))).toContain(
      `HTTP/1.1 ${status}`,
    );
  });
});
