// The program that wrote log.jsonl. Its log is compared with that file, so neither is edited.
import { EventEmitter, once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { ForbiddenException, Logger } from '@nestjs/common';
import {
  createLogger,
  defaultResponseFields,
  log,
  logOutgoing,
  NotFoundError,
  noteError,
  UnauthorizedError,
} from 'logjam';
import { apps } from '../support/apps.js';
import { startBank } from '../support/bank.js';
import { nest } from '../support/nest.js';

const HEADERS = {
  host: 'shop.test',
  'user-agent': 'shop-client/1.0',
  'content-type': 'application/json',
  traceparent: '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01',
};
const BODY = '{"user":"ada","password":"hunter2"}';

function post(url, headers) {
  return new Promise((resolve, reject) => {
    httpRequest(url, { method: 'POST', agent: false, headers }, (res) => resolve(text(res)))
      .on('error', reject)
      .end(BODY);
  });
}

function shop(bank) {
  const headers = { 'content-type': 'application/json' };
  const charge = (path) => fetch(bank + path, { method: 'POST', headers, body: BODY });
  return {
    '/pays': async () => {
      log.debug('dropped, as nothing fails');
      await (await charge('/charges?token=abc123')).text();
      await post(`${bank}/refuse`, headers);
      return { paid: true };
    },
    '/fails': async () => {
      log.debug('cache miss', { apiKey: 'abc123' });
      await (await charge('/refuse')).text();
      await post(`${bank}/break`, headers).catch(() => {});
      throw new NotFoundError('No such order');
    },
    '/moved': ({ res }) => {
      res.setHeader('location', '/login?token=abc123');
      return { moved: true };
    },
    '/notes': () => {
      noteError(new Error('The cache is cold'));
      return { ok: true };
    },
    '/repeats': () => {
      log.warn('no row has hunter2');
      throw new UnauthorizedError('Who has hunter2?');
    },
  };
}

const NEST_ROUTES = {
  '/nest-lines': () => {
    const logger = new Logger('Orders');
    for (const level of ['verbose', 'debug', 'log', 'warn', 'error', 'fatal'])
      logger[level](`a line at ${level}`);
    return { ok: true };
  },
  '/nest-exception': () => Promise.reject(new ForbiddenException('Not yours')),
  '/nest-bug': () => Promise.reject(new TypeError('order.total is not a function')),
};

/** Sends the same traffic to each kind of server, and gives the lines that were logged. */
export async function writeLog() {
  const lines = [];
  const events = new EventEmitter();
  const write = (line) => {
    lines.push(line);
    events.emit(JSON.parse(line).msg);
  };
  const logger = createLogger({ level: 'info', format: 'json', outputs: [{ to: { write } }] });
  const fields = [...defaultResponseFields, 'response_content_type'];
  const bank = await startBank();
  const stop = logOutgoing({ logger, skip: ({ host }) => host !== bank.host });
  const builds = { ...apps, 'nest-express': nest('express'), 'nest-fastify': nest('fastify') };

  for (const [kind, build] of Object.entries(builds)) {
    const routes = { ...shop(bank.url), ...(kind.startsWith('nest') && NEST_ROUTES) };
    const before = lines.length;
    const server = await build({ logger, hold: 'debug', response: { fields } }, routes);
    // What Nest says as it starts is Nest's to change.
    lines.length = before;
    await once(server.listen(0, '127.0.0.1'), 'listening');
    for (const path of Object.keys(routes)) {
      const headers = { ...HEADERS, 'x-request-id': `${kind}-${path.slice(1)}` };
      const url = `http://127.0.0.1:${server.address().port}${path}`;
      await Promise.all([once(events, 'RESPONSE'), post(url, headers)]);
    }
    server.close();
  }
  new Logger('Jobs').log('outside a request');
  await Promise.all([once(events, 'OUTGOING'), post(`${bank.url}/rates`)]);
  stop();
  bank.close();
  return lines;
}
