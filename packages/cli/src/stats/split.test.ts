import { expect, test } from 'vitest';
import { line, outgoing, request, response, run } from '../run.test-helper.ts';

const rowsOf = (args, log) => JSON.parse(run(['stats', '--json', ...args], log).out);
const groupsOf = (args, log) => rowsOf(args, log).map(({ by, count }) => [by, count]);
const many = (length, make) => Array.from({ length }, (_, at) => make(at)).flat();

test('the rows of a route stand together, and a value keeps its type', () => {
  const log = [
    ...many(3, () => response('a', { route: '/b', v: 'x' })),
    ...[2, 2, '2', false, undefined].map((v) => response('b', { route: '/a', v })),
  ];
  expect(rowsOf(['--by', 'v'], log).map(({ by }) => by)).toEqual([2, '2', false, null, 'x']);
  expect(run(['stats', '--by', 'v'], log).out).toBe(`\
METHOD  ROUTE  v       COUNT  ERRORS  4XX    P50    P95    P99
GET     /a     2           2       0    0  0.0ms  0.0ms  0.0ms
GET     /a     "2"         1       0    0  0.0ms  0.0ms  0.0ms
GET     /a     false       1       0    0  0.0ms  0.0ms  0.0ms
GET     /a     (none)      1       0    0  0.0ms  0.0ms  0.0ms
GET     /b     x           3       0    0  0.0ms  0.0ms  0.0ms
`);
});

test('the value comes from the RESPONSE, or else from another line of the request', () => {
  const plan = (plan) => ({ user: { plan } });
  const log = [
    request('a', plan('overruled')),
    request('b', plan('request')),
    request('c'),
    line('found', { id: 'c', ...plan('app') }),
    outgoing('e', plan('theirs')),
    response('a', plan('response')),
    ...['b', 'c', 'd', 'e'].map((id) => response(id)),
    line('billed', { id: 'd', ...plan('late') }),
    response('f', plan(['x', 'y', 'x'])),
    request('b'),
    response('b'),
  ];
  expect(new Map(groupsOf(['--by', 'user.plan'], log))).toEqual(
    new Map([[null, 2], ...['response', 'request', 'app', 'late', 'x, y'].map((by) => [by, 1])]),
  );
});

test('groups past the limit make one row for each route, and the counts add up', () => {
  const log = many(5010, (at) => response(`r${at}`, { route: `/${at % 2}` }));
  const { out, err } = run(['stats', '--json', '--by', 'id'], log);
  const rows = JSON.parse(out);
  expect(rows).toHaveLength(5002);
  for (const last of [2500, 5001]) expect(rows[last]).toMatchObject({ by: '(other)', count: 5 });
  expect(err).toBe(
    'logjam: --by makes more than 5,000 groups, so (other) stands for 10 requests.\n',
  );
});

test('a field that no request has is reported, and every request is still counted', () => {
  const log = many(30_000, (at) => response(`r${at}`));
  const { out, err } = run(['stats', '--json', '--by', 'verison'], log);
  expect(JSON.parse(out)).toMatchObject([{ by: null, count: 30_000 }]);
  expect(err).toBe('logjam: no request has a text, a number or a boolean at verison.\n');
});

test('a value, a host and the name of the field are escaped and shortened', () => {
  const text = `\x1b[2J\x9b${'x'.repeat(5000)}`;
  const log = [outgoing('a', { host: text, status: 500, '\x1b': text })];
  for (const args of [[], ['--json']]) {
    const { out } = run(['stats', '--outgoing', '--by', '\x1b', ...args], log, { isTTY: true });
    expect(out.replaceAll('\n', '')).not.toMatch(/\p{Cc}|x{300}/u);
  }
});

test('--by is refused twice', () => {
  expect(() => run(['stats', '--by', 'a', '--by', 'b'], [])).toThrow('one field');
});

const CALLS = [
  request('a'),
  outgoing('a', { status: 200, latency: 10 }),
  outgoing('a', { method: 'POST', status: 404, latency: 20 }),
  outgoing('b', { host: 'bank.test:8443', error: { type: 'Error', message: 'refused' } }),
  line('ERROR', { id: 'b', error: { type: 'Error', message: 'ours' } }),
  response('a'),
  response('b', { route: '/pay', status: 502 }),
  outgoing(undefined, { status: 200, latency: 30 }),
];

test('--outgoing has a row for each host and port, and the errors of the calls', () => {
  expect(run(['stats', '--outgoing'], CALLS).out).toBe(`\
METHOD  HOST            COUNT  ERRORS  4XX     P50     P95     P99
*       bank.test           3       1    1  20.0ms  30.0ms  30.0ms
GET     bank.test:8443      1       1    0   1.0ms   1.0ms   1.0ms

COUNT  HOST            STATUS  COMMONEST ERRORS       ONE ID
    1  bank.test       404     (no error was logged)  a
    1  bank.test:8443  -       Error: refused         b
`);
  expect(rowsOf(['--outgoing', '--status', '5xx'], CALLS)).toEqual([
    { method: 'GET', host: 'bank.test:8443', count: 1, errors: 1, p50: 1, p95: 1, p99: 1 },
  ]);
  expect(run(['stats', '--outgoing'], [response('a')]).err).toContain('found no OUTGOING');
});

test('a call takes a field from its request, but never how that ended', () => {
  const groups = (field) => groupsOf(['--outgoing', '--by', field], CALLS).join(' ');
  expect(groups('route')).toBe('/orders/:id,2 ,1 /pay,1');
  expect(groups('status')).toBe('200,2 404,1 ,1');
});

test('calls that wait too long for their request are reported, and still counted', () => {
  const log = [request('a'), ...many(30_000, () => outgoing('a')), response('a')];
  const { out, err } = run(['stats', '--json', '--outgoing', '--by', 'route'], log);
  expect(JSON.parse(out).reduce((sum, { count }) => sum + count, 0)).toBe(30_000);
  expect(err).toContain('--by may lack a value');
});

test('hosts past the limit are reported, and still counted', () => {
  const log = many(5003, (at) => outgoing('a', { host: `h${at}.test` }));
  const { out, err } = run(['stats', '--json', '--outgoing'], log);
  expect(JSON.parse(out)[0]).toMatchObject({ host: '(other hosts)', count: 3 });
  expect(err).toContain('stands for 3 calls');
});
