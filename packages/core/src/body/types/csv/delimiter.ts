import type { Budget } from '../../../redact/budget.ts';
import { OPENING_ROWS, Table } from './table.ts';

type IsHeader = (row: readonly string[]) => boolean;

export const DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

/** The delimiter that a spreadsheet's first line names. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([^\r\n\x7f-\uffff])"?[\r\n]/i.exec(text)?.[1];
}

/** The text as a table, by the delimiter that fits it best. `isHeader` recognises a row of names. */
export function openTable(text: string, cut: boolean, isHeader: IsHeader, budget: Budget): Table {
  const declared = declaredDelimiter(text);
  const usual = new Table(text, declared ?? ',', cut, budget);
  const others = DELIMITERS.slice(1).filter((one) => !declared && text.includes(one));
  if (others.length === 0) return usual;

  const tables = [usual, ...others.map((delimiter) => new Table(text, delimiter, cut, budget))];
  const scores = tables.map((table) => score(table.opening(), isHeader));
  return tables[scores.indexOf(Math.max(...scores))] as Table;
}

/** The right delimiter gives a header, and many rows of the same width. */
function score(rows: readonly (readonly string[])[], isHeader: IsHeader): number {
  const wide = rows.filter(({ length }) => length > 1);
  const scores = wide.map((row) => {
    const { length } = row;
    const alike = wide.filter((other) => other.length === length).length;
    // A header at the very top, with a row that fits it, is not outvoted by what comes later.
    const opensTable = row === rows[0] && rows[1]?.length === length;
    return (isHeader(row) ? OPENING_ROWS * (opensTable ? 2 : 1) : 0) + alike + 1 - 1 / length;
  });
  return Math.max(0, ...scores);
}
