import type { Budget } from '../../../redact/budget.ts';
import { appended } from '../../../redact/engine/node.ts';
import { codeAt } from '../../../redact/keys/code-at.ts';
import { Characters, type Span } from '../../../redact/text/scan.ts';

export const LINE_END = /\r\n?|\n/;
/** Enough to tell the delimiter and the shape of a table. */
export const OPENING_ROWS = 20;
/** Enough to get past a title. */
const TOP_ROWS = 3;
export interface Row {
  readonly cells: readonly string[];
  /** Where each cell starts and ends in the text, with its quotes. */
  readonly spans: readonly Span[];
  /** Its quotes may be no more than characters, so that what they enclose is other cells. */
  readonly isInDoubt: boolean;
}

const [LF, CR] = [0x0a, 0x0d];
const BLANKS = new Characters(/[^\S\r\n]/);

/** Rows of any width, read on demand. It passes over empty lines and the blanks that start a cell. */
export class Table {
  readonly text: string;
  readonly delimiter: string;
  readonly cut: boolean;
  /** The most cells in any row so far. */
  widest = 0;
  /** Where the row starts that could not be read: it has a quote that is never closed. */
  brokenAt: number | undefined;
  readonly #budget: Budget;
  /** Those that have been read, and not yet taken. */
  readonly #rows: Row[] = [];
  #rowCount = 0;
  /** That of the widest row at the top. */
  #width = 0;
  #at = 0;
  #readTo = 0;

  constructor(text: string, delimiter: string, cut: boolean, budget: Budget) {
    this.text = text;
    this.delimiter = delimiter;
    this.cut = cut;
    this.#budget = budget;
    budget.charge('document', 15);
  }

  /** The cells of the first rows. Call it before any is taken. */
  opening(): (readonly string[])[] {
    this.#readAhead(OPENING_ROWS);
    return this.#rows.map(({ cells }) => cells);
  }

  /** The next row. The table does not keep it, so a long one needs no more memory than a short one. */
  take(): Row | undefined {
    return this.hasMore() ? this.#rows.shift() : undefined;
  }

  hasMore(): boolean {
    this.#readAhead(1);
    return this.#rows.length > 0;
  }

  #readAhead(count: number): void {
    const { length } = this.text;
    while (this.#rows.length < count && this.#at <= length && this.brokenAt === undefined)
      this.#readRow();
  }

  #readRow(): void {
    const { text, delimiter } = this;
    const rowStart = this.#skipBlanks(this.#at);
    let cells: string[] = [];
    let spans: Span[] = [];
    let hasQuotes = false;
    let hasLines = false;
    let isBadlyClosed = false;
    let end = rowStart;
    for (let start = rowStart; ; start = this.#skipBlanks(end + 1)) {
      const close = text[start] === '"' ? this.#closingQuote(start, rowStart) : undefined;
      if (close === -1) {
        this.brokenAt = this.#readTo;
        return;
      }
      end = endOfBare(text, close === undefined ? start : close + 1, delimiter);
      spans = appended(spans, { start, end });
      if (close === undefined) cells = appended(cells, text.slice(start, end));
      else {
        const quoted = text.slice(start + 1, close);
        const cell = quoted.includes('"') ? quoted.replaceAll('""', '"') : quoted;
        const isClosed = end === close + 1;
        hasQuotes = true;
        hasLines ||= LINE_END.test(cell);
        isBadlyClosed ||= !isClosed && endOfBare(cell, 0, delimiter) < cell.length;
        // Quotes that do not enclose the whole cell are a part of it.
        cells = appended(cells, isClosed ? cell : `"${cell}"${text.slice(close + 1, end)}`);
      }
      if (text[end] !== delimiter) break;
    }
    this.#at = end + (text[end] === '\r' && text[end + 1] === '\n' ? 2 : 1);
    if (end === rowStart) return;
    const width = this.#width;
    const isOdd = hasQuotes && width > 1 && (cells.length < width || hasLines);
    const isInDoubt = isBadlyClosed || (isOdd && fitsUnquoted(cells, delimiter, width));
    this.#rows.push({ cells, spans, isInDoubt });
    this.widest = Math.max(this.widest, cells.length);
    if (++this.#rowCount <= TOP_ROWS) this.#width = this.widest;
    this.#readTo = this.#at;
  }

  /** -1 if the quote at `start` is never closed, and `undefined` if it is only a character. */
  #closingQuote(start: number, rowStart: number): number | undefined {
    const { text, delimiter } = this;
    const close = closingQuote(text, start);
    if (close >= 0 && endOfBare(text, close + 1, delimiter) === close + 1) return close;
    return this.#isStray(rowStart, close) ? undefined : close;
  }

  /**
   * Whether a quote that is closed in the middle of a cell, or never, is only a character. It is if the
   * lines that it would swallow are whole rows. Many programs write a table with no regard for quotes.
   */
  #isStray(rowStart: number, close: number): boolean {
    const { text, delimiter, cut } = this;
    const lineEnd = close < 0 ? -1 : text.slice(close).search(LINE_END);
    const swallowed = text.slice(rowStart, lineEnd < 0 ? undefined : close + lineEnd);
    this.#budget.charge('document');
    this.#budget.charge('byte', 2 * swallowed.length);
    const lines = swallowed.split(LINE_END).filter((line) => line !== '');
    if (cut && lineEnd < 0) lines.pop();
    // One line proves nothing if the quote opens or closes it, and two do not before a cut.
    if (lines.length < (cut && close < 0 ? 3 : close >= 0 || text[rowStart] === '"' ? 2 : 1))
      return false;
    const samples = close < 0 ? lines.slice(0, 3) : [lines[0], lines.at(-1)];
    return samples.every((line = '') => line.split(delimiter).length >= Math.max(this.#width, 2));
  }

  /** With tabs as delimiters, a blank is data. */
  #skipBlanks(start: number): number {
    return this.delimiter === '\t' ? start : skipBlanks(this.text, start, this.delimiter);
  }
}

export function skipBlanks(text: string, start: number, delimiter: string): number {
  let at = start;
  while (BLANKS.isAt(text, at) && text[at] !== delimiter) at++;
  return at;
}

/** Where the next delimiter or line end is, or else the end of the text. */
export function endOfBare(text: string, start: number, delimiter: string): number {
  const separator = codeAt(delimiter, 0);
  let end = start;
  for (const { length } = text; end < length; end++) {
    const code = codeAt(text, end);
    if (code === separator || code === LF || code === CR) break;
  }
  return end;
}

/** Whether a row's lines would be as wide as the table if its quotes meant nothing, as an inch mark does. */
function fitsUnquoted(cells: readonly string[], delimiter: string, width: number): boolean {
  const written = cells.join(delimiter);
  const fits = written.split(LINE_END).map((line) => line.split(delimiter).length >= width);
  return fits[0] === true && (fits.at(-1) === true || cells.length !== width);
}

export function closingQuote(text: string, start: number): number {
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

export function writeCell(cell: string, delimiter: string): string {
  const needsQuotes = endOfBare(cell, 0, delimiter) < cell.length || cell.includes('"');
  return needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** Leaves out the cells that are `undefined`. */
export function writeRow(cells: readonly (string | undefined)[], delimiter: string): string {
  let line: string | undefined;
  for (const cell of cells)
    if (cell !== undefined)
      line = (line === undefined ? '' : line + delimiter) + writeCell(cell, delimiter);
  return line ?? '';
}
