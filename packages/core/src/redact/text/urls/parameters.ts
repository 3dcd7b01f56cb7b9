import type { Detector } from '../scan.ts';

const NAME = /(?:[?&#]|&amp;|\\u0026)(code|appid|p)=/gi;
const REST_OF_URL = /[^\s"'<>]*/y;
/** What shows that a `code` was sent to someone: whom it went to, or a route that takes one. */
const RECIPIENT =
  /(?:mail|phone|mobile|msisdn|[?&;]tel|user_?(?:name|id)|mfa_?token)(?:[_-]?(?:address|number|no))?(?:\]|%5D)?=|=[\w.+%-]{1,64}(?:@|%40)[a-z]|\/[\w-]{0,20}(?:verif|confirm|activat|reset|recover|magic|otp|2fa|mfa|two-?factor)/i;
const USER_NAME = /(?:[?&;]|u0026)u=(?!\d{1,20}(?:&|$)|https?[:%]|%2F)[\w%+]/;
/** For each name: what a credential looks like under it, and what else its URL must have. */
const PARAMETERS: Readonly<Record<string, readonly [value: RegExp, sign: RegExp]>> = {
  code: [/(?![a-z_-]+(?![\w-]))[\w-]{4,}/y, RECIPIENT],
  appid: [/[\da-f]{32}(?![\w-])/y, /^/],
  p: [/(?!\d{0,3}(?![^\s&"'<>\\]))[^\s&"'<>]+/y, USER_NAME],
};
const NEAR = 400;

/** The credentials in a query that neither their names nor their looks give away alone. */
export const oneTimeCodes: Detector = (text, scan) =>
  scan.findSpans(text, NAME, ({ 0: opening, 1: name = '', index }) => {
    const [value, sign] = PARAMETERS[name.toLowerCase()] as [RegExp, RegExp];
    const start = index + opening.length;
    const end = scan.endOf(value, text, start);
    if (end === start || (sign === RECIPIENT && !scan.secrets.mayBeCredential('code')))
      return false;
    let from = start;
    while (from > Math.max(start - NEAR, 0) && text.charCodeAt(from - 1) > 34) from--;
    const rest = scan.matchAt(REST_OF_URL, text.slice(from, end + NEAR), start - from)?.[0] ?? '';
    const whole = text.slice(from, start) + rest;
    return (
      (sign.test(whole) || (scan.cut && start + rest.length === text.length)) && { start, end }
    );
  });
