import { waitsForHead } from '../format/record.ts';
import type { Hold } from '../logger/context/hold.ts';
import { RequestLog } from '../logger/context/request-log.ts';
import type { FrozenOwner, Owner, Scope } from '../logger/source.ts';
import { finishDrafts } from '../output/drafts.ts';
import type { HiddenValues } from '../redact/echoes/hidden-values.ts';
import { guard } from '../support/guard.ts';
import { ask, askAtEnd } from './ask.ts';
import { Capture } from './capture.ts';
import type { Caller, Heads, LiveFacts, Outcome, PathSecret } from './facts.ts';
import { keeperFor } from './keeping/choose.ts';
import { type Operation, operationOf, reportsFailure } from './operation.ts';
import { ASKS_NOTHING, freeze } from './records/frozen.ts';
import { chosenLevel, isEventStream, usualLevel } from './records/level.ts';
import type { RecordPlan } from './records/plan.ts';
import { RecordReader, searchable } from './records/reader.ts';
import { writeBare, writeError, writeRecord } from './records/writer.ts';
import type { Route } from './routes/route.ts';
import { Rules } from './routes/rules.ts';
import type { Settings } from './settings.ts';
import { actionOf } from './target.ts';
import { Thrown } from './thrown.ts';

/**
 * How a response ended: sent whole, cut off on its way, lost before any of it was sent, left for
 * another protocol, or held up by a client that stopped reading it.
 */
export type Ending = 'finished' | 'cut' | 'unsent' | 'upgraded' | 'unread';

const NONE: readonly PathSecret[] = [];

/**
 * One request and its answer, whether the app serves it or makes it. A transport tells it what
 * happened, each call under the guard:
 *
 *     requestChunk… requestEnd
 *     responseHead responseChunk… responseEnd
 *     settle                               the outcome is fixed
 *     close                                the last record is written
 *
 * The first two lines may overlap or stop short. `follow` and `fail` may come at any time.
 */
export abstract class Exchange implements LiveFacts, Owner {
  abstract readonly isCall: boolean;
  abstract readonly caller: Caller | undefined;
  abstract readonly hold: Hold | undefined;
  readonly log: RequestLog;
  readonly heads: Heads;
  readonly settings: Settings;
  readonly requestBody = new Capture();
  readonly responseBody = new Capture();
  readonly reader = new RecordReader();
  url: string;
  pathSecrets = NONE;
  rules: Rules;
  showsBodies = true;
  status: number | undefined;
  ttfb: number | undefined;
  outcome: Outcome | undefined;
  hasThrown = false;
  isSlow = false;
  streaming: LiveFacts['streaming'];
  isUnread = false;
  /** `false` once the request is known to have none. */
  #operation: Operation | false | undefined;
  #namedOperation: string | undefined;
  readonly #start = performance.now();
  #thrown: Thrown | undefined;
  #isClosed = false;

  constructor(settings: Settings, heads: Heads, bound: Record<string, string>, scope?: Scope) {
    this.settings = settings;
    this.heads = heads;
    this.log = new RequestLog(settings.logger, bound, settings.redact, this, scope);
    this.url = heads.url;
    this.rules = Rules.of(settings.capturing, this.log.secrets);
  }

  get requestRules(): Rules {
    return this.rules;
  }

