import { finished } from 'node:stream/promises';
import {
  addFields,
  createLogger,
  escapeControls,
  type LoggerOptions,
  loggerFor,
  noopLogger,
  openTelemetry,
  silenceHealthChecks,
  withContext,
} from 'logjam';
import { createRecordingLogger, expectLogged, withLevel } from 'logjam/testing';
import { expect, test, vi } from 'vitest';
import { visit } from '../../support/visit.ts';

function recordsUnder(options: LoggerOptions) {
  const logger = createRecordingLogger(options);
  logger.info('one', { city: 'Paris' });
  logger.error('two');
  logger.channel('sql', 0b10)('three');
  return logger.records;
}

test.each<[LoggerOptions, object[]]>([
  [{ name: 'shop' }, [{ name: 'shop' }, { name: 'shop' }]],
  [{ level: 'warn' }, [{ msg: 'two' }]],
  [{ level: 'off' }, []],
  [{ level: 'silent' }, []],
  [{ fields: { service: 'shop' } }, [{ service: 'shop' }, { service: 'shop' }]],
  [{ redact: { keys: ['city'] } }, [{ city: '[REDACTED]' }, {}]],
  [{ scrubbers: [(record) => (record.msg === 'one' ? null : record)] }, [{ msg: 'two' }]],
  [{ channels: 'sq*' }, [{}, {}, { channel: 'sql', level: 'debug' }]],
  [{ channels: 0b10 }, [{}, {}, { channel: 'sql' }]],
  [{ channels: ['http', 'sql'] }, [{}, {}, { channel: 'sql' }]],
  [{ caller: true }, [{ caller: { function: 'recordsUnder', line: expect.any(Number) } }, {}]],
  [{ stackOnError: true }, [{}, { stack: expect.stringContaining('recordsUnder') }]],
])('a logger with %j', (options, expected) => {
  expect(recordsUnder(options)).toMatchObject(expected);
});

test('caller.depth', () => {
  const wrapper = () => recordsUnder({ caller: { depth: 1 } });
  expect(wrapper()[0]).toMatchObject({ caller: { function: 'wrapper' } });
});

test('onError', () => {
  const onError = vi.fn();
  const write = () => {
    throw new Error('The disk is full');
  };
  createLogger({ onError, outputs: [{ to: { write } }] }).error('lost');
  expect(onError).toHaveBeenCalledWith(expect.any(Error));
});

test('levels, children and the members of a logger', async () => {
  const logger = createRecordingLogger({ name: 'api', level: 'info', levels: { audit: 35 } });
  logger.silent('never');
  noopLogger.fatal('never');
  logger.audit('retry %d of %d', 2, 5, () => ({ lazy: true }));
  logger.child({ pool: 'main' }, { name: 'db', level: 'debug', caller: true }).debug('child');
  const error = loggerFor('Mailer', logger).fail('no recipient');
  const undo = logger.pushScrubber(() => null);
  logger.info('dropped');
  undo();
  logger.channels = 'sql';
  logger.level = 'warn';
  await finished(logger.stream('warn').end('streamed\n'));
  withLevel('trace', () =>
    withContext({ job: 'mail' }, () => {
      addFields({ batch: 2 });
      logger.trace('in context');
    }),
  );
  await logger.flush();

  expect([logger.isLevelEnabled('info'), logger.channel('sql').enabled]).toEqual([false, true]);
  expect(error.message).toBe('api: Mailer: no recipient');
  expect(logger.records).toMatchObject([
    { level: 'audit', msg: 'retry 2 of 5', lazy: true },
    { level: 'debug', name: 'api: db', pool: 'main', caller: { line: expect.any(Number) } },
    { level: 'error', msg: 'no recipient' },
    { level: 'warn', msg: 'streamed' },
    { level: 'trace', job: 'mail', batch: 2 },
  ]);
  for (const expected of ['streamed', /^stream/, { level: 'warn' }]) {
    expect(expectLogged(logger, expected).msg).toBe('streamed');
  }
  logger.clear();
  expect(() => expectLogged(logger, 'streamed')).toThrow('No record matches');
});

async function written(options: LoggerOptions) {
  const lines: string[] = [];
  const outputs = [{ to: { write: (line: string) => lines.push(line) } }];
  const logger = createLogger({ level: 'info', colors: false, outputs, ...options });
  const headers = { 'x-request-id': 'r1', 'user-agent': 'shop/1', referer: 'http://shop.test/' };
  await visit('node', { logger }, { headers });
  return lines.join('');
}

const TOKENS =
  ':id :method :url :http-version :status :remote-addr :remote-user :referrer :user-agent ' +
  ':req[content-type] :res[content-type] :field[bytes_out] ' +
  ':response-time[1] :total-time[1] :pid :date[iso] :date[clf] :date[web]';

