import type { IncomingMessage, ServerResponse } from 'node:http';
import { encodingOf, isChunk } from '../../../exchange/capture.ts';
import type { Headers } from '../../../exchange/facts.ts';
import type { ServedExchange } from '../../../exchange/served-exchange.ts';
import { guard } from '../../../support/guard.ts';
import { isObject } from '../../../support/read.ts';
import { isFlushed, isReachable } from '../connection.ts';
import { HeaderList, withHeader } from './header-list.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** After such a redirect, Next.js fetches the next page itself, and copies its headers and its id. */
const ACTION_REDIRECT = 'x-action-redirect';

/** Watches what is written to a response. Arguments, results and exceptions pass through untouched. */
export class ResponseTap {
  readonly #req: IncomingMessage;
  readonly #res: ServerResponse;
  readonly #exchange: ServedExchange;
  /** The headers that were given to `writeHead`, which the response itself may not keep. */
  #given: HeaderList | undefined;
  /** The others, as they were when the head was sent. */
  #set: HeaderList | undefined;
  #head: 'none' | 'written' | 'written too late' = 'none';
  /** The arguments of the call to `end` that is under way. */
  #ending: unknown[] | undefined;
  #hasEnded = false;
  #hasLeft = false;
  /** The bytes that `Content-Length` announces, or NaN. */
  #length: number | undefined;

  constructor(req: IncomingMessage, res: ServerResponse, exchange: ServedExchange) {
    this.#req = req;
    this.#res = res;
    this.#exchange = exchange;

    const tap = this;
    const methods = res as unknown as Partial<Record<'writeHead' | 'write' | 'end', Method>>;
    const { writeHead, write, end } = methods;
    // Declared first and assigned after, here and in the other taps. V8 puts a function literal that
    // is assigned to a property in its old generation, where it would keep the whole exchange alive.
    function writeHeadAndNote(this: unknown, ...given: unknown[]): unknown {
      const args = guard(tap, tap.#addId, given) ?? given;
      const result = writeHead?.apply(this, args);
      guard(tap, tap.#noteHead, args);
      return result;
    }
    function writeAndNote(this: unknown, ...args: unknown[]): unknown {
      const result = write?.apply(this, args);
      // Under HTTP/2, and with some middleware, `end` passes its chunk to `write`.
      if (!tap.#ending && !tap.#hasEnded) guard(tap, tap.#noteWrite, args);
      return result;
    }
    function endAndNote(this: unknown, ...args: unknown[]): unknown {
      if (tap.#ending || tap.#hasEnded) return end?.apply(this, args);
      tap.#ending = args;
      try {
        const result = end?.apply(this, args);
        guard(tap, tap.#noteEnding);
        return result;
      } finally {
        tap.#ending = undefined;
      }
    }
    if (writeHead) methods.writeHead = writeHeadAndNote;
    if (write) methods.write = writeAndNote;
    if (end) methods.end = endAndNote;
  }

  /** `headersSent` is true as soon as `writeHead` has stored them, to go out with the first chunk. */
  get wasHeadSent(): boolean {
    const res: ServerResponse & { _headerSent?: boolean } = this.#res;
    return this.#head !== 'written too late' && res.headersSent && res._headerSent !== false;
  }

  /** Whether the whole response had left when the connection closed, whatever Node makes of that. */
  get wasSentWhole(): boolean {
    return this.#hasLeft;
  }

  report(problem: unknown): void {
    this.#exchange.report(problem);
  }

  header(name: string): string {
    const set = this.#set ? this.#set.get(name) : this.#res.getHeader?.(name);
    const value = set ?? this.#given?.get(name) ?? '';
    return typeof value === 'string' ? value : String(value);
  }

  headerNames(): readonly string[] {
    const { names } = this.#set ?? HeaderList.setOn(this.#res);
    if (this.#given === undefined) return names;
    return names.length === 0 ? this.#given.names : [...names, ...this.#given.names];
  }

  headers(): Headers {
    const set = (this.#set ?? HeaderList.setOn(this.#res)).all();
    return this.#given ? Object.assign(this.#given.all(), set) : set;
  }

  /** Tells what has not been told yet, as a response may finish inside `end`. */
  catchUp(): void {
    this.#noteEnding();
    if (this.#head === 'none' && this.#res.headersSent !== false) this.#noteHead();
    if (this.#res.headersSent) this.#set ??= HeaderList.setOn(this.#res);
  }

  /**
   * `writeHead` treats its argument differently once any header was set: it then keeps only the last
   * of a repeated name, and refuses a list of pairs. So the id must not be the first header set.
   * New arguments are a copy, as Node 24's optimiser can lose a change to a function's own.
   */
  #addId(args: readonly unknown[]): unknown[] | undefined {
    const res = this.#res;
    const { id, echoHeader: name } = this.#exchange;
    if (name === undefined || res.headersSent) return undefined;
    if (res.getHeader?.(name) !== undefined && !res.getHeader(ACTION_REDIRECT)) return undefined;
    const at = placeOfHeaders(args);
    const given = args[at];
    if (!isObject(given)) {
      res.setHeader?.(name, id);
      return undefined;
    }
    const headers = withHeader(given, name, id);
    return at === 1 ? [args[0], headers] : [args[0], args[1], headers];
  }

  /** The status is taken now: an error handler may set `res.statusCode` again, to no effect. */
  #noteHead(args: unknown[] = []): void {
    const given = args[placeOfHeaders(args)];
    this.#given = isObject(given) ? HeaderList.given(given) : undefined;
    this.#head = isReachable(this.#req) ? 'written' : 'written too late';
    this.#exchange.responseHead(this.#res.statusCode);
    this.#set = this.#res.headersSent ? HeaderList.setOn(this.#res) : undefined;
  }

  #noteChunk([chunk, encoding]: unknown[]): void {
    if (this.#head === 'none') this.#noteHead();
    if (isChunk(chunk)) this.#exchange.responseChunk(chunk, encodingOf(encoding));
  }

  /** A client that has every byte of `Content-Length` may leave before the app calls `end`. */
  #noteWrite(args: unknown[]): void {
    this.#noteChunk(args);
    this.#length ??= Number(this.header('content-length') || Number.NaN);
    if (this.#exchange.responseBody.size !== this.#length) return;
    this.#exchange.responseEnd();
    const look = (): void => guard(this, this.#noteIfFlushed);
    process.nextTick(look);
    setImmediate(look);
    this.#res.once?.('drain', look);
  }

  #noteIfFlushed(): void {
    this.#hasLeft ||= isFlushed(this.#req, this.#res);
  }

  #noteEnding(): void {
    if (!this.#ending || this.#hasEnded) return;
    this.#hasEnded = true;
    this.#noteChunk(this.#ending);
    this.#exchange.responseEnd();
    this.#noteIfFlushed();
  }
}

function placeOfHeaders(args: readonly unknown[]): number {
  return typeof args[1] === 'string' || args[2] != null ? 2 : 1;
}
