import { spend } from '../../../redact/budget.ts';
import { type Fault, withholding } from '../../../redact/markers.ts';
import { hexValue, percentDecode } from '../../../redact/text/percent.ts';
import type { Decoded } from '../../decode/charset.ts';
import { TOO_DEEP } from '../../syntax.ts';
import { Source } from '../source.ts';
import { type Field, isTooDeep } from './paths.ts';

/** A field, and where it is in the form's text. */
export interface Pair extends Field {
  readonly start: number;
  /** The same as `end` if there is no `=`. */
  readonly nameEnd: number;
  readonly end: number;
  /** As `Source` has them. What is not ASCII is not spared the search. */
  readonly nameHasCue: boolean;
  readonly isPlain: boolean;
  /** Its name could not be decoded, so it may be any name. */
  readonly isMisread: boolean;
}

/** Decodes bytes in the form's own charset. */
export type ToText = (bytes: Buffer) => Decoded;

/** A name or a value, with its escapes undone. */
interface Piece {
  /** Where it ends in the form's text, and in the unescaped bytes. */
  readonly writtenEnd: number;
  readonly end: number;
  readonly content: number;
}

const MAX_FORM_FIELDS = 10_000;
const FIELD_UNITS = 14;
const UNFINISHED_ESCAPES = /(?:%[89A-F][\dA-F]){0,4}(?:%[\dA-F]?)?$/i;
const [SPACE, PERCENT, AMPERSAND, PLUS, EQUALS] = [0x20, 0x25, 0x26, 0x2b, 0x3d];
/** What a piece may have beside ASCII: characters as they are, and escaped bytes. */
const [ASCII, CHARACTERS, BYTES] = [0, 1, 2];
const IS_SPECIAL = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte > 0x7f || [PERCENT, AMPERSAND, PLUS, EQUALS].includes(byte)),
);

/** Split here, since URLSearchParams cannot give back a field as it was written. */
export function readPairs(
  bytes: Buffer,
  text: string,
  cut: boolean,
  toText: ToText,
): { pairs: Pair[]; fault?: Fault } {
  const unfinished = cut ? (UNFINISHED_ESCAPES.exec(text.slice(-16))?.[0].length ?? 0) : 0;
  const { pieces, unescaped } = splitPieces(bytes.subarray(0, bytes.length - unfinished));
  const source = new Source(unescaped.toString('latin1'), unescaped);

  /** `undefined` if the escapes are no text in the form's charset. */
  function decode(start: number, { end, content }: Piece): string | undefined {
    if (content === ASCII) return source.text.slice(start, end);
    spend(20 + ((end - start) >> 1));
    if (content === CHARACTERS) return unescaped.toString('utf8', start, end);
    const decoded = toText(unescaped.subarray(start, end));
    return decoded.fault ? undefined : decoded.bytes.toString();
  }
  const decodeLoosely = (start: number, end: number): string =>
    percentDecode(text.slice(start, end).replaceAll('+', ' '));

  const pairs: Pair[] = [];
  for (let index = 0, start = 0, from = 0; index < pieces.length; index += 2) {
    const name = pieces[index] as Piece;
    const value = pieces[index + 1] as Piece;
    const decodedName = decode(from, name);
    const pair: Pair = {
      name: decodedName ?? decodeLoosely(start, name.writtenEnd),
      value: decode(name.end, value) ?? decodeLoosely(name.writtenEnd + 1, value.writtenEnd),
      cut: cut && index === pieces.length - 2,
      start,
      nameEnd: name.writtenEnd,
      end: value.writtenEnd,
      nameHasCue: name.content !== ASCII || source.hasCueBetween(from, name.end),
      isPlain: value.content === ASCII && source.isPlainBetween(name.end, value.end),
      isMisread: decodedName === undefined,
    };
    if (isTooDeep(pair.name)) return { pairs, fault: TOO_DEEP };
    if (pairs.length === MAX_FORM_FIELDS)
      return { pairs, fault: withholding(`more than ${MAX_FORM_FIELDS} fields`) };
    pairs.push(pair);
    start = value.writtenEnd + 1;
    from = value.end;
  }
  return { pairs };
}

/** Undoes all escapes, and gives two pieces for each field. A stray `%` stays as it is. */
function splitPieces(bytes: Buffer): { pieces: Piece[]; unescaped: Buffer } {
  const { length } = bytes;
  const unescaped = Buffer.allocUnsafe(length);
  const pieces: Piece[] = [];
  let size = 0;
  let content = ASCII;
  /** How many more bytes have been read than units of text. */
  let surplus = 0;
  for (let at = 0; at <= length; at++) {
    for (; at < length; at++) {
      const literal = bytes[at] as number;
      if (IS_SPECIAL[literal] === 1) break;
      unescaped[size++] = literal;
    }
    let byte = at < length ? (bytes[at] as number) : AMPERSAND;
    if (byte === PERCENT) {
      const high = at + 1 < length ? hexValue(bytes[at + 1] as number) : -1;
      const low = at + 2 < length ? hexValue(bytes[at + 2] as number) : -1;
      if (high > 7) content |= BYTES;
      if ((high | low) >= 0) {
        byte = (high << 4) | low;
        at += 2;
      }
    } else if (byte === PLUS) byte = SPACE;
    else if (byte > 0x7f) {
      content |= CHARACTERS;
      surplus += byte < 0xc0 ? 1 : byte < 0xf0 ? 0 : -1;
    } else if (byte === AMPERSAND || pieces.length % 2 === 0) {
      spend(FIELD_UNITS / 2);
      pieces.push({ writtenEnd: at - surplus, end: size, content });
      content = ASCII;
      if (byte === AMPERSAND && pieces.length % 2 === 1)
        pieces.push({ writtenEnd: at - surplus, end: size, content });
      if (pieces.length === 2 * (MAX_FORM_FIELDS + 1)) break;
      continue;
    }
    unescaped[size++] = byte;
  }
  return { pieces, unescaped: unescaped.subarray(0, size) };
}
