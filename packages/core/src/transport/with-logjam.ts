import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { types } from 'node:util';
import { statusChosenBy } from '../errors/answer/framework-error.ts';
import type { Answer } from '../errors/answer/policy.ts';
import type { HttpOptions } from '../exchange/options.ts';
import { guard } from '../support/guard.ts';
import { check } from '../support/validate.ts';
import { FetchLogger, responseOf } from './fetch/fetch-logger.ts';
import { HttpLogger, plainServer } from './server/http-logger.ts';
import { abandon, sendAnswer } from './server/send-answer.ts';
import { enter } from './serving/served.ts';

type Handler = (this: unknown, ...args: unknown[]) => unknown;

const EMPTY_500: Answer = { status: 500, headers: {}, body: '' };

/**
 * Wraps the request handler of a plain `node:http` or `node:http2` server. What the handler throws
 * is logged and answered: as `errors` says, or else with an empty 500.
 *
 * @example
 * createServer(withLogjam((req, res) => res.end('hello'))).listen(3000);
 */
export function withLogjam<
  Req extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Res extends ServerResponse | Http2ServerResponse = ServerResponse,
>(
  handler: (req: Req, res: Res) => unknown,
  options?: HttpOptions<NoInfer<Req>, NoInfer<Res>>,
): (req: Req, res: Res) => void;
/**
 * The same for a handler from `Request` to `Response`, as Bun, Deno and Cloudflare Workers call it.
 * Under `errors: { answer: 'none' }`, what it throws is left to the platform.
 *
 * @example
 * export default { fetch: withLogjam((request: Request) => new Response(request.url)) };
 */
export function withLogjam<
  Req extends Request,
  Rest extends unknown[],
  Result extends Response | undefined,
>(
  handler: (request: Req, ...rest: Rest) => Result | Promise<Result>,
  options?: HttpOptions<NoInfer<Req>, Response | undefined>,
): (request: Req, ...rest: Rest) => Promise<Result | Response>;
export function withLogjam(given: unknown, options?: HttpOptions<never, never>): unknown {
  check(typeof given === 'function', 'the handler of withLogjam', 'a function', given);
  const handler = given as Handler;
  const httpLogger = new HttpLogger(plainServer, options as never);
  const fetchLogger = new FetchLogger({}, options);
  const leavesErrors = options?.errors?.answer === 'none';

  function handleNode(req: IncomingMessage, res: ServerResponse): void {
    const onFailure = (error: unknown): void => {
      if (!guard(httpLogger, answerFailure, req, res, error)) guard(httpLogger, abandon, res);
    };
    const run = (): unknown => handler(req, res);
    try {
      const result = httpLogger.serve(req, res, run);
      if (types.isPromise(result)) result.catch(onFailure);
    } catch (error) {
      onFailure(error);
    }
  }

  function handleFetch(self: unknown, request: Request, rest: unknown[]): Promise<unknown> {
    const [env, context] = rest;
    return fetchLogger.handle(request, { request, env, context }, async (watched) => {
      try {
        return await handler.call(self, watched, ...rest);
      } catch (error) {
        if (leavesErrors || guard(fetchLogger, statusChosenBy, error)) throw error;
        enter(watched, (served) => served.fail(error));
        const answer = enter(watched, (served) => responseOf(served.answer(error) ?? EMPTY_500));
        return answer ?? new Response(null, { status: 500 });
      }
    });
  }

  return function handle(this: unknown, first: unknown, second: unknown, ...more: unknown[]) {
    const isFetch = 'bodyUsed' in Object(first);
    if (isFetch) return handleFetch(this, first as Request, [second, ...more]);
    return handleNode(first as IncomingMessage, second as ServerResponse);
  };
}

/** Says whether it could answer, which it cannot once the response has begun. */
function answerFailure(req: unknown, res: ServerResponse, error: unknown): boolean {
  enter(req, (served) => served.fail(error));
  if (res.headersSent) return false;
  sendAnswer(res, enter(req, (served) => served.answer(error)) ?? EMPTY_500);
  return true;
}
