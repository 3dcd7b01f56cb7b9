import { expect, test } from 'vitest';
import { line, request, response, run } from '../run.test-helper.ts';

const rows = (log, ...args) =>
  JSON.parse(run(['audit', '--inventory', '--json', ...args], log).out);
const under = (field, log) =>
  rows(log)
    .filter(({ path }) => path.startsWith(field))
    .map(({ path, kind }) => `${path.slice(field.length)} ${kind}`.trim());

test('a path has a row for each kind, under the route of its request, and the exit code is 0', () => {
  const log = ['ada@example.com', 7, 8].flatMap((to, id) => [
    request(`${id}`, { request_body: { to: [to, to] } }),
    line('sent', { id: `${id}`, tries: 1 }),
    response(`${id}`, { status: 200 + id }),
  ]);
  const route = 'GET /orders/:id';
  expect(rows(log).filter(({ path }) => /^(request_body|tries)/.test(path))).toEqual([
    { route, path: 'request_body.to[*]', count: 1, kind: 'email' },
    { route, path: 'request_body.to[*]', count: 2, kind: 'number' },
    { route, path: 'tries', count: 3, kind: 'number' },
  ]);
  expect(rows(log, '--status', '201').every(({ count }) => count === 1)).toBe(true);
  const { out, err, code } = run(['audit', '--inventory'], log);
  expect(out).toMatch(/^GET \/orders\/:id +request_body\.to\[\*\] +number +2$/m);
  expect([err, code]).toEqual(['', 0]);
  expect(rows([])).toEqual([]);
});

test.each([
  [{ a: true, b: null, c: [], d: {} }, ['.a boolean', '.b null', '.c array', '.d object']],
  [
    { a: '[REDACTED]', b: 'hmac:0123456789abcdef', c: '*****12', d: 'is [REDACTED]' },
    ['.a redacted', '.b pseudonym', '.c masked', '.d string'],
  ],
  [{ credentials: { word: 'hunter2' } }, ['.credentials.word secret']],
  ['[WITHHELD: a reason]', ['withheld']],
  ['[no formatter for image/png, 3 bytes]', ['withheld']],
  ['{"a":[{"b":1},{"b":...[TRUNCATED]...', ['.a[*] object', '.a[*].b number']],
  ['{"a":1}\n{"a":"b"}', ['[*].a number', '[*].a string']],
  ['data: {"a":1}\n\ndata: [DONE]\n\n', ['string', '.a number']],
  [
    'u%5Ba%5D=1&t[]=2&pin=[REDACTED]&Ada',
    ['.* string', '.pin redacted', '.t[*] string', '.u.a string'],
  ],
  ['a=1\nb=[file a.txt, text/plain, 6 bytes]', ['.a string', '.b file']],
  ['<a k="1"><b>2</b><b>3</b></a>', ['.a.b string', '.a.k string']],
  ['Prénom,Âge\nAda,36', ['[*].Prénom name', '[*].Âge string']],
  ['Ada,London\nAlan,Wilmslow', ['[*][*] string']],
  ['Dear Ada, welcome\nYour order, 12', ['[*][*] string']],
  ['password,swordfish\nhost,db', ['[*][*] secret', '[*][*] string']],
  ['name,Ada\ncity,London', ['[*][*] string']],
  ['YWRhbG92ZQ==', ['string']],
  [{ label: 'Ada,London\n12,N1' }, ['.label string']],
  [{ note: 'Ada: Zx81Kq0Lm3Pw7Rt5Yu9AbQ2' }, ['.note generated']],
])('the body %j', (body, expected) => {
  expect(under('response_body', [response('a', { response_body: body })])).toEqual(expected);
});

test('queries, parameters and headers are listed', () => {
  const log = [
    response('a', {
      uri: '/orders/7?q=hat&to=ada%40example.com&token=[REDACTED]',
      request_headers: { cookie: 'a=[REDACTED]; b=[REDACTED]', accept: '*/*' },
    }),
  ];
  expect(under('uri', log)).toEqual([
    ...['string', '.id string', '.q string', '.to email', '.token redacted'],
  ]);
  expect(under('request_headers', log)).toEqual(['.accept string', '.cookie redacted']);
});

test.each([
  ...['ada@example.com', 'ada@localhost', 'u_42', '1042', 'sTFJDh2T8E', 'sTFJDhxTqE', '10.0.0.1'],
  ...['2026-03-02', '877a53bc-1284-4b7d-b40c-e4a64e6b9f30', 'cus_NffrFeUfNV2Hib', 'fe80::1'],
])('%s is not printed as a key, or from a URL with no route', (key) => {
  const log = [{ [key]: 1 }, `${key}=1&a[${key}]=2`].map((body) =>
    response('a', { route: undefined, uri: `/${key}?${key}=1&${key}`, response_body: body }),
  );
  expect(run(['audit', '--inventory'], log).out).not.toContain(key.slice(0, 7));
});

test('what is past the bound is reported', () => {
  const word = (number) => [...`${number}`].map((digit) => 'bcdfglmnpr'[digit]).join('');
  const keys = Array.from({ length: 20_000 }, (_, at) => [word(at), true]);
  const { out, err, code } = run(['audit', '--inventory'], [line('a', Object.fromEntries(keys))]);
  expect(err).toMatch(/full at 20,000 rows, and leaves out \d+ more values/);
  expect(out).toContain('20,000 rows from 1 record.');
  expect(code).toBe(0);
});
