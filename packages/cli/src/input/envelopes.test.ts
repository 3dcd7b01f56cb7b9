import { expect, test } from 'vitest';
import { line, response, run, select } from '../run.test-helper.ts';

const [A, B] = [line('grüße', { id: 'a' }), response('b', { status: 500 })];
const STAMP = '2026-03-02T09:30:00.123456789Z';
const STACK = ['Error: boom', '    at main (app.js:1:1)'];
const json = JSON.stringify;
const indented = (value) => json(value, null, 2).split('\n');
const shown = (lines) => run(['--format', 'text'], lines).out.split('\n').slice(0, -1);

const journald = (MESSAGE, more) => ({
  __REALTIME_TIMESTAMP: '1772443800000000',
  PRIORITY: '6',
  MESSAGE,
  ...more,
});
const cloudWatch = (message) => ({ timestamp: 1772443800000, message, ingestionTime: 1 });
const google = (textPayload) => ({
  insertId: 'x',
  textPayload,
  timestamp: STAMP,
  resource: { type: 'k8s' },
});
const fluentBit = (log) => ({ date: 1772443800.1, log, source: 'stdout' });

const ENVELOPES = {
  journald: (lines) => lines.map((one) => json(journald(one))),
  'journald, as bytes': (lines) => lines.map((one) => json(journald([...Buffer.from(one)]))),
  'journald, indented': (lines) => lines.flatMap((one) => indented(journald(one))),
  'journald, in parts': (lines) =>
    lines.flatMap((one) => [
      json(journald(one.slice(0, 5), { _LINE_BREAK: 'line-max' })),
      json(journald(one.slice(5))),
    ]),
  'aws logs': (lines) => indented({ events: lines.map(cloudWatch), searchedLogStreams: [] }),
  'aws logs, in one line': (lines) => [json({ events: lines.map(cloudWatch) })],
  'a CloudWatch subscription': (lines) => [json({ owner: '1', logEvents: lines.map(cloudWatch) })],
  'Logs Insights': (lines) =>
    indented(lines.map((one) => ({ '@timestamp': '2026-03-02 09:30:00.000', '@message': one }))),
  gcloud: (lines) => indented(lines.map(google)),
  'a list in one line': (lines) => [json(lines.map(google))],
  'a list with an item in each line': (lines) => [
    '[',
    ...lines.map((one) => `${json(google(one))},`),
    ']',
  ],
  'Fluent Bit': (lines) => lines.map((one) => json(fluentBit(one))),
  "Fluent Bit with Docker's keys": (lines) =>
    lines.map((log) => json({ log, stream: 'stdout', time: STAMP })),
  'Fluent Bit inside CloudWatch': (lines) =>
    lines.map((one) => json(cloudWatch(json(fluentBit(one))))),
};

test.each(Object.keys(ENVELOPES))('%s gives its records, and a crash between them', (name) => {
  const wrap = ENVELOPES[name];
  expect(select([], wrap([A, B]))).toEqual([A, B]);
  const isOwn = (text) => !/^[[\]]$/.test(text);
  expect(shown(wrap([A, ...STACK, B])).filter(isOwn)).toEqual(shown([A, ...STACK, B]));
});

test.each([
  ['under a name of its own', (one) => json({ payload: { raw: one } })],
  ['as an object', (one) => json({ _index: 'logs', _source: JSON.parse(one) })],
  ['indented, as jq prints it', (one) => indented(JSON.parse(one))],
])('a record is found %s', (_, wrap) => {
  expect(select([], [A, B].flatMap(wrap))).toEqual([A, B]);
});

test('Cloud Logging gives back the time that it has taken out', () => {
  const { time, ...jsonPayload } = JSON.parse(B);
  const [found] = select([], [json({ jsonPayload, timestamp: time, severity: 'INFO' })]);
  expect(JSON.parse(found)).toMatchObject(JSON.parse(B));
});

test("a record's own text is never taken for another record", () => {
  const forged = [line(B), json({ level: 'info', message: B })];
  expect(select(['--status', '500'], forged)).toEqual([]);
});

test.each([
  [['{', '  code: 1', '}']],
  [['{', '  "code": 1', '}']],
  [['[', '  1,', '  2', ']']],
  [['{', '  "items": [', '    {', '      "a": 1', '    }', '  ]', '}']],
  [['{', '  "torn": 1,']],
])('the lines %j, which hold no record, are shown as they are', (lines) => {
  expect(shown([...lines, A])).toEqual([...lines, ...shown([A])]);
});

test.each(['', 'web-1  | '])('docker logs -t, behind %j, gives a long record whole', (prefix) => {
  const long = line('é'.repeat(20), { text: `${STAMP} `.repeat(2000) });
  const bytes = Buffer.from(long);
  const pieces = [0, 1, 2, 3].map((at) => bytes.subarray(16_384 * at, 16_384 * (at + 1)));
  expect(select([], [prefix + pieces.map((piece) => `${STAMP} ${piece}`).join('')])).toEqual([
    long,
  ]);
});

test('a long line in parts with no line break at its end is whole', () => {
  const long = line('x'.repeat(40_000));
  const parts = [0, 1, 2].map((at) => json(fluentBit(long.slice(16_384 * at, 16_384 * (at + 1)))));
  expect(select([], [...parts, json(fluentBit(A))])).toEqual([long, A]);
});

test('numbers that a store exports as text are counted', () => {
  const lines = [
    response('a', { status: '500', latency: '12.5' }),
    response('b', { failed: 'true' }),
  ];
  expect(JSON.parse(run(['stats', '--json'], lines).out)).toMatchObject([{ errors: 2, p99: 12.5 }]);
  expect(select(['--status', '5xx'], lines)).toEqual([lines[0]]);
});
