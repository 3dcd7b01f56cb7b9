import { type Outcome, showsContent, textOf, type Value } from '../../redact/actions.ts';
import { relax, spend } from '../../redact/budget.ts';
import type { Cursor } from '../../redact/cursor.ts';
import { isNumberedId } from '../../redact/keys/values.ts';
import { withEnding } from '../../redact/markers.ts';
import type { Embedder } from '../syntax.ts';

const JSON_START = /^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[{["\]]|$))/;
const SCALAR_LIST = /^\s*\[\s*(?:-?\d[\d.eE+-]*|true|false|null)\s*(?:,|\]\s*$|$)/;
const XML_START = /^\s*<(?:\?xml|(?!html)[A-Za-z_])/i;

/** Whether text starts as a JSON object or array does. `[INFO] ready` does not. */
export function startsLikeJson(text: string): boolean {
  return JSON_START.test(text) || SCALAR_LIST.test(text);
}

export function startsLikeXml(text: string): boolean {
  return XML_START.test(text);
}

/** What to show for one scalar of any body type, or `undefined` to show it as it is. */
export function filterLeaf(value: Value, at: Cursor, embedder: Embedder): Outcome {
  const { scalarAction: action, secrets } = at;
  const isString = value.type === 'string';
  spend(action ? 8 : 3);
  // An action that passes text on must get it filtered by the rules that reach inside it.
  const inner =
    isString && (!action || showsContent(action))
      ? (filterEmbedded(value, at, embedder) ?? filterTable(value, at, embedder))
      : undefined;
  const outcome = action?.apply(inner === undefined ? value : { ...value, text: inner }, secrets);
  if (outcome !== undefined) return outcome;
  if (secrets.needsCue && !value.cut && isNumberedId(at.meaning, value.text)) return undefined;
  const isSearched = isString || (value.type === 'number' && !secrets.needsCue);
  const shown = inner ?? (isSearched ? secrets.text(value.text, value.cut) : value.text);
  return shown === value.text ? undefined : shown;
}

/** `filterLeaf` for the body types in which every value is text. */
export function filterText(text: string, cut: boolean, at: Cursor, embedder: Embedder): string {
  return textOf(filterLeaf({ type: 'string', text, cut }, at, embedder) ?? text);
}

/** Whether a whole value that its `Source` found plain is shown as it is, and need not be read. */
export function showsPlain({ scalarAction, secrets }: Cursor): boolean {
  return scalarAction === undefined && secrets.needsCue;
}

/** The filtered text of a document that a string holds, or `undefined` if it holds none. */
function filterEmbedded({ text, cut }: Value, at: Cursor, embedder: Embedder): string | undefined {
  const first = text.charCodeAt(0);
  // Most values start with a letter or a digit, and are spared the patterns.
  if ((first >= 0x30 && first <= 0x39) || ((first | 0x20) >= 0x61 && (first | 0x20) <= 0x7a))
    return undefined;
  spend(5);
  const isJson = startsLikeJson(text);
  // The value patterns know XML's secret keys, so only rules call for the parser.
  if (!isJson && !(at.hasRules && startsLikeXml(text))) return undefined;
  if (!isJson) relax();
  const content = { bytes: Buffer.from(text), cut, contentType: isJson ? 'application/json' : '' };
  const inner = embedder.filterInner(isJson ? 'Json' : 'Xml', content, at);
  if (!inner.fault && (cut || !inner.isUnchanged)) return inner.text;
  // XML's reader passes over some text, so XML that is shown as written is searched as well.
  if (!inner.fault) return isJson ? text : undefined;
  // Text that only starts like a document is ordinary, unless its start held something to hide.
  return inner.isUnchanged ? undefined : withEnding(inner.text, inner.fault);
}

function filterTable({ text, cut }: Value, at: Cursor, embedder: Embedder): string | undefined {
  const hasLines = text.length > 4 && (text.includes('\n') || text.includes('\r'));
  if (!hasLines || !embedder.holdsTable(text, cut, at)) return undefined;
  const content = { bytes: Buffer.from(text), cut, contentType: 'text/csv', isInText: true };
  const inner = embedder.filterInner('Csv', content, at);
  return withEnding(inner.text, inner.fault);
}
