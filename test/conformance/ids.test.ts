import { log } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { isBeside } from '../support/beside.ts';
import { everyTransport } from '../support/frameworks.ts';
import { GET, serve } from '../support/serve.ts';

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const SPAN = '00f067aa0ba902b7';

describe.each(everyTransport)('$name', (framework) => {
  async function exchangeWith(id, headers) {
    const app = await serve(framework, {
      options: { id },
      routes: { 'GET /': () => log.info('hi') },
    });
    const reply = await app.send('/', { ...GET, headers });
    const { request, response } = await app.exchange();
    expect([request.id, app.records('hi')[0].id]).toEqual([response.id, response.id]);
    return { id: response.id, echoed: reply.headers, records: app.records() };
  }

  test('a request without an id gets a UUID, which is sent back', async () => {
    const { id, echoed } = await exchangeWith(undefined, {});
    expect(id).toMatch(UUID);
    expect(echoed['x-request-id']).toBe(id);
  });

  test('an incoming id is used, unless trust is off', async () => {
    const headers = { 'x-request-id': 'edge-42' };
    expect((await exchangeWith({}, headers)).id).toBe('edge-42');
    expect((await exchangeWith({ trust: false }, headers)).id).toMatch(UUID);
  });

  test('header names the header both ways', async () => {
    const { id, echoed } = await exchangeWith({ header: 'X-Trace' }, { 'x-trace': 'abc' });
    expect([id, echoed['x-trace'], echoed['x-request-id']]).toEqual(['abc', 'abc', undefined]);
  });

  test('echo: false sends nothing back', async () => {
    expect((await exchangeWith({ echo: false }, {})).echoed).not.toHaveProperty('x-request-id');
  });

  test('generate replaces the UUID', async () => {
    const generate = ({ headers, req }) => `for-${headers?.['x-tenant'] ?? req.header('x-tenant')}`;
    expect((await exchangeWith({ generate }, { 'x-tenant': 'acme' })).id).toBe('for-acme');
  });

  test("an id header of the app's own is left alone", async () => {
    const app = await serve(framework, {
      routes: { 'GET /': ({ send }) => send('ok', { headers: { 'X-Request-Id': 'mine' } }) },
    });
    expect((await app.send('/', GET)).headers['x-request-id']).toBe('mine');
  });

  test('a valid traceparent is on every record', async () => {
    const { records } = await exchangeWith({}, { traceparent: `00-${TRACE}-${SPAN}-01` });
    // A tracer starts spans of its own in that trace, or a new trace.
    const span_id = isBeside('otel') ? expect.any(String) : SPAN;
    expect(records).toMatchObject(Array(3).fill({ trace_id: TRACE, span_id }));
  });

  test
    .skipIf(isBeside('otel'))
    .each(['nonsense', `00-${'0'.repeat(32)}-${SPAN}-01`, `ff-${TRACE}-${SPAN}-01`])(
    'the traceparent %s is ignored',
    async (traceparent) => {
      const { records } = await exchangeWith({}, { traceparent });
      expect(records.map((record) => record.trace_id)).toEqual(Array(3).fill(undefined));
    },
  );
});
