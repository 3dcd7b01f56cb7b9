import { lazy } from '../../../support/lazy.ts';
import { Characters, type Detector, type Scan, type Span } from '../scan.ts';

/** Not a bare host in front of a path, which is what most URLs have. */
const AUTHORITY = /:(?:\\?\/){2}(?![\w.-]{1,80}\/)([^\s/?#"<>]+)/g;
const HOST_AND_PORT = /^(?:[^:]*|(?:\[[^\]]*\](?::\d{0,5})?|[^:]*:\d{0,5})[\\),.;']*)$/;
/** Passwords are often pasted into a URL with their `/`, `?` and `#` unescaped. */
const REST_OF_PASSWORD = /[^\s"<>@]{0,256}/y;
const TOKEN_AS_USER = /^(?:(?=.*\d)[\w-]{16,}|[\w-]{20,})$/;

const IN_LAST_PART = new Characters(/[^\s"<>:/@]/);
const BETWEEN_PARTS = new Characters(/[:/@]/);

/** Where an `@` stands behind a word of several parts, or a quote. Most e-mail addresses are neither. */
function possibleLoginEnds(text: string): number[] {
  const ends: number[] = [];
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    const start = IN_LAST_PART.runStart(text, at);
    if (BETWEEN_PARTS.isAt(text, start - 1) || text[at - 1] === '"') ends.push(at);
  }
  return ends;
}

/** The password in `scheme://user:password@host`, and a token that stands for the user. */
export const urlPasswords: Detector = (text, scan) => {
  if (!scan.cut && possibleLoginEnds(text).length === 0) return [];
  return scan.findSpans(text, AUTHORITY, ({ 0: whole, 1: authority = '', index }) => {
    const start = index + whole.length - authority.length;
    const end = loginEnd(scan, text, start, authority, scan.cut);
    if (end === undefined) return undefined;
    const colon = text.slice(start, end).indexOf(':');
    const user = text.slice(start, colon < 0 ? end : start + colon);
    if (TOKEN_AS_USER.test(user) || (colon < 0 && end === text.length)) return { start, end };
    return colon >= 0 && { start: start + colon + 1, end };
  });
};

function loginEnd(
  scan: Scan,
  text: string,
  start: number,
  authority: string,
  cut: boolean,
): number | undefined {
  let end = start + authority.length;
  if (cut && end === text.length) return end;
  if (authority.includes('@')) return start + authority.lastIndexOf('@');
  if (HOST_AND_PORT.test(authority) && !authority.endsWith(':')) return undefined;
  end += scan.matchAt(REST_OF_PASSWORD, text, end)?.[0].length ?? 0;
  return text[end] === '@' || (cut && end === text.length) ? end : undefined;
}

/** An address that only a database has: Go's `tcp(…)` and `/name`, Oracle's `//host` and `(…)`. */
const DATABASE = String.raw`[a-z][a-z\d-]{2,20}\(|\(|\\?\/\\?\/?[\w?]`;
const addressPattern = lazy(
  () =>
    new RegExp(
      String.raw`@(?:(${DATABASE})|(\d{1,3}(?:\.\d{1,3}){3}|[a-z][\w.-]{0,100})(:\d{2,5}(?!\w))?(\\?\/\w)?)`,
      'iy',
    ),
);
const LOGIN =
  /^[([]?(?:[\w.-]{1,40}=)?(jdbc:oracle:\w{1,8}:)?([a-z_][\w.$#%-]{0,63}(?:@[\w.-]{1,63}(?=:))?)(:|\\?\/)/i;
/** In front of a colon, these are a scheme or a label, and no user. */
const NO_USER =
  /^(?:mailto|sips?|xmpp|acct|smtp|npm|jsr|pkg|git|github|workspace|patch|to|from|cc|bcc|e-?mail|serviceAccount|group|deleted|arn|urn)$/i;
/** Behind an `@`, these are a version, a branch or a digest, and no host. */
const NO_HOST = /^(?:v\d.*|main|master|develop|latest|next|head|sha\d+|[\da-f]{7,40})$/i;
const ORACLE_TOOL =
  /\b(?:sqlplus|sqlldr|sql|expdp|impdp|rman|target|conn|connect)(?: -\w{1,9}){0,3} $/i;
/** More than the name in an e-mail address or a package has. */
const LIKE_A_PASSWORD = /[^\w./+-]|[a-z\d][A-Z]|^[A-Z].*\d/;
const IN_WORD = new Characters(/[^\s"'`<>]/);
const LONGEST_LOGIN = 256;

/** The password in `user:password@tcp(host)/db` and `user/password@host`, which are no URLs. */
export const connectionPasswords: Detector = (text, scan) => {
  const spans = possibleLoginEnds(text)
    .map((end) => passwordBefore(scan, text, end))
    .filter((span) => span !== undefined);
  if (!scan.cut) return spans;
  // The address that would have shown the last word to be a login may be lost.
  const last = loginBefore(text, text.length);
  return last?.driver || last?.separator === ':' ? [...spans, last.password] : spans;
};

/** The password in front of the `@` at `end`, if an address follows that. */
function passwordBefore(scan: Scan, text: string, end: number): Span | undefined {
  const address = scan.matchAt(addressPattern(), text, end);
  if (address) scan.charge(2 * LONGEST_LOGIN);
  const login = address && loginBefore(text, end);
  if (!login) return undefined;
  const { 1: database, 2: host = '', 3: port, 4: path } = address;
  if (NO_HOST.test(host)) return undefined;
  const { password: span, start } = login;
  if (database || login.driver || port) return span;
  const password = text.slice(span.start, span.end);
  if (login.separator === ':')
    return path !== undefined || isPassword(password, host) ? span : undefined;
  const isCommand = ORACLE_TOOL.test(text.slice(Math.max(start - 40, 0), start));
  return isCommand || (!password.includes('/') && isPassword(password, host)) ? span : undefined;
}

/** The word that ends at `end`, if it reads as a user and a password. */
function loginBefore(text: string, end: number) {
  const start = wordStart(text, end);
  const word = text.slice(start, end);
  if (!word.includes(':') && !word.includes('/')) return undefined;
  const [user, driver, name = '', separator] = LOGIN.exec(word) ?? [];
  if (user === undefined || /:\\?\/\\?(?:\/|$)/.test(word) || NO_USER.test(name)) return undefined;
  return { start, driver, separator, password: { start: start + user.length, end } };
}

function isPassword(word: string, host: string): boolean {
  return LIKE_A_PASSWORD.test(word) || (/\d/.test(word) && !host.includes('.'));
}

/** Oracle puts an odd password in double quotes, so those end a word only away from a slash. */
function wordStart(text: string, end: number): number {
  const limit = Math.max(end - LONGEST_LOGIN, 0);
  const quoted = text[end - 1] === '"' ? text.slice(limit, end).lastIndexOf('/"') : -1;
  return IN_WORD.runStart(text, quoted < 0 ? end : limit + quoted, limit);
}
