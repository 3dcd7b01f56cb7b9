import { spend } from '../../../redact/budget.ts';
import { type Fault, withholding } from '../../../redact/markers.ts';
import { percentDecode } from '../../../redact/text/percent.ts';
import type { Decoded } from '../../decode/charset.ts';
import { MAX_DEPTH, TOO_DEEP } from '../../syntax.ts';
import { Source } from '../source.ts';
import { type Fields, isTooDeep } from './paths.ts';
import { BYTES, CHARACTERS, CUE, Unescaped } from './unescape.ts';

/** Decodes bytes in the form's own charset. */
export type ToText = (bytes: Buffer) => Decoded;

/** A name or a value that is not ASCII. */
interface Foreign {
  readonly text: string;
  /** Its escapes are no text in the form's charset. */
  readonly isMisread: boolean;
  /** Where it is in `source`, if it is a name. */
  readonly start: number;
}

const MAX_FORM_FIELDS = 10_000;
const BEYOND_ASCII = CHARACTERS | BYTES;
const UNFINISHED_ESCAPES = /(?:%[89A-F][\dA-F]){0,4}(?:%[\dA-F]?)?$/i;

/** A URL-encoded form. It is split here, since URLSearchParams cannot give back a field as it was written. */
export class Pairs implements Fields {
  readonly count: number;
  readonly fault: Fault | undefined;
  readonly source: Source;
  readonly #pieces: Unescaped;
  /** By their pieces. */
  readonly #foreign = new Map<number, Foreign>();
  readonly #cutField: number;

  constructor(bytes: Buffer, text: string, cut: boolean, toText: ToText) {
    const unfinished = cut ? (UNFINISHED_ESCAPES.exec(text.slice(-16))?.[0].length ?? 0) : 0;
    const pieces = new Unescaped(bytes.subarray(0, bytes.length - unfinished), MAX_FORM_FIELDS + 1);
    this.#pieces = pieces;
    this.#cutField = cut ? pieces.count / 2 - 1 : -1;
    let names = pieces.source.text;
    let count = 0;
    for (; 2 * count < pieces.count; count++) {
      names += this.#decode(2 * count, names.length, text, toText);
      this.#decode(2 * count + 1, 0, text, toText);
      const mayBeDeep = this.nameEnd(count) - this.nameStart(count) > MAX_DEPTH;
      if (mayBeDeep && isTooDeep(this.nameOf(count))) this.fault = TOO_DEEP;
      else if (count === MAX_FORM_FIELDS)
        this.fault = withholding(`more than ${MAX_FORM_FIELDS} fields`);
      if (this.fault) break;
    }
    this.count = count;
    this.source = names.length > pieces.source.text.length ? Source.ofText(names) : pieces.source;
  }

  nameStart(field: number): number {
    return this.#foreignAt(2 * field)?.start ?? this.#pieces.startOf(2 * field);
  }

  nameEnd(field: number): number {
    const foreign = this.#foreignAt(2 * field);
    return foreign ? foreign.start + foreign.text.length : this.#pieces.endOf(2 * field);
  }

  nameOf(field: number): string {
    return this.#textOf(2 * field);
  }

  valueAt(field: number): string {
    return this.#textOf(2 * field + 1);
  }

  isCut(field: number): boolean {
    return field === this.#cutField;
  }

  /** Where a field's name ends in the form's text. That is where the field does, if it has no `=`. */
  writtenNameEnd(field: number): number {
    return this.#pieces.writtenEndOf(2 * field);
  }

  writtenEnd(field: number): number {
    return this.#pieces.writtenEndOf(2 * field + 1);
  }

  nameHasCue(field: number): boolean {
    return (this.#pieces.contentOf(2 * field) & CUE) !== 0;
  }

  hasPlainName(field: number): boolean {
    return this.#pieces.contentOf(2 * field) === 0;
  }

  hasPlainValue(field: number): boolean {
    return this.#pieces.contentOf(2 * field + 1) === 0;
  }

  /** Its name could not be decoded, so it may be any name. */
  isMisread(field: number): boolean {
    return this.#foreignAt(2 * field)?.isMisread === true;
  }

  #foreignAt(piece: number): Foreign | undefined {
    return this.#pieces.contentOf(piece) & BEYOND_ASCII ? this.#foreign.get(piece) : undefined;
  }

  #textOf(piece: number): string {
    const pieces = this.#pieces;
    const foreign = this.#foreignAt(piece);
    return foreign?.text ?? pieces.source.text.slice(pieces.startOf(piece), pieces.endOf(piece));
  }

  /** Decodes a piece unless it is ASCII, and gives the text that it had to make. */
  #decode(piece: number, start: number, form: string, toText: ToText): string {
    const pieces = this.#pieces;
    const content = pieces.contentOf(piece) & BEYOND_ASCII;
    if (content === 0) return '';
    const bytes = pieces.source.codes.subarray(pieces.startOf(piece), pieces.endOf(piece));
    spend(24 + (bytes.length >> 1));
    const decoded: Decoded = content === CHARACTERS ? { bytes, cut: false } : toText(bytes);
    const isMisread = decoded.fault !== undefined;
    const text = isMisread
      ? decodeLoosely(pieces.writtenIn(form, piece))
      : decoded.bytes.toString();
    this.#foreign.set(piece, { text, isMisread, start });
    return text;
  }
}

function decodeLoosely(written: string): string {
  return percentDecode(written.replaceAll('+', ' '));
}
