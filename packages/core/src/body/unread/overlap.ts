import { unescapeOnce } from '../../redact/echoes/escapes.ts';
import { MIN_LENGTH, SHORT_NAME, START_LENGTH } from '../../redact/echoes/hidden-values.ts';
import { MAX_LAYERS } from '../../redact/echoes/search.ts';
import { TRUNCATED } from '../../redact/markers.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { matchAt } from '../../redact/text/scan.ts';
import { isRawJson } from '../../support/json.ts';
import { giveBack, memoryFor } from '../../support/memory.ts';

/* A quick test that spares reading a body: a text that repeats a value in it shares six characters with it. */

/** A longer text is sure to share some with any body. */
const MAX_LENGTH = 2048;
const MAX_COMPARISONS = 64;
/** Any six characters hold four that start at a multiple of this. */
const STRIDE = MIN_LENGTH - 3;
/** What lies between two strings, or a string that may be a list, a row or a document. */
const HAS_PARTS = /[,;|[{\t\r\n]|^ *[:\]}]/;
const KEY = /(?<=[{,]\s{0,64}")[A-Za-z_-]{1,64}":/y;
/** One bit for each hash of four characters. */
const seen = new Int32Array(2048);

/**
 * All that a search for echoes would read in a logged value, with a space for each `+`. It is
 * `undefined` if that is too much, or if a cut in it may have left less than six characters of one.
 */
export function spellingsOf(value: unknown): string | undefined {
  let layer = textIn(value);
  if (layer.length > MAX_LENGTH) return undefined;
  let all = layer;
  for (let depth = 0; depth < MAX_LAYERS && /[%\\&]|""|''/.test(layer); depth++) {
    const before = layer;
    layer = unescapeOnce(layer);
    if (layer === before) break;
    all += `\n${layer}`;
  }
  return all.includes(TRUNCATED) ? undefined : all.replaceAll('+', ' ');
}

function textIn(value: unknown): string {
  if (typeof value !== 'object' || value === null) {
    const text = typeof value === 'string' || typeof value === 'number' ? `${value}` : '';
    return text.length < (typeof value === 'string' ? 3 : MIN_LENGTH) ? '' : `${text} \n`;
  }
  if (isRawJson(value)) return textIn(value.text);
  let text = '';
  for (const member of Array.isArray(value) ? value : Object.values(value))
    if (text.length <= MAX_LENGTH) text += textIn(member);
  return text;
}

/** False only if `text` repeats nothing that could be hidden in `json`, which has no escapes. */
export function mayRepeatFrom(text: string, json: string, secrets: Secrets): boolean {
  if (secrets.personal && text.match(SHORT_NAME)?.some((name) => json.includes(name))) return true;
  let comparisons = 0;
  return someSharedFour(text, json.replaceAll('+', ' '), (at) => {
    if (++comparisons > MAX_COMPARISONS) return true;
    const [start, end] = [json.lastIndexOf('"', at) + 1, json.indexOf('"', at)];
    const has = (part: string): boolean => text.includes(part.replaceAll('+', ' '));
    const sharesSix = [at - 2, at - 1, at].some(
      (from) => from >= start && has(json.slice(from, from + MIN_LENGTH)),
    );
    if (!sharesSix || end < 0) return sharesSix;
    const between = json.slice(start, end);
    if (HAS_PARTS.test(between) || secrets.mayHideIn(between)) return true;
    // Any other string can only be hidden whole, and a key never is.
    return !matchAt(KEY, json, start) && has(between.trim().slice(0, START_LENGTH));
  });
}

/** Asks `test` of each place in `body` whose four characters may be in `text`. */
function someSharedFour(text: string, body: string, test: (at: number) => boolean): boolean {
  const memory = memoryFor(Math.max(text.length, body.length));
  const { bytes, words } = memory;
  seen.fill(0);
  for (let at = bytes.write(text, 'latin1') - 4; at >= 0; at--) {
    const hash = hashOf(words.getInt32(at, true));
    seen[hash >>> 5] = (seen[hash >>> 5] as number) | (1 << hash);
  }
  let isFound = false;
  for (let at = 0, last = bytes.write(body, 'latin1') - 4; at <= last && !isFound; at += STRIDE) {
    const hash = hashOf(words.getInt32(at, true));
    isFound = (((seen[hash >>> 5] as number) >>> hash) & 1) === 1 && test(at);
  }
  giveBack(memory);
  return isFound;
}

function hashOf(word: number): number {
  return Math.imul(word, 0x9e3779b1) >>> 16;
}
