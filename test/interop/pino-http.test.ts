import { addFields, log } from '@logjam/core';
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import { describe, expect, test, vi } from 'vitest';
import { collector, configureForTest, express, koa, start } from './support.ts';

class User {
  #id = 7;
  name = 'Ann';
  ssn = '078';
  getId() {
    return this.#id;
  }
}

const user = new User();
const byId = { user: (given) => ({ id: given.getId() }) };
const failure = Object.assign(new RangeError('far', { cause: new Error('deep') }), { code: 'E1' });

/** The lines and the answer of one request, without the fields that name the request. */
async function run(options, handler, mount, framework = express) {
  const out = collector();
  const logger = pino({ base: { app: 'shop' }, timestamp: false, ...options }, out.stream);
  const app = await start(framework, { ...mount(logger), routes: { 'GET /': handler } });
  const { status, body } = await app.http.get('/');
  const lines = out.lines.map((line) => JSON.parse(line)).map(({ id, req, ...rest }) => rest);
  return { status, body, lines, out };
}

const withPinoHttp = (logger) => ({
  options: null,
  before: (app) => app.use(pinoHttp({ logger, autoLogging: false })),
});
const withLogjam = (logger) => ({ options: { logger, request: false, response: false } });

/** Each is pino's options and a handler, which gives what it has read from its logger. */
const APPS = {
  'a serializer': [{ serializers: byId }, (log) => log.info({ user }, 'hi')],
  'a serializer, once for each value': [
    { serializers: { n: (n) => n + 1, ...byId } },
    (log) => {
      const child = log.child({ user, n: 1 });
      child.info('a');
      child.child({ part: 1 }).info('b');
      log.setBindings({ n: 10 });
      log.info({ user: undefined }, 'c');
      child.info('d');
    },
  ],
  "a child's serializers": [
    { serializers: byId },
    (log) => {
      log.child({ user }, { serializers: { user: ({ name }) => name } }).info('a');
      log.child({}, { serializers: { err: (e) => e.code } }).error(failure);
      log.info({ user });
    },
  ],
  'a serializer for the message': [
    { serializers: { msg: (text) => `<${text}>` } },
    (log) => [log.info('a'), log.info({ msg: 'b' })].length,
  ],
  errors: [
    { serializers: { error: pino.stdSerializers.errWithCause } },
    (log) => {
      log.error(failure);
      log.error(failure, 'with text');
      log.error({ err: failure, n: 1 });
      log.error({ err: 'only text' }, 'a');
      log.error({ error: failure }, 'b');
      log.child({ err: failure }).warn('c');
    },
  ],
  'renamed keys': [
    { messageKey: 'text', errorKey: 'failure' },
    (log) => [log.error(failure), log.info({ text: 'a' }), log.info({ failure }, 'b')].length,
  ],
  nestedKey: [
    { nestedKey: 'payload' },
    (log) => {
      log.info('a');
      log.child({ part: 'db' }).info({ app: 1, level: 2 }, 'b');
      log.error(failure);
    },
  ],
  bindings: [
    {},
    (log) => {
      log.setBindings({ a: 1, app: 'other' });
      const child = log.child({ b: { c: 2 } });
      child.setBindings({ a: 3 });
      log.info('a');
      child.info({ b: 4 }, 'b');
      return [log, child].map((each) => ({ ...each.bindings(), id: 0, req: 0 }));
    },
  ],
  'custom levels': [
    { customLevels: { audit: 35, chatty: 5, highAlert: 70 } },
    (log) => {
      log.audit({ a: 1 }, 'a');
      log.chatty('no');
      log.highAlert('b');
      const child = log.child({}, { level: 'audit' });
      child.info('no');
      child.audit('c');
      log.child({}, { customLevels: { note: 33 } }).note('d');
      return [log.levels, child.level, child.levelVal, log.isLevelEnabled('chatty')];
    },
  ],
  'only custom levels, in descending order': [
    {
      customLevels: { high: 1, mid: 2, low: 3 },
      useOnlyCustomLevels: true,
      levelComparison: 'DESC',
      level: 'mid',
    },
    (log) => {
      for (const name of ['high', 'mid', 'low']) log[name](name);
      log.child({}, { level: 'low' }).low('a');
      log.child({}, { level: 'high' }).mid('no');
    },
  ],
  "a child's level": [
    { level: 'warn' },
    (log) => {
      const child = log.child({}, { level: 'trace' });
      child.trace('a');
      log.info('no');
      child.level = 'silent';
      child.fatal('no');
      log.silent('no');
      return [child.level, child.isLevelEnabled('fatal'), log.levelVal, log.version];
    },
  ],
  msgPrefix: [
    { msgPrefix: '[api] ' },
    (log) => {
      const child = log.child({}, { msgPrefix: '[db] ' });
      log.info('a');
      child.info({ a: 1 }, 'b %d', 2);
      child.error(failure);
      return [log.msgPrefix, child.msgPrefix];
    },
  ],
  'mixin, hook and formatters': [
    {
      serializers: { owner: byId.user },
      mixin: (given, level, logger) => ({ seen: given.user?.getId(), n: level, ...logger.tag }),
      hooks: {
        logMethod(args, method, level) {
          if (level !== 40)
            method.apply(this, args[1] instanceof User ? [{ user }, args[0]] : args);
        },
      },
      formatters: {
        level: (level) => ({ level }),
        bindings: ({ app }) => ({ service: app }),
        log: ({ user, ...rest }) => ({ ...rest, owner: user }),
      },
    },
    (log) => {
      log.info('a', user);
      log.warn('no');
      const formatters = { bindings: ({ a }) => ({ b: a }), log: () => ({ only: 1 }) };
      const child = log.child({ a: 1 }, { formatters });
      child.info({ user }, 'b');
      child.child({ a: 2 }).info('c');
    },
  ],
  mixinMergeStrategy: [
    { mixin: () => ({ a: 1 }), mixinMergeStrategy: (given, mixed) => ({ ...given, ...mixed }) },
    (log) => log.info({ a: 2, b: 3 }),
  ],
  'redact paths': [
    { redact: { paths: ['user.name', 'city', 'note'], censor: (text) => `${text.length}` } },
    (log) => {
      const fields = { user: { name: 'Ann' }, city: 'Oslo' };
      log.info(fields, 'a %o', fields);
      const child = log.child({ note: 'mine' }).child({ pet: 'cat' }, { redact: ['pet'] });
      child.info({ n: 1 }, 'b');
      return { ...child.bindings(), id: 0, req: 0 };
    },
  ],
  'placeholders and first arguments': [
    {},
    (log) => {
      log.info('%s %d %i %o %j 100%%', 'a', '2', -1.5, 'b', { c: [1] });
      log.info('%s %s %s', { toString: () => 'own' }, [1, 2], new URL('http://a/'));
      log.info(Object.assign(new User(), { ssn: undefined }), 'a');
      log.info({ list: [Object.assign(new User(), { ssn: undefined })] });
      log.info(null, 'b');
      log.info(undefined, 'c');
    },
  ],
  flush: [{}, (log) => new Promise((resolve) => log.info('a') ?? log.flush(() => resolve('done')))],
};

