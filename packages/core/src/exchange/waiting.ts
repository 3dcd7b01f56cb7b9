import { scopes } from '../logger/source.ts';
import { guard, type Reporter } from '../support/guard.ts';
import { shared } from '../support/shared.ts';

/** An exchange with lines that would be lost if the process ended now. */
export interface Waiting extends Reporter {
  writeWhatWaits(hasCrashed: boolean): void;
}

/** A place in a ring of them. A Set takes ten times as long to add one and to remove it. */
export interface Place {
  readonly exchange: Waiting | undefined;
  previous: Place;
  next: Place;
}

const state = shared('waitingExchanges', () => {
  const head = { exchange: undefined } as Place;
  return { head: Object.assign(head, { previous: head, next: head }), isWatching: false };
});

export function startWaiting(exchange: Waiting): Place {
  if (!state.isWatching) watchProcess();
  const { head } = state;
  const place = { exchange, previous: head.previous, next: head };
  head.previous.next = place;
  head.previous = place;
  return place;
}

/** It may be called again. */
export function stopWaiting(place: Place | undefined): void {
  if (!place) return;
  place.previous.next = place.next;
  place.next.previous = place.previous;
  place.previous = place;
  place.next = place;
}

function allWaiting(): Waiting[] {
  const all: Waiting[] = [];
  for (let { next } = state.head; next.exchange; next = next.next) all.push(next.exchange);
  return all;
}

function watchProcess(): void {
  state.isWatching = true;
  // First, because pino's transports close in a listener of their own.
  process.prependListener('exit', (code) => {
    for (const each of allWaiting()) guard(each, each.writeWhatWaits, code !== 0);
  });
  // The app's own handler may close the log before it exits. A monitor changes nothing for the app.
  process.on('uncaughtExceptionMonitor', () => {
    const thrower = scopes.getStore()?.owner as unknown as Waiting;
    if (allWaiting().includes(thrower)) guard(thrower, thrower.writeWhatWaits, true);
  });
}
