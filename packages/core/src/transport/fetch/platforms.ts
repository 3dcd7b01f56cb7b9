import { read, readString } from '../../support/read.ts';

/* Where Bun, Deno and Cloudflare Workers differ from the Fetch standard, and from each other. */

const { Bun, Deno, FixedLengthStream } = globalThis as {
  Bun?: { inspect(value: unknown): string };
  Deno?: object;
  FixedLengthStream?: new (length: bigint) => TransformStream;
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

export function isForgottenByBun(call: FetchCall): boolean {
  return Bun !== undefined && addressOf(call) === undefined;
}

/**
 * Bun's server knows a request only as the very object, a copy on Deno asks for the signal, and a
 * subclass may have private state.
 */
export function canCopy(request: Request): boolean {
  return !Bun && !Deno && Object.getPrototypeOf(request) === Request.prototype;
}

/** Deno aborts the signal of every request that it has answered, and warns whoever has asked for it. */
export function signalOf(request: Request): AbortSignal | null {
  return Deno ? null : request.signal;
}

/** Whether a body may be one that is in memory, for which the platform sends a `Content-Length`. */
export function mayBeInMemory(length: bigint | undefined, isByteStream: boolean): boolean {
  return FixedLengthStream ? length !== undefined : isByteStream || Deno !== undefined;
}

/** Deno keeps the headers of a fetched body that it has decompressed, and drops them as it sends it. */
export function staleHeadersOf(response: Response): readonly string[] {
  const isDecoded = Deno && read(internal(response, response, 'response'), 'bodyDecoded');
  return isDecoded ? ['content-encoding', 'content-length'] : [];
}

/**
 * Whether Bun holds the body as a blob or a file. It derives headers from that, and answers ranges
 * of a file, but no longer once `body` has been asked for. Only its inspector can tell.
 */
export function isBunBlob(response: Response): boolean {
  const text = Bun?.inspect(response) ?? '';
  return /^bodyUsed: false,\s+(?:Blob|File)/.test(text.slice(text.lastIndexOf('bodyUsed: ')));
}

/** A Worker ignores `Content-Length`, and sends the length that a stream itself knows is left. */
export function lengthOf(stream: ReadableStream): bigint | undefined {
  const length = FixedLengthStream && internal(stream, ReadableStream.prototype, 'length');
  return typeof length === 'bigint' ? length : undefined;
}

export function withLength(stream: ReadableStream, length: bigint | undefined): ReadableStream {
  if (!FixedLengthStream || length === undefined) return stream;
  const { readable, writable } = new FixedLengthStream(length);
  // The reader of the other end hears of a failure.
  stream.pipeTo(writable).catch(() => {});
  return readable;
}

/** What a platform keeps under a symbol that `holder` has. A later version may have none. */
function internal(object: object, holder: object, name: string): unknown {
  const key = Object.getOwnPropertySymbols(holder).find((each) => each.description === name);
  return key && Reflect.get(object, key);
}
