import type { Context } from 'hono';

/*
 * What the app has read of the request's body. It is logged if a middleware in front has read it, and
 * is searched for secrets that the app may repeat. Hono keeps only promises of it.
 */

const bodies = new WeakMap<object, { read: unknown; parsed?: unknown }>();

export function watchBody({ req }: Context): void {
  req.bodyCache = new Proxy(req.bodyCache, {
    set(cache, kind, body) {
      void note(req, body);
      return Reflect.set(cache, kind, body);
    },
  });
}

export function takeReadBody({ req }: Context): Promise<void> {
  return note(req, Object.values(req.bodyCache).at(-1));
}

export function parsedBody({ req }: Context): unknown {
  const body = bodies.get(req);
  if (body) body.parsed ??= parse(body.read);
  return body?.parsed;
}

async function note(req: object, body: unknown): Promise<void> {
  try {
    bodies.set(req, { read: await body });
  } catch {
    // The app hears of it.
  }
}

function parse(read: unknown): unknown {
  if (read instanceof ArrayBuffer) return Buffer.from(read);
  if (read instanceof FormData) return Object.fromEntries(read);
  try {
    return typeof read === 'string' && /^\s*[[{]/.test(read) ? JSON.parse(read) : read;
  } catch {
    return read;
  }
}
