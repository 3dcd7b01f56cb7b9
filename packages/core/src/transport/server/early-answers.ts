import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { HttpOptions } from '../../exchange/options.ts';
import type { Router } from '../../exchange/routes/router.ts';
import { guard } from '../../support/guard.ts';
import { servedOf } from '../serving/served.ts';
import { HttpLogger, plainServer } from './http-logger.ts';

type WriteHead = (this: ServerResponse, ...args: unknown[]) => ServerResponse;

/**
 * Logs the requests that a framework answers before its middleware has run. Their exchange starts
 * as the answer's headers are written.
 */
export function logEarlyAnswers<Request, Response>(
  server: Server,
  router: Router<IncomingMessage>,
  options: HttpOptions<Request, Response>,
): void {
  const httpLogger = new HttpLogger({ ...plainServer, router }, withoutFramework(options));

  /** Gives the `writeHead` that has the tap on it. */
  function start(req: IncomingMessage, res: ServerResponse, writeHead: WriteHead): WriteHead {
    if (servedOf(req)?.isProvisional === false) return writeHead;
    // The tap must go under whatever has wrapped this function since, or that would run twice.
    const outermost = res.writeHead;
    res.writeHead = writeHead;
    try {
      return httpLogger.serve(req, res, () => res.writeHead as WriteHead);
    } finally {
      res.writeHead = outermost;
    }
  }

  function watch(req: IncomingMessage, res: ServerResponse): void {
    const writeHead = res.writeHead as WriteHead;
    function startIfUnseen(this: ServerResponse, ...args: unknown[]): ServerResponse {
      return (guard(httpLogger, start, req, res, writeHead) ?? writeHead).apply(this, args);
    }
    res.writeHead = startIfUnseen;
  }
  server.prependListener('request', (req, res) => guard(httpLogger, watch, req, res));
}

/** There is no request of the framework's to give a callback, and no route to take rules from. */
function withoutFramework<Request, Response>(
  options: HttpOptions<Request, Response>,
): HttpOptions<IncomingMessage, ServerResponse> {
  const { logger, layout, request, response, redact, skip, sample, id } = options;
  const fixed = <Value>(value: Value): Exclude<Value, CallableFunction> | undefined =>
    typeof value === 'function' ? undefined : (value as Exclude<Value, CallableFunction>);
  return {
    logger,
    layout,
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
