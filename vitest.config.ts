import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const root = import.meta.dirname;
const packages = join(root, 'packages');

/** Signs that a file changes what a whole process shares. Any file can ask for the last one. */
const NEEDS_OWN_PROCESS = [
  /\bconfigure(ForTest)?\(/,
  /\bcaptureConsole\(/,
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

/** `npm test` leaves these to `npm run check:slow`. */
const SLOW = [
  'test/faults/capture/huge-streams.test.ts',
  'test/faults/injection/every-step.test.ts',
];

const isolated = ['packages', 'test'].flatMap(testFilesIn).filter((path) => {
  const text = readFileSync(join(root, path), 'utf8');
  return !SLOW.includes(path) && NEEDS_OWN_PROCESS.some((sign) => sign.test(text));
});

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
    execArgv: process.env.LOGJAM_BESIDE ? ['--require', join(root, 'test/support/beside.cjs')] : [],
    projects: [
      {
        extends: true,
        test: {
          // Loading logjam and five frameworks costs more than most files' tests, so it is done once.
          name: 'shared',
          isolate: false,
          include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: ['**/node_modules/**', ...isolated, ...SLOW],
        },
      },
      {
        extends: true,
        // After the others: a shared process ends as soon as one of these is next in line.
        test: { name: 'isolated', include: isolated, sequence: { groupOrder: 1 } },
      },
      { extends: true, test: { name: 'slow', include: SLOW, sequence: { groupOrder: 2 } } },
    ],
  },
});
