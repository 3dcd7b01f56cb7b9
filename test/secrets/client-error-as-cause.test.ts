import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { UnavailableError } from '@logjam/core';
import { expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { GET, listen, serve } from '../support/serve.ts';

test.each(frameworks)(
  "$name: an HTTP client's error brings no credentials and no socket",
  async (framework) => {
    const upstream = await listen(createServer((req) => req.socket.destroy()));
    const headers = { authorization: 'Bearer S3CRET', 'x-partner': 'S3CRET' };
    const app = await serve(framework, {
      routes: {
        async 'GET /'() {
          const call = request(upstream.url, { headers }).end();
          const [error] = await once(call, 'error');
          const cause = Object.assign(error, {
            config: { headers },
            request: call,
            socket: call.socket,
          });
          throw new UnavailableError('No upstream', { cause });
        },
      },
    });
    await app.send('/', GET);
    const { response } = await app.exchange();
    expect(response.error.cause).toMatchObject({ code: 'ECONNRESET', message: 'socket hang up' });
    expect(app.text()).not.toContain('S3CRET');
    expect(app.text().length).toBeLessThan(5000);
  },
);
