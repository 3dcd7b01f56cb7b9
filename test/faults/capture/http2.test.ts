import { constants, createSecureServer, createServer } from 'node:http2';
import { NotFoundError } from '@logjam/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { familyOf } from '../../support/frameworks.ts';
import { http2Client, selfSigned } from '../../support/http2.ts';
import { captureLog, gate, json, listen, step, throwing, until } from '../../support/serve.ts';

// Express does not run on HTTP/2.
/**
 * `close` ends the body before it cancels. Short of an announced length, newer versions of nghttp2
 * take that for a fault of the whole session, and Node then tells the server nothing.
 */
function cancel(stream) {
  if (stream.sentHeaders['content-length']) stream.destroy(new DOMException('', 'AbortError'));
  else stream.close(constants.NGHTTP2_CANCEL);
}

describe.each([...familyOf('fastify'), ...familyOf('koa')])('$name', (framework) => {
  async function serveHttp2(spec) {
    const { logger, ...records } = captureLog();
    const built = await framework.build({ ...spec, options: { logger }, fastify: { http2: true } });
    const server = framework.family === 'koa' ? createServer(built.app.callback()) : built.server;
    return { ...records, ...http2Client((await listen(server)).url) };
  }

  test('each stream of a session is logged once, with its own bodies and id', async () => {
    const app = await serveHttp2({ routes: { 'POST /': ({ body }) => body } });
    const numbers = [...Array(20).keys()];
    const replies = await Promise.all(numbers.map((n) => app.send('/', json({ n }))));
    await app.waitFor('RESPONSE', numbers.length);
    for (const [n, { headers }] of replies.entries()) {
      expect(app.records().filter(({ id }) => id === headers['x-request-id'])).toMatchObject([
        { request_body: { n }, host: expect.stringContaining('127.0.0.1:') },
        { response_body: { n }, status: 200, level: 'info' },
      ]);
    }
  });

  test('behind an async middleware, a body that has arrived is whole', async () => {
    const app = await serveHttp2({
      before: step(({ stream }) => until(() => expect(stream.state.remoteClose).toBe(1))),
    });
    await app.send('/', json({ n: 1 }));
    expect((await app.exchange()).request.request_body).toEqual({ n: 1 });
  });

  test('a domain error is answered, without a warning about its phrase', async () => {
    const warn = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => warn.mockRestore());
    const app = await serveHttp2({ routes: { 'POST /': throwing(new NotFoundError()) } });
    const { status, body } = await app.send('/');
    expect([status, (await app.exchange()).response.response_body]).toEqual([
      404,
      JSON.parse(body),
    ]);
    expect(warn).not.toHaveBeenCalled();
  });

  test('a stream that is cancelled in mid-upload is aborted, and its body is cut', async () => {
    const arrived = gate();
    const app = await serveHttp2({
      parse: false,
      routes: { 'POST /': ({ req }) => req.once('data', arrived.open) && gate().opened },
    });
    const stream = app.open('/', { 'content-type': 'text/plain', 'content-length': 100 });
    stream.write('first');
    await arrived.opened;
    cancel(stream);
    const { request, response } = await app.exchange();
    expect(request.request_body).toBe('first...[TRUNCATED]...');
    expect(response).toMatchObject({ aborted: true, level: 'warn' });
    expect(response).not.toHaveProperty('status');
  });

  test.each([{ 'content-length': 100 }, {}])(
    'with a parser and %o, that is one RESPONSE',
    async (headers) => {
      const arrived = gate();
      const refused = gate();
      const app = await serveHttp2({
        after(app, { family }) {
          if (family === 'fastify') app.addHook('onError', async () => refused.open());
          else app.use((_ctx, next) => next().finally(refused.open));
          step(
            (req) => void until(() => expect(req.readableDidRead).toBe(true)).then(arrived.open),
          )(app, { family });
        },
        routes: { 'POST /': () => ({}) },
      });
      const stream = app.open('/', { 'content-type': 'application/json', ...headers });
      stream.write('{"a":');
      await arrived.opened;
      cancel(stream);
      await refused.opened;
      const { response } = await app.exchange();
      expect(app.records().map(({ msg }) => msg)).toEqual(['REQUEST', 'RESPONSE']);
      expect([response.level, response.aborted]).toEqual(['warn', true]);
      // With no length, the body looks whole and malformed until the cancellation has come.
      if ('content-length' in headers) expect(response).not.toHaveProperty('error');
    },
  );

  test('over TLS, the protocol is https though the stream has closed', async () => {
    const { logger, exchange } = captureLog();
    const https = selfSigned();
    const options = { logger, request: false, response: { fields: ['protocol'] } };
    const built = await framework.build({ options, fastify: { http2: true, https } });
    const server =
      framework.family === 'koa' ? createSecureServer(https, built.app.callback()) : built.server;
    const { port } = await listen(server);
    await http2Client(`https://127.0.0.1:${port}`, { ca: https.cert }).send('/');
    expect((await exchange()).response.protocol).toBe('https');
  });

  test('a body that is still coming when the response ends is cut', async () => {
    const app = await serveHttp2({
      parse: false,
      routes: {
        'POST /': ({ req }) =>
          until(() => expect(req.stream.readableLength).toBe(5)).then(() => ({})),
      },
    });
    app.open('/', { 'content-type': 'text/plain' }).resume().write('first');
    const { request, response } = await app.exchange();
    expect([request.request_body, response.status]).toEqual(['first...[TRUNCATED]...', 200]);
  });
});
