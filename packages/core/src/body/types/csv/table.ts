import { spend } from '../../../redact/budget.ts';
import { memoize } from '../../../support/memoize.ts';
import { OTHER, type Source, type Stops, stopsAt } from '../source.ts';

export interface Row {
  readonly cells: string[];
  /** The number of cells in the rows before it. */
  readonly first: number;
  /** Its quotes may be no more than characters, so that what they enclose is other cells. */
  readonly isInDoubt: boolean;
}

export const MAX_CSV_ROWS = 10_000;
export const LINE_END = /\r\n?|\n/;
/** How to show a cell that nothing hides: after a search, as it is written, or without its quotes. */
export const [SEARCHED, AS_WRITTEN, UNQUOTED] = [-1, 0, 1];
/** Enough to get past a title. */
const OPENING_ROWS = 3;
const [TAB, LF, CR, SPACE, QUOTE] = [0x09, 0x0a, 0x0d, 0x20, 0x22];
const cellEnds = memoize((delimiter) => stopsAt(`${delimiter}\r\n`, '"'));

/** Rows of any width, read on demand. It passes over empty lines and the blanks that start a cell. */
export class Table {
  readonly delimiter: string;
  readonly rows: Row[] = [];
  /** Where the row starts that could not be read: it has a quote that is never closed. */
  brokenAt: number | undefined;
  readonly #source: Source;
  readonly #cut: boolean;
  readonly #separator: number;
  readonly #stops: Stops;
  /** For each cell: its start and its end, with its quotes, and how to show it. */
  readonly #places: number[] = [];
  /** The current row's cells. Each row gets a copy, as an array that has grown keeps spare room. */
  readonly #cells: string[] = [];
  #count = 0;
  #first = 0;
  #hasQuotes = false;
  #hasLines = false;
  #isBadlyClosed = false;
  #width = 0;
  #at = 0;
  #readTo = 0;

  constructor(source: Source, delimiter: string, cut: boolean) {
    this.delimiter = delimiter;
    this.#source = source;
    this.#cut = cut;
    this.#separator = delimiter.charCodeAt(0);
    this.#stops = cellEnds(delimiter);
  }

  startOf({ first }: Row, column: number): number {
    return this.#places[3 * (first + column)] as number;
  }

  endOf({ first }: Row, column: number): number {
    return this.#places[3 * (first + column) + 1] as number;
  }

  showingOf({ first }: Row, column: number): number {
    return this.#places[3 * (first + column) + 2] as number;
  }

  /** Reads on, until there are that many rows. */
  read(maxRows = MAX_CSV_ROWS + 1): readonly Row[] {
    const { rows } = this;
    const { length } = this.#source.codes;
    while (this.#at <= length && rows.length < maxRows && this.brokenAt === undefined) {
      const start = this.#skipBlanks(this.#at);
      const end = this.#codeAt(start) === QUOTE ? this.#readQuoted(start) : this.#readBare(start);
      if (end < 0) this.brokenAt = this.#readTo;
      else if (this.#codeAt(end) === this.#separator) this.#at = end + 1;
      else this.#endRow(end, end > start);
    }
    return rows;
  }

  #readBare(start: number): number {
    const source = this.#source;
    const end = source.readValue(start, this.#stops);
    return this.#add(
      source.text.slice(start, end),
      start,
      end,
      source.isPlain ? AS_WRITTEN : SEARCHED,
    );
  }

  /** Gives -1 if the quote is never closed. */
  #readQuoted(start: number): number {
    const { delimiter } = this;
    const source = this.#source;
    const { text } = source;
    const firstQuote = text.indexOf('"', start + 1);
    let close = firstQuote;
    while (close >= 0 && this.#codeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    const end = close < 0 ? close : source.readValue(close + 1, this.#stops);
    const isClosed = close >= 0 && end === close + 1;
    if (!isClosed) {
      const rowStart = this.#count > 0 ? (this.#places[3 * this.#first] as number) : start;
      if (isStray(text, rowStart, close, { delimiter, width: this.#width, cut: this.#cut }))
        return this.#readBare(start);
      if (close < 0) return close;
    }
    const written = text.slice(start + 1, close);
    const cell = close === firstQuote ? written : written.replaceAll('""', '"');
    spend(6 + 8 * (written.length - cell.length));
    const isPlain = close === firstQuote && source.isPlainBetween(start + 1, close);
    const hasLines = !isPlain && LINE_END.test(cell);
    this.#hasQuotes = true;
    this.#hasLines ||= hasLines;
    if (!isClosed) {
      this.#isBadlyClosed ||= hasLines || cell.includes(delimiter);
      // Quotes that do not enclose the whole cell are a part of it.
      return this.#add(`"${cell}"${text.slice(close + 1, end)}`, start, end, SEARCHED);
    }
    const needsQuotes = isPlain && cell.includes(delimiter);
    return this.#add(cell, start, end, needsQuotes ? AS_WRITTEN : isPlain ? UNQUOTED : SEARCHED);
  }

  #add(cell: string, start: number, end: number, showing: number): number {
    const places = this.#places;
    const at = 3 * (this.#first + this.#count);
    this.#cells[this.#count++] = cell;
    places[at] = start;
    places[at + 1] = end;
    places[at + 2] = showing;
    return end;
  }

  #endRow(end: number, isFilled: boolean): void {
    const { rows, delimiter } = this;
    const count = this.#count;
    this.#at = end + (this.#codeAt(end) === CR && this.#codeAt(end + 1) === LF ? 2 : 1);
    spend(6 + 4 * count);
    if (count > 1 || isFilled) {
      const cells = this.#cells.slice(0, count);
      const width = this.#width;
      const isOdd = this.#hasQuotes && width > 1 && (count < width || this.#hasLines);
      const isInDoubt = this.#isBadlyClosed || (isOdd && fitsUnquoted(cells, delimiter, width));
      rows.push({ cells, first: this.#first, isInDoubt });
      if (rows.length <= OPENING_ROWS) this.#width = Math.max(this.#width, count);
      this.#first += count;
      this.#readTo = this.#at;
    }
    this.#count = 0;
    this.#hasQuotes = false;
    this.#hasLines = false;
    this.#isBadlyClosed = false;
  }

  #codeAt(at: number): number {
    const { codes } = this.#source;
    return at < codes.length ? (codes[at] as number) : -1;
  }

  #skipBlanks(start: number): number {
    // With tabs as delimiters, a blank is data.
    if (this.#separator === TAB) return start;
    let at = start;
    while (this.#isBlank(at)) at++;
    return at;
  }

  #isBlank(at: number): boolean {
    const code = this.#codeAt(at);
    if (code > SPACE && code !== OTHER) return false;
    if (code < 0 || code === this.#separator || code === LF || code === CR) return false;
    return code === SPACE || this.#source.text.charAt(at).trim() === '';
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
