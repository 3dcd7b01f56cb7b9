import { afterEach, expect, test, vi } from 'vitest';
import { createRecordingLogger } from '../testing.ts';

afterEach(() => vi.unstubAllEnvs());

function channelsOn(options) {
  const logger = createRecordingLogger(options);
  logger.channel('sql', 0b001)();
  logger.channel('cache:hit', 0b010)();
  logger.channel('cache:miss', 0b100)();
  return logger.records.map((record) => record.channel);
}

test.each([
  ['', []],
  ['sql', ['sql']],
  ['cache:*, -cache:hit', ['cache:miss']],
  ['*', ['sql', 'cache:hit', 'cache:miss']],
  [0b101, ['sql', 'cache:miss']],
  ['0x2,sql', ['sql', 'cache:hit']],
  [[0b110, '-cache:miss'], ['cache:hit']],
])('%j switches on %j, whatever the level', (channels, expected) => {
  expect(channelsOn({ channels, level: 'fatal' })).toEqual(expected);
  expect(channelsOn({ channels, level: 'trace' })).toEqual(expected);
  expect(channelsOn({ channels, level: 'off' })).toEqual([]);
});

test('LOG_CHANNELS is the default', () => {
  vi.stubEnv('LOG_CHANNELS', '3');
  expect(channelsOn({})).toEqual(['sql', 'cache:hit']);
  expect(channelsOn({ channels: 'sql' })).toEqual(['sql']);
});

test('a channel is switched at run time, and is lazy while off', () => {
  const logger = createRecordingLogger({ channels: '' });
  const sql = logger.child({ pool: 1 }).channel('sql');
  const lazy = vi.fn(() => 'select 1');
  sql(lazy);
  expect([sql.enabled, lazy.mock.calls.length]).toEqual([false, 0]);
  logger.channels = 'sql';
  sql(lazy);
  expect([sql.enabled, logger.channels]).toEqual([true, 'sql']);
  expect(logger.records).toMatchObject([{ level: 'debug', msg: 'select 1', pool: 1 }]);
});

test('a name that no selection could spell is refused', () => {
  expect(() => createRecordingLogger().channel('a,b')).toThrow("a channel's name");
});
