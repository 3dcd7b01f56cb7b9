import type { FrozenOwner } from '../../logger/source.ts';
import type { Headers, RecordedHeads } from '../facts.ts';
import { isWorthKeeping } from './level.ts';
import { type Asks, asksOf } from './plan.ts';
import type { Subject } from './reader.ts';

export const ASKS_NOTHING = asksOf([]);
const ASKS_ALL = asksOf(['host', 'protocol', 'route']);

/**
 * An exchange as it is now, for a record that is made later. It gives `undefined` where that record
 * could differ from one that is made at once. The app may change an error or a parsed body, and its
 * own filters may look at anything. A failure lets held lines go, and a call depends on its request.
 */
export function freeze(facts: Subject, asks: Asks): (Subject & FrozenOwner) | undefined {
  const { outcome, requestBody, log } = facts;
  if (outcome && (outcome.aborted || isWorthKeeping(facts, outcome))) return undefined;
  try {
    if (facts.isCall || requestBody.parsed || facts.requestRules.reader.callsApp) return undefined;
    return copyOf(facts, log.source.pipeline.outputs.extras.length > 0 ? ASKS_ALL : asks);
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

function copyOf(facts: Subject, asks: Asks): Subject & FrozenOwner {
  const { reader, requestBody, responseBody } = facts;
  const copy: Subject & FrozenOwner = {
    isCall: false,
    caller: undefined,
    isUnread: false,
    log: facts.log,
    reader,
    heads: new FrozenHeads(facts.heads, asks),
    url: facts.url,
    pathSecrets: facts.pathSecrets,
    requestBody: requestBody.copy(),
    responseBody: responseBody.copy(),
    showsBodies: facts.showsBodies,
    rules: facts.rules,
    requestRules: facts.requestRules,
    ttfb: facts.ttfb,
    outcome: facts.outcome,
    hasThrown: false,
    isSlow: false,
    operation: facts.operation,
    streaming: facts.streaming,
    size: requestBody.size + responseBody.size,
    hiddenValues: (shown) => reader.hiddenValues(copy, shown),
  };
  return copy;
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
