import {
  ClientError,
  ConflictError,
  DomainError,
  ForbiddenError,
  NotFoundError,
  toProblem,
  UnavailableError,
} from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { everyTransport } from '../../support/frameworks.ts';
import { GET, serve, throwing } from '../../support/serve.ts';

class OutOfStock extends ConflictError {
  static msg = 'Out of stock';
  static code = 'OUT_OF_STOCK';
}
class MissingRow extends Error {}

const PRIVATE = 'db-7.internal';
const cause = () => new Error(`no route to ${PRIVATE}`);
const map = [
  [MissingRow, 404],
  [(error) => error.code === 'P2002', 409],
  [RangeError, 502],
];

const CASES = [
  {
    name: 'a 4xx shows its message and details, redacted',
    error: () =>
      new NotFoundError('No such order', { details: { id: 7, token: 'abc' }, cause: cause() }),
    problem: {
      status: 404,
      title: 'Not Found',
      detail: 'No such order',
      details: { id: 7, token: '[REDACTED]' },
    },
    logged: {
      type: 'NotFoundError',
      status: 404,
      transient: false,
      cause: { message: `no route to ${PRIVATE}` },
    },
  },
  {
    name: "a class of the app's brings its code",
    error: () => new OutOfStock(),
    problem: {
      status: 409,
      title: 'Conflict',
      code: 'OUT_OF_STOCK',
      detail: 'Out of stock',
      details: { msg: 'Out of stock' },
    },
    logged: { type: 'OutOfStock', code: 'OUT_OF_STOCK' },
  },
  {
    name: 'a 5xx shows nothing',
    error: () => new DomainError(PRIVATE, { details: { host: PRIVATE }, cause: cause() }),
    problem: { status: 500, title: 'Internal Server Error' },
    logged: { message: PRIVATE, details: { host: PRIVATE }, transient: true },
  },
  {
    name: 'an exposed 5xx shows its message, and retryAfter sets a header',
    error: () =>
      new UnavailableError('Back soon', { expose: true, retryAfter: 30, cause: cause() }),
    problem: { status: 503, title: 'Service Unavailable', detail: 'Back soon' },
    retryAfter: '30',
    logged: { type: 'UnavailableError' },
  },
  {
    name: 'a class is mapped',
    errors: { map },
    error: () => new MissingRow('No row'),
    problem: { status: 404, title: 'Not Found', detail: 'No row' },
    logged: { type: 'MissingRow' },
  },
  {
    name: 'a predicate is mapped',
    errors: { map },
    error: () => Object.assign(new Error('Taken'), { code: 'P2002' }),
    problem: { status: 409, title: 'Conflict', code: 'P2002', detail: 'Taken' },
    logged: { code: 'P2002' },
  },
  {
    name: 'an error mapped to 5xx shows nothing',
    errors: { map },
    error: () => Object.assign(new RangeError(PRIVATE), { code: 'E_PRIVATE', expose: true }),
    problem: { status: 502, title: 'Bad Gateway' },
    logged: { message: PRIVATE },
  },
  {
    name: "under 'all', a bug shows nothing, and its cause does not decide",
    errors: { answer: 'all' },
    error: () => new TypeError(PRIVATE, { cause: new NotFoundError() }),
    problem: { status: 500, title: 'Internal Server Error' },
    logged: { type: 'TypeError', cause: { type: 'NotFoundError' } },
  },
  {
    name: 'with unwrap, a cause decides',
    errors: { unwrap: true },
    error: () => new Error(PRIVATE, { cause: new ForbiddenError('Not yours') }),
    problem: { status: 403, title: 'Forbidden', detail: 'Not yours' },
    logged: { message: PRIVATE, cause: { type: 'ForbiddenError' } },
  },
];

describe.each(everyTransport)('$name', (framework) => {
  async function answerTo(error, errors) {
    const app = await serve(framework, {
      options: { errors },
      routes: { 'GET /': throwing(error) },
    });
    const reply = await app.send('/', GET);
    const { response } = await app.exchange();
    expect(app.records()).toHaveLength(2);
    return { ...reply, response, failures: app.failures };
  }

  test.each(CASES)('$name', async ({ error, errors, problem, logged, retryAfter }) => {
    const { status, headers, body, response } = await answerTo(error(), errors);
    const expected = { type: 'about:blank', request_id: headers['x-request-id'], ...problem };
    expect([status, JSON.parse(body)]).toEqual([problem.status, expected]);
    expect(headers['content-type']).toBe('application/problem+json; charset=utf-8');
    expect(headers['retry-after']).toBe(retryAfter);
    expect(response).toMatchObject({
      level: status < 500 ? 'warn' : 'error',
      status,
      route: '/',
      bytes_out: body.length,
      response_body: expected,
      error: { ...logged, stack: expect.stringContaining('answers.test.ts') },
    });
  });

  test("render replaces the body, and gets the framework's request", async () => {
    const render = (problem, error, request) => ({
      said: problem.detail,
      by: error.name,
      to: request.method ?? request.req.method,
    });
    const { status, headers, body } = await answerTo(new ConflictError('Taken'), { render });
    expect([status, headers['content-type']]).toEqual([409, 'application/json; charset=utf-8']);
    expect(JSON.parse(body)).toEqual({ said: 'Taken', by: 'ConflictError', to: 'GET' });
  });

  test('if render throws, the plain problem is sent and that is reported', async () => {
    const render = throwing(new Error('oops'));
    const { body, failures } = await answerTo(new ConflictError('Taken'), { render });
    expect(JSON.parse(body)).toMatchObject({ status: 409, detail: 'Taken' });
    expect(failures).toHaveLength(1);
  });

  test('HEAD gets the status and no body', async () => {
    const app = await serve(framework, { routes: { 'GET /': throwing(new NotFoundError()) } });
    expect((await app.send('/', { method: 'HEAD' })).status).toBe(404);
    expect((await app.exchange()).response).toMatchObject({ status: 404, bytes_out: 0 });
  });

  test("toProblem has the request's id and secrets", async () => {
    const app = await serve(framework, {
      options: { redact: { keys: ['ward'] } },
      routes: { 'GET /': () => toProblem(new ClientError('No', { details: { ward: 7 } })) },
    });
    const { headers, body } = await app.send('/', GET);
    expect(JSON.parse(body)).toMatchObject({
      request_id: headers['x-request-id'],
      details: { ward: '[REDACTED]' },
    });
  });
});
