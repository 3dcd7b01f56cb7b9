import {
  ClientError,
  ConflictError,
  causes,
  DomainError,
  FinalError,
  ForbiddenError,
  findCause,
  isTransient,
  NotFoundError,
  RateLimitError,
  raise,
  rethrowAs,
  rootCause,
  toProblem,
  UnauthorizedError,
  UnavailableError,
  ValidationError,
} from 'logjam';
import { expect, test } from 'vitest';

const cause = new SyntaxError('Underneath');
const fail = (): number => {
  throw cause;
};

test.each([
  ['DomainError', DomainError, Error, 500, true],
  ['FinalError', FinalError, DomainError, 500, false],
  ['UnavailableError', UnavailableError, DomainError, 503, true],
  ['ClientError', ClientError, DomainError, 400, false],
  ['UnauthorizedError', UnauthorizedError, ClientError, 401, false],
  ['ForbiddenError', ForbiddenError, ClientError, 403, false],
  ['NotFoundError', NotFoundError, ClientError, 404, false],
  ['ConflictError', ConflictError, ClientError, 409, false],
  ['ValidationError', ValidationError, ClientError, 422, false],
  ['RateLimitError', RateLimitError, ClientError, 429, true],
])('%s', (name, Class, Parent, status, transient) => {
  const error = new Class('Failed');
  expect(error).toBeInstanceOf(Parent);
  expect([error.name, error.status, error.statusCode]).toEqual([name, status, status]);
  expect([error.transient, isTransient(error)]).toEqual([transient, transient]);
});

test('every option of an error becomes a property', () => {
  const error = new DomainError('Failed', {
    details: { orderId: 7 },
    status: 502,
    transient: false,
    retryAfter: 3,
    code: 'UPSTREAM',
    expose: true,
    source: 'Orders',
    cause,
  });
  const { details, status, transient, retryAfter, code, expose, source } = error;
  expect([details.orderId, status, transient, retryAfter]).toEqual([7, 502, false, 3]);
  expect([code, expose, source, error.cause]).toEqual(['UPSTREAM', true, 'Orders', cause]);
  expect(toProblem(error)).toMatchObject({
    type: 'about:blank',
    title: 'Bad Gateway',
    status: 502,
    code: 'UPSTREAM',
    detail: 'Failed',
    details: { orderId: 7 },
  });
});

test('the other forms of the arguments', () => {
  expect(new NotFoundError().message).toBe('Not Found');
  expect(new NotFoundError({ orderId: 7 }).message).toBe('orderId="7"');
  expect(new NotFoundError('Gone', cause).cause).toBe(cause);
  expect(new NotFoundError({ orderId: 7, cause }).cause).toBe(cause);
});

test('static defaults, and raise', () => {
  class Closed extends DomainError<{ day: string }> {
    static override status = 423;
    static override transient = false;
    static override msg = 'Closed';
    static override code = 'CLOSED';
    static override expose = false;
  }
  expect(() => raise('Shop', Closed, { day: 'Sunday' }, { retryAfter: 5 })).toThrow(
    expect.objectContaining({
      name: 'Closed',
      status: 423,
      transient: false,
      code: 'CLOSED',
      expose: false,
      source: 'Shop',
      retryAfter: 5,
      details: { msg: 'Closed', day: 'Sunday' },
    }),
  );
});

test('rethrowAs', async () => {
  const wrapped = expect.objectContaining({ name: 'FinalError', code: 'BROKEN', cause });
  for (const only of [undefined, SyntaxError, [TypeError, SyntaxError], () => true]) {
    expect(() => rethrowAs(FinalError, 'Broken', fail, { only, code: 'BROKEN' })).toThrow(wrapped);
  }
  expect(() => rethrowAs(FinalError, 'Broken', fail, { only: TypeError })).toThrow(cause);
  const later: Promise<number> = rethrowAs(FinalError, { step: 1 }, async () => fail());
  await expect(later).rejects.toBeInstanceOf(FinalError);
});

test('chains of causes, and the options of toProblem', () => {
  const middle = new ConflictError('Middle', cause);
  const outer = new Error('Outer', { cause: middle });
  expect(causes(outer)).toEqual([middle, cause]);
  expect(rootCause(outer)).toBe(cause);
  expect(findCause(outer, ConflictError)?.status).toBe(409);
  expect(toProblem(outer).status).toBe(500);
  expect(toProblem(outer, { unwrap: true }).status).toBe(409);
  expect(toProblem(cause, { map: [[SyntaxError, 400]] }).status).toBe(400);
});
