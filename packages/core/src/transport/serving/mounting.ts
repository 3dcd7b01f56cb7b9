import { shared } from '../../support/shared.ts';
import { refuse } from '../../support/validate.ts';

const USAGE = {
  Express: "app.use(logjam()), from 'logjam/express' or '@logjam/express'",
  Fastify: "fastify.register(logjamPlugin, options), from 'logjam/fastify' or '@logjam/fastify'",
  Koa: "app.use(logjam()), from 'logjam/koa' or '@logjam/koa'",
  Hono: "app.use(logjam()), from 'logjam/hono' or '@logjam/hono'",
};

export type FrameworkName = keyof typeof USAGE;

/** Whether the process has made a middleware, which a request that `logServers` sees may reach. */
export const mounts = shared('mounts', () => ({ hasAny: false }));

/** The framework that calls a middleware or a plugin with this as its first argument. */
function frameworkOf(first: unknown): FrameworkName | undefined {
  if (typeof first !== 'object' || first === null) return undefined;
  if ('httpVersion' in first) return 'Express';
  if ('req' in first && 'onerror' in first) return 'Koa';
  if ('req' in first && 'newResponse' in first) return 'Hono';
  return 'addHook' in first || 'routeOptions' in first ? 'Fastify' : undefined;
}

/** The error to throw if one framework's adapter is called by another framework. */
export function wrongFramework(adapter: FrameworkName, first: unknown): Error | undefined {
  const found = frameworkOf(first) ?? adapter;
  if (found === adapter) return undefined;
  return new TypeError(
    `logjam: this is the adapter for ${adapter}, but the app is ${found}. Use ${USAGE[found]}.`,
  );
}

/** Throws if a framework calls the function that makes a middleware, taking it for one. */
export function checkFactoryCall(adapter: FrameworkName, name: string, first: unknown): void {
  const mistake = wrongFramework(adapter, first);
  if (mistake) throw mistake;
  if (frameworkOf(first)) refuse(name, `was mounted without being called. Use app.use(${name}()).`);
}

/** Throws unless Fastify itself is calling the plugin. */
export function checkPluginCall(first: unknown): void {
  const mistake = wrongFramework('Fastify', first);
  if (mistake) throw mistake;
  if (!frameworkOf(first)) refuse('logjamPlugin', `is not to be called. Use ${USAGE.Fastify}.`);
}
