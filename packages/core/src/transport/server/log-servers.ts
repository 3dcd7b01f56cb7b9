import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { HttpOptions } from '../../exchange/options.ts';
import { ANY_MIDDLEWARE } from '../../exchange/routes/later-routes.ts';
import { compileSettings } from '../../exchange/settings.ts';
import { reportTo } from '../../logger/context/request-log.ts';
import { guard } from '../../support/guard.ts';
import { shared } from '../../support/shared.ts';
import { runIn } from '../serving/context.ts';
import type { Framework } from '../serving/framework.ts';
import { bareArrival } from '../serving/mount.ts';
import { mounts } from '../serving/mounting.ts';
import { servedOf } from '../serving/served.ts';
import { NodeServed } from './node-served.ts';

interface RequestStart {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly server: Server;
}

type Emit = (this: Server, ...args: unknown[]) => boolean;

const CHANNEL = 'http.server.request.start';

/** Of the calls that have not been stopped, only the latest logs. */
const state = shared('logServers', () => ({ calls: [] as unknown[], tapped: new WeakSet() }));

/**
 * Logs the requests of every `node:http` and `node:https` server in the process, and gives a function
 * that stops it. It answers no errors. A request that reaches a logjam middleware is logged once, by
 * the options of that middleware. A later call takes the place of an earlier one.
 *
 * @example
 * const stop = logServers({ skip: '/health' });
 */
export function logServers(options?: HttpOptions<IncomingMessage, ServerResponse>): () => void {
  return logServersOf({}, options);
}

/** The same with what a framework can tell of Node's own request. */
export function logServersOf(
  framework: Framework<IncomingMessage, ServerResponse>,
  options: HttpOptions<IncomingMessage, ServerResponse> = {},
): () => void {
  const settings = compileSettings(options as HttpOptions<unknown, unknown>);
  const reporter = { report: (problem: unknown) => reportTo(settings.logger, problem) };

  function start({ request, response }: RequestStart, known: typeof framework): NodeServed {
    const later = mounts.hasAny ? ANY_MIDDLEWARE : undefined;
    const arrival = { ...bareArrival(request, settings), framework: known, later };
    const served = new NodeServed(arrival, request, response, response);
    served.isProvisional = true;
    if (known !== framework) served.exchange.doubt();
    served.watch();
    return served;
  }

  function onStart(message: unknown): void {
    if (state.calls.at(-1) !== onStart) return;
    const started = message as RequestStart;
    const served =
      guard(reporter, start, started, framework) ?? guard(reporter, start, started, {});
    if (served) guard(served, () => framework.attach?.(started.request, served, started.response));
    guard(reporter, tapEmit, started.server);
  }

  state.calls.push(onStart);
  subscribe(CHANNEL, onStart);
  return () => {
    state.calls = state.calls.filter((call) => call !== onStart);
    unsubscribe(CHANNEL, onStart);
  };
}

/** Node announces a request just before it emits it, so this puts each handler in its context. */
function tapEmit(server: Server): void {
  if (state.tapped.has(server)) return;
  state.tapped.add(server);
  const own = Object.hasOwn(server, 'emit') ? (server.emit as Emit) : undefined;
  function emitInContext(this: Server, ...args: unknown[]): boolean {
    // A tracer may yet replace the prototype's.
    const emit: Emit = own ?? Object.getPrototypeOf(server).emit;
    return runIn(servedOf(args[1]), Reflect.apply, emit, this, args);
  }
  server.emit = emitInContext;
}
