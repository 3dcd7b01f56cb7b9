import type { Redaction } from '../../../redact/redaction.ts';
import { indexOrEnd, matchAt } from '../../../redact/text/scan.ts';
import { lazyPattern } from '../../../support/lazy.ts';
import { DELIMITERS, declaredDelimiter } from './delimiter.ts';
import { hidesColumn, MIN_NAME_LENGTH, mayBeName, type Rules } from './names.ts';

/** Where a table stands in a text. */
export interface Found {
  readonly start: number;
  readonly end: number;
  readonly delimiter: string;
}

const LINE = /[^\r\n]+/g;
/** In Markdown, and as a database's shell prints it, a table ends where its frame does. */
const FRAME_END = /[\r\n](?![\n|+]|[ \t]{1,8}[|+])|\n\n/g;
/** A name that the cell above it completes: `API` over `key`. */
const LOWER_HALF = /^(?:key|code|number)$/i;
/** The `;` behind this ends an escaped quote and no cell, as in `password&quot;`. */
const QUOTE_ENTITY = /&(?:quot|apos|#0?3[49]|#x2[27])$/;
/** In YAML, the bar of `password: |` opens a block of text and parts no cells. */
const BLOCK_HEADER = /^[^|:]{1,200}:[ \t][^|]{0,80}\|[+-]?[1-9]?[+-]?(?:[ \t]{1,80}(?:#|$)|$)/;
const ONE_COLUMN = lazyPattern(
  String.raw`^"?([\p{L}_][\p{L}\d_ -]{1,40})"?[\r\n]{1,2}(?:"|[^\s:=]*(?:[\r\n]|$))`,
  'u',
);

/**
 * The next table, from `from` on, that has a column or a row to hide.
 * Text has commas too, so such a name must fill a cell, in a line that is built like a neighbour.
 */
export function findTable(
  text: string,
  from: number,
  cut: boolean,
  rules: Rules,
  redaction: Redaction,
): Found | undefined {
  const { budget } = redaction;
  const isHidden = (name: string): boolean =>
    hidesColumn(name, rules, redaction) || Boolean(redaction.secrets.personal?.rowsOf(name));
  budget.charge('byte', (text.length - from) >> 2);
  const declared = declaredDelimiter(text);
  // For each delimiter: where it comes next, and where the lines that have it began.
  const runs = (declared ? [declared] : DELIMITERS)
    .map((delimiter) => ({ delimiter, next: text.indexOf(delimiter, from), start: from }))
    .filter(({ next }) => next >= 0);
  let previous = '';
  let coming = matchAt(LINE, text, from);
  while (coming && runs.some(({ next }) => next >= 0)) {
    budget.charge('match');
    const [line, after] = [coming[0], coming.index + coming[0].length];
    coming = matchAt(LINE, text, after);
    const next = coming?.[0] ?? '';
    const isNextCut = cut && (!coming || coming.index + next.length === text.length);
    for (const run of runs) {
      const { delimiter } = run;
      if (run.next < 0 || run.next >= after) {
        run.start = after;
        continue;
      }
      run.next = text.indexOf(delimiter, after);
      if (isProse(line, delimiter, previous, isNextCut ? line : next)) continue;
      const name = findHiddenName(line, delimiter, previous, isHidden);
      if (name < 0 || !isRow(line, delimiter, name, previous === '' && next === '')) continue;
      const isFramed = delimiter === '|' && line.trimStart().startsWith('|');
      const end = (isFramed && matchAt(FRAME_END, text, after)?.index) || text.length;
      return { start: run.start, end, delimiter };
    }
    previous = line;
  }
  const only = from === 0 ? ONE_COLUMN().exec(text)?.[1] : undefined;
  const isColumn = only !== undefined && only.split(' ').length < 3 && isHidden(only);
  return isColumn ? { start: 0, end: text.length, delimiter: ',' } : undefined;
}

/** A line with a blank after its commas is a row only if it ends as one, and a neighbour has as many. */
function isProse(line: string, delimiter: string, previous: string, next: string): boolean {
  if (delimiter === '|') return BLOCK_HEADER.test(line);
  if ((delimiter !== ',' && delimiter !== ';') || !line.includes(`${delimiter} `)) return false;
  if ('.!?:;{('.includes(line.trimEnd().slice(-1))) return true;
  const { length } = line.split(delimiter);
  return next.split(delimiter).length !== length && previous.split(delimiter).length !== length;
}

/** The first column whose cell in this line is a name to hide, or -1. */
function findHiddenName(
  line: string,
  delimiter: string,
  previous: string,
  isHidden: (name: string) => boolean,
): number {
  for (let start = 0, end = 0, column = 0; start <= line.length; start = end + 1, column++) {
    end = indexOrEnd(line, delimiter, start);
    if (end - start < MIN_NAME_LENGTH) continue;
    const cell = line.slice(start, end).trim();
    const name = cell.includes('"') ? cell.replace(/^"|"$/g, '') : cell;
    if (!mayBeName(name) || (delimiter === ';' && QUOTE_ENTITY.test(name))) continue;
    if (isHidden(name)) return column;
    if (LOWER_HALF.test(name) && isHidden(`${previous.split(delimiter)[column] ?? ''} ${name}`))
      return column;
  }
  return -1;
}

function isRow(line: string, delimiter: string, nameColumn: number, isAlone: boolean): boolean {
  const cells = line.split(delimiter);
  // A line on its own is a table only as a setting: `password,…`.
  if (isAlone) return cells.length === 2 && nameColumn === 0;
  return delimiter === '|' || cells.filter((cell) => cell.trim() !== '').length > 1;
}
