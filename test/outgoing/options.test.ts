// Runs in a process of its own, as it watches every call that the process makes.
import { hasSubscribers } from 'node:diagnostics_channel';
import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import {
  createLogger,
  defaultOutgoingFields,
  Json,
  logOutgoing,
  openTelemetry,
} from '@logjam/core';
import undici from 'undici';
import undici6 from 'undici6';
import { describe, expect, onTestFinished, test } from 'vitest';
import { captureLog, gate, json, until } from '../support/serve.ts';
import { appThat, clients, JSON_TYPE, upstream, watch, watchInto } from './support.ts';

const POST = {
  method: 'POST',
  headers: { ...JSON_TYPE, authorization: 'Bearer Zq9key' },
  body: '{"n":1}',
};

describe.each(['fetch', 'node:http'])('%s', (name) => {
  async function logOf(options, path = '/ok') {
    const service = await upstream();
    const log = watchInto(options);
    await clients[name](service.url + path, POST);
    return { ...log, service, record: log.records()[0] };
  }

  test('bodies', async () => {
    const both = { request_body: { n: 1 }, response_body: { ok: true } };
    expect((await logOf({ bodies: true })).record).toMatchObject(both);
    expect((await logOf({ bodies: { when: 'always' } })).record).toMatchObject(both);
    expect(
      (await logOf({ bodies: { when: ({ url }) => url.endsWith('/ok') } })).record,
    ).toMatchObject(both);
    expect((await logOf({ bodies: { limit: 100 } })).text()).not.toContain('_body');
    expect((await logOf({ bodies: false }, '/refuse')).text()).not.toContain('_body');
  });

  test('fields', async () => {
    const fields = [
      ...defaultOutgoingFields,
      'query',
      'request_headers',
      'response_headers',
      'ttfb',
    ];
    const { record, service } = await logOf({ fields }, '/ok?page=2');
    expect(record).toMatchObject({
      query: { page: '2' },
      request_headers: { host: service.host, authorization: '[REDACTED]' },
      response_headers: JSON_TYPE,
      ttfb: expect.any(Number),
    });
  });

  test('a path that is a secret on its host', async () => {
    const service = await upstream();
    const log = watchInto();
    const path = '/actions/T0A1B2C3D/4815162342/Zq9hookXw41mB7nYc3Hd';
    await clients['undici 7'](service.url + path, { headers: { host: 'hooks.slack.com' } });
    await clients[name](service.url + path);
    expect(log.records().map(({ uri }) => uri)).toEqual([
      path.replace(/Zq9.*/, '[REDACTED]'),
      path,
    ]);
  });

  test('level', async () => {
    expect((await logOf({ level: 'debug' }, '/refuse')).record.level).toBe('debug');
    const level = ({ method }, { status }) =>
      method === 'POST' && status === 502 ? 'error' : 'off';
    expect((await logOf({ level }, '/refuse')).record.level).toBe('error');
    expect((await logOf({ level })).lines).toEqual([]);
  });

  test('filters and formatters', async () => {
    const filters = [['application/json', Json, [['$.error', 'redact']]]];
    expect((await logOf({ filters }, '/refuse')).record.response_body.error).toBe('[REDACTED]');
    const formatters = { 'application/json': () => 'some JSON' };
    expect((await logOf({ formatters }, '/refuse')).record.response_body).toBe('some JSON');
  });

  test.each([
    ['127.0.0.1', 0],
    [[/\/refuse$/], 0],
    [({ host, url }) => url === `http://${host}/refuse`, 0],
    [['127.0.0.10', '127.0.0.1:1', /\/ok/], 1],
  ])('skip: %s', async (skip, count) => {
    expect((await logOf({ skip }, '/refuse')).lines).toHaveLength(count);
  });

  test.each(['skip', 'level', 'bodies'])(
    'a %s that throws is reported, and costs nothing',
    async (option) => {
      const fail = () => {
        throw new Error('mine');
      };
      const log = await logOf({ [option]: option === 'bodies' ? { when: fail } : fail });
      expect(log.record).toMatchObject({ level: 'info', status: 200 });
      expect(log.failures).toHaveLength(1);
    },
  );
});

