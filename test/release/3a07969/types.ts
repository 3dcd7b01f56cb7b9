// The types of 3a07969, held against today's. This file is compiled, and never run.
import type { Writable } from 'node:stream';
import type * as Express from 'express';
import type { FastifyContextConfig, FastifyReply, FastifyRequest } from 'fastify';
import type * as Koa from 'koa';
import type * as Now from 'logjam';
import type * as OnExpress from 'logjam/express';
import type * as OnFastify from 'logjam/fastify';
import type * as OnKoa from 'logjam/koa';
import type * as Testing from 'logjam/testing';
import type { Fits, Input, Kept, Options, Output } from '../support/kept.ts';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Level = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal';
type Path = string | number;
export type Names = readonly (string | RegExp)[];
type Method = (...args: unknown[]) => void;
type Selection = string | number | readonly (string | number)[];
type Caller = boolean | { depth: number };
type Style =
  | ('black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white' | 'gray')
  | ('bold' | 'dim' | 'italic' | 'underline' | 'inverse');

type RequestField =
  | ('id' | 'trace_id' | 'span_id' | 'remote_ip' | 'host' | 'protocol' | 'http_version')
  | ('method' | 'uri' | 'path' | 'query' | 'route' | 'user_agent' | 'referer' | 'accept')
  | ('content_type' | 'request_headers' | 'bytes_in' | 'request_body');
export type ResponseField =
  | RequestField
  | ('status' | 'aborted' | 'error' | 'latency' | 'latency_human' | 'ttfb' | 'bytes_out')
  | ('response_headers' | 'response_body');

type Rule =
  | readonly [Path, 'redact' | 'prune']
  | readonly [Path, 'truncate', number]
  | readonly [Path, 'mask', number?]
  | readonly [Path, 'hash', string | Uint8Array]
  | readonly [Path, 'allow', ('mask' | 'prune')?]
  | readonly [Path, (value: Json) => unknown];
type Filter<Rules> = (content: string, rules: Rules, info: BodyInfo) => string;
type FilterEntry =
  readonly [string, Now.BodyType, readonly Rule[]] | readonly [string, Filter<string[]>, unknown?];
type Formatter = Now.BodyType | ((content: string, info: BodyInfo) => string);
type Shape = boolean | readonly [Shape] | { readonly [key: string]: Shape };
type Matcher =
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | ((error: Error & Record<string, unknown>) => boolean);

interface BodyInfo {
  mime: string;
  contentType: string;
  direction: 'request' | 'response';
  size: number;
  truncated: boolean;
}

interface Outcome {
  status: number | undefined;
  aborted: boolean;
  failed: boolean;
  error: unknown;
  latency: number;
}

interface Problem {
  type: string;
  title: string;
  status: number;
  request_id?: string;
  code?: string;
  detail?: string;
  details?: Json;
}

interface LoggedError {
  type: string;
  message: string;
  stack?: string;
  code?: string | number;
  status?: number;
  transient?: boolean;
  source?: string;
  details?: Json;
  extra?: Json;
  cause?: LoggedError;
  errors?: LoggedError[];
}

/** Phases may be added, so `Phase` is any string for a reader. */
export interface LogRecord<Phase> {
  level: string;
  time: number;
  msg: string;
  name?: string | undefined;
  fields: Record<string, unknown>;
  requestId?: string | undefined;
  traceFlags?: number | undefined;
  exchange?: { phase: Phase; extra(field: string): unknown } | undefined;
}

interface Logger extends Record<Level | 'silent', Method> {
  level: string;
  channels: Selection;
  isLevelEnabled: (level: string) => boolean;
  child: (fields?: object, options?: ChildOptions) => Now.Logger;
  fail: (...args: unknown[]) => Error;
  channel: (name: string, bits?: number) => Now.Channel;
  pushScrubber: (scrubber: Now.Scrubber) => () => void;
  stream: (level?: string) => Writable;
  flush: () => Promise<void>;
  reopen: () => void;
  close: () => Promise<void>;
}

type ChildOptions = Options<{ name: string; level: string; caller: Caller }>;

interface RedactOptions {
  keys?: Names;
  values?: readonly (string | undefined)[];
  patterns?: readonly RegExp[];
  keep?: Names;
  defaults?: boolean;
}

type FormatOptions = Options<{
  format: string | ((record: LogRecord<string>) => string | undefined);
  colors: boolean;
  levelColors: Readonly<Record<string, Style | readonly Style[]>>;
  prefix: string;
}>;

type Rotate = Options<{
  size: number | string;
  every: 'hour' | 'day';
  keep: number;
  maxAge: number | string;
  gzip: boolean;
}>;
type File = { file: string } & Options<{ append: boolean; mode: number; rotate: Rotate }>;

export interface OutputOptions extends FormatOptions {
  to: 'stdout' | 'stderr' | File | { write(line: string): unknown };
  level?: string | undefined;
}

export type LoggerOptions = FormatOptions &
  Options<{
    name: string;
    level: string;
    fields: object;
    outputs: readonly OutputOptions[];
    redact: RedactOptions;
    scrubbers: readonly Now.Scrubber[];
    channels: Selection;
    caller: Caller;
    stackOnError: boolean;
    exitOnFatal: boolean;
    onError: (error: Error) => void;
  }>;

type DomainErrorOptions<Details> = Options<{
  details: Details;
  status: number;
  transient: boolean;
  retryAfter: number;
  code: string;
  expose: boolean;
  source: string;
  cause: unknown;
}>;
type RethrowOptions<Details> = Omit<DomainErrorOptions<Details>, 'cause'> &
  Options<{ only: Matcher | readonly Matcher[] }>;

