import { lazy, lazyPattern } from '../../support/lazy.ts';
import { memoize } from '../../support/memoize.ts';
import { isDigit, isStable, Lexicon } from './lexicon.ts';
import { endOfWord } from './spelling.ts';
import * as known from './words.ts';

/** What a key says about the value under it. */
export type KeyKind =
  | 'ordinary'
  /** Named in `redact.keys`: hidden whatever it holds. */
  | 'listed'
  /** Hidden, unless it is a boolean. */
  | 'secret'
  /** `token`: the same, but for a word that a language model wrote. */
  | 'token'
  /** `tokens`: every value in it is hidden, unless it is a count. */
  | 'tokens'
  /** `last_password_reset`, `secrets`: hidden, unless it is a date, a link or the like. */
  | 'mention'
  /** `token_grant`: nobody chooses a token, so numbers and names stay as well. */
  | 'token-mention'
  /** `cvNumber`, `track2`: every value in it is hidden, unless it is a word or a check's result. */
  | 'card-data'
  /** Text is an id, and hidden; an object is looked into. */
  | 'session'
  /** A session's id, unless it has the form of another kind of `sid`. */
  | 'sid'
  /** `code`, `token_mode`: hidden if the value may be generated. */
  | 'generated'
  /** The same for `key`, which is a name too, for `stripe_key`, and for all that is in `keys`. */
  | 'key'
  | 'named-key'
  | 'keys'
  /** `id`, which is a hint too, and `order_id`: a number there is no card's. */
  | 'id'
  | 'reference'
  /** `logprobs`: the tokens in it are a language model's. */
  | 'model'
  | 'cookie'
  | 'set-cookie'
  | 'card'
  | 'card-part'
  | 'name'
  | 'hint'
  | 'payload'
  /** `input`: a payload in a validator's complaint, and too common to be one in doubt. */
  | 'echo';

export interface KeyOptions {
  readonly keys: readonly (string | RegExp)[];
  readonly keep: readonly (string | RegExp)[];
  readonly defaults: boolean;
}

const SECRET_KINDS = new Set(['secret', 'token', 'mention', 'token-mention', 'sid']);
const HIDING_KINDS = new Set([
  ...SECRET_KINDS,
  'listed',
  'tokens',
  'card-data',
  'session',
  'cookie',
  'set-cookie',
]);
const GENERATED_KINDS = new Set(['generated', 'key', 'named-key', 'keys']);
/** Where a key has several secret terms, the first of these kinds that one of them gives. */
const STRICTEST = ['secret', 'mention', 'token-mention', 'tokens', 'card-data', 'generated'];
/** Read backwards from the end of a key, the longest first. */
const referenceEnding = lazy(() => {
  const endings = longestFirst(known.REFERENCE_WORDS).replaceAll('number', '[ _-]?number');
  const lastPairs = new Uint8Array(32 * 32);
  for (const word of known.REFERENCE_WORDS) lastPairs[lastPairOf(word)] = 1;
  return { pattern: new RegExp(`(?<=(${endings}))`, 'iy'), lastPairs };
});
const WORD_BREAK = /^(?:[^A-Za-z].|[a-z][A-Z])/;
const ABOUT_A_CARD = /card|credit|(?<![a-z])(?:pan|cc)/i;
const MAX_KEY_LENGTH = 256;
/** As in a table's header: `Password (required)`. */
const REMARK = / [([](?:required|optional|\d[^()[\]]*)[)\]]$/i;
const anyWord = lazyPattern(
  String.raw`\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}]+|\p{N}+`,
  'gu',
);
const NOT_ASCII = /[^\0-\x7f]/;
const secretTerm = lazy(() => new RegExp(longestFirst(known.SECRET_TERMS), 'g'));
const labelKinds = lazy(() => kindsByKey(known.LABEL_KEYS));
const wholeKinds = lazy(() => kindsByKey({ ...known.LABEL_KEYS, ...known.WHOLE_KEYS }));
const endsInSecretWord = createEndingTest(known.SECRET_WORDS);
const endsInGeneratedWord = createEndingTest(known.GENERATED_WORDS);
const endsInSession = createEndingTest(['session']);
const defaultLexicon = lazy(
  () =>
    new Lexicon(
      known.SECRET_TERMS.concat(known.SECRET_WORDS, known.GENERATED_WORDS, known.OTHER_WORDS),
      [
        ...wholeKinds().keys(),
        ...known.PHRASE_ENDINGS,
        ...known.NEUTRAL_ENDINGS,
        known.META_PAYLOAD,
      ],
    ),
);