test.each<[LoggerOptions, RegExp]>([
  [{ format: 'json' }, /^\{"level":"info","time":"[^"]+","pid":\d+,"hostname":"[^"]*","msg":"REQ/],
  [{ format: 'pretty' }, /INFO +← POST +\/orders +200/],
  [{ format: 'logfmt' }, /^level=info time=.* msg=RESPONSE id=r1 .*status=200/m],
  [{ format: 'text', prefix: 'shop' }, /^shop \S+ \S+ INFO +RESPONSE id=r1/m],
  [{ format: 'http' }, /^> POST \/orders HTTP\/1\.1$/m],
  [{ format: 'curl' }, /^curl http:\/\/127\.0\.0\.1:\d+\/orders .*--data-raw '\{"user"/],
  [
    { format: 'combined' },
    /^127\.0\.0\.1 - - \[.+\] "POST \/orders HTTP\/1\.1" 200 \S+ ".+" "shop\/1"\n$/,
  ],
  [{ format: 'common' }, /^127\.0\.0\.1 - - \[.+\] "POST \/orders HTTP\/1\.1" 200 \S+\n$/],
  [{ format: 'short' }, /^127\.0\.0\.1 - POST \/orders HTTP\/1\.1 200 \S+ - [\d.]+ ms\n$/],
  [{ format: 'tiny' }, /^POST \/orders 200 \S+ - [\d.]+ ms\n$/],
  [{ format: 'dev' }, /^POST \/orders 200 [\d.]+ ms - \S+\n$/],
  [
    { format: TOKENS },
    /^r1 POST \/orders 1\.1 200 127\.0\.0\.1 - http:\S+ shop\/1 (application\/json ){2}11 (\d+\.\d ){2}\d+ \S+Z \S+ \+0000 .+ GMT\n$/,
  ],
  [
    { name: 'shop', format: '{time} {level} {pid} {hostname} {name} {msg} {status} {fields}' },
    /^\S+Z info \d+ \S+ shop RESPONSE 200 id=r1/im,
  ],
  [
    { format: ({ exchange }) => `${exchange?.phase} ${exchange?.extra('path')}` },
    /^request \/orders\nresponse/,
  ],
])('an exchange under %j', async (options, line) => {
  expect(await written(options)).toMatch(line);
});

test('silenceHealthChecks', async () => {
  for (const path of ['/orders', /^\/ord/]) {
    const logger = createRecordingLogger({ scrubbers: [silenceHealthChecks([path])] });
    await visit('node', { logger }, { method: 'GET' });
    await visit('node', { logger, request: false });
    expect(logger.records).toMatchObject([{ method: 'POST' }]);
  }
});

test('colors, levelColors and escapeControls', async () => {
  const text = await written({ format: '{level}', colors: true, levelColors: { info: 'cyan' } });
  expect(escapeControls(text)).toContain('\\u001b[36m');
});

test('the keys of ecs', async () => {
  const [request, response] = (await written({ format: 'ecs', name: 'shop' }))
    .split('\n', 2)
    .map((line) => JSON.parse(line));
  const [text, number] = [expect.any(String), expect.any(Number)];
  expect(request).toMatchObject({ http: { request: { body: { bytes: number, content: text } } } });
  expect(response).toMatchObject({
    '@timestamp': text,
    'log.level': 'info',
    message: 'RESPONSE',
    log: { logger: 'shop' },
    process: { pid: number },
    host: { hostname: text },
    client: { address: text, ip: text },
    url: { original: '/orders', path: '/orders', domain: text, port: number },
    user_agent: { original: 'shop/1' },
    event: { duration: number },
    http: {
      request: { id: 'r1', method: 'POST' },
      response: { status_code: 200, body: { bytes: 11, content: text } },
    },
  });
});

test('the attributes of openTelemetry', async () => {
  const emit = vi.fn();
  await written({ outputs: [{ to: openTelemetry({ getLogger: () => ({ emit }) }) }] });
  expect(emit.mock.lastCall?.[0]).toMatchObject({
    body: 'RESPONSE',
    severityNumber: 9,
    attributes: {
      id: 'r1',
      latency: expect.any(Number),
      'http.request.method': 'POST',
      'url.path': '/orders',
      'server.address': '127.0.0.1',
      'server.port': expect.any(Number),
      'client.address': '127.0.0.1',
      'user_agent.original': 'shop/1',
      'http.response.status_code': 200,
      'http.request.body.size': expect.any(Number),
      'http.response.body.size': 11,
      'http.response.body.content': '{"ok":true}',
    },
  });
});
