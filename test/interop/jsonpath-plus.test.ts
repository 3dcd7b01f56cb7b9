import { createServer } from 'node:http';
import {
  allowOnly,
  Csv,
  EventStream,
  FormUrlencoded,
  Json,
  Multipart,
  TextPlain,
  withLogjam,
  Xml,
} from '@logjam/core';
import { jsonPathPlus } from 'logjam/jsonpath-plus';
import { describe, expect, test } from 'vitest';
import { captureLog, listen, typed } from '../support/serve.ts';

const R = '[REDACTED]';
const JSON_TYPE = ['application/json', Json];
const XML_TYPE = ['application/xml', Xml];
const FORM_TYPE = ['application/x-www-form-urlencoded', FormUrlencoded];
const redacting = (path) => [[jsonPathPlus(path), 'redact']];
const handler = (req, res) => req.resume().on('end', () => res.end());

/** Posts a body to a server with these rules, and gives the body as it was logged. */
async function logged(rules, body, [mime, type] = JSON_TYPE, label = mime) {
  const { logger, records, waitFor } = captureLog();
  const server = createServer(withLogjam(handler, { logger, filters: [[mime, type, rules]] }));
  const { send } = await listen(server);
  await send('/', typed(label, typeof body === 'string' ? body : JSON.stringify(body)));
  await waitFor('RESPONSE');
  return records().find((record) => 'request_body' in record).request_body;
}

const start = (type, rules) => () => withLogjam(handler, { filters: [[...type, rules]] });

describe('in JSON', () => {
  test.each([
    [
      '$..[?(@property.match(/^x_/))]',
      { x_a: 1, l: [{ x_b: 2, c: null }] },
      { x_a: R, l: [{ x_b: R, c: null }] },
    ],
    ['$.l[?(@property !== 0)]', { l: [1, 2] }, { l: [1, R] }],
    ['$..dob^', { id: 1, l: [{ dob: 1 }, { a: 1 }] }, { id: 1, l: [R, { a: 1 }] }],
    ['$..dob^^', { id: 1, a: { b: { dob: 1 } } }, { id: 1, a: R }],
    [
      '$.l[*].dob^.name',
      { l: [{ dob: 1, name: 'a' }, { name: 'b' }] },
      { l: [{ dob: 1, name: R }, { name: 'b' }] },
    ],
    ['$.dob^', { dob: 1 }, R],
    ['$', '0', R],
    ['$.a.b[?(@parent.hide)]', { a: { hide: true, b: [1] } }, { a: { hide: true, b: [R] } }],
    ['$..*@string()', { a: 'x', b: [1, 'y'] }, { a: R, b: [1, R] }],
    ['$.*[(@.length-1)]', { a: [1, 2], b: [] }, { a: [1, R], b: [] }],
    [
      '$.*.a',
      { '^': { a: 1 }, "~/']": { a: 1 }, '': { a: 1 } },
      { '^': { a: R }, "~/']": { a: R }, '': { a: R } },
    ],
    ['$[a,b]', { a: 1, b: 2, c: 3 }, { a: R, b: R, c: 3 }],
    ["$['a b'][-1:]", { 'a b': [1, 2] }, { 'a b': [1, R] }],
    [
      "$..[?(@ && @.kind === 'card')].n",
      { a: null, b: { kind: 'card', n: 1 } },
      { a: null, b: { kind: 'card', n: R } },
    ],
    ['$..a', { a: 1, s: '{"a":2}' }, { a: R, s: `{"a":"${R}"}` }],
    ['$.a', { a: 1, s: '{"a":2}' }, { a: R, s: '{"a":2}' }],
  ])('%s', async (path, body, expected) => {
    expect(await logged(redacting(path), body)).toEqual(expected);
  });

  test('every action applies, beside plain rules and secret keys', async () => {
    const rules = [
      [jsonPathPlus('$.a'), 'mask', 2],
      [jsonPathPlus('$.b'), 'truncate', 2],
      [jsonPathPlus('$.c'), 'hash', 'key'],
      [jsonPathPlus('$.d'), (value) => value + 1],
      [jsonPathPlus('$.e[?(@property.includes("example"))]~'), 'prune'],
      ['$.f', 'redact'],
    ];
    const body = {
      a: '1234567890',
      b: 'abcdef',
      c: 'x',
      d: 1,
      e: { 'a@example.com': 1, n: 2 },
      f: 1,
      password: 'p',
    };
    expect(await logged(rules, body)).toEqual({
      a: expect.stringMatching(/^\*+90$/),
      b: 'ab...[TRUNCATED]...',
      c: expect.stringMatching(/^hmac:/),
      d: 2,
      e: { n: 2 },
      f: R,
      password: R,
    });
  });

  test.each([
    ['mask', { a: 1, b: '*****', pin: R }],
    ['prune', { a: 1 }],
  ])('an allow list can %s the rest', async (others, expected) => {
    const rules = allowOnly([jsonPathPlus('$..*@number()')], others);
    expect(await logged(rules, { a: 1, b: 'x', pin: 1234 })).toEqual({ ...expected, pin: R });
  });

  test('an honest body of small values is not too costly', async () => {
    const body = { l: Array(7000).fill(1), x_a: 1 };
    expect(await logged(redacting('$..[?(@property.match(/^x_/))]'), body)).toEqual({
      ...body,
      x_a: R,
    });
  });
});

