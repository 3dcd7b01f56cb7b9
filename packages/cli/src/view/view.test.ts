import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { line, outgoing, request, response, run } from '../run.test-helper.ts';

const RELEASE = readFileSync(
  new URL('../../../../test/release/3a07969/log.jsonl', import.meta.url),
  'utf8',
);
const WITH_ORIGIN = [
  'text',
  'logfmt',
  'http',
  'ecs',
  'gcp',
  'datadog',
  '{hostname} {pid} {fields}',
];
const WITH_FIELDS = ['pretty', 'json', ...WITH_ORIGIN];
const ALL = [...WITH_FIELDS, 'curl', 'combined', 'dev'];
const BIG = '9007199254740993';
const show = (format, lines, options) => run(['--format', format], lines, options);
const withBig = (text) => text.replaceAll('"BIG"', BIG);

test.each(ALL)('%s opens every line that the release wrote', (format) => {
  const { out, err } = show(format, RELEASE.trimEnd().split('\n'));
  const wanted = WITH_FIELDS.includes(format) ? /^/gm : /"msg":"RESPONSE"/g;
  const starts = out
    .trimEnd()
    .split('\n')
    .filter((one) => !/^(?: |[<>]|\S+ \S+ \w+ +\| )/.test(one));
  expect(err).toBe('');
  expect(starts).toHaveLength(RELEASE.trimEnd().match(wanted).length);
  if (format === 'json') expect(out).toBe(RELEASE);
});

test.each(WITH_FIELDS)('%s keeps the digits of a body, a field and an error', (format) => {
  const error = { type: 'Error', message: 'no', details: { n: 'BIG' } };
  for (const fields of [
    { response_body: { n: 'BIG' } },
    { n: 'BIG' },
    { deep: [{ n: 'BIG' }] },
    { error },
  ])
    expect(show(format, [withBig(response('a', fields))]).out).toContain(BIG);
});

test.each(WITH_ORIGIN)('%s names the process that wrote the line', (format) => {
  const { out } = show(format, [line('hi', { pid: 987_654_321 })]);
  expect(out).toMatch(/web-1.*987654321|987654321.*web-1/);
  expect(out).not.toContain(`"${hostname()}"`);
});

test('curl joins RESPONSE with its REQUEST, and can replay one that hung', () => {
  const asked = withBig(request('a', { method: 'POST', request_body: { n: 'BIG' } }));
  const { out } = show('curl', [
    asked,
    'rm -rf .',
    outgoing('a'),
    response('a', { method: 'POST' }),
  ]);
  expect(out).toMatch(
    /^curl http:\/\/shop.test\/orders\/7 .*application\/json.*'\{"n":9007199254740993\}'\n$/,
  );
  expect(run(['--unfinished', '--format', 'curl'], [asked]).out).toBe(out);
});

test('no control gets through, from any field or line, in any view or report', () => {
  const evil = 'a\x1b[2J\x1b]0;x\x07\x9b\r\u202e\x00b';
  const keys = [
    'level',
    'hostname',
    'name',
    'method',
    'uri',
    'route',
    'host',
    'latency_human',
    'response_body',
    'trace_id',
    evil,
  ];
  const error = { type: evil, message: evil, stack: evil };
  const fields = {
    ...Object.fromEntries(keys.map((key) => [key, evil])),
    error,
    query: { [evil]: 'ada@example.com' },
  };
  const log = [
    evil,
    line(evil, fields),
    request(evil, fields),
    outgoing(evil, fields),
    response(evil, fields),
    `${line('a').slice(0, -1)}\r}`,
  ];
  for (const args of [
    ...ALL.map((format) => ['--format', format]),
    ['stats'],
    ['stats', '--json'],
    ['har'],
    ['audit'],
    ['audit', '--json'],
  ]) {
    const { out, err } = run(args, log, { isTTY: true });
    expect(out).not.toBe('');
    expect((out + err).replaceAll('\n', ''), args.join(' ')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test('fields of other types, and any depth, throw in no command', () => {
  const keys = Object.keys(
    JSON.parse(response('a', { error: 1, request_headers: 1, ttfb: 1, bytes_in: 1, name: 1 })),
  );
  const odd = [null, -1e300, 1e300, [], { toString: 1, valueOf: 1 }, true, '', 'DEEP'];
  const log = odd
    .flatMap((value) => keys.slice(2).map((key) => response('a', { [key]: value })))
    .map((one) => one.replace('"DEEP"', '['.repeat(20_000) + ']'.repeat(20_000)));
  for (const args of [
    [],
    ['--format', 'curl'],
    ['--status', '200', '--route', '/orders/:id'],
    ['stats'],
    ['har'],
    ['audit'],
  ])
    expect(run(args, log).out).not.toBe('');
});

test('bodies are whole, unless they are to be cut', () => {
  const log = [response('a', { response_body: `${'row\n'.repeat(99)}last` })];
  expect(run([], log).out).toContain('last');
  expect(run(['--max-body-lines', '2'], log).out).toContain('98 more lines');
});

test("an app's own line called RESPONSE is no exchange", () => {
  expect(run(['stats', '--json'], [line('RESPONSE', { id: 'a' })]).out).toBe('[]\n');
});

test('a record with too many values to lay out is shown as it is stored', () => {
  const crowded = response('a', { response_body: Array(200_001).fill(1) });
  const { out, err } = run([], [crowded]);
  expect(out === `${crowded}\n`).toBe(true);
  expect(err).toContain('showed 1 record as stored');
});
