import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { createLogger, Json, registerFilter, withLogjam } from '@logjam/core';
import { jsonPathPlus } from '@logjam/core/jsonpath-plus';

const require = createRequire(import.meta.url);
assert.equal(require('@logjam/core/jsonpath-plus').jsonPathPlus, jsonPathPlus);
registerFilter('application/json', Json, [[jsonPathPlus('$..dob^'), 'redact']]);

const lines = [];
const logger = createLogger({
  format: 'json',
  outputs: [{ to: { write: (line) => lines.push(line) } }],
});
const handler = (req, res) => req.resume().on('end', () => res.end());
const server = createServer(withLogjam(handler, { logger })).listen(0, '127.0.0.1');
await once(server, 'listening');
await fetch(`http://127.0.0.1:${server.address().port}`, {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: '{"id":7,"person":{"dob":"1815-12-10"}}',
});
await once(server.close(), 'close');
assert.deepEqual(JSON.parse(lines[0]).request_body, { id: 7, person: '[REDACTED]' });
console.log('logged and redacted');
