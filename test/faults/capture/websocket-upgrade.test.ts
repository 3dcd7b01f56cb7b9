import { once } from 'node:events';
import { ServerResponse } from 'node:http';
import { describe, expect, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { frameworks, RAW } from '../../support/frameworks.ts';
import { GET, serve } from '../../support/serve.ts';

const echo = (socket) => socket.on('message', (data) => socket.send(data));

async function talk({ port }) {
  const client = new WebSocket(`ws://127.0.0.1:${port}/chat?token=S3CRET`);
  await once(client, 'open');
  client.send('ping');
  const [reply] = await once(client, 'message');
  client.close();
  await once(client, 'close');
  return String(reply);
}

describe.each(frameworks)('$name', (framework) => {
  test('an upgrade that the server takes itself passes the middleware by', async () => {
    const app = await serve(framework);
    new WebSocketServer({ server: app.server }).on('connection', echo);
    expect(await talk(app)).toBe('ping');
    await app.send('/plain', GET);
    expect((await app.exchange()).response.uri).toBe('/plain');
  });

  test.each([
    ['comes as a request', () => {}],
    [
      'is handed to the router',
      (server) =>
        server.on('upgrade', (req, socket) => {
          const res = new ServerResponse(req);
          res.assignSocket(socket);
          server.emit('request', req, res);
        }),
    ],
  ])('an upgrade that %s is logged once, and is no abort', async (_, prepare) => {
    const sockets = new WebSocketServer({ noServer: true });
    const app = await serve(framework, {
      routes: {
        'GET /chat': ({ req }) =>
          sockets.handleUpgrade(req, req.socket, Buffer.alloc(0), echo) ?? RAW,
      },
    });
    prepare(app.server);
    expect(await talk(app)).toBe('ping');
    const { response } = await app.exchange();
    expect(response).toMatchObject({ level: 'info', uri: '/chat?token=[REDACTED]' });
    expect(response).not.toHaveProperty('aborted');
  });
});
