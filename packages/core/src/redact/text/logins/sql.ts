import { hidesText } from '../../keys/kinds.ts';
import { bareValue, quotedValue } from '../pairs/value.ts';
import type { Detector } from '../scan.ts';

const CLAUSE =
  /\b(?:password(?:\s{1,20}for\s{1,20}\S{1,200}\s{0,20}=\s{0,20}|\s{0,20}\(\s{0,20}|\s{1,20})|(identified)\s{1,20}(?:(?:with|via)\s{1,20}\S{1,60}\s{1,20})?(?:by|as|using)\s{1,20}(?:values\s{1,20})?(?!password\b|random\b)|replace(?<=["'\]]\s{1,20}replace)\s{1,20})/gi;
/** What may stand in front of a string: `E'…'`, `N'…'`. */
const STRING_KIND = /[EN](?=')/iy;
const DOLLAR_QUOTE = /\$\w{0,20}\$/y;
/** In `"Enter a password ", name` the quote closes a string. */
const CLOSES = /^(?:[\s,;)\]}>+]|$)/;
const STATEMENT = /\b(?:(?:create|alter)\s{1,9}(?:user|role)|grant|connect\sto)\s/i;
const NEAR = 200;

/** The password in `PASSWORD '…'` and `IDENTIFIED BY …`, which a failed query's error quotes. */
export const sqlPasswords: Detector = (text, scan) => {
  if (!/password|identified/i.test(text)) return [];
  return scan.findSpans(text, CLAUSE, ({ 0: clause, 1: identified, index }) => {
    const after = index + clause.length;
    const before = (): string => text.slice(Math.max(index - NEAR, 0), index);
    if (/^r/i.test(clause) && !/identified/i.test(before())) return false;
    const isSql = (): boolean => /^[A-Z]{2}/.test(clause) || STATEMENT.test(before());
    const quoted = quotedValue(scan, text, scan.endOf(STRING_KIND, text, after));
    if (quoted) {
      const isInProse = identified || CLOSES.test(text.charAt(quoted.start));
      return (!isInProse || isSql()) && quoted;
    }
    const dollars = scan.matchAt(DOLLAR_QUOTE, text, after)?.[0];
    if (dollars === undefined)
      return identified !== undefined && isSql() && bareValue(scan, text, after, 'word');
    const start = after + dollars.length;
    return { start, end: scan.searchFrom(dollars, text, start) };
  });
};

const DUPLICATE = /Duplicate entry \\?'/g;
const FOR_KEY = /\\?' for key \\?'([\w.$-]{1,130})/;
const INDEX_WORDS = /[_-](?:unique|uniq|uq|uk|key|idx|index)$/i;
/** MySQL quotes no more of a value than this. */
const MAX_ENTRY = 400;

/** The value in MySQL's `Duplicate entry '…' for key 'users.api_token'`, if the index names a secret. */
export const duplicateEntries: Detector = (text, scan) =>
  scan.findSpans(text, DUPLICATE, ({ 0: opening, index }) => {
    const start = index + opening.length;
    const rest = text.slice(start, start + MAX_ENTRY);
    const key = FOR_KEY.exec(rest);
    if (scan.cut && (!key || start + key.index + key[0].length === text.length))
      return { start, end: start + (key?.index ?? rest.length) };
    const name = key?.[1] ?? '';
    const isSecret = [name, name.replace(INDEX_WORDS, '')].some((each) =>
      hidesText(scan.kindOf(each.slice(each.indexOf('.') + 1))),
    );
    return key !== null && isSecret && { start, end: start + key.index };
  });
