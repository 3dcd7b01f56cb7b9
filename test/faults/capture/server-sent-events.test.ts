import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { frameworks } from '../../support/frameworks.ts';
import { head, serve, until } from '../../support/serve.ts';

test.each(frameworks)(
  '$name: no event is delayed, and RESPONSE comes at close',
  async (framework) => {
    const events = new PassThrough();
    const headers = { 'content-type': 'text/event-stream' };
    const app = await serve(framework, {
      routes: { 'GET /': ({ send }) => send(events, { headers }) },
    });
    const client = await app.socket();
    client.write(head('GET /'));

    for (const data of ['{"n":1}', '{"token":"abc"}']) {
      events.write(`data: ${data}\n\n`);
      await until(() => expect(client.received()).toContain(data));
    }
    expect(app.records()).toMatchObject([{ msg: 'REQUEST' }]);
    events.end();
    const { response } = await app.exchange();
    expect(response.response_body).toBe('data: {"n":1}\n\ndata: {"token":"[REDACTED]"}\n\n');
  },
);
