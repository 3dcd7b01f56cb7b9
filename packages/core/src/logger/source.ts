import { AsyncLocalStorage } from 'node:async_hooks';
import { type Levels, OFF, type Threshold } from '../format/levels.ts';
import type { RedactOptions, Secrets } from '../redact/secrets.ts';
import { guard } from '../support/guard.ts';
import type { Fields } from '../support/json.ts';
import { shared, sharedName } from '../support/shared.ts';
import { check, checkOptional, checkOptions, refuse } from '../support/validate.ts';
import { type CallerOption, checkCaller } from './call/call-site.ts';
import { BoundFields, gather, type Serializers } from './call/fields.ts';
import type { Hider } from './context/echoes.ts';
import { type Hold, holding } from './context/hold.ts';
import type { TRACE_FLAGS } from './context/trace.ts';
import type * as peers from './peer.ts';
import { type Pipeline, writing } from './pipeline.ts';
import type { ChildOptions, Logger } from './types.ts';

/** A registered symbol, so that every loaded copy of core can work with the others' loggers. */
export const SOURCE: unique symbol = Symbol.for(sharedName('source'));

/** Set by `withLevel`, in tests. The first one outranks the level of every logger. */
export const forcedLevels = shared('forcedLevels', (): Threshold[] => []);

export type Peer = peers.Peer<Source>;
export type Origin = peers.Origin<Source>;
export type Delivery = peers.Delivery<Source>;

/** What a child has of its own, apart from its family's settings. */
export interface Traits {
  readonly path?: string | undefined;
  readonly caller?: CallerOption | undefined;
  readonly fields?: BoundFields | undefined;
  readonly serializers?: Serializers | undefined;
  /** Goes before each message. */
  readonly prefix?: string | undefined;
  readonly hooks?: AdapterHooks | undefined;
  readonly peer?: Peer | undefined;
}

/**
 * One logger's place in its family: its name, level, bound fields and request. What it does not
 * set itself is looked up at each call, so a child follows a later `configure`.
 */
export class Source {
  readonly pipeline: Pipeline;
  traits: Traits;
  /** Its public face, once it has one. */
  logger: Logger | undefined;
  readonly #parent: Source | undefined;
  /** The request that this logger belongs to, wherever it is called from. */
  readonly #home: Scope | undefined;
  #level: Threshold | undefined;
  /** True for the default logger and its descendants, which write through the request's logger. */
  defers = false;

  constructor(pipeline: Pipeline, traits: Traits = {}, parent?: Source, home?: Scope) {
    this.pipeline = pipeline;
    this.traits = traits;
    this.#parent = parent;
    this.#home = home;
  }

  forRequest(request: Scope): Source {
    return new Source(this.pipeline, this.traits, this, request);
  }

