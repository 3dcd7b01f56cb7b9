import { ConflictError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { nodeFrameworks } from '../../support/frameworks.ts';
import { parseBodies } from '../../support/middleware.ts';
import {
  CHUNKED_JSON,
  chunk,
  gate,
  head,
  json,
  serve,
  step,
  typed,
  until,
} from '../../support/serve.ts';

const BODIES = [
  [
    'JSON',
    json({ user: { password: 'hunter2' }, n: [1, null] }),
    { user: { password: '[REDACTED]' }, n: [1, null] },
  ],
  [
    'a form',
    typed('application/x-www-form-urlencoded', 'user[password]=hunter2&q=a+b&q=c'),
    'user[password]=[REDACTED]&q=a+b&q=c',
  ],
  ['text', typed('text/plain', 'héllo password=hunter2'), 'héllo password=[REDACTED]'],
  ['JSON sent as text', typed('text/plain', '{"password":"hunter2"}'), { password: '[REDACTED]' }],
  [
    'JSON over the limit',
    json({ text: 'word '.repeat(40) }),
    `{"text":"${'word '.repeat(18)}w...[TRUNCATED]...`,
  ],
];

const wholeBodyArrives = step((req) => until(() => expect(req.complete).toBe(true)));

describe.each(nodeFrameworks)('$name', (framework) => {
  const orders = [
    ['before the parser', {}],
    ['behind an async middleware', { before: wholeBodyArrives }],
    ...(framework.family === 'fastify'
      ? []
      : [['after the parser', { before: parseBodies, parse: false }]]),
  ];

  describe.each(orders)('%s', (_, order) => {
    test.each(BODIES)('%s is logged the same', async (_, sent, shown) => {
      const app = await serve(framework, { ...order, options: { bodies: { limit: 100 } } });
      await app.send('/', sent);
      const { request } = await app.exchange();
      expect([request.request_body, request.bytes_in]).toEqual([
        shown,
        Buffer.byteLength(sent.body),
      ]);
    });

    test('a body that is logged late is as it was sent, whatever the app did to it', async () => {
      const app = await serve(framework, {
        ...order,
        options: { bodies: { when: 'error' } },
        routes: {
          'POST /'({ body }) {
            body.user.plain = body.user.password;
            throw new ConflictError();
          },
        },
      });
      await app.send('/', BODIES[0][1]);
      expect((await app.exchange()).response).toMatchObject({
        status: 409,
        request_body: BODIES[0][2],
      });
      expect(app.text()).not.toContain('hunter2');
    });
  });

  test('behind an async middleware, waiting chunks and later ones are joined', async () => {
    const passed = gate();
    const app = await serve(framework, {
      before: step((req) => until(() => expect(req.readableLength).toBe(5))),
      after: step(() => passed.open()),
      routes: { 'POST /': ({ body }) => body },
    });
    const client = await app.socket();
    client.write(head('POST /', CHUNKED_JSON) + chunk('{"a":'));
    await passed.opened;
    client.write(chunk('1}') + chunk());
    expect(await app.exchange()).toMatchObject({
      request: { request_body: { a: 1 } },
      response: { response_body: { a: 1 } },
    });
  });

  test('a body that was consumed and not kept is marked as withheld', async () => {
    const app = await serve(framework, {
      parse: false,
      before: step((req) => req.toArray().then(() => {})),
    });
    await app.send('/', json({ n: 1 }));
    expect((await app.exchange()).request).toMatchObject({
      bytes_in: 7,
      request_body: '[WITHHELD: the body was read before logjam saw it]',
    });
  });
});
