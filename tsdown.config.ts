import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';

const LAZY = 'packages/core/src/support/lazy.cjs';

const common: UserConfig = {
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  tsconfig: join(import.meta.dirname, 'tsconfig.json'),
  dts: true,
  logLevel: 'warn',
  checks: { pluginTimings: false },
};

/** `lazy.cjs` ships as it is: bundled into ESM, its `require` calls could not be followed again. */
const withLazyLoader = (outDir: string): UserConfig => ({
  plugins: [
    {
      name: 'lazy-loader',
      resolveId: (id) =>
        id.endsWith('/lazy.cjs') ? { id: './lazy.cjs', external: 'absolute' } : null,
      closeBundle: () =>
        copyFileSync(
          join(import.meta.dirname, LAZY),
          join(import.meta.dirname, outDir, 'lazy.cjs'),
        ),
    },
  ],
});

const frameworks = ['express', 'fastify', 'koa'];

export default defineConfig([
  {
    ...common,
    ...withLazyLoader('dist'),
    name: 'logjam',
    entry: {
      index: 'packages/core/src/index.ts',
      testing: 'packages/core/src/testing.ts',
      ...Object.fromEntries(frameworks.map((name) => [name, `packages/${name}/src/index.ts`])),
    },
  },
  {
    ...common,
    ...withLazyLoader('packages/core/dist'),
    name: '@logjam/core',
    cwd: 'packages/core',
    entry: ['src/index.ts', 'src/adapter.ts', 'src/testing.ts'],
  },
  ...frameworks.map((name) => ({
    ...common,
    name: `@logjam/${name}`,
    cwd: `packages/${name}`,
    entry: 'src/index.ts',
  })),
]);
