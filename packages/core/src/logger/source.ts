import type { Secrets } from '../redact/secrets.ts';
import { shared } from '../support/shared.ts';
import { checkOptional, checkOptions } from '../support/validate.ts';
import { type CallerOption, checkCaller } from './call-site.ts';
import { BoundFields } from './fields.ts';
import type { Threshold } from './levels.ts';
import type { Pipeline } from './pipeline.ts';
import { copyFields } from './record.ts';
import { isWithin, type Scope, scopes } from './scope.ts';
import type { ChildOptions } from './types.ts';

const CHILD_OPTIONS = ['name', 'level', 'caller'];

/** Set by `withLevel`, in tests. The first one outranks the level of every logger. */
export const forcedLevels = shared('forcedLevels', (): Threshold[] => []);

/**
 * One logger's place in its family: its name, level, bound fields and request. What it does not
 * set itself is looked up at each call, so a child follows a later `configure`.
 */
export class Source {
  readonly pipeline: Pipeline;
  readonly #parent: Source | undefined;
  /** The request that this logger belongs to, wherever it is called from. */
  readonly #home: Scope | undefined;
  #path: string | undefined;
  #fields: BoundFields | undefined;
  #caller: CallerOption | undefined;
  #level: Threshold | undefined;
  /** True for the default logger, which hands its calls to the current request's logger. */
  defers = false;

  constructor(pipeline: Pipeline, parent?: Source, home?: Scope) {
    this.pipeline = pipeline;
    this.#parent = parent;
    this.#home = home;
    if (parent === undefined) return;
    this.#path = parent.#path;
    this.#fields = parent.#fields;
    this.#caller = parent.#caller;
  }

  forRequest(request: Scope): Source {
    return new Source(this.pipeline, this, request);
  }

  child(fields: object | undefined, options: ChildOptions): Source {
    const { name, level, caller } = options;
    // Fastify passes pino's options, which are not ours to refuse.
    if (!('serializers' in options)) checkOptions(options, CHILD_OPTIONS, "a child's options");
    checkOptional(name, 'string', "a child's name");
    if (caller !== undefined) checkCaller(caller);
    const child = new Source(this.pipeline, this, this.#home);
    child.#path = joinNames(this.#path, name);
    child.#caller = caller ?? this.#caller;
    if (level) child.setLevel(level);
    if (fields) child.#fields = new BoundFields(this.#fields, fields, this.secretsIn(this.#home));
    return child;
  }

  get name(): string | undefined {
    return joinNames(this.pipeline.settings.name, this.#path);
  }

  get caller(): CallerOption {
    return this.#caller ?? this.pipeline.settings.caller;
  }

  get level(): Threshold {
    if (forcedLevels.length > 0) return forcedLevels[0] as Threshold;
    return this.#level ?? this.#parent?.level ?? this.pipeline.settings.level;
  }

  setLevel(name: string): void {
    if (this.#parent === undefined) this.pipeline.configure({ level: name });
    else this.#level = this.pipeline.levels.threshold(name, 'level');
  }

  isEnabled(severity: number): boolean {
    if (severity < this.level.severity) return false;
    return this.pipeline.hasOutputFor(severity) || forcedLevels.length > 0;
  }

  /** The source that a call made right now goes through. */
  get active(): Source {
    return (this.defers && scopes.getStore()?.source) || this;
  }

  /** The scope that a call made right now belongs to. */
  get scope(): Scope | undefined {
    const current = scopes.getStore();
    return this.#home === undefined || isWithin(current, this.#home) ? current : this.#home;
  }

  secretsIn(scope: Scope | undefined): Secrets {
    const { secrets } = this.pipeline.settings;
    return scope?.redact === undefined ? secrets : secrets.extend(scope.redact);
  }

  hasFieldsIn(scope: Scope): boolean {
    return this.#fields !== undefined || scope.added !== undefined;
  }

  /** Copies this logger's fields, then those of each scope from the outermost in. */
  collectFields(scope: Scope | undefined, secrets: Secrets, into: Record<string, unknown>): void {
    if (scope !== undefined) this.collectFields(scope.outer, secrets, into);
    const fields = scope === undefined ? this.#fields : scope.added;
    if (fields !== undefined) copyFields(fields.under(secrets), into);
  }
}

function joinNames(outer: string | undefined, inner: string | undefined): string | undefined {
  return outer && inner ? `${outer}: ${inner}` : outer || inner || undefined;
}
