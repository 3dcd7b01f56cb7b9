import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createLogger } from '@logjam/core';
import pino from 'pino';
import { figure, printTable, timeInterleaved } from './report.js';

const CALLS_PER_TURN = 20;

function closed(destination) {
  destination.end();
  return once(destination, 'close');
}

export async function benchCalls(folder) {
  const file = (name) => join(folder, `${name}.log`);
  const buffered = pino.destination({ dest: file('pino, buffered'), sync: false, minLength: 4096 });
  const direct = pino.destination(file('pino'));
  const loggers = {
    logjam: createLogger({ format: 'json', outputs: [{ to: { file: file('logjam') } }] }),
    pino: pino(direct),
    'pino, buffered': pino(buffered),
  };
  const calls = {
    'a message': (logger) => logger.info('charged the card'),
    'a message and three fields': (logger, n) =>
      logger.info({ order: n, cents: 1200, currency: 'EUR' }, 'charged the card'),
  };

  const rows = [];
  const made = new Map();
  for (const [what, call] of Object.entries(calls)) {
    const task = (logger) => async (count) => {
      for (let n = 0; n < count; n++) {
        call(logger, n);
        if (n % CALLS_PER_TURN === 0) await nextTurn();
      }
      made.set(logger, (made.get(logger) ?? 0) + count);
    };
    const times = await timeInterleaved(Object.values(loggers).map(task), { calls: 20_000 });
    rows.push([what, ...Object.values(times).map(figure)]);
  }
  await Promise.all([loggers.logjam.close(), ...[direct, buffered].map(closed)]);
  for (const [name, logger] of Object.entries(loggers)) {
    assert.equal(
      readFileSync(file(name), 'latin1').split('\n').length - 1,
      made.get(logger),
      `${name} did not write every record`,
    );
  }
  printTable(
    `calls: µs for one log.info to a file, ${CALLS_PER_TURN} calls a turn`,
    ['Call', ...Object.keys(loggers)],
    rows,
  );
}