test.each([
  [{ propogate: [] }, /propagate/],
  [{ propagate: true }, /each of propagate/],
  [{ propagate: ['https://billing.internal'] }, /a host's name/],
  [{ skip: ['/health'] }, /each of skip/],
  [{ skip: async () => true }, /skip/],
  [{ fields: ['staus'] }, /status/],
  [{ level: 'loud' }, /level/],
  [{ bodies: { when: 'never' } }, /bodies.when/],
  [{ bodies: 'error' }, /bodies/],
  [{ redact: { keys: 'a' } }, /redact/],
])('%j is refused at start-up', (options, message) => {
  expect(() => logOutgoing(options)).toThrow(message);
  expect(hasSubscribers('undici:request:create')).toBe(false);
});

describe('a list of header values is logged as it was sent, though the app changes it', () => {
  const viaUndici = (library) => async (url, headers, change) => {
    const response = await library.request(url, { headers });
    change(response.headers);
    await response.body.dump();
  };

  test.each([
    [
      'node:http',
      async (url, headers, change) => {
        const [res] = await once(http.get(url, { headers }), 'response');
        change(res.headers);
        await once(res.resume(), 'end');
      },
    ],
    ['undici 7', viaUndici(undici)],
    ['undici 6', viaUndici(undici6)],
  ])('%s', async (_, call) => {
    const changed = gate();
    const service = await upstream({
      lists(res) {
        res.writeHead(200, { 'set-cookie': ['a=1', 'b=2'], 'x-tag': ['a', 'b'] }).write('x');
        changed.opened.then(() => res.end());
      },
    });
    const log = watchInto({ fields: ['request_headers', 'response_headers'] });
    const run = async (change) => {
      const headers = { 'x-tag': ['a', 'b'] };
      await call(`${service.url}/lists`, headers, (answered) => {
        for (const value of [...Object.values(headers), ...Object.values(answered)])
          if (Array.isArray(value)) change(value);
        changed.open();
      });
    };
    await run((list) => list.splice(0, 2, 'changed=1'));
    await run(() => {});
    const [first, second] = await log.waitFor('OUTGOING', 2);
    expect(first.request_headers['x-tag']).toEqual(['a', 'b']);
    expect(first.response_headers).toEqual(second.response_headers);
  });
});

test('nothing is in place before it is called, or after it is stopped', async () => {
  const channels = [
    'undici:request:create',
    'http.client.request.created',
    'http.client.request.start',
  ];
  const state = () => ({
    subscribed: channels.filter(hasSubscribers),
    agent: Object.getOwnPropertyDescriptors(http.Agent.prototype),
    listeners: process.listenerCount('beforeExit'),
  });
  const log = captureLog();
  const service = await upstream();
  const before = state();
  expect(before.subscribed).toEqual([]);
  const stop = watch({ logger: log.logger });
  const { body } = await fetch(`${service.url}/large`);
  await until(() => expect(state().listeners).toBe(before.listeners + 1));
  stop();
  stop();
  expect(state()).toEqual(before);
  for (const client of Object.values(clients)) await client(service.url);
  expect(log.records()).toMatchObject([{ uri: '/large', unread: true }]);
  await body.cancel();
});

test('of two that are running the latest is in force, so no call is logged twice', async () => {
  const service = await upstream();
  const [first, second] = [watchInto(), watchInto()];
  await clients.fetch(`${service.url}/a`);
  second.stop();
  await clients.axios(`${service.url}/b`);
  expect([first, second].map((log) => log.records().map(({ uri }) => uri))).toEqual([
    ['/b'],
    ['/a'],
  ]);
});

describe("the calls that ship logjam's records are not logged", () => {
  test.each(['fetch', 'node:http'])('an output that sends each line by %s', async (name) => {
    const store = await upstream();
    const service = await upstream();
    const sending = [];
    const write = (body) => sending.push(clients[name](store.url, { method: 'POST', body }));
    const app = await appThat(() => clients.fetch(service.url), {
      loggerOptions: { outputs: [{ to: { write } }] },
    });
    await app.send('/', json({}));
    await until(() => expect(sending).toHaveLength(3));
    await Promise.all(sending);
    await app.logger.flush();
    expect(sending).toHaveLength(3);
  });

  test.each(['json', 'logfmt', 'ecs'])(
    'one that sends batches of %s when it likes',
    async (format) => {
      const store = await upstream();
      const batch = [];
      const logger = createLogger({
        format,
        outputs: [{ to: { write: (line) => batch.push(line) } }],
      });
      watch({ logger });
      logger.info('started');
      let rounds = 0;
      for (; batch.length > 0 && rounds < 10; rounds++)
        await clients.fetch(store.url, { method: 'POST', body: batch.splice(0).join('') });
      // Only the first shipment looks like any other call.
      expect(rounds).toBe(2);
    },
  );

  test("OpenTelemetry's exporter, also where the app flushes it", async () => {
    const require = createRequire(import.meta.url);
    const { OTLPLogExporter } = require('@opentelemetry/exporter-logs-otlp-http');
    const { BatchLogRecordProcessor, LoggerProvider } = require('@opentelemetry/sdk-logs');
    const store = await upstream();
    const exporter = new OTLPLogExporter({ url: `${store.url}/v1/logs`, compression: 'gzip' });
    const provider = new LoggerProvider({
      processors: [new BatchLogRecordProcessor({ exporter })],
    });
    onTestFinished(() => provider.shutdown());
    const logger = createLogger({ outputs: [{ to: openTelemetry(provider) }] });
    watch({ logger });
    logger.info('started');
    for (let round = 0; round < 3; round++) await provider.forceFlush();
    expect(store.received).toHaveLength(1);
  });
});
