import {
  attempt,
  Budget,
  Columns,
  defaultSecrets,
  type Fields,
  isHeading,
  isRuler,
  isUsualHeader,
  looksGenerated,
  NO_RULES,
  openTable,
  Redaction,
} from '@logjam/core/command';
import { isName } from '../names.ts';
import { labelling } from '../personal.ts';
import { addField, NO_NAME } from './fields.ts';

type Row = readonly string[];

/** Enough to get past a title. */
const TOP_ROWS = 4;

const isDatum = (cell: string): boolean => !isHeading(cell) || looksGenerated(cell);
const isKnown = (name: string): boolean =>
  isUsualHeader(name) || defaultSecrets.isSecretKey(name) || !!labelling.personal?.rowsOf(name);
const isKnownHeader = (row: Row): boolean => !row.some(isDatum) && row.some(isKnown);

/** The rows of a text that is a table: by their columns' names, if it surely has a header. */
export function tableIn(text: string, isCut: boolean, isLabelled: boolean): unknown[] | undefined {
  const rows = attempt(() => rowsOf(text, isCut)) ?? [];
  const top = rows.slice(0, TOP_ROWS).findIndex((row) => row.filter(Boolean).length > 1);
  const [first, ...below] = rows.slice(Math.max(top, 0));
  if (!first) return undefined;
  const fitting = below.filter(({ length }) => length <= first.length && length > Number(top >= 0));
  const isProse = /^[^"\n]*[,;] /.test(text) && first.some(hasBlank);
  const isRegular = fitting.length > 0 && 2 * fitting.length >= below.length - Number(isCut);
  if (!isLabelled && (!isRegular || (top < 0 && rows.flat().some(hasBlank)))) return undefined;
  if ((isProse && !isLabelled) || !isHeader(first, fitting))
    return isLabelled || top >= 0 ? rows : undefined;
  return [...rows.slice(0, Math.max(top, 0)), ...below.map((row) => named(row, first))];
}

function hasBlank(cell: string): boolean {
  return cell.includes(' ');
}

function rowsOf(text: string, isCut: boolean): Row[] {
  const budget = new Budget();
  budget.allow(text.length);
  const table = openTable(text, isCut, isKnownHeader, budget);
  const rows: Row[] = [];
  for (let row = table.take(); row; row = table.take())
    if (!isRuler(row.cells)) rows.push(row.cells.map((cell) => cell.trim()));
  // With a quote left open, the rest would go unread.
  return table.brokenAt === undefined || isCut ? rows : [];
}

/** Names are printed, so a first row that is like the others is taken for data. */
function isHeader(row: Row, below: readonly Row[]): boolean {
  if (isSettings(row, below)) return false;
  if (isKnownHeader(row)) return true;
  const standsOut = (name: string, column: number): boolean => {
    const cells = below.flatMap((one) => one[column] || []);
    const data = cells.filter(isDatum).length;
    return name !== '' && !isDatum(name) && data > 0 && 2 * data >= cells.length;
  };
  const mayName = (cell: string): boolean => cell === '' || (/^\p{L}/u.test(cell) && isName(cell));
  return row.every(mayName) && row.some(standsOut);
}

/** In `password,swordfish` over `host,db`, the names run down the first column. */
function isSettings(row: Row, below: readonly Row[]): boolean {
  const columns = new Columns(NO_RULES, new Redaction(defaultSecrets));
  columns.preview([row, ...below.slice(0, TOP_ROWS)]);
  if (attempt(() => columns.startsWithSetting())) return true;
  const namesBelow = below.filter(([name = '']) => !isDatum(name) && isKnown(name)).length;
  const isPair = row.length === 2 && isKnown(row[0] ?? '') && !isKnown(row[1] ?? '');
  return isPair && 2 * namesBelow >= Math.max(below.length, 1);
}

function named(row: Row, header: Row): Fields {
  const fields: Fields = {};
  for (const [column, cell] of row.entries()) addField(fields, header[column] ?? NO_NAME, cell);
  return fields;
}
