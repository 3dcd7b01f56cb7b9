// Measures the bytes of log that a request makes under the settings of docs/production.md:
//   node bench/volume.js
import { once } from 'node:events';
import { createLogger, logjam } from '@logjam/express';
import express from 'express';
import { customers } from './payloads.js';
import { printTable } from './report.js';

const REQUESTS = 10_000;
const ONE_FAILS_IN = 50;
const BODY = JSON.stringify(customers(1000));
const HEADERS = {
  'content-type': 'application/json',
  'user-agent':
    'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36',
};
const SETTINGS = {
  'the defaults': {},
  'bodies on error': { bodies: { when: 'error' } },
  'and no REQUEST': { bodies: { when: 'error' }, request: false },
  'and a sample of 0.1': { bodies: { when: 'error' }, request: false, sample: 0.1 },
};

async function bytesPerRequest(options) {
  let bytes = 0;
  const counter = { write: (line) => (bytes += Buffer.byteLength(line)) };
  const logger = createLogger({ outputs: [{ to: counter }] });
  const app = express().use(logjam({ ...options, logger }), express.json());
  app.post('/customers/:id', (req, res) => {
    if (req.params.id % ONE_FAILS_IN === 0) throw new Error('The database did not answer');
    res.json(req.body);
  });
  app.use((_error, _req, res, _next) => res.sendStatus(500));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  for (let id = 1; id <= REQUESTS; id++) {
    const url = `http://127.0.0.1:${server.address().port}/customers/${id}`;
    await (await fetch(url, { method: 'POST', headers: HEADERS, body: BODY })).arrayBuffer();
  }
  await once(server.close(), 'close');
  return bytes / REQUESTS;
}

const rows = [];
for (const [name, options] of Object.entries(SETTINGS)) {
  const bytes = await bytesPerRequest(options);
  rows.push([name, Math.round(bytes), ((bytes * 100 * 86_400) / 1e9).toFixed(1)]);
}
printTable(
  `${BODY.length} bytes of JSON each way, and one request in ${ONE_FAILS_IN} fails`,
  ['Settings', 'Bytes a request', 'GB a day at 100 a second'],
  rows,
);
