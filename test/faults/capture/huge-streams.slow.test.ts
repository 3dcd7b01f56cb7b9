import { once } from 'node:events';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { frameworks, RAW } from '../../support/frameworks.ts';
import { gate, serve, until } from '../../support/serve.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const MEGABYTE = 1 << 20;
const SIZE = 500 * MEGABYTE;
const block = Buffer.alloc(MEGABYTE, 'word ');
const PLAIN = { 'content-type': 'text/plain' };

function bufferBytes() {
  collectGarbage();
  collectGarbage();
  return process.memoryUsage().arrayBuffers;
}

/** Notes the memory in use just before its end, while the exchange is still open. */
function hugeStream(growths) {
  const before = bufferBytes();
  function* blocks() {
    for (let sent = 0; sent < SIZE; sent += block.length) yield block;
    growths.push(bufferBytes() - before);
  }
  return Readable.from(blocks(), { objectMode: false });
}

describe.each(frameworks)('$name', (framework) => {
  test('500 MB pass each way, and only the limit is kept', async () => {
    const growths = [];
    const app = await serve(framework, {
      parse: false,
      routes: {
        async 'POST /'({ req, send }) {
          await once(req.resume(), 'end');
          return send(hugeStream(growths), { headers: PLAIN });
        },
      },
    });
    const client = request(app.url, { method: 'POST', headers: PLAIN, agent: false });
    const [res] = await once(hugeStream(growths).pipe(client), 'response');
    await once(res.resume(), 'end');

    const { response, request: logged } = await app.exchange();
    expect(response).toMatchObject({ bytes_in: SIZE, bytes_out: SIZE });
    const cut = `${block.subarray(0, 16_384)}...[TRUNCATED]...`;
    expect([logged.request_body, response.response_body]).toEqual([cut, cut]);
    expect(growths.map((growth) => growth < 16 * MEGABYTE)).toEqual([true, true]);
  });

  test('a large chunk is not kept alive by the part that is logged', async () => {
    const written = gate();
    const app = await serve(framework, {
      routes: {
        'GET /'({ res }) {
          res
            .writeHead(200, PLAIN)
            .write(Buffer.alloc(64 * MEGABYTE, 'word '), () => written.open(res));
          return RAW;
        },
      },
    });
    const before = bufferBytes();
    request(app.url, { agent: false }, (res) => res.resume()).end();
    const res = await written.opened;
    await until(() => expect(bufferBytes() - before).toBeLessThan(16 * MEGABYTE));
    res.end();
    expect((await app.exchange()).response.response_body).toMatch(/^word word/);
  });
});
