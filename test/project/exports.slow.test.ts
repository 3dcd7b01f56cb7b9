import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram, entryPoints, root } from './program.ts';

test('each entry point exports what it has promised, and no more', async () => {
  const program = createProgram(Object.values(entryPoints).map((path) => join(root, path)));
  const checker = program.getTypeChecker();
  const exportsOf = (entry) =>
    checker
      .getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(join(root, entryPoints[entry]))),
      )
      .map((symbol) => {
        const target =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return target.flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
      })
      .sort();

  const core = exportsOf('logjam');
  const sections = Object.keys(entryPoints).map((entry) => {
    const names = exportsOf(entry);
    const isAdapter = entry !== 'logjam' && core.every((name) => names.includes(name));
    const listed = isAdapter
      ? ['(all of logjam)', ...names.filter((name) => !core.includes(name))]
      : names;
    return `${entry}\n${listed.map((name) => `  ${name}\n`).join('')}`;
  });
  await expect(sections.join('\n')).toMatchFileSnapshot('exports.txt');
});
