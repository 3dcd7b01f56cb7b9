import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest, Http2Stream } from 'node:http2';
import type { Readable } from 'node:stream';
import { type BodyHead, isChunk } from './head.ts';

/** Whether a request announces a body. */
export function hasBody(req: IncomingMessage): boolean {
  const { headers } = req;
  const length = headers['content-length'];
  if (length !== undefined) return length !== '0';
  if (headers['transfer-encoding'] !== undefined) return true;
  if (req.httpVersionMajor === 2)
    return !(req as unknown as Http2ServerRequest).stream.endAfterHeaders;
  // A request injected for a test may stream a body with neither header.
  return req.complete === undefined && headers['content-type'] !== undefined;
}

/** Whether something in front of logjam has taken bytes from the stream. */
export function wasRead(req: IncomingMessage): boolean {
  return req.readableDidRead || req.readableEnded;
}

/**
 * Watches a request's body without reading it. Node's parser hands each chunk to `push`, so
 * standing there changes neither the stream's mode nor its back-pressure.
 */
export function tapRequest(req: IncomingMessage, body: BodyHead, onComplete: () => void): void {
  // Under HTTP/2, the request takes nothing from its stream until the app reads it.
  const stream = req.httpVersionMajor === 2 ? (req as unknown as Http2ServerRequest).stream : null;
  const source: Readable = stream ?? req;
  // Behind an async middleware, some chunks are waiting already.
  addWaiting(req, body);
  if (stream) addWaiting(stream, body);
  if (stream ? hasEnded(stream) : req.complete) {
    body.isComplete = !stream || isWhole(req, stream, body);
    return;
  }
  const { push } = source;
  function pushAndNote(this: Readable, chunk: unknown, encoding?: BufferEncoding): boolean {
    if (isChunk(chunk)) body.add(chunk, encoding);
    else if (chunk === null && !body.isComplete && (!stream || isWhole(req, stream, body))) {
      body.isComplete = true;
      onComplete();
    }
    return push.call(this, chunk, encoding);
  }
  source.push = pushAndNote;
}

function addWaiting(stream: Readable, body: BodyHead): void {
  if (stream.readableLength === 0) return;
  const { readableBuffer } = stream as unknown as { readableBuffer: Iterable<unknown> };
  for (const chunk of readableBuffer)
    if (isChunk(chunk)) body.add(chunk, stream.readableEncoding ?? undefined);
}

/** No public property tells that a stream has all its data while some of it is unread. */
function hasEnded(stream: Readable): boolean {
  return (stream as { _readableState?: { ended: boolean } })._readableState?.ended === true;
}

/** HTTP/2 also ends the stream of a request that was given up. */
function isWhole(req: IncomingMessage, stream: Http2Stream, body: BodyHead): boolean {
  const length = req.headers['content-length'];
  return length === undefined ? !stream.closed : body.size === Number(length);
}
