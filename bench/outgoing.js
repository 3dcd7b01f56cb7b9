import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createLogger, logOutgoing, withLogjam } from '@logjam/core';
import { customers } from './payloads.js';
import { figure, median, printTable } from './report.js';

/** Each round starts `logOutgoing` anew, so it must be long enough to leave its first calls behind. */
const [ROUNDS, WARM_UP, REQUESTS, AT_ONCE] = [7, 3, 800, 8];
const CALLS_PER_REQUEST = 2;
const CUSTOMERS = JSON.stringify(customers(1000));
/** No two calls have the same passwords. */
const newBody = () => CUSTOMERS.replaceAll('correct-horse', `correct-horse${randomInt(1e9)}`);
const headers = { 'content-type': 'application/json', authorization: 'Bearer 0123456789abcdef' };

/** The service and the app's clients run in a process of their own, so that only the caller's CPU is counted. */
if (process.argv[2] === 'serve-calls') {
  const service = createServer((req, res) => {
    res.writeHead(req.url.startsWith('/refuse') ? 502 : 200, {
      'content-type': 'application/json',
    });
    req.resume().on('end', () => res.end(newBody()));
  });
  service.listen(0, '127.0.0.1', () => process.send(service.address().port));
  process.on('message', async (app) => {
    const askOn = async () => {
      for (let asked = 0; asked < REQUESTS / AT_ONCE; asked++)
        await text((await once(request(app).end(), 'response'))[0]);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, askOn));
    process.send('answered');
  });
}

const post = (url) => fetch(url, { method: 'POST', headers, body: newBody() });
const SUBJECTS = {
  '`fetch`, GET': async (url, n) =>
    (await fetch(`${url}/orders/${n}?page=${n}`, { headers })).text(),
  '`fetch`, POST': async (url, n) => (await post(`${url}/orders/${n}`)).text(),
  '`fetch`, POST, 502 with both bodies': async (url, n) =>
    (await post(`${url}/refuse/${n}`)).text(),
  '`node:http`, POST': async (url, n) => {
    const req = request(`${url}/orders/${n}`, { method: 'POST', headers }).end(newBody());
    await text((await once(req, 'response'))[0]);
  },
};

export async function benchOutgoing(folder) {
  const child = fork(import.meta.filename, ['serve-calls']);
  const url = `http://127.0.0.1:${(await once(child, 'message'))[0]}`;
  const file = join(folder, 'outgoing.log');
  const logger = createLogger({ format: 'json', outputs: [{ to: { file } }] });

  // The calls are made inside requests, where logjam has to make sure whose they are.
  let serial = 0;
  let makeCall;
  async function handle(_, res) {
    for (let made = 0; made < CALLS_PER_REQUEST; made++) await makeCall?.(url, ++serial);
    res.end();
  }
  const app = createServer(withLogjam(handle, { logger, bodies: { when: 'error' } }));
  await once(app.listen(0, '127.0.0.1'), 'listening');

  async function time(call, isLogged) {
    makeCall = call;
    const stop = isLogged ? logOutgoing() : undefined;
    const before = process.cpuUsage();
    child.send(`http://127.0.0.1:${app.address().port}/checkout`);
    await once(child, 'message');
    await logger.flush();
    const { user, system } = process.cpuUsage(before);
    stop?.();
    return (user + system) / REQUESTS / CALLS_PER_REQUEST;
  }

  const rows = [];
  for (const [name, call] of Object.entries(SUBJECTS)) {
    const rounds = [];
    for (let round = -WARM_UP; round < ROUNDS; round++) {
      const withNoCalls = await time(undefined, false);
      const times = new Map();
      for (const isLogged of round % 2 ? [false, true] : [true, false])
        times.set(isLogged, await time(call, isLogged));
      const plain = times.get(false);
      if (round >= 0) rounds.push([plain - withNoCalls, times.get(true) - plain]);
    }
    const [plain, added] = [0, 1].map((at) => median(rounds.map((round) => round[at])));
    rows.push([name, figure(plain), figure(added), `${Math.round((100 * added) / plain)}%`]);
  }
  app.close();
  child.kill();

  const written = readFileSync(file, 'utf8').split('"msg":"OUTGOING","id"').length - 1;
  assert.equal(written, rows.length * (ROUNDS + WARM_UP) * REQUESTS * CALLS_PER_REQUEST);
  printTable(
    "outgoing: the caller's CPU for each call, with 1 KB of JSON",
    ['Call', 'Without logjam, µs', 'Added, µs', 'Share'],
    rows,
  );
}
