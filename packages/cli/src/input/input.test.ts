import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { line, request } from '../run.test-helper.ts';
import { decode } from './bytes.ts';
import { parseEntry } from './entry.ts';
import { exactFields } from './exact.ts';
import { oldestFirst, rotationOf } from './files.ts';
import { LineReader } from './lines.ts';

const [A, B] = [line('grüße 🙂', { id: 'a' }), request('b')];
const TEXT = `${A}\n${B}\n`;
const STAMP = '2026-03-02T09:30:00.123456789Z';
const docker = (log, stream = 'stdout') => `${JSON.stringify({ log, stream, time: STAMP })}\n`;
const each = (change) => [A, B].map(change).join('');
const utf16 = (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'utf16le');

async function read(input, { step = 7, limit = 10_000 } = {}) {
  const bytes = Buffer.from(input);
  const seen = [];
  const reader = new LineReader(limit, {
    entry: (entry) => seen.push(entry.bytes ?? entry.text),
    other: (text) => seen.push({ other: text }),
    tooLong: () => seen.push('too long'),
  });
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step);
  }
  try {
    for await (const chunk of decode(chunks())) reader.push(chunk);
  } catch (error) {
    seen.push(error.message);
  }
  reader.end();
  return seen;
}

test.each([
  ['plain lines', TEXT],
  ['no last line break', TEXT.trimEnd()],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['a byte-order mark on each of two joined files', each((one) => `\ufeff${one}\n`)],
  ['UTF-16 from PowerShell', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 with no mark', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['gzip', gzipSync(TEXT)],
  ['two gzip files joined', Buffer.concat([gzipSync(`${A}\n`), gzipSync(`${B}\n`)])],
  ['gzip with padding behind it', Buffer.concat([gzipSync(TEXT), Buffer.alloc(40)])],
  ['gzipped UTF-16', gzipSync(utf16(`\ufeff${TEXT}`))],
  ["Compose's prefix", each((one) => `\x1b[36mweb-1  | \x1b[0m${one}\n`)],
  ['a timestamp', each((one) => `${STAMP} ${one}\n`)],
  ['a prefix with braces', each((one) => `Mar  2 09:30:00 web app[41]: {web} ${one}\n`)],
  ["Docker's wrapper", each((one) => docker(`${one}\n`))],
  ["Docker's wrapper with no line breaks", each((one) => docker(one))],
  ["Docker's split lines", each((one) => docker(one.slice(0, 9)) + docker(`${one.slice(9)}\r\n`))],
  [
    "containerd's split lines",
    each((one) => `${STAMP} stdout P ${one.slice(0, 9)}\n${STAMP} stdout F ${one.slice(9)}\n`),
  ],
])('reads %s, in chunks of any size', async (_, input) => {
  for (const step of [1, 7, 10_000]) expect(await read(input, { step })).toEqual([A, B]);
});

test("one stream's line may come between the parts of the other's", async () => {
  const input = docker(A.slice(0, 9)) + docker('oops\n', 'stderr') + docker(`${A.slice(9)}\n`);
  expect(await read(input)).toEqual([{ other: 'oops' }, A]);
});

test('a torn line costs only itself, at the end or in front of a record', async () => {
  const torn = B.slice(0, 50);
  expect(await read(`${torn}${A}\n${torn}`)).toEqual([{ other: torn }, A, { other: torn }]);
});

test('other JSON is no record', async () => {
  const others = [
    '{"a":1}',
    '[1]',
    'null',
    '{}',
    A.replace('2026', 'soon'),
    '{"level":30,"time":1,"msg":"a"}',
    '{"message":"hello"}',
    '[{"a":1}]',
  ];
  expect(await read(others.join('\n'))).toEqual(others.map((other) => ({ other })));
});

test('a line over the limit is skipped, whole or in parts', async () => {
  const long = 'x'.repeat(150);
  const input = `${long.repeat(9)}\n${A}\n${docker(`{"${long}`).repeat(3)}${docker('\n')}${long.repeat(2)}`;
  expect(await read(input, { limit: 250 })).toEqual(['too long', A, 'too long', 'too long']);
});

test('gzip that is cut short gives what it has, and says so', async () => {
  const seen = await read(gzipSync(TEXT.repeat(500)).subarray(0, -8), { step: 10_000 });
  expect(seen).toHaveLength(1001);
  expect(seen.at(-1)).toMatch(/gzip data is damaged/);
});

test('a record that is not valid UTF-8 keeps its bytes', async () => {
  const bytes = Buffer.from(line('caf\xe9'), 'latin1');
  expect(await read(Buffer.concat([Buffer.from([0xff, 0x20]), bytes]))).toEqual([bytes]);
});

test.each([
  [['app.log.10.gz', 'app.log.2.gz', 'app.log.1', 'app.log']],
  [['app.2026-03-01T23-59-58-120Z.log.gz', 'app.2026-03-02T00-00-01-000Z.log', 'app.log']],
  [['app.log-20260228.gz', 'app.log-20260301', 'app.log']],
])('%j are one log, oldest first', (names) => {
  const files = names.toReversed().map((name) => ({ ...rotationOf(name), name }));
  expect(files.map(({ log }) => log)).toEqual(names.map(() => 'app.log'));
  expect(files.sort(oldestFirst).map(({ name }) => name)).toEqual(names);
});

describe('numbers', () => {
  const fieldsOf = (members) => exactFields(parseEntry(`${line('a').slice(0, -1)},${members}}`));

  test('keep their digits, wherever they are', () => {
    const number = fc.stringMatching(/^-?(0|[1-9]\d{0,19})(\.\d{1,9})?([eE][+-]?\d{1,3})?$/);
    const property = fc.property(number, fc.string(), (digits, text) => {
      const { n, deep } = fieldsOf(
        `"s":${JSON.stringify(text)},"n":${digits}, "deep" : [${digits}]`,
      );
      expect(n.text ?? String(n)).toBe(digits);
      expect(deep.text ?? JSON.stringify(deep)).toBe(`[${digits}]`);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('a body keeps its order and its repeated keys', () => {
    const body = '{"b":1,"2":"\\\\","b":"},"}';
    expect(fieldsOf(`"request_body":${body},"z":1`).request_body.text).toBe(body);
  });
});
