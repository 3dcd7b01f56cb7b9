import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http';

type WriteHead = (this: ServerResponse, ...args: unknown[]) => ServerResponse;

export interface HeadListener {
  responseBegan(): void;
}

/**
 * A response's headers, those given only to `writeHead` too, and the request id among them.
 *
 * `writeHead` treats its argument differently once any header was set: it then keeps only the last
 * of a repeated name, and refuses a list of pairs. So the id must not be the first header set.
 */
export class ResponseHeaders {
  readonly #res: ServerResponse;
  #given: unknown;

  constructor(
    res: ServerResponse,
    idHeader: string | undefined,
    id: string,
    listener: HeadListener,
  ) {
    this.#res = res;
    const writeHead = res.writeHead as WriteHead;
    const writeHeadAndNote = (...args: unknown[]): ServerResponse => {
      const at = typeof args[1] === 'string' || args[2] != null ? 2 : 1;
      if (idHeader !== undefined && !res.headersSent && !res.hasHeader(idHeader)) {
        if (typeof args[at] === 'object' && args[at] !== null)
          args[at] = withHeader(args[at] as object, idHeader, id);
        else res.setHeader(idHeader, id);
      }
      const result = writeHead.apply(res, args);
      this.#given = args[at];
      listener.responseBegan();
      return result;
    };
    res.writeHead = writeHeadAndNote;
  }

  /** `headersSent` is true as soon as `writeHead` has stored them, to go out with the first chunk. */
  get wereFlushed(): boolean {
    const res: ServerResponse & { _headerSent?: boolean } = this.#res;
    return res.headersSent && res._headerSent !== false;
  }

  /** One header's text, or `''`. */
  get(name: string): string {
    const value = this.#res.getHeader(name) ?? valueIn(this.#given, name);
    return value === undefined ? '' : String(value);
  }

  all(): OutgoingHttpHeaders {
    const given: Record<string, OutgoingHttpHeader> = Object.create(null);
    for (const [key, value] of pairsOf(this.#given)) {
      const name = key.toLowerCase();
      given[name] = name in given ? [given[name], value].flat().map(String) : value;
    }
    return { ...given, ...this.#res.getHeaders() };
  }
}

/** `writeHead` takes an object, a list of pairs, or one list of names and values. */
function pairsOf(headers: unknown): [string, OutgoingHttpHeader][] {
  if (typeof headers !== 'object' || headers === null) return [];
  if (!Array.isArray(headers)) return Object.entries(headers);
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name, index) =>
    index % 2 === 0 ? [[String(name), headers[index + 1]]] : [],
  );
}

function valueIn(headers: unknown, name: string): OutgoingHttpHeader | undefined {
  if (typeof headers !== 'object' || headers === null) return undefined;
  if (Array.isArray(headers))
    return pairsOf(headers).findLast(([key]) => key.toLowerCase() === name)?.[1];
  for (const key of Object.keys(headers)) {
    if (key.length === name.length && key.toLowerCase() === name)
      return (headers as OutgoingHttpHeaders)[key];
  }
  return undefined;
}

function withHeader(headers: object, name: string, value: string): object {
  if (valueIn(headers, name) !== undefined) return headers;
  if (Array.isArray(headers))
    return Array.isArray(headers[0]) ? [...headers, [name, value]] : [...headers, name, value];
  // Several times quicker than a spread with a computed key.
  const copy = Object.assign({}, headers as OutgoingHttpHeaders);
  copy[name] = value;
  return copy;
}
