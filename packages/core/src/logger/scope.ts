import { AsyncLocalStorage } from 'node:async_hooks';
import type { RedactOptions } from '../redact/secrets.ts';
import { shared } from '../support/shared.ts';
import type { BoundFields } from './fields.ts';
import type { Source } from './source.ts';
import type { TRACE_FLAGS } from './trace.ts';

export type Bound = Readonly<Record<string, string> & { [TRACE_FLAGS]?: number }>;

/** A request, or a `withContext` call: what it adds to each record written inside it. */
export interface Scope {
  readonly outer: Scope | undefined;
  /** The request's logger, which the default logger writes through. */
  readonly source: Source | undefined;
  /** The request's id and trace. Trusted, so never redacted. */
  readonly bound: Bound | undefined;
  readonly redact: RedactOptions | undefined;
  /** What `configure` made secret. It must stay so while `log` writes through another logger. */
  readonly configured: RedactOptions | undefined;
  added: BoundFields | undefined;
}

/** Costs nothing until the first `run`, which is when Node turns its async hooks on. */
export const scopes = shared('scopes', () => new AsyncLocalStorage<Scope>());

export function isWithin(scope: Scope | undefined, ancestor: Scope): boolean {
  return scope !== undefined && (scope === ancestor || isWithin(scope.outer, ancestor));
}
