import { spend } from '../../../redact/budget.ts';
import { memoize } from '../../../support/memoize.ts';
import { Offsets } from '../offsets.ts';
import { OTHER, type Source, STOP, type Stops, stopsAt } from '../source.ts';
import { BARE, BARE_WITH_CUE, NEEDLESSLY_QUOTED, Places, QUOTED, Row } from './row.ts';

export const MAX_CSV_ROWS = 10_000;
export const LINE_END = /\r\n?|\n/;
/** Enough to tell the delimiter and the shape of a table. */
export const OPENING_ROWS = 20;
/** Enough to get past a title. */
const TOP_ROWS = 3;
const [TAB, LF, CR, SPACE, QUOTE] = [0x09, 0x0a, 0x0d, 0x20, 0x22];
const bareEnds = memoize((delimiter) => stopsAt(`${delimiter}\r\n`, '"'));
const quotedEnds = memoize((delimiter) => stopsAt('"', '', delimiter));

/** Rows of any width, read on demand. It passes over empty lines and the blanks that start a cell. */
export class Table {
  readonly text: string;
  readonly delimiter: string;
  readonly cut: boolean;
  /** The most cells in any row so far. */
  widest = 0;
  /** Where the row starts that could not be read: it has a quote that is never closed. */
  brokenAt: number | undefined;
  readonly #source: Source;
  readonly #separator: number;
  readonly #bareEnds: Stops;
  readonly #quotedEnds: Stops;
  readonly #places: Places;
  /** For each row, the number of cells up to its end. */
  readonly #rowEnds: Offsets;
  #rowsInDoubt: Set<number> | undefined;
  readonly #opening: Row[] = [];
  /** The number of cells before the current row. */
  #first = 0;
  #rowStart = 0;
  #hasQuotes = false;
  #hasLines = false;
  #isBadlyClosed = false;
  /** That of the widest row at the top. */
  #width = 0;
  #at = 0;
  #readTo = 0;

  constructor(source: Source, delimiter: string, cut: boolean) {
    this.text = source.text;
    this.delimiter = delimiter;
    this.cut = cut;
    this.#source = source;
    this.#separator = delimiter.charCodeAt(0);
    this.#bareEnds = bareEnds(delimiter);
    this.#quotedEnds = quotedEnds(delimiter);
    this.#places = new Places(source.text);
    this.#rowEnds = new Offsets(source.text.length >> 5);
  }

