// Packs and installs the packages outside the checkout, and uses them as a user would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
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
import { buildSync } from 'esbuild';
import ts from 'typescript';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'logjam-packages-'));
const FRAMEWORKS = [
  'express@5',
  'fastify@5',
  'koa@3',
  '@types/express@5',
  '@types/koa@3',
  '@types/node@20',
];
const PNPM = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).scripts.pnpm.split(' ');

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`);
  }
}

function step(name, check) {
  check();
  console.log(`ok  ${name}`);
}

function folder(name) {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

function pack(destination, ...packages) {
  for (const path of packages)
    run(join(root, path), ...PNPM, 'pack', '--pack-destination', destination);
  return readdirSync(destination).map((name) => join(destination, name));
}

function lint(tarball) {
  run(scratch, join(here, '../node_modules/.bin/publint'), '--strict', tarball);
  run(scratch, join(here, '../node_modules/.bin/attw'), '--profile', 'esm-only', tarball);
}

function expectWorks(cwd, program) {
  assert.equal(run(cwd, process.execPath, program), 'logged and redacted\n');
}

function checkTypes(app) {
  for (const [file, module, moduleResolution] of [
    ['esm.mts', 'nodenext', 'nodenext'],
    ['commonjs.cts', 'nodenext', 'nodenext'],
    ['bundled.ts', 'preserve', 'bundler'],
  ]) {
    cpSync(join(app, 'types.ts'), join(app, file));
    const settings = {
      strict: true,
      target: 'es2022',
      types: ['node'],
      typeRoots: ['node_modules/@types'],
      module,
      moduleResolution,
    };
    const program = ts.createProgram(
      [join(app, file)],
      ts.convertCompilerOptionsFromJson(settings, app).options,
    );
    // Our own declarations are checked too, and the frameworks' are not.
    const problems = program
      .getSourceFiles()
      .filter(({ fileName }) => !/node_modules\/(?!@?logjam\/)/.test(fileName))
      .flatMap((source) => [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ]);
    assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost({})), '');
  }
}

function checkBundles(app) {
  // Express needs `require` in an ESM bundle, with or without logjam.
  const js =
    "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";
  for (const [outfile, options] of [
    [`${app}.cjs`, { format: 'cjs' }],
    [`${app}.mjs`, { format: 'esm', banner: { js } }],
  ]) {
    buildSync({
      entryPoints: [join(app, 'import.mjs')],
      bundle: true,
      minify: true,
      platform: 'node',
      logLevel: 'error',
      outfile,
      ...options,
    });
    expectWorks(scratch, outfile);
  }
}

function useAs(name, sources, rename) {
  const app = folder(name);
  step(`${name}: installs`, () => {
    writeFileSync(join(app, 'package.json'), '{ "private": true }');
    for (const file of readdirSync(join(here, 'consumer'))) {
      writeFileSync(join(app, file), rename(readFileSync(join(here, 'consumer', file), 'utf8')));
    }
    run(app, 'npm', 'install', ...sources, ...FRAMEWORKS);
  });
  step(`${name}: works with import`, () => expectWorks(app, 'import.mjs'));
  step(`${name}: works with require`, () => expectWorks(app, 'require.cjs'));
  step(`${name}: types compile under nodenext and bundler`, () => checkTypes(app));
  step(`${name}: works as a single file`, () => checkBundles(app));
}

try {
  step('the lock file names no registry', () =>
    assert.doesNotMatch(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8'), /https?:\/\/|tarball:/),
  );
  const tarballs = pack(
    folder('scoped'),
    ...['core', 'express', 'fastify', 'koa'].map((name) => `packages/${name}`),
  );
  step('publint and attw pass', () => {
    for (const tarball of [...tarballs, ...pack(folder('single'), '.')]) lint(tarball);
  });
  useAs('tarballs', tarballs, (code) => code);
  // This installs the last commit, so changes that are not committed are not in it.
  useAs('git', [`git+${pathToFileURL(root)}`], (code) =>
    code.replace(/'@logjam(?:\/core)?/g, "'logjam"),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
