import {
  enter,
  type NodeServed,
  removeStaleHeaders,
  sendAnswer,
  servedOf,
} from '@logjam/core/adapter';
import type { ArgumentsHost } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';
import type { FastifyReply } from 'fastify';

const WATCHED = Symbol.for('logjam.nest.watched');
const SILENT = { error() {} };

/**
 * Nest has no hook that sees every error. An interceptor misses those of guards and middleware, and
 * a filter either hides the app's filters or is hidden by them. So two of its methods are wrapped.
 * For a request that logjam is not logging, both do just what they did.
 */
export function watchExceptions(): void {
  const handler = ExceptionsHandler.prototype;
  const filter = BaseExceptionFilter.prototype;
  if (WATCHED in handler) return;
  Object.defineProperty(handler, WATCHED, { value: true });
  const { next } = handler;
  const { handleUnknownError } = filter;

  // Every error of an HTTP request comes here, before a filter is chosen.
  handler.next = function (error, host) {
    enter(loggedRequestOf(host), (served) => served.fail(error));
    return next.call(this, error, host);
  };

  // What is no HttpException comes here, if no filter of the app's took it or one handed it back.
  filter.handleUnknownError = function (error, host, adapter) {
    const req = loggedRequestOf(host);
    if (!req) return handleUnknownError.call(this, error, host, adapter);
    enter(req, (served) => served.fail(error));
    if (enter(req, (served) => answer(served as NodeServed, error, host.getArgByIndex(1)))) return;
    withoutNestsRecord(() => handleUnknownError.call(this, error, host, adapter));
  };
}

/** On Fastify, middleware has Node's request and response, and all else has Fastify's. */
function loggedRequestOf(host: ArgumentsHost): object | undefined {
  const request = host.getArgByIndex(0);
  return (servedOf(request) ?? servedOf(request?.raw))?.req;
}

function answer(served: NodeServed, error: unknown, response: unknown): boolean {
  const ours = !served.res.headersSent && served.answer(error);
  if (!ours) return false;
  if (response === served.res) sendAnswer(served.res, ours);
  else {
    const reply = response as FastifyReply;
    removeStaleHeaders(reply);
    reply.code(ours.status).headers(ours.headers).send(ours.body);
  }
  return true;
}

/** RESPONSE has the error. Nest would log it again, and unredacted if the app has its own logger. */
function withoutNestsRecord(run: () => void): void {
  const logger: unknown = Reflect.get(BaseExceptionFilter, 'logger');
  Reflect.set(BaseExceptionFilter, 'logger', SILENT);
  try {
    run();
  } finally {
    Reflect.set(BaseExceptionFilter, 'logger', logger);
  }
}
