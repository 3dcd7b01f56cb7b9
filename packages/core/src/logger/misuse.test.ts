import { expect, test, vi } from 'vitest';
import { createLogger, log, loggerFor, silenceHealthChecks, withContext } from './index.ts';

const output = (options) => () => createLogger({ outputs: [options] });
const rotate = (options) => output({ to: { file: 'never-opened.log', rotate: options } });

test.each([
  ["child({}, { name: 'db' })", () => log.child('db')],
  ['a class, an instance or a name', () => loggerFor(undefined)],
  ['withContext({ job: 7 }, fn)', () => withContext(() => {})],
  ['fields must be a plain object', () => createLogger({ fields: 'shop' })],
  ['a plain object, not an instance of Config', () => createLogger(new (class Config {})())],
  ['an exact path', () => silenceHealthChecks(['/probes/:name'])],
  ["{ file: 'app.log' }", output({ to: 'x.log' })],
  ['Put it inside `to`', output({ to: 'stdout', rotate: {} })],
  ['must say when to start a new file', rotate({ keep: 3 })],
  ['milliseconds from 3600000 (an hour) up, not 14', rotate({ every: 'day', maxAge: 14 })],
  ['not "14"', rotate({ every: 'day', maxAge: '14' })],
  ['a whole number of bytes', rotate({ size: '10 lines' })],
])('a slip is refused with %j', (message, slip) => {
  expect(slip).toThrow(message);
});

test('a scrubber that forgets to return is told so', () => {
  const onError = vi.fn();
  createLogger({ onError, scrubbers: [() => {}] }).error('x');
  expect(onError.mock.calls[0][0].cause.message).toContain('`return record`');
});
