import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { createLogger, defaultRequestFields, Json, registerFilter } from '../../index.ts';
import { CallExchange } from '../call-exchange.ts';
import { compileCallSettings } from '../outgoing.ts';
import { compileRoute, NO_BODIES } from '../routes/route.ts';
import { ServedExchange } from '../served-exchange.ts';
import { compileSettings } from '../settings.ts';

const folder = mkdtempSync(join(tmpdir(), 'logjam-'));
const file = join(folder, 'app.log');
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.useRealTimers());

const JSON_TYPE = 'application/json';
const SAID = 'bearer-Zq9-7741 hunter2-Zq9 fetched-Zq9-5 param-Zq9-3';
const BODY = JSON.stringify({ password: 'hunter2-Zq9', ward: 'seven', said: SAID });
const STRICTER = compileRoute({ redact: { keys: ['ward'] } });

/** Exchanges with no server, and an app around them that is free to change what it can reach. */
function world(options, loggerOptions) {
  const outputs = [{ to: { file, append: false } }];
  const logger = createLogger({ format: 'json', outputs, ...loggerOptions });
  const settings = compileSettings({ logger, ...options });
  const open = (id) => {
    const live = { host: 'shop.test', route: undefined, params: [], reads: 0 };
    const heads = {
      method: 'POST',
      url: '/orders/param-Zq9-3?page=2',
      httpVersion: '1.1',
      headers: {
        'content-type': JSON_TYPE,
        'user-agent': 'a',
        'x-api-key': 'bearer-Zq9-7741',
        via: ['a'],
      },
      remoteIp: '203.0.113.9',
      host: () => live.host,
      protocol: () => (live.route ? 'https' : 'http'),
      route: () => live.route,
      router: {
        routes: () => ({ paramNames: [], handlers: [] }),
        reached: () => live,
        params: () => live.params,
      },
      parsedBody: () => undefined,
      responseHeader: (name) => (name === 'content-type' ? JSON_TYPE : ''),
      responseHeaderNames() {
        live.reads++;
        return ['content-type'];
      },
      responseHeaders: () => ({ 'content-type': JSON_TYPE }),
    };
    return { exchange: new ServedExchange(settings, heads, undefined, id), heads, live, logger };
  };
  return { logger, open };
}

function answer({ exchange }, status = 200, ending = 'finished') {
  exchange.responseHead(status);
  exchange.responseChunk(BODY);
  exchange.responseEnd();
  exchange.settle(ending);
  exchange.close();
}

/** What may happen between a record and the end of its turn. Some give a function that undoes them. */
const EVENTS = {
  ask({ exchange }) {
    if (!exchange.requestBody.isComplete) exchange.requestChunk(BODY);
    exchange.requestEnd();
  },
  answer: (one) => answer(one),
  refuse: (one) => answer(one, 404),
  break: (one) => answer(one, 500),
  cut: (one) => answer(one, 200, 'cut'),
  throw: ({ exchange }) => exchange.fail(Object.assign(new Error(SAID), { stack: 'Error' })),
  log: ({ exchange }) => exchange.log.logger.info(SAID),
  debug: ({ exchange }) => exchange.log.logger.debug(SAID),
  logOutside: ({ logger }) => logger.warn('outside'),
  addFields: ({ exchange }) => exchange.log.addFields({ user: SAID }),
  editHeaders({ heads: { headers } }) {
    delete headers['x-api-key'];
    headers['user-agent'] += '+';
    headers.via.push('b');
    headers['content-type'] = 'text/plain';
  },
  route({ live }) {
    Object.assign(live, { host: 'b.test', route: '/:token', params: [{ token: 'param-Zq9-3' }] });
  },
  tighten: ({ exchange }) => exchange.follow(STRICTER),
  dropBodies: ({ exchange }) => exchange.follow(NO_BODIES),
  call({ exchange, heads, logger }) {
    const settings = compileCallSettings({ logger }).exchange;
    const call = new CallExchange(
      settings,
      { ...heads, url: '/?token=fetched-Zq9-5' },
      exchange.log,
    );
    answer({ exchange: call });
  },
  doubt: ({ exchange }) => exchange.doubt(),
  register: () => registerFilter(JSON_TYPE, Json, [['$.ward', 'mask']]),
  registerFunction: ({ live }) => registerFilter(JSON_TYPE, Json, [['$.ward', () => live.host]]),
  scrub: ({ logger }) => logger.pushScrubber((record) => ({ ...record, msg: 'scrubbed' })),
  silence({ logger }) {
    logger.level = 'warn';
  },
  undo: (_, undos) => undos.pop()?.(),
  wait: () => void vi.advanceTimersByTime(5),
};

async function logOf(events, options, loggerOptions) {
  vi.useFakeTimers({ now: 0, toFake: ['Date', 'performance'] });
  const { logger, open } = world(options, loggerOptions);
  const exchanges = ['a', 'b'].map(open);
  const undos = [];
  for (const [name, which] of events) {
    const undo = EVENTS[name](exchanges[which], undos);
    if (typeof undo === 'function') undos.push(undo);
  }
  await logger.close();
  for (const undo of undos) undo();
  vi.useRealTimers();
  return readFileSync(file, 'utf8').split('\n');
}

test('a drafted log is the log that is written at once, whatever happens in the turn', async () => {
  const names = fc.oneof(fc.constantFrom('ask', 'answer'), fc.constantFrom(...Object.keys(EVENTS)));
  const events = fc.array(fc.tuple(names, fc.nat(1)), { maxLength: 9, size: 'max' });
  const options = fc.constantFrom(
    {},
    { hold: 'debug' },
    { request: false },
    { bodies: { when: 'error' } },
    { bodies: { when: 'error' }, request: false, enrich: () => ({ said: SAID }) },
    { request: { fields: [...defaultRequestFields, 'route', 'protocol', 'request_headers'] } },
  );
  const loggers = fc.constantFrom({}, { fields: { service: 'shop' } }, { format: 'ecs' });
  const isSame = async (some, chosen, logger) => {
    const drafted = await logOf(some, chosen, { ...logger, sync: false });
    expect(drafted).toEqual(await logOf(some, chosen, { ...logger, sync: true }));
  };
  await fc.assert(fc.asyncProperty(events, options, loggers, isSame), { seed: 3, numRuns: 800 });
});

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
  EVENTS.ask(one);
  answer(one);
  await logger.flush();
  expect(read).not.toHaveBeenCalled();
  one.exchange.log.logger.info('late: hunter2-Zq9');
  await logger.close();
  const last = JSON.parse(readFileSync(file, 'utf8').split('\n')[2]);
  expect(last).toMatchObject({ msg: 'late: [REDACTED]', service: 'hunter2-Zq9' });
});
