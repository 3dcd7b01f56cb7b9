import { isLogger } from '@logjam/core/adapter';
import type { FastifyBaseLogger } from 'fastify';

type LogCall = (...args: unknown[]) => void;

const ABOUT_THE_EXCHANGE =
  /^(?:incoming request|request (?:completed|errored)|stream closed prematurely|response terminated with an error .*|Route \S+ not found)$/;

/**
 * With `Fastify({ loggerInstance: log })`, Fastify would log each exchange and error a second
 * time. `logger` is the child that Fastify made for itself, so the app's logger is not touched.
 */
export function silenceOwnRecords(logger: FastifyBaseLogger): void {
  if (!isLogger(logger as unknown)) return;
  const createChild = logger.child.bind(logger);
  logger.child = (bindings, options) => {
    const child = createChild(bindings, options);
    for (const level of ['info', 'warn', 'error'] as const) {
      const write = child[level] as LogCall;
      child[level] = (...args: unknown[]): void => {
        if (!isOwnRecord(args)) write(...args);
      };
    }
    return child;
  };
}

function isOwnRecord([first, second]: unknown[]): boolean {
  if (typeof first === 'string')
    return first.startsWith('Route ') && ABOUT_THE_EXCHANGE.test(first);
  const { res, err } = Object(first) as {
    res?: { raw?: unknown };
    err?: { message?: unknown } | null;
  };
  const isDefaultErrorLog = res?.raw !== undefined && err !== undefined && second === err?.message;
  return isDefaultErrorLog || (typeof second === 'string' && ABOUT_THE_EXCHANGE.test(second));
}
