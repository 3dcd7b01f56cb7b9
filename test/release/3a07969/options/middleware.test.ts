import { Writable } from 'node:stream';
import {
  addFields,
  ConflictError,
  defaultRequestFields,
  defaultResponseFields,
  Json,
  log,
  noteError,
  patterns,
  requestId,
} from 'logjam';
import { pino } from 'pino';
import { describe, expect, test, vi } from 'vitest';
import winston from 'winston';
import {
  FRAMEWORKS,
  LOGGED_BODY,
  type Options,
  SERVERS,
  type Visit,
  visit,
} from '../../support/visit.ts';

const throwing = (error: unknown): Visit => ({
  run() {
    throw error;
  },
});
const CONFLICT = throwing(new ConflictError('Already paid'));
const HIDDEN_CITY = { ...LOGGED_BODY, city: '[REDACTED]' };

describe.each(SERVERS)('the options of 3a07969 on %s', (kind) => {
  const send = (options: Options, given?: Visit) => visit(kind, options, given);

  test('logger', async () => {
    const lines: string[] = [];
    const stream = new Writable({
      write(line, _encoding, done) {
        lines.push(String(line));
        done();
      },
    });
    await send({ logger: pino(stream), request: false });
    const transports = [new winston.transports.Stream({ stream })];
    await send({ logger: winston.createLogger({ transports }), request: false });
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { level: 30, msg: 'RESPONSE', status: 200 },
      { level: 'info', message: 'RESPONSE', status: 200 },
    ]);

    const info = vi.fn();
    await send({ logger: { ...console, info }, request: false });
    expect(info.mock.calls).toMatchObject([['RESPONSE', { status: 200 }]]);
  });

  test('request and response', async () => {
    const { records } = await send({
      request: { fields: ['path'], level: 'debug', message: 'in' },
      response: { fields: ['status'], level: 'warn', message: 'out' },
    });
    expect(records).toEqual([
      { time: expect.any(String), level: 'debug', msg: 'in', path: '/orders' },
      { time: expect.any(String), level: 'warn', msg: 'out', status: 200 },
    ]);
    expect((await send({ request: false, response: true })).records).toMatchObject([
      { msg: 'RESPONSE' },
    ]);
    expect((await send({ request: true, response: false })).records).toMatchObject([
      { msg: 'REQUEST' },
    ]);
  });

  test('the default fields', async () => {
    const { request, response } = await send({
      request: { fields: [...defaultRequestFields, 'protocol'] },
      response: { fields: [...defaultResponseFields, 'ttfb'] },
    });
    expect(request).toMatchObject({ uri: '/orders', request_body: LOGGED_BODY, protocol: 'http' });
    expect(response).toMatchObject({ status: 200, ttfb: expect.any(Number) });
  });

  test('response.level as a function', async () => {
    const { response } = await send({
      response: { level: (_request, _response, { status }) => (status === 200 ? 'fatal' : 'info') },
    });
    expect(response?.level).toBe('fatal');
    expect((await send({ response: { level: () => 'off' } })).response).toBeUndefined();
  });

  test('bodies', async () => {
    const bodiesOf = async (bodies: Options['bodies'], given?: Visit) => {
      const { request, response } = await send({ bodies }, given);
      return [request?.request_body, response?.request_body, response?.response_body];
    };
    const none = [undefined, undefined, undefined];
    expect(await bodiesOf(false)).toEqual(none);
    expect(await bodiesOf(true)).toEqual([LOGGED_BODY, undefined, { ok: true }]);
    expect(await bodiesOf({ when: 'always', embed: false })).toEqual([
      JSON.stringify(LOGGED_BODY),
      undefined,
      '{"ok":true}',
    ]);
    expect((await bodiesOf({ limit: 16 }))[0]).toMatch(/^\{"user":"ada".*\[TRUNCATED\]\.\.\.$/);
    expect(await bodiesOf({ when: 'error' })).toEqual(none);
    expect((await bodiesOf({ when: 'error' }, CONFLICT))[1]).toEqual(LOGGED_BODY);
    expect(await bodiesOf({ when: () => false })).toEqual(none);
    expect(await bodiesOf({ when: () => true })).toEqual([undefined, LOGGED_BODY, { ok: true }]);
  });

  test('redact', async () => {
    const bodyUnder = async (redact: Options['redact']) =>
      (await send({ redact })).request?.request_body;
    expect(await bodyUnder({ keys: ['city'] })).toEqual(HIDDEN_CITY);
    expect(await bodyUnder({ keys: [/^cit/] })).toEqual(HIDDEN_CITY);
    expect(await bodyUnder({ values: ['Paris', undefined] })).toEqual(HIDDEN_CITY);
    expect(await bodyUnder({ patterns: [/Par\w+/, patterns.email] })).toEqual(HIDDEN_CITY);
    expect(await bodyUnder({ keep: ['password'] })).toMatchObject({ password: 'hunter2' });
    expect(await bodyUnder({ defaults: false })).toMatchObject({ password: 'hunter2' });
  });

  test('formatters and filters', async () => {
    const { request } = await send(
      {
        formatters: { 'text/x-note': (text, { mime, size }) => `${mime} ${size} ${text}` },
        filters: [['text/x-note', (text, word: string) => text.replace(word, 'you'), 'Ada']],
      },
      { headers: { 'content-type': 'text/x-note' }, body: 'Hello Ada' },
    );
    expect(request?.request_body).toBe('text/x-note 9 Hello you');
    const ruled = await send({ filters: [['application/json', Json, [['$.city', 'redact']]]] });
    expect(ruled.request?.request_body).toEqual(HIDDEN_CITY);
  });

  test('skip and sample', async () => {
    const quiet: Options[] = [
      { skip: '/orders' },
      { skip: /^\/ord/ },
      { skip: ['/health', /ers$/] },
      { skip: () => true },
      { sample: 0 },
    ];
    for (const options of quiet) expect((await send(options)).records).toEqual([]);
    expect((await send({ skip: ['/health'], sample: 1 })).records).toHaveLength(2);
  });

  test('id', async () => {
    const idsUnder = async (id: Options['id'], header = 'x-request-id') => {
      const { answer, response } = await send({ id }, { headers: { [header]: 'edge-1' } });
      return [response?.id, answer.headers.get(header)];
    };
    expect(await idsUnder({ header: 'x-call' }, 'x-call')).toEqual(['edge-1', 'edge-1']);
    expect(await idsUnder({ echo: false })).toEqual(['edge-1', null]);
    expect(await idsUnder({ trust: false, generate: () => 'own-1' })).toEqual(['own-1', 'own-1']);
  });

  test('errors', async () => {
    const answerTo = async (errors: Options['errors'], given: Visit) => {
      const { answer } = await send({ errors }, given);
      return [answer.status, /problem\+json/.test(answer.headers.get('content-type') ?? '')];
    };
    const bug = throwing(new RangeError('Too far'));
    const wrapped = throwing(new Error('Outer', { cause: new ConflictError('Inner') }));
    expect(await answerTo({ answer: 'domain' }, CONFLICT)).toEqual([409, true]);
    expect(await answerTo({ answer: 'domain' }, bug)).toEqual([500, false]);
    expect(await answerTo({ answer: 'all' }, bug)).toEqual([500, true]);
    expect((await answerTo({ answer: 'none' }, CONFLICT))[1]).toBe(false);
    expect(await answerTo({ map: [[RangeError, 416]] }, bug)).toEqual([416, true]);
    expect(await answerTo({ map: [[(error) => error.message === 'Too far', 410]] }, bug)).toEqual([
      410,
      true,
    ]);
    expect(await answerTo({ unwrap: true }, wrapped)).toEqual([409, true]);
    const rendered = await send({ errors: { render: ({ detail }) => ({ detail }) } }, CONFLICT);
    expect(rendered.text).toBe('{"detail":"Already paid"}');
  });

  test('context and enrich', async () => {
    const ids: unknown[] = [];
    const { find, response } = await send(
      { context: true, enrich: (_request, _response, outcome) => ({ outcome }) },
      {
        run() {
          ids.push(requestId());
          addFields({ userId: 7 });
          log.info('charged');
        },
      },
    );
    await send({ context: false }, { run: () => ids.push(requestId()) });
    expect(ids).toEqual([response?.id, undefined]);
    expect(find('charged')).toMatchObject({ id: response?.id, userId: 7 });
    expect(response).toMatchObject({
      userId: 7,
      outcome: { status: 200, aborted: false, failed: false, latency: expect.any(Number) },
    });
  });

  test('noteError', async () => {
    const { response } = await send(
      {},
      { run: (request) => noteError(request, new Error('Cold')) },
    );
    expect(response).toMatchObject({ status: 200, error: { message: 'Cold' } });
  });
});

test.each(FRAMEWORKS)('the route options of 3a07969 on %s', async (kind) => {
  const bodyUnder = async (route: Visit['route']) =>
    (await visit(kind, {}, { route })).request?.request_body;
  expect((await visit(kind, {}, { route: { skip: true } })).records).toEqual([]);
  expect(await bodyUnder({ skip: false })).toEqual(LOGGED_BODY);
  expect(await bodyUnder({ bodies: false })).toBeUndefined();
  expect(await bodyUnder({ filters: [['application/json', Json, [['/city', 'redact']]]] })).toEqual(
    HIDDEN_CITY,
  );
  expect(await bodyUnder({ redact: { keys: ['city'] } })).toEqual(HIDDEN_CITY);
  expect(await bodyUnder({ redact: { values: ['Paris'] } })).toEqual(HIDDEN_CITY);
  expect(await bodyUnder({ redact: { patterns: [/Par\w+/] } })).toEqual(HIDDEN_CITY);
});
