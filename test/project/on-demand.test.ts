import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const ON_DEMAND = 'body-types decoders files formats other-loggers outgoing path-parser'.split(' ');

const PRELUDE = `
  const logjam = require('./express.cjs');
  const loaded = () => Object.keys(require.cache).map((path) => require('node:path').basename(path));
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
    return JSON.parse(await line).request_body;
  }
`;

/** Runs the body of an async function in a copy of the built package, and gives its result. */
async function inBuilt(code, isMissing = () => false) {
  const cwd = mkdtempSync(join(tmpdir(), 'logjam-built-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const dist = join(import.meta.dirname, '../../dist');
  for (const file of readdirSync(dist))
    if (file.endsWith('.cjs') && !isMissing(file)) cpSync(join(dist, file), join(cwd, file));
  const program = `${PRELUDE} (async () => { ${code} })().then((all) => console.log(JSON.stringify(all)))`;
  return JSON.parse((await promisify(execFile)(process.execPath, ['-e', program], { cwd })).stdout);
}

const onDemandAmong = (files) =>
  ON_DEMAND.filter((name) => files.some((file) => file.startsWith(`${name}-`)));

test('an app that logs JSON, and errors, loads nothing on demand', async () => {
  const { body, files } = await inBuilt(`
    const body = await post('application/json', '{"password":"hunter2"}');
    logjam.createLogger({ outputs: [{ to: { write() {} } }] }).error(new Error('token=hunter2'));
    return { body, files: loaded() };
  `);
  expect(body).toEqual({ password: '[REDACTED]' });
  expect(onDemandAmong(files)).toEqual([]);
});

test('each part that is loaded on demand works', async () => {
  const { body, files } = await inBuilt(`
    logjam.registerFilter('text/xml', logjam.Xml, [['$..name', 'redact']]);
    logjam.createLogger({ format: 'pretty', outputs: [{ to: { file: 'app.log' } }] }).info('a');
    logjam.logOutgoing({ logger: console })();
    const xml = require('node:zlib').gzipSync('<a><name>Ada</name><pin>1234</pin></a>');
    return { body: await post('text/xml', xml, { 'content-encoding': 'gzip' }), files: loaded() };
  `);
  expect(body).toBe('<a><name>[REDACTED]</name><pin>[REDACTED]</pin></a>');
  expect(onDemandAmong(files)).toEqual(ON_DEMAND);
});

test('a body is withheld if the file for its type has gone, as in a deployment', async () => {
  const code = "return post('text/xml', '<pin>1234</pin>');";
  const body = await inBuilt(code, (file) => file.startsWith('body-types-'));
  expect(body).toBe('[WITHHELD: the body could not be filtered]');
});

test('a stack names the functions and classes of the source', async () => {
  const stack = await inBuilt(`
    try { logjam.createLogger({ level: 'loud' }); } catch (error) { return error.stack; }
  `);
  expect(stack).toMatch(/at compileSettings.*\n.*at Pipeline\.configure.*\n.*\bcreateLogger /);
});

test('importing does not load timers/promises, which only OpenTelemetry needs', async () => {
  const modules = await inBuilt('return process.moduleLoadList;');
  expect(modules).toContain('NativeModule os');
  expect(modules).not.toContain('NativeModule timers/promises');
});
