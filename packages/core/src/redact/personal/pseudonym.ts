import { nodeCrypto } from '../../support/lazy.ts';
import { check } from '../../support/validate.ts';
import { percentDecode } from '../text/percent.ts';

export type SecretKey = string | Uint8Array;

const MIN_KEY_LENGTH = 16;
const HASH_LENGTH = 16;
/** With or without a port, and in the form that a dual-stack socket gives it. */
const IPV4 = /^(?:::ffff:)?(\d{1,3}(?:\.\d{1,3}){3})(?::\d{1,5})?$/;
/** A phone number, a date, the number of a document or an account, or a postcode. */
export const NUMBERED = /^(?:\D*\d){6}|^(?=\D*\d)[a-z\d -]{3,10}$/;
const IN_ANGLE_BRACKETS = /<([^<>@]{1,64}@[^<>@]{1,190})>$/;

/**
 * The pseudonym that `redact: { personal: { key } }` writes for a value, to search a log for.
 * Percent escapes, letter case and the punctuation of a number make no difference.
 *
 * @example
 * pseudonym('Ada@example.com', process.env.LOGJAM_KEY); // 'hmac:' and 16 hex digits
 */
export function pseudonym(value: string | number, key: string | Uint8Array | undefined): string {
  const isScalar = typeof value === 'string' || typeof value === 'number';
  check(isScalar, 'the value of pseudonym', 'a string or a number', value);
  checkKey(key, 'the key of pseudonym');
  return hmacOf(normalize(`${value}`), key);
}

export function hmacOf(text: string, key: SecretKey): string {
  return `hmac:${nodeCrypto().createHmac('sha256', key).update(text).digest('hex').slice(0, HASH_LENGTH)}`;
}

/** The message must not quote the key. */
export function checkKey(key: unknown, where: string): asserts key is SecretKey {
  const length = typeof key === 'string' || key instanceof Uint8Array ? key.length : undefined;
  const got = length ?? (key === undefined ? key : typeof key);
  const expected = `a secret with a length of at least ${MIN_KEY_LENGTH} (try \`openssl rand -hex 32\`)`;
  check(length !== undefined && length >= MIN_KEY_LENGTH, where, expected, got);
}

/** One spelling for each value. Stored pseudonyms depend on it, so it must never change. */
export function normalize(value: string): string {
  const text = percentDecode(value).normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');
  const address = IPV4.exec(text)?.[1] ?? canonicalIpv6(text);
  if (address) return address;
  // A form or a query turns the plus in an email into a space.
  if (text.includes('@')) return (IN_ANGLE_BRACKETS.exec(text)?.[1] ?? text).replaceAll(' ', '+');
  return NUMBERED.test(text) ? text.replace(/^tel:|[ ()+./-]/g, '') : text;
}

/** `undefined` if it is no IPv6 address. */
export function canonicalIpv6(text: string): string | undefined {
  if (!text.includes(':') || /[^\da-f:[\]]/i.test(text)) return undefined;
  const url = `http://${text.startsWith('[') ? text : `[${text}]`}`;
  return URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : undefined;
}
