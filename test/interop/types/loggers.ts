import { logjam } from '@logjam/express';
import { createLogger, log, logjamPlugin, openTelemetry } from '@logjam/fastify';
import { logs } from '@opentelemetry/api-logs';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import express from 'express';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { pino } from 'pino';
import winston from 'winston';

function addRoutes(instance: FastifyInstance): void {
  instance.get('/', async (request) => request.log.info({ a: 1 }, 'hi'));
}

const app = Fastify({ loggerInstance: log });
await app.register(logjamPlugin);
await app.register(logjamPlugin, { skip: (request) => request.url === '/' });
await app.register(async (instance) => addRoutes(instance));
app.get('/', async (request) => request.log.child({ a: 1 }).info('hi', { b: 2 }));

// Fastify infers its instance type from the logger's, so a plain `FastifyInstance` needs the base.
const loggerInstance: FastifyBaseLogger = log;
addRoutes(Fastify({ loggerInstance }));

export const base: FastifyBaseLogger = createLogger({ levels: { audit: 35 } });

const withPino = Fastify({ logger: true });
await withPino.register(logjamPlugin, { logger: withPino.log });

logjam({ logger: pino() });
logjam({ logger: pino({ customLevels: { audit: 35 } }).child({ a: 1 }) });
express()
  .use(logjam({ logger: pino() }))
  .get('/', (req, res) => {
    req.log.setBindings({ userId: 7 });
    const serializers = { user: (user: { id: number }) => user.id };
    req.log.child({}, { serializers, redact: ['city'], msgPrefix: '[db] ' }).info('hi');
    req.log.flush(() => res.json(req.log.bindings()));
  });
logjam({ logger: winston.createLogger() });
logjam({ logger: console });
// @ts-expect-error: having a method or two does not make a logger.
logjam({ logger: { info: console.info } });

createLogger({
  outputs: [{ to: openTelemetry(logs) }, { to: openTelemetry(new LoggerProvider()) }],
});
