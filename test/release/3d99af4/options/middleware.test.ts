import { log, UnauthorizedError } from 'logjam';
import { createRecordingLogger } from 'logjam/testing';
import { pino } from 'pino';
import { describe, expect, test } from 'vitest';
import { type Options, SERVERS, visit } from '../../support/visit.ts';

/** Logs `count` lines below the logger's level, and then one at `last`. */
const chatter = (last: 'info' | 'error', count = 1) => ({
  run() {
    for (let n = 0; n < count; n++) log.debug('step', { n });
    log[last]('last');
  },
});

describe.each(SERVERS)('the options of 3d99af4 on %s', (kind) => {
  test('hold', async () => {
    const heldUnder = async (hold: Options['hold'], last: 'info' | 'error') => {
      const logger = createRecordingLogger({ level: 'info' });
      await visit(kind, { logger, hold }, chatter(last));
      return logger.records.filter(({ msg }) => msg === 'step');
    };
    expect(await heldUnder('debug', 'error')).toMatchObject([{ level: 'debug', held: true }]);
    expect(await heldUnder('trace', 'error')).toHaveLength(1);
    expect(await heldUnder('debug', 'info')).toEqual([]);
    expect(await heldUnder(false, 'error')).toEqual([]);
  });

  test("an error's headers", async () => {
    const headers = { 'WWW-Authenticate': ['Bearer', 'Basic'] };
    const run = () => Promise.reject(new UnauthorizedError('Who is it?', { headers }));
    const { answer } = await visit(kind, {}, { run });
    expect(answer.headers.get('www-authenticate')).toBe('Bearer, Basic');
  });
});

test('held_dropped, and held_at on pino', async () => {
  const records: Record<string, unknown>[] = [];
  const logger = pino({}, { write: (line) => records.push(JSON.parse(line)) });
  await visit('node', { logger, hold: 'debug' }, chatter('error', 502));
  expect(records).toContainEqual(expect.objectContaining({ held_dropped: 2 }));
  expect(records.find(({ msg }) => msg === 'step')).toMatchObject({
    level: 20,
    n: 2,
    held: true,
    held_at: expect.stringMatching(/^\d{4}-.*Z$/),
  });
});
