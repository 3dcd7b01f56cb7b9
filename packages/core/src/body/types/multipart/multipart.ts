import { prune, showsContent, textOf } from '../../../redact/actions.ts';
import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { noteHidden, noteValuesIn } from '../../../redact/echoes/hidden-values.ts';
import { filePart, withEnding } from '../../../redact/markers.ts';
import type { BodyTypeName } from '../../body-types.ts';
import { type Decoded, decodeCharset, labelledCharset, undecodable } from '../../decode/charset.ts';
import { mimeOf } from '../../mime.ts';
import {
  type Content,
  type Embedder,
  noDocument,
  type Syntax,
  showEach,
  TOO_DEEP,
} from '../../syntax.ts';
import { Locator } from '../form/fields.ts';
import { isTooDeep } from '../form/paths.ts';
import { filterText, showsPlain } from '../leaf.ts';
import { Source, STOP, stopsAt } from '../source.ts';
import { type Field, PartFields } from './fields.ts';
import { typeOfField } from './heads.ts';
import { type Part, splitParts } from './parts.ts';

interface ReadPart extends Field {
  readonly contentType: string;
  /** `undefined` for a file, whose `value` is its description. */
  readonly type: BodyTypeName | undefined;
  /** What it was decoded to, if it needed that. */
  readonly decoded: Decoded | undefined;
  /** Whole text that its `Source` found plain. */
  readonly isPlain: boolean;
}

/** More than ASCII text, or what may name its own charset. */
const NEEDS_DECODING = /^<|[\0\x80-\xff]/;
const ASCII_END = stopsAt('\0').fill(STOP, 0x80);

/** Shown as one `name=value` line a part. */
export const multipart: Syntax = {
  mime: 'multipart/form-data',
  isBinary: true,

  filter(content, root, embedder) {
    const source = Source.inLatin1(content.bytes);
    const { parts, fault } = splitParts(content, source.text);
    const isPartial = content.cut || fault !== undefined;
    if (root.needsDocument && isPartial)
      return { text: '', fault: noDocument('the form is cut short') };
    if (parts.some(({ head }) => isTooDeep(head.name))) return { text: '', fault: TOO_DEEP };

    const read = parts.map((part) => readPart(part, content, source, embedder));
    const fields = new PartFields(read);
    const locator = new Locator(fields, root, isPartial);
    const { secrets } = root;
    function showLine(part: ReadPart, index: number): string | undefined {
      const value = showValue(part, locator.locate(index), embedder);
      if (value === undefined) return undefined;
      const passes = secrets.needsCue && fields.hasPlainName(index);
      return `${passes ? part.name : indent(secrets.text(part.name))}=${value}`;
    }
    return showEach(read, '\n', showLine, fault);
  },
};

/** `source` is the body in Latin-1, of which only ASCII may be searched for cues. */
function readPart(part: Part, body: Content, source: Source, embedder: Embedder): ReadPart {
  const { head, start, end } = part;
  const { name, filename, contentType } = head;
  const type = typeOfField(head, (label) => embedder.typeOf(label));
  const charset = type && contentType ? labelledCharset(contentType) : '';
  let { cut } = part;
  let value = source.text.slice(start, end);
  let decoded: Decoded | undefined;
  const mayBeAscii = !head.isEncoded && (charset === '' || charset === 'utf-8');
  const isText = type === 'TextPlain' && mayBeAscii && !cut;
  const isPlain = isText && source.readValue(start, ASCII_END, end) === end && source.isPlain;
  if (!type) {
    spend(70);
    const size = sizeOfFile(value, cut, body.fileSizes);
    value = filePart([filename, contentType && mimeOf(contentType), size]);
    cut = false;
  } else if (!isPlain && (!mayBeAscii || NEEDS_DECODING.test(value))) {
    spend(charset === '' ? 30 : 70);
    decoded = { bytes: body.bytes.subarray(start, end), cut };
    if (head.isEncoded) decoded = undecodable('the part has a transfer encoding');
    else if (type !== 'Multipart') decoded = decodeCharset(decoded, charset, body.findMisspelt);
    value = decoded.bytes.toString();
    cut = decoded.cut;
  }
  return { name, value, cut, contentType, type, decoded, isPlain };
}

function sizeOfFile(written: string, cut: boolean, fileSizes: Content['fileSizes']): string {
  if (!fileSizes) return `${cut ? 'at least ' : ''}${written.length} bytes`;
  // The limit or a custom filter may have changed the digits.
  const size = Number(written.slice(0, 20));
  if (!fileSizes.has(size)) return `at least ${written.length} bytes`;
  return `${cut ? 'at least ' : ''}${size} bytes`;
}

function showValue(part: ReadPart, at: Cursor, embedder: Embedder): string | undefined {
  const { type, contentType, cut } = part;
  if (part.isPlain && showsPlain(at)) return part.value;
  const action = at.documentAction;
  const isDocument = type && type !== 'TextPlain' && (!action || showsContent(action));
  if ((isDocument ? at.containerAction : at.scalarAction) === prune)
    return void (isDocument ? noteValuesIn : noteHidden)(part.value);
  let shown: string;
  if (isDocument) {
    const bytes = part.decoded?.bytes ?? Buffer.from(part.value);
    const inner = embedder.filterInner(type, { bytes, cut, contentType }, at);
    shown = withEnding(inner.text, inner.fault);
    shown = textOf(action?.apply({ type: 'string', text: shown, cut }, at.secrets) ?? shown);
  } else shown = filterText(part.value, cut, at, embedder);
  return indent(withEnding(shown, part.decoded?.fault));
}

/** Indented, a value's later lines cannot pass for fields. */
function indent(text: string): string {
  if (!/[\r\n]/.test(text)) return text;
  const indented = text.replace(/\r\n|[\r\n]/g, '\n  ');
  spend(2 * Math.abs(indented.length - text.length));
  return indented;
}
