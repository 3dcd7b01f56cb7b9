import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { answer, ask, scratchLog, worldAt } from './world.test-helper.ts';

const file = scratchLog();
const world = (options, loggerOptions) => worldAt(file, options, loggerOptions);

test('a record is made at the end of its turn, and is in the file by the next', async () => {
  const { logger, open } = world();
  const one = open('a');
  answer(one);
  expect(one.live.reads).toBe(0);
  await new Promise(setImmediate);
  expect(one.live.reads).toBe(1);
  expect(readFileSync(file, 'utf8')).toMatch(/"REQUEST".*\n.*"RESPONSE".*\n$/);
  await logger.close();
});

test('few drafts wait, however many requests end in one turn', async () => {
  const { logger, open } = world();
  const all = Array.from({ length: 200 }, (_, id) => open(`${id}`));
  for (const one of all) answer(one);
  expect(all.filter(({ live }) => live.reads === 0).length).toBeLessThan(86);
  await logger.close();
});

test('a request with a large body is not kept until the end of the turn', async () => {
  const { logger, open } = world();
  const one = open('a');
  one.exchange.requestChunk(' '.repeat(300_000));
  answer(one);
  expect(one.live.reads).toBe(1);
  await logger.close();
});

test('a field that cannot be read costs only itself', async () => {
  const { logger, open } = world({}, { onError() {} });
  const one = open('a');
  one.heads.route = () => JSON.parse('{');
  answer(one);
  await logger.close();
  expect(JSON.parse(readFileSync(file, 'utf8').split('\n')[1])).toMatchObject({
    route: '[WITHHELD: reading the field threw]',
    response_body: { ward: 'seven' },
  });
});

test('an onError that logs to a closed file inside a request comes to an end', async () => {
  let reports = 0;
  const onError = () => ++reports < 100 && one.exchange.log.logger.warn('could not log');
  const { logger, open } = world({}, { onError });
  const one = open('a');
  await logger.close();
  one.exchange.log.logger.info('too late');
  await new Promise(setImmediate);
  expect(reports).toBeGreaterThan(0);
  expect(reports).toBeLessThan(5);
});

test("the logger's own fields are no reason to read a body, and no client can blank them", async () => {
  const { logger, open } = world(
    { bodies: { when: 'error' } },
    { fields: { service: 'hunter2-Zq9' } },
  );
  const one = open('a');
  const read = vi.spyOn(one.exchange.rules.reader, 'read');
  ask(one);
  answer(one);
  await logger.flush();
  expect(read).not.toHaveBeenCalled();
  one.exchange.log.logger.info('late: hunter2-Zq9');
  await logger.close();
  const last = JSON.parse(readFileSync(file, 'utf8').split('\n')[2]);
  expect(last).toMatchObject({ msg: 'late: [REDACTED]', service: 'hunter2-Zq9' });
});
