import { percentDecode } from '../../redact/text/percent.ts';
import { pathOf } from '../../support/url-parts.ts';
import type { Params } from './router.ts';

/** `:token`, `*token`, `{token}`, `[token]` and `[...token]`, as routers write a parameter. */
const PARAMETER = /[:*](\w+)\??|\{([\w-]+)[*?]?\}|\[{1,2}(?:\.{3})?([\w-]+)\]{1,2}/g;
const TAKES_THE_REST = /\*|\.{3}/;

/**
 * The parameters of a URL, by the pattern that the app gave to `setRoute`. If the two do not line up,
 * as behind a prefix, any segment that the pattern does not spell out may be any parameter.
 */
export function paramsBy(pattern: string, url: string): Params {
  const parts = pattern.split('/').filter(Boolean);
  const segments = pathOf(url).split('/').filter(Boolean).map(percentDecode);
  const isOpen = TAKES_THE_REST.test(parts.at(-1) ?? '') && segments.length > parts.length;
  const linesUp =
    (segments.length === parts.length || isOpen) &&
    parts.every((part, at) => part === segments[at] || /[:*{[]/.test(part));
  const others = segments.filter((segment) => !parts.includes(segment));
  const params: Record<string, string> = {};
  for (const [at, part] of parts.entries()) {
    const own = segments.slice(at, at === parts.length - 1 ? undefined : at + 1).join('/');
    for (const match of part.matchAll(PARAMETER)) {
      const name = (match[1] ?? match[2] ?? match[3]) as string;
      const after = part.slice(match.index + match[0].length);
      const value = after !== '' && own.endsWith(after) ? own.slice(0, -after.length) : own;
      params[name] = linesUp ? value : others.join('/');
    }
  }
  return params;
}
