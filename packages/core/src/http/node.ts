import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import type { TLSSocket } from 'node:tls';
import { check } from '../support/validate.ts';
import type { Framework } from './framework.ts';
import { HttpLogger } from './http-logger.ts';
import type { LoggedRequest } from './logged-request.ts';
import type { HttpOptions } from './options.ts';
import { abandon, sendAnswer } from './send-answer.ts';

/** A plain server has no routes, and trusts no proxy. */
export const nodeFramework: Framework<IncomingMessage> = {
  remoteIp: (req) => req.socket.remoteAddress,
  host: ({ headers }) => headers.host ?? (headers[':authority'] as string | undefined),
  protocol: (req) => ((req.socket as TLSSocket).encrypted ? 'https' : 'http'),
  route: () => undefined,
  parsedBody: () => undefined,
};

/**
 * Wraps the request handler of a plain `node:http` or `node:http2` server. What the handler throws
 * is logged and answered: as `errors` says, or else with an empty 500.
 *
 * @example
 * createServer(withLogjam((req, res) => res.end('hello'))).listen(3000);
 */
export function withLogjam<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends ServerResponse | Http2ServerResponse = ServerResponse,
>(
  handler: (req: Request, res: Response) => unknown,
  options?: HttpOptions<NoInfer<Request>, NoInfer<Response>>,
): (req: Request, res: Response) => void {
  check(typeof handler === 'function', 'the handler of withLogjam', 'a function', handler);
  const httpLogger = new HttpLogger(
    nodeFramework as Framework<unknown> as Framework<Request>,
    options,
  );

  return (request, response) => {
    const req = request as IncomingMessage;
    const res = response as ServerResponse;
    const logged = httpLogger.start({ req, res, request, response, url: req.url ?? '' });
    try {
      const result = logged.run(() => handler(request, response));
      if (result instanceof Promise)
        result.catch((error: unknown) => answerFailure(logged, res, error));
    } catch (error) {
      answerFailure(logged, res, error);
    }
  };
}

function answerFailure(logged: LoggedRequest, res: ServerResponse, error: unknown): void {
  logged.fail(error);
  if (!res.headersSent)
    sendAnswer(res, logged.answer(error) ?? { status: 500, headers: {}, body: '' });
  else abandon(res);
}
