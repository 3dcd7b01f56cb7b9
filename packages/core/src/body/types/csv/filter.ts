import { textOf } from '../../../redact/actions.ts';
import { Engine } from '../../../redact/engine/engine.ts';
import { Node } from '../../../redact/engine/node.ts';
import { hidesText } from '../../../redact/keys/kinds.ts';
import { type Fault, malformed, REDACTED, withholding } from '../../../redact/markers.ts';
import type { Span } from '../../../redact/text/scan.ts';
import type { Filtering } from '../../syntax.ts';
import type { Columns } from './columns.ts';
import { isRuler } from './names.ts';
import { LINE_END, type Row, type Table } from './table.ts';

const [MAX_ROWS, MAX_COLUMNS] = [10_000, 1000];
const TOO_LONG = withholding(`more than ${MAX_ROWS} rows`);
/** With this fault, none of the table is shown. */
export const TOO_WIDE: Fault = withholding(`more than ${MAX_COLUMNS} columns`);
/** How many cells in front of a value may hold its name. */
const LABEL_REACH = 3;

/** Says what to show for each cell of a table. */
export class TableFilter {
  /** Why `next` has left rows out, unless it was for a cut. */
  fault: Fault | undefined;
  isWhole = true;
  readonly #table: Table;
  readonly #columns: Columns;
  readonly #filtering: Filtering;
  readonly #engine: Engine<undefined>;
  readonly #endsInRow: boolean;
  #cutRow: Row | undefined;
  #below: Row | undefined;
  #rowCount = 0;

  /** Of the cells that nothing hides, it searches those that `isSearched` picks. */
  constructor(
    table: Table,
    columns: Columns,
    filtering: Filtering,
    isSearched: (cell: string) => boolean,
  ) {
    this.#table = table;
    this.#columns = columns;
    this.#filtering = filtering;
    this.#engine = new Engine(filtering.redaction, {
      shape: 'row',
      filterValue: (node, at) =>
        at.scalarAction || isSearched(node.text) ? filtering.filterValue(node, at) : undefined,
    });
    columns.preview(table.opening());
    this.#endsInRow = table.cut && !/[\r\n]/.test(table.text.slice(-1));
    this.#below = this.#take();
  }

  /** The next row that may be shown. */
  next(): Row | undefined {
    const row = this.#below;
    if (row) this.#below = this.#take();
    return row;
  }

  /** The last row's cells as they are shown, or `undefined` if pruned. A 1 in `mask` marks a secret. */
  show(row: Row, mask?: Uint8Array): (string | undefined)[] {
    const { cells, isInDoubt } = row;
    const cut = row === this.#cutRow;
    const { redaction } = this.#filtering;
    redaction.budget.charge('match', cells.length === this.#table.widest ? 1 : 3);
    const below = this.#below?.cells;
    if (below?.length === cells.length && isRuler(below)) this.#columns.underline(cells);
    // Both are read by the names so far, as a row that adds names may yet be data.
    const quoted = this.#read(cells, cut);
    const isMasked = mask !== undefined && this.#applyMask(mask, row, quoted);
    const unquoted = isInDoubt ? this.#readUnquoted(cells, cut) : undefined;
    if (this.#columns.learn(cells) && !isMasked) {
      const blanks = cells.map(() => '');
      const decided = this.#decide(this.#read(blanks, false));
      return cells.map((name, at) => (decided[at]?.isPruned ? undefined : redaction.text(name)));
    }
    const shown = this.#decide(quoted).map((cell) =>
      cell.isPruned ? undefined : textOf(cell.shown ?? cell.text),
    );
    return unquoted ? this.#alsoUnquoted(cells, shown, unquoted) : shown;
  }

  #take(): Row | undefined {
    const table = this.#table;
    const row = table.take();
    if (table.widest > MAX_COLUMNS) this.fault = TOO_WIDE;
    else if (row && ++this.#rowCount > MAX_ROWS) this.fault = TOO_LONG;
    else if (!row && table.brokenAt !== undefined && !table.cut)
      this.fault = malformed('CSV', Buffer.byteLength(table.text.slice(0, table.brokenAt)));
    if (row && this.#endsInRow && !table.hasMore() && table.brokenAt === undefined)
      this.#cutRow = row;
    // A rule that looks at the whole row cannot be decided on half of one.
    const isUndecidable = row === this.#cutRow && this.#columns.root.needsDocument;
    this.isWhole = !this.fault && (row ? !isUndecidable : table.brokenAt === undefined);
    return this.isWhole ? row : undefined;
  }

  /** Makes each cell secret that the mask touches, and says whether there is one. */
  #applyMask(mask: Uint8Array, { spans }: Row, { children = [] }: Node): boolean {
    let isMasked = false;
    for (const cell of children) {
      let { start, end } = spans[cell.index as number] as Span;
      while (start < end && mask[start] === 0) start++;
      if (start === end) continue;
      isMasked = true;
      cell.isSecret ||= !hidesText(cell.key?.kind ?? 'ordinary');
    }
    return isMasked;
  }

  #read(cells: readonly string[], cut: boolean): Node<undefined> {
    const columns = this.#columns;
    const row = new Node(undefined, undefined, undefined);
    // A delimiter that was not quoted has pushed every later cell to the right.
    if (columns.isTooWide(cells)) row.hints = { isShifted: true };
    const children = cells.map((text, index) => {
      const { key, hints, holdsValues } = columns.at(index);
      const cell = new Node(key, index, undefined).value(text, cut && index === cells.length - 1);
      const labels = holdsValues && cells.slice(Math.max(index - LABEL_REACH, 0), index);
      cell.hints = labels ? { otherKeys: hints?.otherKeys, labels } : hints;
      return cell;
    });
    for (const index of columns.settingIn(cells)) (children[index] as Node).isSecret = true;
    row.children = children;
    return row;
  }

  /** The rows that these cells would be if their quotes meant nothing. */
  #readUnquoted(cells: readonly string[], cut: boolean): Node<undefined>[] {
    const { delimiter } = this.#table;
    const lines = cells.join(delimiter).split(LINE_END);
    return lines.map((line, at) =>
      this.#read(line.split(delimiter), cut && at === lines.length - 1),
    );
  }

  #alsoUnquoted(
    cells: readonly string[],
    shown: (string | undefined)[],
    rows: Node<undefined>[],
  ): (string | undefined)[] {
    const pieces = rows.flatMap((row) => this.#decide(row)).values();
    const separator = separatorOf(this.#table.delimiter);
    return cells.map((cell, column) => {
      const hidden = cell.split(separator).map((text, at) => {
        const piece = at % 2 === 0 ? pieces.next().value : undefined;
        if (text === '' || !piece?.cursor?.scalarAction) return text;
        return piece.isPruned ? REDACTED : textOf(piece.shown ?? text);
      });
      if (hidden.join('') === cell || shown[column] === undefined) return shown[column];
      // Both ways to read the quotes must be safe, and their results cannot be laid over each other.
      return shown[column] === cell ? hidden.join('') : REDACTED;
    });
  }

  #decide(row: Node<undefined>): Node<undefined>[] {
    this.#engine.decide(row, this.#columns.root);
    return row.children ?? [];
  }
}

export function separatorOf(delimiter: string): RegExp {
  const code = delimiter.charCodeAt(0).toString(16).padStart(4, '0');
  return new RegExp(String.raw`(\r\n?|\n|\u${code})`);
}