/** These change or watch the logger itself, which for `log` would outlast the request. */
const OWN_LOGGER_APPS = {
  "the request's level": [
    {},
    (log) => {
      const heard = [];
      const before = log.child({});
      log.once('level-change', (...args) => heard.push(args.slice(0, 4), args[4] === log));
      log.level = 'debug';
      before.debug('a');
      log.level = 50;
      log.warn('no');
      return [heard, log.level, log.levelVal, log.listenerCount('level-change')];
    },
  ],
  onChild: [
    { onChild: (child) => child.bindings().part && child.setBindings({ seen: true }) },
    (log) => {
      log.child({ part: 'db' }, { serializers: byId }).info('a');
      log.onChild = (child) => child.info('made');
      log.child({}).child({ n: 1 });
    },
  ],
};

describe.each([
  ['req.log', express, (given) => given.log, OWN_LOGGER_APPS],
  ['ctx.log', koa, (given) => given.log, OWN_LOGGER_APPS],
  ['log', express, () => log, {}],
])('%s writes what it does under pino-http', (_, framework, loggerIn, more) => {
  test.each(Object.entries({ ...APPS, ...more }))('%s', async (_, [options, handle]) => {
    const serve = (find) => async (given) => ({ read: await handle(find(given)) });
    const { out: _theirs, ...expected } = await run(
      options,
      serve(({ req }) => req.log),
      withPinoHttp,
    );
    const { out: _ours, ...actual } = await run(options, serve(loggerIn), withLogjam, framework);
    expect(expected.status).toBe(200);
    expect(expected.lines).not.toEqual([]);
    expect(actual).toEqual(expected);
  });
});

