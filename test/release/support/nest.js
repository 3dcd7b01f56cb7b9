// The routes of apps.js on Nest. Decorators are called as functions, so that Node can run this.
import { All, Controller, Module, Req, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { LogjamModule } from 'logjam/nest';

const ADAPTERS = { express: ExpressAdapter, fastify: FastifyAdapter };

function controllerOf([path, route]) {
  class Route {
    handle(request, response) {
      return route({ req: request.raw ?? request, res: response.raw ?? response, request });
    }
  }
  Req()(Route.prototype, 'handle', 0);
  Res({ passthrough: true })(Route.prototype, 'handle', 1);
  All(path)(Route.prototype, 'handle', Object.getOwnPropertyDescriptor(Route.prototype, 'handle'));
  Controller()(Route);
  return Route;
}

/** Like one of `apps`. `moduleOf` makes logjam's module from the options. */
export const nest =
  (platform, moduleOf = (options) => LogjamModule.forRoot(options)) =>
  async (options, routes) => {
    class App {}
    const controllers = Object.entries(routes).map(controllerOf);
    Module({ imports: [moduleOf(options)], controllers })(App);
    const settings = { abortOnError: false, bufferLogs: true, autoFlushLogs: false };
    const app = await NestFactory.create(App, new ADAPTERS[platform](), settings);
    await app.init();
    app.flushLogs();
    await app.getHttpAdapter().getInstance().ready?.();
    return app.getHttpServer();
  };
