import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { createLogger } from '@logjam/core';
import supertest from 'supertest';
import { expect, onTestFinished } from 'vitest';
import { until } from './waiting.ts';

export { stopTimers, until } from './waiting.ts';

/** A real logger whose JSON lines are kept, with the failures that it reported. */
export function captureLog(options = {}) {
  const lines = [];
  const failures = [];
  const logger = createLogger({
    level: 'trace',
    format: 'json',
    outputs: [{ to: { write: (line) => lines.push(line) } }],
    onError: (error) => failures.push(error),
    ...options,
  });
  const records = (msg) =>
    lines.map((line) => JSON.parse(line)).filter((record) => !msg || record.msg === msg);

  /** Waits for `count` records with this message, and for one more turn in case of an extra. */
  async function waitFor(msg, count = 1) {
    await until(() => expect(records(msg).length).toBeGreaterThanOrEqual(count));
    await new Promise(setImmediate);
    expect(records(msg)).toHaveLength(count);
    return records(msg);
  }

  /** The two records of the one exchange that the test made. */
  async function exchange() {
    const [response] = await waitFor('RESPONSE');
    expect(records('REQUEST').length).toBeLessThanOrEqual(1);
    return { request: records('REQUEST')[0], response };
  }
  return { logger, lines, failures, records, waitFor, exchange, text: () => lines.join('') };
}

/** Listens on loopback until the test ends, and gives ways to talk to the server. */
export async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}`;

  /** Sends exactly these headers and bytes, and gives the response undecoded. */
  function send(path, { method = 'POST', headers = {}, body } = {}) {
    return new Promise((resolve, reject) => {
      const req = httpRequest(url + path, { method, headers, agent: false }, (res) => {
        const { statusCode: status, headers, rawHeaders } = res;
        res
          .toArray()
          .then(
            (chunks) => resolve({ status, headers, rawHeaders, body: Buffer.concat(chunks) }),
            reject,
          );
      });
      req.on('error', reject).end(body);
    });
  }

  /** A bare connection. `received()` is all that the server has sent on it. */
  async function socket() {
    const client = connect(port, '127.0.0.1').setNoDelay();
    let received = '';
    client.on('data', (chunk) => {
      received += chunk.toString('latin1');
    });
    client.on('error', () => {});
    await once(client, 'connect');
    return Object.assign(client, { received: () => received });
  }
  return { server, port, url, http: supertest(url), send, socket };
}

/** Builds the app that `spec` describes (see frameworks.ts), and serves it with a captured log. */
export async function serve(framework, { options = {}, loggerOptions, ...spec } = {}) {
  const log = captureLog(loggerOptions);
  const { app, server } = await framework.build({
    ...spec,
    options: options && { logger: log.logger, ...options },
  });
  return { app, ...log, ...(await listen(server)) };
}

/** Mounts an async step in each framework's own way. Use it in `before` or `after`. */
export function step(run) {
  return (app, { family }) => {
    if (family === 'fastify')
      app.addHook('onRequest', async (request, reply) => run(request.raw, reply.raw));
    else if (family === 'hono')
      app.use(async ({ env: { node } }, next) => {
        await run(node.incoming, node.outgoing);
        await next();
      });
    else if (family === 'koa')
      app.use((ctx, next) =>
        Promise.resolve()
          .then(() => run(ctx.req, ctx.res))
          .then(next),
      );
    else
      app.use((req, res, next) =>
        Promise.resolve()
          .then(() => run(req, res))
          .then(() => next(), next),
      );
  };
}

/** A promise that the test settles, to hold a handler or to learn that it has got somewhere. */
export function gate() {
  let open = () => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** The arguments of `send` for a body of one type. */
export const typed = (type, body, headers) => ({
  headers: { 'content-type': type, ...headers },
  body,
});

export const json = (value, headers) =>
  typed('application/json', typeof value === 'string' ? value : JSON.stringify(value), headers);

export const GET = { method: 'GET' };

/** The head of a request, for a bare connection. */
export function head(line, headers = {}) {
  const fields = Object.entries({ host: 'test', ...headers }).map((field) => field.join(': '));
  return [`${line} HTTP/1.1`, ...fields, '', ''].join('\r\n');
}

/** One chunk of a chunked body. An empty one ends it. */
export const chunk = (data = '') =>
  Buffer.concat(
    [`${Buffer.byteLength(data).toString(16)}\r\n`, data, '\r\n'].map((part) => Buffer.from(part)),
  );

export const CHUNKED_JSON = { 'content-type': 'application/json', 'transfer-encoding': 'chunked' };

/** A handler that throws this value. */
export const throwing = (error) => () => {
  throw error;
};
