import { lazy } from '../../support/lazy.ts';
import { isPseudonym } from '../markers.ts';
import { codeAt } from './code-at.ts';
import { endOfWord } from './spelling.ts';

/** A shorter value is too easily guessed to be a key, and too short to be told from a word. */
export const LEAST_GENERATED_LENGTH = 16;
/** The start of a value is enough to tell what it is. */
const SAMPLE_LENGTH = 80;

/** The letters that often follow each letter in English and in code, and those that sometimes do. */
const OFTEN = `a:bcdgilmnprstuy b:aelou c:aehiklortu d:aeios e:acdefglmnpqrstvx f:aefio g:ei h:aeio
  i:acdefglmnoprstvz k:e l:aeilostuy m:aeiop n:acdegiost o:cdlmnoprstuvw p:aeiloprt q:u
  r:aeimnorstuy s:acehiopstu t:aehiorstuy u:eilmnprst v:aei w:ai x:t y:p`;
const SOMETIMES = `a:fkvwx b:cijrsty c:cmsy d:bdglnrtuy e:bhijouwy f:lrstuy g:aghlmnorstu h:mrtuy
  i:bkx j:aeos k:ains l:bdfpv m:bdlmsuy n:fhklmnpruvy o:abefgikxy p:hmsuvy r:bcdfgklpvw s:fklmnrvwy
  t:cdflmpw u:abcdfg v:go w:ehnors x:aceip y:eilmnost z:aei`;

const pairAt = (first: number, second: number): number => ((first & 31) << 5) | (second & 31);

/** For each pair of letters, in bits: how much likelier it is in a word than in random letters. */
const evidenceByPair = lazy(() => {
  const table = new Int8Array(32 * 32).fill(-5);
  for (const [pairs, bits] of [[OFTEN, 2] as const, [SOMETIMES, -1] as const]) {
    for (const row of pairs.split(/\s+/)) {
      for (let at = 2; at < row.length; at++)
        table[pairAt(row.charCodeAt(0), row.charCodeAt(at))] = bits;
    }
  }
  return table;
});

/** A piece that scores less than this is no word, whatever stands beside it. */
const NOISE = -20;
/** What it takes to be words. The more a text is laid out as a generator would, the more it takes. */
const NEEDED = { mixedCase: 13, groupsPerCharacter: 0.85, otherwise: -2 };
const GROUPS = /^[A-Za-z\d]{4,}(?:[- ][A-Za-z\d]{4,})*$/;
const EVEN_GROUPS = /^(?:(?:\w{4}[- ]){3,}\w{4}|(?:\w{5}[- ]){2,}\w{5}|(?:\w{6}-){2,}\w{6})$/;
const HEX_OR_DIGITS = /^[\dA-Fa-f :-]+$/;
/** Twelve plain digits may be an account or a time. */
const LONG_HEX = /[\da-f]{8}(?:[\da-f]{4}(?<!\d{12})|[\da-f]{8}|-[\da-f]{4}-)/i;
const UNBROKEN = /^(?:[a-z\d]+|[A-Z\d]+)=*$/;

/** What a value may plainly be, though part of it is generated. */
const PLAIN = {
  date: /^\d{4}-[01]\d-[0-3]\d(?:$|[T ]\d\d:\d\d)/,
  decimal: /^-?\d{1,15}\.\d+$/,
  address: /^(?:[a-z][a-z\d+]{1,15}:\/\/|arn:|urn:|[\w.+-]{1,64}@[a-z\d-]{1,63}\.[a-z]{2})/,
  path: /^\/?[a-z]{3}[a-z_-]{0,30}\/[a-z\d_./-]{20,}$/,
  issue: /^[A-Z]{2,10}-\d{1,7}$/,
  fileWithoutDot: /^(?:[A-Z][a-z]{2,12}){2,6}(?:jpe?g|png|gif|pdf|txt|csv|zip|json|docx?|mp[34])$/,
  otherScript: /[^\0-\x7f]/,
};
const anyPlain = anyOf(Object.values(PLAIN));
const anyLayout = anyOf([HEX_OR_DIGITS, UNBROKEN, EVEN_GROUPS]);
const FILE_NAME = /[\w)]\.(?:[a-z][a-z\d]{1,3}|parquet|[A-Z]{3})$/;
const NAME_CHARACTERS = /^[\w ./:=()+-]+$/;

