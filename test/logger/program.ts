import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { bundleWithCore } from '../support/bundle.ts';

const PRELUDE = `import { configure, createLogger, log } from '@logjam/core';`;

/** Starts `code` in a process of its own. `shell` is a command in which "$@" stands for it. */
export async function start(code, { env = {}, shell = 'exec "$@"' } = {}) {
  const program = await bundleWithCore(PRELUDE + code);
  const child = spawn('sh', ['-c', shell, 'sh', process.execPath, program], {
    env: { PATH: process.env.PATH, ...env },
  });
  onTestFinished(() => child.kill('SIGKILL'));
  const exited = once(child, 'exit').then(([code]) => code);
  return { child, exited };
}

export async function run(code, options) {
  const { child, exited } = await start(code, options);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr)]);
  return { stdout, stderr, code: await exited };
}

export const parseLines = (lines) =>
  lines
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

export const upTo = (count) => [...Array(count).keys()];
