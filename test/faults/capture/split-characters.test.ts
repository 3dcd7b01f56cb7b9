import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../../support/frameworks.ts';
import { chunk, head, serve } from '../../support/serve.ts';

const TEXT = 'é😀é';
const bytes = [...Buffer.from(TEXT)].map((byte) => Buffer.of(byte));
const PLAIN = { 'content-type': 'text/plain; charset=utf-8' };

describe.each(frameworks)('$name', (framework) => {
  test('characters split across chunks are whole, both ways', async () => {
    const app = await serve(framework, {
      routes: { 'POST /': ({ send }) => send(Readable.from(bytes), { headers: PLAIN }) },
    });
    const client = await app.socket();
    client.write(head('POST /', { ...PLAIN, 'transfer-encoding': 'chunked' }));
    client.write(Buffer.concat([...bytes.map((byte) => chunk(byte)), chunk()]));
    const { request, response } = await app.exchange();
    expect([request.request_body, response.response_body]).toEqual([TEXT, TEXT]);
  });

  test.each([
    [1, ''],
    [5, 'é'],
    [7, 'é😀'],
  ])('a limit of %i bytes leaves no half of a character', async (limit, start) => {
    const app = await serve(framework, {
      options: { bodies: { limit } },
      routes: { 'POST /': ({ send }) => send(TEXT, { headers: PLAIN }) },
    });
    await app.send('/', { headers: PLAIN, body: TEXT });
    const { request, response } = await app.exchange();
    const cut = `${start}...[TRUNCATED]...`;
    expect([request.request_body, response.response_body]).toEqual([cut, cut]);
  });
});
