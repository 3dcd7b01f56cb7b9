import { hostname } from 'node:os';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { RequestLog } from '../logger/context/request-log.ts';
import { createLogger } from '../logger/index.ts';
import { RawJson } from '../support/json.ts';
import { Levels } from './levels.ts';
import { Palette } from './parts/palette.ts';
import { isoTime } from './parts/time.ts';
import { textFormat } from './text.ts';

const TIME = '2026-03-01T12:04:05.007Z';
const error = {
  type: 'Error',
  message: 'outer',
  stack: 'Error: outer\n    at pay (/app/pay.js:1:1)',
  cause: { type: 'TypeError', message: 'inner' },
};

function render(options, msg, fields = {}, exchange = undefined) {
  let text = '';
  const to = { isTTY: options.isTTY, write: (line) => (text += line) };
  const { isTTY, ...rest } = options;
  const onError = vi.fn();
  const logger = createLogger({ level: 'info', ...rest, onError, outputs: [{ to }] });
  new RequestLog(logger, {}, undefined).write('info', msg, fields, {
    exchange,
    time: Date.parse(TIME),
  });
  expect(onError).not.toHaveBeenCalled();
  return text;
}

afterEach(() => vi.unstubAllEnvs());

describe('json', () => {
  const header = `{"level":"info","time":"${TIME}","pid":${process.pid},"hostname":"${hostname()}"`;

  test('starts with the five keys, and splices a body in as it is', () => {
    const fields = { a: 'x', none: undefined, body: new RawJson('{"n":9007199254740993}'), b: 1 };
    expect(render({ name: 'api' }, 'hi', fields)).toBe(
      `${header},"msg":"hi","name":"api","a":"x","body":{"n":9007199254740993},"b":1}\n`,
    );
  });

  test('moves a field that is named like the header', () => {
    const fields = { level: 1, level_: 2, time: 3, pid: 4, hostname: 5, msg: 6, name: 7 };
    const moved = '"level__":1,"level_":2,"time_":3,"pid_":4,"hostname_":5,"msg_":6';
    expect(render({}, '', fields)).toBe(`${header},"msg":"",${moved},"name":7}\n`);
    expect(render({ name: 'api' }, '', fields)).toContain(`"name":"api",${moved},"name_":7}`);
  });

  test('gives back any message and fields when parsed, with a symbol for each NUL', () => {
    const text = fc.string({ unit: 'binary' });
    const fields = fc.dictionary(
      fc.oneof(text, fc.constant('__proto__')),
      fc.oneof(text, fc.jsonValue()),
    );
    const property = fc.property(text, fields, (message, given) => {
      const { level, time, pid, hostname, msg, ...rest } = JSON.parse(render({}, message, given));
      const symbols = (found) => (found === '\\u0000' ? '␀' : found);
      const expected = JSON.stringify([message, given]).replace(/\\\\|\\u0000/g, symbols);
      expect(JSON.stringify([msg, rest])).toBe(expected);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  test('tells the time as Date does', () => {
    const property = fc.property(fc.integer({ min: -1e12, max: 1e13 }), (time) => {
      for (const near of [time, time + 1, time + 1000])
        expect(isoTime(near)).toBe(new Date(near).toISOString());
    });
    fc.assert(property, { seed: 5 });
  });
});

test('logfmt quotes, flattens, and repeats no key', () => {
  const fields = {
    user: { id: 7 },
    'user.id': 8,
    'a b=': 'x="y"',
    empty: '',
    list: [1, 2],
    msg: null,
    error,
  };
  expect(render({ format: 'logfmt' }, 'two words', fields)).toBe(
    `level=info time=${TIME} pid=${process.pid} hostname=${hostname()} msg="two words" ` +
      'user.id=7 user.id_=8 a_b_="x=\\"y\\"" empty="" list=[1,2] msg_=null error.type=Error error.message=outer ' +
      'error.stack="Error: outer\\n    at pay (/app/pay.js:1:1)" error.cause.type=TypeError error.cause.message=inner\n',
  );
});

describe('text', () => {
  test('starts every line alike', () => {
    const lines = render({ format: 'text', prefix: 'shop', name: 'db' }, 'one\ntwo', {
      a: ['x'],
      error,
    });
    expect(lines.replace(new RegExp(`^shop \\S+\\.${process.pid} ${TIME} INFO  `, 'gm'), '^')).toBe(
      '^db: one a=["x"]\n^| two\n^| error: Error: outer\n^|     at pay (/app/pay.js:1:1)\n^| caused by: TypeError: inner\n',
    );
  });

  test('keeps the end of a long host name', () => {
    const format = textFormat(
      new Palette(false, new Levels()),
      undefined,
      'checkout-service-production-7d9f8b6c5-x2k4q',
    );
    expect(format({ level: 'info', time: 0, msg: '', fields: {} })).toMatch(
      /^\.\.\.ction-7d9f8b6c5-x2k4q\.\d+ /,
    );
  });
});

test('a template fills its tokens once', () => {
  const format = '{time} [{level}] {name} {msg} {user.id} {referer} {constructor} {fields}';
  const exchange = {
    phase: 'request',
    extra: (field) => (field === 'referer' ? '/from' : undefined),
  };
  expect(render({ format }, '{pid} {{1+1}} %s', { user: { id: 7 }, a: 1 }, exchange)).toBe(
    `${TIME} [info] - {pid} {{1+1}} %s 7 /from - user.id=7 a=1\n`,
  );
});

test('a function gets the record, and may write nothing', () => {
  const format = ({ msg, fields }) => (msg === 'skip' ? undefined : JSON.stringify(fields));
  expect(render({ format }, 'hi', { body: new RawJson('[1]') })).toBe('{"body":[1]}\n');
  expect(render({ format }, 'skip')).toBe('');
});

describe('pretty', () => {
  const pretty = (...args) =>
    render({ format: 'pretty', colors: false }, ...args).replace(
      /^\d\d:\d\d:05\.007/,
      'HH:MM:SS.007',
    );
  const request = { phase: 'request', extra() {} };
  const response = { phase: 'response', extra() {} };
  const common = {
    id: '98cb4e6d-b389-4c37-958e-a6cac6e07fcd',
    remote_ip: '::1',
    method: 'POST',
    uri: '/orders',
  };

  test('aligns the records of an exchange, with bodies and errors below', () => {
    const items = [
      { sku: 'a'.repeat(30), qty: 2 },
      { sku: 'b'.repeat(30), tags: [] },
    ];
    const text = [
      pretty(
        'REQUEST',
        { ...common, bytes_in: 22, request_body: new RawJson('{"n":9007199254740993}') },
        request,
      ),
      pretty('charged', { id: common.id, cents: 1200 }),
      pretty(
        'RESPONSE',
        {
          ...common,
          status: 201,
          latency: 1.2,
          latency_human: '1.2ms',
          bytes_out: 1234,
          response_body: new RawJson(JSON.stringify({ items })),
        },
        response,
      ),
      pretty(
        'gone',
        { ...common, aborted: true, request_body: '<a><b>1</b></a>', response_body: 'x\ny', error },
        response,
      ),
      pretty('chat', { said: { type: 'a', message: 'b' }, caller: { file: '/a.js', line: 3 } }),
    ].join('');
    expect(`\n${text}`).toMatchInlineSnapshot(`
      "
      HH:MM:SS.007 INFO  → POST   /orders                                       22 B  98cb4e6d
                         │ remote_ip=::1
                         │ { "n": 9007199254740993 }
      HH:MM:SS.007 INFO  charged  cents=1200                                          98cb4e6d
      HH:MM:SS.007 INFO  ← POST   /orders                      201    1.2ms   1.2 kB  98cb4e6d
                         │ {
                         │   "items": [
                         │     { "sku": "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "qty": 2 },
                         │     { "sku": "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb", "tags": [] }
                         │   ]
                         │ }
      HH:MM:SS.007 INFO  ← POST   /orders                      ---                    98cb4e6d
                         │ gone
                         │ aborted=true
                         │ request_body:
                         │   <a>
                         │     <b>1</b>
                         │   </a>
                         │ response_body:
                         │   x
                         │   y
                         │ Error: outer
                         │     at pay (/app/pay.js:1:1)
                         │ caused by: TypeError: inner
      HH:MM:SS.007 INFO  chat  said.type=a said.message=b caller=/a.js:3
      "
    `);
  });

  test('stays linear on deep nesting', () => {
    const body = new RawJson(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
    expect(pretty('', { request_body: body }, request).length).toBeLessThan(110_000);
  });

  test('lays out any JSON without changing it', () => {
    const property = fc.property(fc.json({ depthSize: 'large' }), (json) => {
      const options = { format: 'pretty', colors: false, maxBodyLines: Infinity };
      const text = render(options, 'REQUEST', { request_body: new RawJson(json) }, request);
      const [, ...lines] = text.split('\n');
      expect(JSON.parse(lines.map((line) => line.replace(/^ +│/, '')).join('\n'))).toEqual(
        JSON.parse(json),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  test('colours the status, and takes other colours for levels', () => {
    const options = { format: 'pretty', colors: true, levelColors: { info: ['bold', 'magenta'] } };
    const text = render(options, 'RESPONSE', { status: 503 }, response);
    expect(text).toContain('\x1b[1;35mINFO \x1b[0m');
    expect(text).toContain('\x1b[1;31m503\x1b[0m');
  });

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [true, { FORCE_COLOR: '0' }, false],
    [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
  ])('terminal: %s, with %j, has colour: %s', (isTTY, env, hasColor) => {
    for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) vi.stubEnv(name, env[name]);
    expect(render({ format: 'pretty', isTTY }, 'hi').includes('\x1b')).toBe(hasColor);
  });

  test('is the default on a terminal', () => {
    expect(render({ isTTY: true, colors: false }, 'hi')).toMatch(/007 INFO {2}hi\n$/);
  });
});

test.each([
  ['json', /^$/],
  ['logfmt', /^$/],
  ['{name} {msg} {uri} {fields}', /^$/],
  ['text', / INFO {2}\| /],
  ['pretty', /^ +│/],
])('in %s, no text forges a line or reaches the terminal', (format, continuation) => {
  const evil = 'a\nforged\r\x1b[31m\x9b\x07\u2028\u202e';
  const fields = {
    ...Object.fromEntries(
      ['id', 'method', 'uri', 'status', 'latency_human', 'request_body', evil].map((key) => [
        key,
        evil,
      ]),
    ),
    nested: { [evil]: [evil] },
    large: { [evil]: Array(20).fill(evil) },
    response_body: `<a>${evil}</a>`,
    error: { type: evil, message: evil, stack: evil, [evil]: evil },
  };
  for (const exchange of [undefined, { phase: 'response', extra() {} }]) {
    const text = render({ format, colors: false, name: evil }, evil, fields, exchange);
    expect(text).toContain('forged');
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
    for (const line of text.split('\n').slice(1, -1)) expect(line).toMatch(continuation);
  }
});
