import { errorMonitor } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';

/** How a response ended: sent whole, cut off, or before its turn on the connection had come. */
export type Ending = 'finished' | 'aborted' | 'unsent';

export interface EndingListener {
  ended(ending: Ending): void;
  fail(error: unknown): void;
}

const DISCONNECT =
  /^(?:ECONNRESET|ECONNABORTED|EPIPE|ERR_STREAM_(?:PREMATURE_CLOSE|DESTROYED|UNABLE_TO_PIPE)|ERR_HTTP2_INVALID_STREAM|HPE_INVALID_EOF_STATE)$/;

/** Responses that wait behind another on a pipelined connection. Node never closes those. */
const waiting = new WeakMap<Socket, Set<() => void>>();

/** Reports how a response ends. The listener may hear more than once, and the first time counts. */
export function watchEnding(
  req: IncomingMessage,
  res: ServerResponse,
  listener: EndingListener,
): void {
  const { socket } = req;
  // Node also emits `finish` for a last write that failed.
  res.on('finish', () => listener.ended(isBroken(req, res) ? 'aborted' : 'finished'));
  res.on('close', () => listener.ended('aborted'));
  res.on('pipe', (source: Readable) => watchSource(source, res, listener));
  // Behind an async middleware, the client may have left already.
  if (res.destroyed || isBroken(req, res)) setImmediate(() => listener.ended('aborted'));
  else if (res.socket === null && req.httpVersionMajor === 1) watchQueued(socket, res, listener);
}

/** Whether an error is only how a stream reports that the client has left. */
export function isDisconnect(error: unknown): boolean {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return (
    DISCONNECT.test(String(code)) || /^(?:request aborted|premature close)$/i.test(String(message))
  );
}

export function isBroken(req: IncomingMessage, res: ServerResponse): boolean {
  if (req.httpVersionMajor !== 2)
    return req.socket.destroyed === true || Boolean(req.socket.errored);
  const { stream } = res as unknown as Http2ServerResponse;
  return stream.aborted || Boolean(stream.rstCode);
}

/** Whether what is written now could still reach the client. */
export function isReachable(req: IncomingMessage, res: ServerResponse): boolean {
  return req.httpVersionMajor === 2 ? !isBroken(req, res) : req.socket.writable !== false;
}

/** Whether a request asked for another protocol, and was answered on the bare connection. */
export function wasUpgraded(req: IncomingMessage, res: ServerResponse): boolean {
  return req.headers.upgrade !== undefined && !res.headersSent && req.socket.bytesWritten > 0;
}

/** Frameworks close the connection when a body's stream fails, and keep the reason to themselves. */
function watchSource(source: Readable, res: ServerResponse, listener: EndingListener): void {
  const fail = (error: unknown): void => listener.fail(error);
  const stop = (unpiped: Readable = source): void => {
    if (unpiped !== source) return;
    source.off(errorMonitor, fail);
    res.off('unpipe', stop);
  };
  source.on(errorMonitor, fail);
  res.on('unpipe', stop);
}

function watchQueued(socket: Socket, res: ServerResponse, listener: EndingListener): void {
  let queue = waiting.get(socket);
  if (!queue) {
    const created = new Set<() => void>();
    socket.once('close', () => {
      for (const abandon of created) abandon();
    });
    waiting.set(socket, created);
    queue = created;
  }
  const abandon = (): void => listener.ended('unsent');
  queue.add(abandon);
  res.once('socket', () => queue.delete(abandon));
}
