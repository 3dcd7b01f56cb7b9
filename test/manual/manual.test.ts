// The quick checks of the manual. check.js runs its samples, and compares their output.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { Script } from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FIELD_READERS } from '../../packages/core/src/exchange/records/fields.ts';
import { SECRET_TERMS, SECRET_WORDS } from '../../packages/core/src/redact/keys/words.ts';
import { createProgram, entryPoints } from '../project/program.ts';
import { hasLines, hasRecords, isText } from './compare.js';
import { blocksOf, deadLinks, pages, root } from './pages.js';

const MAX_WORDS = 18_000;

const manual = pages
  .filter(({ folder, path }) => folder === root && /^(README|docs)/.test(path))
  .map(({ text }) => text)
  .join('\n');
const blocks = pages.flatMap(({ folder, path, text }) =>
  blocksOf(text).map((block) => ({
    ...block,
    place: `${relative(root, join(folder, path))}:${block.line}`,
  })),
);
// Beside the tests, which have the libraries that the samples import.
const fileOf = ({ place }) => join(root, 'test', `${place.replace(/\W/g, '_')}.ts`);
const samples = blocks.filter(({ program }) => program !== undefined);
const sources = Object.values(entryPoints).map((path) => join(root, path));
const program = createProgram(
  sources,
  new Map(
    samples.map((block) => [fileOf(block), block.program.replace(/'@logjam(\/core)?/g, "'logjam")]),
  ),
);

test('every sample compiles', () => {
  expect(samples.length).toBeGreaterThan(0);
  const problems = samples.flatMap((block) => {
    const file = program.getSourceFile(fileOf(block));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${block.place}: ${ts.flattenDiagnosticMessageText(messageText)}`,
    );
  });
  expect(problems).toEqual([]);
  for (const { language, content, place } of blocks)
    if (language === 'cjs') new Script(content, { filename: place });
});

test('no block escapes the checks by its language', () => {
  const known = ['ts', 'js', 'cjs', 'console', 'json', 'text', 'sh'];
  expect(blocks.filter(({ language }) => !known.includes(language))).toEqual([]);
});

test('an output matches only if all that it shows was printed', () => {
  const printed = '{"time":"2030-01-02T03:04:05.120Z","pid":7,"body":{"a":1,"b":2}}\n{"n":2}\n';
  expect(hasRecords('{"time":"2026-03-02T09:30:00.000Z","pid":41}\n{"n":2}', printed)).toBe(true);
  for (const shown of ['{"body":{"a":1}}', '{"n":"2"}', '{"hostname":"a"}', '{"n":2}\n{"pid":7}'])
    expect(hasRecords(shown, printed)).toBe(false);
  expect(hasLines('GET /a 200   1.5ms\n…\nend', 'first\nGET /a 200 12ms\nb\nc\nend\n')).toBe(true);
  expect(hasLines('GET /a 200', 'GET /a 200 12ms\n')).toBe(false);
  expect(isText('one', 'one\ntwo')).toBe(false);
});

test('every link leads to a file of the same package, and to a heading in it', () => {
  const dead = pages.flatMap((page) => {
    const { files } = JSON.parse(readFileSync(join(page.folder, 'package.json'), 'utf8'));
    return deadLinks(page, (path) =>
      ['README.md', 'LICENSE', ...files].includes(path.split(sep)[0]),
    );
  });
  expect(dead).toEqual([]);
  const text = '[a](#none) ![b](none.svg) [c](LICENSE) [d](#limits)';
  const page = { folder: root, path: 'README.md', text };
  expect(deadLinks(page, (path) => path !== 'LICENSE')).toHaveLength(3);
});

test('the manual names every export, option and field', () => {
  const checker = program.getTypeChecker();
  const names = new Set(FIELD_READERS.keys());
  const addOptions = (type) => {
    for (const part of type.isUnion() ? type.types : [type]) {
      if (checker.isArrayType(part)) addOptions(checker.getTypeArguments(part)[0]);
      if (!part.symbol?.name.endsWith('Options')) continue;
      for (const option of part.getProperties()) {
        if (option.declarations?.[0].getSourceFile().fileName.includes('node_modules')) continue;
        names.add(option.name);
        addOptions(checker.getTypeOfSymbol(option));
      }
    }
  };
  for (const source of sources) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(source));
    for (const symbol of checker.getExportsOfModule(module)) {
      names.add(symbol.name);
      addOptions(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  expect(names).toContain('maxAge');
  const named = new Set(manual.match(/```.*?```|`[^`]+`/gs).flatMap((code) => code.split(/\W+/)));
  expect([...names].filter((name) => !named.has(name))).toEqual([]);
});

test('the page on redaction lists every default key', () => {
  const { text } = pages.find(({ path }) => path === join('docs', 'redaction.md'));
  const listed = new Set(
    text.match(/(?<=`)[\p{L}\w]+(?=`)/gu).map((key) => key.replaceAll('_', '')),
  );
  expect([...SECRET_TERMS, ...SECRET_WORDS].filter((key) => !listed.has(key))).toEqual([]);
});

test('the manual stays short', () => {
  expect(manual.match(/\S+/g).length).toBeLessThanOrEqual(MAX_WORDS);
});
