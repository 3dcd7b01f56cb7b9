import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { hidesText } from '../../../redact/keys/kinds.ts';
import { setChild } from '../../../redact/path/select.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { remembered } from '../../syntax.ts';
import {
  findDatum,
  isHeading,
  isRuler,
  isUnit,
  isUsualHeader,
  isWords,
  kindOfColumn,
  mayBeName,
  mayNameSecret,
} from './names.ts';
import type { Cells } from './row.ts';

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

/**
 * The names of a table's columns. A header cannot be told from a title or from data for certain,
 * so every row that may be one adds its names, and a cell is filtered under them all.
 */
export class Columns {
  /** For each column, what its name says beside the others. */
  roles: (Role | undefined)[] = [];
  /** Whether any column may hold a value that another cell of its row gives away. */
  hasPayloads = false;
  readonly root: Cursor;
  /** The table's first rows, and their usual width. */
  #opening: readonly Cells[] = [];
  #tableWidth = 0;
  /** A first row with a line under it, as in Markdown, is a header beyond doubt. */
  #underlined: readonly string[] | undefined;
  /** The last header. */
  #header: readonly string[] = [];
  /** For each of its first cells, whether it is a usual name for a column. */
  #isUsual: readonly boolean[] = [];
  #names: string[][] = [];
  /** For each column, whether one of its names hides it. */
  #isHidden: boolean[] = [];
  #cursors: Cursor[] = [];
  readonly #kindOf = remembered((name) => kindOfColumn(name, this.root.secrets.kindOf));
  /** In a table of keys and values, a row with a secret's name is data. */
  #isKeyAndValue = false;
  #settingsColumn = -1;
  /** A column that is likely to show a row to be data, as it does the last of the opening rows. */
  #dataColumn = -1;
  readonly #asked: string[] = [];
  readonly #answers: boolean[] = [];
  #rowCount = 0;
  #hasFullRow = false;
  #hasHeader = false;
  /** The row before, if it may be the upper half of a header. */
  #above: readonly string[] | undefined;

  constructor(root: Cursor) {
    this.root = root;
  }

  preview(rows: readonly Cells[]): void {
    const widths = rows.map(({ length }) => length).sort((a, b) => a - b);
    const [first, second] = rows[0] && isRuler(rows[0].all) ? rows.slice(1) : rows;
    this.#underlined = second && isRuler(second.all) ? first?.all : undefined;
    this.#opening = rows;
    this.#dataColumn = findDatum(rows.at(-1)?.all ?? []);
    this.#tableWidth = widths[widths.length >> 1] ?? 0;
  }

  /** Whether a row is surely names: all headings, and one of them a name that is known. */
  isHeader(row: Cells): boolean {
    return areHeadings(row) && this.#namesColumns(row);
  }

  isTooWide(row: Cells): boolean {
    const header = this.#header;
    return (
      header.length > 0 && row.length > header.length && filledWidth(row.all) > filledWidth(header)
    );
  }

