const HOST = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d{1,5}))?$/i;
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?]*/i;

/** The parts of a `Host` header. A client can send anything there, which then gives nothing. */
export function splitHost(
  host: string | undefined,
): { name: string; port: number | undefined } | undefined {
  const [, address, domain, port] = HOST.exec(host ?? '') ?? [];
  const name = address ?? domain;
  return name === undefined ? undefined : { name, port: port ? Number(port) : undefined };
}

/** The parts of a request's target, which a client of a proxy sends as a whole URL. */
export function splitUrl(url: string): { origin: string; path: string; query: string | undefined } {
  const mark = url.indexOf('?');
  const origin = url.startsWith('/') ? '' : (ORIGIN.exec(url)?.[0] ?? '');
  return {
    origin,
    path: url.slice(origin.length, mark < 0 ? undefined : mark),
    query: mark < 0 ? undefined : url.slice(mark + 1),
  };
}

export function pathOf(url: string): string {
  return splitUrl(url).path || '/';
}
