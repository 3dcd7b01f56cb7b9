import { errorMonitor } from 'node:events';
import { abandon, keepOwnStatus, LoggedRequest, sendAnswer } from '@logjam/core/adapter';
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
    LoggedRequest.of(ctx.req)?.fail(error);
}

function onerror(this: Context, error: Error | null): void {
  // Koa also calls this when a response has finished.
  if (error === null || error === undefined) return;
  const { app, req, res } = this;
  const logged = LoggedRequest.of(req);
  if (!(error instanceof NothingThrown)) logged?.fail(error);
  handedToKoa.add(this);

  const hasBegun = res.headersSent;
  const hasOwnHandler = Object.hasOwn(app.context, 'onerror');
  const answer = !hasBegun && this.writable && !hasOwnHandler && logged?.answer(error);
  if (answer) {
    // Koa's own listener would only print the error again, unredacted.
    const isHeard = app.listeners('error').some((listener) => listener !== app.onerror);
    if (answer.status >= 500 && isHeard) app.emit('error', asError(error), this);
    if (!res.headersSent) sendAnswer(res, answer);
    return;
  }
  keepOwnStatus(error, () => app.context.onerror.call(this, error));
  // Koa would leave the client waiting for the rest.
  if (hasBegun) abandon(res);
}

/** Koa promises its listeners an Error. */
function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error('non-error thrown', { cause: thrown });
}
