import { ConflictError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { everyTransport, familyOf } from '../../support/frameworks.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

const KEPT = { 'access-control-allow-origin': 'https://shop.test', vary: 'origin' };
const STALE = {
  'content-encoding': 'gzip',
  'content-disposition': 'attachment',
  'cache-control': 'public, max-age=3600',
  etag: '"abc"',
  trailer: 'x-checksum',
};

describe.each(everyTransport)('$name', (framework) => {
  function failAfterSetting(error) {
    return serve(framework, {
      routes: {
        'GET /'({ res, native: { reply, c } }) {
          for (const [name, value] of Object.entries({
            ...KEPT,
            ...STALE,
            'content-length': '9999',
          })) {
            if (reply ?? c) (reply ?? c).header(name, value);
            else res.setHeader(name, value);
          }
          throw error;
        },
      },
    });
  }

  test('CORS headers and the id stay on the answer, and stale ones go', async () => {
    const app = await failAfterSetting(new ConflictError('Taken'));
    const { headers, body } = await app.send('/', GET);
    const { response } = await app.exchange();
    expect(headers).toMatchObject({
      ...KEPT,
      'x-request-id': response.id,
      'content-length': `${body.length}`,
    });
    expect(Object.keys(STALE).filter((name) => name in headers)).toEqual([]);
    expect(response.response_body.detail).toBe('Taken');
  });
});

test.each(familyOf('koa'))(
  "$name: the id outlives Koa's clearing of headers",
  async (framework) => {
    const app = await serve(framework, { routes: { 'GET /': throwing(new Error('A bug')) } });
    const { headers } = await app.send('/', GET);
    expect(headers['x-request-id']).toBe((await app.exchange()).response.id);
  },
);
