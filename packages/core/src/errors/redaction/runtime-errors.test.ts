import { spawnSync } from 'node:child_process';
import { createHmac, createPrivateKey } from 'node:crypto';
import { validateHeaderName } from 'node:http';
import { expect, test } from 'vitest';
import { unbounded } from '../../redact/fresh.test-helper.ts';
import { serializeError } from '../logged/serialize.ts';
import { withholdJsonExcerpts } from './quoted-input.ts';

function thrownBy(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

test.each([
  ['invalid header value', () => new Headers({ 'x-api-key': 'Zq7\n# "Zq7"' })],
  ['invalid header value', () => new Headers().set('x-a', 'Zq7\0')],
  ['invalid header name', () => new Headers([['Key Zq7', 'authorization']])],
  ['valid HTTP token', () => validateHeaderName('Key Zq7')],
  ['@a.example', () => new Request('https://Zq7@a.example/')],
  ['Received type number', () => createHmac('sha256', 738204738)],
  ['Received type string', () => createPrivateKey({ key: 'Zq7', format: 'jwk' })],
  ['null bytes', () => spawnSync('true', [], { env: { STRIPE: 'Zq7\0' } })],
])('an error of Node keeps "%s", and loses what it quotes', (kept, act) => {
  const error = thrownBy(act);
  for (const shown of [
    JSON.stringify(serializeError(new Error(error.message, { cause: error }), unbounded())),
    withholdJsonExcerpts(`failed: ${error.message}`),
    withholdJsonExcerpts(JSON.stringify(error.message)),
  ]) {
    expect(shown).not.toMatch(/Zq7|738204738/);
    expect(shown).toContain(kept);
  }
});

test.each([
  'The "size" argument must be of type number. Received type string (\'ten\')',
  'The "key" argument must be of type string. Received undefined',
  'Invalid character in header content ["x-api-key"]',
])('%s is left alone', (message) => {
  expect(withholdJsonExcerpts(message)).toBe(message);
});
