import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { json, serve, typed } from '../support/serve.ts';

const routes = {
  'POST /:status': ({ params, send }) =>
    send({ out: 'abcdefghijklmnop' }, { status: +params.status }),
};
const sent = json({ in: 'abcdefghijklmnop' });

describe.each(everyTransport)('$name', (framework) => {
  async function exchangeWith(bodies, path = '/200', body = sent) {
    const app = await serve(framework, { options: { bodies }, routes });
    await app.send(path, body);
    return { ...(await app.exchange()), text: app.text() };
  }

  test('JSON is embedded with its numbers as sent', async () => {
    const { text } = await exchangeWith({}, '/200', json('{"id":9007199254740993,"x":1.10}'));
    expect(text).toContain('"request_body":{"id":9007199254740993,"x":1.10}');
  });

  test('limit cuts each direction, and the sizes stay whole', async () => {
    const { request, response } = await exchangeWith({ limit: 12 });
    expect(request).toMatchObject({ bytes_in: 25, request_body: '{"in":"abcde...[TRUNCATED]...' });
    expect(response).toMatchObject({
      bytes_out: 26,
      response_body: '{"out":"abcd...[TRUNCATED]...',
    });
  });

  test('a body of exactly the limit is whole', async () => {
    const { request } = await exchangeWith({ limit: 25 });
    expect(request.request_body).toEqual({ in: 'abcdefghijklmnop' });
  });

  test('embed: false keeps bodies strings', async () => {
    expect((await exchangeWith({ embed: false })).request.request_body).toBe(sent.body);
  });

  test('bodies: false only counts', async () => {
    const { response, text } = await exchangeWith(false);
    expect(response).toMatchObject({ bytes_in: 25, bytes_out: 26 });
    expect(text).not.toContain('_body');
  });

  test.each([
    ['error', 'error'],
    ['a function', (_request, _response, { status }) => status === 409],
  ])('when: %s puts both bodies in RESPONSE, or neither', async (_, when) => {
    expect((await exchangeWith({ when }, '/200')).text).not.toContain('_body');
    const { request, response } = await exchangeWith({ when }, '/409');
    expect(request).not.toHaveProperty('request_body');
    expect(response).toMatchObject({
      request_body: { in: 'abcdefghijklmnop' },
      response_body: { out: 'abcdefghijklmnop' },
    });
  });

  test('a compressed request is shown decoded, and counted as sent', async () => {
    const body = gzipSync('{"password":"hunter2","n":1}');
    const gzipped = typed('application/json', body, { 'content-encoding': 'gzip' });
    expect((await exchangeWith({}, '/200', gzipped)).request).toMatchObject({
      bytes_in: body.length,
      request_body: { password: '[REDACTED]', n: 1 },
    });
  });
});
