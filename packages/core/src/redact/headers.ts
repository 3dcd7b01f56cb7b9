import { type JsonObject, setOwn } from '../support/json.ts';
import { attempt, earn, spend, TOO_COSTLY } from './budget.ts';
import { isCollecting, MIN_LENGTH, noteHidden, noteUnlessWord } from './echoes/hidden-values.ts';
import { hidesGenerated, hidesText, isCookie } from './keys/kinds.ts';
import { showsValue } from './keys/values.ts';
import { REDACTED, withheld } from './markers.ts';
import type { Secrets } from './secrets.ts';
import { cookieValues } from './text/cookies.ts';
import { percentDecode } from './text/percent.ts';

type HeaderValue = string | number | readonly string[] | undefined;
type Cookie = { readonly name: string; readonly value: string };

/** The colon, the space and the line end. */
const FRAMING = 4;
const SCHEME = /^[A-Za-z-]{1,20} \S+$/;
const SIGNED_OR_QUOTED = /^(?:s(?::|%3A)([^.]+)\.|"([^"]+))/;
const HOLDS_URL =
  /^(?::path|referr?er|(?:content-)?location|x-(?:original|forwarded|rewrite)-ur[il])$/;

/** A redacted copy of a message's headers. Each earns its own allowance, so none can blank another. */
export function redactHeaders(
  headers: Readonly<Record<string, HeaderValue>>,
  secrets: Secrets,
): JsonObject {
  const shown: JsonObject = {};
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined) continue;
    const shownName = secrets.showText(name);
    const redactOne = (item: string | number): string =>
      attempt(() => redactHeader(name, String(item), secrets)) ?? withheld(TOO_COSTLY);
    setOwn(shown, shownName, typeof value === 'object' ? value.map(redactOne) : redactOne(value));
  }
  return shown;
}

export function mayHoldCredential(name: string, secrets: Secrets): boolean {
  earn(name.length);
  const kind = secrets.recurringKind(name);
  return kind !== 'ordinary' && (hidesText(kind) || hidesGenerated(kind));
}

/** Notes what `redactHeaders` would hide by name, for headers that are not logged. */
export function noteCredentials(
  headers: Readonly<Record<string, HeaderValue>>,
  secrets: Secrets,
): void {
  for (const name in headers) {
    if (!mayHoldCredential(name, secrets)) continue;
    const value = headers[name] ?? [];
    // Nearly every request from a browser has this header, and showing it costs more than noting it.
    const note = secrets.recurringKind(name) === 'cookie' ? noteCookieHeader : redactHeader;
    for (const item of typeof value === 'object' ? value : [value])
      attempt(() => note(name, String(item), secrets));
  }
}

/** An app quotes the token without its scheme, and a `Basic` login as it has decoded it. */
function noteCredential(header: string): void {
  const space = header.indexOf(' ');
  const hasScheme = space > 0 && SCHEME.test(header);
  const credential = hasScheme ? header.slice(space + 1) : header;
  noteHidden(credential);
  if (!hasScheme || !/^basic /i.test(header)) return;
  const login = Buffer.from(credential, 'base64').toString();
  const colon = login.indexOf(':');
  // Many APIs take their key as the user name, with no password.
  noteHidden(login.slice(colon + 1) || login.slice(0, colon));
}

/** So that the id inside a signed cookie, `s:id.signature`, is known too. */
function noteCookies(cookies: readonly Cookie[], secrets: Secrets): void {
  for (const { name, value } of cookies) {
    if (value.length < MIN_LENGTH) continue;
    if (secrets.isSecretKey(name)) noteHidden(value);
    const inner = SIGNED_OR_QUOTED.exec(value);
    if (inner) noteUnlessWord(inner[1] ?? inner[2] ?? '');
  }
}

/** Notes what `secrets.cookies` would hide. */
function noteCookieHeader(_name: string, header: string, secrets: Secrets): void {
  earn(header.length);
  const cookies = cookiesIn(header, 'cookie');
  noteCookies(cookies, secrets);
  for (const { name, value } of cookies) {
    noteUnlessWord(value);
    secrets.text(name);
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

function redactHeader(name: string, value: string, secrets: Secrets): string {
  earn(FRAMING);
  spend(40);
  const kind = secrets.recurringKind(name);
  if (isCookie(kind)) {
    earn(value.length);
    if (isCollecting()) noteCookies(cookiesIn(value, kind), secrets);
    return secrets.cookies(value, kind);
  }
  if (value !== '' && !showsValue(kind, value)) {
    earn(value.length);
    noteCredential(value);
    return REDACTED;
  }
  return HOLDS_URL.test(name) ? secrets.showUrl(value) : secrets.showText(value);
}

/** The parameters of a URL that is redacted already. A repeated name gives a list. */
export function queryOf(redactedUrl: string): JsonObject | undefined {
  const start = redactedUrl.indexOf('?') + 1;
  if (start === 0 || start === redactedUrl.length) return undefined;
  earn(redactedUrl.length - start);
  const query: Record<string, string | string[]> = {};
  const add = (pair: string): true => {
    spend(70);
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const [name, value] = [formDecode(pair.slice(0, equals)), formDecode(pair.slice(equals + 1))];
    const known = Object.hasOwn(query, name) ? query[name] : undefined;
    if (Array.isArray(known)) known.push(value);
    else setOwn(query, name, known === undefined ? value : [known, value]);
    return true;
  };
  const pairs = redactedUrl.slice(start).replace(/^\?/, '').toWellFormed().split('&');
  if (!attempt(() => pairs.every((pair) => pair === '' || add(pair))))
    query[withheld(TOO_COSTLY)] = '';
  return query;
}

function formDecode(text: string): string {
  return percentDecode(text.includes('+') ? text.replaceAll('+', ' ') : text);
}
