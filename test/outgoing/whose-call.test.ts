// Runs in a process of its own, as it watches every call that the process makes.
import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { addFields, Json, log, requestId, withContext } from '@logjam/core';
import axios from 'axios';
import { build } from 'esbuild';
import undici from 'undici';
import undici6 from 'undici6';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/bundle.ts';
import { frameworks } from '../support/frameworks.ts';
import { captureLog, gate, json } from '../support/serve.ts';
import { appThat, clients, JSON_TYPE, upstream, watchInto } from './support.ts';

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const traceparent = `00-${TRACE}-00f067aa0ba902b7-01`;
const propagate = ['127.0.0.1'];

describe.each(frameworks)('$name', (framework) => {
  test.each(['fetch', 'axios'])('a call by %s is part of its request', async (name) => {
    const service = await upstream();
    const handler = async () => {
      addFields({ user: 7 });
      await clients[name](`${service.url}/ok`);
      log.info('paid');
    };
    const app = await appThat(handler, { framework, outgoing: { propagate } });
    await app.send('/', json({}, { 'x-request-id': 'r1', traceparent }));
    await app.exchange();
    expect(app.records().map(({ msg, id }) => `${msg} ${id}`)).toEqual(
      ['REQUEST', 'OUTGOING', 'paid', 'RESPONSE'].map((msg) => `${msg} r1`),
    );
    expect(app.records('OUTGOING')[0]).toMatchObject({ trace_id: TRACE, user: 7 });
    expect(service.received[0].headers['x-request-id']).toBe('r1');
  });
});

test('a call outside a request has the fields of its context, and no id', async () => {
  const service = await upstream();
  const calls = watchInto({ propagate });
  await withContext({ job: 7 }, () => clients.fetch(service.url));
  const [record] = await calls.waitFor('OUTGOING');
  expect(record.job).toBe(7);
  expect(record).not.toHaveProperty('id');
  expect(service.received[0].headers).not.toHaveProperty('x-request-id');
});

async function minified(name) {
  const outfile = join(scratchFolder(), 'undici.cjs');
  const require = createRequire(import.meta.url);
  const options = { bundle: true, minify: true, platform: 'node', logLevel: 'error' };
  await build({ entryPoints: [require.resolve(name)], outfile, ...options });
  return require(outfile);
}

