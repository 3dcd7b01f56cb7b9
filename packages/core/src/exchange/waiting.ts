import { scopes } from '../logger/source.ts';
import { guard, type Reporter } from '../support/guard.ts';
import { shared } from '../support/shared.ts';

/** An exchange with lines that would be lost if the process ended now. */
export interface Waiting extends Reporter {
  writeWhatWaits(hasCrashed: boolean): void;
}

const state = shared('waitingExchanges', () => ({ all: new Set<Waiting>(), isWatching: false }));

export function startWaiting(exchange: Waiting): void {
  state.all.add(exchange);
  if (!state.isWatching) watchProcess();
}

export function stopWaiting(exchange: Waiting): void {
  state.all.delete(exchange);
}

function watchProcess(): void {
  state.isWatching = true;
  // First, because pino's transports close in a listener of their own.
  process.prependListener('exit', (code) => {
    for (const each of state.all) guard(each, each.writeWhatWaits, code !== 0);
  });
  // The app's own handler may close the log before it exits. A monitor changes nothing for the app.
  process.on('uncaughtExceptionMonitor', () => {
    const thrower = scopes.getStore()?.owner as unknown as Waiting;
    if (state.all.has(thrower)) guard(thrower, thrower.writeWhatWaits, true);
  });
}
