import { loadCsvParse } from '../../../support/lazy.cjs';
import { MAX_CSV_ROWS } from '../../limits.ts';

export interface Table {
  readonly delimiter: string;
  readonly rows: string[][];
  /** Where the row starts that could not be read: it has a quote that is never closed. */
  readonly brokenAt: number | undefined;
}

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 20;

/** Parses a table with the delimiter that fits it best. `isHeader` recognises a row of names. */
export function readTable(bytes: Buffer, isHeader: (row: readonly string[]) => boolean): Table {
  const declared = /^sep=(.)\r?\n/.exec(bytes.toString('latin1', 0, 8))?.[1];
  const scores = DELIMITERS.map((delimiter) =>
    bytes.includes(delimiter) ? score(parse(bytes, delimiter, SAMPLE_ROWS).rows, isHeader) : 0,
  );
  const delimiter = declared ?? (DELIMITERS[scores.indexOf(Math.max(...scores))] as string);
  return parse(bytes, delimiter, MAX_CSV_ROWS + 1);
}

/** The right delimiter gives a header, and many rows of the same width. */
function score(rows: readonly string[][], isHeader: (row: readonly string[]) => boolean): number {
  const wide = rows.filter((row) => row.length > 1);
  const scores = wide.map((row) => {
    const alike = wide.filter(({ length }) => length === row.length).length;
    return (isHeader(row) ? SAMPLE_ROWS : 0) + alike + 1 - 1 / row.length;
  });
  return Math.max(0, ...scores);
}

function parse(bytes: Buffer, delimiter: string, maxRows: number): Table {
  const rows: string[][] = [];
  let readTo = 0;
  // The parser builds an Error for each row of another width, even when told to accept the row.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    loadCsvParse().parse(bytes, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      // With tabs as delimiters, trimming would swallow the empty cells.
      ltrim: delimiter !== '\t',
      to: maxRows,
      on_record(row, { bytes: offset }) {
        rows.push(row);
        readTo = offset;
        return row;
      },
    });
    return { delimiter, rows, brokenAt: undefined };
  } catch {
    return { delimiter, rows, brokenAt: readTo };
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

export function writeRow(cells: readonly string[], delimiter: string): string {
  const needsQuotes = (cell: string): boolean => cell.includes(delimiter) || /["\r\n]/.test(cell);
  return cells
    .map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(delimiter);
}
