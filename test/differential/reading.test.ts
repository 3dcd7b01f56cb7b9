import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { nodeFrameworks } from '../support/frameworks.ts';
import { MULTIPART, parseUploads, upload } from '../support/middleware.ts';
import { CHUNKED_JSON, chunk, until } from '../support/serve.ts';
import { closing, expectSame } from './compare.ts';

const BODY = Buffer.from(JSON.stringify({ password: 'hunter2', text: 'é😀 '.repeat(12_000) }));
const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function collect(req, listen) {
  const chunks = [];
  listen((data) => chunks.push(Buffer.from(data)));
  await once(req, 'end');
  return Buffer.concat(chunks);
}

const WAYS = {
  'data events': (req) => collect(req, (add) => req.on('data', add)),
  'data events, as text': (req) => collect(req, (add) => req.setEncoding('utf8').on('data', add)),
  'pause and resume': (req) =>
    collect(req, (add) =>
      req.on('data', (data) => add(data) && req.pause() && setImmediate(() => req.resume())),
    ),
  'read of a size': (req) =>
    collect(req, (add) =>
      req.on('readable', () => {
        for (let data = req.read(1000); data !== null; data = req.read(1000)) add(data);
      }),
    ),
  'async iteration': buffer,
  pipe: (req) => buffer(req.pipe(new PassThrough())),
  'a web stream': (req) => buffer(Readable.toWeb(req)),
  async 'a peek and unshift'(req) {
    await once(req, 'readable');
    req.unshift(req.read(1));
    return buffer(req);
  },
  async 'a late start'(req) {
    await until(() => expect(req.readableLength).toBeGreaterThan(0));
    return buffer(req);
  },
};

const post = (type, body, more) =>
  closing('POST /', { 'content-type': type, 'content-length': body.length, ...more }, body);

const FRAMINGS = {
  'with a length': post('application/json', BODY),
  chunked: closing(
    'POST /',
    CHUNKED_JSON,
    Buffer.concat([chunk(BODY.subarray(0, 32)), chunk(BODY.subarray(32)), chunk()]),
  ),
};

describe.each(nodeFrameworks)('$name', (framework) => {
  describe.each(Object.entries(FRAMINGS))('a body %s', (_, request) => {
    test.each(Object.keys(WAYS))('read by %s', async (way) => {
      const routes = { 'POST /': async ({ req }) => ({ sha: digest(await WAYS[way](req)) }) };
      expect(await expectSame(framework, { parse: false, routes }, request)).toContain(
        digest(BODY),
      );
    });

    test('read by the JSON parser', async () => {
      const routes = { 'POST /': ({ body }) => ({ sha: digest(JSON.stringify(body)) }) };
      expect(await expectSame(framework, { routes }, request)).toContain(digest(BODY));
    });
  });

  test('an upload', async () => {
    const routes = { 'POST /': ({ req }) => ({ sha: digest(req.upload) }) };
    const spec = { parse: false, after: parseUploads, routes };
    expect(await expectSame(framework, spec, post(MULTIPART, upload(BODY)))).toContain(
      digest(BODY),
    );
  });

  test('a body that is not read', () =>
    expectSame(
      framework,
      { parse: false, routes: { 'POST /': () => ({}) } },
      post('text/plain', 'unread'),
    ));

  test('trailers', async () => {
    const routes = { 'POST /': ({ req }) => req.trailers };
    const request = closing('POST /', CHUNKED_JSON, `${chunk('{}')}0\r\nx-sum: 42\r\n\r\n`);
    expect(await expectSame(framework, { routes }, request)).toContain('{"x-sum":"42"}');
  });

  test('Expect: 100-continue', async () => {
    const request = post('application/json', '{}', { expect: '100-continue' });
    expect(await expectSame(framework, { routes: { 'POST /': () => ({}) } }, request)).toContain(
      '100 Continue',
    );
  });
});
