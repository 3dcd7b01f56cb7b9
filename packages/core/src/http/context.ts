import type { EventEmitter } from 'node:events';
import { provideProblemContext } from '../errors/to-problem.ts';
import { defaultSource } from '../logger/default-logger.ts';
import type { RequestLog } from '../logger/request-log.ts';
import { scopes } from '../logger/scope.ts';

type Emit = (this: EventEmitter, ...args: unknown[]) => boolean;

/**
 * Makes an emitter's listeners run in the request's context. Node emits a request's events from
 * the connection's context, so a body parser would otherwise carry on outside the request's.
 */
export function bindEvents(emitter: EventEmitter, log: RequestLog): void {
  const emit = (emitter.emit as Emit).bind(emitter);
  emitter.emit = (...args: unknown[]): boolean => log.run(emit, ...args);
}

/** Lets `toProblem` find the id and the secrets of the request in hand. */
export function shareContextWithProblems(): void {
  provideProblemContext(() => {
    const scope = scopes.getStore();
    const source = scope?.source ?? defaultSource;
    return {
      id: scope?.bound?.id,
      secrets: source.secretsIn(scope),
      report: (problem) => source.pipeline.report(problem),
    };
  });
}
