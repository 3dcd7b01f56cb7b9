import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from './program.ts';

/** A room may import only from those after it. Entry points and `testing/` stand above them all. */
const ROOMS = [
  'testing',
  'transport',
  'exchange',
  'standalone',
  'protocol',
  'body',
  'interop',
  'logger',
  'output',
  'format',
  'errors',
  'redact',
  'support',
];
const MAX_FILES_IN_A_FOLDER = 15;

const files = readdirSync(`${root}/packages`).flatMap((name) =>
  readdirSync(`${root}/packages/${name}/src`, { recursive: true })
    .filter((file) => /\.c?[jt]s$/.test(file))
    .map((file) => `${name}/src/${file.replaceAll(sep, '/')}`),
);
const sources = files.filter((file) => !/\.test[.-]/.test(file));
const textOf = (file) => readFileSync(`${root}/packages/${file}`, 'utf8');

/** Every kind of import counts: of types, re-exports and `import()`. */
const imports = new Map(
  sources.map((file) => [
    file,
    ts.preProcessFile(textOf(file)).importedFiles.flatMap(({ fileName }) => {
      if (fileName.startsWith('.')) return posix.join(posix.dirname(file), fileName);
      const [, name, entry = 'index'] = /^@logjam\/(\w+)(?:\/(\w+))?$/.exec(fileName) ?? [];
      return name ? `${name}/src/${entry}.ts` : [];
    }),
  ]),
);

const roomOf = (file) => /^core\/src\/([^/]+)\//.exec(file)?.[1];

function cyclesIn(graph) {
  const cycles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

function usesPrivateKeyword(text) {
  const has = (node) => node.kind === ts.SyntaxKind.PrivateKeyword || ts.forEachChild(node, has);
  return Boolean(has(ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest)));
}

test('every import is of a source file that these checks read', () => {
  const imported = [...imports.values()].flat();
  expect(imported).toContain('core/src/adapter.ts');
  expect(imported.filter((file) => !imports.has(file))).toEqual(['cli/package.json']);
});

test('the folders of core are its rooms', () => {
  expect(new Set(files.map(roomOf).filter(Boolean))).toEqual(new Set(ROOMS));
});

test('imports run down the list of rooms', () => {
  const rank = (file) => ROOMS.indexOf(roomOf(file));
  const upward = [...imports].flatMap(([file, imported]) =>
    imported.filter((other) => rank(other) < rank(file)).map((other) => `${file} → ${other}`),
  );
  expect(upward).toEqual([]);
});

test('no file imports itself by way of others', () => {
  const ring = new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] }));
  expect(cyclesIn(ring)).toEqual(['b → c → b']);
  expect(cyclesIn(imports)).toEqual([]);
});

test("a folder's listing fits in a glance", () => {
  const sizes = new Map();
  for (const folder of files.map(posix.dirname)) sizes.set(folder, (sizes.get(folder) ?? 0) + 1);
  expect([...sizes].filter(([, size]) => size > MAX_FILES_IN_A_FOLDER)).toEqual([]);
});

test('private members are #private', () => {
  expect(usesPrivateKeyword('class A { private a = 1 }')).toBe(true);
  const suspects = sources.filter((file) => textOf(file).includes('private'));
  expect(suspects.filter((file) => usesPrivateKeyword(textOf(file)))).toEqual([]);
});
