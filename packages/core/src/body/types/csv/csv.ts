import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { REDACTED, withEnding } from '../../../redact/markers.ts';
import { needsDocument, type Path, type Selector } from '../../../redact/path/select.ts';
import { type RulePath, readTextPath } from '../../../redact/rules.ts';
import { check } from '../../../support/validate.ts';
import { type Embedder, type Syntax, untilSpent } from '../../syntax.ts';
import { Rewrite, Source } from '../source.ts';
import { Columns } from './columns.ts';
import { openTable } from './delimiter.ts';
import { TableFilter } from './filter.ts';
import { findTable } from './find.ts';
import { hidesColumn, isRuler } from './names.ts';
import { NEEDLESSLY_QUOTED, type Row } from './row.ts';
import { Table, writeCell } from './table.ts';

/** For a cell that holds a document, or that reads otherwise than it is written. */
const needsReading = (cell: string): boolean => /^[{[<]|["\r\n]/.test(cell);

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
    const filter = new TableFilter(table, columns, embedder, () => true);
    const shown = new Rewrite(source.text);
    const spent = untilSpent(() => {
      for (let index = 0; index < filter.rowCount; index++) {
        const row = table.rowAt(index);
        filter.enter(row, index);
        if (index > 0) shown.separate('\n', row.startOf(0));
        writeRow(shown, row, filter, table.delimiter);
      }
    });
    return { text: shown.text, fault: spent ?? filter.fault };
  },
};

function writeRow(shown: Rewrite, row: Row, filter: TableFilter, delimiter: string): void {
  for (let column = 0, written = 0; column < row.length; column++) {
    let changed: string | undefined;
    if (!filter.passes(row, column)) {
      const cell = row.at(column);
      const filtered = filter.show(cell, row, column);
      if (filtered === undefined) continue;
      if (filtered !== cell || !row.isPlain(column)) changed = writeCell(filtered, delimiter);
    }
    const start = row.startOf(column);
    if (written++ > 0) shown.separate(delimiter, start);
    if (changed !== undefined) shown.write(changed);
    else {
      const quotes = row.spellingOf(column) === NEEDLESSLY_QUOTED ? 1 : 0;
      shown.copy(start + quotes, row.endOf(column) - quotes);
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
    const table = new Table(source.slice(start, end), delimiter, isCut);
    const filter = new TableFilter(table, new Columns(root), embedder, needsReading);
    let row: Row | undefined;
    for (let index = 0; index < filter.rowCount; index++) {
      row = table.rowAt(index);
      spend(20);
      if (isRuler(row.all)) continue;
      filter.enter(row, index);
      for (let column = 0; column < row.length; column++) {
        const written = row.at(column);
        const cell = filter.passes(row, column) ? written : filter.show(written, row, column);
        if (cell === written) continue;
        spend(40);
        const padding = written.slice(written.trimEnd().length);
        shown += text.slice(copied, start + row.startOf(column));
        shown +=
          cell === undefined
            ? ''
            : writeCell(cell.trimEnd(), delimiter) +
              (cell === REDACTED && delimiter === '|' ? padding : '');
        copied = start + row.endOf(column);
      }
    }
    if (!filter.isWhole) {
      const read = text.slice(copied, start + (row?.endOf(row.length - 1) ?? 0));
      return withEnding(root.secrets.text(shown + read, true), filter.fault);
    }
  }
  return root.secrets.text(shown + text.slice(copied), cut);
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
