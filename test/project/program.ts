import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const entryPoints = {
  logjam: 'packages/core/src/index.ts',
  'logjam/testing': 'packages/core/src/testing.ts',
  'logjam/jsonpath-plus': 'packages/core/src/jsonpath-plus.ts',
  'logjam/express': 'packages/express/src/index.ts',
  'logjam/fastify': 'packages/fastify/src/index.ts',
  'logjam/koa': 'packages/koa/src/index.ts',
  'logjam/nest': 'packages/nest/src/index.ts',
  'logjam/hono': 'packages/hono/src/index.ts',
  'logjam/next': 'packages/next/src/index.ts',
};

/** A strict TypeScript program of files on disk and `virtual` ones, in which `logjam` is the source. */
export function createProgram(files, virtual = new Map()) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const aliases = Object.entries(entryPoints).map(([name, path]) => [name, [path]]);
  Object.assign(options, {
    baseUrl: root,
    paths: { ...options.paths, ...Object.fromEntries(aliases) },
    experimentalDecorators: true,
    moduleDetection: ts.ModuleDetectionKind.Force,
  });
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => virtual.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...files, ...virtual.keys()], options, host);
}
