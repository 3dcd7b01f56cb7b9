import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { head, serve } from '../support/serve.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test.each(frameworks)(
  '$name: an idle connection does not keep its last request',
  async (framework) => {
    const seen = [];
    const app = await serve(framework, {
      routes: {
        'POST /'({ req, send }) {
          seen.push(new WeakRef(req));
          return send({ ok: true });
        },
      },
    });
    app.server.keepAliveTimeout = 600_000;
    // Whatever is set up once holds on to the context of the first request.
    await app.send('/');
    const client = await app.socket();
    client.write(
      `${head('POST /', { 'content-type': 'application/json', 'content-length': 2 })}{}`,
    );
    await app.waitFor('RESPONSE', 2);
    // Node's timer for the Date header is started by some response, and runs for up to a second.
    const isKept = () => {
      collectGarbage();
      return seen[1].deref() !== undefined;
    };
    for (let tries = 0; tries < 20 && isKept(); tries++) await sleep(100);
    expect(isKept()).toBe(false);
    expect(client.destroyed).toBe(false);
  },
);
