import { describe, expect, test } from 'vitest';
import { frameworks, RAW } from '../../support/frameworks.ts';
import { GET, serve } from '../../support/serve.ts';

describe.each(frameworks)('$name', (framework) => {
  async function exchangeWith(respond) {
    const app = await serve(framework, {
      routes: { 'GET /': ({ res }) => void respond(res) ?? RAW },
    });
    const reply = await app.send('/', GET);
    return { ...reply, ...(await app.exchange()) };
  }

  test('write and end make one body', async () => {
    const { response } = await exchangeWith((res) => {
      res.setHeader('content-type', 'application/json');
      res.write('{"a":1');
      res.end('}');
    });
    expect(response).toMatchObject({ bytes_out: 7, response_body: { a: 1 } });
  });

  test('a buffer that the app uses again is logged as it was sent', async () => {
    const { body, response } = await exchangeWith((res) => {
      const buffer = Buffer.from('aa');
      res.setHeader('content-type', 'text/plain');
      res.write(buffer, () => res.end(buffer.fill('b')));
    });
    expect([String(body), response.response_body]).toEqual(['aabb', 'aabb']);
  });

  test('what comes after end is not logged', async () => {
    const { response } = await exchangeWith((res) => {
      res.on('error', () => {}).setHeader('content-type', 'text/plain');
      res.end('sent').end('lost');
    });
    expect(response.response_body).toBe('sent');
  });
});