  /** Reads on until there are that many rows, and says how many there are. */
  read(maxRows = MAX_CSV_ROWS + 1): number {
    const { length } = this.text;
    while (this.#at <= length && this.#rowEnds.length < maxRows && this.brokenAt === undefined)
      this.#readRow();
    return this.#rowEnds.length;
  }

  /** The first rows, which are the same objects each time. */
  opening(maxRows = OPENING_ROWS): readonly Row[] {
    const opening = this.#opening;
    const count = Math.min(this.read(maxRows), maxRows);
    while (opening.length < count) opening.push(this.rowAt(opening.length));
    return opening;
  }

  /** A row that has been read. */
  rowAt(index: number): Row {
    if (index < this.#opening.length) return this.#opening[index] as Row;
    const first = index > 0 ? this.#rowEnds.at(index - 1) : 0;
    const isInDoubt = this.#rowsInDoubt?.has(index) === true;
    return new Row(this.#places, first, this.#rowEnds.at(index) - first, isInDoubt);
  }

  #readRow(): void {
    let start = this.#skipBlanks(this.#at);
    this.#rowStart = start;
    this.#hasQuotes = false;
    this.#hasLines = false;
    this.#isBadlyClosed = false;
    for (let count = 1; ; count++) {
      const end = this.#codeAt(start) === QUOTE ? this.#readQuoted(start) : this.#readBare(start);
      if (end < 0) this.brokenAt = this.#readTo;
      else if (this.#codeAt(end) !== this.#separator) this.#endRow(count, end);
      else {
        start = this.#skipBlanks(end + 1);
        continue;
      }
      return;
    }
  }

  #readBare(start: number): number {
    const source = this.#source;
    const end = source.readValue(start, this.#bareEnds);
    this.#places.add(start, end, source.isPlain ? BARE : BARE_WITH_CUE);
    return end;
  }

  /** Gives -1 if the quote is never closed. */
  #readQuoted(start: number): number {
    const source = this.#source;
    const end = source.readValue(start + 1, this.#quotedEnds) + 1;
    const next = this.#codeAt(end);
    const endsCell =
      next < 0 ? end === this.text.length : next !== QUOTE && this.#bareEnds[next] === STOP;
    if (!endsCell || !source.isPlain) return this.#readAwkward(start);
    spend(2);
    this.#hasQuotes = true;
    this.#places.add(start, end, source.hasNoted ? QUOTED : NEEDLESSLY_QUOTED);
    return end;
  }

  /** A quoted cell that is not plain, has quotes of its own, or goes on after its last. */
  #readAwkward(start: number): number {
    const { text, delimiter, cut } = this;
    const firstQuote = text.indexOf('"', start + 1);
    let close = firstQuote;
    while (close >= 0 && this.#codeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    const end = close < 0 ? close : this.#source.readValue(close + 1, this.#bareEnds);
    const isClosed = close >= 0 && end === close + 1;
    if (!isClosed) {
      if (isStray(text, this.#rowStart, close, { delimiter, width: this.#width, cut }))
        return this.#readBare(start);
      if (close < 0) return close;
    }
    const written = text.slice(start + 1, close);
    const cell = close === firstQuote ? written : written.replaceAll('""', '"');
    spend(10 + 8 * (written.length - cell.length));
    const hasLines = LINE_END.test(cell);
    this.#hasQuotes = true;
    this.#hasLines ||= hasLines;
    this.#isBadlyClosed ||= !isClosed && (hasLines || cell.includes(delimiter));
    // Quotes that do not enclose the whole cell are a part of it.
    this.#places.addAwkward(start, end, isClosed ? cell : `"${cell}"${text.slice(close + 1, end)}`);
    return end;
  }

  #endRow(count: number, end: number): void {
    this.#at = end + (this.#codeAt(end) === CR && this.#codeAt(end + 1) === LF ? 2 : 1);
    spend(4 + 3 * count);
    if (end === this.#rowStart) {
      this.#places.removeLast();
      return;
    }
    const index = this.#rowEnds.length;
    this.#first += count;
    this.#rowEnds.push(this.#first);
    if (this.#hasQuotes && this.#isInDoubt(index, count)) {
      this.#rowsInDoubt ??= new Set();
      this.#rowsInDoubt.add(index);
    }
    if (count > this.widest) this.widest = count;
    if (index < TOP_ROWS) this.#width = this.widest;
    this.#readTo = this.#at;
  }

  #isInDoubt(index: number, count: number): boolean {
    const width = this.#width;
    const isOdd = width > 1 && (count < width || this.#hasLines);
    return (
      this.#isBadlyClosed || (isOdd && fitsUnquoted(this.rowAt(index).all, this.delimiter, width))
    );
  }

  #codeAt(at: number): number {
    const { codes } = this.#source;
    return at < codes.length ? (codes[at] as number) : -1;
  }

  #skipBlanks(start: number): number {
    const code = this.#codeAt(start);
    // With tabs as delimiters, a blank is data.
    if ((code > SPACE && code !== OTHER) || this.#separator === TAB) return start;
    let at = start;
    while (this.#isBlank(at)) at++;
    return at;
  }

  #isBlank(at: number): boolean {
    const code = this.#codeAt(at);
    if (code < 0 || code === this.#separator || code === LF || code === CR) return false;
    return code === SPACE || this.text.charAt(at).trim() === '';
  }
}

/**
 * Whether a quote that is closed in the middle of a cell, or never, is only a character. It is if the
 * lines that it would swallow are whole rows. Many programs write a table with no regard for quotes.
 */
function isStray(
  text: string,
  rowStart: number,
  close: number,
  { delimiter, width, cut }: { delimiter: string; width: number; cut: boolean },
): boolean {
  const lineEnd = close < 0 ? -1 : text.slice(close).search(LINE_END);
  const swallowed = text.slice(rowStart, lineEnd < 0 ? undefined : close + lineEnd);
  spend(70 + swallowed.length);
  const lines = swallowed.split(LINE_END).filter((line) => line !== '');
  if (cut && lineEnd < 0) lines.pop();
  // One line proves nothing if the quote opens or closes it, and two do not before a cut.
  if (lines.length < (cut && close < 0 ? 3 : close >= 0 || text[rowStart] === '"' ? 2 : 1))
    return false;
  const telling = close < 0 ? lines.slice(0, 3) : [lines[0], lines.at(-1)];
  return telling.every((line = '') => line.split(delimiter).length >= Math.max(width, 2));
}

/** Whether a row's lines would be as wide as the table if its quotes meant nothing, as an inch mark does. */
function fitsUnquoted(cells: readonly string[], delimiter: string, width: number): boolean {
  const written = cells.join(delimiter);
  spend(30 + written.length);
  const fits = written.split(LINE_END).map((line) => line.split(delimiter).length >= width);
  return fits[0] === true && (fits.at(-1) === true || cells.length !== width);
}

export function writeCell(cell: string, delimiter: string): string {
  const separator = delimiter.charCodeAt(0);
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code === separator || code === QUOTE || code === LF || code === CR)
      return `"${cell.replaceAll('"', '""')}"`;
  }
  return cell;
}
