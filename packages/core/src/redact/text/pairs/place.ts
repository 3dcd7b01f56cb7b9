import { codeAt } from '../../keys/code-at.ts';
import { isCookie } from '../../keys/kinds.ts';
import { Characters, type Scan } from '../scan.ts';
import type { PairKey } from './key.ts';
import type { Surroundings } from './value.ts';

/** What may stand in front of a key on its line: indentation, list items, a comment, `export`. */
const LINE_START =
  /(?<=(?<![^\r\n])(\uFEFF?[ \t]{0,160}(?:- {1,160}){0,4}(?:([#;]|\/\/) ?)?(?:(?:export|set|SET|ENV|ARG|readonly|local|declare -x) )?))/y;
/** A key of an INI file may have several words. */
const FIRST_WORDS = /^[ \t]*(?:[A-Za-z]{1,20} ){1,2}$/;
const AFTER_URL_PUNCTUATION = /(?<=[?&#]|&amp;|\\u0026)/y;
const VARIABLE = /^[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+$|^(?:PG)?PASSWORD$/;
/** What follows a quoted key in YAML, and could not in JSON. */
const YAML_SCALAR = /[ \t]{1,20}(?!null|true|false)[A-Za-z|>!&]|[ \t]{0,20}\r?\n[ \t]{1,80}[\w-]/y;
const AFTER_SEMICOLON = /(?<=; ?)/y;
const AFTER_WORD = /(?<=[^,;\r\n] )/y;
const AFTER_PAIR = /(?<==[^ =\r\n]{0,158}(?<![,;]) )/y;
const BLANKS = new Characters(/\s/);
const QUOTES = new Characters(/["']/);
const NEAR = 160;

export interface KeySite {
  place: Surroundings;
  /** The column of a key that starts its line, under which its value may go on. */
  readonly column?: number | undefined;
}

/** Where a pair stands, by what is in front of its key. */
export function siteOf(scan: Scan, text: string, key: PairKey): KeySite {
  const start = Math.max(key.start - (key.isQuoted ? 1 : 0), 0);
  const lead = scan.matchAt(LINE_START, text, start);
  const width = lead?.[1]?.length ?? NEAR;
  const startsLine = width < NEAR;
  const column = startsLine && !lead?.[2] ? width : undefined;

  if (key.isQuoted) {
    const isYaml =
      startsLine && key.separator === ':' && scan.standsAt(YAML_SCALAR, text, key.after);
    return { place: isYaml ? 'setting' : 'sentence', column };
  }
  if (isParameter(text, key) && !(startsLine && isInFile(text, key))) return { place: 'url' };
  if (isCookie(key.kind) || /authorization$/i.test(key.name)) return { place: 'header', column };
  if (!startsLine) return { place: placeInsideLine(scan, text, key) };
  if (key.separator === ':') return { place: 'setting', column };
  return { place: !isTight(text, key) || isInFile(text, key) ? 'variable' : 'line', column };
}

function placeInsideLine(scan: Scan, text: string, key: PairKey): Surroundings {
  const { separator, start } = key;
  if (separator === ':') return isInBraces(lineBefore(text, start)) ? 'flow' : 'sentence';
  if (separator !== '=') return 'sentence';
  if (scan.standsAt(AFTER_SEMICOLON, text, start) && lineBefore(text, start).includes('='))
    return 'connection';
  if (!isTight(text, key))
    return FIRST_WORDS.test(lineBefore(text, start)) && isInFile(text, key)
      ? 'variable'
      : 'sentence';
  const isVariable = VARIABLE.test(key.name);
  if (isVariable && QUOTES.isAt(text, start - 1)) return 'string';
  return scan.standsAt(isVariable ? AFTER_WORD : AFTER_PAIR, text, start) ? 'word' : 'sentence';
}

function isTight(text: string, { separator, after }: PairKey): boolean {
  return separator === '=' && !BLANKS.isAt(text, after - 2);
}

function isInFile(text: string, { name }: PairKey): boolean {
  return VARIABLE.test(name) || /[\r\n]/.test(text);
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
    const code = codeAt(text, start - 1);
    if (code === 0x0a || code === 0x0d) break;
  }
  return text.slice(start, at);
}
