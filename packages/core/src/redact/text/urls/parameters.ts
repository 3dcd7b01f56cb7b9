import type { Detector } from '../scan.ts';

const CODE = /(?:[?&#]|&amp;|\\u0026)code=(?=[\w-]{4})/gi;
const CODE_VALUE = /[\w-]+/y;
const REST_OF_URL = /[^\s"'<>]*/y;
/** What shows that a `code` was sent to someone: whom it went to, or a route that takes one. */
const RECIPIENT =
  /(?:mail|phone|mobile|msisdn|[?&;]tel|user_?(?:name|id)|mfa_?token)(?:[_-]?(?:address|number|no))?(?:\]|%5D)?=|=[\w.+%-]{1,64}(?:@|%40)[a-z]|\/[\w-]{0,20}(?:verif|confirm|activat|reset|recover|magic|otp|2fa|mfa|two-?factor)/i;
const NEAR = 400;

/** A one-time `code` in a query. It is too short to tell from its own looks. */
export const oneTimeCodes: Detector = (text, scan) =>
  scan.findSpans(text, CODE, ({ 0: opening, index }) => {
    const start = index + opening.length;
    const end = scan.endOf(CODE_VALUE, text, start);
    if (!scan.secrets.mayBeCredential('code') || /^[a-z_-]+$/.test(text.slice(start, end)))
      return false;
    let from = start;
    while (from > Math.max(start - NEAR, 0) && text.charCodeAt(from - 1) > 34) from--;
    const rest = scan.matchAt(REST_OF_URL, text.slice(from, end + NEAR), start - from)?.[0] ?? '';
    const whole = text.slice(from, start) + rest;
    return (
      (RECIPIENT.test(whole) || (scan.cut && start + rest.length === text.length)) && { start, end }
    );
  });
