import type { ServerResponse } from 'node:http';
import { type BodyHead, isChunk } from './head.ts';

type Method = (this: ServerResponse, ...args: unknown[]) => unknown;

/**
 * Watches what is written to a response. Arguments, results and exceptions pass through untouched.
 * `beforeBody` is called once the headers are settled, and says whether a body is really sent.
 *
 * Gives a function to call before the body is read, as a response may finish inside `end`.
 */
export function tapResponse(
  res: ServerResponse,
  body: BodyHead,
  beforeBody: () => boolean,
): () => void {
  const { write, end } = res as unknown as { write: Method; end: Method };
  let isSent: boolean | undefined;
  /** The arguments of the call to `end` that is under way. */
  let ending: unknown[] | undefined;

  function note(chunk: unknown, encoding: unknown): void {
    if (!isChunk(chunk)) return;
    isSent ??= beforeBody();
    if (!isSent) return;
    const isEncoding = typeof encoding === 'string' && Buffer.isEncoding(encoding);
    body.add(chunk, isEncoding ? encoding : undefined);
  }

  function noteEnding(): void {
    if (!ending || body.isComplete) return;
    note(ending[0], ending[1]);
    body.isComplete = true;
  }

  function writeAndNote(this: ServerResponse, ...args: unknown[]): unknown {
    const result = write.apply(this, args);
    // Under HTTP/2, and with some middleware, `end` passes its chunk to `write`.
    if (!ending && !body.isComplete) note(args[0], args[1]);
    return result;
  }

  function endAndNote(this: ServerResponse, ...args: unknown[]): unknown {
    if (ending || body.isComplete) return end.apply(this, args);
    ending = args;
    try {
      const result = end.apply(this, args);
      noteEnding();
      return result;
    } finally {
      ending = undefined;
    }
  }

  // Declared first and assigned after, here and in the other taps. V8 puts a function literal that
  // is assigned to a property in its old generation, where it would keep the whole exchange alive.
  res.write = writeAndNote as ServerResponse['write'];
  res.end = endAndNote as ServerResponse['end'];
  return noteEnding;
}
