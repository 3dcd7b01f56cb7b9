import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { frameworks, RAW } from '../../support/frameworks.ts';
import {
  CHUNKED_JSON,
  chunk,
  GET,
  gate,
  head,
  serve,
  step,
  throwing,
  until,
} from '../../support/serve.ts';

const ABORTED = { level: 'warn', aborted: true };

describe.each(frameworks)('$name', (framework) => {
  describe.each(['destroy', 'resetAndDestroy'])('by %s', (leave) => {
    /** The client sends `request`, and leaves once the app has called `arrive`. */
    async function abandoned(describeApp, request = head('GET /')) {
      const arrival = gate();
      const app = await serve(framework, describeApp(arrival.open));
      const client = await app.socket();
      client.write(request);
      await arrival.opened;
      client[leave]();
      return { app, ...(await app.exchange()) };
    }

    const closeOf = (emitter) => new Promise((resolve) => emitter.on('close', resolve));

    test.each([
      ['before the reply', () => {}],
      ['after writeHead, with nothing sent', (res) => res.writeHead(200)],
    ])('%s: no status is invented', async (_, begin) => {
      const { app, response } = await abandoned((arrive) => ({
        routes: {
          async 'GET /'({ res }) {
            arrive(begin(res));
            await closeOf(res);
            res.end('too late');
            return RAW;
          },
        },
      }));
      expect(response).toMatchObject({ ...ABORTED, bytes_out: 0, remote_ip: '127.0.0.1' });
      expect(response).not.toHaveProperty('status');
      expect(app.records()).toHaveLength(2);
    });

    test('while a middleware in front of logjam waits', async () => {
      const { response } = await abandoned((arrive) => ({
        before: step((req) => arrive() ?? closeOf(req.socket).then(() => {})),
        routes: { 'GET /': () => ({}) },
      }));
      expect(response).toMatchObject({ ...ABORTED, bytes_out: 0 });
      expect(response).not.toHaveProperty('status');
    });

    test('during the upload', async () => {
      const { app, request, response } = await abandoned(
        (arrive) => ({
          after: step(
            (req) => void until(() => expect(req.readableDidRead).toBe(true)).then(arrive),
          ),
          routes: { 'POST /': () => ({}) },
        }),
        head('POST /', CHUNKED_JSON) + chunk('{"n":1,"password":"hun'),
      );
      expect(request.request_body).toMatch(/^{"n":1,"password":"\[REDACTED\]"?\.{3}\[TRUNCATED/);
      expect(response).toMatchObject({ ...ABORTED, bytes_in: 22 });
      expect(response).not.toHaveProperty('status');
      expect(app.records()).toHaveLength(2);
    });

    test('during the download', async () => {
      const stream = new PassThrough();
      stream.write('first');
      const app = await serve(framework, {
        routes: {
          'GET /': ({ send }) => send(stream, { headers: { 'content-type': 'text/plain' } }),
        },
      });
      const client = await app.socket();
      client.write(head('GET /'));
      await until(() => expect(client.received()).toContain('first'));
      client[leave]();
      const { response } = await app.exchange();
      expect(response).toMatchObject({
        ...ABORTED,
        status: 200,
        response_body: 'first...[TRUNCATED]...',
      });
      expect(app.records()).toHaveLength(2);
    });

    test('an error that comes afterwards gets a record of its own', async () => {
      const { app, response } = await abandoned((arrive) => ({
        routes: {
          'GET /': ({ res }) => arrive() ?? closeOf(res).then(throwing(new Error('late'))),
        },
      }));
      expect(await app.waitFor('ERROR')).toMatchObject([
        { id: response.id, error: { message: 'late' } },
      ]);
    });
  });

  test('a reply to a connection that has just gone has no status', async () => {
    const app = await serve(framework, {
      routes: { 'GET /': ({ req }) => void req.socket.destroy() },
    });
    await expect(app.send('/', GET)).rejects.toThrow('socket hang up');
    const { response } = await app.exchange();
    expect(response).toMatchObject({ ...ABORTED, bytes_out: 0 });
    expect(response).not.toHaveProperty('status');
  });

  test('a response that is ended but not delivered is aborted', async () => {
    const app = await serve(framework, {
      routes: { 'GET /': ({ send }) => send(Buffer.alloc(64 << 20)) },
    });
    const client = await app.socket();
    client.write(head('GET /'));
    client.once('data', () => client.destroy());
    expect((await app.exchange()).response).toMatchObject({ ...ABORTED, status: 200 });
  });
});
