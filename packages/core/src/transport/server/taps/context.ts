import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { scopes } from '../../../logger/source.ts';
import { type InContext, runIn } from '../../serving/context.ts';

type Emit = (this: EventEmitter, ...args: unknown[]) => boolean;

const OUTSIDE: InContext = {
  context: { run: (call, ...args) => scopes.run(undefined, call, ...args) },
};

/**
 * Makes an emitter's listeners run in the request's context. Node emits a request's events from
 * the connection's context, so a body parser would otherwise carry on outside the request's.
 */
export function bindEvents(emitter: EventEmitter, holder: InContext): void {
  if (typeof emitter.emit !== 'function') return;
  const emit = emitter.emit as Emit;
  function emitInContext(...args: unknown[]): boolean {
    // Most of a stream's events have no listener, and entering a context is not free.
    const isUnheard = args[0] !== 'error' && emitter.listenerCount?.(args[0] as string) === 0;
    return isUnheard
      ? emit.apply(emitter, args)
      : runIn(holder, Reflect.apply, emit, emitter, args);
  }
  emitter.emit = emitInContext;
}

/** Makes a stream produce its data in the request's context, wherever it is read from. */
export function bindReads(stream: Readable, holder: InContext): void {
  const read = stream._read.bind(stream);
  const readInContext = (size: number): void => runIn(holder, read, size);
  stream._read = readInContext;
}

/**
 * Node starts a connection's keep-alive timer as a response finishes. In the request's context, the
 * timer would keep that request and its parsed body in memory for as long as the connection is idle.
 */
export function unbindTimeouts(socket: Partial<Socket>): void {
  const { setTimeout } = socket;
  if (setTimeout === setTimeoutOutside || typeof setTimeout !== 'function') return;
  if (!Object.hasOwn(socket, 'setTimeout')) socket.setTimeout = setTimeoutOutside;
}

function setTimeoutOutside(this: Socket, ...args: unknown[]): Socket {
  return runIn(OUTSIDE, Reflect.apply, Object.getPrototypeOf(this).setTimeout, this, args);
}