describe('calls that share a few connections', () => {
  const COUNT = 6;

  /** Each request puts its own id in the URL. Nothing is answered until all have made their call. */
  async function crowd(call, callsEach = 1) {
    const waiting = [];
    const tried = new Set();
    let made = 0;
    const whenAllMade = (answer) => (made === COUNT ? answer() : waiting.push(answer));
    const service = await upstream({
      ok: (res) => whenAllMade(() => res.end()),
      moved: (res, { url }) =>
        whenAllMade(() => res.writeHead(302, { location: url.replace('moved', 'ok') }).end()),
      flaky: (res, { url }) =>
        whenAllMade(() => res.writeHead(tried.size < tried.add(url).size ? 503 : 200).end()),
    });
    async function handler() {
      const calling = call(service.url, requestId());
      if (++made === COUNT) for (const answer of waiting) answer();
      await calling;
    }
    const app = await appThat(handler, { outgoing: { propagate } });
    const ids = Array.from({ length: COUNT }, (_, at) => `r${at}`);
    const replies = await Promise.all(
      ids.map((id) => app.send('/', json({}, { 'x-request-id': id }))),
    );
    expect(replies.map(({ status }) => status)).toEqual(ids.map(() => 200));

    const records = await app.waitFor('OUTGOING', COUNT * callsEach);
    const claims = [
      ...records.map(({ uri, id }) => [uri, id]),
      ...service.received.map(({ url, headers }) => [url, headers['x-request-id']]),
    ].filter(([, id]) => id !== undefined);
    expect(claims.filter(([url, id]) => !url.endsWith(`/${id}`))).toEqual([]);
    return records.filter(({ id }) => id !== undefined).length;
  }

  /** With a limit of one, an agent would use no pool, and it is the pool that makes calls wait. */
  function small({ Agent }) {
    const agent = new Agent({ connections: 2 });
    onTestFinished(() => agent.destroy());
    return agent;
  }

  describe.each([
    ['undici 7', () => undici],
    ['undici 6', () => undici6],
    ['undici 7, minified', () => minified('undici')],
    ['undici 6, minified', () => minified('undici6')],
  ])('%s', (_, load) => {
    test('`request` keeps its id while it waits', async () => {
      const library = await load();
      const dispatcher = small(library);
      const call = async (url, id) =>
        (await library.request(`${url}/ok/${id}`, { dispatcher })).body.dump();
      expect(await crowd(call)).toBe(COUNT);
    });

    test("`fetch` has no id once it has waited, and never another's", async () => {
      const library = await load();
      const dispatcher = small(library);
      const call = async (url, id) =>
        (await library.fetch(`${url}/ok/${id}`, { dispatcher })).text();
      expect(await crowd(call)).toBe(2);
    });

    test.each([
      ['retry', 'flaky', { minTimeout: 1 }],
      ['redirect', 'moved', { maxRedirections: 1 }],
    ])(
      "a %s that undici makes itself may lose its id, but never has another's",
      async (kind, path, options) => {
        const library = await load();
        const dispatcher = small(library).compose(library.interceptors[kind](options));
        const call = async (url, id) =>
          (await library.request(`${url}/${path}/${id}`, { dispatcher })).body.dump();
        const withId = await crowd(call, 2);
        expect(withId).toBeGreaterThan(0);
        expect(withId).toBeLessThan(2 * COUNT);
      },
    );
  });

  test("Node's own fetch keeps its id on a connection that another request opened", async () => {
    const service = await upstream();
    const app = await appThat(() =>
      clients.fetch(`${service.url}/ok`, { method: 'POST', body: 'a' }),
    );
    for (const id of ['r1', 'r2', 'r3']) await app.send('/', json({}, { 'x-request-id': id }));
    expect((await app.waitFor('OUTGOING', 3)).map(({ id }) => id)).toEqual(['r1', 'r2', 'r3']);
  });

  test('node:http keeps its id while it waits, and through a redirect', async () => {
    const httpAgent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    onTestFinished(() => httpAgent.destroy());
    const call = (url, id) => axios(`${url}/moved/${id}`, { httpAgent, proxy: false });
    expect(await crowd(call, 2)).toBe(2 * COUNT);
  });
});

describe.each(['fetch', 'node:http'])('propagate, with %s', (name) => {
  async function headersSent(outgoing, { init, options, path = '/ok' } = {}) {
    const service = await upstream();
    const app = await appThat(() => clients[name](service.url + path, init), { outgoing, options });
    await app.send('/', json({}, { 'x-request-id': 'r1', 'x-trace': 't1' }));
    return service.received[0].headers;
  }

  test.each([
    [undefined, undefined],
    [['billing.internal'], undefined],
    [['127.0.0.1:1'], undefined],
    [[/billing\.internal/], undefined],
    ['127.0.0.1', 'r1'],
    [[/^127\.0\.0\.1$/], 'r1'],
    [[/^http:\/\/127\./g], 'r1'],
  ])('%s', async (propagate, sent) => {
    const headers = await headersSent({ propagate }, { path: '/ok?next=billing.internal' });
    expect(headers['x-request-id']).toBe(sent);
  });

  test("the app's own header stays", async () => {
    const init = { headers: { 'X-Request-Id': 'mine' } };
    expect((await headersSent({ propagate }, { init }))['x-request-id']).toBe('mine');
  });

  test("it is the middleware's header, also in a call that is skipped", async () => {
    const options = { id: { header: 'X-Trace', echo: false } };
    const headers = await headersSent({ propagate, skip: () => true }, { options });
    expect(headers['x-trace']).toBe('t1');
    expect(headers).not.toHaveProperty('x-request-id');
  });
});

