import { hostname } from 'node:os';
import { describe, expect, test } from 'vitest';
import { isBeside } from '../support/beside.ts';
import { everyTransport } from '../support/frameworks.ts';
import { GET, gate, json, serve } from '../support/serve.ts';

const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const TRACE = isBeside('otel') ? { trace_id: expect.any(String), span_id: expect.any(String) } : {};

describe.each(everyTransport)('$name', (framework) => {
  test('an exchange writes REQUEST, then RESPONSE, with the default fields', async () => {
    const app = await serve(framework, { routes: { 'POST /orders/:id': () => ({ total: 12 }) } });
    const { headers } = await app.send('/orders/7?a=1', json({ n: 1 }, { 'user-agent': 'probe' }));
    await app.exchange();

    const common = {
      level: 'info',
      time: expect.stringMatching(ISO_TIME),
      pid: process.pid,
      hostname: hostname(),
      id: headers['x-request-id'],
      remote_ip: '127.0.0.1',
      host: `127.0.0.1:${app.port}`,
      method: 'POST',
      uri: '/orders/7?a=1',
      user_agent: 'probe',
      bytes_in: 7,
      ...TRACE,
    };
    expect(app.records()).toEqual([
      { ...common, msg: 'REQUEST', content_type: 'application/json', request_body: { n: 1 } },
      {
        ...common,
        msg: 'RESPONSE',
        route: '/orders/:id',
        status: 200,
        latency: expect.any(Number),
        latency_human: expect.stringMatching(/^[\d.]+m?s$/),
        bytes_out: 12,
        response_body: { total: 12 },
      },
    ]);
    expect(app.failures).toEqual([]);
  });

  test.each([
    ['GET', undefined],
    ['POST', '{"n":1}'],
  ])('a hung %s has left its REQUEST', async (method, body) => {
    const handler = gate();
    const app = await serve(framework, { routes: { [`${method} /`]: () => handler.opened } });
    const sent = app.send('/', { method, ...(body && json(body)) });
    const [request] = await app.waitFor('REQUEST');
    expect(request.request_body).toEqual(body && { n: 1 });
    expect(app.records('RESPONSE')).toEqual([]);
    handler.open();
    await sent;
    await app.exchange();
  });

  test('the level of RESPONSE follows the status', async () => {
    const app = await serve(framework, {
      routes: { 'GET /:status': ({ params, send }) => send('x', { status: +params.status }) },
    });
    for (const status of [200, 302, 400, 429, 500, 503]) await app.send(`/${status}`, GET);
    const levels = (await app.waitFor('RESPONSE', 6)).map(({ level }) => level);
    expect(levels).toEqual(['info', 'info', 'warn', 'warn', 'error', 'error']);
  });

  test.skipIf(isBeside('otel'))('a field with no value is left out', async () => {
    const app = await serve(framework);
    await app.send('/nowhere', GET);
    const { request, response } = await app.exchange();
    expect(response.status).toBe(404);
    for (const field of ['user_agent', 'trace_id', 'request_body', 'route', 'aborted', 'error'])
      expect({ ...request, ...response }).not.toHaveProperty(field);
  });

  test('a record below the level of the logger is not written', async () => {
    const app = await serve(framework, {
      loggerOptions: { level: 'warn' },
      routes: { 'GET /': () => ({}) },
    });
    await app.send('/', GET);
    await app.send('/nowhere', GET);
    await app.waitFor('RESPONSE');
    expect(app.records()).toMatchObject([{ uri: '/nowhere' }]);
  });
});
