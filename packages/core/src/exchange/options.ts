import type { FilterEntry, Formatter } from '../body/registry.ts';
import type { ErrorHandlingOptions } from '../errors/answer/policy.ts';
import type { LevelName } from '../format/levels.ts';
import type { LoggerOption } from '../interop/as-logger.ts';
import type { RedactOptions } from '../redact/secrets.ts';
import type { Outcome } from './facts.ts';
import type { RequestField, ResponseField } from './records/fields.ts';

/** A callback that is asked when the exchange ends, with the framework's own objects. */
export type AtEnd<Request, Response, Result> = (
  request: Request,
  response: Response,
  outcome: Outcome,
) => Result;

export interface RequestRecordOptions {
  /** Default: `defaultRequestFields`. */
  fields?: readonly RequestField[] | undefined;
  /** Default: `info`. */
  level?: LevelName | undefined;
  /** Default: `REQUEST`. */
  message?: string | undefined;
}

export interface ResponseRecordOptions<Request, Response> {
  /** Default: `defaultResponseFields`. */
  fields?: readonly ResponseField[] | undefined;
  /** Default: by status. A function may give `undefined` for that default, or `off` for no record. */
  level?: LevelName | AtEnd<Request, Response, LevelName | undefined> | undefined;
  /** Default: `RESPONSE`. */
  message?: string | undefined;
}

export interface BodyOptions<Request, Response> {
  /**
   * The bytes to capture of each body, up to 64 MiB. The limit applies both before and after
   * decompression. Half as much again is kept of the end of a stream, and up to 128 KiB more of
   * `zstd`, which gives nothing of a block until it has all of it. Default: 16384.
   */
  limit?: number | undefined;
  /** Unless this is `'always'`, both bodies wait for the outcome and go in RESPONSE. */
  when?: 'always' | 'error' | AtEnd<Request, Response, boolean> | undefined;
  /** `false` keeps JSON bodies as strings. */
  embed?: boolean | undefined;
}

export interface IdOptions<Request> {
  /** Default: `x-request-id`. */
  header?: string | undefined;
  /**
   * Uses the id that a request brings, if it has at most 128 letters, digits and `_.:=+/@|-` and
   * does not look like a secret. Up to eight such parts may be joined by `;`, as the load balancers
   * of AWS and Google send them. Default: `true`.
   */
  trust?: boolean | undefined;
  /**
   * Sends the id in the response, unless the app has set that header. It is added as the headers
   * are written, so `res.getHeader` does not show it earlier. Default: `true`.
   */
  echo?: boolean | undefined;
  /** Replaces the UUID. */
  generate?: ((request: Request) => string) | undefined;
}

/** The options of the middleware, the same on every framework. */
export interface HttpOptions<Request, Response> {
  /**
   * A logjam logger, a pino or winston logger, or `console`. Default: `log`.
   *
   * pino, winston and `console` get redacted copies, to which the `name`, `fields`, `redact` and
   * `scrubbers` of `configure` apply. In a JSON body, they get a number that a double cannot hold
   * as a string of its digits. A field that is named like one of their own keys gets an underscore.
   * Where a logger has no such level, `info` becomes its lowest above `debug` that is on, `warn`
   * becomes `info`, and `error` its highest. A pino serializer or formatter that throws has its
   * value withheld in a log call, and is skipped in logjam's own records.
   */
  logger?: LoggerOption | undefined;
  /** `'pino-http'` writes one record for each request, under the names that pino-http uses. */
  layout?: 'pino-http' | undefined;
  request?: RequestRecordOptions | boolean | undefined;
  response?: ResponseRecordOptions<Request, Response> | boolean | undefined;
  /** `true` means the defaults and `false` none, as for `request` and `response`. */
  bodies?: BodyOptions<Request, Response> | boolean | undefined;
  /** Secrets to hide on top of the default ones, in every record of a request. */
  redact?: RedactOptions | undefined;
  /** This middleware's formatters by MIME type, on top of the global ones. */
  formatters?: Readonly<Record<string, Formatter>> | undefined;
  /** This middleware's filters, on top of the global ones. */
  filters?: readonly FilterEntry[] | undefined;
  /**
   * Exact paths, RegExps, or a test that is made as the request arrives. The path is the original
   * one without its query, and a pattern such as `/users/:id` is refused. A skipped request is
   * still logged if it ends in 5xx or an error breaks it off.
   */
  skip?:
    | string
    | RegExp
    | readonly (string | RegExp)[]
    | ((request: Request) => boolean)
    | undefined;
  /** The share of exchanges to log, from 0 to 1. Those that fail or are `slow` always are. */
  sample?: number | undefined;
  /**
   * A request that takes this many milliseconds is kept as a failure is, by `sample`, `hold` and
   * `bodies: { when: 'error' }`. Its level stays. A stream is judged by the wait for its head.
   */
  slow?: number | undefined;
  /**
   * Keeps a request's lines from this level up that the logger's level would drop, and writes them
   * only if the request fails.
   *
   * This covers every logjam logger inside the request, so `isLevelEnabled` is true for these
   * levels and lazy arguments run. Scrubbers and formats see a line only if it is written. Once the
   * request has logged at `error`, later lines are written at once.
   */
  hold?: LevelName | false | undefined;
  id?: IdOptions<Request> | undefined;
  errors?: ErrorHandlingOptions<Request> | undefined;
  /** Make `log` and `addFields` aware of the current request. Default: `true`. */
  context?: boolean | undefined;
  /** Gives more fields for RESPONSE. */
  enrich?: AtEnd<Request, Response, object | undefined> | undefined;
}
