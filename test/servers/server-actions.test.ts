import { Multipart } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { serve } from '../support/serve.ts';

const R = '[REDACTED]';
const ID = '7f3c9a1be04d5f6a8b2c7d9e0f1a2b3c4d5e6f7a8b';
const TEXT = 'text/plain;charset=UTF-8';
const FORM = 'multipart/form-data; boundary=b';
const ARGUMENTS = '["ada","hunter2"]';

const formOf = (fields) =>
  `${Object.entries(fields)
    .map(([name, value]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}`)
    .join('\r\n')}\r\n--b--\r\n`;

describe.each(everyTransport)('a server action on $name', (framework) => {
  async function call(type, body, { options, id = ID } = {}) {
    const handler = async ({ req, native }) => {
      await (native.c ? native.c.req.arrayBuffer() : req.toArray());
    };
    const app = await serve(framework, { options, parse: false, routes: { 'POST /': handler } });
    const headers = { 'next-action': id, ...(type && { 'content-type': type }) };
    await app.send('/', { headers, body });
    const { request, response } = await app.exchange();
    expect(app.text()).not.toMatch(/hunter|424242/);
    expect(app.failures).toEqual([]);
    return { shown: request.request_body, response };
  }

  test.each([TEXT, 'application/json'])('as %s, only what has a name is shown', async (type) => {
    const args = ['hunter2', 424242, { user: 'ada', password: 'hunter3', tags: ['a'] }];
    const { shown, response } = await call(type, JSON.stringify(args));
    expect(shown).toEqual([R, R, { user: 'ada', password: R, tags: ['a'] }]);
    expect(response.operation).toBe(ID);
  });

  test('a list in the arguments is judged in the same way', async () => {
    const args = [['hunter2', { user: 'ada' }, ['hunter3', ['hunter4']]]];
    expect((await call(TEXT, JSON.stringify(args))).shown).toEqual([[R, { user: 'ada' }, R]]);
  });

  test("a form's fields are judged by their names without React's prefix", async () => {
    const fields = { '1_user': 'ada', '1_password': 'hunter2', _1_diagnosis: 'hunter3' };
    const body = formOf({ ...fields, _1_notes: 'hunter4', 2: '["hunter5"]', 0: '["hunter6"]' });
    const filters = [['multipart/form-data', Multipart, [['$.notes', 'redact']]]];
    const options = { redact: { keys: [/^diagnosis$/] }, filters };
    expect((await call(FORM, body, { options })).shown.split('\n')).toEqual([
      `0=${R}`,
      `2=${R}`,
      '1_user=ada',
      `1_password=${R}`,
      `_1_diagnosis=${R}`,
      `_1_notes=${R}`,
    ]);
  });

  test('an id that is not one is no operation', async () => {
    const { response } = await call(TEXT, ARGUMENTS, { id: 'not an id' });
    expect(response.operation).toBeUndefined();
  });

  // The rest does not depend on the framework.
  if (framework !== everyTransport[0] && !framework.asFetch) return;

  test.each([
    '"hunter2"',
    '424242',
    'hunter2',
    'user=hunter2',
    '<a>hunter2</a>',
    '["hunter2',
    '[["hunter2',
    '[{"a":1},"hunter2",]',
    "['hunter2']",
    '[hunter2]',
    '[1]["hunter2"]',
    '[1]\n["hunter2"]\n"hunter3"\n',
    '\uFEFF ["hunter2"]',
    '[[null,"hunter2"],[[],"hunter3"],[[null,"hunter4"]]]',
    '["[\\"hunter2\\"]"]',
    '["{\\"a\\":\\"hunter2\\"}"]',
  ])('%j shows no argument', async (body) => {
    await call(TEXT, body);
    await call('application/json', body);
  });

  test.each([
    undefined,
    'text/html',
    'text/csv',
    'application/x-ndjson',
    'application/vnd.api+json',
    'application/x-www-form-urlencoded',
    'multipart/form-data',
    FORM,
  ])('arguments that are labelled %s are not shown', (type) => call(type, ARGUMENTS));

  test.each([
    [TEXT, JSON.stringify([{ user: 'ada' }, 'hunter2', ['hunter3', ['hunter4']], 'hunter5'])],
    [FORM, formOf({ 0: '["hunter2"]', _1_password: 'hunter3' })],
  ])('%s shows no argument wherever it is cut', async (type, body) => {
    for (let limit = 16; limit < body.length; limit += 5)
      await call(type, body, { options: { bodies: { limit } } });
  });
});
