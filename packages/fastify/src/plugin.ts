import type { HttpOptions, RouteOptions } from '@logjam/core';
import {
  checkPluginCall,
  type Framework,
  HttpLogger,
  LoggedRequest,
  logEarlyAnswers,
} from '@logjam/core/adapter';
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { replaceDefaultAnswer, watchErrorHandlers } from './errors.ts';
import { silenceOwnRecords } from './own-records.ts';
import { NO_BODIES, routeFor } from './routes.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Changes how this route is logged. */
    logjam?: RouteOptions;
  }
}

export type LogjamOptions = HttpOptions<FastifyRequest, FastifyReply>;

const framework: Framework<FastifyRequest> = {
  remoteIp: (request) => request.ip,
  host: (request) => request.host,
  protocol: (request) => request.protocol,
  route: (request) => request.routeOptions.url,
  parsedBody: (request) => request.body,
  // A route's rules are in its config, and known from the start.
  handlers: () => [],
};

/** Not async, so that `register(logjamPlugin())` throws where it is written. */
function plugin(fastify: FastifyInstance, options: LogjamOptions): Promise<void> {
  checkPluginCall(fastify);
  return install(fastify, options);
}

async function install(fastify: FastifyInstance, options: LogjamOptions): Promise<void> {
  const httpLogger = new HttpLogger(framework, options);
  silenceOwnRecords(fastify.log);
  // A scope inherits the server, but logs only its own routes.
  if (Object.hasOwn(fastify, 'server')) logEarlyAnswers(fastify.server, options);

  function start(request: FastifyRequest, reply: FastifyReply): LoggedRequest {
    const arrival = {
      req: request.raw,
      res: reply.raw,
      request,
      response: reply,
      url: request.originalUrl,
    };
    const config = request.routeOptions.config?.logjam;
    if (config === undefined) return httpLogger.start(arrival);
    try {
      return httpLogger.start(arrival, routeFor(config));
    } catch (problem) {
      // Fastify shows `onRoute` no route that was added before the plugin had loaded.
      const logged = httpLogger.start(arrival, NO_BODIES);
      logged.report(problem);
      return logged;
    }
  }

  fastify.addHook('onRoute', ({ config }) => {
    if (config?.logjam !== undefined) routeFor(config.logjam);
  });
  fastify.addHook('onRequest', (request, reply, done) => start(request, reply).run(done));
  // A hook in front of ours may throw or reply, and Fastify then leaves ours out.
  fastify.addHook('onError', (request, reply, error, done) => {
    watchErrorHandlers(LoggedRequest.of(request.raw) ?? start(request, reply), reply, error);
    done();
  });
  fastify.addHook('onSend', (request, reply, payload, done) => {
    const logged = LoggedRequest.of(request.raw) ?? start(request, reply);
    done(null, replaceDefaultAnswer(logged, reply) ?? payload);
  });
}

/**
 * Logs every exchange, and answers domain errors that no error handler of the app does.
 *
 * @example
 * await fastify.register(logjamPlugin);
 */
export const logjamPlugin: FastifyPluginAsync<LogjamOptions> = fastifyPlugin(plugin, {
  name: 'logjam',
  fastify: '5.x',
});
