import { readFileSync } from 'node:fs';
import validate from 'har-validator';
import { expect, test } from 'vitest';
import { outgoing, request, response, run, START } from '../../packages/cli/src/run.test-helper.ts';

async function entriesOf(log) {
  const har = JSON.parse(run(['har'], log).out);
  await validate.har(structuredClone(har));
  for (const { time, timings, request } of har.log.entries) {
    expect(time).toBe(timings.send + timings.wait + timings.receive);
    expect(URL.canParse(request.url)).toBe(true);
  }
  return har.log.entries;
}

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