type ProblemOptions = Options<{ map: readonly (readonly [Matcher, number])[]; unwrap: boolean }>;
type ErrorOptions<Request> = ProblemOptions &
  Options<{
    answer: 'domain' | 'all' | 'none';
    render: (problem: Problem, error: unknown, request: Request) => unknown;
  }>;

type RouteOptions = Options<{
  skip: boolean;
  bodies: false;
  filters: readonly FilterEntry[];
  redact: Pick<RedactOptions, 'keys' | 'values' | 'patterns'>;
}>;

export type AtEnd<Req, Res, Result> = (request: Req, response: Res, outcome: Outcome) => Result;
type RecordOptions<Field, Level> =
  boolean | Options<{ fields: readonly Field[]; level: Level; message: string }>;

export type HttpOptions<Req, Res> = Options<{
  logger: Now.Logger | Console;
  request: RecordOptions<RequestField, string>;
  response: RecordOptions<ResponseField, string | AtEnd<Req, Res, string | undefined>>;
  bodies:
    | boolean
    | Options<{
        limit: number;
        when: 'always' | 'error' | AtEnd<Req, Res, boolean>;
        embed: boolean;
      }>;
  redact: RedactOptions;
  formatters: Readonly<Record<string, Formatter>>;
  filters: readonly FilterEntry[];
  skip: string | RegExp | Names | ((request: Req) => boolean);
  sample: number;
  id: Options<{
    header: string;
    trust: boolean;
    echo: boolean;
    generate: (request: Req) => string;
  }>;
  errors: ErrorOptions<Req>;
  context: boolean;
  enrich: AtEnd<Req, Res, object | undefined>;
}>;

type Order = { orderId: number };

export type Unions = [
  Fits<Level, Now.Level>,
  Fits<RequestField, Now.RequestField>,
  Fits<ResponseField, Now.ResponseField>,
  Fits<Rule, Now.Rule>,
  Fits<FilterEntry, Now.FilterEntry>,
  Fits<Filter<string[]>, Now.FilterFunction<string[]>>,
  Fits<Formatter, Now.Formatter>,
  Fits<Shape, Now.Shape>,
  Fits<Matcher, Now.ErrorMatcher>,
  Fits<(record: Now.LogRecord) => string | undefined, Now.Format>,
  Fits<(record: Now.LogRecord) => Now.LogRecord | null, Now.Scrubber>,
];

export type Inputs = [
  Kept<Input<RedactOptions, Now.RedactOptions>>,
  Kept<Input<ChildOptions, Now.ChildOptions>>,
  Kept<Input<OutputOptions, Now.OutputOptions>>,
  Kept<Input<LoggerOptions, Now.LoggerOptions>>,
  Kept<Input<DomainErrorOptions<Record<string, unknown>>, Now.DomainErrorOptions>>,
  Kept<Input<DomainErrorOptions<Order>, Now.DomainErrorOptions<Order>>>,
  Kept<Input<RethrowOptions<Record<string, unknown>>, Now.RethrowOptions>>,
  Kept<Input<RethrowOptions<Order>, Now.RethrowOptions<Order>>>,
  Kept<Input<ProblemOptions, Now.ProblemOptions>>,
  Kept<Input<ErrorOptions<unknown>, Now.ErrorHandlingOptions>>,
  Kept<Input<ErrorOptions<Request>, Now.ErrorHandlingOptions<Request>>>,
  Kept<Input<RouteOptions, Now.RouteOptions>>,
  Kept<Input<{ logjam?: RouteOptions }, FastifyContextConfig>>,
  Kept<Input<HttpOptions<Request, Response>, Now.HttpOptions<Request, Response>>>,
  Kept<Input<HttpOptions<Express.Request, Express.Response>, OnExpress.LogjamOptions>>,
  Kept<Input<HttpOptions<FastifyRequest, FastifyReply>, OnFastify.LogjamOptions>>,
  Kept<Input<HttpOptions<Koa.Context, Koa.Response>, OnKoa.LogjamOptions>>,
  // A program makes these itself to test its callbacks, so none may gain a required key.
  Kept<Input<LogRecord<'request' | 'response'>, Now.LogRecord>>,
  Kept<Input<BodyInfo, Now.BodyInfo>>,
  Kept<Input<Outcome, Now.Outcome>>,
  Kept<Input<Problem, Now.Problem>>,
];

type Recorder = Logger & {
  records: Testing.LoggedRecord[];
  output: Now.OutputOptions;
  clear(): void;
};
type WithRoute<Middleware> = Middleware & { route(options: RouteOptions): Middleware };

export type Outputs = [
  Kept<Output<BodyInfo, Now.BodyInfo>>,
  Kept<Output<Outcome, Now.Outcome>>,
  Kept<Output<Problem, Now.Problem>>,
  Kept<Output<LoggedError, Now.LoggedError>>,
  Kept<Output<LogRecord<string>, Now.LogRecord>>,
  Kept<Output<NonNullable<LogRecord<string>['exchange']>, Now.ExchangeView>>,
  Kept<Output<Method & { enabled: boolean }, Now.Channel>>,
  Kept<Output<Logger, Now.Logger>>,
  Kept<Output<Logger & { audit: Method }, Now.Logger<'audit'>>>,
  Kept<Output<Logger, Express.Request['log']>>,
  Kept<Output<Logger, Koa.Context['log']>>,
  Kept<Output<WithRoute<Express.RequestHandler>, OnExpress.LogjamMiddleware>>,
  Kept<Output<WithRoute<Koa.Middleware>, OnKoa.LogjamMiddleware>>,
  Kept<Output<Recorder, Testing.RecordingLogger>>,
  Kept<Output<{ level: string; time: string; msg: string }, Testing.LoggedRecord>>,
];
