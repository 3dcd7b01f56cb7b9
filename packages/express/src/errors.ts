import { checkFactoryCall, enter, sendAnswer } from '@logjam/core/adapter';
import type { ErrorRequestHandler, Request } from 'express';
import { type App, layersOf, rootsOf } from './layers.ts';
import { OURS, survey } from './survey.ts';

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

/** Keeps an error handler of ours last in the app, so that every one of the app's wins. */
export function appendErrorHandler(req: Request): void {
  const roots = rootsOf(req);
  for (const app of roots) {
    if (OURS in Object(layersOf(app).at(-1))) continue;
    const handler: ErrorRequestHandler = (error, failed, res, next) => {
      enter(failed, (served) => served.fail(error));
      const isAnswered = enter(failed, (served) => {
        // The app may have gained handlers since, and a later one of ours then stands behind them.
        // An app that is called by hand may pass its errors on to the outer app's handlers.
        const outer = roots[0] as App;
        const isLast = layersOf(app).at(-1) === layer && (app === outer || !hasErrorHandler(outer));
        const answer = isLast && !res.headersSent && served.answer(error);
        if (answer) sendAnswer(res, answer);
        return Boolean(answer);
      });
      if (!isAnswered) next(error);
    };
    app.use(handler);
    const layer = Object.defineProperty(layersOf(app).at(-1), OURS, { value: true });
  }
}

function hasErrorHandler(app: App): boolean {
  return survey([app]).routers.some((router) => router.hasErrorHandler);
}
