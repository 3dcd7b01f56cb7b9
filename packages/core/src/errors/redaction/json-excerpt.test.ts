import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toProblem } from '../../logger/context/context.ts';
import { Redaction } from '../../redact/redaction.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { ClientError } from '../index.ts';
import { serializeError } from '../logged/serialize.ts';
import { withholdJsonExcerpts } from './quoted-input.ts';

const SAFE = 'Unexpected token, [WITHHELD: input] is not valid JSON';

function parseError(text) {
  try {
    JSON.parse(text);
  } catch (error) {
    return error;
  }
}

test.each([
  ['whole', '{"a": hunter2}'],
  ['cut before', '{"password": hunter2}'],
  ['cut after', 'hunter2, and a good deal more text'],
  ['cut on both sides', '{"password": hunter2, "more": "and more"}'],
  ['over several lines', '{"a":\n    at hunter2\n}'],
  ['with an astral token', '{"a": 😀hunter2}'],
])('an excerpt that is %s is withheld from message and stack', (_, text) => {
  const error = parseError(text);
  expect(error.message).toMatch(/\bhun/);
  const logged = serializeError(error, new Redaction(defaultSecrets));
  expect(logged.message).toBe(SAFE);
  expect(logged.stack).toMatch(/^SyntaxError: .*JSON\n +at JSON.parse/);
  expect(logged.stack).not.toMatch(/\bhun/);
});

test.each([
  ['a prefix and a suffix', (error) => new Error(`Bad body: ${error.message} (sorry)`)],
  ['the stack', (error) => new Error(error.stack)],
  ['JSON', (error) => new Error(JSON.stringify({ reason: error.message }))],
  ['inspect', (error) => new Error(inspect({ reason: `\`${error.message}` }))],
  ['a cut', (error) => new Error(error.message.slice(0, 44))],
  ['its end only', (error) => new Error(error.message.slice(22))],
  ['a string', (error) => String(error)],
  ['a property', (error) => Object.assign(new Error('x'), { reason: error.message })],
  ['details', (error) => new ClientError({ reason: error.message, error })],
  ['a message', (error) => new ClientError(error.message, { cause: error })],
  [
    'an appended stack',
    (error) => Object.assign(new Error('x'), { stack: `${new Error('x').stack}\n${error.stack}` }),
  ],
  ['a replaced message', (error) => error.stack && Object.assign(error, { message: 'Bad body' })],
])('a copy made with %s does not leak', (_, copy) => {
  const thrown = copy(parseError('{"password": hunter2}'));
  expect(inspect(thrown)).toContain('hunter2');
  const shown = JSON.stringify([
    serializeError(thrown, new Redaction(defaultSecrets)),
    toProblem(thrown),
  ]);
  expect(shown).not.toMatch(/hunter|'h'/);
});

test('the line of input that `vm` puts above a stack is dropped', () => {
  expect.assertions(2);
  try {
    runInNewContext('JSON.parse(text)', { text: '["s3cr3t-far-from-the-fault", "padding", x]' });
  } catch (error) {
    expect(error.stack).toContain('s3cr3t');
    expect(JSON.stringify(serializeError(error, new Redaction(defaultSecrets)))).not.toContain(
      's3cr3t',
    );
  }
});

test('whatever the input, none of it is left', () => {
  const unit = fc.constantFrom(
    'Ж',
    '"',
    "'",
    '\\',
    '\n',
    '...',
    '{',
    '[',
    ':',
    ' is not valid JSON',
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
      const error = parseError(text);
      fc.pre(error?.message.includes('Unexpected token') === true);
      expect(withholdJsonExcerpts(error.message)).toBe(SAFE);
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test.each([
  ['"undefined" is not valid JSON', '[WITHHELD: input] is not valid JSON'],
  ['Unexpected token h in JSON at position 3', 'Unexpected token in JSON at position 3'],
])('%s is withheld too', (message, expected) => {
  expect(withholdJsonExcerpts(message)).toBe(expected);
});

test.each([
  SAFE,
  'File "a.json" is not valid JSON',
  "Unexpected token '}'",
  "Expected ',' or ']' after array element in JSON at position 5",
])('%s is left alone', (message) => {
  expect(withholdJsonExcerpts(message)).toBe(message);
});
