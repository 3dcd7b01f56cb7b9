import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { Siblings } from '../../../redact/siblings/siblings.ts';
import type { Columns } from './columns.ts';
import { type Cells, cellsOf } from './row.ts';
import { LINE_END } from './table.ts';

/** One cell of a row as it would be if quotes meant nothing, and whether it would then be hidden. */
export interface Piece {
  readonly text: string;
  readonly hiddenAt: Cursor | undefined;
}

/** Shorter values are passed over, as a table of figures would otherwise be costly to read. */
const MIN_PAYLOAD_LENGTH = 4;

/** The cursors for a row's cells: by their columns, and by what else the row says. */
export function locateRow(row: Cells, columns: Columns): readonly Cursor[] {
  const cursors = columns.locate(row);
  const isShifted = columns.isTooWide(row);
  const setting = columns.settingIn(row);
  if (setting.length === 0 && !isShifted && !columns.hasPayloads) return cursors;

  const hidden = [...setting];
  let isPastHidden = false;
  let hasPayload = false;
  for (let index = 0; index < row.length; index++) {
    const at = cursors[index] as Cursor;
    // A delimiter that was not quoted has pushed every later cell to the right.
    isPastHidden ||= isShifted && at.scalarAction !== undefined;
    if (isPastHidden || (at.meaning === 'payload' && isLabelled(row.all, index, at)))
      hidden.push(index);
    hasPayload ||=
      columns.roles[index]?.isPayload === true && row.at(index).length >= MIN_PAYLOAD_LENGTH;
  }
  if (hasPayload) hidden.push(...givenAway(row, columns));
  if (hidden.length === 0) return cursors;
  const guarded = cursors.slice(0, row.length);
  for (const index of hidden) guarded[index] = (cursors[index] as Cursor).as('secret');
  return guarded;
}

function givenAway(row: Cells, { roles, root }: Columns): readonly number[] {
  const read = (index: number) => ({ type: 'string', text: row.at(index), cut: false }) as const;
  const siblings = new Siblings(root.secrets.kindOf, read);
  for (let index = 0; index < row.length; index++) siblings.note(roles[index], index);
  return siblings.close(0, undefined, false);
}

function isLabelled(row: readonly string[], index: number, { secrets }: Cursor): boolean {
  return row.slice(Math.max(index - 3, 0), index).some((cell) => secrets.namesSecret(cell));
}

/** Reads a row as if its quotes meant nothing. Gives each cell's pieces, with their separators. */
export function readUnquoted(
  row: readonly string[],
  delimiter: string,
  columns: Columns,
): Piece[][] {
  const written = row.join(delimiter);
  spend(150 + 4 * written.length);
  const cursors = written.split(LINE_END).flatMap((line) => {
    const cells = line.split(delimiter);
    spend(14 + 6 * cells.length);
    return locateRow(cellsOf(cells), columns).slice(0, cells.length);
  });
  const separator = separatorOf(delimiter);
  let next = 0;
  return row.map((cell) =>
    cell.split(separator).map((text, index) => {
      const at = index % 2 === 0 ? cursors[next++] : undefined;
      return { text, hiddenAt: at?.scalarAction && text !== '' ? at : undefined };
    }),
  );
}

/** Splits at a line's end or the delimiter, and keeps those among the pieces. */
export function separatorOf(delimiter: string): RegExp {
  return new RegExp(`(\\r\\n?|\\n|\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')})`);
}
