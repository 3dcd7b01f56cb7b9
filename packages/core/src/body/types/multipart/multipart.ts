import { prune, showsContent, textOf } from '../../../redact/actions.ts';
import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { noteHidden, noteValuesIn } from '../../../redact/echoes/hidden-values.ts';
import { type Fault, filePart, withEnding } from '../../../redact/markers.ts';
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
import { filterText } from '../leaf.ts';
import { typeOfField } from './heads.ts';
import { type Part, splitParts } from './parts.ts';

interface ReadPart extends Field {
  readonly contentType: string;
  /** `undefined` for a file, whose `value` is its description. */
  readonly type: BodyTypeName | undefined;
  /** What it was decoded to, if it needed that. */
  readonly bytes: Buffer | undefined;
  readonly fault: Fault | undefined;
}

/** More than ASCII text, or what may name its own charset. */
const NEEDS_DECODING = /^<|[\0\x80-\xff]/;
const LINE_END = /\r\n|[\r\n]/g;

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

    const fields = parts.map((part) => readPart(part, content, text, embedder));
    const locate = createLocator(fields, root, isPartial);
    return showEach(fields, '\n', (part, index) => showPart(part, locate(index), embedder), fault);
  },
};

function readPart(part: Part, body: Content, text: string, embedder: Embedder): ReadPart {
  const { head, start, end, cut } = part;
  const { name, filename, contentType } = head;
  const type = typeOfField(head, (label) => embedder.typeOf(label));
  const written = text.slice(start, end);
  if (!type) {
    const size = sizeOfFile(written, cut, body.fileSizes);
    const value = filePart([filename, contentType && mimeOf(contentType), size]);
    return { name, value, cut: false, contentType, type, bytes: undefined, fault: undefined };
  }
  const charset = contentType && labelledCharset(contentType);
  const isUtf8 = charset === '' || charset === 'utf-8';
  if (isUtf8 && !head.isEncoded && !NEEDS_DECODING.test(written))
    return { name, value: written, cut, contentType, type, bytes: undefined, fault: undefined };

  spend(30);
  let decoded: Decoded = { bytes: body.bytes.subarray(start, end), cut };
  if (head.isEncoded) decoded = undecodable('the part has a transfer encoding');
  else if (type !== 'Multipart') decoded = decodeCharset(decoded, charset, body.findMisspelt);
  const { bytes, fault } = decoded;
  return { name, value: bytes.toString(), cut: decoded.cut, contentType, type, bytes, fault };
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
  const action = at.documentAction;
  const isDocument = type && type !== 'TextPlain' && (!action || showsContent(action));
  if ((isDocument ? at.containerAction : at.scalarAction) === prune)
    return void (isDocument ? noteValuesIn : noteHidden)(part.value);
  let shown: string;
  if (isDocument) {
    const bytes = part.bytes ?? Buffer.from(part.value);
    const inner = embedder.filterInner(type, { bytes, cut, contentType }, at);
    shown = withEnding(inner.text, inner.fault);
    shown = textOf(action?.apply({ type: 'string', text: shown, cut }, at.secrets) ?? shown);
  } else shown = filterText(part.value, cut, at, embedder);

  const line = `${at.secrets.text(part.name)}=${withEnding(shown, part.fault)}`;
  // Indented, a value's later lines cannot pass for fields.
  const indented = line.replace(LINE_END, '\n  ');
  spend(2 * Math.abs(indented.length - line.length));
  return indented;
}
