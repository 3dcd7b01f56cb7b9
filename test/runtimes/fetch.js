// Serves one app on Node, Bun, Deno and workerd, with and without logjam, and compares what a client gets.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { after, before, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import WebSocket from 'ws';
import { CASES, POST, SHOWN } from './fetch/cases.js';
import { launch, until } from './fetch/launch.js';
import { open, SECRET_JSON, send } from './fetch/peers.js';

const RUNTIMES = {
  Node: { program: 'node' },
  Bun: { program: 'bun' },
  Deno: { program: 'deno', isToldOfLeaving: false },
  // The first date with all the modules of Node that logjam loads.
  'workerd of 2025': {
    program: 'workerd',
    date: '2025-09-15',
    flags: ['nodejs_compat'],
    isToldOfLeaving: false,
  },
  workerd: { program: 'workerd', date: '2026-12-01', flags: ['enable_request_signal'] },
};
const MEGABYTE = 2 ** 20;

for (const [name, runtime] of Object.entries(RUNTIMES))
  for (const kind of ['handler', 'hono']) describe(`${name}, ${kind}`, () => suite(runtime, kind));

function suite(runtime, kind) {
  const { program, isToldOfLeaving = true } = runtime;
  const ids = [];
  let plain;
  let logged;

  before(async () => {
    [plain, logged] = await Promise.all([false, true].map((is) => launch(runtime, kind, is)));
  });
  after(() => {
    plain?.stop();
    logged?.stop();
  });

  const newId = () => `r-${ids.push(`r-${ids.length + 1}`)}`;
  const seen = async (server) => JSON.parse((await send(server, 'seen')).wire.body);
  const lines = () => logged.output.stdout.split('\n').slice(0, -1);
  const recordsOf = (id) =>
    lines().flatMap((line) => (line.includes(`"id":"${id}"`) ? JSON.parse(line) : []));

  /** Waits for RESPONSE, and gives the records by their messages. */
  async function exchange(id) {
    const byMessage = () => Object.fromEntries(recordsOf(id).map((each) => [each.msg, each]));
    await until(
      () => byMessage().RESPONSE,
      () => `no RESPONSE in ${JSON.stringify(recordsOf(id))}`,
    );
    return byMessage();
  }

  /** On Bun and Deno, a header's name may change its case, and on Deno its place among other names. */
  function comparable({ headers, ...rest }) {
    if (program !== 'bun' && program !== 'deno') return { headers, ...rest };
    const nameOf = (line) => line.split(':')[0].toLowerCase();
    const lowered = headers.map((line) => line.replace(/^[^:]+/, nameOf));
    if (program === 'deno') lowered.sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
    return { headers: lowered, ...rest };
  }

  for (const [title, { path = title, on, differs, request, response, ...sent }] of Object.entries(
    CASES,
  )) {
    if (on && !on.includes(program)) continue;
    test(title, async () => {
      const id = newId();
      const [expected, got] = await Promise.all(
        [plain, logged].map((it) => send(it, path, { ...sent, id })),
      );
      const allow = differs?.[program] ?? ((wire) => wire);
      assert.deepEqual(comparable(allow(got.wire)), comparable(allow(expected.wire)));
      assert.equal(got.id, id);

      const { REQUEST, RESPONSE } = await exchange(id);
      const usual = {
        status: got.status,
        bytes_out: got.wire.body.length,
        remote_ip: program === 'workerd' ? '192.0.2.1' : '127.0.0.1',
        route: kind === 'hono' ? `/${path}` : undefined,
        aborted: undefined,
        error: undefined,
      };
      assertHas(RESPONSE, { ...usual, ...response });
      assertHas(REQUEST, { uri: `/${path}`, ...request });
    });
  }

  test('a domain error is answered as a problem', async () => {
    const id = newId();
    const { status, wire } = await send(logged, 'domain', { id });
    assert.equal(status, 404);
    assert.equal(JSON.parse(wire.body).detail, 'No such order');
    assert.equal((await exchange(id)).RESPONSE.error.message, 'No such order');
  });

  test('a bug is a 500, and is logged', async () => {
    const id = newId();
    const [expected, got] = await Promise.all([plain, logged].map((it) => send(it, 'bug', { id })));
    // `withLogjam` answers it with an empty body, where each platform has a page of its own.
    if (kind === 'hono') assert.deepEqual(comparable(got.wire), comparable(expected.wire));
    assert.equal(got.status, 500);
    assert.equal((await exchange(id)).RESPONSE.error.message, 'a bug');
  });

  test('a stream that fails is cut off', async () => {
    const id = newId();
    const [expected, got] = await Promise.all(
      [plain, logged].map((it) => send(it, 'broken', { id })),
    );
    assert.deepEqual(comparable(got.wire), comparable(expected.wire));
    const { RESPONSE } = await exchange(id);
    assertHas(RESPONSE, { status: 200, aborted: true, bytes_out: 5 });
    assert.equal(RESPONSE.error.message, 'the source broke');
  });

  test('a client leaves a stream of events', async () => {
    const id = newId();
    for (const server of [plain, logged]) {
      const req = open(server, 'events', { id });
      const [res] = await once(req, 'response');
      await once(res, 'data');
      req.destroy();
    }
    assertHas((await exchange(id)).RESPONSE, { status: 200, aborted: true, error: undefined });
    await until(
      async () => (await seen(logged)).events,
      () => 'the app never heard of it',
    );
  });

  test('a client leaves while the handler hangs', async () => {
    const id = newId();
    const requests = [plain, logged].map((it) => open(it, 'hang', { id }));
    await until(
      () => recordsOf(id).some(({ msg }) => msg === 'hanging'),
      () => 'it never began',
    );
    for (const { socket } of requests) socket.resetAndDestroy();
    const { RESPONSE } = await exchange(id);
    if (isToldOfLeaving) assertHas(RESPONSE, { status: undefined, aborted: true });
  });

  test('a large body that is not read does not hold up the next request', async () => {
    const body = ' '.repeat(MEGABYTE);
    const client = connect(logged.port, '127.0.0.1').on('error', () => {});
    let received = '';
    client.on('data', (chunk) => (received += chunk));
    client.write(
      `POST /refuse HTTP/1.1\r\nhost: test\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
    );
    client.write('GET /string HTTP/1.1\r\nhost: test\r\n\r\n');
    await until(
      () => client.closed || received.includes('hello'),
      () => received,
    );
    client.destroy();
  });

  if (program !== 'node')
    test('a WebSocket', async () => {
      const id = newId();
      for (const { port } of [plain, logged]) {
        const socket = new WebSocket(`ws://127.0.0.1:${port}/socket`, {
          headers: { 'x-request-id': id },
        });
        await once(socket, 'open');
        socket.send('ping');
        assert.equal(String((await once(socket, 'message'))[0]), 'ping');
        socket.close(1000);
      }
      assertHas((await exchange(id)).RESPONSE, { status: 101, aborted: undefined });
    });

  test('no line is lost or given to another request, in a row or at once', async () => {
    const own = Array.from({ length: 100 }, newId);
    for (const id of own.slice(0, 50)) await send(logged, 'read', { ...POST, id });
    await Promise.all(own.slice(50).map((id) => send(logged, 'read', { ...POST, id })));
    for (const id of own) {
      assert.deepEqual((await exchange(id)).REQUEST.request_body, SHOWN);
      assert.deepEqual(
        recordsOf(id)
          .map(({ msg }) => msg)
          .sort(),
        ['REQUEST', 'RESPONSE', 'read'],
      );
    }
  });

  // Hono takes the same way through logjam.
  if (kind === 'handler') {
    test('200 MB go out only as fast as the client reads', async () => {
      const id = newId();
      const peak = logged.peak();
      const [res] = await once(open(logged, 'download', { id }), 'response');
      await setTimeout(200);
      assert.ok((await seen(logged)).made < 32 * MEGABYTE);
      await once(res.resume(), 'end');
      assertHas((await exchange(id)).RESPONSE, { bytes_out: 200 * MEGABYTE, aborted: undefined });
      assert.ok(logged.peak() - peak < 150, `it grew by ${logged.peak() - peak} MB`);
    });

    test('200 MB come in, and are not kept', async () => {
      const id = newId();
      const peak = logged.peak();
      const body = Array(200).fill(Buffer.alloc(MEGABYTE, SECRET_JSON.slice(0, 9)));
      assert.equal((await send(logged, 'upload', { id, body })).wire.body, String(200 * MEGABYTE));
      assertHas((await exchange(id)).RESPONSE, { bytes_in: 200 * MEGABYTE });
      assert.ok(logged.peak() - peak < 150, `it grew by ${logged.peak() - peak} MB`);
    });
  }

  test('each request has its two records, with no secret, and stderr has nothing new', () => {
    const all = lines().map((line) => JSON.parse(line));
    for (const id of ids)
      for (const msg of ['REQUEST', 'RESPONSE'])
        assert.equal(all.filter((it) => it.id === id && it.msg === msg).length, 1, `${id} ${msg}`);
    assert.ok(!logged.output.stdout.includes('hunter2'));
    // Stacks and quoted source differ, as logjam's frames are in them.
    const messages = ({ output }) =>
      output.stderr
        .replace(/\d+/g, '0')
        .split('\n')
        .filter((line) => !/^(?:\s|0 \||stack:|$)/.test(line));
    assert.deepEqual(
      messages(logged).filter((line) => !messages(plain).includes(line)),
      [],
    );
  });

  // After the look at stderr: `waitUntil` keeps a Worker running, so Hono gets to print the failed read.
  test('a client leaves in the middle of its body', async () => {
    const id = newId();
    const headers = `host: test\r\nx-request-id: ${id}\r\ncontent-type: application/json`;
    const client = connect(logged.port, '127.0.0.1').on('error', () => {});
    client.write(`POST /read HTTP/1.1\r\n${headers}\r\ncontent-length: 99\r\n\r\n${SECRET_JSON}`);
    await setTimeout(100);
    client.resetAndDestroy();
    const expected = isToldOfLeaving ? { aborted: true, error: undefined } : { status: 500 };
    assertHas((await exchange(id)).RESPONSE, expected);
    assert.ok(!logged.output.stdout.includes('hunter2'));
  });
}

function assertHas(record, fields) {
  const found = Object.keys(fields).map((key) => [key, record[key]]);
  assert.deepEqual(Object.fromEntries(found), fields);
}
