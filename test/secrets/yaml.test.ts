import { describe, expect, test } from 'vitest';
import { show } from '../../packages/core/src/body/show.test-helper.ts';
import { unbounded } from '../../packages/core/src/redact/fresh.test-helper.ts';
import { snapshot } from '../../packages/core/src/redact/readers/snapshot.ts';

const HEADERS = ['|', '|2', '|-', '|+', '|2-', '|+2', '>', '>2-', '| # a, b', '!!binary |', '&a |'];
const pem = (edge) => `-----${edge} ${'PRIVATE'} KEY-----`;
const BLOCKS = [['Zq1'], ['  Zq1', '', 'Zq2 | Zq3'], [pem('BEGIN'), 'Zq1', '', 'Zq2', pem('END')]];
const KEYS = [
  ['password', ''],
  ['"private_key"', ''],
  ['db:\n  private_key', '  '],
  ['- password', '  '],
];

describe.each([
  ['a text body', (text) => show('text/plain', text)],
  ['a YAML body', (text) => show('application/yaml', text)],
  ['a JSON string', (text) => show('application/json', JSON.stringify({ text }))],
  ['a log field', (text) => snapshot({ text }, unbounded()).text],
  ['a log message', (text) => unbounded().show(text)],
])('in %s', (_, send) => {
  test.each(HEADERS)('the block behind %s is hidden, and the next key is not', (header) => {
    for (const [key, indent] of KEYS) {
      for (const block of BLOCKS) {
        const lines = block.map((line) => line && `${indent}  ${line}`);
        const text = `${key}: ${header}\n${lines.join('\n')}\n${indent}city: Rome\n`;
        for (const written of [text, text.replaceAll('\n', '\r\n')]) {
          expect(send(written), written).not.toContain('Zq');
          expect(send(written), written).toContain('city: Rome');
        }
      }
    }
  });
});

test('a table whose names end in a colon is still one', () => {
  expect(show('text/plain', 'User: |ann\nPassword: |Zq\n')).not.toContain('Zq');
});
