import { memoize } from '../support/memoize.ts';
import {
  CARD_KEYS,
  CARD_PARTS,
  DESCRIBING_ENDINGS,
  DESCRIBING_STARTS,
  HINT_KEYS,
  NAME_KEYS,
  NEUTRAL_ENDINGS,
  PAYLOAD_KEYS,
  SECRET_TERMS,
  SECRET_WORDS,
} from './key-words.ts';

/** What a key says about the value under it. */
export type KeyKind =
  | 'ordinary'
  /** Named in `redact.keys`: hidden whatever it holds. */
  | 'listed'
  /** Hidden, unless it is a boolean. */
  | 'secret'
  /** `tokens`: hidden, unless it is a count. */
  | 'tokens'
  /** Text is an id, and hidden; an object is looked into. */
  | 'session'
  | 'cookie'
  | 'set-cookie'
  | 'card'
  | 'card-part'
  | 'name'
  | 'hint'
  | 'payload';

export interface KeyOptions {
  readonly keys: readonly (string | RegExp)[];
  readonly keep: readonly (string | RegExp)[];
  readonly defaults: boolean;
}

const MAX_KEY_LENGTH = 256;
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}]+|\p{N}+/gu;
const SECRET_TERM = new RegExp(`(?:${SECRET_TERMS.join('|')})s?`, 'g');

/** A key in one spelling: `X-Api-Key`, `x_api_key` and `xApiKey` are all `xapikey`. */
export function normalizeKey(key: string): string {
  return splitWords(key).join('');
}

/** Whether a key of this kind hides the text under it. */
export function hidesText(kind: KeyKind): boolean {
  return (
    kind === 'listed' ||
    kind === 'secret' ||
    kind === 'tokens' ||
    kind === 'session' ||
    isCookie(kind)
  );
}

export function isCookie(kind: KeyKind): kind is 'cookie' | 'set-cookie' {
  return kind === 'cookie' || kind === 'set-cookie';
}

export function createKeyClassifier({
  keys,
  keep,
  defaults,
}: KeyOptions): (key: string) => KeyKind {
  const isListed = createKeyTest(keys, endsWithTerm);
  const isKept = createKeyTest(keep, (words, term) => words.join('') === term);
  return memoize((key) => {
    const words = splitWords(key.slice(-MAX_KEY_LENGTH));
    if (isKept(key, words)) return 'ordinary';
    if (isListed(key, words)) return 'listed';
    const joined = words.join('');
    if (NAME_KEYS.has(joined)) return 'name';
    if (HINT_KEYS.has(joined)) return 'hint';
    if (PAYLOAD_KEYS.has(joined)) return 'payload';
    return defaults ? defaultKind(words, joined) : 'ordinary';
  });
}

function splitWords(key: string): string[] {
  return (key.normalize('NFKC').match(WORD) ?? []).map((word) => word.toLowerCase());
}

function createKeyTest(
  entries: readonly (string | RegExp)[],
  matches: (words: string[], term: string) => boolean,
): (key: string, words: string[]) => boolean {
  const terms = entries.filter((entry) => typeof entry === 'string').map(normalizeKey);
  const patterns = entries.filter((entry) => typeof entry !== 'string');
  return (key, words) =>
    terms.some((term) => matches(words, term)) ||
    patterns.some((pattern) => key.search(pattern) >= 0);
}

/** `dob` ends `patient_dob` and `dob2`, but not `adobe`. */
function endsWithTerm(words: readonly string[], term: string): boolean {
  let ending = '';
  for (const word of words.toReversed()) {
    ending = word + ending;
    if (ending === term) return true;
    if (ending.length > term.length) break;
  }
  const last = words.at(-1) ?? '';
  const isNeutral = NEUTRAL_ENDINGS.has(last) || /^\d+$/.test(last);
  return isNeutral && endsWithTerm(words.slice(0, -1), term);
}

function defaultKind(words: readonly string[], joined: string): KeyKind {
  if (CARD_KEYS.has(joined)) return 'card';
  if (CARD_PARTS.has(joined)) return 'card-part';
  if (/setcookies?2?$/.test(joined)) return 'set-cookie';
  if (/cookies?(?:2|header|jar)?$/.test(joined)) return 'cookie';
  if (DESCRIBING_STARTS.has(words[0] ?? '')) return 'ordinary';
  if (joined.startsWith('accesscontrol')) return 'ordinary';
  for (const { 0: term, index } of joined.matchAll(SECRET_TERM)) {
    if (namesTheValue(words, index + term.length)) return term === 'tokens' ? 'tokens' : 'secret';
  }
  if (SECRET_WORDS.some((word) => endsWithTerm(words, word))) return 'secret';
  return endsWithTerm(words, 'session') ? 'session' : 'ordinary';
}

/** Whether a secret term that ends at `end` is what the key holds, rather than what it is about. */
function namesTheValue(words: readonly string[], end: number): boolean {
  let offset = 0;
  const at = words.findIndex((word) => {
    offset += word.length;
    return offset >= end;
  });
  if (offset > end) {
    // `tokenizer` and `secretary` are other words; `passwordhash` and `secretkey` are not.
    const rest = words[at]?.slice(end - offset) ?? '';
    if (rest !== 'key' && !NEUTRAL_ENDINGS.has(rest)) return false;
  }
  const last = words.slice(at + 1).findLast((word) => !/^\d+$/.test(word));
  return last === undefined || !DESCRIBING_ENDINGS.has(last);
}
