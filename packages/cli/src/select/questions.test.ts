import { expect, test } from 'vitest';
import { line, request, response, select } from '../run.test-helper.ts';
import { Calendar } from './times.ts';

const LOG = [
  request('a', { request_body: { items: [{ sku: 'x' }, { sku: 'y' }] } }),
  line('signed in', { id: 'a', userId: 'u_42', 'geo.city': 'Oslo', day: '2026-03-01' }),
  line('signed in', { id: 'b', userId: 'u_421', paid: true, note: 'a=b' }),
  response('a', { latency: 900, status: 500 }),
  response('b', { latency: 80 }).replace(/}$/, ',"response_body":{"n":9007199254740993}}'),
];

test.each([
  [['userId=u_42'], 'a'],
  [['userId!=u_42'], 'b'],
  [['userId=u_42', 'userId=u_421'], 'ab'],
  [['userId=u_421', 'status=500'], ''],
  [['userId=u_42', 'status=500'], 'a'],
  [['latency>100'], 'a'],
  [['latency<100'], 'b'],
  [['latency>=80', 'latency<900'], 'b'],
  [['day>2026-02-28'], 'a'],
  [['userId>1'], ''],
  [['request_body.items.sku=y'], 'a'],
  [['request_body.items.0.sku=y'], ''],
  [['geo.city=Oslo'], 'a'],
  [['paid=true'], 'b'],
  [['note=a=b'], 'b'],
  [['response_body.n=9007199254740993'], 'b'],
  [['response_body.n=9007199254740992'], ''],
  [['constructor.name=Object'], ''],
])('--where %j selects %j', (tests, ids) => {
  const found = select(
    tests.flatMap((one) => ['--where', one]),
    LOG,
  );
  expect(found.toSorted()).toEqual(
    LOG.filter((one) => ids.includes(JSON.parse(one).id)).toSorted(),
  );
});

test('--where with no operator is refused', () => {
  expect(() => select(['--where', 'latency'], LOG)).toThrow(/quote > and </);
});

const local = (text) => Date.parse(`2026-03-0${text.replace(' ', 'T')}`);

test.each([
  ['around', '10:05', ['1 10:04', '2 10:07', '3 09:00'], '2 10:05'],
  ['around', '10:05', ['1 10:04', '2 09:00', '2 11:00'], '1 10:05'],
  ['around', '23:58', ['1 12:00', '2 00:01'], '1 23:58'],
  ['around', '9:05:30', ['1 12:00'], '1 09:05:30'],
  ['since', '10:05', ['1 09:00', '2 09:30'], '1 10:05'],
  ['since', '10:05', ['1 09:00', '1 11:00', '3 09:30'], '1 10:05'],
  ['since', '10:05', ['1 09:00', '2 10:00', '2 11:00'], '2 10:05'],
  ['since', '10:05', ['1 09:00', '1 10:00'], '1 10:05'],
  ['until', '10:05', ['1 09:00', '1 10:00'], '1 10:05'],
])('--%s %s in a log of %j is %s', (flag, text, times, expected) => {
  const calendar = new Calendar();
  for (const time of times) calendar.add({ time: local(time) });
  expect(calendar.momentOf(text, flag)).toBe(local(expected));
});

test('a bare --until is the first such time after --since', () => {
  const calendar = new Calendar();
  for (const time of ['1 09:00', '2 10:05']) calendar.add({ time: local(time) });
  expect(calendar.momentOf('10:00', 'since')).toBe(local('2 10:00'));
  expect(calendar.momentOf('10:10', 'until')).toBe(local('2 10:10'));
  expect(calendar.momentOf('01:00', 'until')).toBe(local('3 01:00'));
});
