import { Hold } from '../logger/context/hold.ts';
import { RequestLog } from '../logger/context/request-log.ts';
import { traceOf } from '../logger/context/trace.ts';
import type { Scope } from '../logger/source.ts';
import type { HiddenValues } from '../redact/echoes/hidden-values.ts';
import { guard } from '../support/guard.ts';
import { ask, askAtEnd } from './ask.ts';
import { Capture } from './capture.ts';
import type { Caller, Heads, LiveFacts, Outcome } from './facts.ts';
import { newId } from './id.ts';
import { keeperFor } from './keeping/choose.ts';
import { chosenLevel, hasFailed, usualLevel } from './records/level.ts';
import { movingRequestBody, type RecordPlan } from './records/plan.ts';
import { RecordWriter } from './records/writer.ts';
import { type LaterRoutes, optionsOf, type PossibleRoutes } from './routes/later-routes.ts';
import { changesBodies, type Route, UNWANTED_BODIES } from './routes/route.ts';
import { Rules } from './routes/rules.ts';
import { awaitsRoute, showPath, withoutAnyParam } from './routes/secret-path.ts';
import type { Settings } from './settings.ts';
import { Thrown } from './thrown.ts';
import { type Place, startWaiting, stopWaiting, type Waiting } from './waiting.ts';

/**
 * How a response ended: sent whole, cut off on its way, lost before any of it was sent, left for
 * another protocol, or held up by a client that stopped reading it.
 */
export type Ending = 'finished' | 'cut' | 'unsent' | 'upgraded' | 'unread';

/** What a transport knows of an exchange before it begins. */
export interface Origin {
  /** Another middleware has chosen the request's id already. */
  readonly id?: string | undefined;
  readonly later?: LaterRoutes | undefined;
  /** For a call: where the app made it. */
  readonly scope?: Scope | undefined;
}

/** How long REQUEST waits to learn its route. */
const ROUTE_PATIENCE_MS = 1000;

/**
 * One request and its answer, and the life cycle that writes their records. A transport tells it
 * what happened, each call under the guard:
 *
 *     requestChunk… requestEnd             REQUEST is written
 *     responseHead responseChunk… responseEnd
 *     settle                               the outcome is fixed
 *     close                                RESPONSE is written, and the bodies are let go
 *
 * The first two lines may overlap or stop short. `routed`, `follow` and `fail` may come at any time.
 * A call that the app makes is an exchange too: it has no REQUEST, and its RESPONSE is OUTGOING.
 */
export class Exchange implements LiveFacts, Caller, Waiting {
  /** Empty for a call that no request is known to have made. */
  readonly id: string;
  readonly isCall: boolean;
  readonly caller: Caller | undefined;
  readonly log: RequestLog;
  readonly heads: Heads;
  readonly settings: Settings;
  /** A call's is its request's. */
  readonly hold: Hold | undefined;
  readonly requestBody = new Capture();
  readonly responseBody = new Capture();
  readonly #writer: RecordWriter = new RecordWriter(this);
  readonly #start = performance.now();
  /** Logged only if it ends in a 5xx status. */
  readonly #isSkipped: boolean;
  /** Logged only if it ends in a 5xx status or an error. */
  readonly #isSampledOut: boolean;
  readonly #later: LaterRoutes | undefined;
  readonly #waiting: Place | undefined;
  #url: string;
  #rules: Rules;
  /** The rules that it could still meet, until its route is certain. */
  #possible: PossibleRoutes | undefined;
  #routeTimer: NodeJS.Timeout | undefined;
  #request: 'arriving' | 'due' | 'written' | 'written without body' = 'arriving';
  #requestTime: number | undefined;
  #status: number | undefined;
  #ttfb: number | undefined;
  #thrown: Thrown | undefined;
  #outcome: Outcome | undefined;
  #ending: Ending | undefined;
  #isClosed = false;
  #isExiting = false;

