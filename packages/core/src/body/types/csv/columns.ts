import type { Cursor } from '../../../redact/engine/cursor.ts';
import type { Hints } from '../../../redact/engine/node.ts';
import { hidesText, type KeyKind } from '../../../redact/keys/kinds.ts';
import type { Key, Redaction } from '../../../redact/redaction.ts';
import {
  findDatum,
  hidesColumn,
  isHeading,
  isRuler,
  isUnit,
  isUsualHeader,
  isWords,
  kindOfColumn,
  mayBeName,
} from './names.ts';

const USUAL_SETTING =
  /(?:host|port|user|name|url|uri|database|db|server|mail|timeout|region|env|mode|level|debug|version|locale|language|theme|timezone|enabled|id|key|login)$/i;
/** A column that holds the names of settings. */
const SETTINGS = /^(?:setting|option|parameter|variable|property|config|key)s?(?:[ _]?name)?$/i;
/** A column that says something about a setting, and holds no value of it. */
const ABOUT = /desc|comment|note|remark|type|unit|required|updated|date|owner|status|source|help/i;
/** A setting's name stands in one of the first columns, after a section or a number. */
const MAX_LABEL_COLUMN = 3;
const MAX_NAMES = 4;
const NO_COLUMNS: readonly number[] = [];

type Cells = readonly string[];

export interface Column {
  readonly key: Key;
  readonly hints: Hints | undefined;
  /** It is called `value` or the like, so a cell in front may name what it holds. */
  readonly holdsValues: boolean;
  /** One of its names is a secret's. */
  readonly isHidden: boolean;
}

/**
 * The names of a table's columns. A header cannot be told from a title or from data for certain,
 * so every row that may be one adds its names, and a cell is filtered under them all.
 */
export class Columns {
  readonly root: Cursor;
  readonly #redaction: Redaction;
  /** The table's first rows, and their usual width. */
  #opening: readonly Cells[] = [];
  #tableWidth = 0;
  /** A row with a line under it, as in Markdown, is a header beyond doubt. */
  #underlined: readonly string[] | undefined;
  /** The last header. */
  #header: readonly string[] = [];
  /** For each of its first cells, whether it is a usual name for a column. */
  #isUsual: readonly boolean[] = [];
  #names: string[][] = [];
  #known: Column[] = [];
  /** In a table of keys and values, a row with a secret's name is data. */
  #isKeyAndValue = false;
  #settingsColumn = -1;
  /** A column that is likely to show a row to be data, as it does the last of the opening rows. */
  #dataColumn = -1;
  #rowCount = 0;
  #hasFullRow = false;
  #hasHeader = false;
  /** The row before, if it may be the upper half of a header. */
  #above: Cells | undefined;

  constructor(root: Cursor, redaction: Redaction) {
    this.#redaction = redaction;
    this.root = root;
  }

  preview(rows: readonly Cells[]): void {
    const widths = rows.map(({ length }) => length).sort((a, b) => a - b);
    const [first, second] = rows[0] && isRuler(rows[0]) ? rows.slice(1) : rows;
    this.#underlined = second && isRuler(second) ? first : undefined;
    this.#opening = rows;
    this.#dataColumn = findDatum(rows.at(-1) ?? []);
    this.#tableWidth = widths[widths.length >> 1] ?? 0;
  }

  /** Whether a row is surely names: all headings, and one of them a name that is known. */
  isHeader(row: Cells): boolean {
    return row.every(isHeading) && this.#namesColumns(row);
  }

