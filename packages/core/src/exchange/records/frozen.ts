import type { Facts, Headers, RecordedHeads } from '../facts.ts';

/** What a record asks the framework for. The rest is not worked out, as it may take long. */
export type Asks = Readonly<Record<'host' | 'protocol' | 'route', boolean>>;

export function asksOf(fields: readonly string[]): Asks {
  const has = (name: string): boolean => fields.includes(name);
  return { host: has('host'), protocol: has('protocol'), route: has('route') };
}

/**
 * An exchange as it is now, for a record that is made later. It gives `undefined`
 * where that record could differ from one that is made at once.
 */
export function freeze(facts: Facts, asks: Asks): Facts | undefined {
  try {
    return canFreeze(facts) ? copyOf(facts, asks) : undefined;
  } catch {
    // The field's own reader will meet the same failure, and say so in that field's place.
    return undefined;
  }
}

/**
 * The app may change an error or a parsed body, and its own filters may look at anything. A failure
 * lets held lines go, and a call's record depends on its request.
 */
function canFreeze({ isCall, outcome, requestBody, requestRules }: Facts): boolean {
  if (outcome && (outcome.failed || outcome.aborted || (outcome.status ?? 0) >= 500)) return false;
  return !isCall && !requestBody.parsed && !requestRules.reader.callsApp;
}

function copyOf(facts: Facts, asks: Asks): Facts {
  return {
    isCall: facts.isCall,
    caller: facts.caller,
    isUnread: facts.isUnread,
    log: facts.log,
    heads: new FrozenHeads(facts.heads, asks),
    url: facts.url,
    requestBody: facts.requestBody.copy(),
    responseBody: facts.responseBody.copy(),
    rules: facts.rules,
    requestRules: facts.requestRules,
    ttfb: facts.ttfb,
    outcome: facts.outcome,
  };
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
