import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Headers } from '../../../exchange/facts.ts';

type HeaderValue = Headers[string];

/** A copy of some of a response's headers, which nothing that the app does later can change. */
export class HeaderList {
  /** In lower case. A name may be repeated. */
  readonly names: readonly string[];
  readonly #values: readonly HeaderValue[];

  /** From what `writeHead` was given: an object, a list of pairs, or one list of names and values. */
  static given(headers: object): HeaderList {
    const pairs = Array.isArray(headers) ? pairsOf(headers) : undefined;
    const names = pairs?.map(([name]) => name) ?? Object.keys(headers);
    const values = pairs?.map(([, value]) => value) ?? Object.values(headers);
    return new HeaderList(names.map(toLowerCase), values.map(fixedValue));
  }

  /** From those that were set one by one. A mock may have only some of the methods. */
  static setOn(res: ServerResponse): HeaderList {
    const names = res.getHeaderNames?.();
    if (!names || !res.getHeader) return HeaderList.given(res.getHeaders?.() ?? {});
    const values = names.map((name) => fixedValue(res.getHeader(name)));
    return new HeaderList(names, values);
  }

  constructor(names: readonly string[], values: readonly HeaderValue[]) {
    this.names = names;
    this.#values = values;
  }

  get(name: string): HeaderValue {
    const { names } = this;
    for (let at = names.length - 1; at >= 0; at--) if (names[at] === name) return this.#values[at];
    return undefined;
  }

  /** With a list for a name that is repeated. */
  all(): Headers {
    const all: Record<string, HeaderValue> = Object.create(null);
    for (const [at, name] of this.names.entries()) {
      const value = this.#values[at];
      all[name] = name in all ? [all[name], value].flat().map(String) : value;
    }
    return all;
  }
}

/** The same headers in the same form, and this one too unless they have it. */
export function withHeader(given: object, name: string, value: string): object {
  if (Array.isArray(given)) {
    if (HeaderList.given(given).get(name) !== undefined) return given;
    return Array.isArray(given[0]) ? [...given, [name, value]] : [...given, name, value];
  }
  const headers = given as OutgoingHttpHeaders;
  for (const key in headers) {
    const isNamed = key.length === name.length && key.toLowerCase() === name;
    if (isNamed && headers[key] !== undefined) return given;
  }
  // Several times quicker than a spread with a computed key.
  const copy = Object.assign({}, headers);
  copy[name] = value;
  return copy;
}

/** Node keeps the very list or object that the app gave it, and has sent its text. */
function fixedValue(value: HeaderValue | object): HeaderValue {
  if (typeof value !== 'object') return value;
  return Array.isArray(value) ? value.map(String) : String(value);
}

function toLowerCase(name: string): string {
  return name.toLowerCase();
}

function pairsOf(list: unknown[]): [string, HeaderValue][] {
  if (Array.isArray(list[0])) return list as [string, HeaderValue][];
  return list.flatMap((name, index) =>
    index % 2 === 0 ? [[String(name), list[index + 1] as HeaderValue]] : [],
  );
}
