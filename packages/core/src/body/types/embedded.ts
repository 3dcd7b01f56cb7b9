import type { Value } from '../../redact/actions.ts';
import type { Cursor } from '../../redact/engine/cursor.ts';
import { withEnding } from '../../redact/markers.ts';
import type { Filtering } from '../syntax.ts';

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

/** The filtered text of a document or a table that a string holds, or `undefined` if it holds none. */
export function filterEmbedded(value: Value, at: Cursor, filtering: Filtering): string | undefined {
  return filterDocument(value, at, filtering) ?? filterTable(value, at, filtering);
}

function filterDocument(
  { text, cut }: Value,
  at: Cursor,
  filtering: Filtering,
): string | undefined {
  const first = text.charCodeAt(0);
  // Most values start with a letter or a digit, and are spared the patterns.
  if ((first >= 0x30 && first <= 0x39) || ((first | 0x20) >= 0x61 && (first | 0x20) <= 0x7a))
    return undefined;
  const isJson = startsLikeJson(text);
  // The value patterns know XML's secret keys, so only rules and parents call for the parser.
  const needsParser = at.hasRules || filtering.redaction.secrets.personal !== undefined;
  if (!isJson && !(needsParser && startsLikeXml(text))) return undefined;

  // Getting ready to read it takes as long again as opening it.
  filtering.redaction.budget.charge('document');
  const content = { bytes: Buffer.from(text), cut, contentType: isJson ? 'application/json' : '' };
  const inner = filtering.filterInner(isJson ? 'Json' : 'Xml', content, at);
  if (!inner.fault && (cut || !inner.isUnchanged)) return inner.text;
  // XML's reader passes over some text, so XML that is shown as written is searched as well.
  if (!inner.fault) return isJson ? text : undefined;
  // Text that only starts like a document is ordinary, unless its start held something to hide.
  return inner.isUnchanged ? undefined : withEnding(inner.text, inner.fault);
}

function filterTable({ text, cut }: Value, at: Cursor, filtering: Filtering): string | undefined {
  const hasLines = text.length > 4 && (text.includes('\n') || text.includes('\r'));
  if (!hasLines || !filtering.holdsTable(text, cut, at)) return undefined;
  const content = { bytes: Buffer.from(text), cut, contentType: 'text/csv', isInText: true };
  const inner = filtering.filterInner('Csv', content, at);
  return withEnding(inner.text, inner.fault);
}
