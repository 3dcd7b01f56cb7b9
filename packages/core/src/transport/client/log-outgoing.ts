import {
  type CallSettings,
  compileCallSettings,
  type OutgoingOptions,
} from '../../exchange/outgoing.ts';
import { markDeliveries } from '../../logger/context/delivery.ts';
import { shared } from '../../support/shared.ts';

import { watchNodeHttp } from './node-http.ts';
import { watchUndici } from './undici.ts';
import { giveUpOnUnread } from './unread.ts';

/** Every loaded copy of core shares these, so that no call is tapped twice. */
const running = shared('outgoing', () => ({
  /** The latest is in force. */
  started: [] as CallSettings[],
  stops: [] as (() => void)[],
}));

/**
 * Logs every call that this process makes with `fetch`, undici, `node:http` or `node:https`, under
 * the id of the request that made it. Call it once, at start-up. It gives a function that stops it.
 *
 * If it is called again, the latest options are in force. A call that is under way at the stop
 * still gets its record.
 *
 * Node 20 has no hook for a new `node:http` call, so there `http.Agent.prototype.addRequest` is
 * wrapped until the stop. A call whose agent does not extend Node's then has no id and no request
 * body.
 *
 * @example
 * const stop = logOutgoing({ propagate: ['billing.internal'] });
 */
export function logOutgoing(options: OutgoingOptions = {}): () => void {
  const settings = compileCallSettings(options);
  if (running.started.length === 0) {
    const current = (): CallSettings | undefined => running.started.at(-1);
    running.stops = [
      watchUndici(current),
      watchNodeHttp(current),
      markDeliveries(),
      giveUpOnUnread,
    ];
  }
  running.started.push(settings);

  return function stop() {
    running.started = running.started.filter((other) => other !== settings);
    if (running.started.length > 0) return;
    for (const stopOne of running.stops.splice(0)) stopOne();
  };
}