/** A key in one spelling: `X-Api-Key`, `x_api_key` and `xApiKey` are all `xapikey`. */
export function normalizeKey(key: string): string {
  return splitWords(key).join('');
}

/** Whether a key of this kind hides the text under it, but for what `showsValue` lets stay. */
export function hidesText(kind: KeyKind): boolean {
  return HIDING_KINDS.has(kind);
}

/** Whether a key of this kind hides only a value that may be generated. */
export function hidesGenerated(kind: string): boolean {
  return GENERATED_KINDS.has(kind);
}

/** Whether a default key hides all that it holds, an object too. */
export function isSecret(kind: string): boolean {
  return SECRET_KINDS.has(kind);
}

/** The part that a key's value plays in `{ "name": "password", "value": "…" }`, if it is a label. */
export function labelRole(kind: string): 'name' | 'hint' | undefined {
  if (kind === 'name' || kind === 'key') return 'name';
  return kind === 'hint' || kind === 'id' ? 'hint' : undefined;
}

export function isCookie(kind: string): kind is 'cookie' | 'set-cookie' {
  return kind === 'cookie' || kind === 'set-cookie';
}

export interface KeyClassifier {
  kindOf(key: string): KeyKind;
  /** The same, or `undefined` for a key that takes the work of splitting it into words. */
  kindAtAGlance(key: string): KeyKind | undefined;
  /** False only if a bare word in a text neither is nor ends a key that could hide anything. */
  mayHaveKnownWord(text: string, start: number, end: number): boolean;
}

export function createKeyClassifier(options: KeyOptions): KeyClassifier {
  const { keys, keep, defaults } = options;
  const listed = termsOf(keys.flatMap(withLastSegment));
  const kept = termsOf(keep);
  const isListed = createEndingTest(listed);
  const own = listed.length + kept.length > 0 ? new Lexicon([...listed, ...kept]) : undefined;
  const [matchesListed, matchesKept] = [createPatternTest(keys), createPatternTest(keep)];
  const kindOfWhole = (word: string) => (defaults ? wholeKinds() : labelKinds()).get(word);

  function kindByWords(key: string): KeyKind | 'kept' {
    const words = splitWords(mayHaveRemark(key) ? key.replace(REMARK, '') : key);
    const joined = words.join('');
    if (kept.includes(joined)) return 'kept';
    if (isListed(words)) return 'listed';
    const mayHaveKnownWord = defaults && defaultLexicon().find(joined) !== false;
    return kindOfWhole(joined) ?? (mayHaveKnownWord ? defaultKind(words, joined) : 'ordinary');
  }
  const splitKind = memoize(kindByWords);

  function classify(written: string, maySplit: boolean): KeyKind | undefined {
    const key = written.length > MAX_KEY_LENGTH ? written.slice(-MAX_KEY_LENGTH) : written;
    const found = mayHaveRemark(key) || own?.find(key) || defaultLexicon().find(key);
    if (found === true && !maySplit) return undefined;
    if (matchesKept?.(written)) return 'ordinary';
    const kind = found === true ? splitKind(key) : (found && kindOfWhole(found)) || 'ordinary';
    if (kind === 'kept') return 'ordinary';
    if (matchesListed?.(written)) return 'listed';
    return kind === 'ordinary' && defaults && isReference(key) ? 'reference' : kind;
  }

  return {
    kindOf: (key) => classify(key, true) as KeyKind,
    kindAtAGlance: (key) => classify(key, false),
    mayHaveKnownWord: (text, start, end) =>
      keys.length > 0 || defaultLexicon().find(text, start, end) !== false,
  };
}

function mayHaveRemark(key: string): boolean {
  const last = key === '' ? '' : key[key.length - 1];
  return (last === ')' || last === ']') && key.includes(' ');
}

/** The source of a pattern for any of these words. */
function longestFirst(words: readonly string[]): string {
  return words.toSorted((a, b) => b.length - a.length).join('|');
}

