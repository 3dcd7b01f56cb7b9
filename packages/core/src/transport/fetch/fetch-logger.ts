import type { IncomingMessage, ServerResponse } from 'node:http';
import { statusChosenBy } from '../../errors/answer/framework-error.ts';
import type { Answer } from '../../errors/answer/policy.ts';
import { guard } from '../../support/guard.ts';
import { read } from '../../support/read.ts';
import { pathOf } from '../../support/url-parts.ts';
import { NodeServed } from '../server/node-served.ts';
import { runIn } from '../serving/context.ts';
import { Mount } from '../serving/mount.ts';
import { type Arrival, currentServed, type Served, servedOf } from '../serving/served.ts';
import { FetchServed } from './fetch-served.ts';
import { insist } from './insist.ts';
import type { FetchCall } from './platforms.ts';

/** What @hono/node-server gives a handler as its `env`. */
interface NodeObjects {
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
}

/** A middleware that stands between a `Request` and its `Response`. */
export class FetchLogger<Context> extends Mount<Context, FetchCall> {
  /**
   * Logs one call. `run` is the rest of the app, which must use the request that it is given. The
   * result stands for that of `run`, and what `run` throws is noted and thrown on.
   */
  async handle<Result>(
    context: Context,
    call: FetchCall,
    run: (request: Request) => Promise<Result>,
  ): Promise<Result> {
    const known = servedOf(call.request);
    const served = this.start(context, call);
    const own = served !== known && served instanceof FetchServed ? served : undefined;
    served?.mark(call.request);
    served?.mark(context);
    try {
      const result = await runIn(served, run, own?.req ?? call.request);
      if (served && !served.isProvisional) served.response = result;
      return own ? await runIn(own, (own.respond<Result>).bind(own), result) : result;
    } catch (error) {
      const chosen = guard(this, statusChosenBy, error);
      if (served && !chosen) guard(served, served.fail, error);
      if (own) insist(own, own.endWith, chosen ?? 500);
      throw error;
    }
  }

  protected find(_context: Context, { request, env }: FetchCall): Served | undefined {
    const known = servedOf(request) ?? servedOf(nodeObjectsOf(env)?.incoming);
    if (known) return known;
    // A framework on Node, such as Next.js, makes a `Request` of the one that `logServers` has seen.
    // It may take a base path off.
    const current = currentServed();
    const isSame =
      current?.isProvisional &&
      current.method === request.method &&
      pathOf(current.url).endsWith(pathOf(request.url));
    return isSame ? current : undefined;
  }

  /** Node's objects show what really crossed the wire, and watching them costs Hono no fast path. */
  protected open(arrival: Arrival, call: FetchCall): Served {
    const node = nodeObjectsOf(call.env);
    if (!node) return new FetchServed(arrival, call);
    return new NodeServed(arrival, node.incoming, node.outgoing, undefined);
  }
}

export function responseOf({ status, headers, body }: Answer): Response {
  return new Response(body || null, { status, headers });
}

function nodeObjectsOf(env: unknown): NodeObjects | undefined {
  const isNode = read(read(env, 'incoming'), 'headers') && read(read(env, 'outgoing'), 'writeHead');
  return isNode ? (env as NodeObjects) : undefined;
}
