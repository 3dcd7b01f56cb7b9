import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { NotFoundError } from '../../errors/index.ts';
import { captureConsole } from '../../interop/capture-console.ts';
import { Budget, OVER_BUDGET } from '../../redact/budget.ts';
import { Redaction } from '../../redact/redaction.ts';
import { createRecordingLogger } from '../../testing.ts';
import { addFields, toProblem, withContext } from '../index.ts';

/** The budget that was used last, which is that of the work in progress. */
let current: Budget | undefined;

beforeEach(() => {
  current = undefined;
  for (const method of ['allow', 'renew', 'charge']) {
    const original = Budget.prototype[method];
    vi.spyOn(Budget.prototype, method).mockImplementation(function watched(...args) {
      current = this;
      original.apply(this, args);
    });
  }
});
afterEach(() => vi.restoreAllMocks());

/** Spends all that there is, and says whether there was a limit. */
function exhaust() {
  try {
    current?.charge('byte', 1e12);
    return false;
  } catch (thrown) {
    return thrown === OVER_BUDGET;
  }
}

function captured(logger, value) {
  const restore = captureConsole(logger);
  console.log(value);
  restore();
}

function scrubbed(logger, value) {
  logger.pushScrubber((record) => ({ ...record, fields: { value } }));
  logger.info('x');
}

function added(logger, value) {
  withContext({}, () => {
    addFields(value);
    logger.info('x');
  });
}

describe.each([
  ['fields', (logger, value) => logger.info('x', value)],
  ['other arguments', (logger, value) => logger.info('x', [value])],
  ['a placeholder', (logger, value) => logger.info('%j', value)],
  ["an error's details", (logger, details) => logger.info(new NotFoundError('x', { details }))],
  ["a domain error's message", (logger, value) => logger.info(new NotFoundError(value).message)],
  ['a problem', (logger, details) => logger.info(toProblem(new NotFoundError('x', { details })))],
  ["a child's fields", (logger, value) => logger.child(value).info('x')],
  ["a context's fields", (logger, value) => withContext(value, () => logger.info('x'))],
  ['added fields', added],
  ['a console call', captured],
  ["a scrubber's result", scrubbed],
])('the work on %s', (_, log) => {
  test('has a limit', () => {
    const limits = [];
    const logger = createRecordingLogger();
    log(logger, {
      get costly() {
        return limits.push(exhaust());
      },
    });
    expect(limits).toContain(true);
    expect(logger.records).toHaveLength(1);
  });

  test("does not depend on its caller's budget", () => {
    const logger = createRecordingLogger();
    createRecordingLogger().info('caller', {
      get costly() {
        return exhaust() && log(logger, { note: 'seen, password=hunter2' });
      },
    });
    expect(JSON.stringify(logger.records)).toContain('seen, password=[REDACTED]');
  });
});

test("costly fields cost neither the message nor the error's type and frames", () => {
  const logger = createRecordingLogger();
  const fields = {
    get costly() {
      return exhaust();
    },
  };
  logger.error('refused: token=hunter2', fields, new RangeError('too far: secret=hunter2'));
  expect(logger.records[0]).toMatchObject({
    msg: 'refused: token=[REDACTED]',
    error: {
      type: 'RangeError',
      message: 'too far: secret=[REDACTED]',
      stack: expect.stringContaining('budget.test.ts'),
    },
  });
});

describe('a line stream', () => {
  const key = ['-----BEGIN', 'PRIVATE KEY-----\n'].join(' ');

  test('keeps its other lines when a chunk is too costly, and shows no key', () => {
    const logger = createRecordingLogger();
    vi.spyOn(Redaction.prototype, 'text').mockImplementationOnce(function costly() {
      this.budget.charge('byte', 1e12);
    });
    logger.stream().write(`one password=hunter2\ntwo\n${key}c2VjcmV0\n-----END X-----\n`);
    expect(logger.records.map(({ msg }) => msg)).toEqual([
      'one password=[REDACTED]',
      'two',
      '[WITHHELD: too costly to filter]',
    ]);
  });

  test('does not search an open block again for each line', () => {
    const stream = createRecordingLogger().stream();
    stream.write(key);
    const search = vi.spyOn(String.prototype, 'lastIndexOf');
    for (let line = 0; line < 500; line++) stream.write('a\n');
    const searched = search.mock.contexts.join('').length;
    expect(searched).toBeGreaterThan(0);
    expect(searched).toBeLessThan(500 * 10);
  });
});
