import { type Replacement, showsContent, textOf } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/engine/cursor.ts';
import { filePart, withEnding } from '../../../redact/markers.ts';
import { type Field, FieldTree, isTooDeep } from '../../../redact/readers/fields.ts';
import type { BodyTypeName } from '../../body-types.ts';
import { type Decoded, labelledCharset, undecodable } from '../../decode/charset.ts';
import { mimeOf } from '../../mime.ts';
import {
  type Content,
  type Filtering,
  noDocument,
  type Syntax,
  showEach,
  TOO_DEEP,
} from '../../syntax.ts';
import { typeOfField } from './heads.ts';
import { type Part, splitParts } from './parts.ts';

interface PartField extends Field {
  readonly sentName: string;
  readonly contentType: string;
  /** `undefined` for plain text, and for a file, whose `value` is its description. */
  readonly documentType: BodyTypeName | undefined;
  readonly decoded: Decoded | undefined;
}

/** Shown as one `name=value` line a part. */
export const multipart: Syntax = {
  mime: 'multipart/form-data',
  isBinary: true,
  filter(content, root, filtering) {
    const { parts, fault } = splitParts(content, filtering);
    const isPartial = content.cut || fault !== undefined;
    if (root.needsDocument && isPartial)
      return { text: '', fault: noDocument('the form is cut short') };
    if (parts.some(({ head }) => isTooDeep(head.name))) return { text: '', fault: TOO_DEEP };

    const { redaction } = filtering;
    const tree = new FieldTree<PartField>(redaction, root, isPartial);
    const nodes = parts.map((part) => tree.add(readPart(part, content, filtering)));
    for (const node of nodes)
      if (node.data.documentType) node.hints = { ...node.hints, isDocument: true };
    filtering.decide(tree.root, root, {
      shape: 'fields',
      filterValue: (node, at) => filterPart(node.data as PartField, at, filtering),
    });
    return showEach(
      nodes,
      '\n',
      fault,
      ({ data: { sentName, value, decoded, documentType }, shown }) => {
        const text = withEnding(textOf(shown ?? value), decoded?.fault);
        if (sentName === '' && documentType) return indent(text);
        return `${indent(redaction.text(sentName))}=${indent(text)}`;
      },
    );
  },
};

function readPart({ head, bytes, cut }: Part, body: Content, filtering: Filtering): PartField {
  const { filename, contentType } = head;
  const type = typeOfField(head, (label) => filtering.typeOf(label));
  if (!type) {
    const size = sizeOfFile(bytes, cut, body.fileSizes);
    const value = filePart([filename, contentType && mimeOf(contentType), size]);
    return { ...head, value, cut: false, documentType: undefined, decoded: undefined };
  }
  let decoded: Decoded = { bytes, cut };
  if (head.isEncoded) decoded = undecodable('the part has a transfer encoding');
  else if (type !== 'Multipart') decoded = filtering.decode(decoded, labelledCharset(contentType));
  const documentType = type === 'TextPlain' ? undefined : type;
  const value = decoded.bytes.toString();
  return { ...head, value, cut: decoded.cut, documentType, decoded };
}

function sizeOfFile(bytes: Buffer, cut: boolean, fileSizes: Content['fileSizes']): string {
  if (!fileSizes) return `${cut ? 'at least ' : ''}${bytes.length} bytes`;
  // The limit or a custom filter may have changed the digits.
  const size = Number(bytes.toString('latin1', 0, 20));
  if (!fileSizes.has(size)) return `at least ${bytes.length} bytes`;
  return `${cut ? 'at least ' : ''}${size} bytes`;
}

function filterPart(part: PartField, at: Cursor, filtering: Filtering): Replacement {
  const { documentType, decoded, contentType, value, cut } = part;
  const action = at.documentAction;
  if (!documentType || !decoded || (action && !showsContent(action)))
    return filtering.filterValue({ type: 'string', text: value, cut }, at);
  const inner = filtering.filterInner(documentType, { bytes: decoded.bytes, cut, contentType }, at);
  const text = withEnding(inner.text, inner.fault);
  return action?.apply({ type: 'string', text, cut }, filtering.redaction) ?? text;
}

/** Indented, a value's later lines cannot pass for fields. */
function indent(text: string): string {
  return text.replace(/\r\n|[\r\n]/g, '\n  ');
}