function kindsByKey(table: { [Kind in KeyKind]?: string[] }): ReadonlyMap<string, KeyKind> {
  return new Map(
    Object.entries(table).flatMap(([kind, keys]) => keys.map((key) => [key, kind as KeyKind])),
  );
}

/** `user.dob`, as pino takes it, must hide `dob` in an object as well as that very key. */
function withLastSegment(key: string | RegExp): (string | RegExp)[] {
  const last = typeof key === 'string' ? key.slice(key.lastIndexOf('.') + 1) : '';
  return normalizeKey(last) === '' ? [key] : [key, last];
}

function splitWords(key: string): string[] {
  if (!NOT_ASCII.test(key)) return splitAscii(key);
  const normal = isStable(key) ? key : key.normalize('NFKC');
  return (normal.match(anyWord()) ?? []).map((word) => word.toLowerCase());
}

/** What `anyWord` finds in the usual key, in a fraction of the time. */
function splitAscii(key: string): string[] {
  const lowered = key.toLowerCase();
  const words: string[] = [];
  for (let start = 0, { length } = key; start < length; ) {
    const end = endOfWord(key, start, length);
    if (end > start) words.push(lowered.slice(start, end));
    start = Math.max(end, start + 1);
  }
  return words;
}

function termsOf(entries: KeyOptions['keys']): string[] {
  return entries.filter((entry) => typeof entry === 'string').map(normalizeKey);
}

function createPatternTest(entries: KeyOptions['keys']): ((key: string) => boolean) | undefined {
  const patterns = entries.filter((entry) => typeof entry !== 'string');
  if (patterns.length === 0) return undefined;
  return (key) => patterns.some((pattern) => key.search(pattern) >= 0);
}

/** Whether a key's last words spell a term: `dob` ends `patient_dob` and `dob2`, but not `adobe`. */
function createEndingTest(terms: readonly string[]): (words: readonly string[]) => boolean {
  if (terms.length === 0) return () => false;
  /** Every ending of a term, and whether it is a whole one. */
  const table = lazy(() => {
    const endings = new Map<string, boolean>();
    for (const term of terms)
      for (let at = 1; at < term.length; at++) endings.set(term.slice(at), false);
    for (const term of terms) endings.set(term, true);
    return endings;
  });
  return (words) => {
    const endings = table();
    for (let last = words.length - 1; last >= 0; last--) {
      let ending = '';
      for (let first = last; first >= 0; first--) {
        ending = words[first] + ending;
        const isWhole = endings.get(ending);
        if (isWhole) return true;
        if (isWhole === undefined) break;
      }
      if (!isNeutral(words[last] as string)) break;
    }
    return false;
  };
}

function defaultKind(words: readonly string[], joined: string): KeyKind {
  if (/setcookies?2?$/.test(joined)) return 'set-cookie';
  if (/cookies?(?:2|header|jar)?$/.test(joined)) return 'cookie';
  if (known.DESCRIBING_STARTS.has(words[0] ?? '')) return 'ordinary';
  if (/^accesscontrol|ratelimit/.test(joined)) return 'ordinary';
  const kinds: (KeyKind | undefined)[] = [];
  const terms = secretTerm();
  terms.lastIndex = 0;
  for (let term = terms.exec(joined); term; term = terms.exec(joined)) {
    kinds.push(termKind(term[0], words, terms.lastIndex));
  }
  const last = words.findLast((word) => !isNeutral(word)) ?? '';
  if (endsInSecretWord(words) || known.RUN_TOGETHER.test(last)) return 'secret';
  const strictest = (STRICTEST as KeyKind[]).find((kind) => kinds.includes(kind));
  if (strictest) return strictest;
  if (endsInSession(words)) return 'session';
  const isAbout = known.DESCRIBING_ENDINGS.has(last) || known.SETTING_ENDINGS.has(last);
  if (!isAbout && known.CARD_DATA.test(words.join(' ')) && !known.CHECK.test(joined))
    return keyKind(words) ?? 'card-data';
  return keyKind(words) ?? (mayHoldGenerated(words, last) ? 'generated' : 'ordinary');
}

