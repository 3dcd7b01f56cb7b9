/** The values of path parameters, by name. */
export type Params = Readonly<Record<string, unknown>>;

/** What an app's routers declare, as far as they can be seen. It is a new object after a change. */
export interface AppRoutes {
  readonly paramNames: readonly string[];
  readonly handlers: readonly object[];
}

/** A route, mount or middleware that a path matches. */
export interface Candidate {
  /**
   * A `route` has no wildcard. Anything `other` may well pass the request on. An `unseen` one is a
   * sub-app whose routes cannot be read yet.
   */
  readonly kind: 'route' | 'other' | 'unseen';
  /** With those of the mounts that lead to it. */
  readonly params: Params;
  /** Those that would run for the request's method. */
  readonly handlers: readonly object[];
}

/** What an adapter can tell of its framework's routing. What follows from it is decided in core. */
export interface Router<Request = unknown> {
  /** A route that is reached cannot pass the request on to another. */
  readonly isFinal?: boolean;
  /** Its routes cannot be read, so any segment of a path may turn out to be a secret parameter. */
  readonly isUnlisted?: boolean;
  /** It has no hook for logjam, so a request may reach a route that logjam never hears of. */
  readonly isOutOfReach?: boolean;
  routes(request: Request): AppRoutes;
  /** The framework's object for the route that the request has reached, if its kind is `route`. */
  reached(request: Request): object | undefined;
  /** Whether that route's last handler has been called, so that all before it have run. */
  hasRun?(request: Request): boolean;
  /** The parameters of every route and mount that the request has reached. */
  params(request: Request): readonly Params[];
  /** The handlers of the last route that it has reached, of whatever kind. */
  handlers(request: Request): readonly object[];
  /** The request target as it is now. A middleware may have rewritten it. */
  url(request: Request): string;
  /** All that matches a path, in the order in which the request would meet it. */
  match(request: Request, path: string): readonly Candidate[];
}

/** A request, with the router that can say where it is going. */
export interface Routed {
  readonly router?: Router | undefined;
  readonly request: unknown;
  readonly method: string | undefined;
  /** The request target as the client sent it, before any mount or rewrite. */
  readonly url: string;
}

/** Whether a pattern takes paths of any depth, as a guard or a fallback does. */
export function isCatchAll(pattern: unknown): boolean {
  return typeof pattern !== 'string' || pattern.includes('*');
}
