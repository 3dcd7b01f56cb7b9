import { setImmediate, setTimeout } from 'node:timers';

/** A sink with unfinished business. */
export interface Unfinished {
  /** The last chance to write or report anything. It may block. */
  beforeExit(): void;
}

const unfinished = new Set<Unfinished>();
let isWatching = false;
let isIdle = false;

/** Has `sink` called at exit, which Node also announces after an uncaught exception. */
export function finishAtExit(sink: Unfinished): void {
  if (!isWatching) watchProcess();
  unfinished.add(sink);
}

export function forget(sink: Unfinished): void {
  unfinished.delete(sink);
}

/** True inside `exit` listeners, even if logjam was first used in one of them. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/** True inside `beforeExit` listeners. Work scheduled there would raise that event again, for ever. */
export function isLoopIdle(): boolean {
  return isIdle;
}

function watchProcess(): void {
  isWatching = true;
  process.on('exit', () => {
    for (const sink of [...unfinished]) sink.beforeExit();
  });
  process.prependListener('beforeExit', () => {
    isIdle = true;
    setImmediate(() => {
      isIdle = false;
    }).unref();
  });
}

/** How long a flush or an exit waits for an output that takes nothing at all. */
export const PATIENCE_MS = 5000;
const POLL_MS = 2;

/** Tries once. Gives a number that changes with progress, or nothing when the wait is over. */
type Attempt = () => number | undefined;

/** Yields between attempts, for as long as they get somewhere. Slow is fine; stuck is not. */
function* pauses(attempt: Attempt): Generator<void> {
  let deadline = 0;
  let previous: number | undefined;
  for (let progress = attempt(); progress !== undefined; progress = attempt()) {
    if (progress !== previous) deadline = performance.now() + PATIENCE_MS;
    else if (performance.now() > deadline) return;
    previous = progress;
    yield;
  }
}

export async function persist(attempt: Attempt): Promise<void> {
  for (const _ of pauses(attempt)) await new Promise((resume) => setTimeout(resume, POLL_MS));
}

/** For when the event loop may not turn again: at the exit, or before a platform freezes it. */
export function persistBlocking(attempt: Attempt): void {
  for (const _ of pauses(attempt)) sleep(POLL_MS);
}

/** Waits for another process, and says whether it was done in about `ms`. */
export function blockUntil(isDone: () => boolean, ms: number): boolean {
  for (let waited = 0; !isDone(); waited += POLL_MS) {
    if (waited >= ms) return false;
    sleep(POLL_MS);
  }
  return true;
}

function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
