import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Budget } from '../redact/budget.ts';
import { allowOnly } from '../redact/rules.ts';
import { patterns } from '../redact/text/patterns.ts';
import { CUT, MULTIPART, R, show, shower } from './show.test-helper.ts';

const SPENT = '[WITHHELD: too costly to filter]';
const [JSON_TYPE, NDJSON, XML] = ['application/json', 'application/x-ndjson', 'text/xml'];
const [FORM, CSV, EVENTS] = ['application/x-www-form-urlencoded', 'text/csv', 'text/event-stream'];

const word = (n) =>
  ((n * 2_654_435_761) % 308_915_776).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
const part = (name, value, more = '') =>
  `--XyZ\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;
const person = (n) =>
  JSON.stringify({
    id: n,
    kind: n % 2 ? 'card' : 'cash',
    name: `Customer ${n}`,
    password: 'correct-horse',
    address: { city: 'London', born: '1815-12-10' },
    note: 'Prefers delivery in the morning.',
  });

/** A body of just under `size` bytes. */
function fill(size, [head, piece, tail = '']) {
  let text = head;
  for (let n = 0; text.length + piece(n).length + tail.length <= size; n++) text += piece(n);
  return text + tail;
}

const RECORDS = {
  JSON: [JSON_TYPE, '[', (n) => `${person(n)},`, '{}]'],
  NDJSON: [NDJSON, '', (n) => `${person(n)}\n`],
  events: [EVENTS, '', (n) => `id: ${n}\nevent: update\ndata: ${person(n)}\n\n`],
  XML: [
    XML,
    '<all>',
    (n) =>
      `<one id="${n}"><kind>card</kind><name>Customer ${n}</name><password>correct-horse</password></one>`,
    '</all>',
  ],
  form: [
    FORM,
    '',
    (n) => `customers[${n}][name]=Customer+${n}&customers[${n}][password]=correct-horse&`,
  ],
  multipart: [MULTIPART, '', (n) => part(`customers[${n}][name]`, `Customer ${n}`), '--XyZ--'],
  CSV: [
    CSV,
    'id,kind,name,password,born\n',
    (n) => `${n},card,"Customer, ${n}",correct-horse,1815-12-10\n`,
  ],
};
const DENSE = {
  'CSV of one-digit numbers': [CSV, 'a,b,c,d,e,f,g,h\n', () => '1,2,3,4,5,6,7,8\n'],
  'CSV of distinct words': [
    CSV,
    'name,city,pet,team\n',
    (n) => `${[0, 1, 2, 3].map((at) => word(4 * n + at))}\n`,
  ],
  'a form of short fields': [FORM, '', (n) => `field${n}=${n}&`],
  'a form in Cyrillic': [FORM, '', (n) => `f${n}=%D0%94%D0%B0+%D0%B8&`],
  'a form in Latin-1': [
    `${FORM}; charset=iso-8859-1`,
    '',
    (n) => `prenom${n}=Zo%EB+Martin&ville${n}=Paris&`,
  ],
  'XML of small elements': [XML, '<r>', (n) => `<v>${n % 10}</v>`, '</r>'],
  'XML of attributes': [XML, '<r>', (n) => `<pt x="${n}" y="${n}"/>`, '</r>'],
  'events of one word': [EVENTS, '', (n) => `data: ${word(n)}\n\n`],
  'events of one token': [EVENTS, '', (n) => `data: {"token":"${word(n)}"}\n\n`],
  'JSON of digits': [JSON_TYPE, '[', (n) => `${n % 10},`, '0]'],
  'JSON of points': [JSON_TYPE, '[', (n) => `{"x":${n % 10},"y":1},`, '0]'],
  'JSON of distinct keys': [JSON_TYPE, '{', (n) => `"${word(n)}":${n},`, '"":0}'],
  'JSON of URLs': [
    JSON_TYPE,
    '[',
    (n) => `"https://example.com/items/${word(n)}?page=${n}&sort=name",`,
    '0]',
  ],
  'JSON of names and values': [
    JSON_TYPE,
    '[',
    (n) => `{"name":"${word(n)}","value":"${n}"},`,
    '0]',
  ],
  'multipart of files': [
    MULTIPART,
    '',
    (n) => part('f', 'x', `; filename="${n}.png"\r\nContent-Type: image/png`),
    '--XyZ--',
  ],
  text: ['text/plain', '', (n) => `Customer ${n} signed in at noon, and said: all is well.\n`],
  'text of long values that may be keys': [
    'text/plain',
    '',
    (n) => `cache_key=customer-profile-settings-page-${n}\n`,
  ],
};
const RULES = {
  paths: [
    ['$..born', 'redact'],
    ['$..address.city', 'mask'],
    ['$[*].note', 'truncate', 10],
  ],
  'an allow list': allowOnly(['$..id', '$..name']),
  'a filter expression': [["$..[?@.kind == 'card'].name", 'redact']],
};

function unitsFor(show, type, body, options = {}) {
  const budget = new Budget();
  const text = show(type, body, { ...options, budget });
  return { text, units: budget.spent };
}

// At the larger size, the reserve hardly counts.
describe.each([1024, 16_384, 100_000])(
  'at a limit of %i, three fifths of the budget is enough',
  (limit) => {
    function expectCheap(type, body, { rules, encoding } = {}) {
      const { text, units } = unitsFor(shower({ limit, rules }), type, body, { encoding });
      expect(text).not.toMatch(/WITHHELD|MALFORMED/);
      expect(units).toBeGreaterThan(0);
      const allowed = new Budget();
      allowed.allow(limit);
      expect(units).toBeLessThan(allowed.limit * 0.6);
    }
    const sized = ([type, ...shape]) => [
      type,
      fill(type === MULTIPART ? Math.min(limit, 60_000) : limit, shape),
    ];

    test.each(Object.entries({ ...RECORDS, ...DENSE }))('for %s', (_, body) =>
      expectCheap(...sized(body)),
    );

    describe.each(Object.entries(RULES))('under %s', (_, rules) => {
      test.each(Object.entries(RECORDS))('for %s', (_, body) =>
        expectCheap(...sized(body), { rules }),
      );
    });

    test.each([
      ['gzip', zlib.gzipSync],
      [
        'br',
        (text) =>
          zlib.brotliCompressSync(text, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } }),
      ],
    ])('for %s of ten times the limit', (encoding, compress) => {
      expectCheap(JSON_TYPE, compress(fill(10 * limit, RECORDS.JSON.slice(1))), { encoding });
    });

    test('for gzip of one line, over and over', () => {
      const body = zlib.gzipSync('The same line again.\n'.repeat(2 * limit));
      expectCheap('text/plain', body, { encoding: 'gzip' });
    });
  },
);

const secret = (n) => `${word(n)}X${n}${word(n + 1)}Q7`;

test.each([
  ['JSON of keys', JSON_TYPE, '{', (n) => `"${word(n)}_api_key":"${secret(n)}",`, '"":0}'],
  ['JSON of cards', JSON_TYPE, '[', () => '"4242424242424242",', '0]'],
  ['JSON of links', JSON_TYPE, '[', (n) => `"https://a.test/reset/${secret(n)}",`, '0]'],
  ['an environment', 'text/plain', '', (n) => `${word(n)}_PASSWORD=${secret(n)}\n`],
  ['YAML', 'application/yaml', '', (n) => `- name: DB_PASSWORD\n  value: ${secret(n)}\n`],
  ['HTML', 'text/html', '', (n) => `<input type="hidden" name="csrf" value="${secret(n)}">\n`],
])('%s that is nothing but secrets is shown to its end', (_, type, ...shape) => {
  const text = show(type, fill(16_384, shape));
  expect(text).not.toMatch(/WITHHELD|Q7|4242/);
});

test.each(Object.entries({ ...RECORDS, ...DENSE }))(
  '%s costs the same with warm caches',
  (_, [type, ...shape]) => {
    const again = shower({ rules: RULES.paths, redact: { values: ['no such text'] } });
    const costs = [1, 2, 3].map(() => unitsFor(again, type, fill(3000, shape)).units);
    expect(new Set(costs).size).toBe(1);
  },
);

/** A budget that will have `units` to spend once the body has added its allowance. */
function budgetOf(units, body) {
  const budget = new Budget();
  budget.limit = units;
  budget.allow(-body.length);
  return budget;
}

describe('wherever the budget ends', () => {
  const rules = [
    ['$..hide', 'redact'],
    ['$..sum', 'hash', 'key'],
    ["$..[?@.kind == 'card'].n", 'mask'],
  ];
  const json =
    '{"ok":1,"a":{"value":"S3","x":"a=b","name":"password"},"b":{"name":"pin","value":{"c":"S3","d":"a=b"}},"credentials":{"c":"S3","d":["S3","a=b"]},"e":"{\\"pin\\":\\"S3\\"}","h":[["Cookie","S3"]],"z":"pin=S3"}';
  const ruled =
    '{"ok":1,"hide":{"a":"S3","b":"a=b"},"sum":["S3","a=b"],"i":[{"n":"S3","kind":"card"}]}';

  test.each([
    [JSON_TYPE, json],
    [JSON_TYPE, ruled, rules],
    [NDJSON, `${ruled}\n${json}\n`, rules],
    [EVENTS, `data: {"ok":1}\n\ndata: ${json}\n\nevent: password\ndata: S3\n\n`],
    [
      XML,
      '<ok><p><value>S3</value><name>pin</name></p><hide><a>S3</a><b>a=b</b></hide><c pin="S3"/></ok>',
      rules,
    ],
    [FORM, `ok=1&h[value]=S3&j=${encodeURIComponent(json)}&h[name]=password&pin=S3`],
    [
      MULTIPART,
      `${part('ok', 1)}${part('j', json, `\r\nContent-Type: ${JSON_TYPE}`)}${part('pin', 'S3')}--XyZ--`,
    ],
    [CSV, 'ok,n,kind,pin\n1,S3,card,S3\n2,3,pin=S3,S3', rules],
  ])('%s shows a start of what it would have shown: %#', (type, body, rules) => {
    const filter = shower({ rules });
    const whole = unitsFor(filter, type, body);
    expect(whole.text).not.toMatch(/S3|WITHHELD/);
    const starts = new Set();
    for (let left = 0; left < whole.units; left += 5) {
      const text = filter(type, body, { budget: budgetOf(left, body) });
      expect(text.slice(-SPENT.length)).toBe(SPENT);
      starts.add(text.slice(0, -SPENT.length).replace(/\.\.\.$/, ''));
    }
    expect([...starts].filter((start) => !whole.text.startsWith(start))).toEqual([]);
    expect([...starts].some((start) => start.includes('ok'))).toBe(true);
  });
});

describe('a costly body ends at the budget', () => {
  const costly = (type, shape, options) =>
    show(type, fill(16_384, shape), { limit: 16_384, ...options });

  test.each([
    [JSON_TYPE, ['{"pin":1,"a":[', () => '"[[=",', '0]}'], `{"pin":"${R}","a":["[[=",`],
    [EVENTS, ['data: pin=1\n\n', () => 'data:[[\n\n'], `data: pin=${R}\n\n`],
    [FORM, ['pin=1&', () => '=[[&'], `pin=${R}&=[[&`],
    [CSV, ['name,pin\nann,1\n', () => '[[\n'], `name,pin\nann,${R}\n[[\n`],
    [XML, ['<r><pin>1</pin>', () => '[[<a/>', '</r>'], `<r><pin>${R}</pin>[[<a/>`],
  ])('%s', (type, shape, start) => {
    const text = costly(type, shape);
    expect([text.slice(0, start.length), text.slice(-SPENT.length - 3)]).toEqual([
      start,
      `...${SPENT}`,
    ]);
  });

  test('a formatter is not given it, as its result could not be searched', () => {
    const formatters = { [JSON_TYPE]: (text) => text };
    expect(costly(JSON_TYPE, ['[', () => '"[[=",', '0]'], { formatters })).toBe(SPENT);
  });

  test('a filter expression that compares each item with a large one', () => {
    const body = `{"big":[${'1,'.repeat(3000)}1],"all":[${'[],'.repeat(3000)}[]]}`;
    expect(show(JSON_TYPE, body, { rules: [['$.all[?@ == $.big]', 'redact']] })).toContain(SPENT);
  });

  test('a long boundary that the body nearly matches', () => {
    const type = `multipart/form-data; boundary=${'-'.repeat(8000)}x`;
    expect(show(type, '-'.repeat(16_384))).toBe(SPENT);
  });
});

test.each([
  ['a bomb', () => 'a'.repeat(20_000_000)],
  ['3 MB that compress 50 times', () => fill(60_000, ['', (n) => `${word(n)} `]).repeat(50)],
])('brotli is shown up to the limit: %s', (_, make) => {
  const text = make();
  const params = {
    [zlib.constants.BROTLI_PARAM_QUALITY]: 4,
    [zlib.constants.BROTLI_PARAM_LGWIN]: 24,
  };
  const bytes = zlib.brotliCompressSync(text, { params });
  expect(show('text/plain', bytes, { encoding: 'br', limit: 16_384 })).toBe(
    text.slice(0, 16_384) + CUT,
  );
});

test.each([1, 2, 8])(
  "%i columns of one digit are shown whole under the app's patterns",
  (width) => {
    const row = (cell) => Array(width).fill(cell).join();
    const body = fill(16_384, [row('score'), () => `\n${row(1)}`]);
    expect(show(CSV, body, { redact: { patterns: [patterns.email] } })).toBe(body);
  },
);

test('of a request in many brotli blocks, only the start is inflated', async () => {
  const text = fill(12_000, ['', (n) => `${word(n)} `]);
  const stream = zlib.createBrotliCompress({ flush: zlib.constants.BROTLI_OPERATION_FLUSH });
  for (const line of text.match(/.{1,500}/g)) stream.write(line);
  const shown = show('text/plain', await buffer(stream.end()), { encoding: 'br', limit: 16_384 });
  expect(shown).toMatch(/^[a-z ]{1000,3000}\.\.\.\[TRUNCATED\]\.\.\.$/);
  expect(text).toContain(shown.replace(CUT, ''));
});

test('brotli with the widest window is read through a narrow one', () => {
  const text = fill(300_000, [
    '',
    (n) => `The ${word(n)} of the government and the ${word(n >> 4)}. `,
  ]);
  const params = {
    [zlib.constants.BROTLI_PARAM_QUALITY]: 5,
    [zlib.constants.BROTLI_PARAM_LGWIN]: 24,
  };
  const bytes = zlib.brotliCompressSync(text, { params });
  expect(show('text/plain', bytes, { encoding: 'br', limit: 100_000 })).toBe(
    text.slice(0, 100_000) + CUT,
  );
});

test('a body with a rule for each value is not too costly', () => {
  const body = JSON.stringify(Array(370).fill(1));
  expect(show(JSON_TYPE, body, { rules: [['$.*', 'hash', 'key']] })).not.toContain(SPENT);
});