describe('propagate, where node:http fixes the headers at once', () => {
  async function sentBy(call) {
    const service = await upstream();
    const fields = ['id', 'request_headers', 'request_body'];
    const app = await appThat(() => call(service), {
      outgoing: { propagate, fields, bodies: true },
    });
    const { status } = await app.send('/', json({}, { 'x-request-id': 'r1' }));
    const [record] = await app.waitFor('OUTGOING');
    expect([status, app.failures]).toEqual([200, []]);
    return { ...service.received[0], record };
  }

  const EXPECT = { ...JSON_TYPE, expect: '100-continue' };
  const listOf = (headers) => (host) => Object.entries({ host, ...headers }).flat();

  test.each([
    ['Expect', () => EXPECT, 'r1'],
    ['a list', listOf(JSON_TYPE), 'r1'],
    ['a list with Expect', listOf(EXPECT), 'r1'],
    ["Expect and the app's own id", () => ({ ...EXPECT, 'X-Request-Id': 'mine' }), 'mine'],
    ["a list with the app's own id", listOf({ ...JSON_TYPE, 'X-Request-Id': 'mine' }), 'mine'],
  ])('%s', async (name, headersFor, id) => {
    const { headers, body, record } = await sentBy(async ({ url, host }) => {
      const req = http.request(url, { method: 'POST', headers: headersFor(host) });
      if (name.includes('Expect')) await once(req, 'continue');
      const [res] = await once(req.end('{"n":1}'), 'response');
      await once(res.resume(), 'end');
      if (req.writableLength !== 0) throw new Error('Node has lost count of its bytes');
    });
    expect([headers['x-request-id'], body]).toEqual([id, '{"n":1}']);
    expect(record).toMatchObject({
      request_headers: { 'x-request-id': id },
      request_body: { n: 1 },
    });
  });

  test('a large upload to S3', async () => {
    const { PutObjectCommand, S3Client } = createRequire(import.meta.url)('@aws-sdk/client-s3');
    const Body = 'x'.repeat(3_000_000);
    const { headers, body } = await sentBy(async ({ url }) => {
      const credentials = { accessKeyId: 'test', secretAccessKey: 'test' };
      const options = { region: 'us-east-1', defaultsMode: 'standard', forcePathStyle: true };
      const s3 = new S3Client({ ...options, endpoint: url, credentials });
      onTestFinished(() => s3.destroy());
      await s3.send(new PutObjectCommand({ Bucket: 'files', Key: 'large', Body }));
    });
    expect(headers).toMatchObject({ expect: '100-continue', 'x-request-id': 'r1' });
    expect(body.length).toBe(Body.length);
  });
});

