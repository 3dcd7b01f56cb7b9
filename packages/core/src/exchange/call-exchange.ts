import type { Hold } from '../logger/context/hold.ts';
import type { Scope } from '../logger/source.ts';
import { finishDrafts } from '../output/drafts.ts';
import { guard } from '../support/guard.ts';
import { Exchange } from './exchange.ts';
import type { Heads, Outcome } from './facts.ts';
import type { RecordPlan } from './records/plan.ts';
import type { ServedExchange } from './served-exchange.ts';
import type { Settings } from './settings.ts';

/** An exchange that the app starts. Its one record is OUTGOING. */
export class CallExchange extends Exchange {
  readonly isCall = true;
  readonly caller: ServedExchange | undefined;
  readonly hold: Hold | undefined;

  /** `scope` is where the app made the call. */
  constructor(settings: Settings, heads: Heads, scope: Scope | undefined) {
    super(settings, heads, { ...scope?.bound }, scope);
    this.caller = scope?.owner as ServedExchange | undefined;
    this.hold = this.caller?.hold;
    guard(this, this.#followCaller);
    guard(this, this.#tellCaller);
  }

  protected prepareLast(outcome: Outcome): RecordPlan | false {
    const { caller, settings } = this;
    guard(this, this.#followCaller);
    if (caller) guard(this, () => caller.beforeLine());
    this.decideOnBodies(outcome);
    // A token that a call has fetched must stay hidden in its request's later records.
    if (caller && !this.showsBodies) guard(this, () => this.reader.keepBodies(this));
    return settings.response ?? false;
  }

  protected afterLast(): void {
    this.#tellCaller();
    this.requestBody.release();
  }

  /** What a middleware or a route hides of its own request, it hides of the calls for that. */
  #followCaller(): void {
    if (!this.caller) return;
    this.follow(this.caller.settings.asRoute);
    for (const route of this.caller.rules.routes) this.follow(route);
  }

  /** The call's error may quote one of its secrets in a later line of the request. */
  #tellCaller(): void {
    if (!this.caller) return;
    finishDrafts();
    this.reader.handOver(this, this.caller.reader);
  }
}
