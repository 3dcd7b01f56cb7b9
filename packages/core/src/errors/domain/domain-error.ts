import { Redaction } from '../../redact/redaction.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { isError } from '../../support/is-error.ts';
import { setOwn } from '../../support/json.ts';
import { isObject, read, readString } from '../../support/read.ts';
import { headersCalledFor } from '../answer/headers.ts';
import { detailsToPairs } from '../redaction/redactor.ts';
import { isErrorStatus, retryHeaders, titleOf } from '../status.ts';
import { brand, isInstance, ORIGIN, type Origin, originOf } from './brand.ts';

export type MessageOrDetails<Details> = string | Details | (Details & { cause: unknown });

/**
 * A failure that the app expects, and the base of all logjam's error classes: 500, transient.
 *
 * @example
 * class OutOfStock extends DomainError<{ sku: string }> {
 *   static override status = 409;
 * }
 * throw new OutOfStock({ sku: 'A-1' }); // OutOfStock: sku="A-1"
 */
export class DomainError<Details extends object = Record<string, unknown>> extends Error {
  static status = 500;
  static transient = true;
  /** Merged into `details`, unless they have a `msg` of their own. */
  declare static msg?: string;
  declare static code?: string;
  declare static expose?: boolean;

  static {
    brand(DomainError, 'DomainError');
    // On the prototype, so that a subclass's name is there when V8 writes the stack's first line.
    Object.defineProperty(DomainError.prototype, 'name', {
      configurable: true,
      get(this: object): string {
        return this.constructor.name || 'DomainError';
      },
      set(this: object, name: unknown): void {
        defineHidden(this, 'name', name);
      },
    });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass that was asked about.
    return isInstance(value, this);
  }

  details: Details;
  status: number;
  transient: boolean;
  declare retryAfter?: number;
  declare code?: string;
  declare source?: string;

  /** An Error in either place, or a `cause` among details that come alone, is the cause. */
  constructor(
    messageOrDetails?: MessageOrDetails<Details>,
    optionsOrCause?: DomainErrorOptions<Details> | Error,
  ) {
    const { text, facts, options, cause, extra } = sortArguments(messageOrDetails, optionsOrCause);
    const details = withMsg(facts ?? {}, new.target.msg);
    const pairs =
      text === undefined && facts
        ? detailsToPairs(details, new Redaction(defaultSecrets))
        : undefined;
    const asked = options.status ?? new.target.status;
    const status = isErrorStatus(asked) ? asked : 500;

    super(
      text ?? (pairs || new.target.msg || titleOf(status)),
      cause === undefined ? {} : { cause },
    );

    this.details = details as Details;
    this.status = status;
    this.transient = options.transient ?? new.target.transient;
    const { code = new.target.code, expose = new.target.expose, retryAfter, source } = options;
    if (code !== undefined) this.code = code;
    if (source !== undefined) this.source = source;
    if (retryAfter !== undefined) this.retryAfter = retryAfter;
    defineHidden(this, ORIGIN, { status: asked, expose, pairs, extra } satisfies Origin);
    // The default error handlers of all three frameworks send an error's `headers`.
    if (retryAfter === undefined && options.headers === undefined) return;
    const headers = { ...headersCalledFor(status, options), ...retryHeaders(retryAfter) };
    if (Object.keys(headers).length > 0) defineHidden(this, 'headers', headers);
  }

  /** Whether the client may see the message and details. Unless set, it follows `status`. */
  get expose(): boolean {
    return originOf(this)?.expose ?? this.status < 500;
  }

  set expose(expose: boolean) {
    defineHidden(this, ORIGIN, { ...originOf(this), expose });
  }

  /** `status`, under the name that Fastify and `http-errors` look for. */
  get statusCode(): number {
    return this.status;
  }

  set statusCode(status: number) {
    this.status = status;
  }
}

