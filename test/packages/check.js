// Packs and installs the packages outside the checkout, and uses them as a user would.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { deadLinks, pagesIn } from '../manual/pages.js';
import { recipe } from '../support/recipes.js';
import { compile } from './compile.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'logjam-packages-'));
const PACKAGES = readdirSync(join(root, 'packages'));
const FRAMEWORKS = [
  'express@5',
  'fastify@5',
  'koa@3',
  'hono@4',
  '@hono/node-server@1',
  '@types/express@5',
  '@types/koa@3',
];
const NEST = ['common', 'core', 'platform-express', 'platform-fastify'];
/** The last Node 22 that cannot `require` an ES module. */
const OLD_NODE = '22.11.0';
/** Only a program that hangs should ever reach this. */
const TIMEOUT = 300_000;

const nest = (major) => NEST.map((name) => `@nestjs/${name}@${major}`);
const asScoped = (code) =>
  code
    .replace(/'logjam(\/testing|\/jsonpath-plus|\/register)?'/g, "'@logjam/core$1'")
    .replaceAll("'logjam/", "'@logjam/");
const asSingle = (code) => code.replace(/'@logjam(?:\/core)?/g, "'logjam");

const run = async (...args) => (await runForOutput(...args)).stdout;

async function runForOutput(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, { cwd, timeout: TIMEOUT });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`);
  }
}

async function step(name, check) {
  try {
    await check();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}`);
    process.exitCode = 1;
  }
}

function folder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

async function pack(name, ...packages) {
  const destination = folder(name);
  for (const path of packages)
    await run(join(root, path), 'npm', 'pack', '--pack-destination', destination);
  return readdirSync(destination).map((file) => join(destination, file));
}

/** Makes a project that has the packages, and the programs of `consumer/` and `nest/`. */
async function install(name, packages, rename) {
  const app = folder(name);
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '@types/node@20', ...packages);
  if (!rename) return app;
  const files = {
    'recipe.test.js': recipe('Testing'),
    'nest.ts': readFileSync(join(here, 'nest/main.ts'), 'utf8'),
  };
  for (const file of readdirSync(join(here, 'consumer')))
    files[file] = readFileSync(join(here, 'consumer', file), 'utf8');
  for (const [file, code] of Object.entries(files)) writeFileSync(join(app, file), rename(code));
  return app;
}

async function expectWorks(cwd, args, node = process.execPath) {
  assert.equal(await run(cwd, node, ...args), 'logged and redacted\n');
}

async function lint(tarball) {
  const files = (await run(scratch, 'tar', '-tzf', tarball)).trim().split('\n');
  const needed = /^package\/(?:dist\/.+\.(?:c?js|d\.c?ts)|docs\/.+|[A-Z]+(?:\.md)?|package\.json)$/;
  assert.deepEqual(
    files.filter((file) => !needed.test(file) || file.includes('.test.')),
    [],
  );
  await run(scratch, join(here, '../node_modules/.bin/publint'), '--strict', tarball);
  await run(scratch, join(here, '../node_modules/.bin/attw'), tarball);
}

/** Under node16 and nodenext, the types for `import` and for `require` meet in one program. */
function checkTypes(app) {
  const both = ['imports.mts', 'requires.cts'];
  for (const file of both) cpSync(join(app, 'types.ts'), join(app, file));
  compile(app, ['types.ts'], { module: 'commonjs' });
  compile(app, both, { module: 'node16' });
  compile(app, both, { module: 'nodenext' });
  compile(app, ['types.ts'], { module: 'preserve', moduleResolution: 'bundler' });
}

async function checkBundles(app) {
  // Express needs `require` in an ESM bundle, with or without logjam.
  const js =
    "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";
  for (const [entry, outfile, options] of [
    ['import.mjs', `${app}.cjs`, { format: 'cjs' }],
    ['import.mjs', `${app}.mjs`, { format: 'esm', banner: { js } }],
    ['alone.mjs', `${app}-alone.mjs`, { format: 'esm' }],
  ]) {
    const common = { bundle: true, minify: true, platform: 'node', logLevel: 'error' };
    await build({ ...common, entryPoints: [join(app, entry)], outfile, ...options });
    await expectWorks(scratch, [outfile]);
  }
}

async function checkNest(app, file, module, platforms) {
  cpSync(join(app, 'nest.ts'), join(app, file));
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
  compile(app, [file], { module, ...decorators }).emit();
  await expectWorks(app, [file.replace(/ts$/, 'js'), ...platforms]);
}

/** `npx logjam` finds the installed command, and no entry point of the library loads it. */
async function checkCommand(app, rename) {
  const log = join(root, 'test/release/3a07969/log.jsonl');
  const logjam = (...args) => run(app, 'npx', '--no', '--', 'logjam', ...args);
  assert.equal(await logjam('--format', 'json', log), readFileSync(log, 'utf8'));
  assert.match(await logjam(log, '--id', 'express-login'), /"visits": 9007199254740993/);
  assert.match(await logjam('audit', log), /^Found nothing/);

  const entries = ["'logjam'", "'logjam/express'", "'logjam/fastify'", "'logjam/koa'"];
  const program = `${entries.map((entry) => `require(${entry});`).join('')}
    console.log(JSON.stringify(Object.keys(require.cache)));`;
  const loaded = JSON.parse(await run(app, process.execPath, '-e', rename(program)));
  const isCommand = (file) => readFileSync(file, 'utf8').includes('Usage: logjam');
  assert.ok(isCommand(join(app, 'node_modules/.bin/logjam')));
  assert.ok(loaded.some((file) => file.endsWith('index.cjs')));
  assert.deepEqual(loaded.filter(isCommand), []);
}