  /** The cells that hold a secret's values, in a row such as `password,swordfish`. */
  settingIn(row: Cells): readonly number[] {
    const named = this.#settingsColumn;
    // Under a header that says where the names are, the values may come first.
    if (named > 0 && named === row.length - 1 && this.#isLabel(row, named))
      return this.#valuesBefore(row.all, named);
    let isFirst = true;
    for (let label = 0; label < Math.min(row.length - 1, MAX_LABEL_COLUMN); label++) {
      isFirst &&= label === 0 || row.at(label - 1) === '';
      // `7,token,25` under `id,kind,amount` is no setting.
      if (!isFirst && this.#hasHeader && this.#isUsual[label + 1]) continue;
      if (this.#isLabel(row, label) && !this.#readsAsHeader(row.all, label))
        return this.#valuesAfter(row.all, label, isFirst);
    }
    return NO_COLUMNS;
  }

  /** Takes in a row, and says whether it is the table's own header, to be shown as it is. */
  learn(row: Cells): boolean {
    const above = this.#above;
    this.#above = undefined;
    if (above) this.#addLowerHalf(above, row.all);
    // Further down, only a row with a name to hide has anything to teach.
    const isFarDown = ++this.#rowCount > this.#opening.length && this.#hasFullRow;
    if ((isFarDown || this.#hasHeader) && this.#hasDatum(row)) return false;
    return (!isFarDown || this.#hasNameToHide(row)) && this.#weigh(row);
  }

  /** The cursors for a row's cells, by the names learnt so far. */
  locate(row: Cells): readonly Cursor[] {
    const root = this.root;
    if (!root.needsDocument) {
      const cursors = this.#cursors;
      while (cursors.length < row.length)
        cursors.push(this.#cellOf(root.listed(undefined), cursors.length));
      return cursors;
    }
    spend(40);
    const record = Object.create(null);
    row.all.forEach((cell, index) => {
      for (const name of this.#names[index] ?? []) {
        spend(10 + (name.length >> 3));
        setChild(record, name.toLowerCase(), cell);
        setChild(record, name, cell);
      }
    });
    const at = root.over(record, true).listed(undefined);
    return row.all.map((_, index) => this.#cellOf(at, index));
  }

  /** Learns what names a row may hold, and says whether it is the table's own header. */
  #weigh(cells: Cells): boolean {
    const row = cells.all;
    const label = cells.at(this.#settingsColumn);
    if (row.length === this.#header.length && label && this.#isKnown(label.trim())) return false;
    if (this.#hasHeader && this.#isKeyAndValue) return false;
    const mayBeHeader = areHeadings(cells);
    if (this.#hasHeader && !mayBeHeader) return false;
    // Weighing a row as a header is nearly as much work for one cell as for several.
    if (mayBeHeader && row.length < 3) spend(40);
    let filled = 0;
    for (const cell of row) if (cell.trim() !== '') filled++;
    const isTitle = this.#tableWidth > 1 && filled <= 1 && row[0]?.trim() !== '';
    const isHeader = mayBeHeader && this.#namesColumns(cells);
    if (isHeader) spend(80);
    const isOwnHeader =
      isHeader && !this.#hasHeader && !isTitle && !row.some((_, index) => this.#hidesByName(index));
    const isFirst = !this.#hasHeader && !this.#hasFullRow && !isTitle;
    if (isOwnHeader) this.#names = [];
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

  #valuesBefore(row: readonly string[], label: number): number[] {
    return [...row.keys()].filter((at) => at < label && !ABOUT.test(this.#header[at] ?? ''));
  }

  #valuesAfter(row: readonly string[], label: number, isFirst: boolean): number[] {
    spend(10 * row.length);
    return [...row.keys()].filter((index) => {
      const head = this.#header[index] ?? '';
      if (index === label + 1) return !(this.#isKeyAndValue && ABOUT.test(head));
      return isFirst && index > label && head !== '' && isWords(head) && !ABOUT.test(head);
    });
  }

  #setHeader(row: readonly string[]): void {
    this.#header = row;
    this.#isUsual = row.slice(0, MAX_LABEL_COLUMN + 1).map(isUsualHeader);
  }

  #hasDatum(row: Cells): boolean {
    const cell = row.at(this.#dataColumn);
    return cell !== '' && !isHeading(cell);
  }

  #hasNameToHide(row: Cells): boolean {
    for (let column = 0; column < row.length; column++) {
      const cell = row.at(column);
      const name = cell.trim();
      const mayBeKnown = this.#mayNameSecret(name, column) || this.root.mentions(name);
      if (mayBeKnown && mayBeName(cell) && this.#isKnown(name)) return true;
    }
    return false;
  }

  /** A cell is asked about twice, and is often the same as the one above it. */
  #mayNameSecret(cell: string, column: number): boolean {
    if (this.#asked[column] !== cell) {
      this.#answers[column] = mayNameSecret(cell, this.root.secrets);
      this.#asked[column] = cell;
    }
    return this.#answers[column] as boolean;
  }

  #cellOf(row: Cursor, index: number): Cursor {
    return (this.#names[index] ?? [''])
      .map((name) => row.cell(name, index, this.#kindOf(name)).under(row))
      .reduce((all, cursor) => all.or(cursor));
  }

  #add(row: readonly string[], isWanted: (name: string) => boolean): void {
    spend(10 * row.length);
    const before = this.#cursors;
    for (const [index, cell] of row.entries()) {
      const name = cell.trim();
      const names = this.#names[index] ?? [];
      if (
        !isWanted(name) ||
        names.includes(name) ||
        (names.length >= MAX_NAMES && this.#hidesByName(index))
      )
        continue;
      this.#names[index] = [...names.slice(0, MAX_NAMES), name];
      this.#cursors = [];
    }
    if (this.#cursors === before) return;
    spend(20 * this.#names.length);
    this.#isKeyAndValue = this.#names.some(([name = '']) => this.#kindOf(name) === 'payload');
    const { secrets } = this.root;
    this.#isHidden = this.#names.map((names) =>
      names.some((name) => hidesText(this.#kindOf(name))),
    );
    this.roles = this.#names.map(([name = '']) => secrets.roleOf(name, this.#kindOf(name)));
    this.hasPayloads =
      this.roles.some((role) => role?.isPayload) ||
      this.#names.some((names) => names.some((name) => this.#kindOf(name) === 'payload'));
  }

  /** A header with merged cells or units goes on in a second row: `API` over `key`. */
  #addLowerHalf(above: readonly string[], row: readonly string[]): void {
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
    if (this.#hasHeader && this.#isHidden[index]) return false;
    const cell = row.at(index);
    if (!this.#mayNameSecret(cell, index)) return false;
    return mayBeName(cell) && hidesText(kindOfColumn(cell, this.root.secrets.kindOf));
  }

  /** Whether the cell after a secret's name is rather the next column's name than its value. */
  #readsAsHeader(row: readonly string[], label: number): boolean {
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
    const others = row.filter(
      (cell, index) => index !== label && (isUsualHeader(cell) || isUnit(cell)),
    );
    return (
      isInner &&
      !this.#isKeyAndValue &&
      others.length > 0 &&
      (!this.#hasHeader || this.#above !== undefined)
    );
  }

  /** Whether the column of a secret's name holds the names of other settings, and so no secrets. */
  #listsSettings(row: readonly string[]): boolean {
    const column = row.findIndex((cell) => this.#isKnown(cell.trim()));
    const value = row[column + 1]?.trim() ?? '';
    if (column < 0 || value === '' || row === this.#underlined) return false;
    spend(20 * this.#opening.length);
    const below = this.#opening
      .filter((other) => other.all !== row)
      .map((other) => other.at(column).trim());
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
  #mayBeOddHeader(row: readonly string[], isTitle: boolean): boolean {
    if (this.#hasHeader || isTitle || this.#isKeyAndValue) return false;
    const isAtTop = this.#opening.slice(0, 5).some(({ all }) => all === row);
    return isAtTop && !this.#listsSettings(row);
  }

  #namesColumns(row: Cells): boolean {
    return row.all.some((cell) => this.#isName(cell.trim())) && this.settingIn(row).length === 0;
  }

  #isName(cell: string): boolean {
    return this.#isKnown(cell) || isUsualHeader(cell);
  }

  /** Below a header, one word such as `token` is data, and it takes more to start another table. */
  #startsTable(row: readonly string[], isTitle: boolean): boolean {
    if (this.#isKeyAndValue) return false;
    if (!this.#hasHeader) return !(isTitle && row[0]?.includes(' '));
    return (
      !isTitle &&
      (row.length !== this.#header.length ||
        row.filter((cell) => this.#isName(cell.trim())).length > 1)
    );
  }

  #isKnown(name: string): boolean {
    spend(4);
    return name !== '' && (hidesText(this.#kindOf(name)) || this.root.mentions(name));
  }

  #hidesByName(index: number): boolean {
    return this.#names[index]?.some((name) => this.#isKnown(name)) ?? false;
  }
}

function areHeadings(row: Cells): boolean {
  for (let column = 0; column < row.length; column++) if (!isHeading(row.at(column))) return false;
  return true;
}

/** The number of cells up to the last that is not empty. */
function filledWidth(row: readonly string[]): number {
  return row.findLastIndex((cell) => cell !== '') + 1;
}