describe('in other types', () => {
  test.each([
    [
      XML_TYPE,
      '$..dob^',
      '<a><p><dob>1</dob></p><p><n>2</n></p></a>',
      `<a><p>${R}</p><p><n>2</n></p></a>`,
    ],
    [XML_TYPE, '$.a.i[(@.length-1)]', '<a><i>1</i><i>2</i></a>', `<a><i>1</i><i>${R}</i></a>`],
    [XML_TYPE, '$.a.`@n', '<a n="1" m="2"/>', `<a n="${R}" m="2"/>`],
    [XML_TYPE, '$..*@string()', '<a><b n="1">x</b></a>', `<a><b n="${R}">${R}</b></a>`],
    [
      FORM_TYPE,
      '$..[?(@property.match(/^x_/))]',
      'u[x_a]=1&x_b=2&x_b=3&c=4',
      `u[x_a]=${R}&x_b=${R}&x_b=${R}&c=4`,
    ],
    [FORM_TYPE, '$..*@string()', 'a[0]=1&a[b]=2&c[9999]=3', `a[0]=${R}&a[b]=${R}&c[9999]=${R}`],
    [FORM_TYPE, '$.*[(@.length-1)]', 'a=1&a=2&b[]=3&b[]=4', `a=1&a=${R}&b[]=3&b[]=${R}`],
    [
      ['text/csv', Csv],
      "$[?(@property === 'n' && @root.kind === 'card')]",
      'Kind,N\ncard,1\ncash,2\n',
      `Kind,N\ncard,${R}\ncash,2`,
    ],
    [
      ['text/event-stream', EventStream],
      '$.a',
      'data: {"a":1,"b":2}\n\n',
      `data: {"a":"${R}","b":2}\n\n`,
    ],
  ])('%j: %s', async (type, path, body, expected) => {
    expect(await logged(redacting(path), body, type)).toBe(expected);
  });

  test('each line of NDJSON is a document', async () => {
    const body = await logged(
      redacting('$.a.b^'),
      '{"a":{"b":1}}\n{"a":{"c":1}}',
      JSON_TYPE,
      'application/x-ndjson',
    );
    expect(body).toBe(`{"a":"${R}"}\n{"a":{"c":1}}`);
  });

  test('multipart', async () => {
    const part = (name, value) =>
      `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;
    const body = await logged(
      redacting('$[?(@property.match(/^x_/))]'),
      `${part('x_a', 'hidden')}${part('b', 'shown')}--b--\r\n`,
      ['multipart/form-data', Multipart],
      'multipart/form-data; boundary=b',
    );
    expect(JSON.stringify(body)).toContain('shown');
    expect(JSON.stringify(body)).not.toContain('hidden');
  });

  test("allowing an element's text does not allow its attributes", async () => {
    const rules = allowOnly([jsonPathPlus("$.a['#text']")]);
    expect(await logged(rules, '<a n="17">x</a>', XML_TYPE)).not.toContain('17');
  });
});

describe('the body is withheld', () => {
  test.each([
    ['$..[?(@.kind)]', { a: null }, JSON_TYPE, 'jsonpath-plus threw on a null or missing value'],
    ['$..[?(@.a.b)]', '<a>x</a>', XML_TYPE, 'jsonpath-plus threw on a null or missing value'],
    ['$[?(@.reverse())]', { a: [1, 2] }, JSON_TYPE, 'jsonpath-plus threw'],
    ['$..*..*..*..*..*', `${'['.repeat(60)}${']'.repeat(60)}`, JSON_TYPE, 'too costly to filter'],
    ['$[?(@root.join())]', Array(4000).fill(1), JSON_TYPE, 'too costly to filter'],
    [
      '$..a^',
      { b: 'x '.repeat(200_000), a: 1 },
      JSON_TYPE,
      'a rule needs the whole document, and this one is cut short',
    ],
    [
      '$..a^',
      '{"a":1,"a":2}',
      JSON_TYPE,
      'a rule needs the whole document, and this one repeats a key',
    ],
  ])('%s, case %#', async (path, body, type, cause) => {
    expect(await logged(redacting(path), body, type)).toBe(`[WITHHELD: ${cause}]`);
  });
});

describe('at start-up', () => {
  test.each([
    [undefined, 'must be a JSONPath'],
    ['a.b', 'must be a JSONPath'],
    ['$.a[', 'not closed'],
    ['$.a[?(@.b]', '[?(…)]'],
    ['$.a[?@.b]', '[?(…)]'],
    ['$.a[?(@.b ===)]', 'Expected expression'],
    ['$.a[?(b > 1)]', 'b is not defined'],
    ['$.a[-1]', '[-1:]'],
    ["$['a','b']", '[a,b]'],
    ['$.a.', 'cannot end'],
    ['$.a.@text()', 'no type selector'],
    ["$.a['@id']", '`@id'],
  ])('%s is refused', (path, message) => {
    expect(() => jsonPathPlus(path)).toThrow(message);
  });

  test('a name cannot be replaced, and text has no parts', () => {
    expect(start(JSON_TYPE, redacting('$.*~'))).toThrow("the only action for a name is 'prune'");
    expect(start(['text/plain', TextPlain], redacting('$.a'))).toThrow('text has no parts');
  });

  test.each([
    '$..a^',
    '$.*~',
    '$..[?(@property.match(/^x/))]',
    '$[?(@parent.a)]',
    '$..*@string()',
    '$.a[(@.length-1)]',
  ])('the plain path %s names the way out', (path) => {
    expect(start(JSON_TYPE, [[path, 'redact']])).toThrow(
      "jsonPathPlus from 'logjam/jsonpath-plus'",
    );
  });

  test.each(['$.a[', '$.x-y', '/a/~b', "$['@id'"])('the plain path %s does not', (path) => {
    expect(start(JSON_TYPE, [[path, 'redact']])).toThrow(/^(?!.*jsonPathPlus).*cannot use/);
  });
});
