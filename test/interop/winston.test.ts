import { addFields, log } from '@logjam/core';
import { expect, test } from 'vitest';
import winston from 'winston';
import { collector, express, start } from './support.ts';

const { combine, errors, json, metadata, splat } = winston.format;

class User {
  #id = 7;
  name = 'Ann';
  password = 'hunter2';
  getId() {
    return this.#id;
  }
  get profile() {
    return { id: this.#id, password: this.password };
  }
  getPassword() {
    return this.password;
  }
}

const user = new User();
const custom = (change) => combine(winston.format((info) => change(info) ?? info)(), json());

function create(options) {
  const out = collector();
  const transports = [new winston.transports.Stream({ stream: out.stream })];
  return { out, logger: winston.createLogger({ transports, ...options }) };
}

async function linesOf(options, handle, count, response = false) {
  const { out, logger } = create(options);
  const app = await start(express, {
    options: { logger, request: false, response },
    routes: { 'GET /': (given) => void handle(given.log) },
  });
  await app.http.get('/');
  const lines = await out.parsed(count);
  expect(out.lines.join('')).not.toContain('hunter2');
  return lines;
}

test.each([
  [
    "npm's levels",
    { level: 'verbose' },
    (log) => {
      log.http('a', { n: 1 });
      log.verbose({ message: 'b', n: 2 });
      log.silly('no');
      log.info('c', { on: [log.isVerboseEnabled(), log.isDebugEnabled(), log.level] });
    },
  ],
  [
    "syslog's levels",
    { levels: winston.config.syslog.levels, level: 'notice' },
    (log) => {
      for (const level of Object.keys(log.levels)) log[level](level);
    },
  ],
  [
    'levels of its own',
    { levels: { foo: 0, Bar: 1, baz: 2 }, level: 'Bar' },
    (log) => [log.foo('a'), log.child({ n: 1 }).Bar('b'), log.baz('no')],
  ],
  ['chained calls', {}, (log) => log.info('a').warn('b')],
  [
    'log()',
    {},
    (log) => {
      log.log('warn', 'a', { n: 1 });
      log.log({ level: 'error', message: 'b', n: 2 });
      log.log('info', { message: 'c' });
      log.log('debug', 'no');
    },
  ],
  [
    'splat',
    { format: combine(splat(), json()) },
    (log) => [log.info('%s is %d', 'Ann', 40, { n: 1 }), log.info('a', { n: 1 }, { m: 2 })],
  ],
  [
    'metadata',
    { format: combine(metadata({ fillWith: ['n'] }), json()) },
    (log) => log.info('a', { n: 1 }),
  ],
  [
    "a format that needs the app's objects",
    {
      format: custom((info) => {
        info.seen = [info.user instanceof User, info.user.getId(), info.at?.getTime()];
        info.more = info[Symbol.for('splat')]?.[0].user.getId();
        delete info.user;
      }),
    },
    (log) => [log.info('a', { user, at: new Date(5) }), log.child({ user }).info('b')],
  ],
])('%s: the lines are those of winston alone', async (_, options, handle) => {
  const alone = create(options);
  handle(alone.logger);
  await new Promise(setImmediate);
  const expected = alone.out.lines.map((line) => JSON.parse(line));
  expect(expected).not.toEqual([]);
  const lines = await linesOf(options, handle, expected.length);
  expect(lines.map(({ id, ...rest }) => rest)).toEqual(expected);
});

test('what a format reads from an instance is redacted', async () => {
  const format = custom(({ user, level }) => ({
    level,
    [Symbol.for('level')]: level,
    read: [user.password, user.profile, user.getPassword()],
  }));
  const handle = () => [addFields({ user }), log.info('a')];
  const [{ read }] = await linesOf({ format }, handle, 1);
  expect(read).toEqual(['[REDACTED]', { id: 7, password: '[REDACTED]' }, '[REDACTED]']);
});

test('an error keeps its class and its stack, however it is given', async () => {
  const error = new RangeError('far: password=hunter2');
  const isError = custom((info) => {
    info.seen = [info.error instanceof RangeError, `${info.error}`, info.error.stack.slice(0, 5)];
  });
  const handle = (log) => {
    for (const given of [error, { message: error }, { err: error }]) log.error(given);
    log.log('error', error);
  };
  const message = 'far: password=[REDACTED]';
  const format = combine(errors({ stack: true }), isError);
  for (const line of await linesOf({ format }, handle, 4)) {
    expect(line).toMatchObject({ message, seen: [true, `RangeError: ${message}`, 'Range'] });
    expect(line.stack).toContain('winston.test');
  }
});

test('timers log through the request', async () => {
  const handle = (log) => {
    log.profile('a');
    log.profile('a', { level: 'warn' });
    log.startTimer().done({ message: 'b', password: 'hunter2' });
  };
  const timed = { id: expect.any(String), durationMs: expect.any(Number) };
  expect(await linesOf({}, handle, 2)).toMatchObject([
    { level: 'warn', message: 'a', ...timed },
    { level: 'info', message: 'b', ...timed },
  ]);
});

test("a child's level may be below the logger's", async () => {
  const handle = (log) => [log.child({}, { level: 'debug' }).verbose('a'), log.verbose('no')];
  expect(await linesOf({}, handle, 1)).toMatchObject([{ level: 'verbose', message: 'a' }]);
});

test.each([
  [{ error: 0, info: 1 }, 'info', ['info', 'info', 'error']],
  [{ bad: 0, fine: 1, debug: 2 }, 'debug', ['fine', 'fine', 'bad']],
])('the levels %j get every record', async (levels, level, expected) => {
  const handle = (log) => {
    log.info('a');
    log.warn('b');
    throw new Error('c');
  };
  const lines = await linesOf({ levels, level }, handle, 3, true);
  expect(lines.map((line) => line.level)).toEqual(expected);
});

test("an error's message ends the text in front of it, as in winston", async () => {
  const [line] = await linesOf({}, (log) => log.error('failed:', new Error('boom')), 1);
  expect(line.message).toBe('failed: boom');
});
