import type { Report } from '../../support/failure.ts';
import { read, readString } from '../../support/read.ts';
import { check, checkOptional, refuse } from '../../support/validate.ts';
import { causes } from '../chain.ts';
import { originOf } from '../domain/brand.ts';
import { DomainError } from '../domain/domain-error.ts';
import { typeOf } from '../logged/logged-error.ts';
import { compileMatcher, type ErrorMatcher, type Matches } from '../matcher.ts';
import { issuesOf } from '../redaction/issues.ts';
import { isErrorStatus, retryHeaders } from '../status.ts';
import { frameworkHeadersOf, frameworkStatusOf } from './framework-error.ts';
import { headersCalledFor, isUpstreamError } from './headers.ts';

/**
 * How an error gets its status.
 *
 * @example
 * const options: ProblemOptions = { map: [[ZodError, 422]], unwrap: true };
 */
export interface ProblemOptions {
  /**
   * Statuses for classes that the app does not own. The first entry that matches wins.
   *
   * A mapped error keeps the headers that its status calls for, unless it looks like another
   * server's answer. Predicates must be synchronous, and one that throws does not match.
   */
  map?: readonly (readonly [ErrorMatcher, number])[] | undefined;
  /** Whether an error of no known kind takes its status from a domain or mapped cause. */
  unwrap?: boolean | undefined;
}

/** What the client may be told about an error. Nothing in it is redacted yet. */
export interface Verdict {
  kind: 'domain' | 'mapped' | 'framework' | 'unknown';
  status: number;
  code?: string | undefined;
  headers?: Record<string, string> | undefined;
  /** Present if the client may see the deciding error's message and details. */
  exposed?: { error: unknown; details: unknown } | undefined;
}

export type Classify = (
  thrown: unknown,
  report: Report,
  responseHeaders?: Readonly<Record<string, unknown>>,
) => Verdict;

export const UNKNOWN: Verdict = { kind: 'unknown', status: 500 };

export function compileClassifier({ map = [], unwrap }: ProblemOptions, where: string): Classify {
  checkOptional(unwrap, 'boolean', `${where}.unwrap`);
  check(Array.isArray(map), `${where}.map`, 'an array of [class or predicate, status]', map);
  const entries = map.map((entry, index) => compileEntry(entry, `${where}.map[${index}]`));

  function declared(error: unknown, report: Report): Verdict | undefined {
    if (error instanceof DomainError) return ofDomainError(error, report);
    const entry = entries.find(({ matches }) => matches(error, report));
    return entry && ofMappedError(error, entry.status);
  }

  return (thrown, report, responseHeaders = {}) => {
    let verdict = declared(thrown, report) ?? ofFrameworkError(thrown, responseHeaders);
    for (const cause of unwrap ? causes(thrown) : []) verdict ??= declared(cause, report);
    return verdict ?? UNKNOWN;
  };
}

function compileEntry(
  entry: readonly [ErrorMatcher, number],
  where: string,
): { matches: Matches; status: number } {
  check(Array.isArray(entry) && entry.length === 2, where, '[class or predicate, status]', entry);
  const [matcher, status] = entry;
  check(isErrorStatus(status), `${where}[1]`, 'a status from 400 to 599', status);
  if (read(matcher, 'prototype') instanceof DomainError)
    refuse(
      `${where}[0]`,
      'is a domain error, which keeps its own status. Set `static status` on a subclass.',
    );
  return { matches: compileMatcher(matcher, `${where}[0]`), status };
}

function ofDomainError(error: DomainError<object>, report: Report): Verdict {
  const status = read(error, 'status');
  const code = readString(error, 'code');
  const asked = status === 500 ? (originOf(error)?.status ?? status) : status;
  if (!isErrorStatus(status) || !isErrorStatus(asked)) {
    const got = typeof asked === 'number' ? asked : `a ${typeof asked}`;
    report(new RangeError(`logjam: ${typeOf(error)} needs a status from 400 to 599, not ${got}`));
    return { kind: 'domain', status: 500, code };
  }
  const headers = {
    ...headersCalledFor(status, error),
    ...retryHeaders(read(error, 'retryAfter')),
  };
  const exposed =
    read(error, 'expose') === true ? { error, details: read(error, 'details') } : undefined;
  return { kind: 'domain', status, code, headers, exposed };
}

function ofMappedError(error: unknown, status: number): Verdict {
  // An `expose` of its own was meant for its own status, so it cannot open up a 5xx.
  const shown = status < 500 && read(error, 'expose') !== false;
  const headers = isUpstreamError(error, status) ? undefined : headersCalledFor(status, error);
  return { kind: 'mapped', status, headers, ...(shown && foreignFacts(error)) };
}

function ofFrameworkError(
  error: unknown,
  responseHeaders: Readonly<Record<string, unknown>>,
): Verdict | undefined {
  const status = frameworkStatusOf(error, responseHeaders);
  if (status === undefined) return undefined;
  const shown = (read(error, 'expose') ?? status < 500) === true;
  return {
    kind: 'framework',
    status,
    headers: frameworkHeadersOf(error, status),
    ...(shown && foreignFacts(error)),
  };
}

/** A foreign `code` is as private as the message: `ECONNREFUSED` is not the client's business. */
function foreignFacts(error: unknown): Pick<Verdict, 'code' | 'exposed'> {
  return { code: readString(error, 'code'), exposed: { error, details: issuesOf(error) } };
}
