import { hidesText, type KeyKind } from '../keys.ts';
import { REDACTED } from '../markers.ts';
import { percentDecode } from './percent.ts';

const AMBIGUOUS_NAME = /^(?:code|key|ticket)$/i;
const OPAQUE = /^(?=.*\d|.*[a-z][A-Z])[^\s]{12,}$/;
const PARAMETER = /([?&#;])([^=?&#;]{1,256})=/g;

/** Whether a parameter could be an OAuth code or an API key. `code=US` and `key=price` are not. */
export function mayBeCredential(name: string): boolean {
  return AMBIGUOUS_NAME.test(name);
}

/** Whether a value looks generated, rather than like a word. */
export function looksOpaque(value: string): boolean {
  return OPAQUE.test(value);
}

/** Hides secret parameters in a text that is known to be a URL, where only `&` ends a value. */
export function hideUrlParameters(url: string, kindOf: (key: string) => KeyKind): string {
  let shown = '';
  let copied = 0;
  for (const { 0: opening, 2: name = '', index } of url.matchAll(PARAMETER)) {
    const kind = kindOf(percentDecode(name));
    const start = index + opening.length;
    if (index < copied || kind === 'tokens' || !hidesText(kind)) continue;
    const ampersand = url.indexOf('&', start);
    const end = ampersand < 0 ? url.length : ampersand;
    if (end === start) continue;
    shown += url.slice(copied, start) + REDACTED;
    copied = end;
  }
  return shown + url.slice(copied);
}