const withRecords = (logger) => ({ options: { logger, request: false } });

test("requests and responses are shown by pino-http's keys, or by the logger's serializer", async () => {
  for (const serializers of [{}, pino.stdSerializers]) {
    const handler = ({ req, res }) => {
      req.headers.authorization = 'Bearer hunter2';
      res.setHeader('set-cookie', 'sid=hunter2');
      req.log.info(req);
      req.log.info({ res });
    };
    const { out } = await run({ serializers }, handler, withLogjam);
    const [{ req }, { res }] = await out.parsed(2);
    const keys = ['method', 'url', 'query', 'params', 'headers', 'remoteAddress', 'remotePort'];
    expect(Object.keys(req)).toEqual(keys);
    expect(Object.keys(res)).toEqual(['statusCode', 'headers']);
    expect(out.lines.join('')).not.toContain('hunter2');
  }
});

test("whatever pino's steps make is redacted, in a call and in RESPONSE", async () => {
  const password = 'hunter2';
  const options = {
    serializers: { user: () => ({ password }), status: (code) => ({ code, password }) },
    mixin: () => ({ mixed: { password } }),
    formatters: { log: (fields) => ({ ...fields, formatted: { password } }) },
    hooks: { logMethod: ([fields, text], method) => method(fields, `${text} token=${password}`) },
    onChild: (child) => child.info({ password }, 'made'),
  };
  const handler = ({ log }) => log.child({ user }).info({ user }, 'hi');
  const { out } = await run(options, handler, withRecords);
  const hidden = { password: '[REDACTED]' };
  expect(await out.parsed(3)).toMatchObject([
    hidden,
    { user: hidden, mixed: hidden, formatted: hidden, msg: 'hi token=[REDACTED]' },
    { status: { code: 200, ...hidden }, mixed: hidden, msg: 'RESPONSE token=[REDACTED]' },
  ]);
  expect(out.lines.join('')).not.toContain(password);
});

test('fields that are bound in any way meet their serializer once', async () => {
  const serializer = vi.fn((given) => given.getId());
  const early = log.child({ a: user });
  const handler = ({ log }) => {
    addFields({ b: user });
    log.setBindings({ c: user });
    early.info('one');
    early.info('two');
  };
  const serializers = { a: serializer, b: serializer, c: serializer };
  const { out } = await run({ serializers }, handler, withRecords);
  const bound = { b: 7, c: 7 };
  expect(await out.parsed(3)).toMatchObject([{ a: 7, ...bound }, { a: 7, ...bound }, bound]);
  expect(serializer).toHaveBeenCalledTimes(3);
});

