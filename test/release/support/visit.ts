import { once } from 'node:events';
import type { IncomingMessage, Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { HttpOptions, RouteOptions } from 'logjam';
import { createRecordingLogger } from 'logjam/testing';
import { expect } from 'vitest';
// @ts-expect-error: the apps are plain JavaScript
import { apps } from './apps.js';

export const FRAMEWORKS = ['express', 'fastify', 'koa'];
export const SERVERS = [...FRAMEWORKS, 'node'];
export const BODY = { user: 'ada', city: 'Paris', password: 'hunter2' };
export const LOGGED_BODY = { ...BODY, password: '[REDACTED]' };

export type Options = HttpOptions<unknown, unknown>;

export type Build = (options: Options, routes: object) => Promise<Server>;

export interface Visit {
  route?: RouteOptions;
  /** Runs in the handler, which then answers `{ ok: true }`. */
  run?: (request: IncomingMessage) => unknown;
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string;
}

/** Sends one request to `/orders`, and gives the answer with all that was logged. */
export async function visit(kind: string | Build, options: Options, given: Visit = {}) {
  const { route, run, method = 'POST', headers, body = JSON.stringify(BODY) } = given;
  const failures: Error[] = [];
  const logger = createRecordingLogger({ onError: (error) => failures.push(error) });
  async function handler({ req, request }: { req: IncomingMessage; request: IncomingMessage }) {
    if (!req.readableEnded) await once(req.resume(), 'end');
    await run?.(request);
    return { ok: true };
  }
  const routes = { '/orders': Object.assign(handler, { logjam: route }) };
  const build: Build = typeof kind === 'string' ? apps[kind] : kind;
  const server = await build({ logger, ...options }, routes);
  const closed = new Promise((done) =>
    server.on('connection', (socket) => socket.on('close', done)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const answer = await fetch(
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`,
      {
        method,
        headers: { 'content-type': 'application/json', connection: 'close', ...headers },
        body: method === 'POST' ? body : null,
      },
    );
    const text = await answer.text();
    // Records come before the connection is gone, so one that is missing now is missing for good.
    await closed;
    await nextTurn();
    expect(failures).toEqual([]);
    const { records } = logger;
    const find = (msg: string) => records.find((record) => record.msg === msg);
    return { answer, text, records, find, request: find('REQUEST'), response: find('RESPONSE') };
  } finally {
    server.close();
  }
}
