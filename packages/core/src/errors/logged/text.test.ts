import { expect, test } from 'vitest';
import { Redaction } from '../../redact/redaction.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { errorToText, isLoggedError } from './logged-error.ts';
import { serializeError } from './serialize.ts';

const logged = (type, message, frames, rest) => ({
  type,
  message,
  stack: [`${type}: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
  ...rest,
});

test('each cause has its own section, with shared frames folded', () => {
  const cause = logged('Error', 'refused', ['connect', 'handler', 'router', 'server'], {
    port: 5432,
    cause: { type: 'string', message: 'why' },
  });
  const error = logged('UnavailableError', 'No database', ['load', 'handler', 'router', 'server'], {
    status: 503,
    code: 'DB',
    details: { shard: 2 },
    cause,
  });
  expect(errorToText(error)).toBe(`UnavailableError: No database
    status=503 code="DB"
    details: {"shard":2}
    at load
    at handler
    at router
    at server
caused by: Error: refused
    port=5432
    at connect
    ... 3 frames as above
caused by: string: why`);
});

test('the members of an aggregate are indented, each with its causes', () => {
  const errors = [
    logged('Error', 'one', ['a'], { cause: { type: 'null', message: 'null' } }),
    logged('Error', 'two', ['b']),
  ];
  expect(
    errorToText(logged('AggregateError', 'all', ['any'], { errors })),
  ).toBe(`AggregateError: all
    at any
    [1] Error: one
        at a
    caused by: null: null
    [2] Error: two
        at b`);
});

test('a message cannot forge a section, and is shown once', () => {
  const text = errorToText(logged('Error', 'a\ncaused by: forged\n    at fake', ['real']));
  expect(text).toBe('Error: a\n    caused by: forged\n        at fake\n    at real');
});

test('a hundred real levels all show their message', () => {
  let error = new Error('level 0');
  for (let level = 1; level < 100; level++) error = new Error(`level ${level}`, { cause: error });
  const serialized = serializeError(error, new Redaction(defaultSecrets));
  expect(isLoggedError(serialized)).toBe(true);
  expect(errorToText(serialized).match(/^caused by: Error: level \d+$/gm)).toHaveLength(99);
});

const loop = { type: 'a', message: 'b' };
loop.cause = loop;

test.each([
  [null],
  ['text'],
  [new Error('live')],
  [{ message: 'no type' }],
  [{ type: 'a', message: 'b', stack: 5 }],
  [{ type: 'a', message: 'b', cause: 'c' }],
  [{ type: 'a', message: 'b', errors: [1] }],
  [loop],
])('look-alike %# is not a logged error', (value) => {
  expect(isLoggedError(value)).toBe(false);
});