describe('what a request hides, its calls hide', () => {
  const echo = (res, req, body) =>
    res.writeHead(400, JSON_TYPE).end(body || `"${req.headers['x-api-key']}"`);
  const post = (url, body) =>
    clients.fetch(url, { method: 'POST', headers: JSON_TYPE, body: JSON.stringify(body) });

  test('a secret that is passed on under another name, or in the path', async () => {
    const service = await upstream({ echo });
    const app = await appThat(({ body }) =>
      post(`${service.url}/echo/${body.token}`, { q: body.token }),
    );
    await app.send('/', json({ token: 'Zq9sessionXw41' }));
    const hidden = { q: '[REDACTED]' };
    expect(await app.waitFor('OUTGOING')).toMatchObject([
      { uri: '/echo/[REDACTED]', request_body: hidden, response_body: hidden },
    ]);
  });

  test("a call's own credential, in its answer and in the request's later records", async () => {
    const service = await upstream({ echo });
    const app = await appThat(async () => {
      const headers = { 'x-api-key': 'Zq9serviceXw41' };
      throw new Error((await clients.fetch(`${service.url}/echo`, { headers })).body);
    });
    await app.send('/', json({}));
    expect((await app.exchange()).response.error.message).toBe('"[REDACTED]"');
    expect(app.text()).not.toContain('Zq9');
  });

  test.each(['its own', 'another'])(
    'the keys of logger, middleware and route, in %s log',
    async (which) => {
      const service = await upstream({ echo });
      const other = which === 'another' ? captureLog() : undefined;
      const handler = () => post(`${service.url}/echo`, { a: 1, b: 2, c: 3, d: 4, e: 5 });
      const app = await appThat(undefined, {
        loggerOptions: { redact: { keys: ['a'] } },
        options: { redact: { keys: ['b'] } },
        routes: { 'POST /': { handler, logjam: { redact: { keys: ['c'] } } } },
        outgoing: { redact: { keys: ['d'] }, logger: other?.logger },
      });
      await app.send('/', json({}));
      const [{ request_body: shown }] = await (other ?? app).waitFor('OUTGOING');
      expect(Object.values(shown)).toEqual([...Array(4).fill('[REDACTED]'), 5]);
    },
  );

  test.each(['fetch', 'axios'])('the secrets of a call by %s that went well', async (name) => {
    const grant = (res) => res.writeHead(200, JSON_TYPE).end('{"access_token":"Zq9grantedXw41"}');
    const service = await upstream({ grant });
    const init = { method: 'POST', headers: JSON_TYPE, body: '{"password":"Zq9hunter2"}' };
    const app = await appThat(async () => {
      const { body } = await clients[name](`${service.url}/grant`, init);
      throw new Error(`params: ${JSON.parse(body).access_token},Zq9hunter2`);
    });
    await app.send('/', json({}));
    expect((await app.exchange()).response.error.message).toBe('params: [REDACTED],[REDACTED]');
  });

  test('the credentials of a call that is still under way', async () => {
    const arrived = gate();
    const service = await upstream({ late: arrived.open });
    const app = await appThat(async () => {
      const calling = clients.fetch(`${service.url}/late`, {
        headers: { 'x-api-key': 'Zq9serviceXw41' },
      });
      const res = await arrived.opened;
      log.info('using Zq9serviceXw41');
      res.end();
      await calling;
    });
    await app.send('/', json({}));
    await app.waitFor('using [REDACTED]');
  });

  test.each([
    [{ bodies: false }],
    [{ filters: [['application/json', Json, [['$.diagnosis', 'redact']]]] }],
  ])('what its middleware hides: %j', async (options) => {
    const service = await upstream({ echo });
    const app = await appThat(() => post(`${service.url}/echo`, { diagnosis: 'flu' }), { options });
    await app.send('/', json({}));
    const [record] = await app.waitFor('OUTGOING');
    expect(record.status).toBe(400);
    expect(JSON.stringify(record)).not.toContain('flu');
  });

  test('the bodies of a route that shows none', async () => {
    const service = await upstream({ echo });
    const handler = () => post(`${service.url}/echo`, { diagnosis: 'flu' });
    const routes = { 'POST /': { handler, logjam: { bodies: false } } };
    const app = await appThat(undefined, { routes });
    await app.send('/', json({}));
    await app.waitFor('OUTGOING');
    expect(app.text()).not.toContain('flu');
  });

  test('but a call that outlives a request that went well still shows why it failed', async () => {
    const arrived = gate();
    const service = await upstream({
      late: arrived.open,
    });
    const handler = () => void post(`${service.url}/late`, {});
    const app = await appThat(handler, { options: { bodies: { when: 'error' } } });
    await app.send('/', json({}, { 'x-request-id': 'r1' }));
    await app.exchange();
    echo(await arrived.opened, {}, '{"n":1}');
    expect(await app.waitFor('OUTGOING')).toMatchObject([{ id: 'r1', response_body: { n: 1 } }]);
  });
});

describe('with held lines', () => {
  async function story(outgoing, path) {
    const service = await upstream();
    async function handler({ send }) {
      log.debug('charging');
      const init = { method: 'POST', headers: JSON_TYPE, body: '{"note":"a long enough text"}' };
      const { status } = await clients.fetch(service.url + path, init);
      log.debug('charged');
      return send({}, { status });
    }
    const loggerOptions = { level: 'info' };
    const app = await appThat(handler, { outgoing, loggerOptions, options: { hold: 'debug' } });
    await app.send('/', json({}));
    await app.exchange();
    expect(app.failures).toEqual([]);
    return app
      .records()
      .map(({ msg, held }) => (held ? `(${msg})` : msg))
      .join(' ');
  }

  test.each([
    [{}, '/ok', 'REQUEST OUTGOING RESPONSE'],
    [{}, '/refuse', 'REQUEST OUTGOING (charging) (charged) RESPONSE'],
    [{ level: 'debug' }, '/ok', 'REQUEST RESPONSE'],
    [{ level: 'debug' }, '/refuse', 'REQUEST (charging) (OUTGOING) (charged) RESPONSE'],
    [{ level: 'error' }, '/ok', 'REQUEST (charging) OUTGOING (charged) RESPONSE'],
  ])('%j, %s: %s', async (outgoing, path, expected) => {
    expect(await story(outgoing, path)).toBe(expected);
  });
});
