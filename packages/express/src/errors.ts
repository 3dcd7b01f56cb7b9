import { checkFactoryCall, enter, sendAnswer } from '@logjam/core/adapter';
import type { ErrorRequestHandler, Request } from 'express';
import { type App, type Layer, layersOf, rootsOf, type Stack, stacksIn } from './layers.ts';

/** What was found in a router when it had `length` layers. */
interface Survey {
  readonly length: number;
  readonly mounts: readonly Layer[];
  readonly hasHandler: boolean;
  /** The last round that came here, as routers may be mounted in each other. */
  round: number;
}

type HandleError = (this: Layer, error: unknown, req: unknown, ...rest: unknown[]) => unknown;

const surveys = new WeakMap<readonly Layer[], Survey>();
let rounds = 0;
/** Registered, or two loaded copies would each append a handler behind the other's, for ever. */
const OURS = Symbol.for('logjam.errorHandler');
/** By which a router hands an error to a layer, in Express 5 and in Express 4. */
const HANDS_OVER = ['handleError', 'handle_error'];

/**
 * Notes an error for the log and passes it on. logjam finds an app's error handlers by itself, so
 * this is needed only in a router that some function of yours calls by hand.
 *
 * @example
 * router.use(captureErrors(), myErrorHandler);
 */
export function captureErrors(): ErrorRequestHandler;
export function captureErrors(unexpected?: unknown): ErrorRequestHandler {
  checkFactoryCall('Express', 'captureErrors', unexpected);
  return (error, req, _res, next) => {
    enter(req, (served) => served.fail(error));
    next(error);
  };
}

/** Has each error handler of an app show its errors to logjam first, and says whether it has any. */
export function watchErrorHandlers(app: App): boolean {
  return survey([layersOf(app), app], ++rounds);
}

/** Keeps an error handler of ours last in the app, so that every one of the app's wins. */
export function appendErrorHandler(req: Request): void {
  const roots = rootsOf(req);
  for (const app of roots) {
    watchErrorHandlers(app);
    if (OURS in Object(lastHandler(app))) continue;
    const handler: ErrorRequestHandler = (error, failed, res, next) => {
      enter(failed, (served) => served.fail(error));
      const isAnswered = enter(failed, (served) => {
        // The app may have gained handlers since, and a later one of ours then stands behind them.
        // An app that is called by hand may pass its errors on to the outer app's handlers.
        const outer = roots[0] as App;
        const isLast =
          lastHandler(app) === handler && (app === outer || !watchErrorHandlers(outer));
        const answer = isLast && !res.headersSent && served.answer(error);
        if (answer) sendAnswer(res, answer);
        return Boolean(answer);
      });
      if (!isAnswered) next(error);
    };
    app.use(Object.assign(handler, { [OURS]: true }));
  }
}

function lastHandler(app: App): unknown {
  return layersOf(app).at(-1)?.handle;
}

/** Runs for each request, as a router may gain layers at any time. It reads only those that did. */
function survey([layers, app]: Stack, round: number): boolean {
  let known = surveys.get(layers);
  if (known?.round === round) return false;
  if (known?.length !== layers.length) {
    known = readRouter(layers, app);
    surveys.set(layers, known);
  }
  known.round = round;
  let { hasHandler } = known;
  for (const mount of known.mounts)
    for (const stack of stacksIn(mount, app)) hasHandler = survey(stack, round) || hasHandler;
  return hasHandler;
}

function readRouter(layers: readonly Layer[], app: App): Survey {
  const handlers = layers
    .flatMap((layer) => layer.route?.stack ?? layer)
    .filter(({ handle }) => handle.length === 4 && !(OURS in handle));
  handlers.forEach(tap);
  const mounts = layers.filter(
    (layer) => layer.name === 'mounted_app' || stacksIn(layer, app).length > 0,
  );
  return { length: layers.length, mounts, hasHandler: handlers.length > 0, round: 0 };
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
