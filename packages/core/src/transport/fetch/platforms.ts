import { read, readString } from '../../support/read.ts';

/* Where Bun, Deno and Cloudflare Workers differ from the Fetch standard, and from each other. */

const { Bun, Deno, FixedLengthStream } = globalThis as {
  Bun?: { inspect(value: unknown): string };
  Deno?: object;
  FixedLengthStream?: new (length: number) => TransformStream;
};

/** What a platform hands to a fetch handler. */
export interface FetchCall {
  readonly request: Request;
  /** Bun's server, Deno's connection, a Worker's bindings, or the objects of @hono/node-server. */
  readonly env?: unknown;
  /** A Worker's execution context. */
  readonly context?: unknown;
}

export function addressOf({ request, env }: FetchCall): string | undefined {
  // Anywhere but on Cloudflare, the client could have sent this header.
  if (read(request, 'cf')) return request.headers.get('cf-connecting-ip') ?? undefined;
  const server = (read(env, 'server') ?? env) as { requestIP?(request: Request): unknown };
  if (Bun) return readString(server?.requestIP?.(request), 'address');
  return readString(read(env, 'remoteAddr'), 'hostname');
}

/** Bun's server knows a request only as the very object, and a subclass may have private state. */
export function canCopy(request: Request): boolean {
  return !Bun && Object.getPrototypeOf(request) === Request.prototype;
}

/**
 * A platform sends a `Content-Length` for a body that it has in memory, and tells nobody which those
 * are. This gives the bytes to read ahead to find out. A Worker has them in many small chunks.
 */
export function bytesToLookAt(isByteStream: boolean): number | undefined {
  if (isByteStream) return FixedLengthStream ? 16 * 2 ** 20 : 0;
  return Deno ? 0 : undefined;
}

/**
 * Whether Bun holds the body as a blob or a file. It derives headers from that, and answers ranges
 * of a file, but no longer once `body` has been asked for. Only its inspector can tell.
 */
export function isBunBlob(response: Response): boolean {
  const text = Bun?.inspect(response) ?? '';
  return /^bodyUsed: false,\s+(?:Blob|File)/.test(text.slice(text.lastIndexOf('bodyUsed: ')));
}

/** A Worker ignores the header, and takes the length from the kind of stream. */
export function withLength(stream: ReadableStream, length: number): ReadableStream {
  if (!FixedLengthStream || !Number.isSafeInteger(length)) return stream;
  const { readable, writable } = new FixedLengthStream(length);
  // The reader of the other end hears of a failure.
  stream.pipeTo(writable).catch(() => {});
  return readable;
}
