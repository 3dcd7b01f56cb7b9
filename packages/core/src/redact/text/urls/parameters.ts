import { spend } from '../../budget.ts';
import { hidesText, type KeyKind } from '../../keys/kinds.ts';
import { showsValue } from '../../keys/values.ts';
import { percentDecode } from '../percent.ts';
import { type Detector, endOf, findSpans, indexOrEnd, matchAt, type Span } from '../scan.ts';

const PARAMETER = /[?&#;]([^=?&#;]{1,256})=/g;
const CODE = /(?:[?&#]|&amp;|\\u0026)code=(?=[\w-]{4})/gi;
const CODE_VALUE = /[\w-]+/y;
const REST_OF_URL = /[^\s"'<>]*/y;
/** What shows that a `code` was sent to someone: whom it went to, or a route that takes one. */
const RECIPIENT =
  /(?:mail|phone|mobile|msisdn|[?&;]tel|user_?(?:name|id)|mfa_?token)(?:[_-]?(?:address|number|no))?(?:\]|%5D)?=|=[\w.+%-]{1,64}(?:@|%40)[a-z]|\/[\w-]{0,20}(?:verif|confirm|activat|reset|recover|magic|otp|2fa|mfa|two-?factor)/i;
const NEAR = 400;

/** The secret parameters of a text that is known to be a URL, where only `&` ends a value. */
export function urlParameters(url: string, kindOf: (key: string) => KeyKind): Span[] {
  return findSpans(url, PARAMETER, ({ 0: opening, 1: name = '', index }) => {
    const kind = kindOf(percentDecode(name));
    if (kind === 'tokens' || !hidesText(kind)) return undefined;
    const start = index + opening.length;
    const end = indexOrEnd(url, '&', start);
    const mayStay = kind !== 'secret' && end - start < 256;
    return !(mayStay && showsValue(kind, percentDecode(url.slice(start, end)))) && { start, end };
  });
}

/** A one-time `code` in a query. It is too short to tell from its own looks. */
export const oneTimeCodes: Detector = (text, scan) => {
  if (!text.includes('=')) return [];
  return findSpans(text, CODE, ({ 0: opening, index }) => {
    const start = index + opening.length;
    const end = endOf(CODE_VALUE, text, start);
    if (!scan.mayBeCredential('code') || /^[a-z_-]+$/.test(text.slice(start, end))) return false;
    let from = start;
    while (from > Math.max(start - NEAR, 0) && text.charCodeAt(from - 1) > 34) from--;
    const rest = matchAt(REST_OF_URL, text.slice(from, end + NEAR), start - from)?.[0] ?? '';
    const whole = text.slice(from, start) + rest;
    spend(3 * whole.length);
    return (
      (RECIPIENT.test(whole) || (scan.cut && start + rest.length === text.length)) && { start, end }
    );
  });
};
