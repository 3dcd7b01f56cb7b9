import { Readable } from 'node:stream';
import { addFields, log } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { familyOf, frameworks } from '../support/frameworks.ts';
import { GET, head, json, serve } from '../support/serve.ts';

describe.each(frameworks)('$name', (framework) => {
  // Hono's server reads a response's stream after the app has returned it, outside any middleware.
  test.skipIf(framework.family === 'hono')(
    'log follows the request across a parser, timers and streams',
    async () => {
      const app = await serve(framework, {
        routes: {
          async 'POST /'({ res, send }) {
            log.info('note', { at: 'handler' });
            await new Promise((resolve) =>
              setTimeout(() => resolve(log.info('note', { at: 'timer' }))),
            );
            res.on('finish', () => log.info('note', { at: 'finish' }));
            async function* lines() {
              yield 'a';
              log.info('note', { at: 'stream' });
            }
            return send(Readable.from(lines()));
          },
        },
      });
      const id = (await app.send('/', json({ n: 1 }))).headers['x-request-id'];
      const places = ['handler', 'timer', 'stream', 'finish'];
      expect(await app.waitFor('note', 4)).toMatchObject(places.map((at) => ({ at, id })));
    },
  );

  test('addFields reaches the later records of its request, and of no other', async () => {
    const app = await serve(framework, {
      routes: {
        'GET /first'() {
          log.info('before');
          addFields({ userId: 7, apiKey: 'k-123' });
          log.info('after');
        },
        'GET /second': () => log.info('other'),
      },
    });
    const client = await app.socket();
    client.write(head('GET /first'));
    await app.waitFor('RESPONSE');
    client.write(head('GET /second'));
    await app.waitFor('RESPONSE', 2);
    expect(app.records().filter((record) => 'userId' in record)).toMatchObject([
      { msg: 'after', userId: 7, apiKey: '[REDACTED]' },
      { msg: 'RESPONSE', uri: '/first', userId: 7 },
    ]);
  });

  test('with context: false, addFields does nothing', async () => {
    const app = await serve(framework, {
      options: { context: false },
      routes: { 'GET /': () => addFields({ userId: 7 }) },
    });
    await app.send('/', GET);
    expect((await app.exchange()).response).not.toHaveProperty('userId');
  });
});

describe.each(['express', 'koa', 'hono'].flatMap(familyOf))('$name', (framework) => {
  test.each([true, false])(
    "the request's own logger has its id anywhere (context: %s)",
    async (context) => {
      const kept = [];
      const app = await serve(framework, {
        options: { context },
        routes: { 'GET /': (given) => void kept.push(given.log) },
      });
      const { headers } = await app.send('/', GET);
      kept[0].info('outside');
      expect(app.records('outside')).toMatchObject([{ id: headers['x-request-id'] }]);
    },
  );
});
