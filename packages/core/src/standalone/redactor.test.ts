import { inspect, types } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { configure, createRedactor, DomainError, redact, redactLine } from '../index.ts';

const R = '[REDACTED]';

describe('redact', () => {
  test('hides by key, by value and by neighbour, and leaves its input alone', () => {
    const make = () => ({
      user: { name: 'Ann', password: 'hunter2' },
      db: 'postgres://app:hunter2@db',
      env: [{ name: 'API_KEY', value: 'hunter2' }],
      body: '{"name":"password","value":"hunter2"}',
      credentials: { a: 1 },
    });
    const given = make();
    expect(redact(given)).toStrictEqual({
      user: { name: 'Ann', password: R },
      db: `postgres://app:${R}@db`,
      env: [{ name: 'API_KEY', value: R }],
      body: `{"name":"password","value":"${R}"}`,
      credentials: R,
    });
    expect(given).toStrictEqual(make());
  });

  test('keeps the type of what is harmless, and shares no object', () => {
    class Order {
      id = 7;
    }
    const given = {
      scalars: [undefined, null, Number.NaN, -0, 10n, Symbol.iterator, Math.abs, '', '[Circular]'],
      missing: undefined,
      date: new Date(5),
      invalid: new Date(Number.NaN),
      pattern: /a/g,
      url: new URL('https://example.com/a?b=1'),
      bytes: Buffer.from([0, 255, 200]),
      view: new Uint8Array([1, 2]),
      floats: new Float64Array([1.5]),
      memory: new Uint8Array([1, 2]).buffer,
      map: new Map([[1, { a: 1 }]]),
      set: new Set(['a']),
      order: new Order(),
      bare: Object.create(null),
      proto: JSON.parse('{"__proto__":{"a":1}}'),
    };
    const copy = redact(given);
    expect(inspect(copy, { depth: 9 })).toBe(inspect(given, { depth: 9 }));
    for (const [key, value] of Object.entries(given)) if (value) expect(copy[key]).not.toBe(value);
    for (const value of given.scalars) expect(redact(value)).toBe(value);
  });

  test('looks inside each of those types', () => {
    const copy = redact({
      url: new URL('https://example.com/?token=hunter2'),
      query: new URLSearchParams('password=hunter2&a=1'),
      bytes: Buffer.from('password=hunter2'),
      map: new Map([['password', 'hunter2']]),
      mixed: new Map<unknown, unknown>([
        [1, 2],
        ['password', 'hunter2'],
      ]),
      set: new Set([{ password: 'hunter2' }]),
      headers: new Headers({ authorization: 'hunter2' }),
      model: { toJSON: () => ({ password: 'hunter2' }) },
      secret: Buffer.from('hunter2'),
      [Symbol('extra')]: { password: 'hunter2' },
    });
    expect(inspect(copy, { depth: 9, showHidden: true })).not.toContain('hunter2');
    expect(copy.url.searchParams.get('token')).toBe(R);
    expect(copy.query.get('a')).toBe('1');
    expect(copy.bytes).toEqual(Buffer.from(`password=${R}`));
    expect(copy.map).toEqual(new Map([['password', R]]));
    expect(copy.mixed.get(1)).toBe(2);
    expect(copy.secret).toBe(R);
  });

  test('an error stays an error of its class', () => {
    const cause = new DOMException('token=hunter2', 'AbortError');
    const error = Object.assign(new TypeError('password=hunter2', { cause }), {
      apiKey: 'hunter2',
    });
    const copy = redact(error);
    expect(copy).toBeInstanceOf(TypeError);
    expect(types.isNativeError(copy)).toBe(true);
    expect(copy.stack).toBe(error.stack.replace('hunter2', R));
    expect({ ...copy }).toEqual({ apiKey: R });
    expect(copy.cause).toMatchObject({ name: 'AbortError', message: `token=${R}` });
    expect(inspect(copy)).not.toContain('hunter2');
    const domain = redact(new DomainError('declined', { details: { password: 'hunter2' } }));
    expect(inspect(domain, { showHidden: true }) + JSON.stringify(domain)).not.toContain('hunter2');
  });

  test("hides the input that a parser's message quotes", () => {
    expect.assertions(1);
    try {
      JSON.parse('[hunter2]');
    } catch (error) {
      expect(inspect(redact(error))).not.toContain('hunter2');
    }
  });

  test('leaves out a method that would print the original', () => {
    const print = () => 'hunter2';
    const own = { toJSON: print, toString: print, [inspect.custom]: print };
    const copy = redact(Object.assign(new Error('failed'), own));
    expect(`${copy} ${JSON.stringify(copy)} ${inspect(copy)}`).not.toContain('hunter2');
  });

  test('a cycle leads to the copy', () => {
    const given = { password: 'hunter2', map: new Map(), list: [] };
    given.list.push(given, given.list);
    given.map.set('self', given.map);
    const copy = redact(given);
    expect(copy.list[0]).toBe(copy);
    expect(copy.list[1]).toBe(copy.list);
    expect(copy.map.get('self')).toBe(copy.map);
  });

  test('cuts nothing from a large value', () => {
    const rows = Array.from({ length: 10_000 }, (_, at) => [`customer_${at}`, at]);
    const given = { rows, byName: Object.fromEntries(rows), text: 'a word '.repeat(50_000) };
    expect(JSON.stringify(redact(given)) === JSON.stringify(given)).toBe(true);
  });

  test('withholds what it cannot read', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const broken = {
      get a() {
        throw new Error('hunter2');
      },
      proxy,
    };
    const withheld = expect.stringContaining('[WITHHELD');
    expect(redact(broken)).toEqual({ a: withheld, proxy: withheld });
    expect(redact(proxy)).toEqual(withheld);
    let graph: unknown = 'password=hunter2';
    for (let depth = 0; depth < 500; depth++) graph = [graph, graph];
    expect(JSON.stringify(redact(graph))).not.toContain('hunter2');
  });
});

