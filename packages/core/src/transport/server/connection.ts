import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { readString } from '../../support/read.ts';

/*
 * What is known about the connection under a request. Everything here asks what an object can do.
 * A client chooses the version in its request line, and test tools, Lambda wrappers and socket.io
 * hand over objects that only look like Node's.
 */

const DISCONNECT =
  /^(?:ECONNRESET|ECONNABORTED|EPIPE|ERR_STREAM_(?:PREMATURE_CLOSE|DESTROYED|UNABLE_TO_PIPE)|ERR_HTTP2_(?:INVALID_STREAM|STREAM_ERROR)|HPE_INVALID_EOF_STATE)$/;

const WITH_PORT = /^(?:\[([^\]]+)\](?::\d+)?|([\d.]+):\d+)$/;

/** The stream of a request that really came over HTTP/2. */
export function http2StreamOf(req: IncomingMessage | undefined): ServerHttp2Stream | undefined {
  const stream = (req as Partial<Http2ServerRequest> | undefined)?.stream;
  return typeof stream?.respond === 'function' ? stream : undefined;
}

export function socketOf(req: IncomingMessage): Partial<Socket> {
  return req.socket ?? {};
}

/** Some proxies, such as Azure's, forward an address with its port. */
export function withoutPort(address: string): string {
  if (!address.includes(':') || address.startsWith('::')) return address;
  const [, v6, v4] = WITH_PORT.exec(address) ?? [];
  return v6 ?? v4 ?? address;
}

export function canListenTo(target: Partial<NodeJS.EventEmitter>): target is NodeJS.EventEmitter {
  return typeof target.on === 'function' && typeof target.off === 'function';
}

export function isBroken(req: IncomingMessage): boolean {
  const stream = http2StreamOf(req);
  if (stream) return stream.aborted || Boolean(stream.rstCode);
  const { destroyed, errored } = socketOf(req);
  return destroyed === true || Boolean(errored);
}

/** Whether what is written now could still reach the client. */
export function isReachable(req: IncomingMessage): boolean {
  return http2StreamOf(req) ? !isBroken(req) : socketOf(req).writable !== false;
}

/** Whether all that was written has left the process. */
export function isFlushed(req: IncomingMessage, res: ServerResponse): boolean {
  return res.writableLength === 0 && !isBroken(req) && isReachable(req);
}

/** Whether a request asked for another protocol, and was answered on the bare connection. */
export function wasUpgraded(req: IncomingMessage, res: ServerResponse): boolean {
  if (req.headers?.upgrade === undefined || res.headersSent) return false;
  return (socketOf(req).bytesWritten ?? 0) > 0;
}

/** Whether an error is only how a stream reports that the client has left. */
export function isDisconnect(error: unknown): boolean {
  return (
    DISCONNECT.test(readString(error, 'code') ?? '') ||
    /^(?:request aborted|premature close)$/i.test(readString(error, 'message') ?? '')
  );
}
