import type { IncomingMessage, ServerResponse } from 'node:http';
import { type HttpOptions, noteError, type RouteOptions } from '@logjam/core';
import {
  checkHttpOptions,
  type Framework,
  logServersOf,
  pathOf,
  statusChosenBy,
} from '@logjam/core/adapter';
import { routeOf, router, watchMatch } from './router.ts';

export type LogjamOptions = HttpOptions<IncomingMessage, ServerResponse>;

/** What `instrumentation.ts` exports for Next.js to call. */
export interface Instrumentation {
  /** Starts to log the server's requests. */
  register(): void;
  /** Logs an error as the one that its request failed with. */
  onRequestError(error: unknown, ...rest: unknown[]): void;
}

/** A form that is sent without JavaScript has an action's bound arguments in such fields. */
const BOUND_ARGUMENTS: RouteOptions = { redact: { keys: [/^\$ACTION_\w+:\d+$/] } };

const next: Framework<IncomingMessage, ServerResponse> = {
  router,
  route: routeOf,
  routeOptions: ({ method }) => (method === 'POST' ? BOUND_ARGUMENTS : undefined),
  isPage: ({ url = '' }, mime) => mime === 'text/html' || pathOf(url).includes('/_next/'),
  attach: watchMatch,
};

/**
 * Gives `register` and `onRequestError` with options. It throws if an option is wrong.
 *
 * @example
 * export const { register, onRequestError } = createInstrumentation({ skip: '/api/health' });
 */
export function createInstrumentation(options?: LogjamOptions): Instrumentation {
  if (options !== undefined) checkHttpOptions(options as HttpOptions<unknown, unknown>);
  let stop: (() => void) | undefined;
  return {
    register() {
      stop?.();
      stop = logServersOf(next, options);
    },
    onRequestError(error) {
      if (!statusChosenBy(error)) noteError(error);
    },
  };
}

const withDefaults = createInstrumentation();

/**
 * Logs the requests of a Next.js app, with the default options.
 *
 * @example
 * export { onRequestError, register } from 'logjam/next';
 */
export const register: Instrumentation['register'] = withDefaults.register;

/**
 * Adds the errors of handlers, pages and actions to their requests' records.
 *
 * @example
 * export { onRequestError, register } from 'logjam/next';
 */
export const onRequestError: Instrumentation['onRequestError'] = withDefaults.onRequestError;
