import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const packages = fileURLToPath(new URL('../../../packages', import.meta.url));

/** A function that calls one of these is a door: it is what puts the guard on. */
const PUTS_GUARD_ON = /^(?:guard|insist|enter|runIn|follow|logCall|httpLogger\.serve)$/;

/** Makes every function of a file call `globalThis.onStep(name, isDoor)` before anything else. */
function instrument(path) {
  const text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const insertions = [];
  const callsGuard = (node) =>
    (ts.isCallExpression(node) && PUTS_GUARD_ON.test(node.expression.getText())) ||
    Boolean(ts.forEachChild(node, (child) => !ts.isFunctionLike(child) && callsGuard(child)));

  (function visit(node) {
    const { body } = node;
    if (ts.isFunctionLike(node) && body) {
      const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      const label = (node.name ?? node.parent.name)?.getText() ?? 'anonymous';
      const name = JSON.stringify(`${relative(packages, path)}:${line} ${label}`);
      const step = `globalThis.onStep?.(${name}, ${callsGuard(body)})`;
      if (ts.isBlock(body)) insertions.push([body.getStart() + 1, `${step};`]);
      else insertions.push([body.getStart(), `(${step}, `], [body.end, ')']);
    }
    ts.forEachChild(node, visit);
  })(file);

  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((code, [at, piece]) => code.slice(0, at) + piece + code.slice(at), text);
}

/** Counts the guards that are on, in `globalThis.guards`. */
function countGuards(path) {
  const renamed = readFileSync(path, 'utf8').replace('export function guard<', 'function inner<');
  return `${renamed}
    export function guard(...args) {
      globalThis.guards++;
      try { return inner(...args); } finally { globalThis.guards--; }
    }`;
}

/** A copy of logjam, with state of its own, in which any function can be made to throw. */
export async function loadInstrumented(folder) {
  const outfile = join(folder, 'instrumented.cjs');
  const source = (path) => join(packages, path);
  const load = ({ path }) => ({
    loader: 'ts',
    contents: (path.endsWith('support/guard.ts') ? countGuards : instrument)(path).replace(
      'const REVISION = ',
      'const REVISION = -',
    ),
  });
  await build({
    stdin: {
      contents: `export * from '@logjam/core';
        export { logjam as express, captureErrors } from '@logjam/express';
        export { logjam as koa } from '@logjam/koa';
        export { logjamPlugin as fastify } from '@logjam/fastify';`,
      resolveDir: packages,
    },
    alias: {
      '@logjam/core/adapter': source('core/src/adapter.ts'),
      ...Object.fromEntries(
        ['core', 'express', 'fastify', 'koa'].map((name) => [
          `@logjam/${name}`,
          source(`${name}/src/index.ts`),
        ]),
      ),
    },
    plugins: [
      { name: 'steps', setup: (it) => it.onLoad({ filter: /packages\/\w+\/src\/.*\.ts$/ }, load) },
    ],
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    logLevel: 'error',
    outfile,
  });
  globalThis.guards = 0;
  return createRequire(import.meta.url)(outfile);
}
