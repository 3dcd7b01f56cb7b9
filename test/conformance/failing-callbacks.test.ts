import { describe, expect, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { json, serve, throwing } from '../support/serve.ts';

const FAULTS = [
  ['throws', throwing(new Error('oops'))],
  ['gives a rejected promise', () => Promise.reject(new Error('oops'))],
];

const CALLBACKS = {
  skip: (skip) => ({ skip }),
  'id.generate': (generate) => ({ id: { generate } }),
  'response.level': (level) => ({ response: { level } }),
  'bodies.when': (when) => ({ bodies: { when } }),
  enrich: (enrich) => ({ enrich }),
};

describe.each(everyTransport)('$name', (framework) => {
  async function exchangeWith(options) {
    const app = await serve(framework, { options, routes: { 'POST /': () => ({ n: 2 }) } });
    const { status, headers, body } = await app.send('/', json({ n: 1 }));
    const { request, response } = await app.exchange();
    expect([status, String(body)]).toEqual([200, '{"n":2}']);
    expect(request.id).toBe(headers['x-request-id']);
    expect(response).toMatchObject({ level: 'info', status: 200 });
    return { response, reported: app.failures.map(({ message }) => message) };
  }

  describe.each(Object.keys(CALLBACKS))('%s', (name) => {
    test.each(FAULTS)('that %s is reported by name, and costs no record', async (_, fault) => {
      const { reported } = await exchangeWith(CALLBACKS[name](fault));
      expect(reported).toEqual([expect.stringContaining(name)]);
    });
  });

  test.each([
    ['id.generate', () => 'two words'],
    ['response.level', () => 'loud'],
  ])('a wrong result of %s is reported', async (name, callback) => {
    const { reported } = await exchangeWith(CALLBACKS[name](callback));
    expect(reported).toEqual([expect.stringContaining(name)]);
  });

  test('bodies stay out if bodies.when fails', async () => {
    const { response } = await exchangeWith({ bodies: { when: FAULTS[0][1] } });
    expect(Object.keys(response).filter((key) => key.endsWith('_body'))).toEqual([]);
  });

  test('a getter in the result of enrich costs only its own field', async () => {
    const fields = Object.defineProperty({ fine: 1 }, 'broken', {
      enumerable: true,
      get: FAULTS[0][1],
    });
    expect((await exchangeWith({ enrich: () => fields })).response.fine).toBe(1);
  });

  test.each([
    ['formatter', { formatters: { 'application/json': FAULTS[0][1] } }],
    ['filter', { filters: [['application/json', FAULTS[0][1]]] }],
  ])('a custom %s that throws withholds the body', async (role, options) => {
    const { response } = await exchangeWith(options);
    expect(response.response_body).toBe(`[WITHHELD: a custom ${role} threw]`);
  });
});
