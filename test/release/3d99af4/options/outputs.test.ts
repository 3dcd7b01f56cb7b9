import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger, type LoggerOptions, type OutputOptions, UnavailableError } from 'logjam';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { LOGGED_BODY, type Visit, visit } from '../../support/visit.ts';

type LineOptions = Omit<OutputOptions, 'to'>;

afterEach(() => void vi.unstubAllEnvs());

const PLACES: Record<string, (to: OutputOptions['to'], options: LineOptions) => LoggerOptions> = {
  'the logger': (to, options) => ({ outputs: [{ to }], ...options }),
  'an output': (to, options) => ({ outputs: [{ to, ...options }] }),
};

describe.each(Object.entries(PLACES))('on %s', (_, place) => {
  async function written(options: LineOptions, given?: Visit) {
    const lines: string[] = [];
    const to = { write: (line: string) => lines.push(line) };
    const logger = createLogger({ level: 'info', name: 'shop', ...place(to, options) });
    await visit('express', { logger }, given);
    return lines;
  }
  const rows = Array.from({ length: 30 }, (_, n) => `row ${n} ${'of text '.repeat(9)}`);
  const long = { headers: { 'x-request-id': 'r1' }, body: JSON.stringify({ rows }) };

  test('maxBodyLines', async () => {
    const pretty = { format: 'pretty', colors: false };
    expect((await written(pretty, long))[0]).toContain('row 29');
    const [short] = await written({ ...pretty, maxBodyLines: 5 }, long);
    expect(short?.match(/row \d+/g)).toEqual(['row 0', 'row 1', 'row 2']);
  });

  test.each([1000, '1KB'])('maxLineBytes of %s', async (maxLineBytes) => {
    const [line = ''] = await written({ format: 'json', maxLineBytes }, long);
    expect(line.length).toBeLessThanOrEqual(1024);
    expect(JSON.parse(line)).toMatchObject({ msg: 'REQUEST', id: 'r1', uri: '/orders' });
  });

  async function expectWrittenAtOnce(options: LineOptions) {
    const folder = mkdtempSync(join(tmpdir(), 'logjam-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'app.log');
    const logger = createLogger({ level: 'info', format: '{msg}', ...place({ file }, options) });
    let seen = '';
    function run() {
      logger.info('one');
      logger.info('two');
      seen = readFileSync(file, 'utf8');
    }
    await visit('node', { logger }, { run });
    await logger.close();
    expect(seen).toContain('one\ntwo\n');
  }

  test('sync', () => expectWrittenAtOnce({ sync: true }));

  test.each([
    'AWS_LAMBDA_FUNCTION_NAME',
    'K_SERVICE',
    'FUNCTION_TARGET',
    'FUNCTIONS_WORKER_RUNTIME',
    'VERCEL',
    'NETLIFY',
  ])('sync is the default with %s', (name) => {
    vi.stubEnv(name, 'shop');
    return expectWrittenAtOnce({});
  });

  const [TRACE, SPAN] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7'];
  const [text, number] = [expect.any(String), expect.any(Number)];

  async function outageIn(format: string) {
    const traceparent = `00-${TRACE}-${SPAN}-01`;
    const headers = { 'x-request-id': 'r1', 'user-agent': 'shop/1', traceparent };
    const run = () => Promise.reject(new UnavailableError('No database'));
    return (await written({ format }, { headers, run })).map((line) => JSON.parse(line));
  }

  test('the keys of gcp', async () => {
    vi.stubEnv('GOOGLE_CLOUD_PROJECT', 'acme');
    expect(await outageIn('gcp')).toMatchObject([
      { severity: 'INFO', request_body: JSON.stringify(LOGGED_BODY) },
      {
        severity: 'ERROR',
        time: text,
        message: 'RESPONSE',
        name: 'shop',
        id: 'r1',
        route: '/orders',
        httpRequest: {
          requestMethod: 'POST',
          requestUrl: expect.stringMatching(/\/orders$/),
          requestSize: '50',
          status: 503,
          responseSize: text,
          userAgent: 'shop/1',
          remoteIp: '127.0.0.1',
          latency: expect.stringMatching(/^[\d.]+s$/),
          protocol: 'HTTP/1.1',
        },
        'logging.googleapis.com/trace': `projects/acme/traces/${TRACE}`,
        'logging.googleapis.com/spanId': SPAN,
        'logging.googleapis.com/trace_sampled': true,
        stack_trace: text,
        error: { type: 'UnavailableError', message: 'No database' },
        response_body: text,
      },
    ]);
  });

  test('the keys of datadog', async () => {
    expect(await outageIn('datadog')).toMatchObject([
      { status: 'info', request_body: JSON.stringify(LOGGED_BODY) },
      {
        status: 'error',
        timestamp: text,
        message: 'RESPONSE',
        logger: { name: 'shop', pid: number, hostname: text },
        trace_id: TRACE,
        span_id: SPAN,
        http: {
          request_id: 'r1',
          method: 'POST',
          url: expect.stringMatching(/\/orders$/),
          url_details: { scheme: 'http', host: '127.0.0.1', port: number, path: '/orders' },
          route: '/orders',
          status_code: 503,
          useragent: 'shop/1',
        },
        network: { client: { ip: '127.0.0.1' }, bytes_read: 50, bytes_written: number },
        duration: number,
        error: { kind: 'UnavailableError', message: 'No database', stack: text },
        response_body: text,
      },
    ]);
  });
});
