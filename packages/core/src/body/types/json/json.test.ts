import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CUT, filterJson, R, show, shower } from '../../show.test-helper.ts';

const json = (body, options) => show('application/json', body, options);
const dob = { rules: [['$..dob', 'redact']] };

test('keeps numbers and escapes as sent, and drops only white space', () => {
  expect(json('\uFEFF{\r\n "n": 9007199254740993, "f": 1.0E+2,\t"s": "\\u00e9 é\\/" }\n')).toBe(
    '{"n":9007199254740993,"f":1.0E+2,"s":"\\u00e9 é\\/"}',
  );
});

test.each([
  ['{"tokens":{"input":3,"access":"a"}}', `{"tokens":{"input":3,"access":"${R}"}}`],
  [
    '[{"code":"Zq7Xk29vLm4Pw8Rt"},{"code":"InvalidS3ObjectException"}]',
    `[{"code":"${R}"},{"code":"InvalidS3ObjectException"}]`,
  ],
  [
    '[{"loc":["body","pin"],"input":1},{"loc":["age"],"input":2}]',
    `[{"loc":["body","pin"],"input":"${R}"},{"loc":["age"],"input":2}]`,
  ],
  ['{"password":"a","password":"b"}', `{"password":"${R}","password":"${R}"}`],
  ['{"pass\\u0077ord":1}', `{"pass\\u0077ord":"${R}"}`],
  ['[[{"a":[{"token":{"b":1}}]}]]', `[[{"a":[{"token":"${R}"}]}]]`],
  [
    '{"secret":true,"tokens":15,"access_tokens":["a"]}',
    `{"secret":true,"tokens":15,"access_tokens":["${R}"]}`,
  ],
  [
    '{"card":{"number":4242424242424242,"brand":"visa"},"number":7}',
    `{"card":{"number":"${R}","brand":"visa"},"number":7}`,
  ],
  ['{"session":{"id":"s1","user":"ann"}}', `{"session":{"id":"${R}","user":"ann"}}`],
  [
    '{"cookie":"a=1; b=2","cookies":{"a":"YQ=="}}',
    `{"cookie":"a=${R}; b=${R}","cookies":{"a":"${R}"}}`,
  ],
  [
    '[{"value":"a","name":"Api-Key"},{"name":"q","value":"b"}]',
    `[{"value":"${R}","name":"Api-Key"},{"name":"q","value":"b"}]`,
  ],
  [
    '[{"op":"add","path":"/password","value":{"a":1}}]',
    `[{"op":"add","path":"/password","value":"${R}"}]`,
  ],
  ['[["Authorization","a"],["Accept","b"]]', `[["Authorization","${R}"],["Accept","b"]]`],
  ['{"https://u:pw@h/":1}', `{"https://u:${R}@h/":1}`],
  ['{"note":"Bearer\\u0020abc123"}', `{"note":"Bearer ${R}"}`],
])('%s', (body, expected) => {
  expect(json(body)).toBe(expected);
});

test('awkward keys can be addressed', () => {
  const rules = ["$['a.b']", "$['a#b']", '$.__proto__.x', '$[?@.constructor == 1]'].map((path) => [
    path,
    'redact',
  ]);
  expect(json('{"a.b":1,"a":{"b":2},"a#b":3,"__proto__":{"x":4}}', { rules })).toBe(
    `{"a.b":"${R}","a":{"b":2},"a#b":"${R}","__proto__":{"x":"${R}"}}`,
  );
});

describe('a document inside a string', () => {
  test('is reached by keys and by rules', () => {
    const inner = JSON.stringify({ dob: 1, deeper: JSON.stringify({ pin: 2, n: 3 }) });
    const shown = JSON.parse(filterJson({ inner }, dob.rules).inner);
    expect(shown).toEqual({ dob: R, deeper: `{"pin":"${R}","n":3}` });
    expect(filterJson({ x: '<a><dob>1</dob></a>' }, dob.rules)).toEqual({
      x: `<a><dob>${R}</dob></a>`,
    });
  });

  test('is filtered before it is truncated', () => {
    expect(
      filterJson({ a: '{"dob":"1990-01-01"}' }, [...dob.rules, ['$.a', 'truncate', 12]]).a,
    ).toBe(`{"dob":"[RED${CUT}`);
  });

  test.each(['[ 1, 2 ]', '{"a": {{template}}}', '[INFO] ready', '<b>bold', '<a>  <b/></a>'])(
    '%s stays as it is',
    (text) => {
      expect(filterJson({ text }, dob.rules)).toEqual({ text });
    },
  );

  test('is withheld past the limit on layers', () => {
    const layered = Array.from({ length: 7 }).reduce(
      (inner) => JSON.stringify({ inner }),
      '{"dob":"1990"}',
    );
    expect(json(layered, dob)).toMatch(
      /^(?!.*1990).*WITHHELD: documents nested deeper than 4 levels/,
    );
  });
});

