import { expect, test } from 'vitest';
import { toProblem } from '../../logger/context/context.ts';
import { Redaction } from '../../redact/redaction.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { DomainError, NotFoundError, raise, rethrowAs } from '../index.ts';
import { serializeError } from '../logged/serialize.ts';

const err = new Error('private');

test.each([
  ['a cause among details', new NotFoundError({ id: 1, cause: err })],
  ['a cause that is text', new NotFoundError({ id: 1, cause: 'private' })],
  ['a second cause', new NotFoundError({ cause: 'private' }, { cause: 'first' })],
  ['an error deep in details', new NotFoundError({ a: [{ err }, err], b: new Map([['e', err]]) })],
  ['an error in the details option', new NotFoundError('x', { details: { err } })],
  ['an error as the details', new NotFoundError('x', { details: err })],
  ['an error as the options', new NotFoundError('x', err)],
  ['an unknown option', new NotFoundError('x', { note: 'private' })],
])('%s is logged, and not sent', (_, error) => {
  expect(JSON.stringify([toProblem(error), error.message])).not.toContain('private');
  expect(JSON.stringify(serializeError(error, new Redaction(defaultSecrets)))).toContain('private');
});

test('a cause is taken from details that come alone, or from the place of the options', () => {
  const error = new NotFoundError({ id: 1, cause: err });
  expect([error.message, error.details, error.cause]).toEqual(['id="1"', { id: 1 }, err]);
  expect(new NotFoundError('x', err).cause).toBe(err);
});

test('an error leaves no gap in the answer', () => {
  const problem = toProblem(new NotFoundError({ err, tried: [err, 2] }));
  expect([problem.detail, problem.details]).toEqual(['tried=[2]', { tried: [2] }]);
  expect(toProblem(new NotFoundError({ err }))).not.toHaveProperty('details');
});

test('unknown options are logged under `extra`, redacted', () => {
  const error = new NotFoundError('x', { orderId: 7, token: 't', code: 'C' });
  expect(serializeError(error, new Redaction(defaultSecrets)).extra).toEqual({
    orderId: 7,
    token: '[REDACTED]',
  });
});

test.each([
  ['raise(this, NotFoundError, details)', () => raise(NotFoundError, { id: 1 })],
  ['Did you mean "only"?', () => rethrowAs(NotFoundError, 'x', () => 1, { onyl: [] })],
  ['keeps its own status', () => toProblem(err, { map: [[DomainError, 410]] })],
  ['keeps its own status', () => toProblem(err, { map: [[class extends NotFoundError {}, 410]] })],
])('a slip is refused with %j', (message, slip) => {
  expect(slip).toThrow(message);
});
