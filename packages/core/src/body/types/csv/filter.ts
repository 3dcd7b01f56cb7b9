import { prune } from '../../../redact/actions.ts';
import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { noteHidden } from '../../../redact/echoes/hidden-values.ts';
import { type Fault, malformed, REDACTED, withholding } from '../../../redact/markers.ts';
import type { Embedder } from '../../syntax.ts';
import { filterText, showsPlain } from '../leaf.ts';
import type { Columns } from './columns.ts';
import { locateRow, type Piece, readUnquoted } from './locate.ts';
import type { Row } from './row.ts';
import { MAX_CSV_ROWS, type Table } from './table.ts';

const MAX_CSV_COLUMNS = 1000;
const TABLE_UNITS = 1600;

/** Reads a table, and says what to show for each cell. Its rows must be entered in order. */
export class TableFilter {
  /** How many of the rows may be shown. */
  readonly rowCount: number;
  readonly fault: Fault | undefined;
  readonly isWhole: boolean;
  readonly #table: Table;
  readonly #columns: Columns;
  readonly #embedder: Embedder;
  readonly #isSearched: (cell: string) => boolean;
  readonly #cutRow: number;
  /** What is known of the row that was entered last. */
  #cursors: readonly Cursor[] = [];
  #unquoted: readonly Piece[][] | undefined;
  #isHeader = false;
  #isCut = false;
  #isUsual = false;

  /** Of the cells that nothing hides, it filters those that `isSearched` picks. */
  constructor(
    table: Table,
    columns: Columns,
    embedder: Embedder,
    isSearched: (cell: string) => boolean,
  ) {
    this.#table = table;
    this.#columns = columns;
    this.#embedder = embedder;
    this.#isSearched = isSearched;
    spend(TABLE_UNITS);
    const count = table.read();
    const { text, cut, brokenAt } = table;
    columns.preview(table.opening());
    const endsInRow = cut && brokenAt === undefined && !/[\r\n]/.test(text.slice(-1));
    this.#cutRow = endsInRow ? count - 1 : -1;
    // A rule that looks at the whole row cannot be decided on half of one.
    const isUndecided = columns.root.needsDocument && this.#cutRow >= 0;
    this.rowCount = isUndecided ? this.#cutRow : Math.min(count, MAX_CSV_ROWS);
    if (table.widest > MAX_CSV_COLUMNS) {
      this.rowCount = 0;
      this.fault = withholding(`more than ${MAX_CSV_COLUMNS} columns`);
    } else if (count > MAX_CSV_ROWS) this.fault = withholding(`more than ${MAX_CSV_ROWS} rows`);
    else if (brokenAt !== undefined && !cut)
      this.fault = malformed('CSV', Buffer.byteLength(text.slice(0, brokenAt)));
    this.isWhole = brokenAt === undefined && this.rowCount === count;
  }

  enter(row: Row, index: number): void {
    const columns = this.#columns;
    spend(row.length < 3 ? 20 : 10 + row.length);
    const guarded = locateRow(row, columns);
    this.#unquoted = row.isInDoubt
      ? readUnquoted(row.all, this.#table.delimiter, columns)
      : undefined;
    this.#isHeader = columns.learn(row);
    this.#cursors = this.#isHeader ? columns.locate(row) : guarded;
    this.#isCut = index === this.#cutRow;
    this.#isUsual = !this.#isHeader && !this.#isCut && !row.isInDoubt;
  }

  /** Whether a cell is shown as it is, with no need to read it. */
  passes(row: Row, column: number): boolean {
    return this.#isUsual && row.isPlain(column) && showsPlain(this.#cursors[column] as Cursor);
  }

  /** What to show for `cell`, or `undefined` if it is pruned. */
  show(cell: string, row: Row, column: number): string | undefined {
    const at = this.#cursors[column] as Cursor;
    spend(8);
    if (at.scalarAction === prune) return void noteHidden(cell);
    if (this.#isHeader) return at.secrets.text(cell);
    const embedder = this.#embedder;
    const isCut = this.#isCut && column === row.length - 1;
    const shown =
      at.scalarAction || this.#isSearched(cell) ? filterText(cell, isCut, at, embedder) : cell;
    const pieces = this.#unquoted?.[column];
    if (!pieces?.some(({ hiddenAt }) => hiddenAt)) return shown;
    const hidden = pieces.map(({ text, hiddenAt }) =>
      hiddenAt ? filterText(text, isCut, hiddenAt, embedder) : text,
    );
    // Both ways to read the quotes must be safe, and their results cannot be laid over each other.
    return shown === cell ? hidden.join('') : REDACTED;
  }
}
