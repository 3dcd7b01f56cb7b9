import { describe, expect, onTestFinished, test } from 'vitest';
import { Csv, Json, TextPlain, Xml } from './body-types.ts';
import { registerFilter, registerFormatter } from './registry.ts';
import { CUT, MULTIPART, multipart, R, show, shower } from './show.test-helper.ts';

const born = [['application/json', Json, [['$.born', 'redact']]]];

describe('formatters', () => {
  test('the most specific one wins, whatever the case and parameters', () => {
    const formatters = {
      'Application/A+JSON; v=1': () => 'exact',
      '+json': () => 'suffix',
      'application/*': () => 'type',
    };
    const read = shower({ formatters });
    const types = [
      'application/a+json; charset=utf-8',
      'APPLICATION/B+json',
      'application/c',
      'application/json',
    ];
    expect(types.map((type) => read(type, '{}'))).toEqual(['exact', 'suffix', 'type', '{}']);
  });

  test('a type with none is only described', () => {
    expect(show('image/png', Buffer.alloc(5120))).toBe('[no formatter for image/png, 5120 bytes]');
  });

  test('a function gets filtered content, and its result is searched too', () => {
    const formatters = {
      'application/json': (content, { mime, size }) =>
        `${mime} ${size} ${content} ${atob('cGluPTE=')}`,
    };
    expect(show('application/json', '{"born":1}', { formatters, filters: born })).toBe(
      `application/json 10 {"born":"${R}"} pin=${R}`,
    );
  });

  test('showing JSON as text still filters it as JSON', () => {
    expect(
      show('application/json', '{"born":1}', {
        formatters: { 'application/json': TextPlain },
        filters: born,
      }),
    ).toBe(`{"born":"${R}"}`);
  });
});

describe('filters', () => {
  test('add up, take effect late, and can be undone', () => {
    const read = shower({ filters: born });
    const body = '{"born":1,"a":2,"b":3}';
    expect(read('application/x+json', body)).toBe(`{"born":"${R}","a":2,"b":3}`);
    const undo = registerFilter('application/*', Json, [['$.a', 'prune']]);
    onTestFinished(registerFilter('application/x+json', Json, [['$.b', 'prune']]));
    expect(read('application/x+json', body)).toBe(`{"born":"${R}"}`);
    undo();
    expect(read('application/x+json', body)).toBe(`{"born":"${R}","a":2}`);
  });

  test.each([
    'text/plain',
    'text/html',
    'text/csv',
    'text/xml',
    'application/x-www-form-urlencoded',
    '',
    'nonsense',
  ])('JSON labelled %j is filtered as JSON', (type) => {
    expect(show(type, ' {"born":1}', { filters: born })).toBe(`{"born":"${R}"}`);
    expect(show(type, '{"born":1,,"born":2}', { filters: born })).toBe(
      `{"born":"${R}"...[MALFORMED JSON at offset 10]`,
    );
  });

  test('so are lines of JSON, XML and multipart under a text label', () => {
    const filters = [...born, ['application/xml', Xml, [['$..born', 'redact']]]];
    expect(show('text/plain', '{"pin":1}\n{"born":2}', { filters })).toBe(
      `{"pin":"${R}"}\n{"born":"${R}"}`,
    );
    expect(show('text/plain', '<a><born>1</born></a>', { filters })).toBe(
      `<a><born>${R}</born></a>`,
    );
    expect(show('text/plain', multipart(['name="pin"', '1']))).toBe(`pin=${R}`);
  });

  test('a table under a text label is filtered as one', () => {
    expect(show('text/plain', 'user,password\nann,x')).toBe(`user,password\nann,${R}`);
  });

  test('something like JSON is not taken apart as a form', () => {
    expect(show('application/x-www-form-urlencoded', "{'password':'a&b=c'}")).toBe(
      `{'password':'${R}'}`,
    );
  });

  test('one for text/xml covers all XML', () => {
    expect(
      show('application/soap+xml', '<born>1</born>', {
        filters: [['text/xml', Xml, [['$.born', 'mask']]]],
      }),
    ).toBe('<born>*****</born>');
  });

  test('one for application/json covers each line of NDJSON', () => {
    expect(show('application/x-ndjson', '{"born":1}', { filters: born })).toBe(`{"born":"${R}"}`);
  });

  test.each(['[INFO] ready', '{{name}}', '<b>bold', '[1] see note'])(
    'the text %s stays text',
    (text) => {
      expect(show('text/plain', text, { filters: born })).toBe(text);
    },
  );

  test('a filter for an exact type says how to read it', () => {
    expect(
      show('text/plain', 'who,born\nann,1', { filters: [['text/plain', Csv, [['born', 'mask']]]] }),
    ).toBe('who,born\nann,*****');
  });

  test('a function gets its rules, and does not replace the defaults', () => {
    const filters = [['application/json', (content, word) => content.replaceAll(word, '?'), 'ann']];
    expect(show('application/json', '{"a":"ann","pin":1}', { filters })).toBe(
      `{"a":"?","pin":"${R}"}`,
    );
    expect(
      show(MULTIPART, multipart(['name="m"', '{"a":"ann"}', 'Content-Type: application/json']), {
        filters,
      }),
    ).toBe('m={"a":"?"}');
  });

  test('a function may return other text', () => {
    expect(
      show('application/json', '{}', { filters: [['application/json', () => 'hidden, pin=1']] }),
    ).toBe(`hidden, pin=${R}`);
  });

  test('text can be cut as a whole', () => {
    expect(
      show('text/html', '<p>Hello</p>', {
        filters: [['text/html', TextPlain, [['$', 'truncate', 3]]]],
      }),
    ).toBe(`<p>${CUT}`);
  });
});

test.each([
  [{ filters: [['text/plain', (content) => JSON.parse(content)]] }, 'a custom filter threw'],
  [
    { filters: [['text/plain', async () => Promise.reject(new Error('late'))]] },
    'a custom filter did not return a string',
  ],
  [{ formatters: { 'text/plain': (content) => JSON.parse(content) } }, 'a custom formatter threw'],
])('a failing function withholds the body', (options, reason) => {
  expect(show('text/plain', 'hunter2', options)).toBe(`[WITHHELD: ${reason}]`);
});

test('filtered text cannot outgrow its limit by much', () => {
  const shown = show('application/json', JSON.stringify(Array(400).fill(1)), {
    limit: 1000,
    rules: [['$.*', 'hash', 'k']],
  });
  expect(shown.slice(5024)).toBe('...[WITHHELD: longer than 5024 characters once filtered]');
});

test.each([
  [() => registerFormatter('json', Json), /a MIME type or a pattern/],
  [() => registerFormatter('a/b', 'Json'), /a function or one of Json/],
  [() => registerFilter('a/b', Json), /an array of rules/],
  [() => registerFilter('a/b', TextPlain, [['$.a', 'redact']]), /text has no parts/],
])('a registration that could not work is refused', (register, message) => {
  expect(register).toThrow(message);
});
