import { expect, test } from 'vitest';
import { Json, Multipart } from '../../body-types.ts';
import { CUT, MULTIPART, multipart, R, show } from '../../show.test-helper.ts';

const png = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff, 13, 10]);
const JSON_PART = 'Content-Type: application/json';

test.each([
  ['a delimiter', 'Content-Disposition: form-data; name="a"\r\n--XyZ\r\nX: 1'],
  [
    'two names',
    'Content-Disposition: form-data; name="a"\r\nContent-Disposition: form-data; name="pin"',
  ],
])('a head with %s in it is a fault', (_, head) => {
  expect(show(MULTIPART, `--XyZ\r\n${head}\r\n\r\n1234\r\n--XyZ--\r\n`)).toBe(
    '...[MALFORMED multipart at offset 5]',
  );
});

test('shows fields filtered, and files as name, type and size', () => {
  const body = multipart(
    ['name="title"', 'Zoë\r\nline two'],
    ['name="user[password]"', 'hunter2'],
    ['name="meta"', '{ "pin": 1, "born": 2, "n": 3 }', JSON_PART],
    ['name="blob"; filename="blob"', '{"born":2}', JSON_PART],
    ['name="avatar"; filename="a;b.png"', png, 'Content-Type: image/png'],
    [`name=keys; filename*=UTF-8''cl%C3%A9.json`, '{"a":"private"}', JSON_PART],
    ['name="empty"', ''],
  );
  expect(
    show(MULTIPART, body, { filters: [['application/json', Json, [['$.born', 'redact']]]] }).split(
      '\n',
    ),
  ).toEqual([
    'title=Zoë',
    '  line two',
    `user[password]=${R}`,
    `meta={"pin":"${R}","born":"${R}","n":3}`,
    `blob={"born":"${R}"}`,
    'avatar=[file a;b.png, image/png, 8 bytes]',
    'keys=[file clé.json, application/json, 15 bytes]',
    'empty=',
  ]);
});

test('rules address fields, files and the inside of JSON parts', () => {
  const body = multipart(
    ['name="a[b]"', '1'],
    ['name="f"; filename="x"', png],
    ['name="m"', '{"k":1,"n":2}', JSON_PART],
  );
  const rules = [
    ['$.a.b', 'mask'],
    ['$.f', 'prune'],
    ['$.m.k', 'redact'],
  ];
  expect(show(MULTIPART, body, { type: Multipart, rules })).toBe(
    `a[b]=*****\nm={"k":"${R}","n":2}`,
  );
});

test('reads a quoted boundary, a preamble, bare line feeds and any letter case', () => {
  const body = 'preamble\n--a b\ncontent-disposition: form-data; NAME=pin\n\n1\n--a bc\n--a b--\n';
  expect(show('Multipart/Form-Data; Boundary="a b"', body)).toBe(`pin=${R}`);
});

test.each([
  'Content-Type: application/json\r\nContent-Disposition: form-data; name=a.b',
  'content-disposition: form-data; name="a.b"\r\ncontent-type: application/json\r\ncontent-length: 9',
  'Content-Disposition: form-data; name="a.b"\r\nContent-Type: application/json\r\nContent-Transfer-Encoding: 8bit',
  'X-Trace: 1\r\nContent-Disposition:form-data;\r\n name="a.b"\r\nContent-Type:application/json',
])('reads a head as this client writes it: %j', (head) => {
  const body = `--XyZ\r\n${head}\r\n\r\n{ "n": 1 }\r\n--XyZ--\r\n`;
  expect(show(MULTIPART, body, { type: Multipart, rules: [['$.a.b.n', 'redact']] })).toBe(
    `a.b={"n":"${R}"}`,
  );
});

test('decodes a part by its own charset, and withholds what it cannot decode', () => {
  const body = multipart(
    ['name="a"', Buffer.from('Zoë', 'latin1'), 'Content-Type: text/plain; charset=latin1'],
    ['name="b"', 'cGluPTE=', 'Content-Transfer-Encoding: base64'],
  );
  expect(show(MULTIPART, body)).toBe('a=Zoë\nb=[WITHHELD: the part has a transfer encoding]');
});

test('a file that the limit cuts has at least its captured size', () => {
  const body = multipart(['name="a"', '1'], ['name="f"; filename="x"', Buffer.alloc(5000)]);
  expect(show(MULTIPART, body, { limit: 1000 })).toBe(
    `a=1\nf=[file x, at least ${1000 - body.indexOf(0)} bytes]${CUT}`,
  );
  expect(show(MULTIPART, body, { limit: 57 })).toBe(`a=1${CUT}`);
});

test('faults and limits are named', () => {
  expect(show(MULTIPART, 'pin=1')).toBe('...[MALFORMED multipart at offset 0]');
  expect(show(MULTIPART, multipart(...Array(1001).fill(['name="a"', '1'])))).toMatch(
    /a=1\.\.\.\[WITHHELD: more than 1000 parts\]$/,
  );
});

test.each(['\r', ' \n'])('sent as text with %j for line ends, it shows no secret', (end) => {
  const body = ['--b', 'Content-Disposition: form-data; name="pin"', '', 'Zq9', '--b--'].join(end);
  expect(show('text/plain', body)).toMatch(/^[^Z]*(?:MALFORMED|REDACTED)[^Z]*$/);
});

test('a name is searched, and cannot start a line of its own', () => {
  const body = multipart(
    ['name="a"', '1'],
    ['name="pin=1234 b"', '2'],
    ["name*=utf-8''c%0Ad", '3'],
  );
  expect(show(MULTIPART, body)).toMatch(/^a=1\npin=\[REDACTED\].*\nc\n {2}d=3$/);
});
