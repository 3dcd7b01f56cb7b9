// Runs in a process of its own, as it changes the default logger and its environment.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createRecordingLogger } from '../testing.ts';
import { configure, createLogger, log, loggerFor, noopLogger } from './index.ts';

const messages = (logger) => logger.records.map((record) => record.msg);

afterEach(() => {
  vi.unstubAllEnvs();
  configure({ name: undefined, level: undefined, redact: undefined, outputs: undefined });
});

describe('levels', () => {
  test('take any letter case, and change at run time', () => {
    const logger = createRecordingLogger({ level: 'WARN' });
    logger.info('no');
    logger.warn('yes');
    logger.level = 'Debug';
    logger.debug('now');
    expect([logger.level, logger.isLevelEnabled('DEBUG')]).toEqual(['debug', true]);
    expect([logger.isLevelEnabled('trace'), logger.isLevelEnabled('odd')]).toEqual([false, false]);
    logger.level = 'silent';
    logger.fatal('no');
    expect([logger.level, ...messages(logger)]).toEqual(['off', 'yes', 'now']);
  });

  test('default to LOG_LEVEL', () => {
    vi.stubEnv('LOG_LEVEL', 'ERROR');
    expect(createLogger().level).toBe('error');
    vi.stubEnv('LOG_LEVEL', 'eror');
    expect(() => createLogger()).toThrow('in LOG_LEVEL. Did you mean "error"?');
    expect(createLogger({ level: 'warn' }).level).toBe('warn');
  });

  test('can be custom, for one family only', () => {
    const logger = createRecordingLogger({ levels: { audit: 35 }, level: 'audit' });
    logger.info('no');
    logger.child({ a: 1 }).audit('yes');
    expect(logger.records).toMatchObject([{ level: 'audit', msg: 'yes', a: 1 }]);
    expect(createLogger().audit).toBeUndefined();
  });

  test('that no output takes are off', () => {
    const logger = createLogger({ level: 'trace', outputs: [{ to: 'stderr', level: 'error' }] });
    expect([logger.isLevelEnabled('warn'), logger.isLevelEnabled('error')]).toEqual([false, true]);
  });
});

describe('children', () => {
  test('nest their names and fields, as the fields were when bound', () => {
    const logger = createRecordingLogger({ name: 'api' });
    const fields = { a: 1, b: 1, token: 'hunter2' };
    const child = logger.child(fields, { name: 'db' }).child({ b: 2, c: 2 });
    fields.a = 99;
    child.info({ c: 3 });
    logger.info('plain');
    expect(logger.records[0]).toMatchObject({
      name: 'api: db',
      a: 1,
      b: 2,
      c: 3,
      token: '[REDACTED]',
    });
    expect(logger.records[1]).not.toHaveProperty('a');
  });

  test("follow their parent's level until they have their own", () => {
    const logger = createRecordingLogger({ level: 'info' });
    const [follower, own] = [logger.child(), logger.child({}, { level: 'trace' })];
    logger.level = 'error';
    expect([follower.level, own.level, own.child().level]).toEqual(['error', 'trace', 'trace']);
    follower.level = 'debug';
    expect(logger.level).toBe('error');
  });

  test('follow a later configure, redaction of their bound fields included', () => {
    const early = log.child({ tenant: 'acme' }, { name: 'db' });
    const recorder = createRecordingLogger();
    configure({ name: 'api', level: 'debug', outputs: [recorder.output] });
    configure({ redact: { keys: ['tenant'] } });
    early.debug('hi');
    expect(recorder.records).toMatchObject([{ name: 'api: db', tenant: '[REDACTED]' }]);
  });

  test('can be named after a class', () => {
    class Mailer {}
    const logger = createRecordingLogger();
    loggerFor(Mailer, logger).info();
    loggerFor(new Mailer(), logger).info();
    loggerFor(Object.create(null), logger).info();
    expect(logger.records.map(({ name }) => name)).toEqual(['Mailer', 'Mailer', 'anonymous']);
  });
});

