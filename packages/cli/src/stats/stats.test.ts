import { expect, test } from 'vitest';
import { line, outgoing, request, response, run, select } from '../run.test-helper.ts';
import { Latencies } from './latencies.ts';

const error = (message) => ({ type: 'NotFoundError', message });
const LOG = [
  ...Array.from({ length: 100 }, (_, at) => response(`r${at}`, { latency: 100 - at })),
  request('hung'),
  outgoing('hung', { status: 500, error: error('theirs') }),
  response('a', {
    route: undefined,
    uri: '/wp-admin',
    status: 404,
    latency: 1,
    error: error('No page 12'),
  }),
  response('b', {
    route: undefined,
    method: 'PUT',
    status: 404,
    latency: 3,
    error: error('No page 345'),
  }),
  response('c', { method: 'POST', route: '/注文', status: 503, latency: 2500 }),
  response('d', {
    method: 'POST',
    route: '/注文',
    aborted: true,
    error: error('Gone'),
    latency: undefined,
  }),
  response('e', { method: 'POST', route: '/注文', aborted: true, status: undefined, latency: 5 }),
  line('ERROR', { id: 'e', error: error('Late') }),
];

test('the table has a row for each route, and the errors with an id each', () => {
  expect(run(['stats'], LOG).out).toBe(`\
METHOD  ROUTE        COUNT  ERRORS  4XX     P50     P95     P99
GET     /orders/:id    100       0    0  50.0ms  95.0ms  99.0ms
POST    /注文            3       2    0   5.0ms   2.50s   2.50s
*       (no route)       2       0    2   1.0ms   3.0ms   3.0ms

COUNT  STATUS  COMMONEST ERRORS           ONE ID
    2  404     NotFoundError: No page 12  a
    1  503     (no error was logged)      c
    1  200     NotFoundError: Gone        d
    1  -       NotFoundError: Late        e
`);
});

test('the JSON has what was selected', () => {
  expect(JSON.parse(run(['stats', '--json', '--status', '5xx'], LOG).out)).toEqual([
    { method: 'POST', route: '/注文', count: 1, errors: 1, p50: 2500, p95: 2500, p99: 2500 },
  ]);
});

test('routes and errors past the limits are reported, and still counted', () => {
  const log = Array.from({ length: 5003 }, (_, at) =>
    response('a', { route: `/${at}`, error: { type: `E${at}`, message: '' } }),
  );
  const { out, err } = run(['stats', '--json'], log);
  expect(JSON.parse(out)[0]).toMatchObject({ route: '(other routes)', count: 3 });
  expect(err).toMatch(/stands for 3 requests.*leaves out 3 errors/s);
});

test('with no room for every latency, a sample of all of them is kept', () => {
  const latencies = new Latencies();
  for (let value = 0; value < 100_000; value++) latencies.add(value, (count) => count < 1024);
  const [p50, p95] = latencies.percentiles(50, 95);
  expect(latencies.isSampled).toBe(true);
  expect(Math.abs(p50 - 50_000)).toBeLessThan(4000);
  expect(Math.abs(p95 - 95_000)).toBeLessThan(2000);
});

test('records that the middleware has renamed count, and lines of the app that resemble them do not', () => {
  const head = { id: 'a', method: 'GET', uri: '/orders/7' };
  const log = [
    line('incoming', { ...head, bytes_in: 0 }),
    line('asked the bank', { ...head, status: 500, latency: 3 }),
    line('completed', { ...head, route: '/orders/:id', status: 200, latency: 5, bytes_out: 2 }),
    line('incoming', { ...head, id: 'hung', bytes_in: 0 }),
  ];
  expect(JSON.parse(run(['stats', '--json'], log).out)).toMatchObject([
    { route: '/orders/:id', count: 1, errors: 0 },
  ]);
  expect(run(['--unfinished', '--format', 'json'], log).out).toBe(`${log[3]}\n`);
});

test('each operation has a row, and a failure inside a 200 counts', () => {
  const post = (id, fields) => response(id, { method: 'POST', route: '/graphql', ...fields });
  const log = [
    post('a', { operation: 'query GetUser' }),
    post('b', { operation: 'query GetUser', failed: true }),
    post('c', { operation: 'mutation Login', error: { type: 'Error', message: 'no' } }),
    post('d', { operation: 'own', operation_: 'mutation Login', failed: 3 }),
    post('e'),
  ];
  const rows = JSON.parse(run(['stats', '--json'], log).out);
  expect(rows.map(({ operation, count, errors }) => [operation, count, errors])).toEqual([
    ['query GetUser', 2, 1],
    ['mutation Login', 2, 1],
    [undefined, 1, 0],
  ]);
  expect(run(['stats'], log).out).toMatch(/OPERATION.*\nPOST +\/graphql +query GetUser +2 +1/);
  for (const route of ['query GetUser', 'GetUser'])
    expect(select(['--route', route], log)).toEqual(log.slice(0, 2));
});

test('an operation with no route is counted under its path', () => {
  const post = (uri, operation) =>
    response('a', { method: 'POST', route: undefined, uri, operation });
  const log = [post('/graphql?a=1', 'query'), post('/graphql', 'query'), post('/other')];
  expect(JSON.parse(run(['stats', '--json'], log).out)).toMatchObject([
    { route: '/graphql', operation: 'query', count: 2 },
    { route: '(no route)', count: 1 },
  ]);
});

test.each([
  ['POST', 'tools/call search', 600],
  ['POST', 'initialize', 600],
  ['POST', 'mutation, query A', 600],
  ['POST', 'query A, subscription B', 10],
  ['POST', 'subscriptions/listen', 10],
  ['POST', 'queryLogs', 10],
  ['GET', 'query A', 10],
])('a stream that answers %s %s took %d ms', (method, operation, p50) => {
  const log = [response('a', { method, operation, streaming: 'events', latency: 600, ttfb: 10 })];
  expect(JSON.parse(run(['stats', '--json'], log).out)).toMatchObject([{ p50 }]);
  expect(run(['--slow', '500ms'], log).out !== '').toBe(p50 === 600);
});

test('any other stream is judged by the wait for its head, and never by its life', () => {
  const log = [
    response('a', { streaming: 'events', latency: 60_000, ttfb: 5 }),
    response('b', { streaming: 'websocket', status: 101, latency: 60_000 }),
    response('c', { streaming: 'events', latency: 60_000, ttfb: 2000 }),
  ];
  expect(JSON.parse(run(['stats', '--json'], log).out)).toMatchObject([{ count: 3, p99: 2000 }]);
  expect(select(['--slow', '1s'], log)).toEqual([log[2]]);
});

test('a failure inside a 200 is listed with the message that its body has', () => {
  const failed = (operation, response_body) =>
    response('a', { operation, failed: true, response_body });
  const { out } = run(
    ['stats'],
    [
      failed('query GetUser', { errors: [{ message: 'No such user\nat line 2' }] }),
      failed('tools/list', { error: { message: 'Not ready' } }),
      failed('query Other'),
    ],
  );
  expect(out).toMatch(/query GetUser failed: No such user( +a)?\n/);
  expect(out).toContain('tools/list failed: Not ready');
  expect(out).toMatch(/query Other failed( +a)?\n/);
});
