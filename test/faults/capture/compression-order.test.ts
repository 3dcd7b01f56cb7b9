import { Readable } from 'node:stream';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { NotFoundError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { nodeFrameworks } from '../../support/frameworks.ts';
import { compress } from '../../support/middleware.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

const account = { password: 'hunter2', note: 'word '.repeat(20) };
const shown = { ...account, password: '[REDACTED]' };
const DECODERS = { gzip: gunzipSync, br: brotliDecompressSync };

describe.each(nodeFrameworks)('$name', (framework) => {
  describe.each(['before', 'after'])('with compression %s logjam', (place) => {
    async function fetchFrom(handler, encoding = 'gzip') {
      const app = await serve(framework, { [place]: compress, routes: { 'GET /': handler } });
      const { headers, body } = await app.send('/', {
        ...GET,
        headers: { 'accept-encoding': encoding },
      });
      const { response } = await app.exchange();
      expect(headers['x-request-id']).toBe(response.id);
      const decode = DECODERS[headers['content-encoding']] ?? ((plain) => plain);
      return {
        encoding: headers['content-encoding'],
        received: JSON.parse(decode(body)),
        response,
      };
    }

    test.each(['gzip', 'br'])('%s is logged as filtered text', async (encoding) => {
      expect(await fetchFrom(() => account, encoding)).toMatchObject({
        encoding,
        received: account,
        response: { response_body: shown },
      });
    });

    test('a long stream is logged up to the limit', async () => {
      const long = JSON.stringify({
        ...account,
        rest: Array.from({ length: 30_000 }, (_, n) => n),
      });
      const headers = { 'content-type': 'application/json' };
      const { encoding, response } = await fetchFrom(({ send }) =>
        send(Readable.from(long.match(/.{1,5000}/g), { objectMode: false }), { headers }),
      );
      expect(encoding).toBe('gzip');
      expect(response.response_body).toMatch(
        /^{"password":"\[REDACTED\]".{16000,16500}\[TRUNCATED\]\.{3}$/,
      );
    });

    test('the answer to an error is readable to the client and in the log', async () => {
      const { received, response } = await fetchFrom(throwing(new NotFoundError('No such order')));
      expect(received.detail).toBe('No such order');
      expect(response.response_body).toEqual(received);
    });
  });
});
