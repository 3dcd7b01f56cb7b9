import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { join } from 'node:path';
import { createLogger, noteError, withLogjam } from '@logjam/core';
import { HOSTILE, ordinary } from './hostile-requests.js';
import { figure, median, printTable } from './report.js';

const BAR = 30;
const ROUNDS = 7;

/** Leaner than `stream/consumers`, whose cost would pad the base. */
function read(stream) {
  const chunks = [];
  stream.on('data', (chunk) => chunks.push(chunk));
  return new Promise((resolve) => stream.on('end', () => resolve(Buffer.concat(chunks))));
}

/** Sends the body back as it came, or with `x-fail` quotes it in an error and in the answer. */
async function echo(req, res) {
  const body = await read(req);
  if (req.headers['x-fail']) {
    const input = `${body}`;
    noteError(req, new Error(`Cannot use ${input}`, { cause: new Error(input) }));
    res.statusCode = 500;
  } else if (!req.headers['x-echo']) return res.end();
  for (const name of ['content-type', 'content-encoding'])
    if (req.headers[name]) res.setHeader(name, req.headers[name]);
  res.end(body);
}

export async function benchHostile(folder, redact) {
  let failures = 0;
  const logger = createLogger({
    format: 'json',
    redact,
    outputs: [{ to: { file: join(folder, 'hostile.log') } }],
    onError: () => failures++,
  });
  const server = createServer(withLogjam(echo, { logger })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const agent = new Agent({ keepAlive: true });
  const target = { agent, host: '127.0.0.1', port: server.address().port, method: 'POST' };

  async function send({ path = '/', headers, body }) {
    const [response] = await once(request({ ...target, path, headers }).end(body), 'response');
    await read(response);
    assert.equal(response.statusCode, headers['x-fail'] ? 500 : 200);
  }

  let serial = 0;
  /** CPU microseconds for each request. No two are alike, and they are built off the clock. */
  async function time(make, count, moreHeaders) {
    const requests = Array.from({ length: count }, () => make(++serial));
    const before = process.cpuUsage();
    for (const one of requests) await send({ ...one, headers: { ...one.headers, ...moreHeaders } });
    await logger.flush();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / count;
  }

  const ways = [{}, { 'x-echo': '1' }, { 'x-fail': '1' }];
  const bases = [];
  const times = new Map(Object.keys(HOSTILE).map((name) => [name, ways.map(() => [])]));
  await time(ordinary, 2000);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, make] of Object.entries(HOSTILE)) {
      // The first few collect the garbage of the row before, which would pad the base too.
      await time(ordinary, 10);
      bases.push(await time(ordinary, 20));
      // As for the base, the first few do not count. They pay for compiling code, which happens once.
      await time(make, 4, ways.at(-1));
      for (const [way, headers] of ways.entries())
        times.get(name)[way].push(await time(make, 3, headers));
    }
  }
  agent.destroy();
  server.close();

  const base = median(bases);
  const rows = [...times].map(([name, all]) => [name, ...all.map((some) => median(some) / base)]);
  printTable(
    `hostile: a whole request, as a multiple of one with 16 KB of ordinary JSON (${figure(base)} µs)`,
    ['Request', 'Sent', 'Echoed', 'Echoed and quoted in an error'],
    rows.map(([name, ...multiples]) => [name, ...multiples.map((one) => `${figure(one)}×`)]),
  );
  assert.equal(failures, 0);
  const over = rows.filter(([, ...multiples]) => Math.max(...multiples) > BAR);
  if (over.length === 0) return;
  console.error(
    `More than ${BAR} times an ordinary request: ${over.map(([name]) => name).join('; ')}`,
  );
  process.exitCode = 1;
}
