import { looksGenerated, memoize, readsAsWords } from '@logjam/core/command';

/*
 * Under a name such as `key`, redaction hides whatever is in doubt. The audit looks under every
 * name, so it must do the opposite, or it would report each id in the log.
 */

const wordsOf = (list: string): string => list.trim().split(/\s+/).join('|');

/** A name with one of these as its last word holds an id, a digest, a cursor or public data. */
const ID_ENDINGS = wordsOf(`
  id uuid guid ulid uid oid gid cid sid arn urn ref reference slug sku number no by barcode
  hash sha md crc digest checksum etag match fingerprint thumbprint integrity commit revision rev version
  cursor after before next prev previous page offset marker continuation bookmark checkpoint position
  trace traceparent tracestate baggage span ray correlation nonce challenge accept boundary key
  url uri href src link path file filename image avatar thumbnail class address host hostname pod
  kid operation
`);
const ID_NAME = new RegExp(
  `(?:^| )(?:${ID_ENDINGS})(?:e?s)?(?: (?:\\d{1,4}|c|hex|base|b|list)){0,3}$`,
);
/** These end a name that is written as one word too, as in `requestid`. */
const RUN_TOGETHER = /(?:id|hash|etag|cursor|checksum|nonce)s?$/;
const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

const TOKEN = /^[\w+/.~-]{16,512}={0,2}$/;
/** What is generated, but is no secret by its form. */
const KNOWN_FORMS = Object.values({
  uuid: /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i,
  digest:
    /(?:^|[^a-z\d]|0x)(?:[\da-f]{16}|[\da-f]{24}|[\da-f]{32}|[\da-f]{40}|[\da-f]{56}|[\da-f]{64}|[\da-f]{96}|[\da-f]{128})(?![a-z\d])/i,
  labelledDigest: /^(?:sha\d{1,3}|md5)-/i,
  numberOrTime: /^[A-Za-z]{0,12}[\d_./+TZ-]{12}[\d_./+TZ-]*[A-Za-z]{0,4}$/,
  ulid: /^(?:[a-z]{1,12}[_-])?0[\da-hjkmnp-tv-z]{25}$/i,
  cuid: /^c[a-z\d]{24}$/,
  prefixedId: /^[a-z]{2,8}_[A-Za-z\d]{14,27}$/,
  twilioId: /^[A-Z]{2}[\da-f]{32}$/,
  location: /^\/(?:\/|[a-z\d_-]{1,30}\/)/,
  resource: /(?:^|\/)(?:[A-Z]?[a-z_-]{4,30}|api)\//,
  hostOrPod: /^[a-z\d]{1,12}(?:[.-][a-z\d]{1,12}){2,20}$/,
  image: /^(?:iVBORw0KGg|\/9j\/|R0lGOD|UklGR|JVBER)/,
});

export const namesId = memoize((name) => {
  const words = (name.slice(-64).match(WORD) ?? []).join(' ').toLowerCase();
  return ID_NAME.test(words) || RUN_TOGETHER.test(words.replaceAll(' ', ''));
});

/** Whether a whole value looks generated, and like no id, digest, time or cursor. */
export function mayBeSecret(value: string): boolean {
  if (!TOKEN.test(value) || KNOWN_FORMS.some((form) => form.test(value))) return false;
  return looksGenerated(value) && !readsAsWords(value) && !encodesText(value);
}

/** Cursors and GraphQL's ids are text in base64, which random bytes all but never are. */
function encodesText(value: string): boolean {
  return /^[ -~]{12,}$/.test(Buffer.from(value, 'base64').toString('latin1'));
}
