import { expect, test, vi } from 'vitest';
import { createLogger, noopLogger } from '../logger/index.ts';
import { createRecordingLogger, expectLogged, withLevel } from '../testing.ts';

function recorded() {
  const logger = createRecordingLogger();
  logger.trace('starting');
  logger.child({ user: { id: 7, name: 'ann' } }).warn('card declined', { tries: [1, 2] });
  logger.info('done');
  return logger;
}

test('the recorder holds what the JSON line would', () => {
  const write = vi.fn();
  const logger = createRecordingLogger({ name: 'api', outputs: [{ to: { write } }] });
  logger.info('hi', { msg: 'mine', token: 'hunter2', nested: { a: [1] } });
  const { pid, hostname, ...line } = JSON.parse(write.mock.calls[0][0]);
  expect(logger.records).toEqual([line]);
  logger.clear();
  expect(logger.records).toEqual([]);
});

test.each([
  'declined',
  /^card/g,
  { level: 'warn', user: { name: /an/ }, tries: [1, 2], other: undefined },
])('expectLogged finds %o among other records', (expected) => {
  const logger = recorded();
  expect(expectLogged(logger, expected)).toBe(logger.records[1]);
});

test.each([
  'refused',
  /^declined/,
  { tries: [1] },
  { user: { id: '7' } },
  { level: 'info', msg: 'starting' },
])('expectLogged does not find %o', (expected) => {
  expect(() => expectLogged(recorded(), expected)).toThrow('No record matches');
});

test('a failure says how the closest record differs', () => {
  expect(() =>
    expectLogged(recorded(), { level: 'warn', user: { id: 8 } }),
  ).toThrowErrorMatchingInlineSnapshot(`
    [AssertionError: No record matches { level: 'warn', user: { id: 8 } }.
    The closest is warn 'card declined' { user: { id: 7, name: 'ann' }, tries: [ 1, 2 ] }
      user.id: expected 8, got 7
    Logged:
      trace 'starting'
      warn 'card declined' { user: { id: 7, name: 'ann' }, tries: [ 1, 2 ] }
      info 'done']
  `);
  expect(() => expectLogged(createRecordingLogger(), 'x')).toThrow('Nothing was logged.');
});

test.each(['', {}, undefined])(
  'an expectation of %j, which could never fail, is refused',
  (expected) => {
    expect(() => expectLogged(recorded(), expected)).toThrow('must be some text');
  },
);

test('withLevel makes lazy calls run on any logger, and ends with a throw too', () => {
  const lazy = vi.fn();
  const logger = createLogger({ level: 'error', outputs: [] });
  expect(withLevel('trace', () => [logger.trace(lazy), noopLogger.debug(lazy)].length)).toBe(2);
  expect(lazy).toHaveBeenCalledTimes(2);
  expect(() => withLevel('trace', () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(logger.level).toBe('error');
});

test('withLevel lasts until its promise settles, even when calls overlap', async () => {
  const logger = createRecordingLogger({ level: 'error' });
  const first = withLevel('debug', async () => {});
  const second = withLevel('trace', async () => {
    await first;
    throw new Error(logger.level);
  });
  await expect(second).rejects.toThrow('trace');
  expect(logger.level).toBe('error');
});
