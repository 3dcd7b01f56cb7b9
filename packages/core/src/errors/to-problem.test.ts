import { afterEach, expect, test, vi } from 'vitest';
import { defaultSecrets } from '../redact/secrets.ts';
import { NotFoundError, toProblem } from './index.ts';
import { provideProblemContext } from './to-problem.ts';

afterEach(() => provideProblemContext(() => undefined));

test('outside a request, any value gives a problem with no id', () => {
  const expected = { type: 'about:blank', title: 'Internal Server Error', status: 500 };
  expect(toProblem(new Error('private'))).toStrictEqual(expected);
  expect(toProblem(null)).toStrictEqual(expected);
});

test("inside a request, it has the request's id and redaction", () => {
  provideProblemContext(() => ({ id: 'r1', secrets: defaultSecrets.extend({ keys: ['shoe'] }) }));
  expect(toProblem(new NotFoundError('x', { details: { shoe: 42 } }))).toMatchObject({
    request_id: 'r1',
    details: { shoe: '[REDACTED]' },
  });
});

test("it takes the middleware's options, and refuses others", () => {
  const errors = { answer: 'none', map: [[RangeError, 416]], unwrap: true };
  expect(toProblem(new Error('x', { cause: new RangeError('y') }), errors).status).toBe(416);
  expect(() => toProblem(null, { unwarp: true })).toThrow(/Did you mean "unwrap"/);
});

test('a failing predicate becomes a warning', () => {
  const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(toProblem(new Error(), { map: [[(error) => error.no.such, 400]] }).status).toBe(500);
  expect(warning).toHaveBeenCalledOnce();
  warning.mockRestore();
});
