import { addFields, log } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { nodeFrameworks } from '../support/frameworks.ts';
import { MULTIPART, parseUploads, upload } from '../support/middleware.ts';
import { chunk, gate, head, serve, step, until } from '../support/serve.ts';

const PARSERS = [
  {
    parser: 'a body parser',
    count: 1000,
    type: 'application/json',
    bodyFor: (n) => Buffer.from(JSON.stringify({ n })),
    spec: {},
    numberIn: ({ body }) => body.n,
  },
  {
    parser: 'an upload parser',
    count: 100,
    type: MULTIPART,
    bodyFor: (n) => upload(Buffer.from(String(n))),
    spec: { parse: false, after: parseUploads },
    numberIn: ({ req }) => Number(req.upload),
  },
];

describe.each(nodeFrameworks)('$name', (framework) => {
  test.each(PARSERS)(
    '$count chunked POSTs at once through $parser keep their own ids',
    async (kind) => {
      const { count, type, bodyFor, spec, numberIn } = kind;
      const allOpen = gate();
      let open = 0;
      const app = await serve(framework, {
        ...spec,
        before: step(() => void (++open === count && allOpen.open())),
        routes: {
          async 'POST /'(given) {
            const n = numberIn(given);
            addFields({ n });
            await new Promise(setImmediate);
            log.info('handled');
          },
        },
      });

      const clients = [];
      for (let n = 0; n < count; n++) {
        const client = await app.socket();
        const headers = {
          'content-type': type,
          'transfer-encoding': 'chunked',
          'x-request-id': `r${n}`,
        };
        client.write(head('POST /', headers) + chunk(bodyFor(n).subarray(0, 3)));
        clients.push(client);
      }
      await allOpen.opened;
      for (const [n, client] of [...clients.entries()].reverse())
        client.write(chunk(bodyFor(n).subarray(3)) + chunk());

      await until(() => expect(app.lines).toHaveLength(3 * count));
      for (const msg of ['handled', 'RESPONSE']) {
        const owners = app.records(msg).map(({ id, n }) => (id === `r${n}` ? n : -1));
        expect(owners.sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
      }
    },
  );
});
