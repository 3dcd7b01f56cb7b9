import { guard, type Reporter } from '../support/guard.ts';
import { shared } from '../support/shared.ts';

/** An exchange with lines that would be lost if the process ended now. */
export interface Waiting extends Reporter {
  writeAtExit(hasCrashed: boolean): void;
}

const state = shared('waitingExchanges', () => ({ all: new Set<Waiting>(), isWatching: false }));

export function startWaiting(exchange: Waiting): void {
  state.all.add(exchange);
  if (state.isWatching) return;
  state.isWatching = true;
  // Node announces the exit after an uncaught exception too. pino's transports close in a listener.
  process.prependListener('exit', (code) => {
    for (const each of state.all) guard(each, each.writeAtExit, code !== 0);
  });
}

export function stopWaiting(exchange: Waiting): void {
  state.all.delete(exchange);
}
