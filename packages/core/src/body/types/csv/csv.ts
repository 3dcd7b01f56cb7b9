import type { Cursor } from '../../../redact/engine/cursor.ts';
import { REDACTED, withEnding } from '../../../redact/markers.ts';
import { needsDocument, type Path, type Selector } from '../../../redact/path/select.ts';
import { type RulePath, readTextPath } from '../../../redact/rules.ts';
import { PRIVATE_KEY } from '../../../redact/text/credentials.ts';
import type { Span } from '../../../redact/text/scan.ts';
import { check } from '../../../support/validate.ts';
import { type Filtering, type Syntax, untilSpent } from '../../syntax.ts';
import { Columns } from './columns.ts';
import { DELIMITERS, openTable } from './delimiter.ts';
import { TableFilter, TOO_WIDE } from './filter.ts';
import { findTable } from './find.ts';
import { isRuler } from './names.ts';
import { secretsForParsers } from './strict.ts';
import { Table, writeCell, writeRow } from './table.ts';

/** For a cell that holds a document, or that reads otherwise than it is written. */
const needsReading = (cell: string): boolean => /^[{[<]|["\r\n]/.test(cell);

/** Each row is a document of its own, so `$.email` and `$[*].email` are the same column. */
export const csv: Syntax = {
  mime: 'text/csv',
  readPath: readColumnPath,

  filter({ bytes, cut, isInText }, root, filtering) {
    const { redaction } = filtering;
    // Unless it is in quotes, a key's first line would be hidden as a cell, and the rest stay as rows.
    const text = bytes
      .toString()
      .replace(PRIVATE_KEY, (key, at: number, whole: string) =>
        !isInText && whole[at - 1] === '"' ? key : redaction.text(key),
      );
    // A rule for the whole of it leaves no text around the table to show.
    if (isInText && !root.scalarAction) return { text: filterInText(text, cut, root, filtering) };

    const columns = new Columns(root, redaction);
    const table = openTable(text, cut, (row) => columns.isHeader(row), redaction.budget);
    const filter = new TableFilter(table, columns, filtering, () => true);
    // In a list of settings, the first row is no header. By another delimiter, it may still be one.
    const isSetting = columns.startsWithSetting();
    const delimiters = DELIMITERS.filter((one) => !isSetting || one !== table.delimiter);
    const mask = secretsForParsers(text, delimiters, redaction);
    const lines: string[] = [];
    const spent = untilSpent(() => {
      for (let row = filter.next(); row; row = filter.next())
        lines.push(writeRow(filter.show(row, mask), table.delimiter));
    });
    const { fault } = filter;
    return { text: fault === TOO_WIDE ? '' : lines.join('\n'), fault: spent ?? fault };
  },
};

/**
 * Hides cells where they stand, and then searches the whole. What only looks like a table so keeps
 * its form, and a secret that runs over several lines is still seen in one piece.
 */
function filterInText(text: string, cut: boolean, root: Cursor, filtering: Filtering): string {
  const { redaction } = filtering;
  const { budget } = redaction;
  const find = (from: number) => findTable(text, from, cut, root, redaction);
  let shown = '';
  let copied = 0;
  for (let found = find(0); found; found = find(found.end)) {
    const { start, end, delimiter } = found;
    const table = new Table(text.slice(start, end), delimiter, cut && end === text.length, budget);
    const filter = new TableFilter(table, new Columns(root, redaction), filtering, needsReading);
    const before = shown + text.slice(copied, start);
    let readTo = start;
    for (let row = filter.next(); row; row = filter.next()) {
      const { cells, spans } = row;
      readTo = start + (spans.at(-1) as Span).end;
      if (isRuler(cells)) continue;
      filter.show(row).forEach((cell, column) => {
        if (cell === cells[column]) return;
        const span = spans[column] as Span;
        shown += text.slice(copied, start + span.start) + rewrite(delimiter, cells[column], cell);
        copied = start + span.end;
      });
    }
    if (filter.isWhole) continue;
    const read = filter.fault === TOO_WIDE ? before : shown + text.slice(copied, readTo);
    return withEnding(redaction.text(read, true), filter.fault);
  }
  return redaction.text(shown + text.slice(copied), cut);
}

/** In a framed table, the blanks behind a hidden value stay. */
function rewrite(delimiter: string, written = '', cell = ''): string {
  if (cell !== REDACTED || delimiter !== '|') return writeCell(cell.trimEnd(), delimiter);
  return cell + written.slice(written.trimEnd().length);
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
  const subject = `the path in ${where}`;
  check(!countsBackwards, subject, "a column's header, or its index counted from 0", path);
  const [first, second] = segments;
  const isIndexed = first?.selectors.some(({ kind }) => kind === 'index' || kind === 'slice');
  const picksRow = isIndexed && second !== undefined;
  check(!picksRow, subject, "one for every row, such as '$.email': an index is a column", path);
  return segments.map((segment) => ({ ...segment, selectors: segment.selectors.map(inAnyCase) }));
}

function inAnyCase(selector: Selector): Selector {
  return selector.kind === 'name'
    ? { kind: 'column', name: selector.name.toLowerCase() }
    : selector;
}
