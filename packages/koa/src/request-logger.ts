import { LoggedRequest } from '@logjam/core/adapter';
import type { Context } from 'koa';

const lazyLog: PropertyDescriptor & ThisType<Context> = {
  configurable: true,
  get(): unknown {
    // Koa's `app.context` itself has no request.
    return this.req && LoggedRequest.of(this.req)?.logger;
  },
  set(value: unknown): void {
    Object.defineProperty(this, 'log', {
      value,
      configurable: true,
      enumerable: true,
      writable: true,
    });
  },
};

const extended = new WeakSet<object>();

/** Provides `ctx.log`, through a getter where it can: most requests never ask for their logger. */
export function provideLog(ctx: Context, logged: LoggedRequest): void {
  const { context } = ctx.app;
  if (!extended.has(context) && !('log' in context)) {
    Object.defineProperty(context, 'log', lazyLog);
    extended.add(context);
  }
  if (!extended.has(context) || Object.hasOwn(ctx, 'log')) ctx.log = logged.logger;
}