  constructor(settings: Settings, heads: Heads, { id, later, scope }: Origin = {}) {
    this.settings = settings;
    this.heads = heads;
    this.isCall = settings.response?.phase === 'outgoing';
    this.caller = scope?.owner as Caller | undefined;
    this.hold = this.isCall ? this.caller?.hold : settings.hold && new Hold(settings.hold, this);
    const bound: Record<string, string> = this.isCall
      ? { ...scope?.bound }
      : { id: '', ...traceOf(heads.headers.traceparent) };
    const log = new RequestLog(settings.logger, bound, settings.redact, this, scope);
    this.log = log;
    this.#url = heads.url;
    this.#rules = Rules.of(settings.capturing, log.secrets);
    this.#later = later;
    this.#possible = later?.combined;
    if (!this.isCall)
      bound.id = id ?? ask(log, 'id.generate', settings.ids.idOf, heads, log.secrets) ?? newId();
    this.id = bound.id ?? '';
    this.#isSkipped = Boolean(settings.skips && ask(this.log, 'skip', settings.skips, heads));
    this.#isSampledOut = settings.sample < 1 && Math.random() >= settings.sample;
    if (!this.isCall && (settings.request || this.hold)) this.#waiting = startWaiting(this);
  }

  get url(): string {
    return this.#url;
  }

  get rules(): Rules {
    return this.#rules;
  }

  get requestRules(): Rules {
    const isOver = this.#outcome !== undefined || this.#isExiting;
    return isOver && this.#possible ? this.#rules.with(this.#possible) : this.#rules;
  }

  get ttfb(): number | undefined {
    return this.#ttfb;
  }

  get outcome(): Outcome | undefined {
    return this.#outcome;
  }

  get isUnread(): boolean {
    return this.#ending === 'unread';
  }

