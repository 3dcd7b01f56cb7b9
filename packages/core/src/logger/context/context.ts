import { compileClassifier, type ProblemOptions, UNKNOWN } from '../../errors/answer/classify.ts';
import { ERROR_OPTIONS, type Problem, problemOf } from '../../errors/answer/policy.ts';
import { check, checkOptions } from '../../support/validate.ts';
import { BoundFields } from '../call/fields.ts';
import { defaultSource } from '../default-logger.ts';
import { innerScope, type Scope, scopes } from '../source.ts';

/**
 * Runs `fn`, and adds `fields` to every record that it leads to, across awaits, timers and streams.
 *
 * @example
 * await withContext({ job: job.id }, () => sendInvoice(job));
 */
export function withContext<Result>(fields: object, fn: () => Result): Result {
  const expected = 'a function, as in withContext({ job: 7 }, fn)';
  check(typeof fn === 'function', "withContext's second argument", expected, fn);
  const scope = innerScope();
  addFieldsTo(scope, fields);
  return scopes.run(scope, fn);
}

/**
 * Adds fields to every later record of the current request, RESPONSE included, or of the innermost
 * `withContext`. Outside both it does nothing.
 *
 * @example
 * addFields({ userId: user.id });
 */
export function addFields(fields: object): void {
  const scope = scopes.getStore();
  if (scope !== undefined) addFieldsTo(scope, fields);
}

/**
 * The id of the current request, or `undefined` outside one and under `context: false`.
 *
 * @example
 * await queue.add('invoice', { orderId, requestId: requestId() });
 */
export function requestId(): string | undefined {
  return scopes.getStore()?.bound?.id;
}

export function addFieldsTo(scope: Scope, fields: object): void {
  const source = scope.source ?? defaultSource;
  const { serializers } = source.traits.peer ?? {};
  scope.added = new BoundFields(scope.added, fields, source.secretsIn(scope), serializers);
}

/**
 * The problem that logjam would answer an error with under `answer: 'all'`, for an app that has an
 * error handler of its own. Inside a request it has the request's id and redaction.
 *
 * @example
 * const problem = toProblem(error, { map: [[ZodError, 422]] });
 * res.status(problem.status).type('application/problem+json').json(problem);
 */
export function toProblem(error: unknown, options: ProblemOptions = {}): Problem {
  // The middleware's whole `errors` object is welcome, so that the two can share it.
  checkOptions(options, ERROR_OPTIONS, 'toProblem options');
  const classify = compileClassifier(options, 'toProblem options');
  const scope = scopes.getStore();
  const source = scope?.source ?? defaultSource;
  const id = scope?.bound?.id;
  const secrets = source.secretsIn(scope);
  const report = (failure: unknown): void => source.pipeline.report(failure);
  try {
    return problemOf(classify(error, report), id, secrets);
  } catch (failure) {
    report(failure);
    return problemOf(UNKNOWN, id, secrets);
  }
}
