import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { json } from 'node:stream/consumers';
import { createLogger, log, openTelemetry, UnavailableError } from '@logjam/core';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseLines, run } from '../logger/program.ts';
import { listen } from '../support/serve.ts';
import { collector, express, JSON_TYPE, oneOfEach, serveIn } from './support.ts';

// As an app loads them: their `module` builds are for bundlers.
const require = createRequire(import.meta.url);
const { context, propagation, trace } = require('@opentelemetry/api');
const { logs } = require('@opentelemetry/api-logs');
const { OTLPLogExporter } = require('@opentelemetry/exporter-logs-otlp-http');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { BatchLogRecordProcessor, LoggerProvider } = require('@opentelemetry/sdk-logs');
const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
const conventions = require('@opentelemetry/semantic-conventions/incubating');

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736';
const CALLER = '00f067aa0ba902b7';
const traceparent = `00-${TRACE}-${CALLER}-01`;

function decode({ arrayValue, kvlistValue, ...scalar }) {
  if (arrayValue) return arrayValue.values.map(decode);
  if (kvlistValue)
    return Object.fromEntries(kvlistValue.values.map((m) => [m.key, decode(m.value)]));
  return Object.values(scalar)[0];
}

/** Registers the real SDK, exporting to a receiver on loopback, and gives what that received. */
async function startSdk() {
  const received = [];
  const { url } = await listen(
    createServer(async (req, res) => {
      for (const { scope, logRecords } of (await json(req)).resourceLogs.flatMap(
        (r) => r.scopeLogs,
      )) {
        for (const { body, attributes: values, ...rest } of logRecords) {
          const attributes = decode({ kvlistValue: { values } });
          received.push({ ...rest, scope: scope.name, body: decode(body), attributes });
        }
      }
      res.end('{}');
    }),
  );
  const exporter = new OTLPLogExporter({ url: `${url}/v1/logs` });
  const processor = new BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 60_000 });
  const provider = new LoggerProvider({ processors: [processor] });
  logs.setGlobalLoggerProvider(provider);
  onTestFinished(async () => {
    logs.disable();
    await provider.shutdown();
  });
  return received;
}

/** An app that logs to OpenTelemetry and, so that a test can wait for its records, in JSON. */
async function serveExporting(framework, spec) {
  const out = collector();
  const outputs = [{ to: openTelemetry(logs) }, { to: out.stream, format: 'json' }];
  const app = await serveIn('json', framework, { ...spec, loggerOptions: { outputs } });
  // After the logger, as in an app whose SDK starts late.
  const received = await startSdk();
  async function exported(count) {
    await out.written(count);
    await app.logger.flush();
    expect(received).toHaveLength(count);
    return received;
  }
  return { ...app, ...out, exported };
}

test('an exchange arrives with the semantic conventions, and the trace of its header', async () => {
  const app = await serveExporting(express, {
    options: {
      response: {
        fields: [
          'id',
          'trace_id',
          'span_id',
          'route',
          'status',
          'error',
          'bytes_out',
          'response_headers',
        ],
      },
    },
    routes: {
      'POST /orders/:id': () => {
        log.info('charging', { order: { cents: 5, token: 'S' } });
        throw new UnavailableError('bank is down');
      },
    },
  });
  const { body } = await app.send('/orders/7?token=S', {
    headers: { ...JSON_TYPE, traceparent, 'user-agent': 'test', 'x-request-id': 'r1' },
    body: '{"n":9007199254740993,"password":"S"}',
  });
  const records = await app.exported(3);
  const [request, own, response] = records;
  const inTrace = { traceId: TRACE, spanId: CALLER, flags: 1, scope: 'logjam' };
  expect(records).toMatchObject([
    { ...inTrace, body: 'REQUEST', severityNumber: 9, severityText: 'info' },
    { ...inTrace, body: 'charging' },
    { ...inTrace, body: 'RESPONSE', severityNumber: 17 },
  ]);
  expect(Number(BigInt(own.timeUnixNano) / 1_000_000n)).toBe(
    Date.parse(JSON.parse(app.lines[1]).time),
  );
  expect(request.attributes).toEqual({
    id: 'r1',
    'http.request.method': 'POST',
    'url.scheme': 'http',
    'url.path': '/orders/7',
    'url.query': 'token=[REDACTED]',
    'server.address': '127.0.0.1',
    'server.port': app.port,
    'client.address': '127.0.0.1',
    'user_agent.original': 'test',
    'http.request.header.content-type': ['application/json'],
    'network.protocol.version': '1.1',
    'http.request.body.size': 37,
    'http.request.body.content': '{"n":9007199254740993,"password":"[REDACTED]"}',
  });
  expect(own.attributes).toEqual({ id: 'r1', order: { cents: 5, token: '[REDACTED]' } });
  expect(response.attributes).toMatchObject({
    'http.route': '/orders/:id',
    'http.response.status_code': 503,
    'http.response.body.size': body.length,
    'http.response.header.x-request-id': ['r1'],
    'error.type': 'UnavailableError',
    'exception.message': 'bank is down',
    'exception.stacktrace': expect.stringContaining('opentelemetry.test.ts'),
  });
  const known = new Set(Object.values(conventions));
  const keys = Object.keys({ ...request.attributes, ...response.attributes });
  expect(keys.filter((key) => !known.has(key) && !key.includes('.header.'))).toEqual(['id']);
});