  /** Takes in the options of a route that the request has reached. */
  follow(route: Route): void {
    const rules = this.#rules.with(route);
    if (rules !== this.#rules && (route.redact || route.filters.length > 0))
      this.#writer.reader.searchAgain();
    this.#rules = rules;
    if (!route.hasBodies) this.#releaseBodies();
  }

  /** The request has reached a route. */
  routed(): void {
    if (!this.#writeRequestIfDue()) this.#hideParams();
  }

  /** For a call: takes on its request's rules, and tells that request of its credentials. */
  joinCaller(): void {
    if (!this.caller) return;
    this.#followCaller(this.caller);
    this.caller.learn(this.#writer.reader.hiddenInHead());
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
    if (this.#request === 'due' || this.settings.response?.names.includes('request_body'))
      this.requestBody.preserve();
  }

  requestEnd(): void {
    this.requestBody.isComplete = true;
    if (this.#request !== 'arriving' || this.#outcome) return;
    this.#request = 'due';
    if (!this.settings.request) return;
    this.#requestTime = Date.now();
    this.#writeRequestIfDue();
  }

  responseHead(status: number | undefined): void {
    if (this.#outcome) return;
    this.#status = status;
    this.#ttfb = this.#elapsed();
    if (this.#possible) this.#takeRoute(status);
    this.#writeRequestIfDue();
  }

  responseChunk(chunk: string | Uint8Array, encoding?: BufferEncoding): void {
    const body = this.responseBody;
    const status = this.#status ?? 200;
    const hasNoBody = status === 204 || status === 304 || status < 200;
    if (this.#outcome || hasNoBody || this.heads.method === 'HEAD') return;
    if (body.size === 0) body.keeper = keeperFor(this, 'response', status);
    body.add(chunk, encoding);
  }

  responseEnd(): void {
    if (!this.#outcome) this.responseBody.isComplete = true;
  }

  /** Notes a thrown value. One that RESPONSE cannot hold gets a record of its own. */
  fail(error: unknown): void {
    this.#thrown ??= new Thrown();
    const rank = this.#thrown.add(error);
    const fitsResponse = rank === 'main' && !this.#outcome && this.settings.response;
    if (rank === 'known' || fitsResponse) return;
    this.#hideParams();
    this.#writer.writeError(error);
  }

  beforeLine(): void {
    if (this.#request === 'due') guard(this, this.#writeRequestIfDue, true);
  }

  hiddenValues(): HiddenValues {
    return this.#writer.reader.hiddenValues();
  }

  learn(hidden: HiddenValues): void {
    this.#writer.reader.hidden.adopt(hidden);
  }

  /**
   * Fixes the outcome, as it has been for `idle` milliseconds. The first call counts. The rest of
   * the request may still come after it.
   */
  settle(ending: Ending, idle = 0): void {
    if (this.#outcome) return;
    const wasSent = ending !== 'unsent' && ending !== 'upgraded';
    if (!wasSent) {
      this.#ttfb = undefined;
      this.responseBody.size = 0;
    }
    this.#outcome = {
      status: wasSent ? this.#status : undefined,
      aborted: ending !== 'finished' && ending !== 'upgraded',
      failed: this.#thrown !== undefined,
      error: this.#thrown?.main,
      latency: this.#elapsed(idle),
    };
    this.#ending = ending;
  }

  /** Writes what is still owed, once. Each step is guarded, so that none can cost the record. */
  close(): void {
    const outcome = this.#outcome;
    if (this.#isClosed || !outcome) return;
    this.#isClosed = true;
    const hold = this.isCall ? undefined : this.hold;
    clearTimeout(this.#routeTimer);
    stopWaiting(this.#waiting);
    const { caller } = this;
    if (caller) guard(this, this.#followCaller, caller);
    if (caller) guard(this, () => caller.beforeLine());
    if (this.#possible) guard(this, this.#closeRouting, outcome);
    if (guard(this, this.#isWanted, outcome) !== false) {
      this.#hideParams();
      if (this.settings.showsBodies) guard(this, this.#decideOnBodies, outcome);
      if (!this.#isRequestWritten) guard(this, this.#writeRequest);
      if (hold && guard(this, hasFailed, this, outcome) !== false) hold.fail();
      const plan = this.settings.response;
      if (plan && !guard(this, this.#writeResponse, plan, outcome))
        this.#writer.writeBare(plan, usualLevel(this, outcome));
    }
    if (hold) guard(this, () => hold.end());
    if (caller) guard(this, () => caller.learn(this.#writer.reader.hiddenInHead()));
    this.#releaseBodies();
  }

  /** For when the process is about to end, so that no more can be learned of the route. */
  writeWhatWaits(hasCrashed: boolean): void {
    this.#isExiting = true;
    if (this.#outcome) {
      this.close();
      return;
    }
    if (!this.#isRequestWritten && (hasCrashed || !this.#isLeftOut))
      guard(this, this.#writeRequestStrictly, this.settings.request);
    this.hold?.release();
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

  get #isRequestWritten(): boolean {
    return this.#request === 'written' || this.#request === 'written without body';
  }

  get #isLeftOut(): boolean {
    return this.#isSkipped || this.#isSampledOut || this.#rules.skips;
  }

  #isWanted({ status = 0, aborted, failed }: Outcome): boolean {
    if (this.isCall || this.#isRequestWritten || status >= 500 || (aborted && failed)) return true;
    return !this.#isSkipped && !this.#rules.skips && (failed || !this.#isSampledOut);
  }

  /** Takes the options of the request's route, though it may not have run all of its handlers. */
  #takeRoute(status: number | undefined): void {
    const { router, request } = this.heads;
    for (const route of optionsOf(router?.handlers(request) ?? [])) this.follow(route);
    if (this.#later?.areAllMet(this.heads, status, this.#rules.routes)) this.#possible = undefined;
  }

  #closeRouting({ status }: Outcome): void {
    guard(this, this.#takeRoute, status);
    // It was turned away, as by authentication or a parser, and may have been for any route.
    if (this.#possible) this.follow(this.#possible.secretsOnly);
  }

  /** What a middleware or a route hides of its own request, it hides of the calls for that. */
  #followCaller(caller: Caller): void {
    this.follow(caller.settings.asRoute);
    for (const route of caller.rules.routes) if (route !== UNWANTED_BODIES) this.follow(route);
  }

  #decideOnBodies(outcome: Outcome): void {
    if (askAtEnd(this, 'bodies.when', this.settings.showsBodies, outcome)) return;
    // A token that a call has fetched must stay hidden in its request's later records.
    if (this.caller) this.#writer.reader.searchBodies();
    this.follow(UNWANTED_BODIES);
  }

  /**
   * REQUEST waits for options that could change it. It also waits for the route, which tells what
   * its path holds, unless `isUrgent`. The result says whether it was written.
   */
  #writeRequestIfDue(isUrgent = this.#ttfb !== undefined): boolean {
    if (this.#request !== 'due' || !this.settings.request || this.#isLeftOut) return false;
    const possible = this.#possible;
    const mayChange =
      possible &&
      (possible.skip || possible.redact || (!this.requestBody.isEmpty && changesBodies(possible)));
    if (mayChange || (!isUrgent && awaitsRoute(this.heads, this.#rules.secrets))) {
      this.#routeTimer ??= setTimeout(
        () => guard(this, this.#stopWaitingForRoute),
        ROUTE_PATIENCE_MS,
      ).unref();
      return false;
    }
    this.#hideParams();
    this.#writeRequest();
    return true;
  }

  /** So that a hung handler leaves a trace. The body goes in RESPONSE, under the route's rules. */
  #stopWaitingForRoute(): void {
    const plan = this.settings.request;
    if (!plan || this.#writeRequestIfDue(true) || this.#request !== 'due' || this.#isLeftOut)
      return;
    this.#writeRequestStrictly(movingRequestBody(plan));
    if (plan.names.includes('request_body')) this.#request = 'written without body';
  }

  /** With the secrets of every route hidden. */
  #writeRequestStrictly(plan: RecordPlan | undefined): void {
    const rules = this.#possible ? this.#rules.with(this.#possible.secretsOnly) : this.#rules;
    this.#hideParams(rules);
    this.#writeRequest(plan, rules);
  }

  #hideParams({ secrets } = this.#rules): void {
    const answer =
      this.#outcome ?? (this.#status === undefined ? undefined : { status: this.#status });
    const shown = guard(this, showPath, this.heads, secrets, answer);
    this.#url = shown?.url ?? withoutAnyParam(this.heads.url);
    if (shown) for (const value of shown.hidden) this.#writer.reader.hidden.add(value);
  }

  #writeRequest(plan = this.settings.request, { secrets } = this.#rules): void {
    if (!plan) return;
    this.#request = 'written';
    clearTimeout(this.#routeTimer);
    if (!this.hold) stopWaiting(this.#waiting);
    const level = typeof plan.level === 'string' ? plan.level : 'info';
    if (this.log.isEnabled(level)) this.#writer.write(plan, level, secrets, this.#requestTime);
  }

  #writeResponse(plan: RecordPlan, outcome: Outcome): true {
    const level = chosenLevel(plan, this, outcome, this.settings.logger);
    if (!this.log.isEnabled(level)) return true;
    const more = askAtEnd(this, 'enrich', this.settings.enrich, outcome);
    if (more) ask(this.log, 'enrich', () => this.log.addFields(more));
    const owesBody = this.#request === 'written without body';
    this.#writer.write(owesBody ? movingRequestBody(plan) : plan, level, this.#rules.secrets);
    return true;
  }

  #releaseBodies(): void {
    this.requestBody.release();
    this.responseBody.release();
  }

  #elapsed(idle = 0): number {
    return Math.round((performance.now() - idle - this.#start) * 1000) / 1000;
  }
}
