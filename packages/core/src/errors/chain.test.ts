import { expect, test } from 'vitest';
import {
  ClientError,
  causes,
  DomainError,
  FinalError,
  findCause,
  isTransient,
  NotFoundError,
  rootCause,
  UnavailableError,
} from './index.ts';

const middle = new NotFoundError('middle', { cause: 'root' });
const outer = new FinalError('outer', { cause: middle });

test('causes are listed nearest first, without the error itself', () => {
  expect(causes(outer)).toEqual([middle, 'root']);
  expect(causes(null)).toEqual([]);
});

test('the root cause of an error that has none is the error', () => {
  const alone = new Error('alone', { cause: null });
  expect(rootCause(outer)).toBe('root');
  expect(rootCause(alone)).toBe(alone);
});

test('findCause gives the outermost instance, the error itself included', () => {
  expect(findCause(outer, ClientError)).toBe(middle);
  expect(findCause(outer, DomainError)).toBe(outer);
  expect(findCause(outer, TypeError)).toBeUndefined();
});

test('a cycle, an endless chain and a throwing getter all end the walk', () => {
  const first = new Error('first');
  first.cause = new Error('second', { cause: first });
  const withCause = (get) => Object.defineProperty({}, 'cause', { get });
  const endless = () => withCause(endless);
  expect(causes(first)).toEqual([first.cause]);
  expect(causes(endless())).toHaveLength(9999);
  expect(causes(withCause(() => JSON.parse('')))).toEqual([]);
});

const reset = Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' });

test.each([
  ['a transient class', new UnavailableError(), true],
  ['a final class', new NotFoundError(), false],
  ['a final wrapper of a lost connection', new FinalError('x', { cause: reset }), false],
  ['a plain wrapper of a lost connection', new Error('x', { cause: reset }), true],
  ['a timeout', new DOMException('late', 'TimeoutError'), true],
  ['a deliberate abort', new DOMException('stop', 'AbortError'), false],
  ['a bug', new TypeError('x is not a function'), false],
  ['null', null, false],
])('isTransient of %s', (_, error, expected) => {
  expect(isTransient(error)).toBe(expected);
});
