import { brand } from './brand.ts';
import { DomainError } from './domain-error.ts';

type ErrorFields = Record<string, unknown>;

/**
 * A failure on our side that another attempt will not cure: 500, not transient.
 *
 * @example
 * throw new FinalError('The invoice template is missing', { details: { template } });
 */
export class FinalError<Details extends object = ErrorFields> extends DomainError<Details> {
  static override transient = false;
}
brand(FinalError, 'FinalError');

/**
 * The caller asked for something wrong: 400, not transient. The base of the 4xx classes.
 *
 * @example
 * throw new ClientError('The cursor has expired', { code: 'STALE_CURSOR' });
 */
export class ClientError<Details extends object = ErrorFields> extends DomainError<Details> {
  static override status = 400;
  static override transient = false;
}
brand(ClientError, 'ClientError');

/**
 * The caller is not known: 401.
 *
 * @example
 * throw new UnauthorizedError('Sign in first');
 */
export class UnauthorizedError<Details extends object = ErrorFields> extends ClientError<Details> {
  static override status = 401;
}
brand(UnauthorizedError, 'UnauthorizedError');

/**
 * The caller is known, and may not do this: 403.
 *
 * @example
 * throw new ForbiddenError('Only the owner can close an account');
 */
export class ForbiddenError<Details extends object = ErrorFields> extends ClientError<Details> {
  static override status = 403;
}
brand(ForbiddenError, 'ForbiddenError');

/**
 * What was asked for does not exist: 404.
 *
 * @example
 * throw new NotFoundError('No such order', { details: { orderId: 7 } });
 */
export class NotFoundError<Details extends object = ErrorFields> extends ClientError<Details> {
  static override status = 404;
}
brand(NotFoundError, 'NotFoundError');

/**
 * The request does not fit the present state: 409.
 *
 * @example
 * throw new ConflictError('The order has already shipped');
 */
export class ConflictError<Details extends object = ErrorFields> extends ClientError<Details> {
  static override status = 409;
}
brand(ConflictError, 'ConflictError');

/**
 * The input is well formed and breaks a rule: 422. Name a field in a value, as below: under a
 * key such as `password`, a complaint cannot be told from a secret and is redacted.
 *
 * @example
 * throw new ValidationError('Check the form', {
 *   details: { issues: [{ path: 'password', message: 'is too short' }] },
 * });
 */
export class ValidationError<Details extends object = ErrorFields> extends ClientError<Details> {
  static override status = 422;
}
brand(ValidationError, 'ValidationError');

/**
 * The caller must slow down: 429, transient.
 *
 * @example
 * throw new RateLimitError('Too many exports', { retryAfter: 30 });
 */
export class RateLimitError<Details extends object = ErrorFields> extends ClientError<Details> {
  static override status = 429;
  static override transient = true;
}
brand(RateLimitError, 'RateLimitError');

/**
 * Something that the app needs is down for now: 503, transient.
 *
 * @example
 * throw new UnavailableError('The bank does not answer', { cause, retryAfter: 5 });
 */
export class UnavailableError<Details extends object = ErrorFields> extends DomainError<Details> {
  static override status = 503;
  static override transient = true;
}
brand(UnavailableError, 'UnavailableError');
