import { inspect } from 'node:util';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { ValidationError } from '../../packages/core/src/errors/index.ts';
import { answerAll, serialize } from './support.ts';

const input = { user: { nick: 'hunter2' } };
const zod4 = z.object({ user: z.object({ nick: z.enum(['a']) }) });
const zod3 = z3.object({ user: z3.object({ nick: z3.enum(['a']) }) });
const nested = (key, schema) => ({ type: 'object', properties: { [key]: schema } });
const ajv = new Ajv({ verbose: true, allErrors: true });
const validate = ajv.compile({ $async: true, ...nested('user', nested('nick', { enum: ['a'] })) });

describe.each([
  ['Zod 4', zod4.safeParse(input, { reportInput: true }).error, z.ZodError],
  ['Zod 3', zod3.safeParse(input).error, z3.ZodError],
  ['Ajv', await validate(input).catch((error) => error), Ajv.ValidationError],
])('%s', (_, error, ErrorClass) => {
  const list = error.issues ?? error.errors;
  const issues = [{ path: 'user.nick', message: expect.any(String), code: expect.any(String) }];

  test('issues are logged readably', () => {
    const logged = serialize(error);
    expect(logged.details).toEqual({ issues });
    expect(logged.message).toMatch(/^(Invalid .* \(at user.nick\)|validation failed)$/);
    expect(logged.errors).toBeUndefined();
  });

  test('the class can be mapped, and the client gets the issues', () => {
    const options = { map: [[ErrorClass, 422]] };
    expect(answerAll(error, options).problem).toMatchObject({ status: 422, details: { issues } });
    expect(answerAll(new Error('other'), options).status).toBe(500);
  });

  test.each([
    ['as it is', error],
    ['as a cause', new ValidationError(error.message, { cause: error })],
    ['as details', new ValidationError({ issues: list })],
    ['as bare details', new ValidationError(list)],
    ['as a detail', new ValidationError('x', { details: { error } })],
    ['as JSON', new ValidationError(`Bad input: ${JSON.stringify(list)}.`)],
    ['as cut JSON', new ValidationError(JSON.stringify(list, null, 2).slice(0, -3))],
    ['thrown bare', list],
    ['as one issue', new Error('x', { cause: list[0] })],
  ])('the rejected input is nowhere: %s', (_, thrown) => {
    expect(inspect([thrown, list], { depth: 9 })).toContain('hunter2');
    const { body } = answerAll(thrown, { map: [[ErrorClass, 422]] });
    expect(JSON.stringify(serialize(thrown)) + body).not.toContain('hunter2');
  });
});

test('a complaint about a password is still readable', () => {
  const { error } = z
    .object({ password: z.string().min(8, 'too short') })
    .safeParse({ password: '' });
  expect(serialize(error)).toMatchObject({
    message: 'too short (at password)',
    details: { issues: [{ path: 'password', message: 'too short', code: 'too_small' }] },
  });
});

test('a flood of issues is counted, not listed', () => {
  const { message, details } = serialize(z.array(z.string()).safeParse(Array(500).fill(1)).error);
  expect(message).toMatch(/\(at 4\); and 495 more$/);
  expect([details.issues.length, details.omitted]).toEqual([50, 450]);
});

test('a JSON list that holds no issues stays in the message', () => {
  const message = 'Bad rows: [{"code":"a]","data":1}] and [{"cut';
  expect(serialize(new Error(message)).message).toBe(message);
});
