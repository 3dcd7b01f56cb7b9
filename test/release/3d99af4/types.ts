// The types that 3d99af4 added, held against today's. This file is compiled, and never run.
import type { IncomingHttpHeaders } from 'node:http';
import type { ConfigurableModuleAsyncOptions, DynamicModule } from '@nestjs/common';
import type * as Express from 'express';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type * as Koa from 'koa';
import type * as Now from 'logjam';
import type * as OnExpress from 'logjam/express';
import type * as OnFastify from 'logjam/fastify';
import type * as OnKoa from 'logjam/koa';
import type * as OnNest from 'logjam/nest';
import type * as First from '../3a07969/types.ts';
import type { Fits, Input, Kept, Options, Output } from '../support/kept.ts';

type Headers = Readonly<Record<string, string | number | readonly string[] | undefined>>;
type Hosts = string | RegExp | First.Names;
type ResponseField = First.ResponseField | 'location' | 'response_content_type';
type OutgoingField = ResponseField | 'unread';

interface OutgoingRequest {
  method: string;
  url: string;
  host: string;
  headers: Headers;
}

interface OutgoingResponse {
  status: number | undefined;
  headers: Headers;
}

type OutgoingOptions = Pick<
  First.HttpOptions<OutgoingRequest, OutgoingResponse>,
  'logger' | 'bodies' | 'redact' | 'formatters' | 'filters'
> &
  Options<{
    fields: readonly OutgoingField[];
    level: string | First.AtEnd<OutgoingRequest, OutgoingResponse, string | undefined>;
    skip: Hosts | ((request: OutgoingRequest) => boolean);
    propagate: Hosts;
  }>;

type LineOptions = Options<{ maxBodyLines: number; maxLineBytes: number | string; sync: boolean }>;
type ErrorOptions = Options<{ headers: Readonly<Record<string, string | readonly string[]>> }>;
type HttpOptions<Req, Res> = First.HttpOptions<Req, Res> & Options<{ hold: string | false }>;

interface NestRequest {
  method: string;
  url: string;
  originalUrl: string;
  headers: IncomingHttpHeaders;
  ip: string | undefined;
}

interface NestResponse {
  statusCode: number;
  getHeader(name: string): number | string | string[] | undefined;
}

type NestOptions = HttpOptions<NestRequest, NestResponse>;
type FastifyOptions = HttpOptions<FastifyRequest, FastifyReply>;
type Factory<Made> = { createLogjamOptions(): Made | Promise<Made> };
type Async<Made> = ConfigurableModuleAsyncOptions<Made, 'createLogjamOptions'>;

export type Unions = [
  Fits<ResponseField, Now.ResponseField>,
  Fits<OutgoingField, Now.OutgoingField>,
];

export type Inputs = [
  Kept<Input<OutgoingOptions, Now.OutgoingOptions>>,
  Kept<Input<First.LoggerOptions & LineOptions, Now.LoggerOptions>>,
  Kept<Input<First.OutputOptions & LineOptions, Now.OutputOptions>>,
  Kept<Input<ErrorOptions, Now.DomainErrorOptions>>,
  Kept<Input<ErrorOptions, Now.RethrowOptions>>,
  Kept<Input<HttpOptions<Request, Response>, Now.HttpOptions<Request, Response>>>,
  Kept<Input<HttpOptions<Express.Request, Express.Response>, OnExpress.LogjamOptions>>,
  Kept<Input<FastifyOptions, OnFastify.LogjamOptions>>,
  Kept<Input<HttpOptions<Koa.Context, Koa.Response>, OnKoa.LogjamOptions>>,
  Kept<Input<NestOptions, OnNest.LogjamOptions>>,
  Kept<Input<FastifyOptions, OnNest.LogjamOptions<FastifyRequest, FastifyReply>>>,
  Kept<Input<Factory<NestOptions>, OnNest.LogjamOptionsFactory>>,
  Kept<Input<Factory<FastifyOptions>, OnNest.LogjamOptionsFactory<FastifyRequest, FastifyReply>>>,
  Kept<Input<Async<NestOptions>, OnNest.LogjamAsyncOptions>>,
  Kept<Input<Async<FastifyOptions>, OnNest.LogjamAsyncOptions<FastifyRequest, FastifyReply>>>,
  // A program makes these itself to test its callbacks, so none may gain a required key.
  Kept<Input<First.LogRecord<'outgoing'>, Now.LogRecord>>,
  Kept<Input<OutgoingRequest, Now.OutgoingRequest>>,
  Kept<Input<OutgoingResponse, Now.OutgoingResponse>>,
];

export type Outputs = [
  Kept<Output<OutgoingRequest, Now.OutgoingRequest>>,
  Kept<Output<OutgoingResponse, Now.OutgoingResponse>>,
];

export function signatures(now: typeof OnNest, options: OutgoingOptions, error: unknown) {
  const fields: readonly Now.OutgoingField[] = now.defaultOutgoingFields;
  const stops: (() => void)[] = [now.logOutgoing(), now.logOutgoing({ ...options, fields })];
  now.noteError(error);
  const modules: DynamicModule[] = [
    now.LogjamModule.forRoot(),
    now.LogjamModule.forRoot({
      enrich: ({ originalUrl }, { statusCode }) => ({ originalUrl, statusCode }),
    }),
    now.LogjamModule.forRoot({ skip: (request: FastifyRequest) => request.is404 }),
    now.LogjamModule.forRootAsync({ useFactory: async () => ({ hold: 'debug' }) }),
    now.LogjamModule.forRootAsync<FastifyRequest, FastifyReply>({
      useFactory: (): FastifyOptions => ({}),
    }),
  ];
  return { stops, modules };
}
