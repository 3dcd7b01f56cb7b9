import type { RequestLog } from '../../logger/context/request-log.ts';

/** Holds a request's context, which changes if a middleware with another logger follows. */
export interface InContext {
  readonly context: Pick<RequestLog, 'run'> | undefined;
}

export function runIn<Args extends unknown[], Result>(
  holder: InContext | undefined,
  call: (...args: Args) => Result,
  ...args: Args
): Result {
  return holder?.context ? holder.context.run(call, ...args) : call(...args);
}
