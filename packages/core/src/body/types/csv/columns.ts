import type { Cursor } from '../../../redact/cursor.ts';

const WORDS = /^(?:[\p{L}_#][\p{L}\p{M} _./()#:?*-]{0,62}\d?(?: [([][\w ]{1,30}[)\]])?)?$/u;
const USUAL_HEADER =
  /(?:^|[ _.-])(?:id|name|user|username|login|e-?mail|date|phone|address|city|country|amount|price|status|title)$/i;
const MAX_NAMES = 4;

/**
 * The names of a table's columns. A header cannot be told from a title or from data for certain,
 * so every row that may be one adds its names, and a cell is filtered under them all.
 */
export class Columns {
  /** The number of columns in the last header. */
  width = 0;
  private readonly root: Cursor;
  private names: string[][] = [];
  private cursors: Cursor[] = [];
  private hasFullRow = false;
  private hasHeader = false;

  constructor(root: Cursor) {
    this.root = root;
  }

  /** Whether a row is surely names: all words, and one of them a name that is known. */
  isHeader(row: readonly string[]): boolean {
    const cells = row.map((cell) => cell.trim());
    // `password,swordfish` is more likely a setting than two names.
    const isSetting =
      cells.length === 2 &&
      this.root.secrets.isSecretKey(cells[0] ?? '') &&
      !this.isName(cells[1] ?? '');
    return (
      !isSetting &&
      cells.every((cell) => WORDS.test(cell)) &&
      cells.some((cell) => this.isName(cell))
    );
  }

  /** Takes in a row, and says whether it is the table's own header, to be shown as it is. */
  learn(row: readonly string[], tableWidth: number): boolean {
    const filled = row.filter((cell) => cell.trim() !== '').length;
    const isTitle = tableWidth > 1 && filled <= 1 && row[0]?.trim() !== '';
    const isHeader = this.isHeader(row);
    const isOwnHeader =
      isHeader && !this.hasHeader && !isTitle && !row.some((_, index) => this.hidesByName(index));
    if (isOwnHeader) this.names = [];
    if (isOwnHeader || (!this.hasHeader && !this.hasFullRow && !isTitle)) {
      this.width = row.length;
      this.add(row, () => true);
    } else if (isHeader && this.startsTable(row, isTitle))
      this.add(row, (name) => this.isKnown(name));
    this.hasHeader ||= isOwnHeader;
    this.hasFullRow ||= filled >= tableWidth;
    return isOwnHeader;
  }

  /** The cursors for a row's cells, by the names learnt so far. */
  locate(row: readonly string[]): Cursor[] {
    const { root } = this;
    if (root.needsDocument) {
      const record = Object.fromEntries(
        row.flatMap((cell, index) =>
          (this.names[index] ?? []).flatMap((name) => [
            [name.toLowerCase(), cell],
            [name, cell],
          ]),
        ),
      );
      const at = root.over(record, true);
      return row.map((_, index) => this.cellOf(at, index));
    }
    return row.map((_, index) => {
      this.cursors[index] ??= this.cellOf(root, index);
      return this.cursors[index];
    });
  }

  private cellOf(table: Cursor, index: number): Cursor {
    const row = table.listed(undefined);
    const names = this.names[index] ?? [''];
    return names
      .map((name) => row.cell(name, index).under(row))
      .reduce((all, cursor) => all.or(cursor));
  }

  private add(row: readonly string[], isWanted: (name: string) => boolean): void {
    for (const [index, cell] of row.entries()) {
      const name = cell.trim();
      const names = this.names[index] ?? [];
      if (
        !isWanted(name) ||
        names.includes(name) ||
        (names.length >= MAX_NAMES && this.hidesByName(index))
      )
        continue;
      this.names[index] = [...names.slice(0, MAX_NAMES), name];
      this.cursors = [];
    }
  }

  private isName(cell: string): boolean {
    return this.isKnown(cell) || USUAL_HEADER.test(cell);
  }

  /** Below a header, one word such as `token` is data, and it takes more to start another table. */
  private startsTable(row: readonly string[], isTitle: boolean): boolean {
    if (this.isKeyAndValue()) return false;
    if (!this.hasHeader) return !(isTitle && row[0]?.includes(' '));
    return (
      !isTitle &&
      (row.length !== this.width || row.filter((cell) => this.isName(cell.trim())).length > 1)
    );
  }

  private isKnown(name: string): boolean {
    return name !== '' && (this.root.secrets.isSecretKey(name) || this.root.mentions(name));
  }

  private hidesByName(index: number): boolean {
    return this.names[index]?.some((name) => this.isKnown(name)) ?? false;
  }

  /** In a table of keys and values, a row with a secret's name is data. */
  private isKeyAndValue(): boolean {
    return this.names.some(
      ([name]) => name !== undefined && this.root.secrets.kindOf(name) === 'payload',
    );
  }
}
