import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { defaultRequestFields, Json, registerFilter } from '../../index.ts';
import { CallExchange } from '../call-exchange.ts';
import { compileCallSettings } from '../outgoing.ts';
import { compileRoute, NO_BODIES } from '../routes/route.ts';
import { answer, ask, JSON_TYPE, SAID, scratchLog, worldAt } from './world.test-helper.ts';

const file = scratchLog();
afterEach(() => vi.useRealTimers());

const STRICTER = compileRoute({ redact: { keys: ['ward'] } });

/** What may happen between a record and the end of its turn. Some give a function that undoes them. */
const EVENTS = {
  ask,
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
  const { logger, open } = worldAt(file, options, loggerOptions);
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
