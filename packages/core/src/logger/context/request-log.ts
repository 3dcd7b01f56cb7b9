import { isDeepStrictEqual } from 'node:util';
import { SEVERITY } from '../../format/levels.ts';
import { claimField, type ExchangeView, type LogRecord, spareKey } from '../../format/record.ts';
import type { RedactOptions, Secrets } from '../../redact/secrets.ts';
import { guard } from '../../support/guard.ts';
import { type Fields, setOwn } from '../../support/json.ts';
import type { BoundFields } from '../call/fields.ts';
import { defaultSource } from '../default-logger.ts';
import { loggerOf } from '../logger.ts';
import { type Bound, type Owner, type Scope, type Source, scopes, sourceOf } from '../source.ts';
import type { Logger } from '../types.ts';
import { addFieldsTo } from './context.ts';
import { type Hider, hideEchoesIn } from './echoes.ts';
import type { Hold } from './hold.ts';
import { TRACE_FLAGS } from './trace.ts';

const NO_FIELDS = Object.freeze({});

/** What a record has beside its level, message and fields. */
interface Details {
  readonly exchange?: ExchangeView | undefined;
  readonly time?: number;
  /** The fields that leave their key to an app's field of that name. */
  readonly givesWay?: readonly string[];
  /** Set for a record that was decided on earlier: what held at that time. */
  readonly earlier?:
    | { readonly boundFields: readonly BoundFields[]; readonly hider: Hider }
    | undefined;
}

/** The levels that a record of this logger can have, least severe first. */
export function levelNames(logger: Logger): readonly string[] {
  return sourceOf(logger).pipeline.levels.names;
}

export function reportTo(logger: Logger, problem: unknown): void {
  sourceOf(logger).pipeline.report(problem);
}

/** All that the middleware needs from the logger for one request. */
export class RequestLog implements Scope {
  /** Only a call has one. On a kept-alive socket, a request's would be an earlier request's. */
  readonly outer: Scope | undefined;
  readonly owner: Owner | undefined;
  readonly source: Source;
  readonly bound: Bound;
  readonly redact: RedactOptions | undefined;
  readonly configured: RedactOptions | undefined;
  readonly secrets: Secrets;
  added: BoundFields | undefined;

  /** `bound` is the request's id and trace. It is trusted, so it is not redacted. */
  constructor(
    parent: Logger,
    bound: Record<string, string>,
    redact: RedactOptions | undefined,
    owner?: Owner,
    outer?: Scope,
  ) {
    this.outer = outer;
    this.owner = owner;
    this.bound = bound;
    this.redact = redact;
    this.source = (outer ? sourceOf(parent).active : sourceOf(parent)).forRequest(this);
    const { pipeline } = defaultSource;
    this.configured = this.source.pipeline === pipeline ? undefined : pipeline.addedSecrets;
    this.secrets = outer ? this.#secretsWithin(outer) : this.source.secretsIn(this);
  }

  /** The request's own logger (`req.log`, `ctx.log`), made when it is first asked for. */
  get logger(): Logger {
    return loggerOf(this.source);
  }

  waitsAt(level: string): boolean {
    const { pipeline, traits } = this.source;
    return (
      !traits.peer && pipeline.waitsAt(pipeline.levels.find(level)?.severity ?? SEVERITY.error)
    );
  }

  isEnabled(level: string): boolean {
    const known = this.source.pipeline.levels.find(level);
    if (known === undefined) return false;
    return this.source.isEnabled(known.severity) || this.#holdFor(known.severity) !== undefined;
  }

  /**
   * Writes a record if its level is on, and never throws. `fields` must be redacted already, and
   * is the record's from here on. `bound` is not added: the user's list of fields decides on `id`.
   */
  write(level: string, msg: string, fields: Fields, details: Details = {}): void {
    const { exchange, time = Date.now(), earlier } = details;
    const { source, secrets } = this;
    try {
      const { levels } = source.pipeline;
      const known = levels.find(level) ?? levels.level(level, "a request's record");
      const isOn = earlier !== undefined || source.isEnabled(known.severity);
      const hold = isOn ? undefined : this.#holdFor(known.severity);
      if (!isOn && !hold) return;
      const bound = guard(this, this.#addBoundFields, fields, details);
      const origin = source.originOf(this, known, bound ?? NO_FIELDS);
      const record = {
        level: known.name,
        time,
        msg,
        name: source.name,
        fields,
        requestId: this.bound.id,
        traceFlags: this.bound[TRACE_FLAGS],
        exchange,
      };
      if (origin) Object.assign(record, { origin });
      this.owner?.hold?.beforeRecord(known.severity);
      if (hold) this.#hold(record, hold);
      else source.pipeline.write(record, secrets);
    } catch (error) {
      this.report(error);
    }
  }

  addFields(fields: object): void {
    addFieldsTo(this, fields);
  }

  run<Args extends unknown[], Result>(fn: (...args: Args) => Result, ...args: Args): Result {
    return scopes.run(this, fn, ...args);
  }

  report(error: unknown): void {
    this.source.pipeline.report(error);
  }

  /** The record of a call is one of its request's lines, and is held as they are. */
  #holdFor(severity: number): Hold | undefined {
    return this.outer && this.source.holdFor(severity);
  }

  /** It takes along what the outputs will ask its exchange for, so that the exchange can go. */
  #hold({ exchange, ...record }: LogRecord, hold: Hold): void {
    const { secrets, bound, source } = this;
    const { pipeline } = source;
    const extras = new Map(pipeline.outputs.extras.map((name) => [name, exchange?.extra(name)]));
    const view = exchange && { phase: exchange.phase, extra: extras.get.bind(extras) };
    hold.add({ record: { ...record, exchange: view }, pipeline, secrets, bound, hasCaller: false });
  }

  /** A call hides what its request does, though the two may write to different loggers. */
  #secretsWithin(outer: Scope): Secrets {
    const theirs = outer.source?.pipeline;
    return this.source
      .secretsIn(outer)
      .extend(theirs === this.source.pipeline ? undefined : theirs?.addedSecrets)
      .extend(this.configured === outer.configured ? undefined : this.configured)
      .extend(this.redact);
  }

  /** Gives those that are in the record under their own key. */
  #addBoundFields(fields: Fields, { givesWay, earlier }: Details): Fields {
    const { source, secrets } = this;
    const all = earlier?.boundFields ?? source.boundIn(this);
    if (all.length === 0) return NO_FIELDS;
    const bound: Fields = {};
    for (const each of all) each.copyInto(bound, secrets);
    hideEchoesIn(bound, earlier?.hider ?? this.owner, source.pipeline.constants(secrets));
    for (const key of Object.keys(bound)) {
      if (givesWay?.includes(key)) claimField(fields, key, bound[key]);
      const isTaken = Object.hasOwn(fields, key) && fields[key] !== undefined;
      if (!isTaken) setOwn(fields, key, bound[key]);
      else if (!isDeepStrictEqual(fields[key], bound[key]))
        fields[spareKey(fields, key)] = bound[key];
      if (fields[key] !== bound[key]) delete bound[key];
    }
    return bound;
  }
}
