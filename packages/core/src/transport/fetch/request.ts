import { lazy } from '../../support/lazy.ts';
import { signalOf } from './platforms.ts';

const BODY_MEMBERS = ['body', 'arrayBuffer', 'blob', 'bytes', 'clone', 'formData', 'json', 'text'];

/** The same request with another body, and with what the platform has attached to it. */
export function copyWithBody(request: Request, body: ReadableStream | null): Request {
  const copy = new Request(request, { body, duplex: 'half' });
  for (const key of Reflect.ownKeys(request)) {
    const attached = Object.getOwnPropertyDescriptor(request, key) as PropertyDescriptor;
    if (!(key in copy)) Object.defineProperty(copy, key, attached);
  }
  return copy;
}

/**
 * For a request that cannot be copied: its own methods now read from `open`. That is called only
 * when one is used, so the platform can still take the body itself, as in `fetch(request)`.
 */
export function redirectBody(
  request: Request,
  open: (body: ReadableStream | null) => ReadableStream | null,
): void {
  const inherited = (name: string): unknown =>
    Reflect.get(Object.getPrototypeOf(request), name, request);
  let isOpen = false;
  const copy = lazy(() => {
    const { url, method, headers } = request;
    const signal = signalOf(request);
    const body = open(inherited('body') as ReadableStream);
    isOpen = true;
    return new Request(url, { method, headers, signal, body, duplex: 'half' });
  });
  const define = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(request, name, { configurable: true, get });

  define('bodyUsed', () => (isOpen ? copy().bodyUsed : inherited('bodyUsed')));
  for (const name of BODY_MEMBERS.filter((each) => each in request))
    define(name, () => {
      if (!isOpen && inherited('bodyUsed')) return inherited(name);
      if (name === 'body') return copy().body;
      return () => Reflect.get(copy(), name).call(copy());
    });
}
