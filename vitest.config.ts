import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;
const packages = join(root, 'packages');

/** Signs that a file changes a whole process for good. Any file can ask for the last one. */
const NEEDS_OWN_PROCESS = [
  /\bvi\.(mock|doMock|resetModules)\(/,
  /'@opentelemetry\//,
  /'node:v8'/,
  /^\/\/ Runs in a process of its own/m,
];

function testFilesIn(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return testFilesIn(path);
    return path.endsWith('.test.ts') ? [path] : [];
  });
}

function projectOf(path: string): string {
  const text = readFileSync(join(root, path), 'utf8');
  const isIsolated = NEEDS_OWN_PROCESS.some((sign) => sign.test(text));
  // `npm test` leaves these to `npm run check:slow`.
  if (path.endsWith('.slow.test.ts')) return isIsolated ? 'slow-isolated' : 'slow';
  return isIsolated ? 'isolated' : 'shared';
}

const files = ['packages', 'test']
  .flatMap(testFilesIn)
  .map((path) => ({ path, project: projectOf(path) }));

// Only a test that hangs should ever reach this, however busy the machine is.
const TIMEOUT = 300_000;

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@?logjam(?:\/core)?\/testing$/, replacement: `${packages}/core/src/testing.ts` },
      { find: /^logjam\/jsonpath-plus$/, replacement: `${packages}/core/src/jsonpath-plus.ts` },
      { find: /^logjam$/, replacement: `${packages}/core/src/index.ts` },
      { find: /^@?logjam\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@logjam\/core\/(\w+)$/, replacement: `${packages}/core/src/$1.ts` },
    ],
  },
  test: {
    testTimeout: TIMEOUT,
    hookTimeout: TIMEOUT,
    maxWorkers: '100%',
    setupFiles: ['test/support/clean-up.ts'],
    execArgv: [
      // The tests make much short-lived garbage, and a larger nursery collects it less often.
      '--min-semi-space-size=32',
      '--max-semi-space-size=64',
      ...(process.env.LOGJAM_BESIDE ? ['--require', join(root, 'test/support/beside.cjs')] : []),
    ],
    // What a passing test prints is noise, unless it was asked to measure something.
    silent: process.env.LOGJAM_DRAWS ? false : 'passed-only',
    projects: ['shared', 'slow', 'isolated', 'slow-isolated'].map((name, groupOrder) => ({
      extends: true,
      test: {
        name,
        include: files.filter(({ project }) => project === name).map(({ path }) => path),
        // Loading logjam and five frameworks costs more than most files' tests, so it is done once.
        isolate: name.endsWith('isolated'),
        // One after the other: a shared process ends as soon as another project's file is next in line.
        sequence: { groupOrder },
      },
    })),
  },
});
