import type { OutgoingHttpHeader, OutgoingHttpHeaders } from 'node:http';

/** What `writeHead` was given: an object, a list of pairs, or one list of names and values. */
export class GivenHeaders {
  /** In lower case. A name may be repeated. */
  readonly names: readonly string[];
  readonly #values: readonly OutgoingHttpHeader[];

  constructor(given: object) {
    const pairs = Array.isArray(given) ? pairsOf(given) : undefined;
    this.names = (pairs?.map(([name]) => name) ?? Object.keys(given)).map(toLowerCase);
    this.#values = pairs?.map(([, value]) => value) ?? Object.values(given);
  }

  get(name: string): OutgoingHttpHeader | undefined {
    const { names } = this;
    for (let at = names.length - 1; at >= 0; at--) if (names[at] === name) return this.#values[at];
    return undefined;
  }

  /** With a list for a name that is repeated. */
  all(): OutgoingHttpHeaders {
    const all: Record<string, OutgoingHttpHeader> = Object.create(null);
    for (const [at, name] of this.names.entries()) {
      const value = this.#values[at] as OutgoingHttpHeader;
      all[name] = name in all ? [all[name], value].flat().map(String) : value;
    }
    return all;
  }
}

/** The same headers in the same form, and this one too unless they have it. */
export function withHeader(given: object, name: string, value: string): object {
  if (Array.isArray(given)) {
    if (new GivenHeaders(given).get(name) !== undefined) return given;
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

function toLowerCase(name: string): string {
  return name.toLowerCase();
}

function pairsOf(list: unknown[]): [string, OutgoingHttpHeader][] {
  if (Array.isArray(list[0])) return list as [string, OutgoingHttpHeader][];
  return list.flatMap((name, index) =>
    index % 2 === 0 ? [[String(name), list[index + 1] as OutgoingHttpHeader]] : [],
  );
}
