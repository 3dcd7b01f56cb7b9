import { createServer } from 'node:http';
import { withLogjam } from '@logjam/core';
import { expect, onTestFinished } from 'vitest';
import { frameworks, RAW } from '../support/frameworks.ts';
import { serve, step, until } from '../support/serve.ts';

/** What `withLogjam` promises for a throw, written by hand for the server without it. */
const answeringFailures = (handler) => (req, res) =>
  handler(req, res).catch(() => {
    if (res.headersSent) res.destroy();
    else res.writeHead(500, { 'content-length': 0 }).end();
  });

/** A server with no framework. It takes the same description, and matches routes by path alone. */
const plainNode = {
  name: 'withLogjam',
  family: 'node',
  async build({ options, routes, observe }) {
    async function handler(req, res) {
      observe(req);
      const [path] = req.url.split('?');
      const route = routes[`ALL ${path}`] ?? (() => ({ route: 'none' }));
      const result = await route({ req, res });
      if (result === RAW) return;
      res.setHeader('content-type', 'application/json');
      res.end(JSON.stringify(result));
    }
    const listener = options ? withLogjam(handler, options) : answeringFailures(handler);
    return { server: createServer(listener) };
  },
};

export const servers = [...frameworks, plainNode];

/** Rejects with the first error that would have ended the process, so that no test waits in vain. */
export function crash() {
  return new Promise((_, reject) => {
    for (const event of ['uncaughtException', 'unhandledRejection']) {
      process.on(event, reject);
      onTestFinished(() => void process.off(event, reject));
    }
  });
}

/** Fastify has no method `ALL`. */
function routesFor({ family }, handlers) {
  const methods = family === 'fastify' ? ['GET', 'POST', 'PUT', 'OPTIONS', 'TRACE'] : ['ALL'];
  return Object.fromEntries(
    Object.entries(handlers).flatMap(([path, handler]) =>
      methods.map((method) => [`${method} ${path}`, handler]),
    ),
  );
}

/**
 * Serves `handlers` by path, lets `talk` use one bare connection, and waits for the server to close
 * it. `talk` may also be the text to send.
 */
export async function converse(framework, { handlers, prepare, ...spec }, talk) {
  const seen = [];
  const arrived = [];
  const observe = ({ method, url, httpVersion, rawHeaders, headers }) => {
    seen.push({ method, url, httpVersion, rawHeaders: [...rawHeaders], headers: { ...headers } });
  };
  const app = await serve(framework, {
    parse: false,
    routes: routesFor(framework, handlers),
    observe,
    after: step(observe),
    ...spec,
  });
  app.server.prependListener('request', ({ method, url }) => arrived.push({ method, url }));
  prepare?.(app.server);

  const client = await app.socket();
  const closed = new Promise((resolve) => client.on('close', resolve));
  const talked = typeof talk === 'function' ? talk(client, seen) : client.write(talk, 'latin1');
  await Promise.race([Promise.all([talked, closed]), crash()]);
  // On Fastify, logjam also logs what the router answers before any hook has run.
  const reached = framework.family === 'fastify' && arrived.length > seen.length ? arrived : seen;
  return { app, seen, reached, wire: client.received().replace(/^date: .*\r\n/gim, '') };
}

function unchunk(text) {
  let body = '';
  for (let rest = text; ; ) {
    const size = Number.parseInt(rest, 16);
    if (!size) return body;
    const start = rest.indexOf('\r\n') + 2;
    body += rest.slice(start, start + size);
    rest = rest.slice(start + size + 2);
  }
}

/** The responses on a connection. No body in these tests holds a status line. */
export function responsesIn(wire) {
  return wire
    .split(/(?=HTTP\/1\.1 \d{3} )/)
    .filter((text) => text.startsWith('HTTP/1.1 '))
    .map((text) => {
      const end = text.indexOf('\r\n\r\n') + 4;
      const [head, rest] = [text.slice(0, end), text.slice(end)];
      return {
        status: Number(head.slice(9, 12)),
        id: head.match(/^x-request-id: (.*)\r$/m)?.[1],
        body: /^transfer-encoding: chunked/im.test(head) ? unchunk(rest) : rest,
      };
    });
}

/** Expects one RESPONSE for each request that reached the app, saying what the client was sent. */
export async function expectTruthfulRecords({ app, reached, wire }) {
  const records = await Promise.race([app.waitFor('RESPONSE', reached.length), crash()]);
  const logged = records.map(({ method, uri }) => `${method} ${uri}`);
  expect(logged.sort()).toEqual(reached.map(({ method, url }) => `${method} ${url}`).sort());
  expect(app.failures).toEqual([]);

  const responses = responsesIn(wire);
  for (const record of records) {
    const sent = responses.find(({ id }) => id === record.id);
    if (sent) expect(record.status).toBe(sent.status);
    if (record.aborted) continue;
    // A handshake on the bare connection has no id.
    expect(record.status).toBe(sent?.status ?? (wire.startsWith('HTTP/1.1 101') ? 101 : undefined));
    if (sent) expect(record.bytes_out).toBe(sent.body.length);
  }
  return records;
}

/**
 * Has the same conversation with the app without logjam and with it. The client must get the same
 * bytes, the app must see the same requests, and the records must be true.
 */
export async function expectSameConversation(framework, spec, talk) {
  const plain = await converse(framework, { ...spec, options: null }, talk);
  const logged = await converse(framework, spec, talk);
  expect(logged.wire.replace(/^x-request-id: .*\r\n/gm, '')).toBe(plain.wire);
  expect(logged.seen).toEqual(plain.seen);
  const records = await expectTruthfulRecords(logged);
  return { wire: plain.wire, responses: responsesIn(plain.wire), records };
}

/** Waits until the client has been sent `text`. */
export const hears = (client, text) => until(() => expect(client.received()).toContain(text));
