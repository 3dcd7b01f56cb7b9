import { Readable } from 'node:stream';
import { NotFoundError } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../../support/frameworks.ts';
import { gate, head, serve, throwing, until } from '../../support/serve.ts';

const PLAIN = { 'content-type': 'text/plain' };

describe.each(frameworks)('$name', (framework) => {
  /** `respond` gets a promise that is rejected once the client has the first chunk. */
  async function expectBrokenOff(error, respond) {
    const received = gate();
    const failure = () => received.opened.then(throwing(error));
    const app = await serve(framework, { routes: { 'GET /': (given) => respond(given, failure) } });
    const client = await app.socket();
    const closed = new Promise((resolve) => client.on('close', resolve));
    client.write(head('GET /'));
    await until(() => expect(client.received()).toContain('first'));
    received.open();
    await closed;

    expect(client.received()).toMatch(/first\r\n$/);
    expect((await app.exchange()).response).toMatchObject({
      level: 'error',
      status: 200,
      aborted: true,
      error: { message: error.message },
      response_body: 'first...[TRUNCATED]...',
    });
    expect(app.records()).toHaveLength(2);
  }

  describe.each([
    new NotFoundError('A domain error'),
    new TypeError('A bug'),
    Object.assign(new Error('An upstream that hung up'), { code: 'ECONNRESET' }),
  ])('$message', (error) => {
    test('in the handler breaks the response off', () =>
      expectBrokenOff(
        error,
        ({ res }, failure) => res.writeHead(200, PLAIN).write('first') && failure(),
      ));

    test("in the body's stream breaks the response off", () =>
      expectBrokenOff(error, ({ send }, failure) => {
        async function* chunks() {
          yield 'first';
          await failure();
        }
        return send(Readable.from(chunks()), { headers: PLAIN });
      }));
  });
});
