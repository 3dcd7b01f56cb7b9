import type { FastifyInstance, FastifyRequest, onSendHookHandler } from 'fastify';
import { type Internals, internal, keyOf } from './internals.ts';

/*
 * With any `onSend` hook, Fastify catches what `reply.send` would throw to its caller. So logjam
 * gives its hook only to the requests that need it. That takes a look at Fastify's internals, and
 * where they are not as expected, every request gets the hook.
 */

/** Adds `hook` for all requests if it must, and gives the function that adds it for one. */
export function addOnSendSparingly(
  fastify: FastifyInstance,
  hook: onSendHookHandler,
): (request: FastifyRequest) => void {
  const reply = internal(fastify, 'fastify.Reply') as { prototype?: object } | undefined;
  const routeKey = keyOf(reply?.prototype, 'fastify.context');
  if (!routeKey || mayAnswerFirst(fastify)) {
    fastify.addHook('onSend', hook);
    return () => {};
  }
  return (request) => {
    const internals = request as unknown as Internals;
    const route = internals[routeKey] as { onSend: onSendHookHandler[] | null };
    if (route.onSend?.includes(hook)) return;
    const onSend = [hook, ...(route.onSend ?? [])];
    internals[routeKey] = Object.assign(Object.create(route), { onSend });
  };
}

/** Whether an `onRequest` hook is in front of logjam's, so that a request may end before that. */
function mayAnswerFirst(scope: object): boolean {
  const hooks = internal(scope, 'fastify.hooks') as { onRequest?: unknown[] } | undefined;
  const children = internal(scope, 'fastify.children');
  return (
    hooks?.onRequest?.length !== 0 || !Array.isArray(children) || children.some(mayAnswerFirst)
  );
}
