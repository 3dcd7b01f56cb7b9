import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../redact/budget.ts';
import { CUT, R, show } from '../show.test-helper.ts';

const JSON_TYPE = 'application/json';
const body = '{"name":"Zoë","pin":1}';
const shown = `{"name":"Zoë","pin":"${R}"}`;
const long = JSON.stringify(Array.from({ length: 30_000 }, (_, id) => ({ id, pin: 'hunter2' })));
const quickBrotli = (bytes) =>
  zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } });

describe.each([
  ['gzip', zlib.gzipSync],
  ['deflate', zlib.deflateSync],
  ['deflate', zlib.deflateRawSync],
  ['br', quickBrotli],
  ['GZIP, br', (bytes) => quickBrotli(zlib.gzipSync(bytes))],
  ...(zlib.zstdCompressSync ? [['zstd', zlib.zstdCompressSync]] : []),
])('%s', (encoding, compress) => {
  test('is decoded', () => {
    expect(show(JSON_TYPE, compress(body), { encoding })).toBe(shown);
  });

  test('is inflated up to the limit only', () => {
    const text = show(JSON_TYPE, compress(long), { encoding, limit: 16_384 });
    expect(text).toBe(show(JSON_TYPE, long, { limit: 16_384 }));
  });

  test('gives what a cut stream holds', () => {
    const whole = compress(long);
    const text = show(JSON_TYPE, whole.subarray(0, whole.length >> 1), { encoding, cut: true });
    expect(text).toMatch(/^\[\{"id":0,"pin":"\[REDACTED\]"\}.*TRUNCATED\]\.\.\.$/);
  });

  test('a bomb gives a short result', () => {
    const text = show('text/plain', compress(Buffer.alloc(50_000_000, 'a')), {
      encoding,
      limit: 16_384,
    });
    expect(text).toMatch(/^(?:a{1,16384}\.\.\.\[TRUNCATED\]\.\.\.|\[WITHHELD: .*\])$/);
  });

  test('bytes that were not compressed after all are read as they are', () => {
    expect(show(JSON_TYPE, body, { encoding })).toBe(shown);
  });
});

test('what cannot be inflated is withheld', () => {
  expect(
    show(JSON_TYPE, Buffer.from([0x1f, 0x8b, 9, 9, 9, 9, 9, 9, 9, 9, 9, 0]), { encoding: 'gzip' }),
  ).toBe('[WITHHELD: not valid gzip]');
  expect(show(JSON_TYPE, body, { encoding: 'lzw' })).toBe('[WITHHELD: unknown content encoding]');
});

describe('brotli in several blocks', () => {
  const lines = Array.from({ length: 4000 }, (_, n) => {
    const id = createHash('sha1').update(String(n)).digest('hex').slice(0, 8);
    return `Order ${id} of customer ${n} was sent.\n`;
  });
  const flushed = (pieces, quality) => {
    const stream = zlib.createBrotliCompress({
      flush: zlib.constants.BROTLI_OPERATION_FLUSH,
      params: { [zlib.constants.BROTLI_PARAM_QUALITY]: quality },
    });
    for (const piece of pieces) stream.write(piece);
    return buffer(stream.end());
  };

  test.each([
    [1, 4, 800],
    [30, 4, 3000],
    [30, 11, 3000],
    [300, 4, 10_000],
    [300, 11, 10_000],
    [500, 5, 16_384],
    [2000, 4, 16_384],
  ])(
    'flushed every %i lines at quality %i shows %i bytes or more',
    async (count, quality, least) => {
      const pieces = [0, 1, 2].flatMap((third) =>
        Array.from({ length: Math.ceil(200 / count) }, (_, n) => {
          const from = (third * Math.ceil(200 / count) + n) * count;
          return lines.slice(from, from + count).join('');
        }),
      );
      const budget = new Budget();
      const text = show('text/plain', await flushed(pieces, quality), {
        encoding: 'br',
        limit: 16_384,
        budget,
      });
      expect(text.endsWith(CUT)).toBe(true);
      expect(pieces.join('').startsWith(text.slice(0, -CUT.length))).toBe(true);
      expect(text.length).toBeGreaterThanOrEqual(least);
      if (count === 2000) expect(budget.spent).toBeLessThan(427_680 / 3);
    },
  );

  test('is whole if it is short', async () => {
    const pieces = lines.slice(0, 10);
    expect(show('text/plain', await flushed(pieces, 4), { encoding: 'br', limit: 16_384 })).toBe(
      pieces.join(''),
    );
  });
});

describe('charsets', () => {
  const utf16le = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['', utf16le(`\uFEFF${body}`)],
    ['', utf16le(`\uFEFF${body}`).swap16()],
    ['', utf16le(body)],
    ['; charset=utf-16', utf16le(body).swap16()],
    ['; charset=utf-16', Buffer.from(body)],
    ['; CHARSET="ISO-8859-1"', Buffer.from(body, 'latin1')],
    ['; charset=latin1', Buffer.from(`\uFEFF${body}`)],
  ])('%j', (parameter, bytes) => {
    expect(show(JSON_TYPE + parameter, bytes)).toBe(shown);
  });

  test.each([
    ['windows-1252', [0x80, 0x93], '€“'],
    ['windows-1251', [0xc4, 0xe0], 'Да'],
    ['Shift_JIS', [0x95, 0x5c, 0x82, 0xa0], '表あ'],
  ])('%s, from the header or an XML declaration', (charset, codes, text) => {
    expect(show(`text/plain; charset=${charset}`, codes)).toBe(text);
    const head = `<?xml version="1.0" encoding="${charset}"?><a>`;
    expect(
      show('text/xml', Buffer.concat([head, codes, '</a>'].map((part) => Buffer.from(part)))),
    ).toBe(`${head}${text}</a>`);
  });

  test.each([
    ['utf-8', Buffer.from('a😀'), 2],
    ['utf-8', Buffer.from('a😀'), 4],
    ['utf-16le', utf16le('a😀'), 5],
    ['shift_jis', Buffer.from([0x61, 0x82, 0xa0]), 2],
  ])('a character that the limit splits in %s is left out', (charset, bytes, limit) => {
    expect(show(`text/plain; charset=${charset}`, bytes, { limit })).toBe(`a${CUT}`);
  });

  test.each([
    [
      'text/plain',
      Buffer.from('Zoë \x01 pin=1', 'latin1'),
      'Zo...[WITHHELD: not valid UTF-8 from byte 2]',
    ],
    ['text/plain; charset=utf-7', 'a', '[WITHHELD: unknown charset]'],
    ['text/plain; charset=shift_jis', [0x82, 0x20], '[WITHHELD: not valid shift_jis]'],
    ['text/plain', 'ab p\0i\0n\0=\x001', '[WITHHELD: binary data under a text label]'],
  ])('%s that cannot be decoded is withheld', (type, bytes, expected) => {
    expect(show(type, bytes)).toBe(expected);
  });
});
