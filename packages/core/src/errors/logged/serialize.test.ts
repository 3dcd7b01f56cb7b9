import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Redaction } from '../../redact/redaction.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { DomainError, NotFoundError } from '../index.ts';
import { errorToText, isLoggedError } from './logged-error.ts';
import { serializeError } from './serialize.ts';

const serialize = (thrown) => serializeError(thrown, new Redaction(defaultSecrets));
const linksOf = (logged) => (logged ? [logged, ...linksOf(logged.cause)] : []);
const explode = () => {
  throw new Error('trap');
};

function chain(length) {
  let error = new Error('level 0');
  for (let level = 1; level < length; level++)
    error = new Error(`level ${level}`, { cause: error });
  return error;
}

test('a domain error keeps its whole story', () => {
  const cause = new RangeError('row 9');
  const options = { details: { id: 7 }, code: 'NO_ORDER', source: 'Orders', retryAfter: 3, cause };
  const error = new NotFoundError('No such order', options);
  expect(serialize(error)).toEqual({
    type: 'NotFoundError',
    message: 'No such order',
    stack: error.stack,
    code: 'NO_ORDER',
    status: 404,
    transient: false,
    source: 'Orders',
    details: { id: 7 },
    retryAfter: 3,
    cause: { type: 'RangeError', message: 'row 9', stack: cause.stack },
  });
});

test('a foreign error keeps its scalars, and nothing raw or nested', () => {
  class DriverError extends Error {}
  const raw = ['body', 'rawBody', 'rawPacket', 'responseText', 'input', 'source', 'sql', '_data'];
  const error = Object.assign(new DriverError('x'), {
    ...Object.fromEntries(raw.map((key) => [key, 'hunter2'])),
    type: 'entity.parse.failed',
    statusCode: 400,
    port: 5432,
    statusText: 'Bad',
    apiKey: 'hunter2',
    config: { user: 'ann' },
  });
  expect(serialize(error)).toEqual({
    type: 'DriverError',
    message: 'x',
    stack: expect.stringMatching(/^DriverError: x\n/),
    code: 'entity.parse.failed',
    status: 400,
    port: 5432,
    statusText: 'Bad',
    apiKey: '[REDACTED]',
  });
});

test.each([
  ['boom', { type: 'string', message: 'boom' }],
  [null, { type: 'null', message: 'null' }],
  [undefined, { type: 'undefined', message: 'undefined' }],
  [10n, { type: 'bigint', message: '10' }],
  [Symbol('s'), { type: 'symbol', message: 'Symbol(s)' }],
  [() => 'its source', { type: 'function', message: '' }],
  [
    { message: 'm', code: 5 },
    { type: 'Object', message: 'm', code: 5 },
  ],
  [
    { user: { token: 't' }, body: 'raw' },
    { type: 'Object', message: '', details: { user: { token: '[REDACTED]' } } },
  ],
])('thrown value %# is described', (thrown, expected) => {
  expect(serialize(thrown)).toEqual(expected);
});

describe('redaction', () => {
  test('covers every message, stack and detail of a chain', () => {
    const root = new Error('cannot reach postgres://app:hunter2@db/main');
    const members = [new Error('password=hunter2'), 'GET /a?token=hunter2'];
    const details = { inner: new Error('secret=hunter2'), deep: [{ password: 'hunter2' }] };
    const cause = new AggregateError(members, 'all', { cause: root });
    const json = JSON.stringify(serialize(new DomainError('x', { details, cause })));
    expect(json).not.toContain('hunter2');
    expect(json).toContain('@db/main');
  });

  test('makes a message of details again under more keys, also in a wrapper', () => {
    const error = new DomainError({ shoe: { size: 'forty-two' }, note: '$&' });
    const wrapper = new Error(`failed: ${error.message}`, { cause: error });
    const logged = serializeError(
      wrapper,
      new Redaction(defaultSecrets.extend({ keys: ['shoe'] })),
    );
    expect(logged.cause.message).toBe('shoe="[REDACTED]" note="$&"');
    expect(JSON.stringify(logged)).not.toContain('forty-two');
  });
});

