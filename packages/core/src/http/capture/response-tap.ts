import type { ServerResponse } from 'node:http';
import { type BodyHead, isChunk } from './head.ts';

type Method = (this: ServerResponse, ...args: unknown[]) => unknown;

/**
 * Watches what is written to a response. Arguments, results and exceptions pass through untouched.
 * `beforeBody` is called once the headers are settled, and says whether a body is really sent.
 */
export function tapResponse(res: ServerResponse, body: BodyHead, beforeBody: () => boolean): void {
  const { write, end } = res as unknown as { write: Method; end: Method };
  let isSent: boolean | undefined;
  let isEnding = false;

  function note(chunk: unknown, encoding: unknown): void {
    if (!isChunk(chunk)) return;
    isSent ??= beforeBody();
    if (isSent)
      body.add(
        chunk,
        Buffer.isEncoding(encoding as string) ? (encoding as BufferEncoding) : undefined,
      );
  }

  res.write = function writeAndNote(this: ServerResponse, ...args: unknown[]): unknown {
    const result = write.apply(this, args);
    if (!isEnding && !body.isComplete) note(args[0], args[1]);
    return result;
  } as ServerResponse['write'];

  res.end = function endAndNote(this: ServerResponse, ...args: unknown[]): unknown {
    if (isEnding || body.isComplete) return end.apply(this, args);
    // Under HTTP/2, and with some middleware, `end` passes its chunk to `write`.
    isEnding = true;
    try {
      const result = end.apply(this, args);
      note(args[0], args[1]);
      body.isComplete = true;
      return result;
    } finally {
      isEnding = false;
    }
  } as ServerResponse['end'];
}
