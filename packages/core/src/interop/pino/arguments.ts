import type { IncomingMessage, ServerResponse } from 'node:http';
import type { CallRedactor } from '../../logger/call/fields.ts';
import { isError } from '../../support/is-error.ts';
import { isObject, read } from '../../support/read.ts';
import { asFields, withoutClasses } from '../target-fields.ts';

type Request = IncomingMessage &
  Partial<Record<'id' | 'originalUrl' | 'query' | 'params', unknown>>;

const isRequest = (value: unknown): value is Request =>
  ['method', 'headers', 'socket'].every((key) => read(value, key));
const isResponse = (value: unknown): value is ServerResponse =>
  typeof read(value, 'setHeader') === 'function';

/** pino-http adds serializers for these two keys to any logger. */
export const HTTP_SERIALIZERS = {
  req(req: unknown): unknown {
    if (!isRequest(req)) return req;
    const { id, method, originalUrl: url = req.url, query, params, headers } = req;
    const { remoteAddress, remotePort } = req.socket;
    return { id, method, url, query, params, headers, remoteAddress, remotePort };
  },
  res: (res: unknown): unknown =>
    isResponse(res)
      ? { statusCode: res.headersSent ? res.statusCode : null, headers: res.getHeaders() }
      : res,
};

/** Rewrites the arguments that pino reads in its own way, so that logjam reads the same. */
export function translate([...args]: unknown[]): unknown[] {
  const [first] = args;
  if (isRequest(first)) args[0] = { req: first };
  else if (isResponse(first)) args[0] = { res: first };
  else args[0] = asFields(first ?? undefined);
  const at = isObject(first) || first == null ? 1 : 0;
  if (['number', 'boolean'].includes(typeof args[at])) args[at] = String(args[at]);
  return args;
}

/** A placeholder as pino fills it. `stringify` is pino's, which applies its `redact` paths. */
export function quote(
  placeholder: string,
  value: unknown,
  redact: CallRedactor,
  stringify: (value: unknown) => string,
): string | undefined {
  const isJson = '%j%o%O'.includes(placeholder);
  if (isJson && typeof value === 'string') return `'${value}'`;
  if (placeholder === '%i' && typeof value === 'number') return String(Math.floor(value));
  if (!isObject(value) || (!isJson && (placeholder !== '%s' || isError(value)))) return undefined;
  const text = isJson ? undefined : ownText(value);
  if (text !== undefined) return text;
  const shown = withoutClasses(redact.value(value), value);
  return isJson || isObject(shown) ? stringify(shown) : String(shown);
}

/** What an object says of itself, unless that is `[object Object]` or the content of a buffer. */
function ownText(value: object): string | undefined {
  try {
    const text = ArrayBuffer.isView(value) ? undefined : String(value);
    return text?.includes('[object ') ? undefined : text;
  } catch {
    return undefined;
  }
}
