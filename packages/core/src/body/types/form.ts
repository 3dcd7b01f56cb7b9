import { textOf } from '../../redact/actions.ts';
import { MAX_DEPTH } from '../../redact/engine/node.ts';
import { REDACTED, withholding } from '../../redact/markers.ts';
import {
  type Field,
  FieldTree,
  formDecode,
  isTooDeep,
  otherNamesOf,
  type Pair,
  splitPairs,
} from '../../redact/readers/fields.ts';
import { hexValue, percentEncode } from '../../redact/text/percent.ts';
import { labelledCharset } from '../decode/charset.ts';
import { type Filtering, noDocument, type Syntax, showEach, TOO_DEEP } from '../syntax.ts';

interface FormField extends Field {
  readonly written: Pair;
  /** Its name is no text in the form's charset, and so may be any name. */
  readonly isMisread: boolean;
}

const [SPACE, PERCENT, PLUS] = [0x20, 0x25, 0x2b];
const MAX_FORM_FIELDS = 10_000;
const TOO_MANY = withholding(`more than ${MAX_FORM_FIELDS} fields`);
const UNFINISHED_ESCAPES = /(?:%[89A-F][\dA-F]){0,4}(?:%[\dA-F]?)?$/i;
const BEYOND_ASCII = /%[89a-f]/i;

export const form: Syntax = {
  mime: 'application/x-www-form-urlencoded',
  filter({ bytes, cut, contentType }, root, filtering) {
    const text = bytes.toString();
    const unfinished = cut ? (UNFINISHED_ESCAPES.exec(text.slice(-16))?.[0].length ?? 0) : 0;
    const pairs = splitPairs(text.slice(0, text.length - unfinished), MAX_FORM_FIELDS + 1);
    const charset = labelledCharset(contentType);
    const read = (pair: Pair) => readField(pair, cut && pair === pairs.at(-1), charset, filtering);
    const isDeep = (pair: Pair) => pair.name.length > MAX_DEPTH && isTooDeep(read(pair).name);
    const tooDeep = pairs.findIndex(isDeep);
    const tooLong = pairs.length > MAX_FORM_FIELDS ? TOO_MANY : undefined;
    const fault = tooDeep < 0 ? tooLong : TOO_DEEP;
    const isPartial = cut || fault !== undefined;
    if (root.needsDocument && isPartial)
      return { text: '', fault: noDocument('the form is cut short') };

    const tree = new FieldTree<FormField>(filtering.redaction, root, isPartial);
    const nodes = pairs.slice(0, tooDeep < 0 ? MAX_FORM_FIELDS : tooDeep).map((pair) => {
      const node = tree.add(read(pair));
      node.isSecret ||= node.data.isMisread;
      return node;
    });
    filtering.decide(tree.root, root, { shape: 'fields' });
    return showEach(nodes, '&', fault, ({ data: { name, written }, shown }) => {
      const value = shown === undefined ? undefined : encode(textOf(shown));
      if (written.value === undefined) return value ?? written.name;
      const shownName = filtering.redaction.text(name);
      return `${shownName === name ? written.name : encode(shownName)}=${value ?? written.value}`;
    });
  },
};

function readField(written: Pair, cut: boolean, charset: string, filtering: Filtering): FormField {
  const decoded = decode(written.name, charset, filtering);
  const name = decoded ?? formDecode(written.name);
  // With no `=`, it may as well be a value as a name.
  const value =
    written.value === undefined
      ? name
      : (decode(written.value, charset, filtering) ?? formDecode(written.value));
  const isMisread = decoded === undefined;
  return { name, otherNames: otherNamesOf(written), value, cut, written, isMisread };
}

/** `undefined` if its escapes are no text in the form's charset. */
function decode(written: string, charset: string, filtering: Filtering): string | undefined {
  if (!written.includes('%') || !BEYOND_ASCII.test(written)) return formDecode(written);
  const { bytes, fault } = filtering.decode({ bytes: formBytes(written), cut: false }, charset);
  return fault ? undefined : bytes.toString();
}

function formBytes(written: string): Buffer {
  const bytes = Buffer.from(written);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    const escaped = (hexValue(bytes[at + 1] ?? 0) << 4) | hexValue(bytes[at + 2] ?? 0);
    const isEscape = byte === PERCENT && escaped >= 0;
    bytes[length++] = isEscape ? escaped : byte === PLUS ? SPACE : byte;
    if (isEscape) at += 2;
  }
  return bytes.subarray(0, length);
}

function encode(text: string): string {
  return text === REDACTED ? text : percentEncode(text);
}