/** What is made to be handed out: public keys, certificates, signatures and publishable keys. */
const PUBLIC =
  /^(?:-----BEGIN (?:[A-Z\d]{2,8} )?(?:PUBLIC KEY|CERTIFICATE|SIGNATURE)|ssh-(?:rsa|dss|ed25519) |ecdsa-sha2-|pk_(?:live|test)_|pk\.eyJ|sb_publishable_|phc_|pubkey-)/;
/** No more than a prefix and the last few characters are left. */
const MASKED = /^(?:[\w-]{0,16}?(?:\*{4,}|x{8,}|X{8,})|[a-z]{2,6}[_-][\w-]{0,12}\.{3})[\w-]{0,6}$/;
const NO_WORD = /\d|[a-z][A-Z]/;

/**
 * Whether a value may be a generated credential. No test tells random text for certain, so this one
 * asks the opposite: a long value is taken for one unless it is plainly something else.
 */
export function looksGenerated(value: string): boolean {
  if (value.length < LEAST_GENERATED_LENGTH) return false;
  const sample = value.slice(0, SAMPLE_LENGTH).trim();
  if (isPublic(value) || isFileName(value)) return false;
  if (anyPlain().test(sample)) return false;
  if (anyLayout().test(sample)) return true;
  if (!/\s/.test(sample)) return !readsAsWords(sample);
  // Prose and source code stay. `Key <generated>`, and base64 in lines, do not.
  const generated = sample.split(/\s+/).filter(looksGenerated);
  return generated.join('').length * 2 > sample.length;
}

/** The test for `?code=`, which is mostly a credential: it is enough that a value is no word. */
export function looksOpaque(value: string): boolean {
  const sample = value.slice(0, SAMPLE_LENGTH);
  const isOneToken = sample.length >= 12 && !/[\s|]/.test(sample);
  if (!isOneToken || !NO_WORD.test(sample)) return looksGenerated(value);
  return !isPseudonym(value) && !isFileName(value) && !PLAIN.address.test(sample);
}

/** Whether a value is meant for anyone's eyes, or has been masked already. */
export function isPublic(value: string): boolean {
  return PUBLIC.test(value) || isPseudonym(value) || (value.length < 256 && MASKED.test(value));
}

/** Whether text is a name that a person made: `billing-reader`, `ERR_HTTP2_STREAM`, `NoSuchKey`. */
export function readsAsWords(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (sample.includes('+')) return false;
  const isGroups = GROUPS.test(sample);
  let total = 0;
  for (const piece of sample.match(/[A-Za-z\d]+/g) ?? []) {
    // An abbreviation says little either way.
    const isShort = !isGroups && piece.length <= 4 && UNBROKEN.test(piece);
    const bits = isShort ? Math.max(pairsOf(piece), -1) : evidenceOf(piece);
    if (bits < NOISE) return false;
    total += bits;
  }
  if (LONG_HEX.test(sample)) return false;
  if (/[a-z]/.test(sample) && /[A-Z]/.test(sample)) return total >= NEEDED.mixedCase;
  return total >= (isGroups ? NEEDED.groupsPerCharacter * sample.length : NEEDED.otherwise);
}

/** How much a run of letters and digits is like words, by its pairs of letters and its breaks. */
function evidenceOf(piece: string): number {
  let bits = 0;
  for (let start = 0, end = 0, limit = piece.length; start < limit; start = end) {
    end = endOfWord(piece, start, limit);
    const length = end - start;
    const first = codeAt(piece, start);
    const isNumber = first <= 0x39;
    const isCapitals = codeAt(piece, end - 1) <= 0x5a;
    if (isNumber) bits -= 1 + (length >> 1);
    else bits += pairsOf(piece, start, end);
    // In camel case, each word is of some length, and has one capital.
    if (length < limit && (length < 3 || (isCapitals && !isNumber))) bits -= 4;
    if (start > 0 && first > 0x5a) bits -= 4;
  }
  return bits;
}

function pairsOf(word: string, start = 0, end = word.length): number {
  const evidence = evidenceByPair();
  let bits = 0;
  for (let at = start + 1; at < end; at++) {
    const first = codeAt(word, at - 1);
    const second = codeAt(word, at);
    bits += first <= 0x39 || second <= 0x39 ? -1 : (evidence[pairAt(first, second)] as number);
  }
  return bits;
}

/** One search is quicker than several. */
function anyOf(patterns: readonly RegExp[]): () => RegExp {
  return lazy(() => new RegExp(patterns.map(({ source }) => source).join('|')));
}

function isFileName(value: string): boolean {
  return FILE_NAME.test(value.slice(-10)) && NAME_CHARACTERS.test(value.slice(-SAMPLE_LENGTH));
}