test.each([
  ['{"a":"hel', `{"a":"hel${CUT}`],
  ['{"a":"x\\u00', `{"a":"x${CUT}`],
  ['{"a":1,"password":"hun', `{"a":1,"password":"${R}${CUT}`],
  ['{"a":1,"token":{"b":[1,', `{"a":1,"token":"${R}"${CUT}`],
  ['{"a":1,"passw', `{"a":1${CUT}`],
  ['{"a":12', `{"a":${CUT}`],
  ['{"value":"hunter2","na', `{"value":"${R}"${CUT}`],
  ['{"value":[{"id":1},', `{"value":[{"id":1},${CUT}`],
])('cut: %s', (body, expected) => {
  expect(json(body, { cut: true })).toBe(expected);
});

test.each([
  ['{"a":1,"password": hunter2}', '{"a":1,"password":', 19],
  ['{"a":1,"password:hunter2, "b":2}', '{"a":1', 27],
  ['{"password":"a\nb"}', `{"password":"${R}`, 14],
  ['{"a":1} {"password":"x"}', '{"a":1}', 8],
  ['[1,]', '[1,', 3],
  ['[01]', '[0', 2],
  ['{"a":1', '{"a":1', 6],
  ['password=x', '', 0],
])('malformed: %s', (body, shown, offset) => {
  expect(json(body)).toBe(`${shown}...[MALFORMED JSON at offset ${offset}]`);
});

test.each([
  ['[1,2', true, 'cut short'],
  ['[1,2}', false, 'MALFORMED at offset 4'],
  ['{"a":[1],"a":[2,3]}', false, 'repeats a key'],
])('a rule that needs the document withholds %s', (body, cut, reason) => {
  expect(json(body, { cut, rules: [['$..[-1]', 'redact']] })).toMatch(
    new RegExp(`^\\[WITHHELD: .*${reason}\\]$`),
  );
});

test('nesting stops at the limit', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(json(nested(200))).toBe(nested(200));
  expect(json(nested(100_000))).toBe(
    `${'['.repeat(200)}...[WITHHELD: nested deeper than 200 levels]`,
  );
});

describe('NDJSON', () => {
  const ndjson = (body, options) => show('application/x-ndjson', body, options);

  test('filters each line as a document', () => {
    const rules = [
      ['$.dob', 'redact'],
      ['$.list[-1]', 'prune'],
    ];
    expect(ndjson('{"dob":1,"list":[1,2]}\r\n\r\n{"pin":2}\n', { rules })).toBe(
      `{"dob":"${R}","list":[1]}\n{"pin":"${R}"}`,
    );
  });

  test('a filter expression can test the line itself', () => {
    const rules = [["$[?@.kind == 'card'].n", 'redact']];
    expect(ndjson('{"kind":"card","n":1}\n{"n":2}', { rules })).toBe(
      `{"kind":"card","n":"${R}"}\n{"n":2}`,
    );
  });

  test('stops at a broken line', () => {
    expect(ndjson('{"a":1}\n{"pin":x}\n{"b":2}')).toBe(
      '{"a":1}\n{"pin":...[MALFORMED JSON at offset 15]',
    );
  });
});

test('a key beyond ASCII is shown the same once it is known', () => {
  const body = '[{"a":1,"größe":2},{"a":1,"größe":2}]';
  for (let round = 0; round < 40; round++) expect(show('application/json', body)).toBe(body);
});

test('a member is shown the same whether or not its key was expected', () => {
  // One filter for all runs, as an expected key is tied to its cursor.
  const filter = shower();
  const value = fc.constantFrom(
    ...[
      '1',
      '-0.5e3',
      'true',
      '"pin"',
      '"é"',
      '"pin=1"',
      '"\\n"',
      '{"a":1}',
      '[]',
      ' 2',
      '1x',
      '"a',
    ],
  );
  const values = fc.array(value, { minLength: 4, maxLength: 4 });
  const bodyOf = (values, colon) =>
    `{${['a', 'name', 'größe', 'value'].map((key, at) => `"${key}"${colon}${values[at]}`)}}`;
  // A key that a space parts from its colon is never remembered.
  const agrees = (values, cut) => {
    const [usual, spaced] = [':', ' :'].map((colon) => {
      const body = bodyOf(values, colon).slice(0, cut ? -1 : undefined);
      return filter('application/json', body, { cut }).replace(/offset \d+/, '');
    });
    return usual === spaced;
  };
  fc.assert(fc.property(values, fc.boolean(), agrees), { seed: 17, numRuns: 500 });
});

test("the end of an entity does not make a table of a string's lines", () => {
  const markup = (value) => `<a>\n<b c="{&quot;password&quot;:&quot;${value}&quot;}"/>\n</a>`;
  expect(show('application/json', JSON.stringify([markup('Zq7')]))).toBe(
    JSON.stringify([markup('[REDACTED]')]),
  );
});
