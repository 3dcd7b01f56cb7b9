import type { RequestLog } from '../logger/context/request-log.ts';
import type { Owner } from '../logger/source.ts';
import type { Capture } from './capture.ts';
import type { Route } from './routes/route.ts';
import type { Routed } from './routes/router.ts';
import type { Rules } from './routes/rules.ts';

/** With lower-case names. */
export type Headers = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** What a transport knows of the two heads. The methods are asked only if a record needs them. */
export interface Heads extends Routed {
  readonly httpVersion: string | undefined;
  readonly headers: Headers;
  readonly remoteIp: string | undefined;
  /** The framework's own objects, for the user's callbacks. */
  readonly request: unknown;
  readonly response: unknown;
  host(): string | undefined;
  protocol(): string | undefined;
  /** The pattern of the route that matched. */
  route(): string | undefined;
  /** What a body parser has made of the request's body. */
  parsedBody(): unknown;
  /** What only the layout of pino-http shows. */
  pinoDetails?(): PinoDetails;
  /** Whether the framework counts a response of this MIME type as a page, or a part of one. */
  isPage?(mime: string): boolean;
  /** One header's text, or `''`. Once the head is sent, this and the next two never change. */
  responseHeader(name: string): string;
  responseHeaderNames(): readonly string[];
  responseHeaders(): Headers;
}

export interface PinoDetails {
  readonly remotePort?: number | undefined;
  /** Node's request has `query` and `params`, as on Express. */
  readonly isParsed?: boolean;
  /** The app has set `res.err`. */
  readonly hasErr?: boolean;
}

/** The part of that which records are made from. */
export type RecordedHeads = Omit<Heads, 'request' | 'response' | 'router'>;

/** How an exchange ended, for the callbacks that are asked at its end. */
export interface Outcome {
  /** `undefined` if none was sent. */
  readonly status: number | undefined;
  /** The connection closed before the response was whole. */
  readonly aborted: boolean;
  /** Something was thrown or noted, or the body reports an error of GraphQL, JSON-RPC or MCP. */
  readonly failed: boolean;
  /** What was thrown or noted, which may be any value. */
  readonly error: unknown;
  /** In milliseconds. */
  readonly latency: number;
}

/** A parameter of a route that is hidden, as `[REDACTED]` or as a pseudonym. */
export interface PathSecret {
  readonly value: string;
  readonly shown: string;
}

/** A request, as the calls that are made for it know it. */
export interface Caller extends Owner {
  readonly rules: Rules;
  readonly outcome: Outcome | undefined;
  readonly settings: { readonly ids: { readonly header: string }; readonly asRoute: Route };
}

/** An exchange as its records see it: what has happened so far, and nothing to change it with. */
export interface Facts {
  /** This process is the client. */
  readonly isCall: boolean;
  readonly caller: Caller | undefined;
  readonly isUnread: boolean;
  readonly log: RequestLog;
  readonly heads: RecordedHeads;
  /** The request target, without the route's secret parameters. */
  readonly url: string;
  /** Those parameters' values. The list is replaced when it grows. */
  readonly pathSecrets: readonly PathSecret[];
  readonly requestBody: Capture;
  readonly responseBody: Capture;
  /** False once `bodies.when` has said no. */
  readonly showsBodies: boolean;
  readonly rules: Rules;
  /** Stricter than `rules` if the request may have been meant for a route that it never reached. */
  readonly requestRules: Rules;
  /** Milliseconds until the response's head was written. */
  readonly ttfb: number | undefined;
  /** Set once the response is over. */
  readonly outcome: Outcome | undefined;
  /** The outcome has an error, even if that is `undefined`. */
  readonly hasThrown: boolean;
  /** It has taken as long as the `slow` option says. */
  readonly isSlow: boolean;
  /** What the request was for. It is not redacted yet. */
  readonly operation: string | undefined;
  /** Set if the latency is the life of a connection, and no wait. */
  readonly streaming: 'websocket' | 'events' | undefined;
}

/** The facts of an exchange that is under way, with the objects that the user's callbacks get. */
export interface LiveFacts extends Facts {
  readonly heads: Heads;
}
