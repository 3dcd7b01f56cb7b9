import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import { log } from '../../logger/default-logger.ts';
import { failure } from '../../support/failure.ts';
import { isError } from '../../support/is-error.ts';
import { read } from '../../support/read.ts';
import { currentServed, enter, type Served, servedOf } from './served.ts';

/* What an app can tell logjam about the request that it is serving. */

type NodeRequest = IncomingMessage | Http2ServerRequest;
/** Node's or Express's request, Fastify's, a `Request`, or the context of Koa or Hono. */
type AnyRequest =
  NodeRequest | Request | { raw: NodeRequest } | { req: NodeRequest | { raw: Request } };

/**
 * Logs an error as the one that the current request failed with, for code that catches errors where
 * logjam cannot see them. Outside a request, the error gets a record of its own.
 *
 * @example
 * const server = new ApolloServer({
 *   formatError(formatted, error) {
 *     noteError(error);
 *     return formatted;
 *   },
 * });
 */
export function noteError(error: unknown): void;
/**
 * The same for a request that is named: the framework's request, or the context of Koa or Hono. This
 * form also works under `context: false`.
 *
 * @example
 * noteError(ctx, error);
 */
export function noteError(request: AnyRequest, error: unknown): void;
export function noteError(...args: unknown[]): void {
  const [request] = args;
  // As a callback, `noteError` may be given more than the error: an index, for instance.
  const isNamed = args.length > 1 && !isError(request);
  const error = isNamed ? args[1] : request;
  const req = findRequest(isNamed ? request : undefined);
  if (req) enter(req, (served) => served.fail(error));
  else log.error('ERROR', isError(error) ? error : { error });
}

/**
 * Sets the current request's `route`, where logjam cannot know it. Parameters with secret names are
 * then hidden in the path. Call it before the request's first log line. Outside a request it does
 * nothing.
 *
 * @example
 * setRoute('/reset/:token');
 */
export function setRoute(pattern: string): void;
/** The same for a request that is named. This form also works under `context: false`. */
export function setRoute(request: AnyRequest, pattern: string): void;
export function setRoute(...args: unknown[]): void {
  tell(args, 'setRoute', (served, pattern) => served.setRoute(pattern));
}

/**
 * Sets the current request's `operation`, in place of any that logjam has found. Outside a request it
 * does nothing.
 *
 * @example
 * setOperation('ExportOrders');
 */
export function setOperation(name: string): void;
/** The same for a request that is named. This form also works under `context: false`. */
export function setOperation(request: AnyRequest, name: string): void;
export function setOperation(...args: unknown[]): void {
  tell(args, 'setOperation', (served, name) => served.setOperation(name));
}

/** The text may have come from a client, so a wrong one is reported and never thrown. */
function tell(args: unknown[], caller: string, step: (served: Served, text: string) => void): void {
  const isNamed = args.length > 1 && typeof args[0] !== 'string';
  const text = args[isNamed ? 1 : 0];
  enter(findRequest(isNamed ? args[0] : undefined), (served) => {
    if (typeof text === 'string') step(served, text);
    else served.exchange.log.report(failure(`${caller} takes a string, not ${typeof text}`));
  });
}

/** The request that the app has named, or else the current one. */
function findRequest(named: unknown): unknown {
  return [named, read(named, 'raw'), read(named, 'req')].find(servedOf) ?? currentServed()?.req;
}
