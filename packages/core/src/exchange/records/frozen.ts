import type { RequestLog } from '../../logger/context/request-log.ts';
import type { FrozenOwner } from '../../logger/source.ts';
import type { HiddenValues } from '../../redact/echoes/hidden-values.ts';
import type { Capture } from '../capture.ts';
import type { Headers, Outcome, RecordedHeads } from '../facts.ts';
import type { Rules } from '../routes/rules.ts';
import { type Asks, asksOf } from './plan.ts';
import type { RecordReader, Subject } from './reader.ts';

export const ASKS_NOTHING = asksOf([]);
const ASKS_ALL = asksOf(['host', 'protocol', 'route']);

/**
 * An exchange as it is now, for a record that is made later. It gives `undefined` where that record
 * could differ from one that is made at once. The app may change an error or a parsed body, and its
 * own filters may look at anything. A failure lets held lines go, and a call depends on its request.
 */
export function freeze(facts: Subject, asks: Asks): Frozen | undefined {
  const { outcome, requestBody, log } = facts;
  if (outcome && (outcome.failed || outcome.aborted || (outcome.status ?? 0) >= 500))
    return undefined;
  try {
    if (facts.isCall || requestBody.parsed || facts.requestRules.reader.callsApp) return undefined;
    return new Frozen(facts, log.source.pipeline.outputs.extras.length > 0 ? ASKS_ALL : asks);
  } catch {
    // The field's own reader will meet the same failure, and say so in that field's place.
    return undefined;
  }
}

/** Lists are copied too, as the app can change them in place. */
export function copyOfHeaders(headers: Headers): Headers {
  const copy = { ...headers };
  for (const name in copy) {
    const value = copy[name];
    if (Array.isArray(value)) copy[name] = [...value];
  }
  return copy;
}

class Frozen implements Subject, FrozenOwner {
  readonly isCall = false;
  readonly caller = undefined;
  readonly isUnread = false;
  readonly log: RequestLog;
  readonly reader: RecordReader;
  readonly heads: RecordedHeads;
  readonly url: string;
  readonly pathSecrets: readonly string[];
  readonly requestBody: Capture;
  readonly responseBody: Capture;
  readonly showsBodies: boolean;
  readonly rules: Rules;
  readonly requestRules: Rules;
  readonly ttfb: number | undefined;
  readonly outcome: Outcome | undefined;

  constructor(facts: Subject, asks: Asks) {
    this.log = facts.log;
    this.reader = facts.reader;
    this.heads = new FrozenHeads(facts.heads, asks);
    this.url = facts.url;
    this.pathSecrets = facts.pathSecrets;
    this.requestBody = facts.requestBody.copy();
    this.responseBody = facts.responseBody.copy();
    this.showsBodies = facts.showsBodies;
    this.rules = facts.rules;
    this.requestRules = facts.requestRules;
    this.ttfb = facts.ttfb;
    this.outcome = facts.outcome;
  }

  get size(): number {
    return this.requestBody.size + this.responseBody.size;
  }

  hiddenValues(shown?: unknown): HiddenValues {
    return this.reader.hiddenValues(this, shown);
  }
}

/** The response's head is passed on: it has been sent by the time that a record asks for it. */
class FrozenHeads implements RecordedHeads {
  readonly method: string | undefined;
  readonly url: string;
  readonly httpVersion: string | undefined;
  readonly headers: Headers;
  readonly remoteIp: string | undefined;
  readonly #host: string | undefined;
  readonly #protocol: string | undefined;
  readonly #route: string | undefined;
  readonly #heads: RecordedHeads;

  constructor(heads: RecordedHeads, asks: Asks) {
    this.method = heads.method;
    this.url = heads.url;
    this.httpVersion = heads.httpVersion;
    this.headers = copyOfHeaders(heads.headers);
    this.remoteIp = heads.remoteIp;
    this.#host = asks.host ? heads.host() : undefined;
    this.#protocol = asks.protocol ? heads.protocol() : undefined;
    this.#route = asks.route ? heads.route() : undefined;
    this.#heads = heads;
  }

  host(): string | undefined {
    return this.#host;
  }

  protocol(): string | undefined {
    return this.#protocol;
  }

  route(): string | undefined {
    return this.#route;
  }

  parsedBody(): unknown {
    return this.#heads.parsedBody();
  }

  responseHeader(name: string): string {
    return this.#heads.responseHeader(name);
  }

  responseHeaderNames(): readonly string[] {
    return this.#heads.responseHeaderNames();
  }

  responseHeaders(): Headers {
    return this.#heads.responseHeaders();
  }
}
