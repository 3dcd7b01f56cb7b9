import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { HttpLogger } from './http-logger.ts';
import { LoggedRequest } from './logged-request.ts';
import { nodeFramework } from './node.ts';
import type { HttpOptions } from './options.ts';

type WriteHead = (this: ServerResponse, ...args: unknown[]) => ServerResponse;

/**
 * Logs the requests that a framework answers before its middleware has run. Their exchange starts
 * as the answer's headers are written.
 */
export function logEarlyAnswers<Request, Response>(
  server: Server,
  options: HttpOptions<Request, Response>,
): void {
  const httpLogger = new HttpLogger(nodeFramework, withoutFramework(options));

  server.prependListener('request', (req: IncomingMessage, res: ServerResponse) => {
    const writeHead = res.writeHead as WriteHead;
    function startIfUnseen(this: ServerResponse, ...args: unknown[]): ServerResponse {
      if (LoggedRequest.of(req)) return writeHead.apply(this, args);
      // The tap must go under whatever has wrapped this function since, or that would run twice.
      const outermost = res.writeHead;
      res.writeHead = writeHead;
      httpLogger.start({ req, res, request: req, response: res, url: req.url ?? '' });
      const tapped = res.writeHead as WriteHead;
      res.writeHead = outermost;
      return tapped.apply(this, args);
    }
    res.writeHead = startIfUnseen;
  });
}

/** There is no request of the framework's to give a callback, and no route to take rules from. */
function withoutFramework<Request, Response>(
  options: HttpOptions<Request, Response>,
): HttpOptions<IncomingMessage, ServerResponse> {
  const { logger, request, response, redact, skip, sample, id } = options;
  const fixed = <Value>(value: Value): Exclude<Value, CallableFunction> | undefined =>
    typeof value === 'function' ? undefined : (value as Exclude<Value, CallableFunction>);
  return {
    logger,
    request,
    response:
      typeof response === 'object' ? { ...response, level: fixed(response.level) } : response,
    bodies: false,
    redact,
    skip: fixed(skip),
    sample,
    id: { ...id, generate: undefined },
    context: false,
  };
}
