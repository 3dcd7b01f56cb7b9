export { causes, findCause, rootCause } from './chain.ts';
export {
  ClientError,
  ConflictError,
  FinalError,
  ForbiddenError,
  NotFoundError,
  RateLimitError,
  UnauthorizedError,
  UnavailableError,
  ValidationError,
} from './classes.ts';
export type { ProblemOptions } from './classify.ts';
export { DomainError, type DomainErrorOptions } from './domain-error.ts';
export type { LoggedError } from './logged-error.ts';
export type { ErrorMatcher } from './matcher.ts';
export type { ErrorHandlingOptions } from './policy.ts';
export type { Problem } from './problem.ts';
export { type RethrowOptions, raise, rethrowAs } from './raise.ts';
export { toProblem } from './to-problem.ts';
export { isTransient } from './transient.ts';
