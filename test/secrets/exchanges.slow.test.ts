import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { headersOf, SECRET, samples, serveEcho } from './echo-app.ts';

test('how a body is split into chunks changes nothing in its record', async () => {
  const app = await serveEcho(frameworks[0]);
  let sent = 0;
  async function logged(sample, sizes) {
    const bytes = Buffer.from(sample[2]);
    const client = await app.socket();
    const headers = Object.entries(headersOf(sample)).map(
      ([name, value]) => `${name}: ${value}\r\n`,
    );
    client.write(
      `POST / HTTP/1.1\r\nhost: a\r\ntransfer-encoding: chunked\r\n${headers.join('')}\r\n`,
    );
    for (let at = 0, turn = 0; at < bytes.length; turn++) {
      const chunk = bytes.subarray(at, at + sizes[turn % sizes.length]);
      client.write(
        Buffer.concat([
          Buffer.from(`${chunk.length.toString(16)}\r\n`),
          chunk,
          Buffer.from('\r\n'),
        ]),
      );
      at += chunk.length;
      await nextTurn();
    }
    client.write('0\r\n\r\n');
    const responses = await app.waitFor('RESPONSE', ++sent);
    client.destroy();
    return [app.records('REQUEST').at(-1).request_body, responses.at(-1).response_body];
  }

  for (const sample of samples) {
    const whole = await logged(sample, [1000]);
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(sizes, async (split) => {
        expect(await logged(sample, split)).toEqual(whole);
      }),
      { seed: 6, numRuns: 2 },
    );
  }
  expect(app.text()).not.toContain(SECRET.slice(0, 6));
});

test('whatever bytes arrive, each line is one JSON object', async () => {
  const app = await serveEcho(frameworks[0]);
  let sent = 0;
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\\\n<>{}%&')))),
    { maxLength: 4 },
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...samples), damage, async (sample, changes) => {
      const body = Buffer.from(sample[2]);
      for (const [at, byte] of changes) body[at % body.length] = byte;
      await app.send('/', { headers: headersOf(sample), body });
      sent++;
    }),
    { seed: 7, numRuns: 400 },
  );
  await app.waitFor('RESPONSE', sent);
  for (const line of app.lines) expect(line.indexOf('\n')).toBe(line.length - 1);
  expect(app.text()).not.toContain('could not be filtered');
  expect(app.failures).toEqual([]);
});
