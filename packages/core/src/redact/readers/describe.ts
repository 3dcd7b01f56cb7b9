import { types } from 'node:util';
import { isObject } from '../../support/read.ts';

export function className(value: object): string {
  const name: unknown = value.constructor?.name;
  return typeof name === 'string' && name !== '' ? name : 'Object';
}

/**
 * What to log for an object whose own properties say nothing, or far too much: a socket's lead to
 * every header that it carried. `undefined` for an ordinary object.
 */
export function summarize(value: object): unknown {
  if (types.isDate(value))
    return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (types.isRegExp(value) || value instanceof URL || value instanceof URLSearchParams)
    return String(value);
  if (types.isBoxedPrimitive(value)) return value.valueOf();
  if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value))
    return `[${className(value)}, ${value.byteLength} bytes]`;

  const name = className(value);
  const parts = value as Record<string, unknown>;
  // By tag, because touching these globals makes Node load its whole fetch implementation.
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  if (tag === 'Headers' || tag === 'FormData') return new Map(value as Iterable<[string, unknown]>);
  if (tag === 'Request') return { method: parts.method, url: parts.url };
  if (tag === 'Response') return { status: parts.status, url: parts.url };
  if (tag === 'Promise' || tag === 'WeakMap' || tag === 'WeakSet' || tag === 'process')
    return `[${tag}]`;

  // Fastify's request and reply wrap Node's, and so does Koa's context.
  const message = [value, parts.raw, parts.req].find(isStream);
  if (!message) return 'sockets' in value && 'freeSockets' in value ? `[${name}]` : undefined;
  if (typeof message.method === 'string')
    return { method: message.method, url: message.originalUrl ?? message.url ?? message.path };
  return typeof message.statusCode === 'number' ? { statusCode: message.statusCode } : `[${name}]`;
}

function isStream(value: unknown): value is Record<string, unknown> {
  return isObject(value) && 'pipe' in value && typeof value.pipe === 'function';
}
