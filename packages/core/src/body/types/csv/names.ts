import type { Cursor } from '../../../redact/engine/cursor.ts';
import { hidesText, type KeyKind } from '../../../redact/keys/kinds.ts';
import { isDigit } from '../../../redact/keys/lexicon.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import { Characters } from '../../../redact/text/scan.ts';
import { lazyPattern } from '../../../support/lazy.ts';

export type Rules = Pick<Cursor, 'mentions'>;

const WORDS = lazyPattern(String.raw`^(?:[\p{L}_#][\p{L}\p{M} _./()#:?*'’&-]{0,62}\d?)?$`, 'u');
/** What heads a column of figures: `2024`, `Q1 2024`, `€`, `Total (%)`. */
const UNIT = lazyPattern(
  String.raw`^(?:(?:\p{L}{1,12}[ -]?\d? ?)?(?:19|20)\d\d(?:[/-]\d{2,4})?|(?:[\p{L} ]{1,30} |[kM])?[([]?[\p{Sc}%][)\]]?)$`,
  'u',
);
const USUAL_HEADER =
  /(?:^|[ _.-])(?:id|name|user|username|login|e-?mail|date|phone|address|city|country|amount|price|status|title)$/i;
/** From a remark on: `Initial password [passwordProfile] Required`, `PIN (4 digits)`. */
const REMARK = /[([]| (?:required|optional)$/i;
/** Four words at most, before any remark. */
const SHORT_NAME = /^ *[^\s"(:=[{<,;]+(?: [^\s"(:=[{<,;]+){0,3}(?: \(| ?\[|\([^(]*\) *$|:? *$)/;
const IN_RULER = new Characters(/[ :+=-]/);
export const MIN_NAME_LENGTH = 2;
const MAX_NAME_LENGTH = 120;

/** A cell as a column's name: without its remarks, or the marks that make it bold or code. */
export function nameIn(cell: string): string {
  const name = cell.trim();
  if (name.length > MAX_NAME_LENGTH) return name;
  const remark = name.search(REMARK);
  const bare = remark > 0 ? name.slice(0, remark).trimEnd() : name;
  return bare[0] === '*' || bare[0] === '`' ? bare.replace(/[*`]/g, '') : bare;
}

/** What a column's name says of its cells. A remark in square brackets may be the field's own name. */
export function kindOfColumn(cell: string, redaction: Redaction): KeyKind {
  const kind = redaction.kindOf(cell);
  if (hidesText(kind) || !REMARK.test(cell)) return kind;
  const field = /\[([\w.]{1,60})\]/.exec(cell.slice(0, MAX_NAME_LENGTH))?.[1];
  const ofField = field === undefined ? kind : redaction.kindOf(field);
  return hidesText(ofField) ? ofField : redaction.kindOf(nameIn(cell));
}

/** Whether a column of this name is secret, or has a rule. */
export function hidesColumn(name: string, rules: Rules, redaction: Redaction): boolean {
  return hidesText(kindOfColumn(name, redaction)) || rules.mentions(name);
}

export function isWords(cell: string): boolean {
  return !startsWithDigit(cell) && WORDS().test(nameIn(cell));
}

export function isUnit(cell: string): boolean {
  const mayFit = startsWithDigit(cell)
    ? cell.startsWith('20') || cell.startsWith('19')
    : cell !== '';
  return mayFit && cell.length < 40 && UNIT().test(cell.trim());
}

/** The cell that shows soonest that a row is no header, or -1. */
export function findDatum(row: readonly string[]): number {
  const number = row.findIndex((cell) => startsWithDigit(cell) && !isHeading(cell));
  return number < 0 ? row.findIndex((cell) => !isHeading(cell)) : number;
}

/** Whether a cell could head a column. */
export function isHeading(cell: string): boolean {
  return isWords(cell) || isUnit(cell);
}

export function isUsualHeader(cell: string): boolean {
  return USUAL_HEADER.test(nameIn(cell));
}

/** Whether a cell is short enough to be a name, unlike a sentence that mentions a password. */
export function mayBeName(cell: string): boolean {
  const fits = cell.length >= MIN_NAME_LENGTH && cell.length <= MAX_NAME_LENGTH;
  return fits && !startsWithDigit(cell) && SHORT_NAME.test(cell);
}

function startsWithDigit(cell: string): boolean {
  return cell !== '' && isDigit(cell.charCodeAt(0));
}

const isDrawn = (cell: string): boolean => IN_RULER.runEnd(cell, 0) === cell.length;

/** Whether a row is the line under a header, in Markdown and its like. */
export function isRuler(row: readonly string[]): boolean {
  return row.every(isDrawn) && row.some((cell) => /[=-]/.test(cell));
}
