import { TextPlain } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { everyTransport } from '../../support/frameworks.ts';
import { serve } from '../../support/serve.ts';

const TEXT = '<a>1</a>';
const ASSETS = [
  ['/app.js', 'text/javascript'],
  ['/app.css', 'text/css'],
  ['/logo.svg', 'image/svg+xml'],
  ['/app.js.map?v=1', 'application/json'],
];

async function shownFor(
  framework,
  path,
  type,
  { method = 'GET', status = 200, headers, options, logjam } = {},
) {
  const text = type === 'application/json' ? '{"a":12}' : TEXT;
  const handler = ({ send }) =>
    send(text, { status, headers: { 'content-type': type, ...headers } });
  const app = await serve(framework, {
    options,
    routes: { [`${method} /:file`]: { handler, logjam } },
  });
  await app.send(path, { method });
  return (await app.exchange()).response.response_body;
}

describe.each(ASSETS)('%s', (path, type) => {
  const described = `[no formatter for ${type}, 8 bytes]`;
  const shown = type === 'application/json' ? { a: 12 } : TEXT;

  test.each(everyTransport)('is described on $name', async (framework) => {
    expect(await shownFor(framework, path, type)).toBe(described);
  });

  test('is described in a range', async () => {
    const headers = { 'content-range': 'bytes 8-15/99' };
    expect(await shownFor(everyTransport[0], path, type, { status: 206, headers })).toBe(described);
  });

  test.each([
    ['after a failure', { status: 404 }],
    ['after a POST', { method: 'POST' }],
    ['with a formatter', { options: { formatters: { [type]: TextPlain } } }],
    ['with a filter', { options: { filters: [[type, (text) => text]] } }],
    ["with a route's filter", { logjam: { filters: [[type, (text) => text]] } }],
  ])('is shown %s', async (_, how) => {
    expect(await shownFor(everyTransport[0], path, type, how)).toEqual(shown);
  });
});

test('other JSON whose path ends in .map is shown', async () => {
  expect(await shownFor(everyTransport[0], '/world.map', 'application/json')).toEqual({ a: 12 });
});
