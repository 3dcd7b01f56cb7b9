import { once } from 'node:events';
import { get } from 'node:http';
import createError from 'http-errors';
import request from 'supertest';
import { expect, test } from 'vitest';
import { isTransient, UnavailableError } from '../../packages/core/src/errors/index.ts';
import { answerAll, serialize, serve } from './support.ts';

const authorization = 'Custom hunter2';
const hangUp = (req) => req.socket.destroy();

function expectSmallAndClean(cause) {
  const logged = serialize(new UnavailableError('The bank is down', { cause }));
  expect(JSON.stringify(logged)).not.toContain('hunter2');
  expect(JSON.stringify(logged).length).toBeLessThan(8000);
  return logged.cause;
}

test('a failed fetch shows its root cause, and is transient', async () => {
  const error = await fetch(await serve(hangUp), { headers: { authorization } }).catch((e) => e);
  expect(expectSmallAndClean(error)).toMatchObject({
    message: 'fetch failed',
    cause: { code: 'UND_ERR_SOCKET' },
  });
  expect(isTransient(error)).toBe(true);
});

test("fetch's refusal of a URL with a password does not repeat it", async () => {
  const url = (await serve(hangUp)).replace('//', '//ann:hunter2@');
  const error = await fetch(url).catch((thrown) => thrown);
  expect(error.message).toContain('hunter2');
  expect(expectSmallAndClean(error).type).toBe('TypeError');
});

test('an error with its request and socket attached stays small', async () => {
  const req = get(await serve(hangUp), { headers: { authorization } });
  const [error] = await once(req, 'error');
  Object.assign(error, { request: req, socket: req.socket, config: { auth: authorization } });
  expect(expectSmallAndClean(error).code).toBe('ECONNRESET');
});

test('a reply that is not HTTP is not logged', async () => {
  const origin = await serve((req) => req.socket.end('hunter2\r\n\r\n'));
  const [error] = await once(get(origin), 'error');
  expect(String(error.rawPacket)).toContain('hunter2');
  expect(expectSmallAndClean(error).code).toMatch(/^HPE_/);
});

test("a client's parse error gives neither the reply nor its status", async () => {
  const origin = await serve((_, res) => {
    res.writeHead(400, { 'content-type': 'application/json' }).end('{"password": hunter2}');
  });
  const error = await request(origin)
    .get('/')
    .catch((thrown) => thrown);
  expect(error).toMatchObject({ statusCode: 400, rawResponse: '{"password": hunter2}' });
  expectSmallAndClean(error);
  expect(answerAll(error).status).toBe(500);
});

const sdkError = () =>
  Object.assign(new Error('Incorrect key'), {
    status: 401,
    statusCode: 401,
    headers: { 'set-cookie': 'upstream=1', 'x-upstream': '1' },
  });

test("an SDK's status and headers are not ours", () => {
  const { status, headers, problem } = answerAll(sdkError());
  expect([status, Object.keys(headers), problem.detail]).toEqual([
    500,
    ['content-type'],
    undefined,
  ]);
});

test("an SDK's headers stay behind when the app adopts its error with http-errors", () => {
  const { status, headers } = answerAll(createError(sdkError()));
  expect([status, Object.keys(headers)]).toEqual([401, ['content-type']]);
});