  get operation(): string | undefined {
    const isRead = this.#operation && this.requestRules.capturing.hasBodies;
    const found = isRead ? (this.#operation as Operation).name : actionOf(this.heads) || undefined;
    return this.#namedOperation ?? found;
  }

  setOperation(name: string): void {
    this.#namedOperation = name;
  }

  /** Takes in the options of a route that the request has reached. */
  follow(route: Route): void {
    this.rules = this.rules.with(route);
    if (route.hasBodies) return;
    this.requestBody.release();
    this.responseBody.release();
  }

  requestChunk(chunk: string | Uint8Array, encoding?: BufferEncoding): void {
    const body = this.requestBody;
    if (body.size === 0 && !this.#isClosed && this.rules.capturing.hasBodies)
      body.keeper = keeperFor(this, 'request');
    body.add(chunk, encoding);
  }

  /** Stands for the chunks and the end of a body that a parser had read first. */
  requestParsed(value: unknown): void {
    this.requestBody.parsed = { value };
    this.requestEnd();
  }

  requestEnd(): void {
    this.requestBody.isComplete = true;
    this.findOperation();
  }

  responseHead(status: number | undefined): void {
    if (this.outcome) return;
    this.status = status;
    this.ttfb = this.#elapsed();
  }

  responseChunk(chunk: string | Uint8Array, encoding?: BufferEncoding): void {
    const { responseBody: body, status = 200 } = this;
    const hasNoBody = status === 204 || status === 304 || status < 200;
    if (this.outcome || hasNoBody || this.heads.method === 'HEAD') return;
    const { capturing } = this.rules;
    if (body.size === 0 && (capturing.response || (capturing.hasBodies && this.#operation)))
      body.keeper = keeperFor(this, 'response', status);
    body.add(chunk, encoding);
  }

  responseEnd(): void {
    if (!this.outcome) this.responseBody.isComplete = true;
  }

  /** Notes a thrown value. One that the last record cannot hold gets a record of its own. */
  fail(error: unknown): void {
    this.#thrown ??= new Thrown();
    const rank = this.#thrown.add(error);
    const fitsResponse = rank === 'main' && !this.outcome && this.settings.response;
    if (rank !== 'known' && !fitsResponse) this.writeError(error);
  }

  /**
   * Fixes the outcome, as it has been for `idle` milliseconds. The first call counts. The rest of
   * the request may still come after it.
   */
  settle(ending: Ending, idle = 0): void {
    if (this.outcome) return;
    const wasSent = ending !== 'unsent';
    if (!wasSent) {
      this.ttfb = undefined;
      this.responseBody.size = 0;
    }
    this.hasThrown = this.#thrown !== undefined;
    this.outcome = {
      status: wasSent ? this.status : undefined,
      aborted: ending !== 'finished' && ending !== 'upgraded',
      failed: this.hasThrown,
      error: this.#thrown?.main,
      latency: this.#elapsed(idle),
    };
    this.isUnread = ending === 'unread';
  }

  /** Writes what is still owed, once. Each step is guarded, so that none can cost the record. */
  close(): void {
    if (this.#isClosed || !this.outcome) return;
    this.#isClosed = true;
    this.findOperation();
    guard(this, this.#judge, this.outcome);
    const { outcome, settings } = this;
    const plan = guard(this, this.prepareLast, outcome);
    const isDone = plan === false || (plan && guard(this, this.#writeLast, plan, outcome));
    if (!isDone && settings.response) writeBare(this, settings.response, usualLevel(this, outcome));
    guard(this, this.afterLast);
    this.responseBody.release();
    // A line that comes later still must not repeat a secret in a body that no record has read.
    if (this.showsBodies) this.requestBody.release();
  }

  beforeLine(): void {}

  hiddenValues(shown?: unknown): HiddenValues {
    finishDrafts();
    return this.reader.hiddenValues(this, shown);
  }

  frozen(): FrozenOwner | undefined {
    // What was not kept of the body is looked for in the app's parsed copy, which may change.
    return searchable(this) < this.requestBody.size ? undefined : freeze(this, ASKS_NOTHING);
  }

  /** After a failure inside logjam, a chunk or a rule may be missing, so the bodies are withheld. */
  doubt(): void {
    this.requestBody.isDoubtful = true;
    this.responseBody.isDoubtful = true;
  }

  report(problem: unknown): void {
    this.doubt();
    this.log.report(problem);
  }

  /** Does what must come before the last record, and gives its plan, or false if there is to be none. */
  protected abstract prepareLast(outcome: Outcome): RecordPlan | false;

  protected abstract afterLast(): void;

  /** It must come before the request's body or URL is shown, as it may tell of secrets in them. */
  protected findOperation(): void {
    if (this.#operation !== undefined) return;
    const found = this.rules.capturing.hasBodies ? guard(this, operationOf, this) : undefined;
    this.#operation = found ?? false;
    if (found?.route) this.follow(found.route);
  }

  protected decideOnBodies(outcome: Outcome): void {
    const { showsBodies: when } = this.settings;
    if (when === 'error')
      this.showsBodies = (outcome.status ?? 0) >= 400 || outcome.failed || this.isSlow;
    else if (when !== 'always')
      this.showsBodies = Boolean(guard(this, () => askAtEnd(this, 'bodies.when', when, outcome)));
  }

  protected writeError(error: unknown): void {
    writeError(this, error);
  }

  /** Adds what the status does not say. */
  #judge(outcome: Outcome): void {
    const { status = 0, failed, latency } = outcome;
    const { heads, settings } = this;
    if (status === 101 && /^websocket$/i.test(String(heads.headers.upgrade)))
      this.streaming = 'websocket';
    else if (status >= 200 && status < 300 && isEventStream(heads)) this.streaming = 'events';
    const wait = waitsForHead(this.streaming, heads.method, this.operation)
      ? (this.ttfb ?? 0)
      : latency;
    this.isSlow = settings.slow !== undefined && wait >= settings.slow;
    if (!failed && reportsFailure(this, this.#operation))
      this.outcome = { ...outcome, failed: true };
  }

  #writeLast(plan: RecordPlan, outcome: Outcome): true {
    const { log, settings } = this;
    const level = chosenLevel(plan, this, outcome, settings.logger);
    if (!log.isEnabled(level)) return true;
    const more = askAtEnd(this, 'enrich', settings.enrich, outcome);
    if (more) ask(log, 'enrich', () => log.addFields(more));
    writeRecord(this, plan, level, this.rules.secrets);
    return true;
  }

  #elapsed(idle = 0): number {
    return Math.round((performance.now() - idle - this.#start) * 1000) / 1000;
  }
}
