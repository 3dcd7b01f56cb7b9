import { spend } from '../../budget.ts';
import { isCookie } from '../../keys/kinds.ts';
import { matchAt } from '../scan.ts';
import type { PairKey } from './key.ts';
import type { Place } from './value.ts';

/** What may stand in front of a key on its line: indentation, list items, a comment, `export`. */
const LINE_START =
  /^\uFEFF?[ \t]*(?:- +){0,4}(?:([#;]|\/\/) ?)?(?:(?:export|set|SET|ENV|ARG|readonly|local|declare -x) )?$/y;
/** A key of an INI file may have several words. */
const FIRST_WORDS = /^[ \t]*(?:[A-Za-z]{1,20} ){1,2}$/;
const AFTER_URL_PUNCTUATION = /(?<=[?&#]|&amp;|\\u0026)/y;
const VARIABLE = /^[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+$|^(?:PG)?PASSWORD$/;
/** What follows a quoted key in YAML, and could not in JSON. */
const YAML_SCALAR = /[ \t]{1,20}(?!null|true|false)[A-Za-z|>!&]|[ \t]{0,20}\r?\n[ \t]{1,80}[\w-]/y;
const NEAR = 160;

export interface Position {
  place: Place;
  /** The column of a key that starts its line, under which its value may go on. */
  readonly column?: number | undefined;
}

/** Where a pair stands, by what is in front of its key. */
export function positionOf(text: string, key: PairKey): Position {
  const before = lineBefore(text, key.start - (key.isQuoted ? 1 : 0));
  const lead = before.length < NEAR ? matchAt(LINE_START, before, 0) : null;
  const column = lead && !lead[1] ? before.length : undefined;
  const isTight = key.separator === '=' && !/\s/.test(text[key.after - 2] as string);
  const isFile = (): boolean => VARIABLE.test(key.name) || /[\r\n]/.test(text);

  if (key.isQuoted) {
    const isYaml = lead && key.separator === ':' && matchAt(YAML_SCALAR, text, key.after);
    return { place: isYaml ? 'setting' : 'sentence', column };
  }
  if (isParameter(text, key) && !(lead && isFile())) return { place: 'url' };
  if (isCookie(key.kind) || /authorization$/i.test(key.name)) return { place: 'header', column };
  if (lead && key.separator === ':') return { place: 'setting', column };
  if (lead) return { place: !isTight || isFile() ? 'variable' : 'line', column };
  if (key.separator === ':') return { place: isInBraces(before) ? 'flow' : 'sentence' };
  if (key.separator !== '=') return { place: 'sentence' };
  if (/; ?$/.test(before.slice(-2)) && before.includes('=')) return { place: 'connection' };
  if (!isTight) return { place: FIRST_WORDS.test(before) && isFile() ? 'variable' : 'sentence' };
  if (VARIABLE.test(key.name) && /["']/.test(before.slice(-1))) return { place: 'string' };
  const wordBefore = before.slice(before.lastIndexOf(' ', before.length - 2) + 1);
  const isWord =
    /[^,;] $|^ $/.test(wordBefore.slice(-2)) &&
    (wordBefore.includes('=') || VARIABLE.test(key.name));
  return { place: isWord ? 'word' : 'sentence' };
}

/** Whether a key is that of a URL's parameter. */
export function isParameter(text: string, { isQuoted, start }: PairKey): boolean {
  AFTER_URL_PUNCTUATION.lastIndex = start;
  return !isQuoted && AFTER_URL_PUNCTUATION.test(text);
}

/** Whether a line has left a brace open, and no call or other brace since. */
function isInBraces(line: string): boolean {
  const open = line.lastIndexOf('{');
  return open >= 0 && !/[}()]/.test(line.slice(open));
}

/** The line up to `at`, or as much of it as is near. */
function lineBefore(text: string, at: number): string {
  let start = at;
  for (const limit = Math.max(at - NEAR, 0); start > limit; start--) {
    const code = text.charCodeAt(start - 1);
    if (code === 0x0a || code === 0x0d) break;
  }
  spend(10 + ((at - start) >> 1));
  return text.slice(start, Math.max(at, 0));
}
