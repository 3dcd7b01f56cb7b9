// Reads each request, starts a long response and leaves it open. Asked, it tells its memory use.
import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import express from 'express';
import { SUBJECTS } from './http/subjects.js';

const [name, file] = process.argv.slice(2);
const app = express();
const start = `{"text":"${'a'.repeat(65_536)}`;
await SUBJECTS[name].mount(app, file, 'express');
app.use((req, res) => req.resume().on('end', () => res.type('json').write(start)));

const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
process.on('message', async () => {
  for (let pass = 0; pass < 3; pass++) await nextTurn(globalThis.gc());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});
process.on('disconnect', () => process.exit());
process.send(server.address().port);
