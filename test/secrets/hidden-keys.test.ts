import { Json } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { serve, typed } from '../support/serve.ts';

const FORM = 'application/x-www-form-urlencoded';
const REDACTED = '[REDACTED]';

const DEEP = '{"a":{"b":{"c":{"d":{"e":{"f":{"g":{"password":"hunter2"}}}}}}}}';

describe.each(frameworks)('$name', (framework) => {
  /** Sends a body, has it sent back, and gives the raw text of what was logged of both. */
  async function logged(type, body, options) {
    const app = await serve(framework, {
      options: { bodies: { embed: false }, ...options },
      parse: false,
      routes: {
        'POST /': async ({ req, send }) =>
          send(Buffer.concat(await req.toArray()), { headers: { 'content-type': type } }),
      },
    });
    expect(String((await app.send('/', typed(type, body))).body)).toBe(body);
    const { request, response } = await app.exchange();
    expect(response.response_body).toBe(request.request_body);
    return request.request_body;
  }

  test.each([
    ['eight levels down', DEEP],
    ['in arrays', '[[{"list":[{"password":"hunter2"},{"password":"hunter2"}]}]]'],
    ['under a repeated key', '{"password":"hunter2","password":"hunter2"}'],
    ['under an escaped key', String.raw`{"pass\u0077ord":"hunter2"}`],
  ])('a secret %s is hidden', async (_, body) => {
    expect(await logged('application/json', body)).toBe(body.replaceAll('hunter2', REDACTED));
  });

  test('form fields are hidden, with encoded names too', async () => {
    expect(await logged(FORM, 'client_secret=x&pass%77ord=y&n=1')).toMatch(
      /^client_secret=\[REDACTED\]&pass(w|%77)ord=\[REDACTED\]&n=1$/,
    );
  });

  test('a filter expression hides its match among null and other values', async () => {
    const filters = [['application/json', Json, [["$[?(@.type == 'card')].n", 'redact']]]];
    const shown = await logged('application/json', '[null, {}, 5, {"type":"card","n":"4"}]', {
      filters,
    });
    expect(JSON.parse(shown)).toEqual([null, {}, 5, { type: 'card', n: REDACTED }]);
  });

  test('odd keys can be addressed, and are harmless', async () => {
    const rules = ["$['a.b']", "$['a#b']", "$['__proto__'].polluted"].map((path) => [
      path,
      'redact',
    ]);
    const body = '{"a.b":"x","a#b":"x","__proto__":{"polluted":"x"},"a":{"b":1}}';
    const shown = await logged('application/json', body, {
      filters: [['application/json', Json, rules]],
    });
    expect(shown).toBe(body.replaceAll('"x"', `"${REDACTED}"`));
    expect({}.polluted).toBeUndefined();
  });
});
