// What 3d99af4 added that needs a process: the command's flags, and a call that is never read.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { app, checkout, command, logjam, newFolder } from '../support/built.js';

const UUID = '877a53bc-1284-4b7d-b40c-e4a64e6b9f30';

const line = (minute, level, msg, id, fields) =>
  `${JSON.stringify({ level, time: `2026-03-02T09:${minute}:00.000Z`, msg, id, ...fields })}\n`;
const ORDER = { host: 'shop.test', method: 'GET', uri: '/orders/7', bytes_in: 0 };
const PAY = { host: 'shop.test', method: 'POST', uri: '/pay', bytes_in: 9 };
const rows = Array.from({ length: 9 }, (_, n) => `row ${n} ${'of text '.repeat(9)}`);
const ended = (route, status, latency) => ({ route, status, latency, bytes_out: 2 });

/** Three requests, of which two overlap and the last never ends. */
const LINES = [
  line(10, 'info', 'REQUEST', UUID, ORDER),
  line(11, 'info', 'REQUEST', 'pay', { ...PAY, request_body: { rows } }),
  line(12, 'info', 'RESPONSE', UUID, { ...ORDER, ...ended('/orders/:id', 200, 5) }),
  line(20, 'info', 'asking the bank', 'pay', { owner: 'ada@example.com', password: 'hunter2' }),
  line(21, 'error', 'RESPONSE', 'pay', { ...PAY, ...ended('/pay', 503, 900) }),
  line(30, 'info', 'REQUEST', 'hangs', { ...ORDER, uri: '/export' }),
];
const LOG = LINES.join('');
const linesOf = (...ids) => LINES.filter((text) => ids.includes(JSON.parse(text).id));

const run = (...args) => logjam(args, LOG);
const json = (...args) => JSON.parse(run(...args).stdout);

function fileOf(content) {
  const file = join(newFolder(), 'app.log');
  writeFileSync(file, content);
  return file;
}

for (const [flags, ...ids] of [
  [['--id', 'pay'], 'pay'],
  [['--id', UUID.slice(0, 8), '--id', 'hangs'], UUID, 'hangs'],
  [['--status', '5xx'], 'pay'],
  [['--status', '4xx,200'], UUID],
  [['--route', '/orders/:id'], UUID],
  [['--route', 'GET /orders/7'], UUID],
  [['--slow', '500ms'], 'pay'],
  [['--since', '2026-03-02T09:15Z'], 'pay', 'hangs'],
  [['--until', '2026-03-02T09:10:30Z'], UUID],
  [['--level', 'warn'], 'pay'],
  [['--grep', 'the bank'], 'pay'],
  [['--unfinished'], 'hangs'],
  [['--status', '200', '--slow', '500ms']],
]) {
  test(`3d99af4: logjam ${flags.join(' ')}`, () => {
    const { status, stdout } = run('--format', 'json', ...flags);
    assert.equal(status, 0);
    assert.deepEqual((stdout.match(/.*\n/g) ?? []).sort(), linesOf(...ids).sort());
  });
}

test('3d99af4: a time before now', () => {
  const now = `${JSON.stringify({ level: 'info', time: new Date(), msg: 'now' })}\n`;
  const old = now.replace(/\d{4}/, '2001');
  assert.equal(logjam(['--format', 'json', '--since', '2h'], old + now).stdout, now);
  assert.equal(logjam(['--format', 'json', '--until', '2h'], old + now).stdout, old);
});

test('3d99af4: --format, --max-body-lines and --max-line', () => {
  assert.match(run('--format', 'curl').stdout, /^curl .*shop\.test\/pay .*row 8/m);
  assert.match(run('--format', 'logfmt').stdout, /^level=error .*msg=RESPONSE id=pay /m);
  assert.match(run().stdout, /row 8/);
  assert.deepEqual(run('--max-body-lines', '3').stdout.match(/row \d/g), ['row 0']);
  const { stdout, stderr } = run('--format', 'json', '--max-line', '0.5KB');
  assert.equal(stdout, LOG.replace(LINES[1], ''));
  assert.match(stderr, /--max-line/);
});

