import { readFileSync } from 'node:fs';
import validate from 'har-validator';
import { expect, test } from 'vitest';
import {
  line,
  outgoing,
  request,
  response,
  run,
  START,
} from '../../packages/cli/src/run.test-helper.ts';

const areTexts = (...values) => values.every((value) => typeof value === 'string');

/** What the network panels of Chrome and Firefox read with no guard, beyond HAR's schema or not. */
const IMPORTERS_NEED = {
  'a date, or Chrome refuses the file': (entry) => Date.parse(entry.startedDateTime) >= 0,
  'numbers, or Chrome refuses the file': ({ time, timings, request, response }) =>
    [
      ...[time, timings.send, timings.wait, timings.receive, response.status],
      ...[request, response].flatMap(({ headersSize, bodySize }) => [headersSize, bodySize]),
      response.content.size,
    ].every(Number.isFinite),
  'texts, or Chrome shows "undefined"': ({ request, response }) =>
    areTexts(request.method, request.httpVersion, response.httpVersion, response.statusText) &&
    areTexts(response.redirectURL, response.content.mimeType),
  'a text and a type in postData': ({ request: { postData } }) =>
    !postData || areTexts(postData.text, postData.mimeType),
  'lists of names and values': ({ request, response }) =>
    [
      request.headers,
      request.cookies,
      request.queryString,
      response.headers,
      response.cookies,
    ].every((list) => list.every(({ name, value }) => areTexts(name, value))),
  'a cache, which Firefox looks into': ({ cache }) => Object(cache) === cache,
  'a URL that Firefox can parse': ({ request }) => URL.canParse(request.url),
  'timings that add up, as Firefox shows their sum': ({ time, timings }) =>
    time === timings.send + timings.wait + timings.receive,
};

async function entriesOf(log) {
  const har = JSON.parse(run(['har'], log).out);
  await validate.har(structuredClone(har));
  for (const [need, holds] of Object.entries(IMPORTERS_NEED))
    for (const entry of har.log.entries) expect(holds(entry), need).toBe(true);
  return har.log.entries;
}

test.each([[[]], [[response('a')]]])('Firefox finds a list of pages: %#', (log) => {
  expect(JSON.parse(run(['har'], log).out).log).toMatchObject({
    pages: [],
    creator: { name: 'logjam' },
  });
});

test.each([undefined, '[WITHHELD: a reason]', '[no formatter for image/png, 3 bytes]'])(
  'a request body logged as %s is an empty text with a comment',
  async (body) => {
    const log = [request('a', { request_body: body }), response('a', { bytes_in: 3 })];
    const [{ request: sent }] = await entriesOf(log);
    expect(sent.postData).toMatchObject({ text: '', comment: expect.stringMatching(/not logged/) });
  },
);

test('Chrome is told the size that was transferred', async () => {
  const [entry] = await entriesOf([response('a', { bytes_out: 5 })]);
  expect(entry.response._transferSize).toBe(5);
});

test('fields of the wrong type, or none, make an entry that both import', async () => {
  const odd = { status: 'x', latency: -1, ttfb: null, bytes_in: '3', bytes_out: {}, method: 7 };
  const [first, second] = await entriesOf([
    response('a', { ...odd, request_headers: '[REDACTED]', request_body: null }),
    response('b', { response_headers: { 'Content-Type': 'text/csv', a: [1, null], b: {} } }),
    line('RESPONSE', { aborted: true }),
  ]);
  expect(first.request.headers).toEqual([]);
  expect(second.response.content.mimeType).toBe('text/csv');
});

test("the release's log gives an entry for each RESPONSE, and an empty log none", async () => {
  const log = readFileSync(new URL('../release/3a07969/log.jsonl', import.meta.url), 'utf8');
  const entries = await entriesOf(log.split('\n'));
  expect(entries).toHaveLength(log.match(/"msg":"RESPONSE"/g).length);
  expect(entries[0].request.postData.text).toContain('"visits":9007199254740993');
  expect(await entriesOf([])).toEqual([]);
});

test('an entry joins the two records, and a call has its sizes the other way round', async () => {
  const uri = '/pay?to=a%20b&token=[REDACTED]';
  const sizes = { bytes_in: 3, bytes_out: 5 };
  const [call, served] = await entriesOf([
    request('a', { uri, content_type: 'text/plain', request_body: 'abc' }),
    outgoing('a', { ...sizes, error: { type: 'Error', message: 'refused' } }),
    response('a', {
      uri,
      ...sizes,
      status: 302,
      location: '/done',
      at: 30,
      latency: 30,
      ttfb: 10.1,
    }),
  ]);
  expect(call).toMatchObject({
    request: { url: 'https://bank.test/orders/7', bodySize: 5 },
    response: { status: 0, bodySize: 3 },
    comment: 'A call that the app made. Error: refused',
  });
  expect(served).toMatchObject({
    startedDateTime: new Date(START).toISOString(),
    timings: { wait: 10.1, receive: 19.9 },
    request: {
      url: 'http://shop.test/pay?to=a%20b&token=%5BREDACTED%5D',
      queryString: [
        { name: 'to', value: 'a b' },
        { name: 'token', value: '[REDACTED]' },
      ],
      postData: { mimeType: 'text/plain', text: 'abc' },
      bodySize: 3,
    },
    response: { statusText: 'Found', redirectURL: '/done', bodySize: 5 },
  });
});

test.each([
  [{ a: 1 }, /^$/],
  [{ password: '[REDACTED]' }, /redacted/],
  ['{"a":1...[TRUNCATED]...', /cut short/],
  ['{"a"...[MALFORMED JSON at offset 4]', /cut short/],
  ['[no formatter for image/png, 3 bytes]', /not logged/],
  [undefined, /not logged/],
])('the body %j gets the comment %s', async (body, comment) => {
  const [entry] = await entriesOf([response('a', { response_body: body, bytes_out: 3 })]);
  expect(entry.response.content.comment ?? '').toMatch(comment);
});

test('whatever a client sent makes a valid entry', async () => {
  const hosts = [undefined, 'a b', 'x:99999', '[::1]:80', '1.2.3.4.5'];
  const uris = [undefined, '*', 'http://proxy.test/a', 'http://[/', '/%zz é\ud800#"'];
  const log = hosts.flatMap((host) => uris.map((uri) => response('a', { host, uri, bytes_in: 1 })));
  expect(await entriesOf(log)).toHaveLength(25);
});
