import { expect } from 'vitest';
import { head, serve } from '../support/serve.ts';

/** All that the server sends to one request, but for the headers that differ by nature. */
async function wireOf(app, request) {
  const client = await app.socket();
  const closed = new Promise((resolve) => client.on('close', resolve));
  client.write(request);
  await closed;
  return client.received().replace(/^date: .*\r\n/im, '');
}

/** A request after which the server closes the connection. */
export const closing = (line, headers, body = '') =>
  Buffer.concat([Buffer.from(head(line, { connection: 'close', ...headers })), Buffer.from(body)]);

/**
 * Runs one request against the app with and without logjam, and expects the same bytes back:
 * status line, headers in their order and case, chunk boundaries and trailers. Gives those bytes.
 */
export async function expectSame(framework, spec, request = closing('GET /')) {
  const plain = await serve(framework, { ...spec, options: null });
  const logged = await serve(framework, spec);
  const expected = await wireOf(plain, request);
  const actual = await wireOf(logged, request);
  const { response } = await logged.exchange();

  const idHeader = `x-request-id: ${response.id}\r\n`;
  expect(actual).toContain(idHeader);
  expect(actual.replace(idHeader, '')).toBe(expected);
  expect(expected.match(/^HTTP\/1\.1 (?!1)(\d+)/m)[1]).toBe(String(response.status));
  expect(logged.failures).toEqual([]);
  return expected;
}
