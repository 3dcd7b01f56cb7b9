// Runs in a process of its own, as it logs every outgoing call there.
import { createServer } from 'node:http';
import { Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { ConflictError, createLogger, logOutgoing } from '@logjam/core';
import { logjam } from '@logjam/express';
import express from 'express';
import pino from 'pino';
import pinoHttp from 'pino-http';
import { describe, expect, test } from 'vitest';
import winston from 'winston';
import { line, run, select } from '../../packages/cli/src/run.test-helper.ts';
import { GET, json, listen, until } from '../support/serve.ts';
import { useCommand } from './command.ts';

const BUG = new TypeError('Broken', { cause: new RangeError('Deeper') });
const TRACE = { traceparent: '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01' };

const own = (format) => (to) => createLogger({ format, outputs: [{ to }] });
const LOGGERS = {
  json: own('json'),
  ecs: own('ecs'),
  gcp: own('gcp'),
  datadog: own('datadog'),
  pino: (to) => pino(to),
  'pino with labels': (to) =>
    pino(
      { timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
      to,
    ),
  'pino with a message key': (to) => pino({ messageKey: 'message' }, to),
  winston: (stream) =>
    winston.createLogger({ transports: [new winston.transports.Stream({ stream })] }),
  'winston with times': (stream) =>
    winston.createLogger({
      format: winston.format.combine(winston.format.timestamp(), winston.format.json()),
      transports: [new winston.transports.Stream({ stream })],
    }),
};

/** The lines that the same traffic gives under a logger, and with these options or middleware. */
async function linesOf(
  createOne,
  mount = (logger) => logjam({ logger, errors: { answer: 'all' } }),
) {
  const lines = [];
  const write = (chunk, _, done) => done(void lines.push(String(chunk).trimEnd()));
  const logger = createOne(new Writable({ write }));
  const app = express().set('env', 'test').use(mount(logger), express.json());
  const bank = await listen(createServer((_req, res) => res.writeHead(502).end()));
  app.post('/orders/:id', async (req, res) => {
    req.log.warn(
      { user: 'u_42', host: 'db', duration: 12, status: 'new', http: { retries: 1 } },
      'saving',
    );
    const stop = logOutgoing({ logger });
    await (await fetch(`${bank.url}/pay?n=1`)).text();
    stop();
    res.status(201).type('json').send('{"id":9007199254740993,"token":"abc"}');
  });
  app.get('/bug', (_req, _res, next) => next(BUG));
  app.get('/taken', (_req, _res, next) => next(new ConflictError('Taken')));
  const { send } = await listen(createServer(app));
  const headers = (id) => ({
    host: 'shop.test:8080',
    'x-request-id': id,
    'user-agent': 'probe',
    ...TRACE,
  });
  await send(
    '/orders/7?a=1',
    json({ password: 'hunter2' }, { ...headers('a'), authorization: 'Bearer s3cr3t-t0ken' }),
  );
  await send('/bug', { ...GET, headers: headers('b') });
  await send('/taken', { ...GET, headers: headers('c') });
  await until(() =>
    expect(lines.filter((one) => /RESPONSE|responseTime/.test(one))).toHaveLength(3),
  );
  return lines;
}

const recordsOf = (lines) => select([], lines).map((one) => JSON.parse(one));

/** What differs between two runs, and what not every layout has a place for. */
function steady({
  time,
  pid,
  hostname,
  latency,
  latency_human,
  error,
  host,
  response_body,
  ...rest
}) {
  return {
    ...rest,
    host: host?.replace(/^127.*/, 'bank'),
    latency: typeof latency,
    error: error && {
      type: error.type,
      // pino adds the messages of the causes.
      message: error.message.replace(': Deeper', ''),
      frame: /at .*/.exec(error.stack)?.[0],
    },
    response_body: response_body?.id
      ? { ...response_body, id: Number(response_body.id) }
      : response_body,
  };
}

test.each(Object.keys(LOGGERS))(
  '%s is read back as the records that were written',
  async (name) => {
    const expected = (await linesOf(LOGGERS.json)).map((one) => steady(JSON.parse(one)));
    const lines = await linesOf(LOGGERS[name]);
    const found = recordsOf(lines);
    expect(found.map(steady)).toEqual(expected);
    expect(select(['--id', 'a'], lines).at(-1)).toContain('9007199254740993');
    if (name !== 'winston')
      for (const { time } of found) expect(Date.now() - Date.parse(time)).toBeLessThan(600_000);
  },
);

test.each(['ecs', 'gcp', 'datadog'])('%s gives back times to the microsecond', (format) => {
  const stored = line('RESPONSE', {
    id: 'a',
    method: 'GET',
    uri: '/',
    status: 200,
    latency: 12.345,
  });
  const written = run(['--format', format], [stored]).out.trimEnd();
  expect(recordsOf([written])).toEqual([{ ...JSON.parse(stored), latency_human: '12.3ms' }]);
});

test("Cloud Logging's export of the gcp format is read, though its fields have moved", async () => {
  const lines = await linesOf(LOGGERS.gcp);
  const exported = lines.map((one) => {
    const { severity, time, httpRequest, ...rest } = JSON.parse(one);
    const {
      'logging.googleapis.com/trace': trace,
      'logging.googleapis.com/spanId': spanId,
      ...jsonPayload
    } = rest;
    return { insertId: 'x', jsonPayload, httpRequest, severity, timestamp: time, trace, spanId };
  });
  expect(recordsOf(JSON.stringify(exported, null, 2).split('\n'))).toEqual(recordsOf(lines));
});

describe("pino-http's names", () => {
  const laidOut = (logger) => logjam({ logger, layout: 'pino-http', errors: { answer: 'all' } });

  test('are counted with all the others, mixed in one log', async () => {
    const lines = [
      ...(await linesOf(LOGGERS.json, laidOut)),
      ...(await linesOf(LOGGERS.pino, laidOut)),
    ];
    for (const createOne of Object.values(LOGGERS)) lines.push(...(await linesOf(createOne)));
    const count = Object.keys(LOGGERS).length + 2;
    expect(JSON.parse(run(['stats', '--json'], lines).out)).toMatchObject([
      { route: '/orders/:id', count, errors: 0 },
      { route: '/bug', count, errors: count },
      { route: '/taken', count, errors: 0 },
    ]);
  });

  test("in pino-http's own log select a request with its lines, and show what it leaks", async () => {
    const lines = await linesOf(LOGGERS.pino, (logger) => pinoHttp({ logger }));
    expect(recordsOf(select(['--status', '201'], lines))).toMatchObject([
      { msg: 'saving', id: '1' },
      { msg: 'RESPONSE', id: '1', method: 'POST', uri: '/orders/7?a=1', host: 'shop.test:8080' },
    ]);
    const { out, code } = run(['audit', '--json'], lines);
    expect(JSON.parse(out)).toContainEqual(
      expect.objectContaining({ path: 'request_headers.authorization', kind: 'secret' }),
    );
    expect([code, out.includes('s3cr3t')]).toEqual([1, false]);
  });
});

describe('on a pipe', () => {
  const { start, logjam: command } = useCommand();

  async function interrupted() {
    const running = start(['--format', 'json']);
    running.child.stdin.write(`${line('first')}\n`);
    await until(() => expect(running.printed.out).toContain('first'));
    running.child.kill('SIGINT');
    running.child.stdin.write(`${line('shutting down')}\n`);
    await until(() => expect(running.printed.out).toContain('shutting down'));
    return running;
  }

  test('Ctrl-C leaves it to read to the end', async () => {
    const { child, ended } = await interrupted();
    child.stdin.end();
    expect((await ended).code).toBe(0);
  });

  test('a second Ctrl-C ends it', async () => {
    const { child, ended } = await interrupted();
    while (child.exitCode === null) await setTimeout(50, child.kill('SIGINT'));
    expect((await ended).code).toBe(130);
  });

  test('a bare time is on the last day that has it', async () => {
    const days = [0, 1, 2].map((day) =>
      line(`day ${day}`, { at: day * 86_400_000 - (day >> 1) * 3e6 }),
    );
    const options = { input: days.join('\n'), env: { TZ: 'Asia/Tokyo' } };
    expect((await command(['--around', '18:33', '--format', 'json'], options)).out).toBe(
      `${days[1]}\n`,
    );
  });

  test('a log with no record gets the names of the layouts', async () => {
    const { err, code } = await command(['stats'], { input: 'GET / 200\n' });
    expect([code, err]).toEqual([
      0,
      expect.stringMatching(/json, ecs, gcp, datadog, pino, winston.*pino-http/),
    ]);
  });
});
