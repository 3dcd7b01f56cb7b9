import { logjam } from '@logjam/express';
import { logjamPlugin } from '@logjam/fastify';
import { type INestApplication, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { nestLogger } from './nest-logger.ts';
import { OrdersController } from './orders.ts';
import { ProblemFilter } from './problem-filter.ts';

@Module({ controllers: [OrdersController] })
class AppModule {}

const options = { logger: nestLogger };

export async function onExpress(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, new ExpressAdapter(), options);
  app.use(logjam());
  return app.useGlobalFilters(new ProblemFilter(app.getHttpAdapter()));
}

export async function onFastify(): Promise<INestApplication> {
  const adapter = new FastifyAdapter();
  const app = await NestFactory.create(AppModule, adapter, options);
  // Nest pins a copy of Fastify of its own, so the type of `app.register` can be another version's.
  await adapter.getInstance<FastifyInstance>().register(logjamPlugin);
  return app.useGlobalFilters(new ProblemFilter(app.getHttpAdapter()));
}
