import { prune, showsContent, textOf } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { malformed, withheld } from '../../../redact/markers.ts';
import type { BodyTypeName } from '../../body-types.ts';
import { decodeCharset } from '../../decode/charset.ts';
import { type Decoded, undecodable } from '../../decode/decoded.ts';
import { MAX_MULTIPART_PARTS, TOO_DEEP } from '../../limits.ts';
import { mimeOf } from '../../mime.ts';
import { type Embedder, type Syntax, trailing, withEnding, withoutDocument } from '../../syntax.ts';
import { type Field, isTooDeep, locateFields } from '../fields.ts';
import { filterText } from '../leaf.ts';
import { type Part, splitParts } from './parts.ts';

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
    const { parts, stop } = splitParts(content);
    const isPartial = content.cut || stop !== undefined;
    if (root.needsDocument && isPartial) return withoutDocument('the form is cut short');
    if (parts.some(({ name }) => isTooDeep(name))) return { text: '', fault: TOO_DEEP };

    const fields = parts.map((part) => readPart(part, embedder));
    const cursors = locateFields(fields, root, isPartial);
    const text = fields
      .flatMap((field, index) => showPart(field, cursors[index] as Cursor, embedder))
      .join('\n');
    if (stop === 'too many')
      return { text, fault: trailing(withheld(`more than ${MAX_MULTIPART_PARTS} parts`)) };
    return { text, fault: stop === undefined ? undefined : malformed('multipart', stop) };
  },
};

function readPart(part: Part, embedder: Embedder): ReadPart {
  const { name, filename, contentType, bytes, cut } = part;
  const labelled = embedder.typeOf(contentType);
  // To give a field a type, a browser has to send it as a file called "blob".
  const isField = filename === undefined || (filename === 'blob' && labelled === 'Json');
  if (!isField || !labelled) {
    const about = [
      filename,
      contentType && mimeOf(contentType),
      `${cut ? 'at least ' : ''}${bytes.length} bytes`,
    ];
    return {
      name,
      contentType,
      type: undefined,
      cut: false,
      value: `[file ${about.filter(Boolean).join(', ')}]`,
    };
  }
  const decoded = decodePart(part, labelled);
  return {
    name,
    contentType,
    type: labelled,
    decoded,
    cut: decoded.cut,
    value: decoded.bytes.toString(),
  };
}

function decodePart(part: Part, type: BodyTypeName): Decoded {
  if (!/^(?:|7bit|8bit|binary)$/.test(part.transferEncoding))
    return undecodable('the part has a transfer encoding');
  return type === 'Multipart' ? part : decodeCharset(part, part.contentType);
}

function showPart(part: ReadPart, at: Cursor, embedder: Embedder): string[] {
  const { type, decoded, contentType, cut } = part;
  const action = at.documentAction;
  const isDocument = decoded && type && type !== 'TextPlain' && (!action || showsContent(action));
  if ((isDocument ? at.containerAction : at.scalarAction) === prune) return [];
  let shown: string;
  if (isDocument) {
    shown = withEnding(
      embedder.filterInner(type, { bytes: decoded.bytes, cut, contentType }, at),
      false,
    );
    shown = textOf(action?.apply({ type: 'string', text: shown, cut }, at.secrets) ?? shown);
  } else shown = filterText(part.value, cut, at, embedder);

  if (decoded?.fault) shown += shown === '' ? decoded.fault : trailing(decoded.fault);
  // Indented, a value's later lines cannot pass for fields.
  return [`${at.secrets.text(part.name)}=${shown}`.replace(/\r\n|[\r\n]/g, '\n  ')];
}
