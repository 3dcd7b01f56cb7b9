import { Hold } from '../logger/context/hold.ts';
import { traceOf } from '../logger/context/trace.ts';
import { guard } from '../support/guard.ts';
import { ask } from './ask.ts';
import { Exchange } from './exchange.ts';
import type { Caller, Heads, Outcome } from './facts.ts';
import { newId } from './id.ts';
import { isWorthKeeping } from './records/level.ts';
import { movingRequestBody, type RecordPlan } from './records/plan.ts';
import { writeRecord } from './records/writer.ts';
import {
  ANY_MIDDLEWARE,
  optionsOf,
  type PossibleRoutes,
  type RoutesAhead,
} from './routes/later-routes.ts';
import { changesBodies, NO_BODIES } from './routes/route.ts';
import type { Rules } from './routes/rules.ts';
import { awaitsRoute, showPath, withoutAnyParam } from './routes/secret-path.ts';
import type { Settings } from './settings.ts';
import { type Place, startWaiting, stopWaiting, type Waiting } from './waiting.ts';

/** How long REQUEST waits to learn its route. */
const ROUTE_PATIENCE_MS = 1000;
/** The middlewares under which `setRoute` has shown a path to hold a secret. */
const namesSecretRoutes = new WeakSet<Settings>();

/**
 * An exchange that the app serves. It has an id and a route, and two records: REQUEST at
 * `requestEnd`, or later if the route could still change it, and RESPONSE at `close`.
 */
export class ServedExchange extends Exchange implements Caller, Waiting {
  readonly isCall = false;
  readonly caller = undefined;
  readonly id: string;
  readonly hold: Hold | undefined;
  /** The response header to send the id in, if any. */
  echoHeader: string | undefined;
  /** The pattern that the app has given to `setRoute`. */
  namedRoute: string | undefined;
  /** Logged only if it ends in a 5xx status. */
  readonly #isSkipped: boolean;
  /** Logged only if it fails or is slow. */
  readonly #isSampledOut: boolean;
  readonly #later: RoutesAhead | undefined;
  readonly #waiting: Place | undefined;
  /** The rules that it could still meet, until its route is certain. */
  #possible: PossibleRoutes | undefined;
  #routeTimer: NodeJS.Timeout | undefined;
  #request: 'arriving' | 'due' | 'written' = 'arriving';
  #requestTime: number | undefined;
  /** REQUEST went without the body, which goes in RESPONSE. */
  #owesBody = false;
  #isExiting = false;
  #isDiscarded = false;

  /** `id` is one that another middleware has chosen. `spareId` is used in place of a new UUID. */
  constructor(
    settings: Settings,
    heads: Heads,
    later?: RoutesAhead,
    id?: string,
    spareId?: string,
  ) {
    const bound = { id: '', ...traceOf(heads.headers.traceparent) };
    super(settings, heads, bound);
    const { log } = this;
    bound.id =
      id ?? ask(log, 'id.generate', settings.ids.idOf, heads, log.secrets) ?? spareId ?? newId();
    this.id = bound.id;
    this.echoHeader = settings.ids.echoHeader;
    this.hold = settings.hold && new Hold(settings.hold, this);
    this.#later = later;
    this.#possible = later?.combined;
    this.#isSkipped = Boolean(settings.skips && ask(log, 'skip', settings.skips, heads));
    this.#isSampledOut = settings.sample < 1 && Math.random() >= settings.sample;
    if (settings.request || this.hold) this.#waiting = startWaiting(this);
  }

  override get requestRules(): Rules {
    const isOver = this.outcome !== undefined || this.#isExiting;
    return isOver && this.#possible ? this.rules.with(this.#possible) : this.rules;
  }

