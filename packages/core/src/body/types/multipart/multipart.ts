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
import { createLocator } from '../form/fields.ts';
import { type Field, isTooDeep } from '../form/paths.ts';
import { filterText, showsPlain } from '../leaf.ts';
import { Source } from '../source.ts';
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

/** Shown as one `name=value` line a part. */
export const multipart: Syntax = {
  mime: 'multipart/form-data',
  isBinary: true,

  filter(content, root, embedder) {
    const text = content.bytes.toString('latin1');
    const { parts, fault } = splitParts(content, text);
    const isPartial = content.cut || fault !== undefined;
    if (root.needsDocument && isPartial)
      return { text: '', fault: noDocument('the form is cut short') };
    if (parts.some(({ head }) => isTooDeep(head.name))) return { text: '', fault: TOO_DEEP };

    const source = new Source(text, content.bytes);
    const fields = parts.map((part) => readPart(part, content, source, embedder));
    const locate = createLocator(fields, root, isPartial);
    return showEach(fields, '\n', (part, index) => showPart(part, locate(index), embedder), fault);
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
  let isPlain = false;
  if (!type) {
    spend(70);
    const size = sizeOfFile(value, cut, body.fileSizes);
    value = filePart([filename, contentType && mimeOf(contentType), size]);
    cut = false;
  } else if (
    head.isEncoded ||
    (charset !== '' && charset !== 'utf-8') ||
    NEEDS_DECODING.test(value)
  ) {
    spend(charset === '' ? 30 : 70);
    decoded = { bytes: body.bytes.subarray(start, end), cut };
    if (head.isEncoded) decoded = undecodable('the part has a transfer encoding');
    else if (type !== 'Multipart') decoded = decodeCharset(decoded, charset, body.findMisspelt);
    value = decoded.bytes.toString();
    cut = decoded.cut;
  } else isPlain = type === 'TextPlain' && !cut && source.isPlainBetween(start, end);
  return { name, value, cut, contentType, type, decoded, isPlain };
}

function sizeOfFile(written: string, cut: boolean, fileSizes: Content['fileSizes']): string {
  if (!fileSizes) return `${cut ? 'at least ' : ''}${written.length} bytes`;
  // The limit or a custom filter may have changed the digits.
  const size = Number(written.slice(0, 20));
  if (!fileSizes.has(size)) return `at least ${written.length} bytes`;
  return `${cut ? 'at least ' : ''}${size} bytes`;
}

function showPart(part: ReadPart, at: Cursor, embedder: Embedder): string | undefined {
  const { type, contentType, cut } = part;
  if (part.isPlain && showsPlain(at)) return `${showName(part, at)}=${part.value}`;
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
  return `${showName(part, at)}=${indent(withEnding(shown, part.decoded?.fault))}`;
}

function showName({ name }: Field, { secrets }: Cursor): string {
  return indent(secrets.text(name));
}

/** Indented, a value's later lines cannot pass for fields. */
function indent(text: string): string {
  if (!/[\r\n]/.test(text)) return text;
  const indented = text.replace(/\r\n|[\r\n]/g, '\n  ');
  spend(2 * Math.abs(indented.length - text.length));
  return indented;
}
