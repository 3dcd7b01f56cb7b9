import { lazy } from '../../../support/lazy.ts';
import { isCookie } from '../../keys/kinds.ts';
import { Characters, type Scan } from '../scan.ts';
import type { PairKey } from './key.ts';
import type { Surroundings } from './value.ts';

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

/** What follows the colon in the name of a scope, a permission, an event or a kind of factor. */
const ACTIONS = `
  read write readonly readwrite create update delete destroy list get set put view edit manage all
  use revoke rotate refresh reset change verify validate issue generate sign encrypt decrypt
  created updated deleted changed revoked expired login logout introspect exchange
  start end access hardware software hotp totp sms
`;
const scope = lazy(
  () =>
    new RegExp(
      String.raw`(?:${anyOf(ACTIONS)}(?:[:._-][a-z]{2,16}){0,3}|\*)(?=[\s,"'\\)\]]|\.?$)`,
      'y',
    ),
);
/** Behind the name of a collection, any plain word is a scope: `secrets:admin`. */
const COLLECTION = /^(?:secrets|tokens|sessions|cookies|auth)$/;
const ONE_WORD = /[a-z]{2,12}(?:[_-][a-z]{2,12})?(?=[\s,"'\\)\]]|\.?$)/y;
/** A resource's name has parts between colons, and none is a key. */
const RESOURCE_NAME = /^(?:arn|urn|crn):/i;
const IN_NAME = new Characters(/[\w:/.*+@-]/);

// `Invalid token: please sign in again` is a sentence, and may be on its way to a client.
const complaint = lazy(
  () =>
    new RegExp(
      `${anyOf("please must try is was not too should cannot can't invalid expired required missing incorrect")}(?: [a-z\\d]|[.,]?$|[.,] )`,
      'y',
    ),
);
/** In a file, where a passphrase is as likely as a sentence. */
const SURE_COMPLAINT =
  /(?:must|should|cannot|can't) (?:be|not|have|contain|match) |(?:is )?(?:required|missing|invalid|expired|too short)\.?(?![^\r\n])/y;
/** Keys whose secrets are generated, so that two plain words behind one are prose. */
const NEVER_WORDS =
  /^(?:tokens?|cookies?|session|signature|auth|authentication|credentials|secrets)$/i;
const TWO_WORDS =
  /(?![Bb]earer|[Bb]asic|[Tt]oken|[Dd]igest)[A-Z]?[a-z]{1,11},? [a-z]{1,14}(?=[\s,.!?"]|$)/y;
/** No password is one of these alone. A passphrase on a line of its own may start with one. */
const smallWord = lazy(
  () =>
    new RegExp(
      `${anyOf('a an the it this that there you your we our they if when use at in always never only do')} [a-z]`,
      'iy',
    ),
);

const NO_VALUE = /(?:null|undefined|true|false|\$\d{1,2}|[?})]|\(\))(?=[,;)}\]]{0,9}(?:[\r\n]|$))/y;
const NO_WORD =
  /(?:null|undefined|true|false|\$\d{1,2}|[?})]|\(\))(?=[,;)}\]]{0,9}(?:[\s"']|$)|[,;&]["\w])/y;
const FIELD = /(?:&nbsp;|\s|<\/?[a-z]{1,9} ?\/?>){0,6}<(?:input|textarea|select)\b/iy;
/** Its `hmac` is no key, unless that is the end of a longer one. */
const IN_PSEUDONYM = /(?<=(?:^|[^\w-]|%[\dA-F]{2}|\\[nrt])hmac:)[\da-f]{16}(?![\w=+])/y;
const PORT = /\d{1,5}(?![\w@])/y;
const NEXT_KEY = /[\w.-]{1,64}=[^\s=]/y;

/** Whether what stands at `at`, behind a secret key, is no value of that key. */
export function isHarmless(
  scan: Scan,
  text: string,
  key: PairKey,
  at: number,
  place: Surroundings,
): boolean {
  const { separator, after } = key;
  if (separator === ':' && scan.standsAt(IN_PSEUDONYM, text, after)) return true;
  const isEmpty = separator === '=' && at > after && text[after - 2] !== ' ';
  if (isEmpty && place !== 'variable' && scan.standsAt(NEXT_KEY, text, at)) return true;
  if (separator === ':' && text[key.start - 1] === '/' && scan.standsAt(PORT, text, after))
    return true;
  if (key.kind === 'listed') return false;
  const isLine = place === 'setting' || place === 'variable' || place === 'header';
  if (scan.standsAt(isLine ? NO_VALUE : NO_WORD, text, at)) return true;
  if (separator !== ':') return false;
  if (scan.standsAt(FIELD, text, after)) return true;
  if (!key.isQuoted && scan.standsAt(scope(), text, after) && text[key.start - 1] !== '*')
    return true;
  if (at > after) return isProse(scan, text, key, at, place);
  if (key.isQuoted) return false;
  if (COLLECTION.test(key.name) && scan.standsAt(ONE_WORD, text, at)) return true;
  return isInResourceName(text, key.start);
}

function isInResourceName(text: string, at: number): boolean {
  const start = IN_NAME.runStart(text, at, at - 200);
  return RESOURCE_NAME.test(text.slice(start, at));
}

function isProse(scan: Scan, text: string, key: PairKey, at: number, place: Surroundings): boolean {
  const isInFile = place === 'setting' && !isCookie(key.kind) && /^[a-z]/.test(key.name);
  if (scan.standsAt(isInFile && text.includes('\n') ? SURE_COMPLAINT : complaint(), text, at))
    return true;
  if (key.isQuoted || place === 'flow') return false;
  if (
    place === 'sentence' &&
    !/phrase|mnemonic/i.test(key.name) &&
    scan.standsAt(smallWord(), text, at)
  )
    return true;
  return !isInFile && NEVER_WORDS.test(key.name) && scan.standsAt(TWO_WORDS, text, at);
}
