import type { IncomingMessage, ServerResponse } from 'node:http';
import { causes } from '../errors/chain.ts';
import { failure, onRejection } from '../logger/report.ts';
import type { RequestLog } from '../logger/request-log.ts';
import type { Secrets } from '../redact/secrets.ts';
import { Bodies } from './bodies.ts';
import { type Ending, isBroken, isDisconnect, watchEnding } from './capture/ending.ts';
import { awaitRest } from './capture/request-rest.ts';
import { ResponseHeaders } from './capture/response-headers.ts';
import type { Arrival, Framework } from './framework.ts';
import type { Outcome } from './options.ts';
import { Recorder } from './recorder.ts';
import type { Route } from './route.ts';
import type { Settings } from './settings.ts';

/** One request and its response, from arrival to the last record. No method of it throws. */
export class Exchange {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly request: unknown;
  readonly response: unknown;
  readonly settings: Settings;
  readonly log: RequestLog;
  readonly id: string;
  /** Read on arrival: middleware rewrites the method, and a closed socket has no address. */
  readonly method: string | undefined;
  readonly remoteIp: string | undefined;
  readonly bodies: Bodies;
  readonly responseHeaders: ResponseHeaders;
  secrets: Secrets;
  /** Set once the exchange has ended. */
  outcome: Outcome | undefined;
  readonly #framework: Framework<unknown>;
  readonly #url: string;
  readonly #recorder: Recorder;
  readonly #start = performance.now();
  #stopWaiting: (() => void) | undefined;
  #uri: string | undefined;
  #thrown: unknown[] | undefined;

  constructor(
    arrival: Arrival<unknown, unknown>,
    framework: Framework<unknown>,
    settings: Settings,
    log: RequestLog,
    awaitsRoute: boolean,
  ) {
    const { req, res, request, url } = arrival;
    this.req = req;
    this.res = res;
    this.request = request;
    this.response = arrival.response;
    this.settings = settings;
    this.log = log;
    this.id = log.bound.id as string;
    this.secrets = log.secrets;
    this.#framework = framework;
    this.#url = url;
    this.method = req.method;
    this.remoteIp = this.ask('remoteIp');
    const { skips } = settings;
    this.#recorder = new Recorder(
      this,
      skips !== undefined && this.guard(() => skips(url, request)) === true,
      awaitsRoute,
    );
    this.responseHeaders = new ResponseHeaders(res, settings.ids.echoHeader, this.id);
    this.bodies = new Bodies(this, settings.readers);
  }

  get uri(): string {
    this.#uri ??= this.secrets.url(this.#url);
    return this.#uri;
  }

  /** Milliseconds until the headers were written. */
  get ttfb(): number | undefined {
    const { writtenAt } = this.responseHeaders;
    return writtenAt === undefined ? undefined : this.#elapsed(writtenAt);
  }

  /** Starts to watch the streams. A route that is known already is followed from the start. */
  begin(route: Route | undefined): void {
    if (route) this.follow(route);
    watchEnding(this.req, this.res, this);
    this.bodies.tap(() =>
      this.#stopWaiting ? this.#stopWaiting() : this.#recorder.requestArrived(),
    );
    if (this.bodies.isRequestComplete) this.#recorder.requestArrived();
  }

  /** Takes in the options of a route that the request has reached. */
  follow(route: Route): void {
    this.#recorder.isSkipped ||= route.skip;
    this.secrets = this.secrets.extend(route.redact);
    this.#uri = undefined;
    this.bodies.follow(route);
  }

  /** Notes a thrown value. The first goes in RESPONSE, or else an error that wraps it. */
  fail(error: unknown): void {
    this.guard(() => {
      this.#thrown ??= [];
      const thrown = this.#thrown;
      if (thrown.includes(error) || (isDisconnect(error) && isBroken(this.req, this.res))) return;
      const wrapsFirst =
        !this.outcome && thrown.length > 0 && [...causes(error)].includes(thrown[0]);
      if (wrapsFirst) thrown.unshift(error);
      else if (thrown.push(error) > 1 || this.outcome || !this.settings.response)
        this.#recorder.writeError(error);
    });
  }

  ended(ending: Ending): void {
    if (this.outcome) return;
    const { req, res } = this;
    if (ending === 'aborted' && res.errored) this.fail(res.errored);
    // An upgraded connection leaves HTTP without a response of the server's, and that is no abort.
    const isUpgrade = (req as { upgrade?: boolean }).upgrade === true && !res.headersSent;
    const outcome: Outcome = {
      status: res.headersSent && ending !== 'unsent' ? res.statusCode : undefined,
      aborted: ending !== 'finished' && !isUpgrade,
      failed: Boolean(this.#thrown?.length),
      error: this.#thrown?.[0],
      latency: this.#elapsed(performance.now()),
    };
    this.outcome = outcome;
    const isStillArriving =
      ending === 'finished' && req.httpVersionMajor === 1 && req.complete === false;
    if (this.bodies.isRequestComplete || !isStillArriving) this.#record(outcome);
    else this.#stopWaiting = awaitRest(req, () => this.#record(outcome));
  }

  /** Asks the framework about the request. Its getters run the app's code, and may throw. */
  ask<Question extends keyof Framework<unknown>>(
    question: Question,
  ): ReturnType<Framework<unknown>[Question]> | undefined {
    try {
      return this.#framework[question](this.request) as ReturnType<Framework<unknown>[Question]>;
    } catch (problem) {
      this.log.report(problem);
      return undefined;
    }
  }

  /** Runs a callback of the user's. If it fails, that is reported and the result is `undefined`. */
  guard<Result>(callback: () => Result): Result | undefined {
    try {
      const result = callback();
      if (!(result instanceof Promise)) return result;
      onRejection(result, () => {});
      this.log.report(failure('a callback in the options must be synchronous'));
    } catch (problem) {
      this.log.report(failure('a callback in the options threw', problem));
    }
    return undefined;
  }

  #record(outcome: Outcome): void {
    try {
      this.#recorder.ended(outcome);
    } catch (problem) {
      this.log.report(problem);
    }
    this.bodies.release();
  }

  #elapsed(time: number): number {
    return Math.round((time - this.#start) * 1000) / 1000;
  }
}
