import { abandon, enter, guard, removeStaleHeaders, type Served } from '@logjam/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';

/**
 * `setErrorHandler` would replace a handler that the app set earlier, and make Fastify warn about
 * one that it sets later. So logjam lets the handlers run and watches what they send. If the last
 * thing sent is still the error, none of the app's answered, and `onSend` can put our answer in.
 */
interface Failure {
  error: unknown;
  isUnanswered: boolean;
  /** As they were before Fastify copied the error's own `headers` into the reply. */
  readonly headers: ReturnType<FastifyReply['getHeaders']>;
}

const REJECTED_AFTER_SENT = 'Promise errored, but reply.sent = true was set';

const failures = new WeakMap<FastifyReply, Failure>();

export function watchErrorHandlers(
  served: Served,
  reply: FastifyReply,
  error: unknown,
  addOnSendTo: (request: FastifyRequest) => void,
): void {
  served.fail(error);
  if (failures.has(reply)) return;

  const initialStatus = reply.statusCode;
  const failure: Failure = { error, isUnanswered: false, headers: copyHeaders(reply) };
  let hasAppsStatus = false;
  const { send } = reply;
  failures.set(reply, failure);
  const watch = (payload: unknown): void => {
    const isError = payload === failure.error || payload instanceof Error;
    // Fastify's own handler sends last, so an earlier `reply.code(409).send(error)` was the app's.
    failure.isUnanswered = isError && !hasAppsStatus;
    if (isError) {
      const { status, statusCode } = Object(payload) as Record<string, unknown>;
      hasAppsStatus ||= ![initialStatus, statusCode, status, 500].includes(reply.statusCode);
      failure.error = payload;
      served.fail(payload);
      addOnSendTo(reply.request);
    }
  };
  const sendAndWatch = (payload?: unknown): FastifyReply => {
    guard(served, watch, payload);
    return send.call(reply, payload);
  };
  reply.send = sendAndWatch;
}

/** After `reply.hijack()`, Fastify runs no hook for an error. */
export function watchHijack(reply: FastifyReply): void {
  if (!Object.hasOwn(reply, 'hijack')) reply.hijack = hijackAndWatch;
}

function hijackAndWatch(this: FastifyReply): FastifyReply {
  enter(this.request.raw, () => watchLateErrors(this));
  return Object.getPrototypeOf(this).hijack.call(this);
}

/** Fastify passes what a handler throws to `send`, and what it rejects with to `log.error`. */
function watchLateErrors(reply: FastifyReply): void {
  const { send, log, request } = reply;
  const sendAndNote = (payload?: unknown): FastifyReply => {
    if (payload instanceof Error) enter(request.raw, (served) => served.fail(payload));
    return send.call(reply, payload);
  };
  const noteOrLog = (...args: unknown[]): void => {
    if (args[1] === REJECTED_AFTER_SENT)
      enter(request.raw, (served) => served.fail(Object(args[0]).err));
    Reflect.apply(log.error, log, args);
  };
  reply.send = sendAndNote;
  // A proxy, as the logger may be shared by all requests, and may have private members.
  reply.log = new Proxy(log, {
    get(target, key): unknown {
      const member = key === 'error' ? noteOrLog : Reflect.get(target, key);
      return typeof member === 'function' ? member.bind(target) : member;
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
}

/** Fastify adds a cookie to the list that it has, in place. */
function copyHeaders(reply: FastifyReply): Failure['headers'] {
  const headers = reply.getHeaders();
  const cookies = headers['set-cookie'];
  return Array.isArray(cookies) ? { ...headers, 'set-cookie': [...cookies] } : headers;
}

/** Our answer's body, if the error went unanswered and is one that logjam answers. */
export function replaceDefaultAnswer(served: Served, reply: FastifyReply): string | undefined {
  const failure = failures.get(reply);
  if (!failure?.isUnanswered) return undefined;
  // No handler has finished the response, and it is too late for another.
  if (reply.raw.headersSent) abandon(reply.raw);
  const answer = !reply.raw.headersSent && served.answer(failure.error, failure.headers);
  if (!answer) return undefined;
  failure.isUnanswered = false;

  const copied = Object.keys((failure.error as { headers?: object } | null)?.headers ?? {});
  for (const name of copied) {
    const earlier = failure.headers[name.toLowerCase()];
    reply.removeHeader(name);
    if (earlier !== undefined) reply.header(name, earlier);
  }
  removeStaleHeaders(reply);
  reply.code(answer.status).headers(answer.headers);
  return answer.body;
}
