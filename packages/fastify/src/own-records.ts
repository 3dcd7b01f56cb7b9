import type { Logger } from '@logjam/core';
import {
  ADAPTER_HOOKS,
  type AdapterHooks,
  guard,
  isLogger,
  type Reporter,
  servedOf,
} from '@logjam/core/adapter';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { internal } from './internals.ts';

const ABOUT_THE_ENDING = new Set<unknown>([
  'request completed',
  'request errored',
  'stream closed prematurely',
]);
const BROKEN_STREAM = 'response terminated with an error with headers already sent';

/**
 * With `Fastify({ loggerInstance: log })`, Fastify would log each exchange and error a second
 * time. `fastify.log` is a child that Fastify made for itself, so the app's logger is not touched.
 */
export function silenceOwnRecords(fastify: FastifyInstance, reporter: Reporter): void {
  const logger = fastify.log;
  if (!isLogger(logger)) {
    warnIfLoggingRequests(fastify);
    return;
  }
  const createChild = logger.child.bind(logger);
  const createWatched = (bindings: object, options?: object): Logger =>
    createChild(bindings, { ...options, [ADAPTER_HOOKS]: new RequestLogHooks() } as object);
  const label = fastify.initialConfig.requestIdLogLabel ?? 'reqId';
  // Fastify makes a child for each request. One that the app makes still throws at a bad option.
  logger.child = (bindings: object, options?: object) =>
    label in Object(bindings)
      ? (guard(reporter, createWatched, bindings, options) ?? logger)
      : createWatched(bindings, options);
}

/** The app's pino is not ours to silence, but whoever adds logjam expects no secret in the log. */
function warnIfLoggingRequests(fastify: FastifyInstance): void {
  const options = Object(internal(fastify, 'fastify.logController') ?? fastify.initialConfig);
  const { level = 'silent' } = fastify.log;
  if (level === 'silent' || options.disableRequestLogging) return;
  process.emitWarning(
    "logjam: Fastify's own logger also logs requests and their errors, and hides no secrets. Give Fastify { loggerInstance: log }, or turn its request logging off with disableRequestLogging.",
    { code: 'LOGJAM_FASTIFY_LOGGER' },
  );
}

/** Watches one `request.log`, and ties it to its exchange wherever it is called from. */
class RequestLogHooks implements AdapterHooks {
  #request: FastifyRequest | undefined;

  requestLogger(): Logger | undefined {
    return this.#request && servedOf(this.#request.raw)?.logger;
  }

  admits(args: unknown[]): boolean {
    try {
      return this.#admits(args);
    } catch {
      // A getter in the app's own fields threw, so this is no record of Fastify's.
      return true;
    }
  }

  #admits(args: unknown[]): boolean {
    const [first, message] = args;
    const request = this.#request;
    if (request === undefined) {
      if (message !== 'incoming request') return true;
      // Fastify makes the logger before the request, which this first record then brings.
      const { req } = first as { req?: FastifyRequest };
      if (req?.raw !== undefined) this.#request = req;
      return this.#request === undefined;
    }
    if (!isOwnRecord(request, first, message)) return true;
    if (servedOf(request.raw)) return false;
    // The route is outside the plugin's scope, and the record that had its URL was held back.
    if (typeof first === 'object') args[0] = { req: request, ...first };
    return true;
  }
}

function isOwnRecord(request: FastifyRequest, first: unknown, message: unknown): boolean {
  if (typeof first === 'string')
    return (
      first.startsWith('Route ') &&
      first === `Route ${request.raw.method}:${request.raw.url} not found`
    );
  if (message === BROKEN_STREAM) return true;
  const { res, err } = Object(first) as { res?: FastifyReply; err?: { message?: unknown } | null };
  if (res?.request !== request) return false;
  return ABOUT_THE_ENDING.has(message) || (err !== undefined && message === err?.message);
}
