import { prune } from '../../../redact/actions.ts';
import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { noteHidden } from '../../../redact/echoes/hidden-values.ts';
import { malformed, REDACTED, withEnding, withholding } from '../../../redact/markers.ts';
import { needsDocument, type Path, type Selector } from '../../../redact/path/select.ts';
import { type RulePath, readTextPath } from '../../../redact/rules.ts';
import { check } from '../../../support/validate.ts';
import { type Embedder, type Syntax, untilSpent } from '../../syntax.ts';
import { filterText, showsPlain } from '../leaf.ts';
import { Rewrite, Source } from '../source.ts';
import { Columns } from './columns.ts';
import { openTable } from './delimiter.ts';
import { findTable } from './find.ts';
import { hidesColumn, isRuler } from './names.ts';
import { locateRow, type Piece, readUnquoted } from './rows.ts';
import { MAX_CSV_ROWS, type Row, SEARCHED, Table, UNQUOTED, writeCell } from './table.ts';

/** `undefined` stands for a cell that is pruned. */
type ShownCells = readonly (string | undefined)[];

const MAX_CSV_COLUMNS = 1000;
const TABLE_UNITS = 1600;
/** A cell that holds a document, or that reads otherwise than it is written. */
const NEEDS_READING = /^[{[<]|["\r\n]/;

/** Each row is a document of its own, so `$.email` and `$[*].email` are the same column. */
export const csv: Syntax = {
  mime: 'text/csv',
  readPath: readColumnPath,

  filter({ bytes, cut, isInText }, root, embedder) {
    const source = Source.of(bytes);
    // A rule for the whole of it leaves no text around the table to show.
    if (isInText && !root.scalarAction) return { text: filterInText(source, cut, root, embedder) };
    const columns = new Columns(root);
    const table = openTable(source, cut, (row) => columns.isHeader(row));
    const { rows, fault, showRow } = open(table, source.text, cut, columns, embedder, () => true);
    const shown = new Rewrite(source.text);
    const spent = untilSpent(() =>
      rows.forEach((row, index) => {
        const cells = showRow(row, index);
        if (index > 0) shown.separate('\n');
        writeRow(shown, table, row, cells);
      }),
    );
    return { text: shown.text, fault: spent ?? fault };
  },
};

function writeRow(shown: Rewrite, table: Table, row: Row, cells: ShownCells): void {
  const { delimiter } = table;
  for (let column = 0, written = 0; column < cells.length; column++) {
    const cell = cells[column];
    if (cell === undefined) continue;
    if (written++ > 0) shown.separate(delimiter);
    const showing = table.showingOf(row, column);
    if (showing === SEARCHED || cell !== row.cells[column]) shown.write(writeCell(cell, delimiter));
    else {
      const quotes = showing === UNQUOTED ? 1 : 0;
      shown.copy(table.startOf(row, column) + quotes, table.endOf(row, column) - quotes);
    }
  }
}

/**
 * Hides cells where they stand, and then searches the whole. What only looks like a table so keeps
 * its form, and a secret that runs over several lines is still seen in one piece.
 */
function filterInText(source: Source, cut: boolean, root: Cursor, embedder: Embedder): string {
  const { text } = source;
  const isHidden = (name: string): boolean => hidesColumn(name, root);
  let shown = '';
  let copied = 0;
  for (
    let found = findTable(text, 0, cut, isHidden);
    found;
    found = findTable(text, found.end, cut, isHidden)
  ) {
    const { start, end, delimiter } = found;
    const isCut = cut && end === text.length;
    const part = source.slice(start, end);
    const table = new Table(part, delimiter, isCut);
    const { rows, fault, showRow, isWhole } = open(
      table,
      part.text,
      isCut,
      new Columns(root),
      embedder,
      (cell) => NEEDS_READING.test(cell),
    );
    for (const [index, row] of rows.entries()) {
      spend(20);
      if (isRuler(row.cells)) continue;
      for (const [column, cell] of showRow(row, index).entries()) {
        const written = row.cells[column] as string;
        if (cell === written) continue;
        spend(40);
        const padding = written.slice(written.trimEnd().length);
        shown += text.slice(copied, start + table.startOf(row, column));
        shown +=
          cell === undefined
            ? ''
            : writeCell(cell.trimEnd(), delimiter) +
              (cell === REDACTED && delimiter === '|' ? padding : '');
        copied = start + table.endOf(row, column);
      }
    }
    if (!isWhole) {
      const last = rows.at(-1);
      const read = text.slice(
        copied,
        start + (last ? table.endOf(last, last.cells.length - 1) : 0),
      );
      return withEnding(root.secrets.text(shown + read, true), fault);
    }
  }
  return root.secrets.text(shown + text.slice(copied), cut);
}

/**
 * Reads a table. `showRow` must be given the rows in order. Of the cells that nothing hides, it
 * filters those that `isSearched` picks.
 */
function open(
  table: Table,
  text: string,
  cut: boolean,
  columns: Columns,
  embedder: Embedder,
  isSearched: (cell: string) => boolean,
) {
  spend(TABLE_UNITS);
  const all = table.read();
  const { delimiter, brokenAt } = table;
  columns.preview(all.slice(0, 20).map(({ cells }) => cells));
  const cutRow =
    cut && brokenAt === undefined && !/[\r\n]/.test(text.slice(-1)) ? all.length - 1 : -1;
  // A rule that looks at the whole row cannot be decided on half of one.
  let rows = all.slice(0, columns.root.needsDocument && cutRow >= 0 ? cutRow : MAX_CSV_ROWS);
  let fault =
    brokenAt === undefined || cut
      ? undefined
      : malformed('CSV', Buffer.byteLength(text.slice(0, brokenAt)));
  if (all.length > MAX_CSV_ROWS) fault = withholding(`more than ${MAX_CSV_ROWS} rows`);
  if (all.some(({ cells }) => cells.length > MAX_CSV_COLUMNS)) {
    rows = [];
    fault = withholding(`more than ${MAX_CSV_COLUMNS} columns`);
  }

  function showRow(row: Row, index: number): ShownCells {
    const { cells, isInDoubt } = row;
    spend(cells.length < 3 ? 20 : 10 + cells.length);
    const guarded = locateRow(cells, columns);
    const unquoted = isInDoubt ? readUnquoted(cells, delimiter, columns) : undefined;
    const isHeader = columns.learn(cells);
    const cursors = isHeader ? columns.locate(cells) : guarded;
    const isUsual = !isHeader && !isInDoubt && index !== cutRow;
    let changed: (string | undefined)[] | undefined;
    for (let column = 0; column < cells.length; column++) {
      const at = cursors[column] as Cursor;
      if (isUsual && showsPlain(at) && table.showingOf(row, column) !== SEARCHED) continue;
      const cell = cells[column] as string;
      const isCut = index === cutRow && column === cells.length - 1;
      spend(8);
      changed ??= cells.slice();
      if (at.scalarAction === prune) changed[column] = void noteHidden(cell);
      else if (isHeader) changed[column] = at.secrets.text(cell);
      else changed[column] = showCell(cell, isCut, at, unquoted?.[column]);
    }
    return changed ?? cells;
  }

  function showCell(cell: string, isCut: boolean, at: Cursor, pieces?: readonly Piece[]): string {
    const shown =
      at.scalarAction || isSearched(cell) ? filterText(cell, isCut, at, embedder) : cell;
    if (!pieces?.some(({ hiddenAt }) => hiddenAt)) return shown;
    const hidden = pieces.map(({ text, hiddenAt }) =>
      hiddenAt ? filterText(text, isCut, hiddenAt, embedder) : text,
    );
    // Both ways to read the quotes must be safe, and their results cannot be laid over each other.
    return shown === cell ? hidden.join('') : REDACTED;
  }
  return { rows, fault, showRow, isWhole: brokenAt === undefined && rows.length === all.length };
}

function readColumnPath(path: RulePath, where: string): Path {
  const only = (selector: Selector): Path => [{ isDescendant: false, selectors: [selector] }];
  if (typeof path === 'string' && !/^(?:\/|\$(?:$|[.[]))/.test(path))
    return only({ kind: 'column', name: path.trim().toLowerCase() });
  const segments = Number.isSafeInteger(path)
    ? only({ kind: 'index', index: path as number })
    : readTextPath(path, where);
  const countsBackwards = segments.some(({ selectors }) =>
    selectors.some((selector) => selector.kind !== 'filter' && needsDocument(selector)),
  );
  check(
    !countsBackwards,
    `the path in ${where}`,
    "a column's header, or its index counted from 0",
    path,
  );
  const [first, second] = segments;
  const picksRow =
    second !== undefined &&
    first?.selectors.some(({ kind }) => kind === 'index' || kind === 'slice');
  check(
    !picksRow,
    `the path in ${where}`,
    "one for every row, such as '$.email': an index is a column",
    path,
  );
  return segments.map((segment) => ({ ...segment, selectors: segment.selectors.map(inAnyCase) }));
}

function inAnyCase(selector: Selector): Selector {
  return selector.kind === 'name'
    ? { kind: 'column', name: selector.name.toLowerCase() }
    : selector;
}