test('a step that throws costs neither the line nor the request', async () => {
  configureForTest({ onError() {} });
  const fail = () => {
    throw new Error('no');
  };
  const handler = ({ log }) => {
    log.setBindings(undefined);
    log.info({ user, n: 1 }, new Proxy({}, { ownKeys: fail }), 'a');
    log.child({}, { formatters: { log: fail } }).info({ n: 1 }, 'b');
    throw failure;
  };
  const serializers = { user: fail, status: fail, err: fail };
  const options = { serializers, mixin: fail, hooks: { logMethod: fail } };
  expect(await (await run(options, handler, withRecords)).out.parsed(3)).toMatchObject([
    { msg: 'a', n: 1, user: '[WITHHELD: the serializer threw]' },
    { msg: 'b', fields: '[WITHHELD: the formatter threw]' },
    { msg: 'RESPONSE', status: 500, err: { type: 'RangeError', message: 'far', code: 'E1' } },
  ]);
});

test("an error's input stays hidden from pino's serializer, and from one that copies its message", async () => {
  const handler = ({ log }) => {
    try {
      JSON.parse('{"a":hunter2}');
    } catch (error) {
      log.error(Object.assign(error, { body: 'hunter2' }));
    }
  };
  const errSerializer = (error) => ({ own: error.body.length, stack: error.stack });
  for (const serializers of [{}, { err: errSerializer }]) {
    const { lines, out } = await run({ serializers }, handler, withLogjam);
    expect(lines[0].err.stack).toMatch(/^SyntaxError: /);
    expect(lines[0].err.own).toBe(serializers.err && 7);
    expect(out.lines[0]).not.toContain('hunter2');
  }
});

test("a child's redact paths hold for a held line, and behind a scrubber", async () => {
  configureForTest({
    scrubbers: [({ level, time, msg, fields }) => ({ level, time, msg, fields })],
  });
  const handler = ({ log }) => {
    log.child({}, { redact: ['city'] }).debug({ city: 'Oslo', user }, 'a');
    log.error('b');
  };
  const mount = (logger) => ({ options: { ...withLogjam(logger).options, hold: 'debug' } });
  const { lines } = await run({ serializers: byId }, handler, mount);
  expect(lines).toMatchObject([{ city: '[Redacted]', user: { id: 7 }, held: true }, { msg: 'b' }]);
});

test('res.log logs, and res.err is the error of RESPONSE', async () => {
  const handler = ({ res, send }) => {
    res.log.info('a');
    res.err = failure;
    return send({}, { status: 502 });
  };
  expect(await (await run({}, handler, withRecords)).out.parsed(2)).toMatchObject([
    { msg: 'a', id: expect.any(String) },
    { msg: 'RESPONSE', status: 502, err: { type: 'RangeError' } },
  ]);
});

test('a set without the standard levels still gets the records', async () => {
  const options = { customLevels: { low: 1, high: 2 }, useOnlyCustomLevels: true, level: 'low' };
  const handler = ({ log }) => {
    log.info('a');
    throw failure;
  };
  const { out } = await run(options, handler, withRecords);
  expect(await out.parsed(2)).toMatchObject([{ level: 1 }, { level: 2, msg: 'RESPONSE' }]);
});

test.each([
  ['req.log', (given) => given.log],
  ['log', () => log],
])('without pino, %s has bindings for its own request, and flush calls back', async (_, find) => {
  const out = collector();
  configureForTest({ level: 'info', format: 'json', outputs: [{ to: out.stream }] });
  async function bind(given) {
    const logger = find(given);
    logger.setBindings({ userId: 7, token: 'hunter2' });
    await new Promise((resolve) => logger.flush(resolve));
    return logger.bindings();
  }
  const routes = { 'GET /a': bind, 'GET /b': (given) => find(given).bindings() };
  const app = await start(express, { options: { request: false }, routes });
  const bound = { userId: 7, token: '[REDACTED]' };
  expect((await app.http.get('/a')).body).toEqual({ id: expect.any(String), ...bound });
  expect((await app.http.get('/b')).body).toEqual({ id: expect.any(String) });
  const [first, second] = await out.parsed(2);
  expect(first).toMatchObject(bound);
  expect(second).not.toHaveProperty('userId');
});
