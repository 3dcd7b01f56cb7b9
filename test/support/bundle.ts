import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const source = (path) => join(root, 'packages', path);

/** A folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'logjam-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function bundle(code) {
  const { outputFiles } = await build({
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
    write: false,
  });
  return outputFiles[0].text;
}

const bundles = new Map();

/** Bundling takes longer than most programs run, so the same code is bundled once. */
function bundleOnce(code) {
  if (!bundles.has(code)) bundles.set(code, bundle(code));
  return bundles.get(code);
}

function save(text) {
  const file = join(scratchFolder(), 'program.cjs');
  writeFileSync(file, text);
  return file;
}

/** Bundles a program with logjam's source into one file for a child process, and gives its path. */
export const bundleProgram = async (code) => save(await bundleOnce(code));

/** The same in less time, for a program that imports only `@logjam/core` and Node's modules. */
export async function bundleWithCore(code) {
  const core = await bundleOnce(`export * from '@logjam/core';`);
  const program = await transform(code, { loader: 'ts', format: 'cjs' });
  return save(`
    const core = {};
    ((module) => {\n${core}\n})(core);
    ((require) => {\n${program.code}\n})((name) => (name === '@logjam/core' ? core.exports : require(name)));
  `);
}
