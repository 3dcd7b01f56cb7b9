// A service for an app to call.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** It refuses `/refuse`, hangs up on `/break`, and tells any other path which id it was sent. */
export async function startBank() {
  const server = createServer(async (req, res) => {
    await buffer(req);
    if (req.url === '/break') return req.socket.destroy();
    const refuses = req.url.startsWith('/refuse');
    res.writeHead(refuses ? 402 : 200, { 'content-type': 'application/json', connection: 'close' });
    const seen = req.headers['x-request-id'] ?? null;
    res.end(JSON.stringify(refuses ? { reason: 'No funds', token: 'abc123' } : { seen }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}`, close: () => server.close() };
}
