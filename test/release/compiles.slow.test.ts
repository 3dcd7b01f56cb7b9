import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram } from '../project/program.ts';
import { releases } from './releases.js';

const filesOf = ({ folder }) => [
  join(folder, 'types.ts'),
  ...readdirSync(join(folder, 'options')).map((name) => join(folder, 'options', name)),
];

const virtualFilesOf = ({ folder, entries, pages }) =>
  [
    ...entries.map(({ entry, names }) => [entry, `export { ${names} } from '${entry}';`]),
    ...pages.flatMap(({ name, blocks }) =>
      blocks
        .filter(({ program }) => program !== undefined)
        .map(({ program, line }) => [
          `${name}:${line}`,
          program.replace(/'@logjam(?:\/core)?/g, "'logjam"),
        ]),
    ),
  ].map(([name, code]) => [join(folder, `${name.replace(/\W/g, '_')}.ts`), code]);

// One program for all, because most of the time goes into loading the libraries' types.
test('the exports, types, options and samples of every release still compile', () => {
  const program = createProgram(
    releases.flatMap(filesOf),
    new Map(releases.flatMap(virtualFilesOf)),
  );
  const problems = program
    .getRootFileNames()
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe('');
});
