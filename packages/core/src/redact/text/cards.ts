import { lazy } from '../../support/lazy.ts';
import { codeAt } from '../keys/code-at.ts';
import { isNumberedId } from '../keys/values.ts';
import { CUES } from './cues.ts';
import { type Detector, spanOf } from './scan.ts';

/** Between groups: a dot, a dash, or a space, which may be a no-break or a thin one. */
const GAP = String.raw`[ .\u00a0\u2007-\u200a\u202f\u2010-\u2013-]`;
const cardStart = lazy(
  () => new RegExp(String.raw`(?<![\dA-Za-z]|\d\.)[2-6](?=\d{3}${GAP}?\d{4}(?:\d|${GAP}){5})`, 'g'),
);
const layouts = lazy(() =>
  [
    String.raw`\d{13,19}`,
    String.raw`\d{4}(${GAP})\d{4}\1\d{4}\1\d{4}\1\d{1,3}`,
    String.raw`\d{4}(${GAP})\d{4}\1\d{4}\1\d{1,4}`,
    String.raw`\d{4}(${GAP})\d{6}\1\d{4,5}`,
  ].map((layout) => new RegExp(String.raw`${layout}(?![\dA-Za-z])`, 'y')),
);
const ISSUERS = [
  /^4(?:\d{12}|\d{15}|\d{18})$/, // Visa
  /^(?:5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12}$/, // Mastercard
  /^3[47]\d{13}$/, // American Express
  /^3(?:0[0-5]|[689]\d)\d{11,16}$/, // Diners Club
  /^35(?:2[89]|[3-8]\d)\d{12,15}$/, // JCB
  /^(?:6011|64[4-9]\d|6[25]\d\d|220[0-4])\d{12,15}$/, // Discover, UnionPay, Mir
  /^(?:5018|5020|5038|5893|6304|6759|676[1-3])\d{9,15}$/, // Maestro
];
const unfinishedCard = lazy(
  () => new RegExp(String.raw`(?<![\dAC-Za-z]|\wB)[2-6]\d{3}(?:${GAP}?\d){1,15}${GAP}?$`, 'g'),
);
const TRACK =
  /(?:%?B|[^\0-~])\d{12,19}\^(?:[^^\r\n]{0,26}\^\w{0,60})?|(?<![\dA-Za-z])[2-6]\d{14,18}[=D]\d{7,30}/g;
const KEY_BEFORE = /(?<=([\w.[\]-]{1,40})\\?"?(?:=|: ?|>)\\?"?)/y;
const LONGEST_LAYOUT = 24;

/** A stripe's two tracks. The `%B4` that starts the first may have been decoded as an escape. */
export const cardTracks: Detector = (text, scan) => scan.findSpans(text, TRACK);

/** Card numbers that have an issuer's prefix and length, and pass the Luhn check. */
export const cardNumbers: Detector = (text, scan) => {
  const spans = scan.findSpans(scan.cues & CUES.card ? text : '', cardStart(), ({ index }) => {
    const card = cardAt(text, index);
    if (card === undefined) return undefined;
    const key = scan.matchAt(KEY_BEFORE, text, index)?.[1];
    return (
      !(key && isNumberedId(scan.kindOf(key), card)) && { start: index, end: index + card.length }
    );
  });
  const tail = Math.max(text.length - LONGEST_LAYOUT, spans.at(-1)?.end ?? 0);
  const unfinished = scan.cut && scan.matchAt(unfinishedCard(), text, tail);
  return unfinished ? [...spans, spanOf(unfinished)] : spans;
};

function cardAt(text: string, start: number): string | undefined {
  for (const layout of layouts()) {
    layout.lastIndex = start;
    if (!layout.test(text) || !passesLuhn(text, start, layout.lastIndex)) continue;
    const written = text.slice(start, layout.lastIndex);
    const digits = written.replace(/\D/g, '');
    if (ISSUERS.some((issuer) => issuer.test(digits)) && !isBarcode(written)) return written;
  }
  return undefined;
}

/** Cards of 13 digits are all but gone, while one barcode in ten passes the Luhn check. */
function isBarcode(written: string): boolean {
  if (!/^\d{13}$/.test(written)) return false;
  return (
    [...written].reduce((sum, digit, at) => sum + Number(digit) * (at % 2 ? 3 : 1), 0) % 10 === 0
  );
}

function passesLuhn(text: string, start: number, end: number): boolean {
  let sum = 0;
  for (let at = end - 1, place = 0; at >= start; at--) {
    const digit = codeAt(text, at) - 0x30;
    if (digit < 0 || digit > 9) continue;
    const weighed = place++ % 2 === 1 ? 2 * digit : digit;
    sum += weighed > 9 ? weighed - 9 : weighed;
  }
  return sum % 10 === 0;
}
