import { afterEach, describe, expect, test, vi } from 'vitest';
import { createLogger, Json } from '../index.ts';
import { LaterRoutes } from './routes/later-routes.ts';
import { compileRoute } from './routes/route.ts';
import { ServedExchange } from './served-exchange.ts';
import { compileSettings } from './settings.ts';

const JSON_TYPE = 'application/json';

/** An exchange with no server: the test is its transport. */
function open({ options, loggerOptions, heads, later = [] } = {}) {
  const lines = [];
  const failures = [];
  const logger = createLogger({
    format: 'json',
    outputs: [{ to: { write: (line) => lines.push(line) } }],
    onError: (error) => failures.push(error.message),
    ...loggerOptions,
  });
  const settings = compileSettings({ logger, ...options });
  const routes = new LaterRoutes({}, logger, settings.asRoute);
  for (const route of later) routes.mark({}, route);
  const known = {
    method: 'POST',
    url: '/orders?token=abc',
    httpVersion: '1.1',
    headers: { 'content-type': JSON_TYPE, 'user-agent': 'say "hi"\u2028' },
    remoteIp: '203.0.113.9',
    host: () => 'shop.test',
    protocol: () => 'http',
    route: () => '/orders',
    parsedBody: () => undefined,
    responseHeader: (name) => (name === 'content-type' ? JSON_TYPE : ''),
    responseHeaderNames: () => ['content-type'],
    responseHeaders: () => ({ 'content-type': JSON_TYPE }),
    ...heads,
  };
  const exchange = new ServedExchange(settings, known, routes, 'id-1');
  return { exchange, lines, failures, records: () => lines.map((line) => JSON.parse(line)) };
}

function ask(exchange, body = '{"password":"hunter2","ward":7}') {
  exchange.requestChunk(body.slice(0, 9));
  exchange.requestChunk(Buffer.from(body.slice(9)));
  exchange.requestEnd();
}

function answer(exchange, status = 200, ending = 'finished') {
  exchange.responseHead(status);
  exchange.responseChunk('{"ok":true}');
  if (ending === 'finished') exchange.responseEnd();
  exchange.settle(ending);
  exchange.close();
}

afterEach(() => vi.useRealTimers());

describe('the life cycle', () => {
  test('REQUEST is written when the request ends, and RESPONSE at the close', () => {
    const { exchange, records } = open();
    exchange.requestChunk('{"password":');
    expect(records()).toEqual([]);
    exchange.requestChunk('"hunter2"}');
    exchange.requestEnd();
    const shared = { id: 'id-1', uri: '/orders?token=[REDACTED]', bytes_in: 22 };
    expect(records()).toMatchObject([{ ...shared, request_body: { password: '[REDACTED]' } }]);
    answer(exchange);
    expect(records()[1]).toMatchObject({ ...shared, status: 200, response_body: { ok: true } });
  });

  test.each([
    ['finished', { level: 'info', status: 200, bytes_out: 11 }],
    ['cut', { level: 'warn', status: 200, aborted: true, bytes_out: 11 }],
    ['unsent', { level: 'warn', aborted: true, bytes_out: 0 }],
  ])('a response that is %s', (ending, expected) => {
    const { exchange, records } = open();
    answer(exchange, 200, ending);
    const { level, status, aborted, bytes_out } = records()[1];
    expect({ level, status, aborted, bytes_out }).toEqual(expected);
  });

  test('an upgrade has the status of its handshake', () => {
    const { exchange, records } = open();
    answer(exchange, 101, 'upgraded');
    expect(records()[1]).toMatchObject({ level: 'info', status: 101, bytes_out: 0 });
  });

  test('events that repeat or come late change nothing', () => {
    const { exchange, records } = open();
    ask(exchange);
    exchange.requestEnd();
    answer(exchange, 201);
    answer(exchange, 500, 'cut');
    expect(records().map(({ msg, status }) => [msg, status])).toEqual([
      ['REQUEST', undefined],
      ['RESPONSE', 201],
    ]);
  });

  test('the rest of a request may come between the outcome and the close', () => {
    const { exchange, records } = open();
    exchange.responseHead(401);
    exchange.settle('finished');
    ask(exchange);
    expect(records()).toEqual([]);
    exchange.close();
    expect(records()).toMatchObject([{ request_body: { ward: 7 } }, { status: 401 }]);
  });

  test('the first error is in RESPONSE, and any other in a record of its own', () => {
    const { exchange, records } = open({ options: { request: false } });
    exchange.fail(new Error('first'));
    exchange.fail(new Error('second'));
    answer(exchange, 500);
    exchange.fail(new Error('late'));
    expect(records().map(({ msg, error }) => `${msg} ${error.message}`)).toEqual([
      'ERROR second',
      'RESPONSE first',
      'ERROR late',
    ]);
  });

  test('the close lets go of both bodies', () => {
    const { exchange } = open();
    ask(exchange);
    answer(exchange);
    exchange.requestChunk('more');
    expect([exchange.requestBody.bytes.length, exchange.responseBody.bytes.length]).toEqual([0, 0]);
  });
});

describe('rules of routes', () => {
  const ward = compileRoute({ redact: { keys: ['ward'] } });
  const filtered = compileRoute({ filters: [[JSON_TYPE, Json, [['$.ok', 'redact']]]] });

  test('REQUEST waits for a route that could change it', () => {
    const { exchange, records } = open({ later: [ward] });
    ask(exchange);
    expect(records()).toEqual([]);
    exchange.follow(ward);
    exchange.responseHead(200);
    expect(records()).toMatchObject([{ request_body: { ward: '[REDACTED]' } }]);
  });

  test('a hung request is written under every secret, and RESPONSE under its own route', () => {
    vi.useFakeTimers();
    const heads = { url: '/?ward=7' };
    const { exchange, records } = open({ later: [ward], heads });
    ask(exchange);
    vi.advanceTimersByTime(1000);
    answer(exchange);
    const [request, response] = records();
    expect([request.uri, request.request_body]).toEqual(['/?ward=[REDACTED]', undefined]);
    expect(response).toMatchObject({ uri: '/?ward=7', request_body: { ward: 7 } });
  });

  test('a request that was turned away is under every filter, and its answer is not', () => {
    const { exchange, records } = open({ later: [filtered] });
    ask(exchange, '{"ok":"in the request"}');
    answer(exchange, 401);
    expect(records()).toMatchObject([
      { request_body: { ok: '[REDACTED]' } },
      { response_body: { ok: true } },
    ]);
  });
});

describe('the records', () => {
  test('what both share is read once', () => {
    const host = vi.fn(() => 'shop.test');
    const { exchange, records } = open({ heads: { host } });
    ask(exchange);
    answer(exchange);
    expect(records().map((record) => record.host)).toEqual(['shop.test', 'shop.test']);
    expect(host).toHaveBeenCalledOnce();
  });

  test('a field that throws costs only itself', () => {
    const route = () => JSON.parse('{');
    const { exchange, records, failures } = open({ heads: { route } });
    answer(exchange);
    expect(records()[1]).toMatchObject({
      route: '[WITHHELD: reading the field threw]',
      status: 200,
    });
    expect(failures).toHaveLength(1);
  });

  test('after a failure in a tap, no body is shown, as its key may be what was lost', () => {
    const { exchange, records } = open();
    exchange.requestChunk('{"note":"');
    exchange.report(new Error('a chunk was lost'));
    exchange.requestChunk('hunter2"}');
    exchange.requestEnd();
    expect(records()[0].request_body).toBe('[WITHHELD: a step in logging the exchange failed]');
  });
});
