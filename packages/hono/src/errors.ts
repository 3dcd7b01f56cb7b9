import { enter, removeStaleHeaders, responseOf } from '@logjam/core/adapter';
import type { Context } from 'hono';

const ERROR = Symbol('error');

type Watched = Context & { [ERROR]?: unknown };

/**
 * Hono sets `c.error` just before it calls `onError`. Its default one sends what an error's
 * `getResponse` gives, so an error is lent that method for the moment. An app's own still wins.
 */
const watchedError: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  enumerable: true,
  get(): unknown {
    return this[ERROR];
  },
  set(error: unknown): void {
    this[ERROR] = error;
    if (error === undefined) return;
    const answer = answerOf(this, error);
    if (answer) enter(this, () => lendResponse(this, error as object, answer));
  },
};

export function watchErrors(c: Watched): void {
  c[ERROR] = c.error;
  Object.defineProperty(c, 'error', watchedError);
}

/** Notes a thrown value, and gives logjam's answer to it, if there is one. */
export function answerOf(c: Context, thrown: unknown): Response | undefined {
  enter(c, (served) => served.fail(thrown));
  return enter(c, (served) => {
    // An `HTTPException` that was given a response has said all that it wants sent.
    const hasOwn = (thrown as { res?: unknown } | undefined)?.res instanceof Response;
    const answer = hasOwn ? undefined : served.answer(thrown);
    return answer && responseOf(answer);
  });
}

function lendResponse(c: Context, error: object, answer: Response): void {
  if (!Object.isExtensible(error)) return;
  const getResponse = (): Response => {
    enter(c, () =>
      removeStaleHeaders({
        getHeader: (name) => c.res.headers.get(name) ?? undefined,
        removeHeader: (name) => c.header(name, undefined),
      }),
    );
    return answer;
  };
  Object.defineProperty(error, 'getResponse', { configurable: true, value: getResponse });
  queueMicrotask(() => Reflect.deleteProperty(error, 'getResponse'));
}
