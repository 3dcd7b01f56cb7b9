import type { IncomingMessage } from 'node:http';
import type { Http2Stream } from 'node:http2';
import type { Readable } from 'node:stream';
import { encodingOf, isChunk } from '../../../exchange/capture.ts';
import type { Exchange } from '../../../exchange/exchange.ts';
import { guard } from '../../../support/guard.ts';
import { GRACE_MS } from '../../serving/served.ts';
import { canListenTo, http2StreamOf, socketOf } from '../connection.ts';

type Push = (this: Readable, ...args: unknown[]) => boolean;

/** Whether a request announces a body. */
export function hasBody(req: IncomingMessage): boolean {
  const { headers = {} } = req;
  const length = headers['content-length'];
  if (length !== undefined) return String(length) !== '0';
  if (headers['transfer-encoding'] !== undefined) return true;
  const stream = http2StreamOf(req);
  if (stream) return !stream.endAfterHeaders;
  // A request injected for a test may stream a body with neither header.
  return req.complete === undefined && headers['content-type'] !== undefined;
}

/** Whether the body's bytes are out of reach: something has taken them, or there is no stream. */
export function wasRead(req: IncomingMessage): boolean {
  return req.readableDidRead || req.readableEnded || typeof req.push !== 'function';
}

/**
 * The body of a request that a Lambda wrapper has made. Such a request is `complete` from the start,
 * and pushes its bytes only if the app reads it, which a parser may not do, as `body` is set.
 */
export function unpushedBody(
  req: IncomingMessage & { body?: unknown; _lightMyRequest?: { payload?: unknown } },
): Uint8Array | string | undefined {
  // Fastify's wrappers inject the request, which then keeps its bytes here.
  const injected = req._lightMyRequest?.payload;
  if (isChunk(injected)) return injected;
  const isUnpushed = req.complete === true && !hasEnded(req) && req.readableLength === 0;
  return isUnpushed && isChunk(req.body) ? req.body : undefined;
}

/**
 * Watches a request's body without reading it. Node's parser hands each chunk to `push`, so
 * standing there changes neither the stream's mode nor its back-pressure.
 */
export class RequestTap {
  readonly #req: IncomingMessage;
  readonly #exchange: Exchange;
  /** Under HTTP/2, the request takes nothing from its stream until the app reads it. */
  readonly #stream: Http2Stream | undefined;
  #stopWaiting: (() => void) | undefined;

  constructor(req: IncomingMessage, exchange: Exchange) {
    this.#req = req;
    this.#exchange = exchange;
    this.#stream = http2StreamOf(req);

    // Behind an async middleware, some chunks are waiting already.
    this.#noteWaiting(req);
    if (this.#stream) this.#noteWaiting(this.#stream);
    const source: Readable = this.#stream ?? req;
    if (hasEnded(source)) {
      this.#note(null);
      return;
    }
    const tap = this;
    const push = source.push as Push;
    function pushAndNote(this: Readable, ...args: unknown[]): boolean {
      guard(tap, tap.#note, args[0], args[1]);
      return push.apply(this, args);
    }
    source.push = pushAndNote;
  }

  report(problem: unknown): void {
    this.#exchange.report(problem);
  }

  get isWaiting(): boolean {
    return this.#stopWaiting !== undefined;
  }

  /** If more of the body is on its way, waits briefly for it and then closes the exchange. */
  awaitRest(): void {
    const exchange = this.#exchange;
    const req: IncomingMessage & { _dumped?: boolean } = this.#req;
    const socket = socketOf(req);
    const isArriving = !exchange.requestBody.isComplete && !this.#stream && req.complete === false;
    if (!isArriving || !canListenTo(socket)) return;

    const wasDumped = req._dumped;
    const stop = (): void => {
      this.#stopWaiting = undefined;
      clearTimeout(timer);
      socket.off('close', stop);
      req._dumped = wasDumped;
      guard(exchange, exchange.close);
    };
    const timer = setTimeout(stop, GRACE_MS);
    socket.on('close', stop);
    // Node drains such a body without passing it to `push`. Cleared, this flag lets the chunks by
    // the tap, and the stream drops them itself: it is flowing, and has no listener.
    req._dumped = false;
    this.#stopWaiting = stop;
  }

  #note(chunk: unknown, encoding?: unknown): void {
    const exchange = this.#exchange;
    if (isChunk(chunk)) exchange.requestChunk(chunk, encodingOf(encoding));
    else if (chunk === null && this.#isWhole()) {
      exchange.requestEnd();
      this.#stopWaiting?.();
    }
  }

  #noteWaiting(stream: Readable): void {
    if (!stream.readableLength) return;
    const { readableBuffer } = stream as unknown as { readableBuffer: Iterable<unknown> };
    for (const chunk of readableBuffer) this.#note(chunk, stream.readableEncoding);
  }

  /** HTTP/2 also ends the stream of a request that was given up. */
  #isWhole(): boolean {
    if (!this.#stream) return true;
    const length = this.#req.headers['content-length'];
    if (length === undefined) return !this.#stream.closed;
    return this.#exchange.requestBody.size === Number(length);
  }
}

/** No public property tells that a stream has all its data while some of it is unread. */
function hasEnded(stream: Readable): boolean {
  return (stream as { _readableState?: { ended: boolean } })._readableState?.ended === true;
}
