import type { IncomingMessage } from 'node:http';

/** How long an exchange stays open for the rest of a body that the app answered without reading. */
const GRACE_MS = 100;

/**
 * Waits briefly for the rest of a request whose response has finished. Gives the function that
 * ends the wait early; `done` is called once either way.
 */
export function awaitRest(req: IncomingMessage, done: () => void): () => void {
  // Node drains such a body without passing it to `push`. Cleared, this flag lets the chunks by the
  // tap, and the stream drops them itself: it is flowing, and has no listener.
  const message = req as IncomingMessage & { _dumped?: boolean };
  const { socket } = req;
  const wasDumped = message._dumped;
  message._dumped = false;
  let timer: NodeJS.Timeout | undefined = setTimeout(stop, GRACE_MS);
  socket.on('close', stop);

  function stop(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    socket.off('close', stop);
    message._dumped = wasDumped;
    done();
  }
  return stop;
}