test('levels, the name and the caller have their places', async () => {
  const received = await startSdk();
  const logger = createLogger({
    name: 'billing',
    level: 'trace',
    levels: { audit: 35, doom: 900 },
    caller: true,
    outputs: [{ to: openTelemetry(logs) }],
  });
  for (const level of ['trace', 'debug', 'info', 'audit', 'warn', 'error', 'fatal', 'doom']) {
    logger[level]('m', { trace_id: 'not one' });
  }
  await logger.close();
  expect(received.map((record) => record.severityNumber)).toEqual([1, 5, 9, 11, 13, 17, 21, 24]);
  expect(received[0]).toMatchObject({
    scope: 'billing',
    attributes: {
      trace_id: 'not one',
      'code.file.path': expect.stringContaining('opentelemetry.test.ts'),
    },
  });
});

describe('lists', () => {
  const plain = { tags: ['a', null], none: [], order: { items: [{ n: 1 }] } };
  const mixed = { items: [{ n: 1, token: '[REDACTED]' }], pair: [1, 'a'], rows: [[1], [2]] };

  test.each(['sdk-logs-50', 'sdk-logs-57'])('that %s would drop are sent as JSON', (name) => {
    const sdk = require(name);
    const emitted = [];
    const provider = new sdk.LoggerProvider();
    provider.addLogRecordProcessor({ onEmit: ({ attributes }) => emitted.push(attributes) });
    logs.setGlobalLoggerProvider(provider);
    onTestFinished(() => logs.disable());
    const outputs = [{ to: openTelemetry(provider) }, { to: openTelemetry(logs) }];
    createLogger({ outputs }).info({ ...plain, ...mixed, items: [{ n: 1, token: 'S' }] });
    const asText = { items: '[{"n":1,"token":"[REDACTED]"}]', pair: '[1,"a"]', rows: '[[1],[2]]' };
    expect(emitted).toEqual(Array(2).fill({ ...plain, ...asText }));
  });

  test('stay lists in a newer SDK', async () => {
    const received = await startSdk();
    const logger = createLogger({ outputs: [{ to: openTelemetry(logs) }] });
    logger.info('m', mixed);
    await logger.close();
    expect(received.map(({ attributes }) => attributes)).toEqual([mixed]);
  });
});

describe('with tracing on', () => {
  beforeAll(() => {
    new NodeTracerProvider().register();
    const instrumentation = new HttpInstrumentation({
      disableOutgoingRequestInstrumentation: true,
    });
    // Loading the module is what patches it.
    require('node:http');
    return () => {
      for (const part of [instrumentation, trace, context, propagation]) part.disable();
    };
  });

  test.each(oneOfEach)('the active span wins over the header, on $name', async (on) => {
    const spans = {};
    const app = await serveExporting(on, {
      routes: {
        'POST /': async () => {
          spans.server = trace.getActiveSpan().spanContext().spanId;
          await trace.getTracer('test').startActiveSpan('charge', async (span) => {
            spans.charge = span.spanContext().spanId;
            await new Promise(setImmediate);
            log.info('charging');
            span.end();
          });
        },
      },
    });
    await app.send('/', { headers: { ...JSON_TYPE, traceparent }, body: '{}' });
    const records = await app.exported(3);
    const expected = [spans.server, spans.charge, spans.server];
    expect(new Set([CALLER, ...expected]).size).toBe(3);
    expect(records).toMatchObject(expected.map((spanId) => ({ traceId: TRACE, spanId, flags: 1 })));
    expect(await app.parsed(3)).toMatchObject(
      expected.map((span_id) => ({ trace_id: TRACE, span_id })),
    );
  });

  test('a line outside any request has the active span, unless that is not valid', () => {
    const out = collector();
    const logger = createLogger({ format: '{trace_id} {span_id}', outputs: [{ to: out.stream }] });
    const logIn = (traceId) =>
      context.with(
        trace.setSpanContext(context.active(), { traceId, spanId: CALLER }),
        logger.info,
      );
    logIn(TRACE);
    logIn('0'.repeat(32));
    expect(out.lines).toEqual([`${TRACE} ${CALLER}\n`, '- -\n']);
  });
});

test('a provider that throws or rejects is no trouble to the app', async () => {
  const onError = vi.fn();
  const fail = () => {
    throw new Error('broken');
  };
  const to = openTelemetry({ getLogger: fail, forceFlush: async () => fail() });
  const logger = createLogger({ onError, outputs: [{ to }] });
  logger.info('lost');
  await logger.flush();
  expect(onError.mock.calls.map(([error]) => error.cause.message)).toEqual(['broken']);
  expect(() => openTelemetry(undefined)).toThrow(/must be `logs` from @opentelemetry\/api-logs/);
});

test('a bundle holds nothing of OpenTelemetry, and runs without it', async () => {
  const { stdout } = await run(`
    import { openTelemetry } from '@logjam/core';
    const bundle = require('node:fs').readFileSync(__filename, 'utf8');
    log.info(typeof openTelemetry, { isBundled: /node_modules.@open[t]elemetry/.test(bundle) });`);
  expect(parseLines(stdout)).toMatchObject([{ msg: 'function', isBundled: false }]);
});
