import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { SUBJECTS } from './subjects.js';
import { TRAFFIC } from './traffic.js';

const CONNECTIONS = 32;
const [SERVER_CORE, LOAD_CORE] = (process.env.LOGJAM_CORES ?? '0,1').split(',');
const beside = (name) => join(import.meta.dirname, name);

let serial = 0;

/** Writes the requests of one kind of traffic to a file, for `measure`. */
export function prepare(traffic, folder) {
  const file = join(folder, `${traffic}.requests`);
  writeFileSync(file, TRAFFIC[traffic]().join('\0'));
  return file;
}

export async function start(framework, name, file) {
  writeFileSync(file, '');
  const command = [process.execPath, beside('server.js'), framework, name, file];
  const child = spawn('taskset', ['-c', SERVER_CORE, ...command], {
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  child.on('exit', (code) => assert.equal(code, 0, `the server for ${name} failed`));
  const [port] = await once(child, 'message');
  const usage = async () => (await Promise.all([once(child, 'message'), child.send('?')]))[0][0];
  return { name, file, port, usage, stop: () => child.disconnect() };
}

/** Some loggers write in the background, and that work is part of their cost. */
async function logOnceWritten(file, lines, flush) {
  for (let tries = 0; ; tries++) {
    await flush();
    await sleep(10);
    const log = readFileSync(file);
    if (occurrences(log, '\n') >= lines || tries === 1000) return log;
  }
}

function occurrences(bytes, text) {
  let count = 0;
  for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text, at + 1)) count++;
  return count;
}

/**
 * The server's CPU microseconds for one request, once it is sure that all of them were logged, and
 * the share of the run for which the server was busy.
 */
export async function measure({ name, file, port, usage }, requestsFile, requests) {
  const wrk = [
    'wrk',
    '-t1',
    `-c${CONNECTIONS}`,
    '-d60s',
    '--timeout=60s',
    '-s',
    beside('load.lua'),
  ];
  const work = [`http://127.0.0.1:${port}`, '--', requestsFile, requests, serial];
  serial = (serial + requests) % 90_000_000;
  const before = await usage();
  const { stderr } = await promisify(execFile)('taskset', ['-c', LOAD_CORE, ...wrk, ...work]);
  const [, seconds] = /all answered in ([\d.]+)/.exec(stderr) ?? [];
  assert.ok(seconds, `${name} did not answer every request`);
  const { lines, shows = '' } = SUBJECTS[name];
  // Asking for its usage has a buffered logger write its last lines.
  const log = await logOnceWritten(file, lines * requests, usage);
  const spent = (await usage()) - before;

  assert.equal(occurrences(log, '\n'), lines * requests, `${name} did not write every record`);
  assert.ok(log.includes(shows), `${name} did not log ${shows}`);
  if (name.startsWith('logjam')) {
    assert.ok(!log.includes('correct-horse'), `${name} leaked`);
    assert.ok(!log.includes('[WITHHELD'), `${name} withheld something`);
  }
  truncateSync(file);
  return { time: spent / requests, busy: Math.min(spent / 1e6 / seconds, 1) };
}
