import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

// Each `999` asks for a list of a thousand places, or for an object with room for as many.
const PROGRAM = `
  import { show } from '../../packages/core/src/body/show.test-helper.ts';
  const rules = [["$..[?@.kind == 'card'].n", 'redact']];
  for (const name of ['a#' + '.999'.repeat(150), 'a#.x=1&a#.999']) {
    const fields = Array.from({ length: 10000 }, (_, n) => name.replaceAll('#', n) + '=1');
    const body = 'pin=1&' + fields.join('&').slice(0, 65536).replace(/&[^&]*$/, '');
    console.log(show('application/x-www-form-urlencoded', body, { rules }).slice(0, 32));
  }`;

test('a 64 KB form of large indices fits a small heap under a filter expression', () => {
  const stdin = { contents: PROGRAM, resolveDir: import.meta.dirname };
  const [{ text }] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;
  const output = execFileSync(process.execPath, ['--max-old-space-size=24'], { input: text });
  expect(String(output)).toMatch(
    /^(?:(?:pin=\[REDACTED\].*|\[WITHHELD: too costly to filter\])\n){2}$/,
  );
});
