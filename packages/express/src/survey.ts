import { type AppRoutes, enter } from '@logjam/core/adapter';
import { type App, type Layer, layersOf, type Stack, stacksIn } from './layers.ts';

/* Reads an app's routers, and has each of its error handlers show its errors to logjam first. */

/** What was found in a router when it had `length` layers. */
interface Survey extends AppRoutes {
  readonly length: number;
  readonly mounts: readonly Layer[];
  readonly hasErrorHandler: boolean;
}

export interface AppSurvey extends AppRoutes {
  readonly routers: readonly Survey[];
}

type HandleError = (this: Layer, error: unknown, req: unknown, ...rest: unknown[]) => unknown;

/**
 * Marks the layer of logjam's own error handler, and not the handler, which a library may wrap. It
 * is registered, or two loaded copies would each append a handler behind the other's, for ever.
 */
export const OURS = Symbol.for('logjam.errorHandler');
/** By which a router hands an error to a layer, in Express 5 and in Express 4. */
const HANDS_OVER = ['handleError', 'handle_error'];
const PARAM_NAME = /[:*]"?([\w$]+)|\(\?<(\w+)>/g;

const ofRouter = new WeakMap<readonly Layer[], Survey>();
const ofApps = new WeakMap<readonly App[], AppSurvey>();

/** Runs for each request, as a router may gain layers at any time. It reads only those that did. */
export function survey(apps: readonly App[]): AppSurvey {
  const found = new Set<Survey>();
  for (const app of apps) collect([layersOf(app), app], found);
  const routers = [...found];
  let known = ofApps.get(apps);
  if (
    known?.routers.length !== routers.length ||
    known.routers.some((r, at) => r !== routers[at])
  ) {
    const paramNames = routers.flatMap((router) => router.paramNames);
    known = { routers, paramNames, handlers: routers.flatMap((router) => router.handlers) };
    ofApps.set(apps, known);
  }
  return known;
}

export function lastSurvey(apps: readonly App[]): AppSurvey {
  return ofApps.get(apps) ?? survey(apps);
}

function collect([layers, app]: Stack, found: Set<Survey>): void {
  let router = ofRouter.get(layers);
  if (router?.length !== layers.length) {
    router = readRouter(layers, app);
    ofRouter.set(layers, router);
  }
  // Routers may be mounted in each other.
  if (found.has(router)) return;
  found.add(router);
  for (const mount of router.mounts)
    for (const stack of stacksIn(mount, app)) collect(stack, found);
}

function readRouter(layers: readonly Layer[], app: App): Survey {
  const steps = layers.flatMap((layer) => layer.route?.stack ?? layer);
  const errorHandlers = steps.filter((layer) => layer.handle.length === 4 && !(OURS in layer));
  errorHandlers.forEach(tap);
  return {
    length: layers.length,
    mounts: layers.filter(
      (layer) => layer.name === 'mounted_app' || stacksIn(layer, app).length > 0,
    ),
    hasErrorHandler: errorHandlers.length > 0,
    paramNames: layers.flatMap(paramNamesOf),
    handlers: steps.map(({ handle }) => handle),
  };
}

/** The router of Express 5.0 to 5.2 has no record of a mount's parameters until it has matched. */
function paramNamesOf({ route, rawPath, keys = [] }: Layer): string[] {
  const pattern = route?.path ?? rawPath;
  if (pattern === undefined)
    return keys.map((key) => (typeof key === 'string' ? key : `${key.name}`));
  return Array.from(String(pattern).matchAll(PARAM_NAME), ([, name, group]) => name ?? `${group}`);
}

/** On the layer and not around its handler, which tracers and route listers look at. */
function tap(layer: Layer): void {
  const name = HANDS_OVER.find((candidate) => candidate in layer);
  if (name === undefined || OURS in Reflect.get(layer, name)) return;
  const prototype: Record<string, HandleError> = Object.getPrototypeOf(layer);
  const own = Object.hasOwn(layer, name) ? (Reflect.get(layer, name) as HandleError) : undefined;
  const noteAndHandle: HandleError = function (error, req, ...rest) {
    enter(req, (served) => served.fail(error));
    return (own ?? prototype[name])?.call(this, error, req, ...rest);
  };
  const value = Object.assign(noteAndHandle, { [OURS]: true });
  Object.defineProperty(layer, name, { value, writable: true, configurable: true });
}
