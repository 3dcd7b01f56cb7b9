// Sends mixed traffic to the three frameworks on loopback, stalls the log's output on the way, and
// exits non-zero unless every exchange, call and held line is accounted for and memory stays flat.
//
//   node bench/soak.js [requests]
import { EventEmitter, once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { Readable, Writable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  addFields,
  ConflictError,
  createLogger,
  defaultResponseFields,
  log,
  logOutgoing,
} from '@logjam/core';
import { logjam as expressLogjam } from '@logjam/express';
import { logjamPlugin } from '@logjam/fastify';
import { logjam as koaLogjam } from '@logjam/koa';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';

const REQUESTS = Number(process.argv[2] ?? 200_000);
const ROUNDS = 10;
/** Until then, caches fill and code is compiled. */
const WARM_ROUNDS = 3;
const STALLED_ROUNDS = [5, 6, 7];
/** With fewer requests, the stall is too short to fill the logger's queue. */
const ENOUGH_TO_OVERFLOW = 20_000;
const CONNECTIONS = 32;
const TIME_LIMIT_MS = 20 * 60_000;
const MEGABYTE = 2 ** 20;
const MAX_GROWTH = 4 * MEGABYTE;

if (!Number.isInteger(REQUESTS) || REQUESTS < 1000 || REQUESTS > 5_000_000)
  throw new RangeError('The number of requests must be from 1000 to 5000000');
setTimeout(() => {
  console.error('FAILED: out of time');
  process.exit(1);
}, TIME_LIMIT_MS).unref();

// The log. One output takes every line at once. The other takes those from `info` up, and stalls.

const lines = { REQUEST: 0, RESPONSE: 0, OUTGOING: 0, step: 0, other: 0 };
const found = { aborted: 0, leaks: 0, strayCalls: 0, heldForErrors: 0, heldInVain: 0 };
const made = { calls: 0, errors: 0 };
const stalling = { written: 0, dropped: 0, isStalled: false, resume: undefined };
const unexpected = [];

const steadyOutput = {
  write(line) {
    const { msg, aborted, id, uri, held, kind } = JSON.parse(line);
    lines[msg in lines ? msg : 'other']++;
    if (aborted) found.aborted++;
    if (line.includes('hunter2')) found.leaks++;
    if (msg === 'OUTGOING' && !uri.endsWith(`for=${id}`)) found.strayCalls++;
    if (held && ['conflict', 'bug'].includes(kind)) found.heldForErrors++;
    if (held && ['item', 'call'].includes(kind)) found.heldInVain++;
  },
};

const stallingOutput = new Writable({
  write(_line, _encoding, done) {
    stalling.written++;
    if (stalling.isStalled) stalling.resume = done;
    else done();
  },
});

const logger = createLogger({
  level: 'debug',
  format: 'json',
  outputs: [{ to: steadyOutput }, { to: stallingOutput, level: 'info' }],
  onError(error) {
    if (error.dropped) stalling.dropped += error.dropped;
    else if (!error.message.includes('is full')) unexpected.push(error.message);
  },
});

// The servers.

const options = {
  logger,
  hold: 'trace',
  request: { level: 'debug' },
  response: { fields: [...defaultResponseFields, 'request_body'] },
};
const JSON_TYPE = { 'content-type': 'application/json' };
const BLOCK = Buffer.alloc(64 * 1024, 'word ');
const largeStream = () => Readable.from(Array(32).fill(BLOCK), { objectMode: false });
const closeOf = (emitter) => new Promise((resolve) => emitter.once('close', resolve));

const service = createServer((req, res) => {
  res.writeHead(req.url.startsWith('/service/refuse') ? 502 : 200, JSON_TYPE);
  req.resume().on('end', () => res.end(SMALL));
});
service.keepAliveTimeout = TIME_LIMIT_MS;
await once(service.listen(0, '127.0.0.1'), 'listening');
// The traffic below comes from this process too.
logOutgoing({ skip: [/^(?!.*\/service\/)/] });

async function callService(id) {
  const url = (path) => `http://127.0.0.1:${service.address().port}/service/${path}?for=${id}`;
  const post = {
    method: 'POST',
    headers: { ...JSON_TYPE, authorization: 'Bearer hunter2hunter2' },
  };
  made.calls += 2;
  await (await fetch(url('refuse'), { ...post, body: SMALL })).text();
  await expectStatus(request(url('accept'), post).end(SMALL), 200);
}

async function handle(req, res, body) {
  const kind = req.url.slice(1).split('?')[0];
  addFields({ kind });
  log.trace('step', { body });
  if (kind === 'conflict' || kind === 'bug') made.errors++;
  if (kind === 'call') await callService(req.headers['x-request-id']);
  if (kind === 'conflict') throw new ConflictError('Taken', { details: body });
  if (kind === 'bug') throw new TypeError('A bug');
  if (kind === 'download') return largeStream();
  if (kind === 'upload') await finished(req.resume());
  if (kind === 'hang' && !res.destroyed) await closeOf(res);
  return body ?? { ok: true };
}

function expressServer() {
  const app = express().set('env', 'test').use(expressLogjam(options), express.json());
  app.all('/:kind', async (req, res) => {
    const result = await handle(req, res, req.body);
    if (result instanceof Readable) result.pipe(res.type('text'));
    else res.json(result);
  });
  return createServer(app);
}

async function fastifyServer() {
  const app = Fastify();
  await app.register(logjamPlugin, options);
  app.addContentTypeParser('text/plain', (_request, _payload, done) => done(null));
  app.all('/:kind', async ({ raw, body }, reply) => {
    const result = await handle(raw, reply.raw, body);
    return result instanceof Readable ? reply.type('text/plain').send(result) : result;
  });
  await app.ready();
  return app.server;
}

function koaServer() {
  const app = Object.assign(new Koa(), { silent: true });
  app.use(koaLogjam(options));
  app.use(async (ctx) => {
    const refuse = (error) => ctx.throw(400, error);
    const body = ctx.is('json') ? await json(ctx.req).catch(refuse) : undefined;
    ctx.body = await handle(ctx.req, ctx.res, body);
    if (ctx.body instanceof Readable) ctx.type = 'text';
  });
  return createServer(app.callback());
}

const arrivals = new EventEmitter();
const servers = [expressServer(), await fastifyServer(), koaServer()];
for (const server of servers) {
  server.keepAliveTimeout = TIME_LIMIT_MS;
  server.on('request', (req) => arrivals.emit(req.headers['x-request-id']));
  await once(server.listen(0, '127.0.0.1'), 'listening');
}

// The traffic.

const agent = new Agent({ keepAlive: true });
const SMALL = JSON.stringify({ user: 'ada', password: 'hunter2' });
const LARGE = JSON.stringify({ password: 'hunter2', text: 'word '.repeat(2000) });
let abortsSent = 0;

function open(number, method, path, type) {
  const { port } = servers[number % servers.length].address();
  const headers = { 'x-request-id': `r${number}`, ...(type && { 'content-type': type }) };
  return request({ host: '127.0.0.1', port, method, path, headers, agent });
}

async function expectStatus(client, status) {
  const [response] = await once(client, 'response');
  await finished(response.resume());
  if (response.statusCode !== status)
    throw new Error(`${client.path} gave ${response.statusCode}, not ${status}`);
}

async function leaveOnArrival(number, client) {
  client.on('error', () => {});
  await once(arrivals, `r${number}`);
  abortsSent++;
  client.destroy();
}

const get = (path, status) => (number) => expectStatus(open(number, 'GET', path).end(), status);
const post = (path, body, status) => (number) =>
  expectStatus(open(number, 'POST', path, 'application/json').end(body), status);

const upload = (number) =>
  expectStatus(largeStream().pipe(open(number, 'POST', '/upload', 'text/plain')), 200);

const leaveBeforeReply = (number) => leaveOnArrival(number, open(number, 'GET', '/hang').end());

function leaveInUpload(number) {
  const client = open(number, 'POST', '/echo', 'application/json');
  client.write(SMALL.slice(0, -2));
  return leaveOnArrival(number, client);
}

/** Not counted as an abort: the whole response may be in the kernel's buffers already. */
async function leaveInDownload(number) {
  const [response] = await once(open(number, 'GET', '/download').end(), 'response');
  response.destroy();
}

// The weights add up to 100, which shares no factor with the number of servers.
const MIX = [
  [26, get('/item?token=hunter2', 200)],
  [10, get('/call', 200)],
  [25, post('/echo', SMALL, 200)],
  [20, post('/echo', LARGE, 200)],
  [5, post('/conflict', SMALL, 409)],
  [3, post('/echo', '{"password": hunter2}', 400)],
  [2, get('/bug', 500)],
  [1, get('/download', 200)],
  [1, upload],
  [3, leaveBeforeReply],
  [3, leaveInUpload],
  [1, leaveInDownload],
].flatMap(([weight, send]) => Array(weight).fill(send));

// The run.

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function memoryInUse() {
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function waitUpToTenSeconds(isDone) {
  for (let tries = 0; tries < 1000 && !isDone(); tries++) await sleep(10);
}

let sent = 0;

async function sendUpTo(total) {
  const connection = async () => {
    while (sent < total) {
      const number = sent++;
      await MIX[(number * 37) % MIX.length](number);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  await waitUpToTenSeconds(() => lines.RESPONSE >= total);
}

const inMegabytes = (bytes) => `${(bytes / MEGABYTE).toFixed(1)} MB`;
const memory = [];

for (let round = 1; round <= ROUNDS; round++) {
  stalling.isStalled = STALLED_ROUNDS.includes(round);
  if (!stalling.isStalled) {
    stalling.resume?.();
    stalling.resume = undefined;
  }
  await sendUpTo(Math.round((REQUESTS * round) / ROUNDS));
  memory[round] = memoryInUse();
  const note = stalling.isStalled ? ', output stalled' : '';
  console.log(`${sent} requests: ${inMegabytes(memory[round])}${note}`);
}

await logger.flush();
agent.destroy();
for (const server of [...servers, service]) server.close().closeAllConnections();

const { written, dropped } = stalling;
const growth = memory[ROUNDS] - memory[WARM_ROUNDS];
const checks = [
  [`${lines.REQUEST} REQUEST records`, lines.REQUEST === REQUESTS],
  [`${lines.RESPONSE} RESPONSE records`, lines.RESPONSE === REQUESTS],
  [`${lines.OUTGOING} OUTGOING records, of ${made.calls}`, lines.OUTGOING === made.calls],
  [`${found.strayCalls} calls under another request's id`, found.strayCalls === 0],
  [
    `${found.heldForErrors} held lines for ${made.errors} errors`,
    found.heldForErrors === made.errors,
  ],
  [`${found.heldInVain} held lines of requests that went well`, found.heldInVain === 0],
  [`${lines.other} other records`, lines.other === 0],
  [`${found.aborted} marked as aborted, of at least ${abortsSent}`, found.aborted >= abortsSent],
  [`${found.leaks} lines with the secret`, found.leaks === 0],
  [
    `stalled output: ${written} written + ${dropped} dropped`,
    written + dropped === REQUESTS + made.calls,
  ],
  [`${unexpected.length} failures in logging ${unexpected[0] ?? ''}`, unexpected.length === 0],
  [`memory grew by ${inMegabytes(growth)} after warming up`, growth < MAX_GROWTH],
];
if (REQUESTS >= ENOUGH_TO_OVERFLOW) checks.push(['the stall overflowed the queue', dropped > 0]);

for (const [what, holds] of checks) console.log(`${holds ? 'ok    ' : 'FAILED'} ${what.trim()}`);
process.exitCode = checks.every(([, holds]) => holds) ? 0 : 1;
