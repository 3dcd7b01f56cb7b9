import { Json, registerFilter, registerFormatter } from '@logjam/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { json, serve, typed } from '../support/serve.ts';

const VENDOR = 'application/vnd.acme.order';
const hide = (path) => ['application/json', Json, [[path, 'redact']]];
const routes = { 'POST /': () => ({ a: 1, b: 2, c: 3 }) };

async function shown(app, body) {
  const count = app.records('RESPONSE').length + 1;
  await app.send('/', body);
  const response = (await app.waitFor('RESPONSE', count)).at(-1);
  return { in: app.records('REQUEST').at(-1).request_body, out: response.response_body };
}

describe.each(everyTransport)('$name', (framework) => {
  test('a filter takes effect after start-up, in both directions, until it is undone', async () => {
    const app = await serve(framework, { routes });
    const plain = { in: { a: 1 }, out: { a: 1, b: 2, c: 3 } };
    expect(await shown(app, json({ a: 1 }))).toEqual(plain);

    const undo = registerFilter(...hide('$.a'));
    onTestFinished(undo);
    const hidden = { a: '[REDACTED]' };
    expect(await shown(app, json({ a: 1 }))).toMatchObject({ in: hidden, out: hidden });
    undo();
    expect(await shown(app, json({ a: 1 }))).toEqual(plain);
  });

  test('a type is shown while it has a formatter, and JSON filters then cover it', async () => {
    const app = await serve(framework, { options: { filters: [hide('$.a')] }, routes });
    const order = typed(`${VENDOR}; v=2`, '{"a":1,"b":2}');
    const unknown = `[no formatter for ${VENDOR}, 13 bytes]`;
    expect((await shown(app, order)).in).toBe(unknown);

    const undo = registerFormatter(VENDOR, Json);
    onTestFinished(undo);
    expect((await shown(app, order)).in).toEqual({ a: '[REDACTED]', b: 2 });
    undo();
    expect((await shown(app, order)).in).toBe(unknown);
  });

  test("an instance's filters add to the global ones, and stay with the instance", async () => {
    onTestFinished(registerFilter(...hide('$.a')));
    const strict = await serve(framework, { options: { filters: [hide('$.b')] }, routes });
    const other = await serve(framework, { routes });
    expect((await shown(strict)).out).toEqual({ a: '[REDACTED]', b: '[REDACTED]', c: 3 });
    expect((await shown(other)).out).toEqual({ a: '[REDACTED]', b: 2, c: 3 });
  });

  test("an instance's formatter wins over the global one, and gets filtered text", async () => {
    onTestFinished(registerFormatter('application/json', () => 'global'));
    const format = (content, { direction, size }) => `${direction} ${size} ${content}`;
    const app = await serve(framework, {
      options: { formatters: { 'application/json': format }, filters: [hide('$.a')] },
      routes,
    });
    expect((await shown(app, json({ a: 1 }))).in).toBe('request 7 {"a":"[REDACTED]"}');
  });
});
