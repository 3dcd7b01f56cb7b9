import type { IncomingMessage, ServerResponse } from 'node:http';

/** What only a framework can tell about its own request. An adapter is little more than this. */
export interface Framework<Request> {
  /** The client's address, by the framework's trust-proxy setting. The same goes for the next two. */
  remoteIp(request: Request): string | undefined;
  host(request: Request): string | undefined;
  protocol(request: Request): string | undefined;
  /** The pattern of the route that matched. */
  route(request: Request): string | undefined;
  /** What a body parser in front of logjam left behind. */
  parsedBody(request: Request): unknown;
  /**
   * The handlers of the route that matched, or `undefined` if none has. Left out where no
   * middleware can stand behind another.
   */
  handlers?(request: Request): readonly object[] | undefined;
}

/** One exchange as an adapter hands it over. */
export interface Arrival<Request, Response> {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  /** The framework's own objects, for the user's callbacks. */
  readonly request: Request;
  readonly response: Response;
  /** The request target as the client sent it, before any mount or rewrite. */
  readonly url: string;
}