  /** The request has reached a route. */
  routed(): void {
    if (!this.#writeRequestIfDue()) this.#hideParams();
  }

  setRoute(pattern: string): void {
    this.namedRoute = pattern;
    const before = this.pathSecrets;
    this.routed();
    if (this.pathSecrets !== before) namesSecretRoutes.add(this.settings);
  }

  /** Ends it with no further record, as another exchange has taken its request over. */
  discard(): void {
    this.#isDiscarded = true;
    this.#request = 'written';
    this.echoHeader = undefined;
    this.follow(NO_BODIES);
    this.settle('unsent');
    this.close();
  }

  override requestParsed(value: unknown): void {
    super.requestParsed(value);
    if (this.#request === 'due' || this.settings.response?.names.includes('request_body'))
      this.requestBody.preserve();
  }

  override requestEnd(): void {
    super.requestEnd();
    if (this.#request !== 'arriving' || this.outcome) return;
    this.#request = 'due';
    if (!this.settings.request) return;
    this.#requestTime = Date.now();
    this.#writeRequestIfDue();
  }

  override responseHead(status: number | undefined): void {
    if (this.outcome) return;
    super.responseHead(status);
    if (this.#possible) this.#takeRoute(status);
    this.#writeRequestIfDue();
  }

  override beforeLine(): void {
    if (this.#request === 'due') guard(this, this.#writeRequestIfDue, true);
  }

  /** For when the process is about to end, so that no more can be learned of the route. */
  writeWhatWaits(hasCrashed: boolean): void {
    this.#isExiting = true;
    if (this.outcome) {
      this.close();
      return;
    }
    this.findOperation();
    if (this.#request !== 'written' && (hasCrashed || !this.#isLeftOut()))
      guard(this, this.#writeRequestStrictly, this.settings.request);
    this.hold?.release();
  }

  protected prepareLast(outcome: Outcome): RecordPlan | false {
    const { hold, settings } = this;
    if (this.#isDiscarded) return false;
    if (this.#possible) guard(this, this.#closeRouting, outcome);
    if (guard(this, this.#isWanted, outcome) === false) return false;
    this.#hideParams();
    this.decideOnBodies(outcome);
    if (this.#request !== 'written') guard(this, this.#writeRequest);
    if (hold && guard(this, isWorthKeeping, this, outcome) !== false) hold.fail();
    if (!settings.response) return false;
    return this.#owesBody ? movingRequestBody(settings.response) : settings.response;
  }

  protected afterLast(): void {
    clearTimeout(this.#routeTimer);
    stopWaiting(this.#waiting);
    this.hold?.end();
  }

  protected override writeError(error: unknown): void {
    if (this.#isDiscarded) return;
    this.#hideParams();
    super.writeError(error);
  }

  #isLeftOut(): boolean {
    return this.#isSkipped || this.#isSampledOut || this.rules.skips;
  }

  #isWanted({ status = 0, aborted, failed }: Outcome): boolean {
    if (this.#request === 'written' || status >= 500 || (aborted && this.hasThrown)) return true;
    return !this.#isSkipped && !this.rules.skips && (failed || this.isSlow || !this.#isSampledOut);
  }

  /** Takes the options of the request's route, though it may not have run all of its handlers. */
  #takeRoute(status: number | undefined): void {
    const { router, request } = this.heads;
    for (const route of optionsOf(router?.handlers(request) ?? [])) this.follow(route);
    if (this.#later?.areAllMet(this.heads, status, this.rules.routes)) this.#possible = undefined;
  }

  #closeRouting({ status }: Outcome): void {
    guard(this, this.#takeRoute, status);
    // It was turned away, as by authentication or a parser, and may have been for any route.
    if (this.#possible) this.follow(this.#possible.secretsOnly);
  }

  /**
   * REQUEST waits for options that could change it. It also waits for the route, which tells what
   * its path holds, unless `isUrgent`. The result says whether it was written.
   */
  #writeRequestIfDue(isUrgent = this.ttfb !== undefined): boolean {
    if (this.#request !== 'due' || !this.settings.request || this.#isLeftOut()) return false;
    const possible = this.#possible;
    // However long it takes, as the middleware's options are not known even roughly.
    if (possible && this.#later === ANY_MIDDLEWARE) return false;
    const mayChange =
      possible &&
      (possible.skip || possible.redact || (!this.requestBody.isEmpty && changesBodies(possible)));
    const isKnown = isUrgent || this.namedRoute !== undefined;
    if (mayChange || (!isKnown && awaitsRoute(this.heads, this.rules.secrets))) {
      this.#routeTimer ??= setTimeout(
        () => guard(this, this.#stopWaitingForRoute),
        ROUTE_PATIENCE_MS,
      );
      // In an older Worker, a timer is a number.
      this.#routeTimer.unref?.();
      return false;
    }
    this.#hideParams();
    this.#writeRequest();
    return true;
  }

  /** So that a hung handler leaves a trace. The body goes in RESPONSE, under the route's rules. */
  #stopWaitingForRoute(): void {
    const plan = this.settings.request;
    if (!plan || this.#writeRequestIfDue(true) || this.#request !== 'due' || this.#isLeftOut())
      return;
    this.#writeRequestStrictly(movingRequestBody(plan));
    this.#owesBody = plan.names.includes('request_body');
  }

  /** With the secrets of every route hidden. */
  #writeRequestStrictly(plan: RecordPlan | undefined): void {
    const rules = this.#possible ? this.rules.with(this.#possible.secretsOnly) : this.rules;
    this.#hideParams(rules);
    this.#writeRequest(plan, rules);
  }

  #hideParams({ secrets } = this.rules): void {
    const answer = this.outcome ?? (this.status === undefined ? undefined : this);
    const named = this.namedRoute ?? (!answer && namesSecretRoutes.has(this.settings));
    const shown = guard(this, showPath, this.heads, secrets, answer, named);
    this.url = shown?.url ?? withoutAnyParam(this.heads.url);
    if (shown?.hidden.length) this.pathSecrets = [...this.pathSecrets, ...shown.hidden];
  }

  #writeRequest(plan = this.settings.request, { secrets } = this.rules): void {
    if (!plan) return;
    this.#request = 'written';
    clearTimeout(this.#routeTimer);
    if (!this.hold) stopWaiting(this.#waiting);
    const level = typeof plan.level === 'string' ? plan.level : 'info';
    if (this.log.isEnabled(level)) writeRecord(this, plan, level, secrets, this.#requestTime);
  }
}
