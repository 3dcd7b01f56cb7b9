import { abandon, LoggedRequest, sendAnswer } from '@logjam/core/adapter';
import type { Context } from 'koa';

/** Stands in for a thrown `null`, which Koa would take for no error at all and never answer. */
export class NothingThrown extends Error {}

/** `ctx.onerror` gets what no middleware caught, and the failures of a streamed body. */
export function takeOverErrors(ctx: Context): void {
  ctx.onerror = onerror;
}

function onerror(this: Context, error: Error | null): void {
  // Koa also calls this when a response has finished.
  if (error === null || error === undefined) return;
  const { app, req, res } = this;
  const logged = LoggedRequest.of(req);
  if (!(error instanceof NothingThrown)) logged?.fail(error);

  const hasBegun = res.headersSent;
  const hasOwnHandler = Object.hasOwn(app.context, 'onerror');
  const answer = !hasBegun && this.writable && !hasOwnHandler && logged?.answer(error);
  if (answer) {
    // Koa's own listener would only print the error again, unredacted.
    const isHeard = app.listeners('error').some((listener) => listener !== app.onerror);
    if (answer.status >= 500 && isHeard) app.emit('error', error, this);
    sendAnswer(res, answer);
    return;
  }
  app.context.onerror.call(this, error);
  // Koa would leave the client waiting for the rest.
  if (hasBegun) abandon(res);
}