async function checkRegister(app, rename) {
  const entry = rename("'logjam/register'").slice(1, -1);
  for (const flag of ['--import', '--require']) {
    const preloaded = await run(app, process.execPath, flag, entry, 'registered.cjs');
    const inherited = await run(
      app,
      'env',
      `NODE_OPTIONS=${flag} ${entry}`,
      'node',
      'registered.cjs',
    );
    for (const log of [preloaded, inherited])
      assert.match(log, /^.*"REQUEST".*\n.*"RESPONSE".*token=\[REDACTED\].*\n$/);
  }
}

/** The steps before this one run without the optional peer. */
async function checkJsonPathPlus(app) {
  assert.ok(!existsSync(join(app, 'node_modules/jsonpath-plus')));
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', 'jsonpath-plus@10');
  await expectWorks(app, ['jsonpath-plus.mjs']);
}

async function checkJest(app, modules) {
  const files = ['recipe.test.js', 'sandbox.test.cjs', 'stdout.test.cjs'];
  const args = ['--runInBand', '--runTestsByPath', ...files];
  const { stdout, stderr } = await runForOutput(app, join(modules, '.bin/jest'), ...args);
  assert.match(stdout, /"msg":"the last thing that the test does"/);
  assert.doesNotMatch(stderr, /Warning/);
}

function checkLinks(app) {
  const folders = ['logjam', ...PACKAGES.map((name) => `@logjam/${name}`)]
    .map((name) => join(app, 'node_modules', name))
    .filter((path) => existsSync(path));
  const pages = folders.flatMap(pagesIn);
  assert.equal(pages.filter(({ path }) => path === 'README.md').length, folders.length);
  assert.deepEqual(
    pages.flatMap((page) => deadLinks(page)),
    [],
  );
}

async function installTools() {
  const node = ['--prefix', join(scratch, 'old-node'), '-c', 'conda-forge', `nodejs=${OLD_NODE}`];
  await run(scratch, 'micromamba', 'create', '--yes', ...node);
  return install('tools', ['jest@30']);
}

async function useAs(name, sources, rename, tools) {
  const app = await install(name, [...sources, ...FRAMEWORKS, ...nest(11), 'supertest@7'], rename);
  const modules = join(await tools, 'node_modules');
  const loads = async (node) => {
    for (const file of ['import.mjs', 'require.cjs', 'both.mjs'])
      await expectWorks(app, [file], node);
  };
  await step(`${name}: works with import, with require and with both`, loads);
  await step(`${name}: and on Node ${OLD_NODE}`, () => loads(join(scratch, 'old-node/bin/node')));
  await step(`${name}: types compile under commonjs, node16, nodenext and bundler`, () =>
    checkTypes(app),
  );
  await step(`${name}: has the command, which the library does not load`, () =>
    checkCommand(app, rename),
  );
  await step(`${name}: logs a server that only preloads it`, () => checkRegister(app, rename));
  await step(`${name}: has every page and picture that its pages link to`, () => checkLinks(app));
  await step(`${name}: works as a single file`, () => checkBundles(app));
  await step(`${name}: works in Jest, with no warning`, () => checkJest(app, modules));
  await step(`${name}: works in a CommonJS project on Nest 11`, () =>
    checkNest(app, 'main.ts', 'commonjs', ['express', 'fastify']),
  );
  await step(`${name}: works with jsonpath-plus, once that is installed`, () =>
    checkJsonPathPlus(app),
  );
}

/** These projects have no types of Express's. */
async function useInOtherNests(tarball) {
  await step('works on Nest 10, whose Fastify is too old', async () => {
    const app = await install('nest10', [tarball, ...nest(10)], asSingle);
    await checkNest(app, 'main.ts', 'commonjs', ['express']);
  });
  await step('works on Nest 12, which is ESM, from ESM and from CommonJS', async () => {
    const app = await install('nest12', [tarball, ...nest(12)], asSingle);
    for (const file of ['main.mts', 'main.cts'])
      await checkNest(app, file, 'nodenext', ['express', 'fastify']);
  });
}

async function usePacked(tools) {
  const [scoped, [single]] = await Promise.all([
    pack('packed-scoped', ...PACKAGES.map((name) => `packages/${name}`)),
    pack('packed-single', '.'),
  ]);
  await Promise.all([
    useAs('tarballs', scoped, asScoped, tools),
    useInOtherNests(single),
    step('publint and attw pass', async () => {
      for (const tarball of [...scoped, single]) await lint(tarball);
    }),
  ]);
}

try {
  await step('the lock file names no registry', () =>
    assert.doesNotMatch(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8'), /https?:\/\/|tarball:/),
  );
  const tools = installTools();
  await Promise.all([
    step('Jest and the older Node install', () => tools),
    step('the packed packages install', () => usePacked(tools)),
    // This installs the last commit, so changes that are not committed are not in it.
    step('the clone installs', () => useAs('git', [`git+${pathToFileURL(root)}`], asSingle, tools)),
  ]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
