import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { frameworks, RAW } from '../../support/frameworks.ts';
import { GET, gate, serve, typed, until } from '../../support/serve.ts';

describe.each(frameworks)('$name', (framework) => {
  test('a producer is told to wait, and hears drain', async () => {
    const block = Buffer.alloc(1 << 20, 'a');
    const accepted = [];
    const app = await serve(framework, {
      routes: {
        async 'GET /'({ res }) {
          for (let count = 0; count < 4; count++) {
            accepted.push(res.write(block));
            await once(res, 'drain');
          }
          accepted.push(res.write('a'));
          res.end();
          return RAW;
        },
      },
    });
    const { body } = await app.send('/', GET);
    expect(accepted).toEqual([false, false, false, false, true]);
    expect([body.length, (await app.exchange()).response.bytes_out]).toEqual([4194305, 4194305]);
  });

  test('encodings, callbacks, results and exceptions pass through', async () => {
    const seen = [];
    const app = await serve(framework, {
      routes: {
        'GET /'({ res }) {
          res.setHeader('content-type', 'text/plain');
          expect(() => res.write(42)).toThrow(
            expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }),
          );
          res.write('6869', 'hex', () => seen.push('hex'));
          res.write(new TextEncoder().encode(' '), () => seen.push('bytes'));
          seen.push(res.end('eW91', 'base64', () => seen.push('end')) === res);
          return RAW;
        },
      },
    });
    const { body } = await app.send('/', GET);
    expect((await app.exchange()).response).toMatchObject({
      bytes_out: 6,
      response_body: 'hi you',
    });
    expect([String(body), seen]).toEqual(['hi you', [true, 'hex', 'bytes', 'end']]);
  });

  test('a request that nobody reads is not made to flow', async () => {
    const state = gate();
    const app = await serve(framework, {
      parse: false,
      routes: {
        async 'POST /'({ req }) {
          await until(() => expect(req.socket.isPaused()).toBe(true));
          state.open({ flowing: req.readableFlowing, complete: req.complete });
          return { size: Buffer.concat(await req.toArray()).length };
        },
      },
    });
    const { body } = await app.send('/', typed('text/plain', Buffer.alloc(4_000_000, 'a ')));
    expect(await state.opened).toEqual({ flowing: null, complete: false });
    expect(JSON.parse(body).size).toBe(4_000_000);
  });
});
