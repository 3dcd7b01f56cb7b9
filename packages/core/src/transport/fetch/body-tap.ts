import { isChunk } from '../../exchange/capture.ts';
import { guard, type Reporter } from '../../support/guard.ts';
import { type InContext, runIn } from '../serving/context.ts';
import { insist } from './insist.ts';

type Result = Awaited<ReturnType<ReadableStreamDefaultReader['read']>>;

/** Hears of a body's chunks, and then once of how it has ended. */
export interface BodyListener {
  chunk(chunk: string | Uint8Array): void;
  end(): void;
  /** Its reader has cancelled it. */
  cut(): void;
  fail(error: unknown): void;
}

/** A body that is in memory gives each chunk within a few microtasks. */
const TURNS = 12;

/** Watches a web stream's chunks as they are pulled through it. */
export class BodyTap {
  /** Bodies that a platform makes are byte streams. Those that an app makes seldom are. */
  readonly isBytes: boolean;
  /** Somebody has asked for a chunk. */
  isStarted = false;
  /** When the reader last got a chunk, or `undefined` while it waits for one. */
  idleSince: number | undefined = performance.now();
  readonly #source: ReadableStream;
  readonly #listener: BodyListener;
  readonly #owner: Reporter & InContext;
  #reader: ReadableStreamDefaultReader | undefined;
  /** The reads that nobody has asked for yet, in order. */
  readonly #ahead: Promise<Result>[] = [];
  #lastRead: Promise<Result> | undefined;
  #isOver = false;

  constructor(source: ReadableStream, listener: BodyListener, owner: Reporter & InContext) {
    this.isBytes = isByteStream(source);
    this.#source = source;
    this.#listener = listener;
    this.#owner = owner;
  }

  /** The stream to hand on. It takes nothing from the source until it is read. */
  stream(): ReadableStream {
    const source = { pull: this.#pull.bind(this), cancel: this.#cancel.bind(this) };
    const typed = this.isBytes ? { ...source, type: 'bytes' } : source;
    return new ReadableStream(typed as typeof source, { highWaterMark: 0 });
  }

  /**
   * Gives a body that is at hand in one chunk, as one that is in memory is. For any other, `stream`
   * starts with what was read to find that out.
   */
  async whole(): Promise<Uint8Array | undefined> {
    const first = await atHand(this.#readAhead());
    if (first?.done) return new Uint8Array();
    if (!(first?.value instanceof Uint8Array)) return undefined;
    return (await atHand(this.#readAhead()))?.done ? first.value : undefined;
  }

  /** Reads about `most` bytes of a body that nobody has asked for. They stay for whoever does. */
  async preview(most: number): Promise<void> {
    for (let size = 0; size <= most; ) {
      const result = await this.#readAhead().catch(() => undefined);
      if (!result?.value?.length) return;
      size += result.value.length;
    }
  }

  #readAhead(): Promise<Result> {
    const read = this.#read();
    this.#ahead.push(read);
    return read;
  }

  /** A Worker's stream refuses a read while another is under way. */
  #read(): Promise<Result> {
    const read = this.#readNow.bind(this);
    this.#lastRead = this.#lastRead?.then(read) ?? read();
    return this.#lastRead;
  }

  async #readNow(): Promise<Result> {
    const listener = this.#listener;
    try {
      this.#reader ??= this.#source.getReader();
      const result = await runIn(this.#owner, this.#reader.read.bind(this.#reader));
      if (result.done) this.#tellOnce(listener.end);
      else guard(this.#owner, tellChunk, listener, result.value);
      return result;
    } catch (error) {
      this.#tellOnce(() => listener.fail(error));
      throw error;
    }
  }

  async #pull(controller: ReadableStreamDefaultController): Promise<void> {
    this.isStarted = true;
    this.idleSince = undefined;
    const { done, value } = await (this.#ahead.shift() ?? this.#read());
    this.idleSince = performance.now();
    if (!done) return controller.enqueue(value);
    controller.close();
    // A reader that brought its own buffer waits to get it back.
    (controller as { byobRequest?: { respond(size: number): void } }).byobRequest?.respond(0);
  }

  #cancel(reason: unknown): Promise<void> {
    this.isStarted = true;
    this.#tellOnce(this.#listener.cut);
    const target = this.#reader ?? this.#source;
    return runIn(this.#owner, () => target.cancel(reason));
  }

  #tellOnce(tell: () => void): void {
    if (this.#isOver) return;
    this.#isOver = true;
    insist(this.#owner, tell);
  }
}

/** It is for the platform to refuse a chunk of any other kind. */
function tellChunk(listener: BodyListener, chunk: unknown): void {
  if (isChunk(chunk)) listener.chunk(chunk);
}

function isByteStream(stream: ReadableStream): boolean {
  try {
    stream.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

async function atHand(read: Promise<Result>): Promise<Result | undefined> {
  let result: Result | undefined;
  const keep = (given: Result): Result => (result = given);
  read.then(keep).catch(() => {});
  for (let turn = 0; turn < TURNS && !result; turn++) await undefined;
  return result;
}
