import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const source = (path) => join(root, 'packages', path);

/** A folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'logjam-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Bundles a program with logjam's source into one file for a child process, and gives its path. */
export async function bundleProgram(code) {
  const outfile = join(scratchFolder(), 'program.cjs');
  await build({
    stdin: { contents: code, resolveDir: join(root, 'test'), loader: 'ts' },
    alias: {
      '@logjam/core': source('core/src/index.ts'),
      '@logjam/core/adapter': source('core/src/adapter.ts'),
      '@logjam/core/command': source('core/src/command.ts'),
      '@logjam/core/testing': source('core/src/testing.ts'),
      '@logjam/express': source('express/src/index.ts'),
      '@logjam/fastify': source('fastify/src/index.ts'),
      '@logjam/hono': source('hono/src/index.ts'),
      '@logjam/koa': source('koa/src/index.ts'),
    },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    logLevel: 'error',
    outfile,
  });
  return outfile;
}
