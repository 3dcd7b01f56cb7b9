import { prune } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { malformed, withheld } from '../../../redact/markers.ts';
import { needsDocument } from '../../../redact/path/select.ts';
import type { Path, Selector } from '../../../redact/path/syntax.ts';
import { type RulePath, readTextPath } from '../../../redact/rules.ts';
import { check } from '../../../support/validate.ts';
import { MAX_CSV_COLUMNS, MAX_CSV_ROWS } from '../../limits.ts';
import { type Embedder, type Syntax, trailing } from '../../syntax.ts';
import { filterText } from '../leaf.ts';
import { Columns } from './columns.ts';
import { readTable, writeRow } from './table.ts';

/** Each row is a document of its own, so `$.email` and `$[*].email` are the same column. */
export const csv: Syntax = {
  mime: 'text/csv',
  readPath: readColumnPath,

  filter({ bytes, cut }, root, embedder) {
    const columns = new Columns(root);
    const { delimiter, rows, brokenAt } = readTable(bytes, (row) => columns.isHeader(row));
    if (rows.some(({ length }) => length > MAX_CSV_COLUMNS))
      return { text: '', fault: withheld(`more than ${MAX_CSV_COLUMNS} columns`) };
    const endsInRow =
      brokenAt === undefined && !/[\r\n]/.test(bytes.toString('latin1', bytes.length - 1));
    const cutRow = cut && endsInRow ? rows.length - 1 : -1;
    const width = usualWidth(rows);
    // A rule that looks at the whole row cannot be decided on half of one.
    const readable = rows.slice(0, root.needsDocument && cutRow >= 0 ? cutRow : MAX_CSV_ROWS);

    const lines = readable.map((row, index) => {
      const cursors = guardRow(row, columns.locate(row), columns.width);
      if (!columns.learn(row, width)) return filterRow(row, cursors, index === cutRow, embedder);
      const below = columns.locate(row);
      return row
        .filter((_, column) => below[column]?.scalarAction !== prune)
        .map((name) => root.secrets.text(name));
    });
    const text = lines.map((cells) => writeRow(cells, delimiter)).join('\n');
    if (rows.length > MAX_CSV_ROWS)
      return { text, fault: trailing(withheld(`more than ${MAX_CSV_ROWS} rows`)) };
    return { text, fault: brokenAt === undefined || cut ? undefined : malformed('CSV', brokenAt) };
  },
};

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

function usualWidth(rows: readonly string[][]): number {
  const widths = rows
    .slice(0, 20)
    .map((row) => row.length)
    .sort((a, b) => a - b);
  return widths[Math.floor(widths.length / 2)] ?? 0;
}

/** Hides the cells that are secret by their row rather than by their column. */
function guardRow(
  row: readonly string[],
  cursors: readonly Cursor[],
  headerWidth: number,
): Cursor[] {
  const filled = row.findLastIndex((cell) => cell !== '') + 1;
  // A delimiter that was not quoted has pushed every later cell to the right.
  const shiftedFrom =
    filled > headerWidth && headerWidth > 0 ? cursors.findIndex((at) => at.scalarAction) : -1;
  return cursors.map((at, index) => {
    const follows =
      (at.meaning === 'payload' || (filled === 2 && index === 1 && headerWidth === 0)) && index > 0;
    const isLabelled =
      follows &&
      row.slice(Math.max(index - 3, 0), index).some((cell) => at.secrets.namesSecret(cell));
    return isLabelled || (shiftedFrom >= 0 && index >= shiftedFrom) ? at.as('secret') : at;
  });
}

function filterRow(
  row: readonly string[],
  cursors: readonly Cursor[],
  cut: boolean,
  embedder: Embedder,
): string[] {
  return cursors.flatMap((at, index) =>
    at.scalarAction === prune
      ? []
      : [filterText(row[index] ?? '', cut && index === row.length - 1, at, embedder)],
  );
}
