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
import { ASKS_NOTHING, freeze } from './records/frozen.ts';
import { chosenLevel, usualLevel } from './records/level.ts';
import type { RecordPlan } from './records/plan.ts';
import { RecordReader } from './records/reader.ts';
import { writeBare, writeError, writeRecord } from './records/writer.ts';
import type { Route } from './routes/route.ts';
import { Rules } from './routes/rules.ts';
import type { Settings } from './settings.ts';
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
  isUnread = false;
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

  /** Takes in the options of a route that the request has reached. */
  follow(route: Route): void {
    this.rules = this.rules.with(route);
    if (route.hasBodies) return;
    this.requestBody.release();
    this.responseBody.release();
  }

  requestChunk(chunk: string | Uint8Array, encoding?: BufferEncoding): void {
    const body = this.requestBody;
    if (body.size === 0 && !this.#isClosed) body.keeper = keeperFor(this, 'request');
    body.add(chunk, encoding);
  }

  /** Stands for the chunks and the end of a body that a parser had read first. */
  requestParsed(value: unknown): void {
    this.requestBody.parsed = { value };
    this.requestEnd();
  }

  requestEnd(): void {
    this.requestBody.isComplete = true;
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
    if (body.size === 0) body.keeper = keeperFor(this, 'response', status);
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
    const wasSent = ending !== 'unsent' && ending !== 'upgraded';
    if (!wasSent) {
      this.ttfb = undefined;
      this.responseBody.size = 0;
    }
    this.outcome = {
      status: wasSent ? this.status : undefined,
      aborted: ending !== 'finished' && ending !== 'upgraded',
      failed: this.#thrown !== undefined,
      error: this.#thrown?.main,
      latency: this.#elapsed(idle),
    };
    this.isUnread = ending === 'unread';
  }

  /** Writes what is still owed, once. Each step is guarded, so that none can cost the record. */
  close(): void {
    const { outcome, settings } = this;
    if (this.#isClosed || !outcome) return;
    this.#isClosed = true;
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
    const { kept, size } = this.requestBody;
    // What was not kept of the body is looked for in the app's parsed copy, which may change.
    return kept < size ? undefined : freeze(this, ASKS_NOTHING);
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

  protected decideOnBodies(outcome: Outcome): void {
    const { showsBodies } = this.settings;
    if (showsBodies)
      this.showsBodies = Boolean(
        guard(this, () => askAtEnd(this, 'bodies.when', showsBodies, outcome)),
      );
  }

  protected writeError(error: unknown): void {
    writeError(this, error);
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
