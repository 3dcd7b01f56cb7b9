import { isError } from '../../support/is-error.ts';
import { read, readString } from '../../support/read.ts';
import { isErrorStatus } from '../status.ts';
import { headersCalledFor, headersOf, isCalledFor } from './headers.ts';

/** These describe a body or a connection, and the answer has its own. */
const FRAMING =
  /^(?:content-(?:type|length|encoding)|transfer-encoding|trailer|connection|keep-alive)$/;

/**
 * The status of an error that was made to be this server's answer. A `status` alone proves
 * nothing: on an SDK's error it is what some other server answered us.
 */
export function frameworkStatusOf(
  error: unknown,
  responseHeaders: Readonly<Record<string, unknown>>,
): number | undefined {
  const status = read(error, 'statusCode') ?? read(error, 'status');
  if (!isErrorStatus(status)) return undefined;
  if (wasPrepared(error, status, responseHeaders)) return status;
  if (!isError(error)) return undefined;
  const isOurs =
    isHttpError(error) ||
    isFastifyError(error) ||
    isHonoError(error) ||
    isParserError(error, status);
  return isOurs ? status : undefined;
}

/** The status that Next.js's `redirect()` or `notFound()` asks for. They throw, but are no errors. */
export function statusChosenBy(thrown: unknown): number | undefined {
  const digest = readString(thrown, 'digest') ?? '';
  if (digest === 'NEXT_NOT_FOUND') return 404;
  const isChoice = /^NEXT_(?:REDIRECT|HTTP_ERROR_FALLBACK);/.test(digest);
  return isChoice ? Number(/;(\d{3});?$/.exec(digest)?.[1] ?? 307) : undefined;
}

/** The headers that such an error asks for. */
export function frameworkHeadersOf(error: unknown, status: number): Record<string, string> {
  // `createError(sdkError)` stamps an existing error, whose headers may be another server's.
  const stamped =
    isError(error) && isHttpError(error) && !isHttpError(Object.getPrototypeOf(error));
  return stamped
    ? headersCalledFor(status, error)
    : headersOf(error, (name) => !FRAMING.test(name));
}

/**
 * A plugin such as @fastify/rate-limit sets the header that a status calls for, and then throws a
 * plain error with that status. A limiter's counts do not tell: they go on every response.
 */
function wasPrepared(error: unknown, status: number, responseHeaders: object): boolean {
  if (read(error, 'headers') !== undefined) return false;
  const isRequired = (name: string): boolean =>
    !name.includes('limit') && isCalledFor(status, name);
  return (
    Object.keys(responseHeaders).some(isRequired) ||
    (Object.keys(Object(error)).join() === 'statusCode' &&
      /^Rate limit exceeded, retry in /.test(readString(error, 'message') ?? ''))
  );
}

/** From `http-errors`, and so from body-parser, raw-body, `send` and Koa's `ctx.throw`. */
function isHttpError(error: Error): boolean {
  return typeof read(error, 'expose') === 'boolean';
}

function isHonoError(error: Error): boolean {
  return typeof read(error, 'getResponse') === 'function';
}

function isFastifyError(error: Error): boolean {
  return (
    read(error, 'name') === 'FastifyError' ||
    readString(error, 'code')?.startsWith('FST_') === true ||
    readString(error, 'validationContext') !== undefined
  );
}

/** Express's router and co-body put a bare status on whatever they caught. */
function isParserError(error: Error, status: number): boolean {
  const name = read(error, 'name');
  if (status === 415) {
    return readString(error, 'message')?.startsWith('Unsupported Content-Encoding: ') === true;
  }
  if (status !== 400 || read(error, 'headers') !== undefined) return false;
  if (name === 'URIError') return true;
  return (
    (name === 'SyntaxError' || name === 'RangeError') && readString(error, 'body') !== undefined
  );
}
