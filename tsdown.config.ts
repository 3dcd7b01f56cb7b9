import { join } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import {
  asciiOnly,
  builtinsWithoutRequire,
  edgeBuiltins,
  esmWrappers,
} from './scripts/build-plugins.js';

// Left alone, the bundler cuts core into files that reach each other through hundreds of getters.
const codeSplitting = {
  groups: [{ name: 'core', test: /core[\\/]src[\\/](?!testing|jsonpath-plus|register)/ }],
};

// Without `minify: false` the bundler removes dead code, and with it calls that can only throw.
const plain = { comments: false, minify: false };

// The code and its types exist once, as CommonJS, and `import` gets thin wrappers around them.
// Two builds would give a process that loads both two of each class, and two of each type.
const common: UserConfig = {
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  cjsDefault: false,
  // Types stay one file for each module. Bundled, Express's landed among core's in some builds.
  outputOptions: (options, _format, { cjsDts }) => ({
    ...options,
    strict: true,
    preserveModules: cjsDts,
    ...(!cjsDts && { codeSplitting, ...plain }),
  }),
  inputOptions: (options, _format, { cjsDts }) => ({
    ...options,
    experimental: { ...options.experimental, attachDebugInfo: 'none' },
    // Tree-shaking drops a call whose only effect is to throw, such as `decodeURIComponent(text)`.
    treeshake: cjsDts,
  }),
  tsconfig: join(import.meta.dirname, 'tsconfig.json'),
  dts: true,
  // No library is built in, so there is no licence to ship but logjam's own.
  deps: { onlyBundle: [] },
  plugins: [builtinsWithoutRequire, asciiOnly, esmWrappers],
  logLevel: 'warn',
  checks: { pluginTimings: false, legacyCjs: false },
};

// The command is one file with its own copy of what it needs, so the library loads none of it.
const command: UserConfig = {
  ...common,
  entry: { cli: join(import.meta.dirname, 'packages/cli/src/bin.ts') },
  dts: false,
  outputOptions: { strict: true, ...plain },
  plugins: [],
};

// What Next.js gets in its edge runtime, where most of Node's modules cannot be imported.
const edge: UserConfig = {
  ...common,
  entry: { edge: join(import.meta.dirname, 'packages/core/src/edge.ts') },
  format: 'esm',
  platform: 'neutral',
  dts: false,
  deps: { onlyBundle: [], neverBundle: ['node:util', 'node:buffer'] },
  define: { 'process.getBuiltinModule': 'undefined', 'process.emitWarning': 'console.warn' },
  inputOptions: {},
  outputOptions: { comments: false },
  plugins: [edgeBuiltins],
};

const frameworks = ['express', 'fastify', 'koa', 'nest', 'hono', 'next'];

export default defineConfig([
  {
    ...common,
    name: 'logjam',
    entry: {
      index: 'packages/core/src/index.ts',
      testing: 'packages/core/src/testing.ts',
      register: 'packages/core/src/register.ts',
      'jsonpath-plus': 'packages/core/src/jsonpath-plus.ts',
      ...Object.fromEntries(frameworks.map((name) => [name, `packages/${name}/src/index.ts`])),
    },
  },
  {
    ...common,
    name: '@logjam/core',
    cwd: 'packages/core',
    entry: ['index', 'adapter', 'testing', 'register', 'jsonpath-plus'].map(
      (name) => `src/${name}.ts`,
    ),
  },
  { ...edge, name: 'logjam' },
  { ...edge, name: '@logjam/core', cwd: 'packages/core' },
  { ...edge, name: '@logjam/next', cwd: 'packages/next' },
  { ...command, name: 'logjam' },
  { ...command, name: '@logjam/cli', cwd: 'packages/cli' },
  ...frameworks.map((name) => ({
    ...common,
    name: `@logjam/${name}`,
    cwd: `packages/${name}`,
    entry: 'src/index.ts',
  })),
]);
