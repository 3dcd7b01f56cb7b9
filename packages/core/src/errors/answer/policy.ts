import { Redaction } from '../../redact/redaction.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { refuseAsync, synchronous } from '../../support/callbacks.ts';
import type { JsonValue } from '../../support/json.ts';
import { read, readString } from '../../support/read.ts';
import { checkName, checkOptional, checkOptions, refuse } from '../../support/validate.ts';
import { chainOf } from '../chain.ts';
import { ErrorRedactor } from '../redaction/redactor.ts';
import { titleOf } from '../status.ts';
import { compileClassifier, type ProblemOptions, UNKNOWN, type Verdict } from './classify.ts';

export const ERROR_OPTIONS = ['answer', 'map', 'unwrap', 'render'];
const ANSWERS = ['domain', 'all', 'none'] as const;

/**
 * The middleware's `errors` option: which errors logjam answers, and how. All are logged.
 *
 * @example
 * app.use(logjam({ errors: { answer: 'all', map: [[ZodError, 422]] } }));
 */
export interface ErrorHandlingOptions<Request = unknown> extends ProblemOptions {
  /**
   * `'domain'`, the default, answers domain and mapped errors and leaves the rest alone.
   *
   * Under `'all'`, the framework's own errors keep their status: those of `http-errors`, Fastify
   * and the body parsers. A `status` alone is not enough, because on an SDK's error it is what
   * another server answered. Use `map` for the errors of other plugins.
   */
  answer?: 'domain' | 'all' | 'none' | undefined;
  /**
   * Replaces the body. A string is sent as plain text, `undefined` keeps the problem, and anything
   * else is sent as JSON. The result is not redacted, and neither is `error`.
   *
   * It must be synchronous. If it throws, the plain problem is sent and `onError` is told.
   */
  render?: ((problem: Problem, error: unknown, request: Request) => unknown) | undefined;
}

export interface Answer {
  status: number;
  /** With lower-case names. */
  headers: Record<string, string>;
  body: string;
}

export interface AnswerContext<Request> {
  id: string;
  secrets: Secrets;
  request: Request;
  /** Those that the response had when the error was thrown. */
  headers?: Readonly<Record<string, unknown>>;
  report(failure: unknown): void;
}

export interface ErrorPolicy<Request> {
  /** The answer to a thrown value, or undefined to leave it to the framework. Never throws. */
  answer(thrown: unknown, context: AnswerContext<Request>): Answer | undefined;
}

export function compileErrorPolicy<Request>(
  options: ErrorHandlingOptions<Request> | undefined = {},
): ErrorPolicy<Request> {
  checkOptions(options, ERROR_OPTIONS, 'errors');
  const { answer: scope = 'domain', render } = options;
  checkName(scope, ANSWERS, 'answer', 'errors.answer');
  checkOptional(render, 'function', 'errors.render');
  refuseAsync(render, 'errors.render');
  const classify = compileClassifier(options, 'errors');

  function respond(
    verdict: Verdict,
    thrown: unknown,
    context: AnswerContext<Request>,
  ): Answer | undefined {
    const { kind, status, headers } = verdict;
    if (scope === 'domain' && kind !== 'domain' && kind !== 'mapped') return undefined;
    const problem = problemOf(verdict, context.id, context.secrets);
    let content = encode(problem, status);
    try {
      const rendered = synchronous(render?.(problem, thrown, context.request), 'errors.render');
      if (rendered !== undefined) content = encode(rendered, status);
    } catch (failure) {
      context.report(failure);
    }
    const type = `${content.type}; charset=utf-8`;
    return { status, headers: { ...headers, 'content-type': type }, body: content.body };
  }

  return {
    answer(thrown, context) {
      if (scope === 'none') return undefined;
      const report = (failure: unknown): void => context.report(failure);
      try {
        return respond(classify(thrown, report, context.headers), thrown, context);
      } catch (failure) {
        report(failure);
        return respond(UNKNOWN, thrown, context);
      }
    },
  };
}

function encode(value: unknown, status: number): { type: string; body: string } {
  if (typeof value === 'string') return { type: 'text/plain', body: value };
  const body = JSON.stringify(value) ?? refuse('errors.render', 'must return text or JSON data');
  const isProblem = read(value, 'status') === status && read(value, 'title') !== undefined;
  return { type: isProblem ? 'application/problem+json' : 'application/json', body };
}

/**
 * The body of an error answer, as RFC 9457 describes it. It never has a stack or a cause.
 *
 * @example
 * const render = (problem: Problem) => ({ error: problem.detail ?? problem.title });
 */
export interface Problem {
  /** `about:blank`: the status and `code` say what kind of problem this is. */
  type: string;
  /** The status's standard phrase, such as `Not Found`. */
  title: string;
  status: number;
  request_id?: string;
  code?: string;
  /** The error's message, redacted. Only for 4xx, or with `expose`. */
  detail?: string;
  /** The error's details, redacted. Only for 4xx, or with `expose`. */
  details?: JsonValue;
}

export function problemOf(verdict: Verdict, id: string | undefined, secrets: Secrets): Problem {
  const { status, code, exposed } = verdict;
  const problem: Problem = { type: 'about:blank', title: titleOf(status), status };
  if (id !== undefined) problem.request_id = id;
  const redact = new ErrorRedactor(new Redaction(secrets.withoutPersonal));
  if (code) problem.code = redact.text(code);
  if (!exposed) return problem;

  const message = readString(exposed.error, 'message');
  redact.remakeMessages(chainOf(exposed.error));
  if (message) problem.detail = redact.text(message);
  const details = redact.details(exposed.details);
  if (details !== undefined) problem.details = details;
  return problem;
}
