// Calls fetch handlers directly. `test/runtimes/fetch.js` runs them on the real platforms.
import { log, NotFoundError, withLogjam } from '@logjam/core';
import { logjam } from '@logjam/hono';
import { Hono } from 'hono';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureLog, gate, throwing } from '../support/serve.ts';

const SENT = '{"password":"hunter2"}';
const SHOWN = { password: '[REDACTED]' };
const headers = { 'content-type': 'application/json' };
const bytes = (text) => new TextEncoder().encode(text);
const turn = () => new Promise(setImmediate);
const get = (init) => new Request('http://test/orders/7', init);
const posting = (body = SENT) => ({ method: 'POST', headers, body, duplex: 'half' });

function wrap(handler, options) {
  const captured = captureLog();
  onTestFinished(() => expect(captured.failures).toEqual([]));
  return { ...captured, handle: withLogjam(handler, { logger: captured.logger, ...options }) };
}

/** A stream that makes a chunk only when it is asked for one. */
function endless() {
  const pull = vi.fn((controller) => controller.enqueue(bytes('1')));
  const cancel = vi.fn();
  return { pull, cancel, stream: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }) };
}

function stopClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
}

describe.each([
  ['response', (stream) => wrap(() => new Response(stream)).handle(get())],
  [
    'request',
    async (stream) => {
      const { open, opened } = gate();
      void wrap((request) => new Promise(() => open(request))).handle(get(posting(stream)));
      return opened;
    },
  ],
])("a %s's body", (_name, pass) => {
  test('is pulled only as it is asked for', async () => {
    const { stream, pull } = endless();
    const reader = (await pass(stream)).body.getReader();
    for (const count of [0, 1, 2]) {
      await turn();
      expect(pull).toHaveBeenCalledTimes(count);
      await reader.read();
    }
  });

  test.each([0, 1])('is cancelled with the reason given, after %i chunks', async (count) => {
    const { stream, cancel } = endless();
    const reader = (await pass(stream)).body.getReader();
    const reason = new Error('enough');
    if (count) await reader.read();
    await reader.cancel(reason);
    expect(cancel.mock.calls).toEqual([[reason]]);
  });

  test('keeps chunks that are not bytes', async () => {
    const chunks = ['text', { an: 'object' }, undefined];
    const passed = [];
    for await (const chunk of (await pass(ReadableStream.from(chunks))).body) passed.push(chunk);
    expect(passed).toEqual(chunks);
  });

  test('fails with its own error', async () => {
    const error = new Error('broken');
    const passed = await pass(new ReadableStream({ pull: throwing(error) }));
    await expect(passed.text()).rejects.toBe(error);
  });

  test('can still be read into a buffer of the reader', async () => {
    const reader = (await pass(new Blob([SENT]).stream())).body.getReader({ mode: 'byob' });
    expect((await reader.read(new Uint8Array(99))).value).toEqual(bytes(SENT));
    expect((await reader.read(new Uint8Array(99))).done).toBe(true);
  });
});

describe('the end of an exchange', () => {
  test('is logged once, though the client leaves, the body is cancelled and time passes', async () => {
    stopClock();
    const client = new AbortController();
    const { handle, exchange } = wrap(() => new Response(endless().stream));
    const request = get({ signal: client.signal });
    const reader = (await handle(request)).body.getReader();
    await reader.read();
    client.abort();
    await reader.cancel();
    vi.advanceTimersByTime(60_000);
    expect((await exchange()).response).toMatchObject({ status: 200, aborted: true, bytes_out: 1 });
  });

  test.each([
    [0, 1000],
    [1, 30_000],
  ])('comes when a body lies unread after %i chunks for %i ms', async (count, ms) => {
    stopClock();
    const { stream, cancel } = endless();
    const { handle, exchange, records } = wrap(() => new Response(stream));
    const reader = (await handle(get())).body.getReader();
    if (count) await reader.read();
    vi.advanceTimersByTime(ms - 1);
    expect(records('RESPONSE')).toEqual([]);
    vi.advanceTimersByTime(1);
    expect((await exchange()).response).toMatchObject({ status: 200, bytes_out: count });
    expect(cancel).not.toHaveBeenCalled();
    expect((await reader.read()).value).toEqual(bytes('1'));
  });

  test('does not come while the reader waits for the app', async () => {
    stopClock();
    const { handle, records } = wrap(() => new Response(new ReadableStream()));
    void (await handle(get())).text();
    await turn();
    vi.advanceTimersByTime(120_000);
    expect(records('RESPONSE')).toEqual([]);
  });

  test('is what `waitUntil` is given to wait for', async () => {
    const { handle, records } = wrap(() => new Response(ReadableStream.from([bytes('1')])));
    const waitUntil = vi.fn();
    const response = await handle(get(), {}, { waitUntil });
    const atEnd = waitUntil.mock.calls[0][0].then(() => records('RESPONSE').length);
    await turn();
    await response.text();
    expect(await atEnd).toBe(1);
  });

  test('does not hold the response back for a request body that never comes', async () => {
    stopClock();
    const { handle, exchange } = wrap(() => new Response(null, { status: 401 }));
    const request = get(posting(new ReadableStream({ type: 'bytes' })));
    expect((await handle(request)).status).toBe(401);
    vi.advanceTimersByTime(100);
    expect((await exchange()).response.status).toBe(401);
  });
});

