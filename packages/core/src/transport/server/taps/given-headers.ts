import type { OutgoingHttpHeader, OutgoingHttpHeaders } from 'node:http';

/** `writeHead` takes an object, a list of pairs, or one list of names and values. */
function pairsOf(headers: unknown): [string, OutgoingHttpHeader][] {
  if (typeof headers !== 'object' || headers === null) return [];
  if (!Array.isArray(headers)) return Object.entries(headers);
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name, index) =>
    index % 2 === 0 ? [[String(name), headers[index + 1]]] : [],
  );
}

/** With lower-case names, and a list for a name that is repeated. */
export function allGiven(headers: unknown): OutgoingHttpHeaders {
  const all: Record<string, OutgoingHttpHeader> = Object.create(null);
  for (const [key, value] of pairsOf(headers)) {
    const name = key.toLowerCase();
    all[name] = name in all ? [all[name], value].flat().map(String) : value;
  }
  return all;
}

export function namesIn(headers: unknown): string[] {
  if (typeof headers !== 'object' || headers === null) return [];
  const names = Array.isArray(headers)
    ? pairsOf(headers).map(([key]) => key)
    : Object.keys(headers);
  return names.map((name) => name.toLowerCase());
}

export function valueIn(headers: unknown, name: string): OutgoingHttpHeader | undefined {
  if (typeof headers !== 'object' || headers === null) return undefined;
  if (Array.isArray(headers))
    return pairsOf(headers).findLast(([key]) => key.toLowerCase() === name)?.[1];
  for (const key in headers) {
    const isNamed = key === name || (key.length === name.length && key.toLowerCase() === name);
    if (isNamed && Object.hasOwn(headers, key)) return (headers as OutgoingHttpHeaders)[key];
  }
  return undefined;
}

export function withHeader(headers: object, name: string, value: string): object {
  if (valueIn(headers, name) !== undefined) return headers;
  if (Array.isArray(headers))
    return Array.isArray(headers[0]) ? [...headers, [name, value]] : [...headers, name, value];
  // Several times quicker than a spread with a computed key.
  const copy = Object.assign({}, headers as OutgoingHttpHeaders);
  copy[name] = value;
  return copy;
}