  /** Where a row has a value and no name, the first row may be a header after all. */
  startsWithSetting(): boolean {
    const first = this.#opening[0] ?? [];
    const column = first.findIndex((cell) => this.#isKnown(cell.trim()));
    const isNamed = (row: Cells): boolean => row[column] !== '' || filledWidth(row) === 0;
    return this.#listsSettings(first) && this.#opening.every(isNamed);
  }

  isTooWide(row: Cells): boolean {
    const { length } = this.#header;
    return length > 0 && row.length > length && filledWidth(row) > filledWidth(this.#header);
  }

  /** The cells that hold a secret's values, in a row such as `password,swordfish`. */
  settingIn(row: Cells): readonly number[] {
    const named = this.#settingsColumn;
    // Under a header that says where the names are, the values may come first.
    if (named > 0 && named === row.length - 1 && this.#isLabel(row, named))
      return this.#valuesBefore(row, named);
    let isFirst = true;
    for (let label = 0; label < Math.min(row.length - 1, MAX_LABEL_COLUMN); label++) {
      isFirst &&= label === 0 || row[label - 1] === '';
      // `7,token,25` under `id,kind,amount` is no setting.
      if (!isFirst && this.#hasHeader && this.#isUsual[label + 1]) continue;
      if (this.#isLabel(row, label) && !this.#readsAsHeader(row, label))
        return this.#valuesAfter(row, label, isFirst);
    }
    return NO_COLUMNS;
  }

  /** In Markdown, another table may start with no line between. Call it before reading the row. */
  underline(row: Cells): void {
    this.#underlined = row;
    if (this.#rowCount > 0) this.#setHeader(row);
  }

  /** Takes in a row, and says whether it is the table's own header, to be shown as it is. */
  learn(row: Cells): boolean {
    if (row === this.#underlined && this.#rowCount > 0)
      this.#add(row, (name) => this.#isKnown(name));
    const above = this.#above;
    this.#above = undefined;
    if (above) this.#addLowerHalf(above, row);
    // Further down, only a row with a name to hide has anything to teach.
    const isFarDown = ++this.#rowCount > this.#opening.length && this.#hasFullRow;
    if ((isFarDown || this.#hasHeader) && this.#hasDatum(row)) return false;
    return (!isFarDown || this.#hasNameToHide(row)) && this.#weigh(row);
  }

  /** A column under the names learnt so far. */
  at(index: number): Column {
    if (this.#known[index]) return this.#known[index];
    const { secrets } = this.#redaction;
    const keys = (this.#names[index] ?? ['']).map((name) =>
      secrets.keyOf(name, this.#kindOf(name)),
    );
    this.#known[index] = {
      key: keys[0] as Key,
      hints: keys.length > 1 ? { otherKeys: keys.slice(1) } : undefined,
      holdsValues: keys.some(({ kind }) => kind === 'payload'),
      isHidden: keys.some(({ kind }) => hidesText(kind)),
    };
    return this.#known[index];
  }

  /** Learns what names a row may hold, and says whether it is the table's own header. */
  #weigh(row: Cells): boolean {
    this.#redaction.budget.charge('match', 6 + 3 * row.length);
    const label = this.#settingsColumn < 0 ? '' : row[this.#settingsColumn];
    if (row.length === this.#header.length && label && this.#isKnown(label.trim())) return false;
    if (this.#hasHeader && this.#isKeyAndValue) return false;
    const mayBeHeader = row.every(isHeading);
    if (this.#hasHeader && !mayBeHeader) return false;
    const filled = row.filter((cell) => cell.trim() !== '').length;
    const isTitle = this.#tableWidth > 1 && filled <= 1 && row[0]?.trim() !== '';
    const isHeader = mayBeHeader && this.#namesColumns(row);
    const isOwnHeader =
      isHeader && !this.#hasHeader && !isTitle && !row.some((_, index) => this.#hidesByName(index));
    const isFirst = !this.#hasHeader && !this.#hasFullRow && !isTitle;
    if (isOwnHeader) [this.#names, this.#known] = [[], []];
    if (isOwnHeader || (isFirst && !this.#listsSettings(row))) {
      this.#setHeader(row);
      this.#above = row;
      this.#settingsColumn = row.findIndex((cell) => SETTINGS.test(cell.trim()));
      this.#add(row, () => true);
    } else if (isHeader ? this.#startsTable(row, isTitle) : this.#mayBeOddHeader(row, isTitle))
      this.#add(row, (name) => (isHeader || mayBeName(name)) && this.#isKnown(name));
    this.#hasHeader ||= isOwnHeader;
    this.#hasFullRow ||=
      filled >= this.#tableWidth || (filled > 1 && row[0] === '' && row.at(-1) === '');
    return isOwnHeader;
  }

  #valuesBefore(row: Cells, label: number): number[] {
    return [...row.keys()].filter((at) => at < label && !ABOUT.test(this.#header[at] ?? ''));
  }

  #valuesAfter(row: Cells, label: number, isFirst: boolean): number[] {
    return [...row.keys()].filter((index) => {
      const head = this.#header[index] ?? '';
      if (index === label + 1) return !(this.#isKeyAndValue && ABOUT.test(head));
      return isFirst && index > label && head !== '' && isWords(head) && !ABOUT.test(head);
    });
  }

  #setHeader(row: Cells): void {
    this.#header = row;
    this.#isUsual = row.slice(0, MAX_LABEL_COLUMN + 1).map(isUsualHeader);
  }

  #hasDatum(row: Cells): boolean {
    const cell = this.#dataColumn < 0 ? '' : (row[this.#dataColumn] ?? '');
    return cell !== '' && !isHeading(cell);
  }

  #hasNameToHide(row: Cells): boolean {
    return row.some((cell) => mayBeName(cell) && this.#isKnown(cell.trim()));
  }

  #kindOf(name: string): KeyKind {
    return kindOfColumn(name, this.#redaction);
  }

  #add(row: Cells, isWanted: (name: string) => boolean): void {
    const before = this.#known;
    for (const [index, cell] of row.entries()) {
      const name = cell.trim();
      const names = this.#names[index] ?? [];
      if (!isWanted(name) || names.includes(name)) continue;
      if (names.length >= MAX_NAMES && this.#hidesByName(index)) continue;
      this.#names[index] = [...names.slice(0, MAX_NAMES), name];
      this.#known = [];
    }
    if (this.#known === before) return;
    this.#redaction.budget.charge('match', this.#names.length);
    this.#isKeyAndValue = this.#names.some(([name = '']) => this.#kindOf(name) === 'payload');
  }

  /** A header with merged cells or units goes on in a second row: `API` over `key`. */
  #addLowerHalf(above: Cells, row: Cells): void {
    const isSplit = (cells: readonly string[]): boolean =>
      cells
        .slice(1, filledWidth(row))
        .some((cell, index) => cell.trim() === '' || cell === cells[index]) || cells.some(isUnit);
    if (this.#isKeyAndValue || !row.every(isHeading) || !(isSplit(above) || isSplit(row))) return;
    let group = '';
    const joined = row.map((cell, index) => {
      group = above[index]?.trim() || group;
      return cell.trim() === '' || this.#isKnown(group) ? '' : `${group} ${cell.trim()}`;
    });
    if (row.length > this.#header.length) this.#setHeader(row);
    for (const names of [row, joined]) this.#add(names, (name) => this.#isKnown(name));
  }

  #isLabel(row: Cells, index: number): boolean {
    // In a column of passwords, `password` is one of them, unless the header was only a guess.
    if (this.#hasHeader && this.at(index).isHidden) return false;
    const cell = row[index] ?? '';
    return mayBeName(cell) && hidesText(this.#kindOf(cell));
  }

  /** Whether the cell after a secret's name is rather the next column's name than its value. */
  #readsAsHeader(row: Cells, label: number): boolean {
    const next = (row[label + 1] as string).trim();
    const isInner = filledWidth(row.slice(0, label)) > 0;
    if (row === this.#underlined) return true;
    if (this.#above && label > 0 && row.at(-1) !== '' && row.slice(label + 1).every(isUnit))
      return true;
    if (!(isInner ? isHeading(next) : isWords(next))) return false;
    if (next === '') return !this.#hasFullRow;
    if (isUsualHeader(next)) return !this.#isKeyAndValue;
    if (!row.every(isHeading)) return false;
    if (!this.#hasFullRow)
      return isInner || (filledWidth(row) > label + 2 && !this.#listsSettings(row));
    if (!isInner || this.#isKeyAndValue || (this.#hasHeader && !this.#above)) return false;
    return row.some((cell, index) => index !== label && (isUsualHeader(cell) || isUnit(cell)));
  }

  /** Whether the column of a secret's name holds the names of other settings, and so no secrets. */
  #listsSettings(row: Cells): boolean {
    const column = row.findIndex((cell) => this.#isKnown(cell.trim()));
    const value = row[column + 1]?.trim() ?? '';
    if (column < 0 || value === '' || row === this.#underlined) return false;
    const below = this.#opening
      .filter((other) => other !== row)
      .map((other) => other[column]?.trim() ?? '');
    const isValue =
      column === 0 &&
      value.length >= (this.#hasFullRow ? 4 : 8) &&
      !value.includes(' ') &&
      !isHeading(value);
    const keys = below.filter(
      (key) => (isValue ? isWords(key) : USUAL_SETTING.test(key)) || this.#isKnown(key),
    );
    return below.length > 0 && keys.length * 2 > below.length && (isValue || !isUsualHeader(value));
  }

  /** Before any header, a row may be one that has a name which no pattern foresaw. */
  #mayBeOddHeader(row: Cells, isTitle: boolean): boolean {
    if (this.#hasHeader || isTitle || this.#isKeyAndValue) return false;
    const isAtTop = this.#opening.slice(0, 5).includes(row);
    return isAtTop && !this.#listsSettings(row);
  }

  #namesColumns(row: Cells): boolean {
    return row.some((cell) => this.#isName(cell.trim())) && this.settingIn(row).length === 0;
  }

  #isName(cell: string): boolean {
    return this.#isKnown(cell) || isUsualHeader(cell);
  }

  /** Below a header, one word such as `token` is data, and it takes more to start another table. */
  #startsTable(row: Cells, isTitle: boolean): boolean {
    if (this.#isKeyAndValue) return false;
    if (!this.#hasHeader) return !(isTitle && row[0]?.includes(' '));
    if (isTitle) return false;
    const names = row.filter((cell) => this.#isName(cell.trim()));
    return row.length !== this.#header.length || names.length > 1;
  }

  #isKnown(name: string): boolean {
    return name !== '' && hidesColumn(name, this.root, this.#redaction);
  }

  #hidesByName(index: number): boolean {
    return this.#names[index]?.some((name) => this.#isKnown(name)) ?? false;
  }
}

/** The number of cells up to the last that is not empty. */
function filledWidth(row: Cells): number {
  return row.findLastIndex((cell) => cell !== '') + 1;
}
