import { isChunk } from '../../../exchange/capture.ts';
import { bytesOf } from '../../../exchange/keeping/start.ts';
import { guard } from '../../../support/guard.ts';
import { socketOf } from '../connection.ts';
import type { EndingListener } from './ending.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

const STATUS_LINE = /^HTTP\/1\.[01] (\d{3})/;

/**
 * Notes the answer to a request for another protocol. A WebSocket library writes that on the bare
 * connection, past the response. The taps are gone after the first call.
 */
export function watchHandshake(listener: EndingListener, answered: (status: number) => void): void {
  const { req, res } = listener;
  const socket = socketOf(req) as Partial<Record<'write' | 'end', Method>>;
  const removals: (() => void)[] = [];

  function note(chunk: unknown): void {
    if (removals.length === 0) return;
    for (const remove of removals.splice(0)) remove();
    const start =
      isChunk(chunk) && !res.headersSent ? bytesOf(chunk).toString('latin1', 0, 12) : '';
    const status = STATUS_LINE.exec(start)?.[1];
    if (status) answered(Number(status));
  }

  for (const name of ['write', 'end'] as const) {
    const method = socket[name];
    if (typeof method !== 'function') continue;
    const wasOwn = Object.hasOwn(socket, name);
    function callAndNote(this: unknown, ...args: unknown[]): unknown {
      guard(listener, note, args[0]);
      return method?.apply(this, args);
    }
    socket[name] = callAndNote;
    removals.push(() => {
      if (socket[name] !== callAndNote) return;
      if (wasOwn) socket[name] = method;
      else delete socket[name];
    });
  }
}
