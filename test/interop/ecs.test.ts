import { EcsFlat } from '@elastic/ecs';
import { createLogger, log, NotFoundError } from '@logjam/core';
import { expect, test } from 'vitest';
import { collector, express, JSON_TYPE, oneOfEach, serveIn } from './support.ts';

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const SPAN = '00f067aa0ba902b7';

const leaves = (value, path) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => leaves(inner, path ? `${path}.${key}` : key))
    : [[path, value]];

/** The fields that Elastic's schema lacks, or has with another type. */
const outsideSchema = (document) =>
  leaves(document)
    .filter(([path, value]) => {
      const type = EcsFlat[path]?.type;
      return !type || (type === 'long' ? !Number.isInteger(value) : typeof value !== 'string');
    })
    .map(([path]) => path);

test.each(oneOfEach)(
  'an exchange on $name is in the schema, with bodies as strings',
  async (on) => {
    const app = await serveIn('ecs', on, {
      loggerOptions: { name: 'shop', caller: true },
      routes: {
        'POST /orders/:id': () => {
          log.info('looking');
          throw new NotFoundError('No such order', { code: 'gone', cause: new Error('no row') });
        },
      },
    });
    await app.send('/orders/7?token=S', {
      headers: {
        ...JSON_TYPE,
        'user-agent': 'test',
        referer: 'http://a.test/',
        'x-request-id': 'r1',
        traceparent: `00-${TRACE}-${SPAN}-01`,
      },
      body: '{"n":9007199254740993,"password":"S"}',
    });
    const documents = await app.parsed(3);
    const [request, own, response] = documents;
    expect(documents.map(outsideSchema)).toEqual([[], [], ['route']]);
    expect(Object.keys(own).slice(0, 4)).toEqual([
      '@timestamp',
      'log.level',
      'message',
      'ecs.version',
    ]);
    expect(request).toMatchObject({
      http: {
        version: '1.1',
        request: {
          id: 'r1',
          method: 'POST',
          referrer: 'http://a.test/',
          body: { bytes: 37, content: '{"n":9007199254740993,"password":"[REDACTED]"}' },
        },
      },
      url: {
        scheme: 'http',
        domain: '127.0.0.1',
        port: app.port,
        path: '/orders/7',
        query: 'token=[REDACTED]',
      },
      client: { ip: '127.0.0.1' },
      user_agent: { original: 'test' },
    });
    expect(own).toMatchObject({
      log: { logger: 'shop', origin: { file: { name: expect.stringContaining('ecs.test.ts') } } },
      http: { request: { id: 'r1' } },
      trace: { id: TRACE },
      span: { id: SPAN },
    });
    expect(response).toMatchObject({
      'log.level': 'warn',
      http: {
        response: { status_code: 404, body: { content: expect.stringContaining('"gone"') } },
      },
      error: {
        type: 'NotFoundError',
        code: 'gone',
        stack_trace: expect.stringContaining('caused by: Error: no row'),
      },
    });
    expect(response.event.duration / 1e6).toBeCloseTo((await app.json.parsed(3))[2].latency, 3);
  },
);

test('what a client makes up cannot break a typed field', async () => {
  const app = await serveIn('ecs', express, { trustProxy: true, options: { response: false } });
  await app.http.get('/').set({ 'x-forwarded-for': 'nobody', 'x-forwarded-host': 'a:b' });
  const [{ client, url }] = await app.parsed(1);
  expect(client).toEqual({ address: 'nobody' });
  expect(url).toEqual({ original: '/', scheme: 'http', path: '/' });
});

test("the app's fields merge into the schema's, and move aside where they would clash", () => {
  const out = collector();
  const logger = createLogger({ format: 'ecs', outputs: [{ to: out.stream }] });
  const sets = [
    ...new Set(Object.keys(EcsFlat).flatMap((path) => /^(\w+)\./.exec(path)?.[1] ?? [])),
  ];
  logger.info('m', { id: 7, message: 'mine', event: { action: 'login' }, process: { pid: 'p' } });
  logger.info('m', Object.fromEntries(sets.map((name) => [name, 1])));
  const [merged, scalars] = out.lines.map((line) => JSON.parse(line));
  expect(merged).toMatchObject({
    id: 7,
    message: 'm',
    message_: 'mine',
    event: { action: 'login' },
    process: { pid: process.pid, pid_: 'p' },
  });
  expect(sets.filter((name) => scalars[`${name}_`] !== 1)).toEqual([]);
});
