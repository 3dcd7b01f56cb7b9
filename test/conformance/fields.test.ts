import { defaultRequestFields, defaultResponseFields } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { json, serve, step } from '../support/serve.ts';

const routes = {
  'POST /search': ({ send }) => send('ok', { headers: { 'set-cookie': 'sid=abc; HttpOnly' } }),
};

describe.each(frameworks)('$name', (framework) => {
  test('the optional fields of a request go in either record', async () => {
    const expected = {
      path: '/search',
      query: { q: ['a b', 'c'], token: '[REDACTED]' },
      protocol: 'http',
      http_version: '1.1',
      referer: 'http://shop.test/cart',
      content_type: 'application/json',
      accept: 'text/plain',
      request_headers: expect.objectContaining({
        accept: 'text/plain',
        authorization: '[REDACTED]',
        cookie: 'theme=[REDACTED]',
      }),
      request_body: { n: 1 },
    };
    const fields = Object.keys(expected);
    const app = await serve(framework, {
      options: { request: { fields }, response: { fields } },
      routes,
    });
    const headers = {
      referer: 'http://shop.test/cart',
      accept: 'text/plain',
      authorization: 'Bearer abc',
      cookie: 'theme=dark',
    };
    await app.send('/search?q=a+b&q=c&token=S3CRET', json({ n: 1 }, headers));
    for (const record of Object.values(await app.exchange())) {
      const { level, time, pid, hostname, msg, ...rest } = record;
      expect(rest).toEqual(expected);
    }
  });

  test('response_headers and ttfb add to the defaults', async () => {
    const fields = [...defaultResponseFields, 'response_headers', 'ttfb'];
    const app = await serve(framework, { options: { response: { fields } }, routes });
    await app.send('/search');
    const { response } = await app.exchange();
    expect(response.response_headers).toMatchObject({
      'x-request-id': response.id,
      'content-length': '2',
    });
    expect(response.ttfb).toBeGreaterThan(0);
    expect(response.ttfb).toBeLessThanOrEqual(response.latency);
    expect(String(response.response_headers['set-cookie'])).toBe('sid=[REDACTED]; HttpOnly');
  });

  const proxied = { remote_ip: '203.0.113.9', host: 'shop.test:8443', protocol: 'https' };
  test.each([
    // Hono has no such setting.
    ...(framework.family === 'hono' ? [] : [[true, proxied]]),
    [false, { remote_ip: '127.0.0.1', host: 'inner.test:3000', protocol: 'http' }],
  ])('with trust proxy %s, the client is as the framework says', async (trustProxy, expected) => {
    const fields = [...defaultRequestFields, 'protocol'];
    const app = await serve(framework, {
      options: { request: { fields }, response: { fields } },
      trustProxy,
    });
    const headers = {
      host: 'inner.test:3000',
      'x-forwarded-for': '203.0.113.9, 10.0.0.1',
      'x-forwarded-host': 'shop.test:8443',
      'x-forwarded-proto': 'https',
    };
    await app.send('/', { headers });
    expect(await app.exchange()).toMatchObject({ request: expected, response: expected });
  });

  test('method and uri are as sent, whatever the app makes of them', async () => {
    const app = await serve(framework, {
      after: step((req) => void Object.assign(req, { method: 'PUT', url: '/other' })),
    });
    await app.send('/first?a=1');
    expect((await app.exchange()).response).toMatchObject({ method: 'POST', uri: '/first?a=1' });
  });
});
