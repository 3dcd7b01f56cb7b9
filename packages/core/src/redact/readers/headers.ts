import { type JsonObject, setOwn } from '../../support/json.ts';
import { attempt, TOO_COSTLY } from '../budget.ts';
import { type HiddenValues, MIN_LENGTH } from '../echoes/hidden-values.ts';
import { hidesGenerated, hidesText, isCookie } from '../keys/kinds.ts';
import { showsValue } from '../keys/values.ts';
import { REDACTED, withheld } from '../markers.ts';
import type { Redaction } from '../redaction.ts';
import type { Secrets } from '../secrets.ts';
import { cookieValues } from '../text/cookies.ts';
import { showUrl } from './url.ts';

type Headers = Readonly<Record<string, string | number | readonly string[] | undefined>>;
type Cookie = { readonly name: string; readonly value: string };

const SCHEME = /^[A-Za-z-]{1,20} \S+$/;
const SIGNED_OR_QUOTED = /^(?:s(?::|%3A)([^.]+)\.|"([^"]+))/;
const HOLDS_URL =
  /^(?::path|referr?er|(?:content-)?location|x-(?:original|forwarded|rewrite)-ur[il])$/;

/** A redacted copy of a message's headers. Each adds its own allowance, so none can blank another. */
export function redactHeaders(headers: Headers, redaction: Redaction): JsonObject {
  const shown: JsonObject = {};
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined) continue;
    const redactOne = (item: string | number): string =>
      attempt(() => redactHeader(name, String(item), redaction)) ?? withheld(TOO_COSTLY);
    setOwn(
      shown,
      shownAsText(name, redaction),
      typeof value === 'object' ? value.map(redactOne) : redactOne(value),
    );
  }
  return shown;
}

export function mayHoldCredential(name: string, secrets: Secrets): boolean {
  const kind = secrets.recurringKind(name);
  return kind !== 'ordinary' && (hidesText(kind) || hidesGenerated(kind));
}

/** Remembers what `redactHeaders` would hide by name. Cookies come last, as there may be hundreds. */
export function noteCredentials(headers: Headers, redaction: Redaction): void {
  const { secrets } = redaction;
  let cookies: (() => unknown)[] | undefined;
  for (const name in headers) {
    if (!mayHoldCredential(name, secrets)) continue;
    const kind = secrets.recurringKind(name);
    const value = headers[name] ?? [];
    for (const item of typeof value === 'object' ? value : [`${value}`]) {
      // Nearly every request from a browser has this header, and showing it costs more than noting it.
      const note = (): unknown =>
        kind === 'cookie' ? noteCookieHeader(item, redaction) : redactHeader(name, item, redaction);
      if (isCookie(kind)) cookies = [...(cookies ?? []), note];
      else attempt(note);
    }
  }
  cookies?.forEach(attempt);
}

/** An app quotes the token without its scheme, and a `Basic` login as it has decoded it. */
function noteCredential(header: string, hidden: HiddenValues): void {
  const space = header.indexOf(' ');
  const hasScheme = space > 0 && SCHEME.test(header);
  const credential = hasScheme ? header.slice(space + 1) : header;
  hidden.add(credential);
  if (!hasScheme || !/^basic /i.test(header)) return;
  const login = Buffer.from(credential, 'base64').toString();
  const colon = login.indexOf(':');
  // Many APIs take their key as the user name, with no password.
  hidden.add(login.slice(colon + 1) || login.slice(0, colon));
}

/** So that the id inside a signed cookie, `s:id.signature`, is known too. */
function noteCookies(cookies: readonly Cookie[], redaction: Redaction): void {
  for (const { name, value } of cookies) {
    if (value.length < MIN_LENGTH) continue;
    if (hidesText(redaction.kindOf(name))) redaction.hidden?.add(value);
    const inner = SIGNED_OR_QUOTED.exec(value);
    if (inner) redaction.hidden?.addUnlessWord(inner[1] ?? inner[2] ?? '');
  }
}

/** Notes what `Redaction.cookies` would hide. */
function noteCookieHeader(header: string, redaction: Redaction): void {
  redaction.budget.allow(header.length);
  const cookies = cookiesIn(header, 'cookie');
  noteCookies(cookies, redaction);
  for (const { name, value } of cookies) {
    redaction.hidden?.addUnlessWord(value);
    redaction.text(name);
  }
}

function cookiesIn(header: string, kind: 'cookie' | 'set-cookie'): Cookie[] {
  let from = 0;
  return cookieValues(header, kind).map(({ start, end }) => {
    const name = header.slice(from, Math.max(start - 1, from));
    from = end + 1;
    return { name, value: header.slice(start, end) };
  });
}

function redactHeader(name: string, value: string, redaction: Redaction): string {
  const kind = redaction.secrets.recurringKind(name);
  if (isCookie(kind)) {
    redaction.budget.allow(value.length);
    if (redaction.hidden) noteCookies(cookiesIn(value, kind), redaction);
    return redaction.cookies(value, kind);
  }
  if (value !== '' && !showsValue(kind, value)) {
    if (redaction.hidden) noteCredential(value, redaction.hidden);
    return REDACTED;
  }
  if (HOLDS_URL.test(name)) return showUrl(value, redaction);
  return redaction.personal(name, value) ?? shownAsText(value, redaction);
}

/** Most headers are the same from one request to the next. */
function shownAsText(text: string, redaction: Redaction): string {
  return redaction.secrets.isHarmless(text) ? text : redaction.show(text);
}