function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/**
 * What a domain error takes after its message. An option overrides the class's static default.
 *
 * @example
 * const options: DomainErrorOptions = { code: 'QUOTA', retryAfter: 30 };
 * throw new RateLimitError('Too many exports', options);
 */
export interface DomainErrorOptions<Details extends object = Record<string, unknown>> {
  /**
   * Facts about the failure. They are redacted wherever they are shown.
   *
   * An Error among them is logged, and left out of the answer. Details that are given in place of a
   * message become the message, with the values of the default secret keys hidden.
   */
  details?: Details | undefined;
  /** The HTTP status, from 400 to 599. Any other gives 500. */
  status?: number | undefined;
  /** Whether the same attempt may succeed later. */
  transient?: boolean | undefined;
  /** Seconds to wait before another attempt. Sets `Retry-After`. */
  retryAfter?: number | undefined;
  /**
   * Headers for the answer. Only those that the status calls for are sent: `WWW-Authenticate` and
   * `DPoP-Nonce` (400, 401, 403), `Allow` (405), `Proxy-Authenticate` (407), `Accept` and its kin
   * (415), `Content-Range` (416), `Upgrade` (426), `RateLimit` and its kin (429), `Link` (451), and
   * `Retry-After` (403, 408, 409, 413, 423, 425, 429, 503).
   */
  headers?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** A stable name for programs to switch on. The client always sees it. */
  code?: string | undefined;
  /** Whether the client sees the message and details. By default it does for 4xx only. */
  expose?: boolean | undefined;
  /** The name of the class that raised the error. */
  source?: string | undefined;
  /** What went wrong underneath. It is logged, and never sent to the client. */
  cause?: unknown;
}

export const DOMAIN_ERROR_OPTIONS: readonly string[] = [
  'details',
  'status',
  'transient',
  'retryAfter',
  'headers',
  'code',
  'expose',
  'source',
  'cause',
];

/** What a domain error's constructor was given, with each thing in its place. */
export interface ErrorArguments {
  text: string | undefined;
  facts: object | undefined;
  options: DomainErrorOptions<object>;
  cause: unknown;
  /** What has no place. It is logged, and never sent. */
  extra: object | undefined;
}

/** Refuses nothing: the failure that is being raised matters more than a slip in raising it. */
function sortArguments(first: unknown, second: unknown): ErrorArguments {
  const isOptions = isObject(second) && !isError(second);
  const options: DomainErrorOptions<object> = isOptions ? second : {};
  const given = isObject(first) && !isError(first) ? first : undefined;
  const hasCause = given !== undefined && Object.hasOwn(given, 'cause');
  const own = hasCause ? without(given, ['cause']) : given;
  const details = isError(options.details) ? undefined : options.details;
  const [cause, ...causes] = new Set(
    [
      isError(first) ? first : undefined,
      isOptions ? options.cause : (second ?? undefined),
      hasCause ? read(given, 'cause') : undefined,
      isError(options.details) ? options.details : undefined,
    ].filter((candidate) => candidate !== undefined),
  );
  const extra = { ...without(options, DOMAIN_ERROR_OPTIONS), ...(causes.length > 0 && { causes }) };
  return {
    text: typeof first === 'string' ? first : undefined,
    facts: own && details ? { ...details, ...own } : (own ?? details),
    options,
    cause,
    extra: Object.keys(extra).length > 0 ? extra : undefined,
  };
}

function without(source: object, keys: readonly string[]): Record<string, unknown> {
  const rest: Record<string, unknown> = {};
  for (const key of Object.keys(source)) {
    if (!keys.includes(key)) setOwn(rest, key, read(source, key));
  }
  return rest;
}

/** Merges a class's `msg` into a copy of the details, unless they have their own. */
function withMsg(details: object, msg: string | undefined): object {
  if (msg === undefined || Array.isArray(details) || readString(details, 'msg')) return details;
  try {
    return { msg, ...details };
  } catch {
    // A getter threw. The failure that is being raised matters more.
    return details;
  }
}
