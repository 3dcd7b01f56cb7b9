import type { Router } from '../../exchange/routes/router.ts';
import type { Logger } from '../../logger/types.ts';
import type { FrameworkName } from './mounting.ts';

/**
 * What only a framework can tell about its own request and response. An adapter is little more than
 * this. Every method is called under the guard, and one that is left out, or gives nothing, leaves
 * the answer to the platform's own objects.
 */
export interface Framework<Request, Response> {
  readonly name?: FrameworkName;
  /** The request target as the client sent it, before any mount or rewrite. */
  url?(request: Request): string | undefined;
  /** The client's address, by the framework's trust-proxy setting. The same goes for the next two. */
  remoteIp?(request: Request): string | undefined;
  host?(request: Request): string | undefined;
  protocol?(request: Request): string | undefined;
  /** The pattern of the route that matched. */
  route?(request: Request): string | undefined;
  readonly router?: Router<Request> | undefined;
  /** What a body parser in front of logjam left behind. */
  parsedBody?(request: Request): unknown;
  /** The options of the route, in a framework that knows them from the start. */
  routeOptions?(request: Request): unknown;
  /** Whether a response of this MIME type is a page or a part of one, which is only described. */
  isPage?(request: Request, mime: string): boolean;
  /** Called before the taps go in. */
  prepare?(request: Request, response: Response): void;
  /** Called after: it gives the request its logger, and has its errors watched. */
  attach?(request: Request, source: { readonly logger: Logger }, response: Response): void;
}