  child(added: object | undefined, options: AnyChildOptions): Source {
    const { traits } = this;
    const forked = traits.peer?.child?.(options);
    checkChild(added, options, Boolean(options.serializers ?? traits.serializers), forked);
    const child = this.#descend({
      ...traits,
      path: options.name,
      caller: options.caller,
      prefix: options.msgPrefix,
      hooks: options[ADAPTER_HOOKS] ?? traits.hooks,
      peer: forked ?? traits.peer,
      serializers: forked?.serializers ?? addSerializers(traits.serializers, options.serializers),
    });
    child.defers = this.defers;
    if (added) child.bind(added);
    if (options.level) child.setLevel(options.level);
    return child;
  }

  /** Adds fields to this logger's later records, and to those of the children that it makes. */
  bind(added: object): void {
    const { traits } = this;
    const shown = traits.peer?.bind?.(added, this) ?? added;
    const secrets = this.secretsIn(this.#home);
    const fields = new BoundFields(traits.fields, shown, secrets, traits.serializers);
    this.traits = { ...traits, fields };
  }

  /** A child with the traits of another family's logger, which may be another loaded copy's. */
  adopt(traits: Traits, level: Threshold | undefined): Source {
    const { fields: own, peer } = this.traits;
    let fields = traits.fields?.seenBy(peer?.serializers) ?? own;
    if (own && fields && fields !== own)
      fields = own.seenBy(peer?.serializers).with(fields, this.secretsIn(this.#home));
    const serializers = addSerializers(peer?.serializers, traits.serializers);
    const child = this.#descend({ ...traits, fields, serializers, peer });
    child.#level = level;
    return child;
  }

  get isRoot(): boolean {
    return this.#parent === undefined;
  }

  get levels(): Levels {
    return this.traits.peer?.levels ?? this.pipeline.levels;
  }

  /** The level that holds in place of the family's, if there is one. */
  get ownLevel(): Threshold | undefined {
    return forcedLevels[0] ?? this.#ownLevel();
  }

  get name(): string | undefined {
    return joinNames(this.pipeline.settings.name, this.traits.path);
  }

  get caller(): CallerOption {
    return this.traits.caller ?? this.pipeline.settings.caller;
  }

  get level(): Threshold {
    if (forcedLevels.length > 0) return forcedLevels[0] as Threshold;
    return this.#level ?? this.#parent?.level ?? this.pipeline.level;
  }

  setLevel(name: string): void {
    if (this.#parent === undefined) this.pipeline.configure({ level: name });
    else this.#level = this.levels.threshold(this.traits.peer?.labelOf?.(name) ?? name, 'level');
  }

  isEnabled(severity: number): boolean {
    const { peer } = this.traits;
    if (peer) return guard(this.pipeline, () => peer.allows(severity, this.ownLevel)) === true;
    if (severity < this.level.severity) return false;
    return this.pipeline.hasOutputFor(severity) || forcedLevels.length > 0;
  }

  /** What would hold a call made right now, at a severity that is not enabled. */
  holdFor(severity: number): Hold | undefined {
    // What an output logs while it writes is no part of the request's story.
    if (severity < holding.least || writing.depth > 0) return undefined;
    const hold = this.scope?.owner?.hold;
    if (!hold?.takes(severity) || this.level.severity === OFF.severity) return undefined;
    return this.pipeline.takesHeld(severity) ? hold : undefined;
  }

  /** The source that a call made right now goes through. */
  get active(): Source {
    if (!this.defers) return this;
    if (this.#parent === undefined) return scopes.getStore()?.source ?? this;
    const request = this.scope?.source;
    if (request === undefined || request.pipeline === this.pipeline) return this;
    return request.adopt(this.traits, this.#ownLevel());
  }

  /** The scope that a call made right now belongs to. */
  get scope(): Scope | undefined {
    const current = scopes.getStore();
    const home = this.#home ?? this.#adapterHome();
    return home === undefined || isWithin(current, home) ? current : home;
  }

  /** The secrets that hold for a call made right now. */
  get secrets(): Secrets {
    return this.secretsIn(this.scope);
  }

  secretsIn(scope: Scope | undefined): Secrets {
    const { secrets } = this.pipeline.settings;
    return scope === undefined ? secrets : secrets.extend(scope.configured).extend(scope.redact);
  }

  collectFields(scope: Scope | undefined, secrets: Secrets, into: Fields): void {
    for (const fields of this.boundIn(scope)) fields.copyInto(into, secrets);
  }

  /** What the peer, if there is one, must know of a record that has these `bound` fields. */
  originOf(scope: Scope | undefined, level: Threshold, bound: object): Origin | undefined {
    const { peer } = this.traits;
    if (peer === undefined) return undefined;
    const boundObjects: Fields = {};
    for (const fields of this.boundIn(scope)) gather(fields.given ?? {}, boundObjects);
    const boundKeys = Object.keys(bound);
    return { peer, source: this, owner: scope?.owner, level, boundKeys, boundObjects };
  }

  /** The `fields` option, this logger's fields, then those of each scope from the outermost in. */
  boundIn(scope: Scope | undefined): BoundFields[] {
    const { fields: own, peer } = this.traits;
    const all = scope ? this.boundIn(scope.outer) : [];
    const first = scope ? scope.added : this.pipeline.settings.fields;
    if (first) all.push(first.seenBy(peer?.serializers));
    if (own && !scope) all.push(own.seenBy(peer?.serializers));
    return all;
  }

  #descend(own: Traits): Source {
    const { path, caller, prefix = '' } = this.traits;
    const traits = {
      ...own,
      path: joinNames(path, own.path),
      caller: own.caller ?? caller,
      prefix: prefix + (own.prefix ?? ''),
    };
    return new Source(this.pipeline, traits, this, this.#home);
  }

  #ownLevel(): Threshold | undefined {
    const parent = this.#parent;
    return this.#level ?? (parent === undefined ? undefined : parent.#ownLevel());
  }

  #adapterHome(): Scope | undefined {
    const logger = this.traits.hooks?.requestLogger();
    return logger && sourceOf(logger).scope;
  }
}

export function sourceOf(logger: object): Source {
  return (logger as { [SOURCE]: Source })[SOURCE];
}

/** Fastify's serializer for `err` would copy all of an error's properties, and leave out its causes. */
function addSerializers(inherited?: Serializers, added?: Serializers): Serializers | undefined {
  if (added === undefined) return inherited;
  const { err: _, ...others } = added;
  return { ...inherited, ...others };
}

function joinNames(outer: string | undefined, inner: string | undefined): string | undefined {
  return outer && inner ? `${outer}: ${inner}` : outer || inner || undefined;
}

export type Bound = Readonly<Record<string, string> & { [TRACE_FLAGS]?: number }>;

/** An exchange as it was at one time. `size` is that of its bodies. */
export interface FrozenOwner extends Hider {
  readonly size: number;
}

/** What the logger knows of the exchange that a scope belongs to. */
export interface Owner extends Hider {
  readonly heads: unknown;
  /** Set under the `hold` option. */
  readonly hold?: Hold | undefined;
  /** Called before each line that the app logs, as REQUEST may be owed first. */
  beforeLine(): void;
  /** For a line that is made later. It gives `undefined` if that line could come out differently. */
  frozen(): FrozenOwner | undefined;
}

/** A request, or a `withContext` call: what it adds to each record written inside it. */
export interface Scope {
  readonly outer: Scope | undefined;
  readonly owner: Owner | undefined;
  /** The request's logger, which the default logger writes through. */
  readonly source: Source | undefined;
  /** The request's id and trace. Trusted, so never redacted. */
  readonly bound: Bound | undefined;
  readonly redact: RedactOptions | undefined;
  /** What `configure` made secret. It must stay so while `log` writes through another logger. */
  readonly configured: RedactOptions | undefined;
  added: BoundFields | undefined;
  /** It follows from writing a record. */
  readonly isDelivery?: boolean;
}

/** Costs nothing until the first `run`, which is when Node turns its async hooks on. */
export const scopes = shared('scopes', () => new AsyncLocalStorage<Scope | undefined>());

/** The request in which each error was thrown. */
export const scopesOfErrors = shared('scopesOfErrors', () => new WeakMap<object, Scope>());

/** Runs `fn` in a scope, or outside any. Where that is so already, it costs nothing. */
export function inScope<Args extends unknown[], Result>(
  scope: Scope | undefined,
  fn: (...args: Args) => Result,
  ...args: Args
): Result {
  return scopes.getStore() === scope ? fn(...args) : scopes.run(scope, fn, ...args);
}

/** A new scope inside the current one, which belongs to the same request. */
export function innerScope(isDelivery = false): Scope {
  const outer = scopes.getStore();
  const { owner, source, bound, redact, configured } = outer ?? {};
  return { outer, owner, source, bound, redact, configured, added: undefined, isDelivery };
}

function isWithin(scope: Scope | undefined, ancestor: Scope): boolean {
  return scope !== undefined && (scope === ancestor || isWithin(scope.outer, ancestor));
}

/** The child option through which an adapter gives its hooks. Not public. */
export const ADAPTER_HOOKS: unique symbol = Symbol.for('logjam.adapterHooks');

/** An adapter's say over a logger that its framework makes for one request. */
export interface AdapterHooks {
  /** Sees each call first, whatever its level, and may change its arguments. Must not throw. */
  admits(args: unknown[]): boolean;
  /** The middleware's logger for that request, once there is one. */
  requestLogger(): Logger | undefined;
}

export interface AnyChildOptions extends ChildOptions {
  [ADAPTER_HOOKS]?: AdapterHooks;
}

const CHILD_OPTIONS = ['name', 'level', 'caller', 'msgPrefix', 'serializers'];

/** Code that takes the logger for pino passes pino's options, which are not ours to refuse. */
function checkChild(
  fields: unknown,
  options: AnyChildOptions,
  isTakenForPino: boolean,
  pino: Peer | undefined,
): void {
  const expected = "an object (a name goes second: child({}, { name: 'db' }))";
  check(fields === undefined || typeof fields === 'object', "a child's fields", expected, fields);
  if (!pino && options.redact !== undefined)
    refuse("a child's redact", "is pino's option, and would hide nothing. Set the logger's own.");
  if (!isTakenForPino) checkOptions(options, CHILD_OPTIONS, "a child's options");
  checkOptional(options.msgPrefix, 'string', "a child's msgPrefix");
  checkOptional(options.name, 'string', "a child's name");
  if (options.caller !== undefined) checkCaller(options.caller);
}