test('3d99af4: files, gzip, and the wrappings of containers', () => {
  const files = [
    LINES[0],
    gzipSync(LINES[1]),
    `${JSON.stringify({ log: LINES[2], stream: 'stdout', time: '2026-03-02T09:12:00Z' })}\n`,
    `2026-03-02T09:21:00.000000000Z stdout F ${LINES[4]}`,
  ].map(fileOf);
  assert.equal(
    logjam(['--format', '{msg} {id}', ...files]).stdout,
    `REQUEST ${UUID}\nREQUEST pay\nRESPONSE ${UUID}\nRESPONSE pay\n`,
  );
});

for (const flag of ['-f', '--follow']) {
  test(`3d99af4: logjam ${flag}`, { timeout: 120_000 }, async (context) => {
    const file = fileOf(LINES[0]);
    const child = spawn(process.execPath, [command, flag, '--format', 'json', file]);
    context.after(() => child.kill());
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const next = async () => `${(await lines.next()).value}\n`;
    assert.equal(await next(), LINES[0]);
    appendFileSync(file, LINES[1]);
    assert.equal(await next(), LINES[1]);
    renameSync(file, `${file}.1`);
    writeFileSync(file, LINES[2]);
    assert.equal(await next(), LINES[2]);
  });
}

/** Keys may be added to what the command prints as JSON. */
const pick = (items, keys) => items.map((item) => keys.split(' ').map((key) => item[key]));

test('3d99af4: logjam stats', () => {
  assert.match(run('stats').stdout, /GET +\/orders\/:id +1 /);
  assert.deepEqual(
    pick(json('stats', '--json', '--status', '5xx'), 'method route count errors p50 p95 p99'),
    [['POST', '/pay', 1, 1, 900, 900, 900]],
  );
});

test('3d99af4: logjam har', () => {
  const { version, entries } = json('har', '--id', 'pay').log;
  const [{ request, response, time }, ...more] = entries;
  assert.deepEqual(
    [
      version,
      request.method,
      request.url,
      JSON.parse(request.postData.text),
      response.status,
      time,
      more,
    ],
    ['1.2', 'POST', 'http://shop.test/pay', { rows }, 503, 900, []],
  );
});

test('3d99af4: logjam audit', () => {
  const { status, stdout } = run('audit');
  assert.equal(status, 1);
  assert.match(stdout, /password +secret/);
  assert.doesNotMatch(stdout, /hunter2|ada@/);
  const found = json('audit', '--json');
  assert.deepEqual(pick(found, 'route path kind count').sort(), [
    ['POST /pay', 'owner', 'email', 1],
    ['POST /pay', 'password', 'secret', 1],
  ]);
  for (const { rule } of found) assert.match(rule, /\w/);
  for (const finding of ['owner', 'email', 'POST /pay owner email'])
    assert.deepEqual(pick(json('audit', '--json', '--accept', finding), 'path'), [['password']]);
  assert.equal(run('audit', '--accept-file', fileOf('owner\nsecret\n')).status, 0);
  assert.equal(run('audit', '--id', UUID).status, 0);
  const others = {
    door: 'qT7zLm2WvXb9RkPd4NsH',
    call: '+44 20 7946 0958',
    to: 'GB82 WEST 1234 5698 7654 32',
  };
  const kinds = JSON.parse(
    logjam(['audit', '--json'], line(10, 'info', 'paid', 'a', others)).stdout,
  );
  assert.deepEqual(kinds.map(({ kind }) => kind).sort(), ['generated', 'iban', 'phone']);
});

test('3d99af4: help, version and exit codes', () => {
  const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  for (const flag of ['-v', '--version']) assert.equal(run(flag).stdout, `${version}\n`);
  for (const flag of ['-h', '--help']) assert.match(run(flag).stdout, /--status/);
  assert.match(run('audit', '--help').stdout, /--accept-file/);
  assert.equal(run('--no-such-flag').status, 2);
  assert.equal(run(join(app, 'missing.log')).status, 2);
  assert.equal(logjam(['audit'], 'no record\n').status, 2);
});

test('3d99af4: a response that is never read is logged as unread', async (context) => {
  const server = createServer((_req, res) => res.end(Buffer.alloc(1e7)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close());
  const program = `require('logjam').logOutgoing();
    require('node:http').get('http://127.0.0.1:${server.address().port}', () => {});`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', program], {
    cwd: app,
    env: {},
  });
  assert.deepEqual(pick([JSON.parse(stdout)], 'msg status unread'), [['OUTGOING', 200, true]]);
});