describe('the request', () => {
  class Tenanted extends Request {
    #tenant = 'acme';
    get tenant() {
      return this.#tenant;
    }
  }

  test.each([
    ['an own property', () => Object.assign(get(posting()), { tenant: 'acme' })],
    ['a private field', () => new Tenanted('http://test/', posting())],
  ])('keeps %s', async (_name, make) => {
    const { handle, exchange } = wrap(async (request) => {
      const before = request.bodyUsed;
      return Response.json([request.tenant, before, await request.text(), request.bodyUsed]);
    });
    expect(await (await handle(make())).json()).toEqual(['acme', false, SENT, true]);
    expect((await exchange()).request.request_body).toEqual(SHOWN);
  });

  test.each([
    ['locked', (request) => request.body.getReader()],
    ['used', (request) => request.text()],
  ])('stays the same object if its body is %s', async (_name, spoil) => {
    const handler = vi.fn(() => new Response());
    const { handle, exchange } = wrap(handler);
    const request = get(posting());
    await spoil(request);
    await handle(request);
    expect(handler.mock.calls[0][0]).toBe(request);
    expect((await exchange()).response.status).toBe(200);
  });

  test('has a small body logged that the app has not read, and can still read', async () => {
    const handler = vi.fn(() => new Response(null, { status: 401 }));
    const { handle, exchange } = wrap(handler);
    await handle(get(posting()));
    expect((await exchange()).request.request_body).toEqual(SHOWN);
    expect(await handler.mock.calls[0][0].text()).toBe(SENT);
  });

  test('comes with `this` and the further arguments', async () => {
    const handler = vi.fn(() => new Response());
    const [self, ...rest] = [{}, {}, {}, {}];
    await wrap(handler).handle.call(self, get(), ...rest);
    expect(handler.mock.contexts[0]).toBe(self);
    expect(handler.mock.calls[0]).toHaveLength(4);
    for (const [at, each] of rest.entries()) expect(handler.mock.calls[0][at + 1]).toBe(each);
  });
});

describe('the result', () => {
  test.each([
    ['a redirect', () => Response.redirect('http://test/next', 307)],
    ['a fetched response', () => fetch('data:text/plain,hello')],
  ])('gets the id though it is %s, whose headers are immutable', async (_name, make) => {
    const { handle, exchange } = wrap(make);
    const [got, plain] = [await handle(get()), await make()];
    expect([got.status, await got.text()]).toEqual([plain.status, await plain.text()]);
    const { id } = (await exchange()).response;
    expect([...got.headers]).toEqual([...plain.headers, ['x-request-id', id]]);
  });

  const spoiled = (spoil) => {
    const response = new Response(SENT);
    spoil(response);
    return response;
  };

  test.each([
    ['a 101', Object.defineProperty(new Response(), 'status', { value: 101 }), 101],
    ['no Response', { hello: 'world' }, 500],
    ['missing', undefined, 500],
    ['a network error', Response.error(), 500],
    ['locked', spoiled((response) => response.body.getReader()), 500],
    ['used', spoiled((response) => response.text()), 500],
  ])('stays the same object if it is %s', async (_name, result, status) => {
    const { handle, exchange } = wrap(() => result);
    expect(await handle(get())).toBe(result);
    expect((await exchange()).response.status).toBe(status);
  });

  test('stays readable if no copy can be made of it', async () => {
    const { logger, exchange } = captureLog();
    const response = Object.defineProperty(new Response(SENT), 'status', { value: 999 });
    expect(await (await withLogjam(() => response, { logger })(get())).text()).toBe(SENT);
    expect((await exchange()).response.status).toBe(999);
  });
});

describe('a thrown error', () => {
  test.each([
    [new NotFoundError('No such order'), 404],
    [new TypeError('a bug'), 500],
  ])('%s is answered with %i, or thrown on if that is asked for', async (error, status) => {
    const answering = wrap(throwing(error));
    expect((await answering.handle(get())).status).toBe(status);
    const leaving = wrap(throwing(error), { errors: { answer: 'none' } });
    await expect(leaving.handle(get())).rejects.toBe(error);
    const { message } = error;
    expect((await answering.exchange()).response).toMatchObject({ status, error: { message } });
    expect((await leaving.exchange()).response).toMatchObject({ status: 500, error: { message } });
  });
});

test('a Hono app with the middleware, inside `withLogjam`, is logged once with its route', async () => {
  const app = new Hono();
  const { handle, logger, exchange, records } = wrap(app.fetch);
  app.use(logjam({ logger }));
  app.post('/orders/:id', async (c) => {
    const body = await c.req.json();
    log.info('read');
    return c.json(body);
  });
  expect(await (await handle(get(posting()))).text()).toBe(SENT);
  const { request, response } = await exchange();
  expect(request.request_body).toEqual(SHOWN);
  expect(response).toMatchObject({ route: '/orders/:id', response_body: SHOWN });
  expect(records('read')).toMatchObject([{ id: response.id }]);
});
