import { prune, showsContent, textOf } from '../../../redact/actions.ts';
import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { noteHidden, noteValuesIn } from '../../../redact/echoes/hidden-values.ts';
import { filePart, withEnding } from '../../../redact/markers.ts';
import type { BodyTypeName } from '../../body-types.ts';
import { type Decoded, decodeCharset, labelledCharset, undecodable } from '../../decode/charset.ts';
import { mimeOf } from '../../mime.ts';
import { type Embedder, noDocument, type Syntax, showEach, TOO_DEEP } from '../../syntax.ts';
import { createLocator } from '../form/fields.ts';
import { type Field, isTooDeep } from '../form/paths.ts';
import { filterText } from '../leaf.ts';
import { type Part, sizeOfFile, splitParts, typeOfField } from './parts.ts';

interface ReadPart extends Field {
  readonly contentType: string;
  /** `undefined` for a file, whose `value` is its description. */
  readonly type: BodyTypeName | undefined;
  readonly decoded?: Decoded;
}

/** Shown as one `name=value` line a part. */
export const multipart: Syntax = {
  mime: 'multipart/form-data',
  isBinary: true,

  filter(content, root, embedder) {
    const { parts, fault } = splitParts(content);
    const isPartial = content.cut || fault !== undefined;
    if (root.needsDocument && isPartial)
      return { text: '', fault: noDocument('the form is cut short') };
    if (parts.some(({ name }) => isTooDeep(name))) return { text: '', fault: TOO_DEEP };

    const fields = parts.map((part) => readPart(part, embedder));
    const locate = createLocator(fields, root, isPartial);
    return showEach(fields, '\n', (part, index) => showPart(part, locate(index), embedder), fault);
  },
};

function readPart(part: Part, embedder: Embedder): ReadPart {
  const { name, filename, contentType } = part;
  const type = typeOfField(part, (label) => embedder.typeOf(label));
  if (!type) {
    const value = filePart([filename, contentType && mimeOf(contentType), sizeOfFile(part)]);
    return { name, contentType, type: undefined, cut: false, value };
  }
  const decoded = decodePart(part, type);
  return { name, contentType, type, decoded, cut: decoded.cut, value: decoded.bytes.toString() };
}

function decodePart(part: Part, type: BodyTypeName): Decoded {
  if (!/^(?:|7bit|8bit|binary)$/i.test(part.transferEncoding))
    return undecodable('the part has a transfer encoding');
  if (type === 'Multipart') return part;
  return decodeCharset(part, labelledCharset(part.contentType), part.findMisspelt);
}

function showPart(part: ReadPart, at: Cursor, embedder: Embedder): string | undefined {
  const { type, decoded, contentType, cut } = part;
  const action = at.documentAction;
  const isDocument = decoded && type && type !== 'TextPlain' && (!action || showsContent(action));
  if ((isDocument ? at.containerAction : at.scalarAction) === prune)
    return void (isDocument ? noteValuesIn : noteHidden)(part.value);
  let shown: string;
  if (isDocument) {
    const inner = embedder.filterInner(type, { bytes: decoded.bytes, cut, contentType }, at);
    shown = withEnding(inner.text, inner.fault);
    shown = textOf(action?.apply({ type: 'string', text: shown, cut }, at.secrets) ?? shown);
  } else shown = filterText(part.value, cut, at, embedder);

  const line = `${at.secrets.text(part.name)}=${withEnding(shown, decoded?.fault)}`;
  // Indented, a value's later lines cannot pass for fields.
  const indented = line.replace(/\r\n|[\r\n]/g, '\n  ');
  spend(2 * Math.abs(indented.length - line.length));
  return indented;
}
