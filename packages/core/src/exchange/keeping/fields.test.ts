import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CUT, MULTIPART, multipart, R, show } from '../../body/show.test-helper.ts';
import { chunksOf, respond } from './keep.test-helper.ts';

const FILE = 'name="f"; filename="a"';

test('however the chunks fall, the form is shown as if all of it had been kept', () => {
  const piece = fc.constantFrom(
    '\r',
    '\n',
    '\r\n',
    '-',
    '\r\n--Xy',
    '\r\n--XyZa',
    '\n--XyZ-a',
    'QQ',
    'Q'.repeat(400),
  );
  const content = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
  const part = fc.oneof(
    content.map((text) => [FILE, text]),
    content.map((text) => ['name="raw"', text, 'Content-Type: image/png']),
    content.map((text) => ['name="note"', text.replaceAll('Q', '').concat('.')]),
    fc.constant(['name="j"; filename="blob"', '{"pin":1}', 'Content-Type: application/json']),
  );
  const sizes = fc.array(
    fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 900 })),
    { minLength: 1 },
  );
  const check = (parts, sizes, hasBareFeeds) => {
    const sent = multipart(...parts).toString();
    const body = hasBareFeeds ? sent.replaceAll('\r\n', '\n') : sent;
    const { shown, kept } = respond(MULTIPART, chunksOf(body, ...sizes), { limit: body.length });
    expect(shown).toBe(show(MULTIPART, body));
    expect(kept.bytes.includes('Q')).toBe(false);
  };
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 5 }), sizes, fc.boolean(), check),
    { seed: 1, numRuns: 300 },
  );
});

test('500 MB of a file take no room', () => {
  const [head, tail] = multipart([FILE, '@'], ['name="pin"', '1']).toString().split('@');
  const { shown, kept } = respond(MULTIPART, [
    head,
    ...Array(500).fill(Buffer.alloc(1e6, 'ab')),
    tail,
  ]);
  expect(shown).toBe(`f=[file a, 500000000 bytes]\npin=${R}`);
  expect(kept.bytes.length).toBeLessThan(200);
});

test('a file that is broken off has at least the bytes that came', () => {
  const body = multipart([FILE, 'x'.repeat(50_000)]).subarray(0, -'Z--\r\n'.length);
  expect(respond(MULTIPART, [body], { isWhole: false }).shown).toBe(
    `f=[file a, at least 50000 bytes]${CUT}`,
  );
});

test('wherever the limit falls, no size is wrong', () => {
  const body = multipart([FILE, 'x'.repeat(12_345)], ['name="a"', '1']);
  for (let limit = 60; limit < 100; limit++) {
    const [, least, size] =
      /(at least )?(\d+) bytes/.exec(respond(MULTIPART, [body], { limit }).shown) ?? [];
    if (least) expect(Number(size)).toBeLessThanOrEqual(12_345);
    else expect(size).toBe(limit < body.indexOf('x') ? undefined : '12345');
  }
});

test("a file's digits are not taken for its size", () => {
  const body = Buffer.concat([Buffer.from('preamble'), multipart([FILE, '123456'])]);
  expect(respond(MULTIPART, [body]).shown).toBe('f=[file a, at least 6 bytes]');
});

test('a long boundary that a file nearly matches', () => {
  const boundary = `${'-'.repeat(3000)}x`;
  const file = `\r\n--${'-'.repeat(3000)}y`.repeat(100);
  const body = multipart([FILE, file], ['name="a"', '1']).toString().replaceAll('XyZ', boundary);
  const { shown } = respond(`multipart/form-data; boundary=${boundary}`, chunksOf(body, 777));
  expect(shown).toBe(`f=[file a, ${file.length} bytes]\na=1`);
});

test.each([
  ['thousands of parts', Array(5000).fill([FILE, 'QQ']), /\[WITHHELD: more than 1000 parts\]$/],
  [
    'an endless head',
    [[`${FILE}; a=${'b'.repeat(500_000)}`, 'QQ']],
    /MALFORMED multipart at offset 5/,
  ],
])('%s ends the keeping', (_, parts, marker) => {
  const { shown, kept } = respond(MULTIPART, [multipart(...parts)], { limit: 1e6 });
  expect(shown).toMatch(marker);
  expect(kept.bytes.length).toBeLessThan(100_000);
});

test('fields that were kept unread are read once a file follows, wherever its head is split', () => {
  const body = multipart(['name="a"', '1'], [FILE, 'Q'.repeat(50)], ['name="b"', '2']);
  for (let at = 1; at < body.length; at++) {
    const { shown, kept } = respond(MULTIPART, [body.subarray(0, at), body.subarray(at)]);
    expect([shown, kept.bytes.includes('Q')]).toEqual(['a=1\nf=[file a, 50 bytes]\nb=2', false]);
  }
});
