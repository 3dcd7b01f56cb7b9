import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/bundle.ts';
import { familyOf, frameworks, RAW } from '../../support/frameworks.ts';
import { GET, serve } from '../../support/serve.ts';

const JSON_TYPE = { 'content-type': 'application/json' };
const CONTENT = '{"password":"hunter2","n":1}';
const SHOWN = { password: '[REDACTED]', n: 1 };

describe.each(frameworks)('$name', (framework) => {
  test('a stream body is logged', async () => {
    const app = await serve(framework, {
      routes: {
        'GET /': ({ send }) => send(Readable.from(CONTENT.split(/(?=2)/)), { headers: JSON_TYPE }),
      },
    });
    expect(String((await app.send('/', GET)).body)).toBe(CONTENT);
    expect((await app.exchange()).response.response_body).toEqual(SHOWN);
  });

  test.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])('%s with %i logs no body, though the app gave one', async (method, status) => {
    const app = await serve(framework, {
      routes: {
        'GET /sent': ({ send }) => send(CONTENT, { status, headers: JSON_TYPE }),
        'GET /raw': ({ res }) => res.writeHead(status, JSON_TYPE).end(CONTENT) && RAW,
      },
    });
    for (const path of ['/sent', '/raw'])
      expect((await app.send(path, { method })).body).toHaveLength(0);
    const expected = { status, bytes_out: 0, level: 'info' };
    expect(await app.waitFor('RESPONSE', 2)).toMatchObject([expected, expected]);
    expect(app.text()).not.toContain('response_body');
  });
});

describe.each(familyOf('express'))('$name: sendFile', (framework) => {
  test.each([
    [undefined, 200, CONTENT, SHOWN],
    [
      'bytes=0-16',
      206,
      '{"password":"hunt',
      expect.stringMatching(/^{"password":"\[REDACTED\]"?\.{3}\[TRUNCATED/),
    ],
    ['bytes=13-', 206, 'hunter2","n":1}', '[WITHHELD: a range that starts at byte 13]'],
  ])('with the range %s', async (range, status, sent, shown) => {
    const file = join(scratchFolder(), 'account.json');
    writeFileSync(file, CONTENT);
    const app = await serve(framework, {
      last: (app) => app.get('/', (_req, res) => res.sendFile(file)),
    });
    const { body } = await app.send('/', { ...GET, headers: range && { range } });
    expect(String(body)).toBe(sent);
    expect((await app.exchange()).response).toMatchObject({
      status,
      bytes_out: sent.length,
      response_body: shown,
    });
  });
});