describe('redactLine', () => {
  test.each([
    [
      '{"id":12345678901234567890,"n":1.50,"password":7}\n',
      `{"id":12345678901234567890,"n":1.50,"password":"${R}"}\n`,
    ],
    ['{ "a": 1 }\r\n', '{ "a": 1 }\r\n'],
    ['{"msg":"password=\\"a b\\""}', `{"msg":"password=\\"${R}\\""}`],
    ['[INFO] password=hunter2\r\n', `[INFO] password=${R}\r\n`],
    ['{"a":1} then token=hunter2\n', `{"a":1} then token=${R}\n`],
    ['4111111111111111', R],
    ['  plain é\n', '  plain é\n'],
    ['\n', '\n'],
    ['', ''],
  ])('%j', (line, shown) => expect(redactLine(line)).toBe(shown));

  test('hides a secret in JSON that breaks off', () => {
    expect(redactLine('{"level":30,"password":"hunter2')).not.toContain('hunter2');
  });

  test('JSON that cannot be checked is withheld, as JSON', () => {
    const line = `{"level":50,"a":${'['.repeat(300)}"hunter2"${']'.repeat(300)}}\n`;
    expect(JSON.parse(redactLine(line))).toEqual({
      level: 50,
      msg: expect.stringContaining('[WITHHELD'),
    });
  });
});

describe('createRedactor', () => {
  test('applies its keys and rules on top of the defaults', () => {
    const forExport = createRedactor({
      keys: ['dob'],
      rules: [
        ['$..notes', 'truncate', 4],
        ["$.docs[?@.type == 'passport'].number", 'mask', 2],
        ['$.internal', 'prune'],
        ['$.age', (age) => Math.floor(Number(age) / 10) * 10],
      ],
    });
    const docs = [{ type: 'passport', number: 'X1234567' }, { number: '1' }];
    const given = { dob: new Date(0), notes: 'a long note', docs, internal: {}, age: 37, pwd: 'x' };
    expect(forExport(given)).toStrictEqual({
      dob: R,
      notes: 'a lo...[TRUNCATED]...',
      docs: [{ type: 'passport', number: '*****67' }, { number: '1' }],
      age: 30,
      pwd: R,
    });
  });

  test.each([
    [null, 'createRedactor options must be an object'],
    [{ rule: [] }, 'Did you mean "rules"?'],
    [{ keys: 'dob' }, 'createRedactor options.keys must be an array'],
    [{ rules: [['$.a', 'hide']] }, 'unknown action "hide" in createRedactor options.rules[0]'],
    [{ rules: [['$[', 'redact']] }, '$['],
  ])('refuses %j', (options, message) => expect(() => createRedactor(options)).toThrow(message));
});

test('configure reaches redact and redactLine, but not a redactor with its own options', () => {
  configure({ redact: { keys: ['shoe'], patterns: [/\d{9,}/] } });
  onTestFinished(() => configure({ redact: undefined }));
  expect(redact({ shoe: 41 })).toEqual({ shoe: R });
  expect(createRedactor()({ shoe: 41 })).toEqual({ shoe: 41 });
  expect(redactLine('{"level":30,"time":1767225600000,"pid":7,"shoe":41,"n":123456789}')).toBe(
    `{"level":30,"time":1767225600000,"pid":7,"shoe":"${R}","n":"${R}"}`,
  );
});

test('a GraphQL variable that is passed to a secret argument is hidden, and only in its request', () => {
  const query = 'mutation($value: String, $u: ID) { login(user: $u, password: $value) }';
  const call = (value) => ({ query, variables: { value, u: 'ann' } });
  const report = (value) => ({
    value: 'stays',
    parsed: [call(value)],
    text: JSON.stringify(call(value)),
  });
  expect(redact(report('4711'))).toEqual(report(R));
  expect(redact(JSON.stringify(call('4711')).slice(0, -8))).not.toContain('4711');
});
