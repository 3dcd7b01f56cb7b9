import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HttpOptions } from '../../exchange/options.ts';
import type { Framework } from '../serving/framework.ts';
import { Mount } from '../serving/mount.ts';
import { type Arrival, type Served, servedOf } from '../serving/served.ts';
import { NodeServed } from './node-served.ts';

/** A framework that is built on Node's request and response. */
export interface NodeFramework<Request, Response> extends Framework<Request, Response> {
  req(request: Request): IncomingMessage;
  res(request: Request, response: Response): ServerResponse;
}

/** A plain server has no routes, and trusts no proxy. */
export const plainServer: NodeFramework<IncomingMessage, ServerResponse> = {
  req: (req) => req,
  res: (_req, res) => res,
};

/** A middleware of such a framework. */
export class HttpLogger<Request, Response> extends Mount<Request, Response> {
  readonly #framework: NodeFramework<Request, Response>;

  constructor(
    framework: NodeFramework<Request, Response>,
    options?: HttpOptions<Request, Response>,
  ) {
    super(framework, options);
    this.#framework = framework;
  }

  protected find(request: Request): Served | undefined {
    return servedOf(this.#framework.req(request));
  }

  protected open(arrival: Arrival, response: Response): Served {
    const request = arrival.request as Request;
    const { req, res } = this.#framework;
    return new NodeServed(arrival, req(request), res(request, response), response);
  }
}
