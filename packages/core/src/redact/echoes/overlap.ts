import { isRawJson } from '../../support/json.ts';
import { giveBack, memoryFor } from '../../support/memory.ts';
import { TRUNCATED } from '../markers.ts';
import { unescapeOnce } from './escapes.ts';
import { MIN_LENGTH } from './hidden-values.ts';
import { MAX_LAYERS } from './search.ts';

/* A quick test that spares reading a body: a text that repeats a value in it shares six characters with it. */

/** A longer text is sure to share some with any body. */
const MAX_LENGTH = 2048;
const MAX_COMPARISONS = 64;
/** Any six characters hold four that start at a multiple of this. */
const STRIDE = MIN_LENGTH - 3;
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
    return text.length < MIN_LENGTH ? '' : `${text} \n`;
  }
  if (isRawJson(value)) return textIn(value.text);
  let text = '';
  for (const member of Object.values(value)) if (text.length <= MAX_LENGTH) text += textIn(member);
  return text;
}

/** False only if the two have no six characters in a row in common. */
export function mayShareValue(text: string, body: string): boolean {
  const memory = memoryFor(Math.max(text.length, body.length));
  const { bytes, words } = memory;
  const hashAt = (at: number): number => Math.imul(words.getInt32(at, true), 0x9e3779b1) >>> 16;
  seen.fill(0);
  for (let at = bytes.write(text, 'latin1') - 4; at >= 0; at--) {
    const hash = hashAt(at);
    seen[hash >>> 5] = (seen[hash >>> 5] as number) | (1 << hash);
  }
  let isShared = false;
  let comparisons = 0;
  const last = bytes.write(body, 'latin1') - 4;
  for (let at = 0; at <= last && !isShared; at += STRIDE) {
    const hash = hashAt(at);
    if ((((seen[hash >>> 5] as number) >>> hash) & 1) === 0) continue;
    for (let start = Math.max(at - 2, 0); start <= Math.min(at, last - 2); start++)
      isShared ||= text.includes(body.slice(start, start + MIN_LENGTH));
    isShared ||= ++comparisons > MAX_COMPARISONS;
  }
  giveBack(memory);
  return isShared;
}
