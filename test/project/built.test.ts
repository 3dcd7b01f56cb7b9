import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const PRELUDE = `
  const logjam = require('./express.cjs');
  async function post(type, body, headers) {
    let done;
    const line = new Promise((resolve) => { done = resolve; });
    const logger = logjam.createLogger({ outputs: [{ to: { write: done } }] });
    const handler = logjam.withLogjam((req, res) => req.resume().on('end', () => res.end()), { logger });
    const server = require('node:http').createServer(handler).listen(0, '127.0.0.1');
    await require('node:events').once(server, 'listening');
    const url = 'http://127.0.0.1:' + server.address().port;
    await fetch(url, { method: 'POST', body, headers: { 'content-type': type, ...headers } });
    server.close().closeAllConnections();
    return JSON.parse(await line);
  }
`;

/** Runs the body of an async function in a copy of the built package, and gives its result. */
async function inBuilt(code) {
  const cwd = mkdtempSync(join(tmpdir(), 'logjam-built-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const dist = join(import.meta.dirname, '../../dist');
  for (const file of readdirSync(dist))
    if (file.endsWith('.cjs')) cpSync(join(dist, file), join(cwd, file));
  const program = `${PRELUDE} (async () => { ${code} })().then((all) => console.log(JSON.stringify(all)))`;
  return JSON.parse((await promisify(execFile)(process.execPath, ['-e', program], { cwd })).stdout);
}

test('the build filters a JSON body', async () => {
  const record = await inBuilt(`return post('application/json', '{"password":"hunter2"}');`);
  expect(record.request_body).toEqual({ password: '[REDACTED]' });
});

test('the build inflates a body, and applies a registered filter to it', async () => {
  const record = await inBuilt(`
    logjam.registerFilter('text/xml', logjam.Xml, [['$..name', 'redact']]);
    const xml = require('node:zlib').gzipSync('<a><name>Ada</name><pin>1234</pin></a>');
    return post('text/xml', xml, { 'content-encoding': 'gzip' });
  `);
  expect(record.request_body).toBe('<a><name>[REDACTED]</name><pin>[REDACTED]</pin></a>');
});

test('only its own entry point loads jsonpath-plus', () => {
  const dist = join(import.meta.dirname, '../../dist');
  const loading = readdirSync(dist)
    .filter((file) => file.endsWith('.cjs'))
    .filter((file) => /require\("[^"]*jsonpath-plus/.test(readFileSync(join(dist, file), 'utf8')));
  expect(loading).toEqual(['jsonpath-plus.cjs']);
});

test('a stack names the functions and classes of the source', async () => {
  const stack = await inBuilt(`
    try { logjam.createLogger({ level: 'loud' }); } catch (error) { return error.stack; }
  `);
  expect(stack).toMatch(/at compileSettings.*\n.*at Pipeline\.configure.*\n.*\bcreateLogger /);
});

test('a request gets a UUID where Node has no getBuiltinModule', async () => {
  const { id } = await inBuilt(`
    delete process.getBuiltinModule;
    return post('text/plain', 'a');
  `);
  expect(id).toMatch(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/);
});
