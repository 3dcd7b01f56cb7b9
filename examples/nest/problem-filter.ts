import { DomainError, noteError, toProblem } from '@logjam/core';
import { type ArgumentsHost, Catch, HttpException } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';

/**
 * Nest catches every error before Express or Fastify can see it, and would answer a domain error
 * with 500. So this filter hands the error to the log, and does the answering.
 */
@Catch()
export class ProblemFilter extends BaseExceptionFilter {
  override catch(error: unknown, host: ArgumentsHost): void {
    noteError(host.switchToHttp().getRequest(), error);
    const http = this.applicationRef;
    const response: unknown = host.switchToHttp().getResponse();
    if (error instanceof HttpException || !http || http.isHeadersSent(response)) {
      super.catch(error, host);
      return;
    }
    if (error instanceof DomainError && error.retryAfter !== undefined) {
      http.setHeader(response, 'retry-after', String(Math.ceil(error.retryAfter)));
    }
    const problem = toProblem(error);
    http.setHeader(response, 'content-type', 'application/problem+json');
    http.reply(response, JSON.stringify(problem), problem.status);
  }
}
