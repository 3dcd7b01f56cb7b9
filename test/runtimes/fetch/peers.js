// The app's client, and the service that it calls.
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';

export const SECRET_JSON = '{"user":"ada","password":"hunter2"}';
export const GZIPPED = gzipSync(SECRET_JSON);

const upstream = createServer(async (req, res) => {
  res.setHeader('content-type', 'application/json');
  if (req.url === '/json') return res.end(SECRET_JSON);
  if (req.url === '/archive') return res.end(GZIPPED);
  if (req.url === '/gzip') return res.setHeader('content-encoding', 'gzip').end(GZIPPED);
  if (req.method === 'POST') {
    const { length: size } = Buffer.concat(await req.toArray());
    const { 'content-length': length, 'content-type': type } = req.headers;
    return res.end(JSON.stringify({ size, length, type }));
  }
  if (req.url === '/slow') res.setHeader('content-length', SECRET_JSON.length);
  res.write(SECRET_JSON.slice(0, 29));
  setTimeout(() => res.end(SECRET_JSON.slice(29)), 20);
});
await once(upstream.listen(0, '127.0.0.1').unref(), 'listening');
export const UPSTREAM = `127.0.0.1:${upstream.address().port}`;

/** Sends a request on a connection of its own, and gives it before there is an answer. */
export function open({ port }, path, { id, method, headers, body } = {}) {
  const req = request(`http://127.0.0.1:${port}/${path}`, {
    agent: false,
    method: method ?? (body ? 'POST' : 'GET'),
    signal: AbortSignal.timeout(20_000),
    headers: {
      connection: 'keep-alive',
      authorization: 'Bearer hunter2',
      'x-upstream': UPSTREAM,
      'x-cf': '{"colo":"AMS"}',
      'cf-connecting-ip': '192.0.2.1',
      ...(id && { 'x-request-id': id }),
      ...(body && { 'content-type': 'application/json' }),
      ...headers,
    },
  });
  req.on('error', () => {});
  if (Array.isArray(body)) Readable.from(body).pipe(req);
  else req.end(body);
  return req;
}

/** The response as it was sent, but for `Date` and the id. The body is not decompressed. */
export async function send(server, path, options) {
  const req = open(server, path, options);
  const [res] = await once(req, 'response');
  const chunks = [];
  await new Promise((resolve) =>
    res.on('data', (chunk) => chunks.push(chunk)).on('close', resolve),
  );
  req.destroy();
  const lines = res.rawHeaders.flatMap((name, at, all) =>
    at % 2 ? [] : `${name}: ${all[at + 1]}`,
  );
  return {
    id: res.headers['x-request-id'],
    status: res.statusCode,
    wire: {
      status: `${res.statusCode} ${res.statusMessage}`,
      headers: lines.filter((line) => !/^(?:date|x-request-id):/i.test(line)),
      body: Buffer.concat(chunks).toString('latin1'),
      isComplete: res.complete,
    },
  };
}
