import { expect, test, vi } from 'vitest';
import { RawJson } from '../../support/json.ts';
import { createRecordingLogger } from '../../testing.ts';
import { RequestLog } from '../context/request-log.ts';
import { createLogger, silenceHealthChecks } from '../index.ts';

const append = (text) => (record) => ({ ...record, msg: record.msg + text });

test('scrubbers run in order, and can be pushed and taken off', () => {
  const logger = createRecordingLogger({ scrubbers: [append('a'), append('b')] });
  const undo = logger.child().pushScrubber(append('c'));
  logger.level = 'info';
  logger.info('1');
  undo();
  logger.info('2');
  logger.pushScrubber(() => null);
  logger.info('3');
  expect(logger.records.map(({ msg }) => msg)).toEqual(['1abc', '2ab']);
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['returns nothing', () => {}],
  ['is async', () => Promise.reject(new Error('late'))],
])('one that %s drops the record and is reported by name', (_, fault) => {
  const onError = vi.fn();
  const hideEmail = () => fault();
  const logger = createRecordingLogger({ onError, scrubbers: [hideEmail] });
  logger.info('ann@example.com');
  expect(logger.records).toEqual([]);
  expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining('hideEmail') }]]);
});

test('what a scrubber adds is redacted, and what it changes is its own copy', () => {
  const count = (record) => {
    record.fields.stats.seen++;
    return {
      ...record,
      msg: 'password=hunter2',
      fields: { ...record.fields, token: 'hunter2', big: 1n },
    };
  };
  const logger = createRecordingLogger({ scrubbers: [count] });
  const child = logger.child({ stats: { seen: 0 } });
  child.info();
  child.info();
  const expected = {
    msg: 'password=[REDACTED]',
    stats: { seen: 1 },
    token: '[REDACTED]',
    big: '1',
  };
  expect(logger.records).toMatchObject([expected, expected]);
});

test('a scrubber that logs does not recurse for ever', () => {
  const onError = vi.fn();
  const logger = createRecordingLogger({ onError });
  logger.pushScrubber((record) => {
    logger.debug('scrubbing');
    return record;
  });
  logger.info('first');
  expect(logger.records.map(({ msg }) => msg)).toEqual(['scrubbing', 'first']);
  expect(onError).toHaveBeenCalledOnce();
});

test.each([
  ['ignores', (record) => record, '{"n":9007199254740993,"email":"a","x":1.50}'],
  [
    'copies',
    (record) => ({ ...record, fields: { ...record.fields } }),
    '{"n":9007199254740993,"email":"a","x":1.50}',
  ],
  [
    'edits',
    (record) => {
      delete record.fields.body.email;
      return record;
    },
    '{"n":"9007199254740993","x":1.5}',
  ],
])('a body keeps its digits when a scrubber %s it', (_, scrubber, expected) => {
  const write = vi.fn();
  const logger = createLogger({
    level: 'info',
    scrubbers: [scrubber],
    outputs: [{ to: { write } }],
  });
  const body = new RawJson('{"n":9007199254740993,"email":"a","x":1.50}');
  new RequestLog(logger, {}, undefined).write('info', '', { body });
  expect(write.mock.calls[0][0]).toContain(`"body":${expected}}`);
});

function survivesSilencer(phase, known, paths) {
  const forget = ({ level, time, msg }) => ({ level, time, msg, fields: {} });
  const logger = createRecordingLogger({ scrubbers: [forget, silenceHealthChecks(paths)] });
  const exchange = { phase, extra: (field) => ({ method: 'GET', ...known })[field] };
  new RequestLog(logger, {}, undefined).write('info', '', {}, { exchange });
  return logger.records.length === 1;
}

test.each([
  ['request', { path: '/healthz' }, false],
  ['response', { path: '/api/health', status: 200 }, false],
  ['response', { path: '/health', status: 503 }, true],
  ['response', { path: '/health', aborted: true }, true],
  ['response', { path: '/health', status: 200, error: {} }, true],
  ['response', { path: '/health/records', status: 200 }, true],
  ['response', { path: '/ping', method: 'POST', status: 200 }, true],
])('silenceHealthChecks: %s %j is kept: %s', (phase, known, kept) => {
  expect(survivesSilencer(phase, known)).toBe(kept);
});

test('silenceHealthChecks takes other paths, and leaves ordinary records alone', () => {
  const paths = ['/status', /^\/probe/g];
  const kept = ['/status', '/probe', '/probe', '/health'].map((path) =>
    survivesSilencer('request', { path }, paths),
  );
  expect(kept).toEqual([false, false, false, true]);
  const logger = createRecordingLogger({ scrubbers: [silenceHealthChecks()] });
  logger.info({ method: 'GET', path: '/health', status: 200 });
  expect(logger.records).toHaveLength(1);
});
