import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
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
  const { push } = req;
  // Behind an async middleware, some chunks are waiting in the stream already.
  if (req.readableLength > 0) {
    const { readableBuffer } = req as unknown as { readableBuffer: Iterable<unknown> };
    for (const chunk of readableBuffer)
      if (isChunk(chunk)) body.add(chunk, req.readableEncoding ?? undefined);
  }
  if (req.complete) {
    body.isComplete = true;
    return;
  }
  req.push = function pushAndNote(chunk: unknown, encoding?: BufferEncoding): boolean {
    if (isChunk(chunk)) body.add(chunk, encoding);
    // HTTP/2 also ends the stream of a request that the client gave up.
    else if (chunk === null && !body.isComplete && !req.aborted) {
      body.isComplete = true;
      onComplete();
    }
    return push.call(this, chunk, encoding);
  };
}
