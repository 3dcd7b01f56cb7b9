import type { LevelName } from '../format/levels.ts';
import type { LoggerOption } from '../interop/as-logger.ts';
import { refuseAsync } from '../support/callbacks.ts';
import { splitHost } from '../support/url-parts.ts';
import { check, checkOptions } from '../support/validate.ts';
import type { Headers } from './facts.ts';
import type { AtEnd, BodyOptions, HttpOptions } from './options.ts';
import { defaultOutgoingFields, type OutgoingField } from './records/fields.ts';
import { checkRecord, planRecords } from './records/plan.ts';
import { compileSettings, type Settings } from './settings.ts';

/** A call as the callbacks of `logOutgoing` see it. Nothing in it is redacted. */
export interface OutgoingRequest {
  readonly method: string;
  /** The whole URL. */
  readonly url: string;
  /** With the port, unless that is the protocol's own. */
  readonly host: string;
  readonly headers: Headers;
}

export interface OutgoingResponse {
  /** `undefined` if no answer came. */
  readonly status: number | undefined;
  readonly headers: Headers;
}

/** A host's name, with a port or without one, or a RegExp. */
type HostRule = string | RegExp;

export interface OutgoingOptions
  extends Pick<HttpOptions<never, never>, 'redact' | 'formatters' | 'filters'> {
  /** Default: the logger of the request that made the call, or else `log`. */
  logger?: LoggerOption | undefined;
  /** Default: `defaultOutgoingFields`. */
  fields?: readonly OutgoingField[] | undefined;
  /** Default: `info` below 400, and `warn` otherwise and on a failure. */
  level?: LevelName | AtEnd<OutgoingRequest, OutgoingResponse, LevelName | undefined> | undefined;
  /** Default: `{ when: 'error' }`. `true` shows both bodies of every call. */
  bodies?: BodyOptions<OutgoingRequest, OutgoingResponse> | boolean | undefined;
  /**
   * Calls that are never logged: host names, RegExps on the whole URL, or a test. A name without a
   * port stands for all ports of that host.
   */
  skip?: HostRule | readonly HostRule[] | ((request: OutgoingRequest) => boolean) | undefined;
  /**
   * The hosts that are sent the request's id. A RegExp is tried on the host, never on the path.
   *
   * A header that the app has set is kept.
   */
  propagate?: HostRule | readonly HostRule[] | undefined;
}

/** Where a call goes. */
export interface Target {
  readonly protocol: string;
  readonly host: string;
  /** The path and the query. */
  readonly url: string;
}

/** The options of `logOutgoing`, checked and compiled once. */
export interface CallSettings {
  readonly exchange: Settings;
  readonly skips: ((target: Target, request: () => OutgoingRequest) => boolean) | undefined;
  readonly propagatesTo: ((target: Target) => boolean) | undefined;
}

const OPTIONS = [
  ...['logger', 'fields', 'level', 'bodies', 'redact', 'formatters', 'filters'],
  ...['skip', 'propagate'],
];

export function compileCallSettings(options: OutgoingOptions): CallSettings {
  checkOptions(options, OPTIONS, "logOutgoing's options");
  const { fields, level, bodies = {}, skip, propagate, ...shared } = options;
  const isDetailed = typeof bodies === 'object' && bodies !== null && !Array.isArray(bodies);
  const exchange = compileSettings(
    {
      ...shared,
      bodies: isDetailed ? { ...bodies, when: bodies.when ?? 'error' } : bodies,
    } as HttpOptions<unknown, unknown>,
    (logger) => {
      const given = { fields, level } as Parameters<typeof checkRecord>[1];
      const record = checkRecord('outgoing', given, defaultOutgoingFields, logger);
      return planRecords(undefined, record, false);
    },
  );
  return { exchange, skips: compileSkip(skip), propagatesTo: compilePropagate(propagate) };
}

function compileSkip(skip: OutgoingOptions['skip']): CallSettings['skips'] {
  if (skip === undefined) return undefined;
  refuseAsync(skip, 'skip');
  if (typeof skip === 'function') return (_, request) => skip(request());
  return compileHosts(skip, 'skip', ({ protocol, host, url }) => [`${protocol}://${host}${url}`]);
}

/** The path is left out, as a stranger's URL could hold the name of a host that is trusted. */
function compilePropagate(rules: OutgoingOptions['propagate']): CallSettings['propagatesTo'] {
  if (rules === undefined) return undefined;
  return compileHosts(rules, 'propagate', ({ protocol, host }) => [
    nameOf(host),
    host,
    `${protocol}://${host}`,
  ]);
}

function compileHosts(
  option: HostRule | readonly HostRule[],
  where: string,
  textsOf: (target: Target) => string[],
): (target: Target) => boolean {
  const rules = [option].flat();
  for (const rule of rules) {
    const isRule = rule instanceof RegExp || (typeof rule === 'string' && splitHost(rule));
    const expected = "a host's name such as 'billing.internal', or a RegExp";
    check(Boolean(isRule), `each of ${where}`, expected, rule);
  }
  const hosts = new Set(
    rules.flatMap((rule) => (rule instanceof RegExp ? [] : rule.toLowerCase())),
  );
  const patterns = rules.filter((rule) => rule instanceof RegExp);
  return (target) => {
    const host = target.host.toLowerCase();
    const name = nameOf(host);
    const withPort = name === host ? `${name}:${target.protocol === 'https' ? 443 : 80}` : host;
    if (hosts.has(name) || hosts.has(withPort)) return true;
    return patterns.some((pattern) => textsOf(target).some((text) => text.search(pattern) >= 0));
  };
}

export function nameOf(host: string): string {
  return host.replace(/:\d{1,5}$/, '');
}
