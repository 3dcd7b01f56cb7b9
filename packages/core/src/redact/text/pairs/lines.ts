import type { Scan, Span } from '../scan.ts';
import { bareValue, quotedValue, type Surroundings } from './value.ts';

/** The rest of a key's line if its value is below: a tag, an anchor, `|` or `>-`, and a comment. */
const BLOCK_START =
  /(?:[ \t]*(?:[!&]\S{0,80} ){0,2}[|>][+\d-]{0,2})?(?:[ \t]+(?:#(?: [^\r\n]*)?)?)?(?=[\r\n])/y;
const NEXT_LINE = /(?:\r\n?|\n)([ \t]*)([^\r\n]*)/y;
const ONE_WORD_LINE = /\r?\n(?!---|\.\.\.)[^\s:=<#]+(?=\r?\n|$)/y;
const HEREDOC = /<<[-~]?["']?([A-Z_]{2,20})["']?\r?\n/y;
/** An indented line that is a setting of its own, a comment or a stack frame, and continues nothing. */
const OWN_LINE = /^(?:[A-Za-z_][\w.-]{0,80}(?::(?: |$)| ?= ?[^\s=])|[#;] |at .*[\d)>]$)/;
/** Behind a closing quote, this shows that the quotes were only part of the value. */
const GLUED = /[\w"'$]|\\'/y;

/** The value on the lines below a key, as in YAML, if its own line has none. `at` is behind the colon. */
export function blockValue(scan: Scan, text: string, at: number, column: number): Span | undefined {
  const header = scan.matchAt(BLOCK_START, text, at)?.[0];
  if (header === undefined) return undefined;
  const from = at + header.length;
  let end = nestedEnd(scan, text, from, column, true);
  if (end === from) end += scan.matchAt(ONE_WORD_LINE, text, from)?.[0].length ?? 0;
  return { start: end === from ? end : scan.searchFrom(/\S/g, text, from), end };
}

/** The value at `at` of a key that starts a line of a file, with the lines that it goes on over. */
export function settingValue(
  scan: Scan,
  text: string,
  at: number,
  place: Surroundings,
  column?: number,
): Span {
  const [opening, terminator] = (text[at] === '<' && scan.matchAt(HEREDOC, text, at)) || [];
  if (opening !== undefined) return heredoc(scan, text, at + opening.length, terminator as string);
  const quoted = quotedValue(scan, text, at, 'line');
  const closed = quoted ? Math.min(quoted.end + quoted.start - at, text.length) : at;
  if (quoted && !scan.standsAt(GLUED, text, closed)) return quoted;
  let { end } = bareValue(scan, text, closed, place);
  while (text[end - 1] === '\\') {
    const line = scan.matchAt(NEXT_LINE, text, end)?.[0];
    if (line === undefined) break;
    end += line.length;
  }
  if (column === undefined) return { start: at, end };
  // A tag or an anchor alone may have a whole mapping under it.
  const isBlock = /^[!&]\S*$/.test(text.slice(at, end));
  let lineEnd = end;
  while (text[lineEnd] === ' ') lineEnd++;
  if (!isBlock && text[lineEnd] === '\n' && text.charCodeAt(lineEnd + 1) > 32)
    return { start: at, end };
  const below = nestedEnd(scan, text, lineEnd, column, isBlock);
  if (end === at && below > lineEnd) return { start: scan.searchFrom(/\S/g, text, at), end: below };
  return { start: at, end: below > lineEnd ? below : end };
}

function heredoc(scan: Scan, text: string, start: number, terminator: string): Span {
  let end = scan.searchFrom(/[\r\n]/g, text, start);
  for (const line of scan.matchesOf(NEXT_LINE, text, end)) {
    if (line[2]?.trimEnd() === terminator) break;
    end += line[0].length;
  }
  return { start, end };
}

/** Where the last line ends that lies deeper than `column`. Blank lines and comments end nothing. */
function nestedEnd(
  scan: Scan,
  text: string,
  from: number,
  column: number,
  isBlock: boolean,
): number {
  let end = from;
  for (const line of scan.matchesOf(NEXT_LINE, text, from)) {
    const { 0: whole, 1: indent = '', 2: content = '', index } = line;
    if (content === '') continue;
    // A list may stand at the column of its key.
    const isItem = isBlock && indent.length === column && /^-(?:\s|$)/.test(content);
    if (indent.length <= column && !isItem) {
      if (isBlock && content[0] === '#') continue;
      break;
    }
    if (!isBlock && OWN_LINE.test(content)) break;
    end = index + whole.length;
  }
  return end;
}
