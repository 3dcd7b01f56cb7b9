import { defaultOutgoingFields, Json, logOutgoing, type OutgoingOptions } from 'logjam';
import { createRecordingLogger } from 'logjam/testing';
import { afterAll, expect, test, vi } from 'vitest';
// @ts-expect-error: the bank is plain JavaScript
import { startBank } from '../../support/bank.js';
import { BODY, LOGGED_BODY, visit } from '../../support/visit.ts';

const bank = await startBank();
afterAll(bank.close);

/** Calls the bank from within a request, and gives the record and the bank's answer. */
async function call(options: OutgoingOptions, path = '/charges', type = 'application/json') {
  let answer: unknown;
  async function run() {
    const stop = logOutgoing(options);
    const init = { method: 'POST', headers: { 'content-type': type }, body: JSON.stringify(BODY) };
    answer = await (await fetch(bank.url + path, init)).json();
    stop();
    await (await fetch(`${bank.url}/after-the-stop`)).text();
  }
  const { records } = await visit('node', {}, { run, headers: { 'x-request-id': 'r1' } });
  const [record, ...more] = records.filter(({ msg }) => msg === 'OUTGOING');
  expect(more).toEqual([]);
  return { record, answer };
}

test.each<[OutgoingOptions, object]>([
  [{}, { id: 'r1', level: 'info', uri: '/charges', status: 200 }],
  [{ level: 'debug' }, { level: 'debug' }],
  [{ level: () => undefined }, { level: 'info' }],
  [{ fields: [...defaultOutgoingFields, 'path'] }, { status: 200, path: '/charges' }],
  [{ bodies: true }, { request_body: LOGGED_BODY, response_body: { seen: null } }],
  [{ bodies: { when: 'always', embed: false } }, { response_body: '{"seen":null}' }],
  [
    { bodies: { when: 'always', limit: 16 } },
    { request_body: expect.stringMatching(/^\{"user":"ada".*\[TRUNCATED\]\.\.\.$/) },
  ],
  [{ bodies: { when: () => true } }, { request_body: LOGGED_BODY }],
  [{ bodies: true, redact: { keys: ['city'] } }, { request_body: { city: '[REDACTED]' } }],
  [
    { bodies: true, filters: [['application/json', Json, [['$.city', 'truncate', 1]]]] },
    { request_body: { city: 'P...[TRUNCATED]...' } },
  ],
  [{ skip: ['bank.test', /refuse/] }, { status: 200 }],
])('a call under %j', async (options, expected) => {
  expect((await call(options)).record).toMatchObject(expected);
});

test('logger, and fields alone', async () => {
  const logger = createRecordingLogger();
  expect((await call({ logger, fields: ['status'] })).record).toBeUndefined();
  expect(logger.records).toEqual([
    { time: expect.any(String), level: 'info', msg: 'OUTGOING', status: 200 },
  ]);
});

test('formatters', async () => {
  const formatters = { 'application/x-order': Json };
  const { record } = await call({ bodies: true, formatters }, '/charges', 'application/x-order');
  expect(record?.request_body).toEqual(LOGGED_BODY);
});

test('bodies that are left out', async () => {
  expect((await call({})).record).not.toHaveProperty('request_body');
  for (const bodies of [false, { when: () => false }])
    expect((await call({ bodies }, '/refuse')).record).not.toHaveProperty('request_body');
});

test('what the functions receive', async () => {
  const [skip, level, when] = [vi.fn(() => false), vi.fn(() => 'fatal'), vi.fn(() => true)];
  expect((await call({ skip, level, bodies: { when } }, '/refuse')).record?.level).toBe('fatal');
  const headers = { 'content-type': 'application/json' };
  const request = { method: 'POST', url: `${bank.url}/refuse`, host: bank.host, headers };
  const outcome = { status: 402, aborted: false, failed: false, latency: expect.any(Number) };
  expect(skip.mock.lastCall).toMatchObject([request]);
  for (const { mock } of [level, when])
    expect(mock.lastCall).toMatchObject([request, { status: 402, headers }, outcome]);
});

test('skip', async () => {
  for (const skip of ['127.0.0.1', bank.host, /charges$/, ['bank.test', /charges$/], () => true])
    expect((await call({ skip })).record).toBeUndefined();
});

test('propagate', async () => {
  for (const propagate of ['127.0.0.1', /^127\./, ['bank.test', bank.host]])
    expect((await call({ propagate })).answer).toEqual({ seen: 'r1' });
  for (const propagate of [undefined, 'bank.test', /charges/])
    expect((await call({ propagate })).answer).toEqual({ seen: null });
});
