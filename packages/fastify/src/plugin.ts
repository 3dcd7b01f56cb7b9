import type { HttpOptions, RouteOptions } from '@logjam/core';
import {
  checkPluginCall,
  enter,
  guard,
  HttpLogger,
  logEarlyAnswers,
  type NodeFramework,
  routeFor,
  servedOf,
} from '@logjam/core/adapter';
import type {
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
  onRequestHookHandler,
} from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { replaceDefaultAnswer, watchErrorHandlers, watchHijack } from './errors.ts';
import { addOnSendSparingly } from './on-send.ts';
import { silenceOwnRecords } from './own-records.ts';
import { earlyRouter, router, watchRoutes } from './router.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Changes how this route is logged. */
    logjam?: RouteOptions;
  }
}

export type LogjamOptions = HttpOptions<FastifyRequest, FastifyReply>;

const framework: NodeFramework<FastifyRequest, FastifyReply> = {
  req: (request) => request.raw,
  res: (_request, reply) => reply.raw,
  url: (request) => request.originalUrl,
  remoteIp: (request) => request.ip,
  host: (request) => request.host,
  protocol: (request) => request.protocol,
  route: (request) => request.routeOptions.url,
  router,
  parsedBody: (request) => request.body,
  // A route's rules are in its config, and known from the start.
  routeOptions: (request) => request.routeOptions.config?.logjam,
  attach: (_request, _source, reply) => watchHijack(reply),
};

/** Not async, so that `register(logjamPlugin())` throws where it is written. */
function plugin(fastify: FastifyInstance, options: LogjamOptions): Promise<void> {
  checkPluginCall(fastify);
  return install(fastify, options);
}

async function install(fastify: FastifyInstance, options: LogjamOptions): Promise<void> {
  const httpLogger = new HttpLogger(framework, options);
  silenceOwnRecords(fastify, httpLogger);
  // A scope inherits the server, but logs only its own routes.
  if (Object.hasOwn(fastify, 'server'))
    logEarlyAnswers(fastify.server, earlyRouter(fastify), options);

  /** A hook in front of ours may throw or reply, and Fastify then leaves ours out. */
  function startIfUnseen(request: FastifyRequest, reply: FastifyReply): void {
    if (!servedOf(request.raw)) httpLogger.serve(request, reply, () => {});
  }

  const addOnSendTo = addOnSendSparingly(fastify, (request, reply, payload, done) => {
    guard(httpLogger, startIfUnseen, request, reply);
    done(null, enter(request.raw, (served) => replaceDefaultAnswer(served, reply)) ?? payload);
  });
  fastify.addHook('onRoute', ({ config }) => {
    if (config?.logjam !== undefined) routeFor(config.logjam);
  });
  const onRequest: onRequestHookHandler = (request, reply, done) =>
    httpLogger.serve(request, reply, done);
  watchRoutes(fastify, httpLogger.middleware(onRequest));
  fastify.addHook('onRequest', onRequest);
  fastify.addHook('onError', (request, reply, error, done) => {
    guard(httpLogger, startIfUnseen, request, reply);
    enter(request.raw, (served) => watchErrorHandlers(served, reply, error, addOnSendTo));
    done();
  });
}

/**
 * Logs every exchange, and answers domain errors that no error handler of the app does.
 *
 * Fastify shows a plugin no route that was added before it had loaded. Without `await`, a wrong
 * `config.logjam` is therefore reported on each request, and that route is logged without bodies.
 *
 * Fastify answers a malformed URL, a parameter that is too long, and any request while it closes
 * before any hook runs. Registered at the root, the plugin logs these too, with no bodies and no
 * callbacks. That covers `fastify.server`, and not `inject` or the second address of `localhost`.
 *
 * An error after `reply.hijack()` is logged and not answered. A web stream that fails in
 * mid-response is logged as an abort, because Fastify shows a plugin no error for it.
 *
 * @example
 * await fastify.register(logjamPlugin);
 */
export const logjamPlugin: FastifyPluginAsync<LogjamOptions> = fastifyPlugin(plugin, {
  name: 'logjam',
  fastify: '5.x',
});
