import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { createRecordingLogger, type RecordingLogger } from '../../testing.ts';
import { addFields, configure, log, loggerFor, requestId, withContext } from '../index.ts';
import { isLogger } from '../logger.ts';
import { levelNames, RequestLog } from './request-log.ts';

let main: RecordingLogger;
beforeEach(() => {
  main = createRecordingLogger();
  configure({ level: 'info', redact: undefined, fields: undefined, outputs: [main.output] });
});

test('concurrent jobs each keep their own fields', async () => {
  const job = async (n) => {
    await sleep(n % 5);
    addFields({ step: n });
    await sleep(n % 3);
    log.info({ n });
    return n;
  };
  const numbers = [...Array(200).keys()];
  const results = await Promise.all(numbers.map((n) => withContext({ job: n }, () => job(n))));
  expect(results).toEqual(numbers);
  expect(main.records.filter(({ n, job, step }) => job === n && step === n)).toHaveLength(200);
});

test('contexts nest, and what is added inside stays inside', () => {
  withContext({ a: 1, b: 1 }, () => {
    withContext({ b: 2 }, () => {
      addFields({ c: 3 });
      log.info();
    });
    log.info();
  });
  addFields({ nowhere: true });
  log.info();
  expect(main.records.map(({ level, time, msg, ...fields }) => fields)).toEqual([
    { a: 1, b: 2, c: 3 },
    { a: 1, b: 1 },
    {},
  ]);
});

test("in a request, `log` writes through the request's logger, and others gain its context", () => {
  const own = createRecordingLogger();
  const second = createRecordingLogger({ redact: { keys: ['userId'] } });
  const moduleLevel = log.child({ tenant: 'acme' });
  new RequestLog(own, { id: 'r1' }, { keys: ['tenant'] }).run(() => {
    addFields({ userId: 1 });
    addFields({ userId: 2 });
    log.debug({ tenant: 'acme' });
    moduleLevel.info();
    second.info({ tenant: 'acme' });
  });
  const expected = { id: 'r1', userId: 2, tenant: '[REDACTED]' };
  expect(own.records).toMatchObject([expected, expected]);
  expect(main.records).toEqual([]);
  expect(second.records).toMatchObject([{ ...expected, userId: '[REDACTED]' }]);
});

test("a request's logger keeps its request wherever it is called, and has its own level", () => {
  const first = new RequestLog(log, { id: 'r1' }, undefined);
  const events = new EventEmitter().on('tick', () => first.logger.child({ a: 1 }).debug());
  first.logger.level = 'debug';
  new RequestLog(log, { id: 'r2' }, undefined).run(() => {
    events.emit('tick');
    log.debug('off here');
  });
  first.run(() => withContext({ job: 7 }, () => log.debug()));
  expect(main.records).toMatchObject([
    { id: 'r1', a: 1 },
    { id: 'r1', job: 7 },
  ]);
});

test("a field named id never replaces the request's", () => {
  new RequestLog(log, { id: 'r1' }, undefined).logger.info({ id: 7 });
  expect(main.records).toMatchObject([{ id: 'r1', id_: 7 }]);
});

test("write adds the logger's and the added fields, but replaces none and leaves out the id", () => {
  const request = new RequestLog(log.child({ app: 'shop' }), { id: 'r1' }, undefined);
  request.addFields({ status: 'paid', password: 'hunter2' });
  request.write('debug', 'off', {});
  request.write('WARN', 'RESPONSE', { status: 404 }, { time: 0 });
  expect(main.records).toEqual([
    {
      level: 'warn',
      time: '1970-01-01T00:00:00.000Z',
      msg: 'RESPONSE',
      status: 404,
      app: 'shop',
      status_: 'paid',
      password: '[REDACTED]',
    },
  ]);
});

test('write reports an unknown level instead of throwing', () => {
  const onError = vi.fn();
  new RequestLog(createRecordingLogger({ onError }), {}, undefined).write('eror', '', {});
  expect(onError.mock.calls[0][0].message).toContain('Did you mean "error"?');
});

test('a later configure reaches the secrets of later requests', () => {
  const redact = { keys: ['tenant'] };
  const hides = (key) => new RequestLog(log, {}, redact).secrets.isSecretKey(key);
  expect([hides('tenant'), hides('plan')]).toEqual([true, false]);
  configure({ redact: { keys: ['plan'] } });
  expect([hides('tenant'), hides('plan')]).toEqual([true, true]);
});

test('a second loaded copy shares the default logger and the context', async () => {
  vi.resetModules();
  const other = await import('../index.ts');
  expect(other.configure).not.toBe(configure);
  expect(other.log).toBe(log);
  const foreign = other.createLogger({ levels: { audit: 35 }, outputs: [main.output] });
  expect([isLogger(foreign), isLogger(console), isLogger(null)]).toEqual([true, false, false]);
  expect(levelNames(foreign).slice(2, 5)).toEqual(['info', 'audit', 'warn']);
  new RequestLog(foreign, { id: 'r1' }, undefined).run(() => {
    other.addFields({ a: 1 });
    log.warn();
  });
  expect(main.records).toMatchObject([{ id: 'r1', a: 1 }]);
});

test("descendants of `log` follow the request's logger, with their name, fields and level", () => {
  const other = createRecordingLogger({ name: 'api', level: 'debug' });
  const db = loggerFor('db').child({ pool: 1 });
  const quiet = log.child({}, { level: 'error' }).child();
  const sql = db.channel('sql');
  log.channels = 'sql';
  new RequestLog(other.child({ app: 'shop' }), { id: 'r1' }, undefined).run(() => {
    db.debug('query');
    quiet.warn('off');
    sql('select');
  });
  db.info('outside');
  expect(other.records).toMatchObject([
    { msg: 'query', name: 'api: db', app: 'shop', pool: 1, id: 'r1' },
    { msg: 'select', channel: 'sql', id: 'r1' },
  ]);
  expect(main.records).toMatchObject([{ msg: 'outside', name: 'db' }]);
});

test('the secrets of each configure add up, until they are reset', () => {
  configure({ redact: { keys: ['shoe'], values: ['s3cr3t-one'], keep: ['hat'] } });
  configure({ redact: { keys: ['hat'] } });
  log.info('s3cr3t-one', { shoe: 'a', hat: 'b' });
  configure({ redact: undefined });
  log.info({ shoe: 'a', hat: 'b' });
  expect(main.records).toMatchObject([
    { msg: '[REDACTED]', shoe: '[REDACTED]', hat: '[REDACTED]' },
    { shoe: 'a', hat: 'b' },
  ]);
});

test('the fields option is on every record, redacted, and yields to later fields', () => {
  const earlier = log.child({ env: 'child' });
  configure({ fields: { service: 'shop', env: 'test', token: 't' } });
  log.info();
  new RequestLog(log, { id: 'r1' }, undefined).write('info', 'RESPONSE', {});
  earlier.info();
  const fields = { service: 'shop', env: 'test', token: '[REDACTED]' };
  expect(main.records).toMatchObject([fields, fields, { ...fields, env: 'child' }]);
});

test("requestId gives the current request's id, and nothing outside one", () => {
  const request = new RequestLog(log, { id: 'r1' }, undefined);
  expect(request.run(() => withContext({}, requestId))).toBe('r1');
  expect(withContext({ id: 7 }, requestId)).toBeUndefined();
});