test('fail logs, and returns an Error with the name and the cause', () => {
  const logger = createRecordingLogger({ name: 'api' });
  const cause = new Error('refused');
  const error = logger.child({}, { name: 'db' }).fail('no login, password=%s', 'hunter2', cause);
  expect(error).toMatchObject({
    message: 'api: db: no login, password=[REDACTED]',
    source: 'api: db',
    cause,
  });
  expect(error.stack.split('\n')[1]).toContain('logger.test.ts');
  expect(logger.records).toMatchObject([{ level: 'error', error: { message: 'refused' } }]);
  expect(noopLogger.fail('still %s', 'made').message).toBe('still made');
});

test('methods work on their own, and can be spied on', () => {
  const logger = createRecordingLogger();
  const { warn, fail } = logger;
  warn('loose');
  fail('also');
  const spy = vi.spyOn(logger, 'info');
  logger.info('watched');
  expect(spy).toHaveBeenCalledWith('watched');
  expect(messages(logger)).toEqual(['loose', 'also', 'watched']);
});

test('the no-op logger runs nothing', () => {
  const lazy = vi.fn();
  noopLogger.child({ a: 1 }, { level: 'trace' }).fatal(lazy);
  expect(lazy).not.toHaveBeenCalled();
});

describe('call sites', () => {
  test('caller names the file, line and function, past wrappers if asked', () => {
    const logger = createRecordingLogger({ caller: true });
    const wrapped = logger.child({}, { caller: { depth: 1 } });
    const wrapper = () => wrapped.info();
    function checkout() {
      logger.info();
      wrapper();
    }
    checkout();
    const [direct, through] = logger.records.map(({ caller }) => caller);
    expect(direct).toMatchObject({ file: import.meta.filename, function: 'checkout' });
    expect(through).toEqual({ ...direct, line: direct.line + 1 });
  });

  test('stackOnError adds a stack at error and above, where no Error has one', () => {
    const logger = createRecordingLogger({ stackOnError: true });
    logger.warn('no');
    logger.error('no', { err: new Error('own') });
    logger.error('yes');
    expect(logger.records.map(({ stack }) => stack?.split('\n')[0])).toEqual([
      undefined,
      undefined,
      expect.stringContaining('logger.test.ts'),
    ]);
  });
});

test.each([
  [{ levle: 'info' }, 'Did you mean "level"?'],
  [{ level: 'warning' }, 'Did you mean "warn"?'],
  [{ format: 'prety' }, 'Did you mean "pretty"?'],
  [{ levels: { child: 5 } }, 'a name in levels'],
  [{ levels: { info: 5 } }, 'a name in levels'],
  [{ levels: { audit: 'high' } }, 'levels.audit must be a number'],
  [{ levelColors: { info: 'gren' } }, 'Did you mean "green"?'],
  [{ caller: { depth: -1 } }, 'caller.depth'],
  [{ scrubbers: ['x'] }, 'scrubbers[0] must be a function'],
  [{ channels: true }, 'channels must be'],
  [{ redact: { key: [] } }, 'Did you mean "keys"?'],
  [{ outputs: [{ to: 'stdot' }] }, "must be 'stdout'"],
  [{ outputs: [{}] }, 'outputs[0].to must be'],
  [{ outputs: [{ to: 'stderr', level: 'eror' }] }, 'in outputs[0].level'],
  [{ outputs: [{ to: { fiel: 'x' } }] }, 'Did you mean "file"?'],
  [{ outputs: [{ to: { file: 'x', rotate: { keep: 1 } } }] }, 'when to start a new file'],
  [{ outputs: [{ to: { file: 'x', rotate: { size: '1 page' } } }] }, 'rotate.size must be'],
  [{ outputs: [{ to: { file: 'x', rotate: { every: 'daily' } } }] }, 'Did you mean "day"?'],
])('%j is refused', (options, message) => {
  expect(() => createLogger(options)).toThrow(message);
});

test('a refused change leaves the logger as it was', () => {
  const recorder = createRecordingLogger();
  configure({ level: 'info', outputs: [recorder.output] });
  expect(() => configure({ level: 'off', outputs: [{ to: 'nowhere' }] })).toThrow('nowhere');
  expect(() => log.child({}, { levle: 'off' })).toThrow('Did you mean "level"?');
  log.info('still here');
  expect(messages(recorder)).toEqual(['still here']);
});
