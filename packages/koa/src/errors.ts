import { errorMonitor } from 'node:events';
import {
  abandon,
  enter,
  keepOwnStatus,
  runIn,
  type Served,
  sendAnswer,
  servedOf,
} from '@logjam/core/adapter';
import type { Context } from 'koa';

/** Stands in for a thrown `null`, which Koa would take for no error at all and never answer. */
export class NothingThrown extends Error {}

const watchedApps = new WeakSet<object>();
/** Requests whose error is noted. Koa may go on to emit a wrapper of its own making. */
const handedToKoa = new WeakSet<Context>();

/** `ctx.onerror` gets what no middleware caught, and the failures of a streamed body. */
export function takeOverErrors(ctx: Context): void {
  if (!Object.hasOwn(ctx, 'onerror')) ctx.onerror = onerror;
  if (watchedApps.has(ctx.app)) return;
  watchedApps.add(ctx.app);
  // Unlike a listener for `error`, this one does not switch Koa's default listener off.
  ctx.app.on(errorMonitor, noteEmitted);
}

/** An error middleware behind logjam catches the error first, and by Koa's custom emits it. */
function noteEmitted(error: unknown, ctx: Context | undefined): void {
  if (ctx?.req && !handedToKoa.has(ctx) && !(error instanceof NothingThrown))
    enter(ctx.req, (served) => served.fail(error));
}

function onerror(this: Context, error: Error | null): void {
  // Koa also calls this when a response has finished.
  if (error === null || error === undefined) return;
  // Koa calls from outside the request's context. What the app's listeners log belongs inside it.
  runIn(servedOf(this.req), handleError, this, error);
}

function handleError(ctx: Context, error: Error): void {
  const { app, req, res } = ctx;
  if (!(error instanceof NothingThrown)) enter(req, (served) => served.fail(error));
  handedToKoa.add(ctx);

  const hasBegun = res.headersSent;
  const answer = hasBegun ? undefined : enter(req, (served) => answerOf(ctx, served, error));
  if (answer) {
    // Koa's own listener would only print the error again, unredacted.
    const isHeard = app.listenerCount('error') > app.listenerCount('error', app.onerror);
    if (answer.status >= 500 && isHeard) {
      // Koa promises its listeners an Error.
      const heard =
        error instanceof Error ? error : new Error('non-error thrown', { cause: error });
      app.emit('error', heard, ctx);
    }
    if (!res.headersSent) enter(req, () => sendAnswer(res, answer));
    if (res.headersSent) return;
  }
  const noteStatus = enter(req, () => keepOwnStatus(error));
  app.context.onerror.call(ctx, error);
  if (noteStatus) enter(req, noteStatus);
  // Koa would leave the client waiting for the rest.
  if (hasBegun) enter(req, () => abandon(res));
}

function answerOf(ctx: Context, served: Served, error: unknown): ReturnType<Served['answer']> {
  const hasOwnHandler = Object.hasOwn(ctx.app.context, 'onerror');
  return ctx.writable && !hasOwnHandler ? served.answer(error) : undefined;
}