/** For a key such as `login_ticket` or `auth_data`, which does not itself end in a secret's name. */
function mayHoldGenerated(words: readonly string[], last: string): boolean {
  if (!known.CARRIERS.has(last)) return endsInGeneratedWord(words);
  const carried = words.slice(0, words.lastIndexOf(last));
  return endsInGeneratedWord(carried) || endsInSecretWord(carried) || endsInSession(carried);
}

/** What a secret term that ends at `end` makes of a key: what it holds, or what it is about. */
function termKind(term: string, words: readonly string[], end: number): KeyKind | undefined {
  let offset = 0;
  const at = words.findIndex((word) => {
    offset += word.length;
    return offset >= end;
  });
  const rest = offset > end ? (words[at] as string).slice(end - offset) : '';
  const isWhich = (word: string): boolean => isNeutral(word) || known.WHICH_ENDINGS.has(word);
  // `tokenizer` and `secretary` are other words; `passwordhash` and `secretkeys` are not.
  const stem = rest.replace(/s$/, '');
  if (stem !== '' && !isWhich(stem) && !isWhich(rest) && !isWhich(rest.slice(1))) return undefined;

  const after = words.slice(at + 1).filter((word) => !isNumber(word));
  const [before, last] = [words[at - 1] ?? '', after.at(-1) ?? ''];
  if (known.DESCRIBING_ENDINGS.has(last)) return undefined;
  if (known.SETTING_ENDINGS.has(last) && !after.includes('for')) return 'generated';
  if (known.CARD_DATA.test(term) && known.CHECK.test(after.join())) return 'card-data';
  if (term === 'signature' && known.OPEN_SIGNATURES.has(before) && words[0] !== 'x')
    return undefined;
  if (term === 'token' && known.MODEL_TOKEN.has(before)) return 'generated';
  if (term === 'token' && rest === 's')
    return known.COUNTED_TOKENS.has(before) ? 'generated' : 'tokens';
  const namesIt = last === '' || isWhich(last) || after.includes('for');
  if (namesIt && rest !== 's' && !known.DOUBTFUL_TERMS.has(term)) return 'secret';
  return known.ISSUED_TERMS.has(term) ? 'token-mention' : 'mention';
}

/** The kind of `stripeKey`, `key1`, `consumerkey`, `keys_base64` and `MAPS_KEY_PROD`. */
function keyKind(words: readonly string[]): KeyKind | undefined {
  const at = words.findLastIndex((word) => /keys?$|^key(?:value|data|string|file)$/.test(word));
  const last = words.findLast((word) => !isNumber(word)) ?? '';
  if (at < 0 || known.DESCRIBING_ENDINGS.has(last)) return undefined;
  const { 1: start, 2: plural } = /^(.*?)key(s(?=key|$))?/.exec(words[at] as string) ?? [];
  const [second = '', first = ''] = [words[at - 2], words[at - 1]];
  const names = start ? [start] : [first, second + first];
  if (names.some((name) => known.NAMING_KEYS.has(name))) return undefined;
  if (plural === 's') return 'keys';
  const isPrivileged = known.PRIVILEGED.test([...words.slice(0, at), start].join(' '));
  return isPrivileged && last === words[at] ? 'token-mention' : 'named-key';
}

function isNeutral(word: string): boolean {
  return isNumber(word) || known.NEUTRAL_ENDINGS.has(word);
}

function isNumber(word: string): boolean {
  return isDigit(word.charCodeAt(0));
}

/** A number for the last two characters, which is the same in either letter case. */
function lastPairOf(word: string): number {
  return ((word.charCodeAt(word.length - 2) & 31) << 5) | (word.charCodeAt(word.length - 1) & 31);
}

/** Ids are too common to be split into words, so the break in front of the last is looked for. */
function isReference(key: string): boolean {
  const { pattern, lastPairs } = referenceEnding();
  if (key.length < 2 || !lastPairs[lastPairOf(key)]) return false;
  pattern.lastIndex = key.length;
  const ending = pattern.exec(key)?.[1];
  if (ending === undefined) return false;
  const at = key.length - ending.length;
  const startsWord = at === 0 || WORD_BREAK.test(key.slice(at - 1, at + 1));
  return startsWord && !ABOUT_A_CARD.test(key);
}
