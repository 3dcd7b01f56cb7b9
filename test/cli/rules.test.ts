import { createServer } from 'node:http';
import { log, patterns } from '@logjam/core';
import { logjam } from '@logjam/express';
import express from 'express';
import { expect, test } from 'vitest';
import { generators } from '../../bench/cli-log.js';
import { run } from '../../packages/cli/src/run.test-helper.ts';
import { captureLog, json, listen, typed } from '../support/serve.ts';

const SECRET = generators('rules').secrets.base62x32();
const IBAN = 'DE89370400440532013000';
const form = (body) => typed('application/x-www-form-urlencoded', body);
const part = `--b\r\nContent-Disposition: form-data; name="handle"\r\n\r\n${SECRET}\r\n--b--\r\n`;

/** The lines of one exchange on a real server with this option. */
async function logOf(path, sent, option) {
  const { logger, lines, waitFor } = captureLog(option);
  const request = { fields: ['id', 'method', 'uri', 'request_headers', 'request_body'] };
  const app = express().use(logjam({ logger, request }));
  const open = (req, res) => {
    if (req.query.log) log.info('opened', { door: { latch: SECRET } });
    req.resume().on('end', () => res.end());
  };
  app.post('/doors', open).post('/doors/:handle', open);
  await (await listen(createServer(app))).send(path, sent);
  await waitFor('RESPONSE');
  return lines;
}

test.each([
  ['a JSON member', '/doors', json({ doorHandle: SECRET })],
  ['an item of a list', '/doors', json({ handles: [SECRET] })],
  ['a member under a key that is data', '/doors', json({ doors: { 12345678: SECRET } })],
  ['a member with an odd name', '/doors', json({ "$.it's/*\n": SECRET })],
  ['JSON in a string', '/doors', json({ inner: JSON.stringify({ handle: SECRET }) })],
  ['JSON that is cut', '/doors', json({ handle: SECRET, rest: 'a '.repeat(9000) })],
  ['a pair in text', '/doors', typed('text/plain', `use handle: ${SECRET} now`)],
  ['a form', '/doors', form(`a=1&door%5Bhandle%5D=${SECRET}`)],
  ['a multipart form', '/doors', typed('multipart/form-data; boundary=b', part)],
  ['XML', '/doors', typed('application/xml', `<a><handle kind="x">${SECRET}</handle></a>`)],
  ['CSV', '/doors', typed('text/csv', `door,handle\n7,${SECRET}\n`)],
  ['CSV with accents', '/doors', typed('text/csv', `Prénom,poignée\nAda,${SECRET}`)],
  ['a query', `/doors?handle=${SECRET}`, {}],
  ['a path', `/doors/${SECRET}`, {}],
  ['a header', '/doors', { headers: { 'x-door-handle': SECRET } }],
  ["an app's line", '/doors?log=1', {}],
  ['an email in a query', '/doors?to=ada%40example.com', {}, 'example.com'],
  ['an email as a key', '/doors', json({ 'ada@example.com': 1 }), 'example.com'],
  ['a phone', '/doors', json({ call: '+44 20 7946 0958' }), '7946'],
  ['a national phone', '/doors', json({ phone: '020 7946 0958' }), '7946'],
  ['an IBAN', '/doors', json({ payee: IBAN }), IBAN],
  [
    'what the defaults hide',
    '/doors',
    json({ pin: 'hunter2', a: 'Bearer abcdef1234567890' }),
    'hunter2',
    { redact: { defaults: false } },
  ],
])(
  'the rule for %s works when it is pasted',
  async (_, path, sent, value = SECRET, option = {}) => {
    const before = await logOf(path, sent, option);
    const { out, code } = run(['audit'], before);
    expect(before.join('')).toContain(value);
    expect(code).toBe(1);
    expect(out).not.toContain(value);

    const pasted = new Function('patterns', `return { ${/^ {2}(redact: .*)$/m.exec(out)[1]} }`)(
      patterns,
    );
    const after = await logOf(path, sent, pasted);
    expect(after.join('')).not.toContain(value);
    expect(run(['audit'], after).code).toBe(0);
  },
);
