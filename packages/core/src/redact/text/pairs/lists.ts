import { hidesText } from '../../keys/kinds.ts';
import type { Detector } from '../scan.ts';
import { quotedValue, structureEnd } from './value.ts';

const FIRST_ITEM =
  /[[(]\s{0,80}b?(\\{0,15}["']|&quot;)([\w .\\-]{1,80}?)\1\s{0,80},\s{0,80}(?:b(?=["']))?/g;
/** A pair stands in a list of pairs, or is a call's arguments. Any other list may be one of names. */
const BEFORE_PAIR = /(?:[[(]|[\])],|values)\s{0,80}$/i;
const NUMBER = /\d+/y;
const END_OF_PAIR = /\s{0,80},?\s{0,80}(?:[\])]|$)/y;

/** The second of two items if the first is a secret key: `[["password", …]]`, `set('token', …)`. */
export const listedPairs: Detector = (text, scan) => {
  if (!text.includes(',')) return [];
  return scan.findSpans(text, FIRST_ITEM, ({ 0: first, 2: name = '', index }) => {
    if (!hidesText(scan.kindOf(name))) return false;
    const before = text.slice(Math.max(index - 90, 0), index);
    if (!(first[0] === '(' && /\w$/.test(before)) && !BEFORE_PAIR.test(before)) return false;
    const at = index + first.length;
    const quoted = quotedValue(scan, text, at);
    const span = quoted ?? {
      start: at,
      end: /[[{]/.test(text.charAt(at))
        ? structureEnd(scan, text, at)
        : scan.endOf(NUMBER, text, at),
    };
    const closed = Math.min(span.end + span.start - at, text.length);
    const isCutOff = scan.cut && text.length - closed < 16;
    return (isCutOff || scan.matchAt(END_OF_PAIR, text, closed) !== null) && span;
  });
};
