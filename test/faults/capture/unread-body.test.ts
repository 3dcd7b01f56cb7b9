import { beforeEach, describe, expect, test, vi } from 'vitest';
import { nodeFrameworks } from '../../support/frameworks.ts';
import { head, serve, stopTimers, until } from '../../support/serve.ts';

const deny = { 'POST /': ({ send }) => send('No', { status: 401 }), 'GET /next': () => ({}) };
const announce = (length, more) =>
  head('POST /', { 'content-type': 'application/json', 'content-length': length, ...more });

beforeEach(stopTimers);

/** Lets the wait for the rest of a body run out, once it has begun. */
async function endGrace() {
  await until(() => expect(vi.getTimerCount()).toBe(1));
  vi.advanceTimersByTime(100);
}

describe.each(nodeFrameworks)('$name', (framework) => {
  async function connect() {
    const app = await serve(framework, { parse: false, routes: deny });
    return { app, client: await app.socket() };
  }

  test('a 401 that does not read the body still logs it', async () => {
    const { app, client } = await connect();
    client.write(`${announce(7)}{"n":1}`);
    expect(await app.exchange()).toMatchObject({
      request: { request_body: { n: 1 } },
      response: { status: 401, bytes_in: 7 },
    });
  });

  test('a body that comes just after the 401 is logged', async () => {
    const { app, client } = await connect();
    client.write(announce(7));
    await until(() => expect(client.received()).toContain('401'));
    client.write('{"n":1}');
    await app.exchange();
    expect(app.records()).toMatchObject([{ request_body: { n: 1 } }, { status: 401, bytes_in: 7 }]);
  });

  test('the wait for the rest ends when the connection does', async () => {
    const { app, client } = await connect();
    client.write(announce(7));
    await until(() => expect(client.received()).toContain('401'));
    client.destroy();
    await app.exchange();
    expect(app.records('RESPONSE')[0]).not.toHaveProperty('aborted');
  });

  test('a body that never comes does not hold the records back', async () => {
    const { app, client } = await connect();
    client.write(`${announce(100)}{"n":`);
    await endGrace();
    expect(await app.exchange()).toMatchObject({
      request: { request_body: '{"n":...[TRUNCATED]...' },
      response: { status: 401, level: 'warn' },
    });
  });

  test('a large unread body is drained, and the connection serves on', async () => {
    const { app, client } = await connect();
    client.write(announce(3_000_000) + ' '.repeat(3_000_000) + head('GET /next'));
    expect(await app.waitFor('RESPONSE', 2)).toMatchObject([{ status: 401 }, { status: 200 }]);
  });

  test('Expect: 100-continue gives one RESPONSE, with the final status', async () => {
    const app = await serve(framework, { routes: { 'POST /': ({ body }) => body } });
    const client = await app.socket();
    client.write(announce(7, { expect: '100-continue' }));
    await until(() => expect(client.received()).toContain('100 Continue'));
    client.write('{"n":1}');
    expect((await app.exchange()).response).toMatchObject({ status: 200, response_body: { n: 1 } });
  });

  test('Expect: 100-continue that is refused gives one RESPONSE', async () => {
    const { app, client } = await connect();
    app.server.on('checkContinue', (req, res) => app.server.emit('request', req, res));
    client.write(announce(7, { expect: '100-continue' }));
    expect((await app.exchange()).response).toMatchObject({ status: 401, bytes_in: 0 });
    expect(client.received()).not.toContain('100 Continue');
  });
});