describe('chains', () => {
  test('a hundred levels are all kept', () => {
    const links = linksOf(serialize(chain(100)));
    expect(links.map(({ message }) => message)).toEqual(links.map((_, at) => `level ${99 - at}`));
  });

  test('a far longer one loses its middle, not its root', () => {
    const links = linksOf(serialize(chain(5000)));
    expect(links).toHaveLength(129);
    expect(links[120]).toMatchObject({ type: '[Omitted]', message: '4872 more errors' });
    expect(links.at(-1).message).toBe('level 0');
  });

  test('a cycle is marked, through causes, members and details', () => {
    const error = new DomainError('loop', { details: {} });
    error.details.self = error;
    error.cause = new AggregateError([error], 'all', { cause: error });
    const { details, cause } = serialize(error);
    const types = [details.self, cause.errors[0], cause.cause].map(({ type }) => type);
    expect(types).toEqual(['[Circular]', '[Circular]', '[Circular]']);
  });

  test('an error that appears twice side by side is no cycle', () => {
    const twice = new Error('twice');
    const { errors } = serialize(new AggregateError([twice, twice]));
    expect(errors.map(({ message }) => message)).toEqual(['twice', 'twice']);
  });

  test('a SuppressedError shows both failures', () => {
    const halves = { error: new Error('close'), suppressed: new Error('work') };
    const error = globalThis.SuppressedError
      ? new SuppressedError(halves.error, halves.suppressed)
      : Object.assign(new Error(), { name: 'SuppressedError' }, halves);
    expect(serialize(error).errors.map(({ message }) => message)).toEqual(['close', 'work']);
  });

  test("another realm's errors are errors", () => {
    const error = runInNewContext('new AggregateError([new TypeError("a")], "b", { cause: 1 })');
    expect(serialize(error)).toMatchObject({
      type: 'AggregateError',
      errors: [{ type: 'TypeError', stack: expect.stringContaining('evalmachine') }],
      cause: { type: 'number', message: '1' },
    });
  });

  test("a script's syntax error keeps its place", () => {
    expect.assertions(1);
    try {
      runInNewContext('\n}', {}, 'broken.js');
    } catch (error) {
      expect(serialize(error).stack).toMatch(/^SyntaxError: .*\n +at broken.js:2\n/);
    }
  });
});

describe('hostile values', () => {
  test('a getter that throws costs only its own property', () => {
    const error = new Error('kept', { cause: 'too' });
    for (const key of ['stack', 'name', 'code', 'extra']) {
      Object.defineProperty(error, key, { get: explode, enumerable: true });
    }
    const cause = { type: 'string', message: 'too' };
    expect(serialize(error)).toEqual({ type: 'Error', message: 'kept', cause });
  });

  test('a revoked proxy does not take its wrapper with it', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const logged = serialize(new Error('kept', { cause: proxy }));
    expect(logged).toMatchObject({ message: 'kept', cause: { type: '[Unreadable]' } });
  });

  test('a huge message leaves room for the frames', () => {
    const { message, stack } = serialize(new Error('word '.repeat(500_000)));
    expect(message.length).toBeLessThan(8300);
    expect(stack).toContain('serialize.test');
  });

  test('a wide, deep and wordy tree stays bounded', () => {
    let error = chain(127);
    for (let depth = 0; depth < 30; depth++) {
      error = new AggregateError(Array(1000).fill(error), 'word '.repeat(2000), { cause: error });
    }
    const logged = serialize(error);
    expect(JSON.stringify(logged).length).toBeLessThan(256 * 1024);
    expect(logged.errors.at(-1).type).toBe('[Omitted]');
  });

  test('anything at all gives plain JSON that can be printed', () => {
    const anything = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true });
    const keys = ['name', 'message', 'stack', 'code', 'cause', 'errors', 'issues', 'details', 'x'];
    const properties = fc.dictionary(fc.constantFrom(...keys), anything);
    const thrown = fc.oneof(
      anything,
      properties.map((own) => Object.assign(new Error(), own)),
      properties.map((own) => Object.assign(new DomainError(), own)),
    );
    fc.assert(
      fc.property(thrown, (value) => {
        const logged = JSON.parse(JSON.stringify(serialize(value)));
        expect(isLoggedError(logged)).toBe(true);
        expect(errorToText(logged)).not.toContain('[Unreadable]');
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});
