import { FinalError, log } from '@logjam/core';
import { describe, expect, test, vi } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { GET, json, serve, throwing } from '../support/serve.ts';

const routes = { 'GET /': () => ({}), 'GET /fail': throwing(new FinalError('No disk')) };

describe.each(everyTransport)('$name', (framework) => {
  test('level and message can be set for each record', async () => {
    const app = await serve(framework, {
      options: {
        request: { level: 'debug', message: 'in' },
        response: { level: 'warn', message: 'out' },
      },
      routes,
    });
    await app.send('/', GET);
    await app.waitFor('out');
    expect(app.records()).toMatchObject([
      { level: 'debug', msg: 'in' },
      { level: 'warn', msg: 'out' },
    ]);
  });

  test('a level function chooses a level, the default, or no record', async () => {
    const level = (_request, _response, { status }) => ({ 200: 'off', 404: 'debug' })[status];
    const app = await serve(framework, { options: { response: { level } }, routes });
    for (const path of ['/', '/nowhere', '/fail']) await app.send(path, GET);
    expect(await app.waitFor('RESPONSE', 2)).toMatchObject([
      { status: 404, level: 'debug' },
      { status: 500, level: 'error' },
    ]);
  });

  test('request: false leaves RESPONSE alone', async () => {
    const app = await serve(framework, { options: { request: false }, routes });
    await app.send('/', GET);
    await app.waitFor('RESPONSE');
    expect(app.records()).toHaveLength(1);
  });

  test('with response: false, an error gets a record of its own', async () => {
    const app = await serve(framework, { options: { response: false }, routes });
    await app.send('/fail', GET);
    const [{ id }] = await app.waitFor('REQUEST');
    expect(app.records()).toMatchObject([
      { msg: 'REQUEST' },
      {
        msg: 'ERROR',
        level: 'error',
        id,
        method: 'GET',
        uri: '/fail',
        error: { message: 'No disk' },
      },
    ]);
  });

  test("enrich gets the framework's own objects and the outcome", async () => {
    const handler = vi.fn();
    const enrich = vi.fn(() => ({ tenant: 'acme', password: 'hunter2', status: 'gold', msg: 'x' }));
    const app = await serve(framework, {
      options: { enrich },
      routes: { 'GET /': handler },
    });
    await app.send('/', GET);
    const { request, response } = await app.exchange();

    expect(request).not.toHaveProperty('tenant');
    expect(response).toMatchObject({
      tenant: 'acme',
      password: '[REDACTED]',
      status: 200,
      status_: 'gold',
    });
    const [{ native }] = handler.mock.lastCall;
    const [first, second, outcome] = enrich.mock.lastCall;
    expect(first).toBe(native.req ?? native.request ?? native.ctx ?? native.c);
    if (native.c) expect(second).toBeInstanceOf(Response);
    else expect(second).toBe(native.res ?? native.reply ?? native.ctx.response);
    expect(outcome).toEqual({
      status: 200,
      aborted: false,
      failed: false,
      latency: response.latency,
    });
  });

  test('redact adds secrets to every record of a request, and keep exempts a key', async () => {
    const data = {
      diagnosis: 'flu',
      note: 'k3y-l1teral and AB-1234',
      token: 'page-2',
      password: 'x',
    };
    const app = await serve(framework, {
      options: {
        redact: {
          keys: ['diagnosis'],
          values: ['k3y-l1teral'],
          patterns: [/AB-\d+/],
          keep: ['token'],
        },
      },
      routes: { 'POST /': () => log.info('seen', data) },
    });
    await app.send('/?diagnosis=flu', json(data));
    const { request } = await app.exchange();
    const shown = {
      diagnosis: '[REDACTED]',
      note: '[REDACTED] and [REDACTED]',
      token: 'page-2',
      password: '[REDACTED]',
    };
    expect(request).toMatchObject({ uri: '/?diagnosis=[REDACTED]', request_body: shown });
    expect(app.records('seen')).toMatchObject([shown]);
  });

  test('redact.defaults: false drops the default secrets', async () => {
    const app = await serve(framework, { options: { redact: { defaults: false } } });
    await app.send('/', json({ password: 'hunter2' }));
    expect((await app.exchange()).request.request_body).toEqual({ password: 'hunter2' });
  });
});
