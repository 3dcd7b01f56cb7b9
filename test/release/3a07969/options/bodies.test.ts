import {
  allowOnly,
  type BodyType,
  Csv,
  EventStream,
  FormUrlencoded,
  Json,
  Multipart,
  mergeSecure,
  Ndjson,
  patterns,
  type Rule,
  registerFilter,
  registerFormatter,
  splitSecure,
  TextPlain,
  Xml,
} from 'logjam';
import { createRecordingLogger } from 'logjam/testing';
import { expect, onTestFinished, test } from 'vitest';
import { type Options, visit } from '../../support/visit.ts';

async function shown(options: Options, body: string, type = 'application/json') {
  const { request } = await visit('node', options, { headers: { 'content-type': type }, body });
  return request?.request_body;
}

const part = (name: string, value: string) =>
  `--cut\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;

test.each<[BodyType, string, unknown]>([
  [Json, '{"a":"x","b":"y"}', { a: '[REDACTED]', b: 'y' }],
  [Ndjson, '{"a":"x"}\n{"b":"y"}', '{"a":"[REDACTED]"}\n{"b":"y"}'],
  [Xml, '<r><a>x</a><b>y</b></r>', '<r><a>[REDACTED]</a><b>y</b></r>'],
  [FormUrlencoded, 'a=x&b=y', 'a=[REDACTED]&b=y'],
  [Multipart, `${part('a', 'x')}${part('b', 'y')}--cut--\r\n`, 'a=[REDACTED]\nb=y'],
  [Csv, 'a,b\n1,2', 'a,b\n[REDACTED],2'],
  [EventStream, 'data: {"a":"x"}\n\n', expect.stringContaining('data: {"a":"[REDACTED]"}')],
])('%o is a formatter and a filter', async (type, body, expected) => {
  onTestFinished(registerFormatter('application/x-own', type));
  onTestFinished(registerFilter('application/x-own', type, [['$..a', 'redact']]));
  expect(await shown({}, body, 'application/x-own; boundary=cut')).toEqual(expected);
});

test('TextPlain is a formatter, and a registration can be undone', async () => {
  const undo = registerFormatter('application/x-own', TextPlain);
  onTestFinished(undo);
  expect(await shown({}, 'Hello', 'application/x-own')).toBe('Hello');
  undo();
  expect(await shown({}, 'Hello', 'application/x-own')).toBe(
    '[no formatter for application/x-own, 5 bytes]',
  );
});

test('a function is given its rules and the facts of the body', async () => {
  onTestFinished(
    registerFilter('text/x-own', (text, rules, info) => `${text} ${rules} ${info.direction}`, 7),
  );
  onTestFinished(
    registerFormatter(
      'text/x-own',
      (text, info) => `${text} ${info.contentType} ${info.truncated}`,
    ),
  );
  expect(await shown({}, 'Hello', 'text/x-own; v=1')).toBe('Hello 7 request text/x-own; v=1 false');
});

const b = [{ n: 1 }, { n: 2 }];
const a = 'abcdefgh';

test.each<[Rule[], unknown]>([
  [[['$.a', 'prune']], { b }],
  [[['/a', 'redact']], { a: '[REDACTED]', b }],
  [[['$.a', 'mask']], { a: '*****', b }],
  [[['$.a', 'mask', 2]], { a: '*****gh', b }],
  [[['$.a', 'hash', 'a key']], { a: 'hmac:be24a28776886472', b }],
  [[['$.a', 'hash', Buffer.from('a key')]], { a: 'hmac:be24a28776886472', b }],
  [[['$.a', 'truncate', 3]], { a: 'abc...[TRUNCATED]...', b }],
  [[['$.a', (value) => String(value).length]], { a: 8, b }],
  [[['$.b', 'allow']], { a: '*****', b }],
  [allowOnly(['$.b']), { a: '*****', b }],
  [allowOnly(['$.b'], 'prune'), { b }],
  [[['/b/~/n', 'prune']], { a, b: [{}, {}] }],
  [[['$.b[*].n', 'prune']], { a, b: [{}, {}] }],
  [[['$.b[-1].n', 'prune']], { a, b: [{ n: 1 }, {}] }],
  [[['$.b[0:1].n', 'prune']], { a, b: [{}, { n: 2 }] }],
  [[['$.b[?(@.n > 1)].n', 'prune']], { a, b: [{ n: 1 }, {}] }],
])('the rules %j', async (rules, expected) => {
  const filters: Options['filters'] = [['application/json', Json, rules]];
  expect(await shown({ filters }, JSON.stringify({ a, b }))).toEqual(expected);
});

test.each([
  ['ada@example.com', patterns.email],
  ['+44 20 7946 0958', patterns.phone],
  ['GB82WEST12345698765432', patterns.iban],
])('the ready pattern for %s', (value, pattern) => {
  const logger = createRecordingLogger({ redact: { patterns: [pattern] } });
  logger.info(`Use ${value} today`);
  expect(logger.records[0]?.msg).toBe('Use [REDACTED] today');
});

test('splitSecure and mergeSecure', () => {
  const whole = { id: 7, people: [{ name: 'Ada', born: 1815 }] };
  const [secure, rest] = splitSecure(whole, { people: [{ born: true }] });
  expect(secure.people?.[0]).toEqual({ born: 1815 });
  expect(rest).toEqual({ id: 7, people: [{ name: 'Ada' }] });
  expect(mergeSecure(rest, secure)).toEqual(whole);
});
