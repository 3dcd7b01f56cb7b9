import { type Outcome, showsContent, textOf, type Value } from '../../redact/actions.ts';
import type { Cursor } from '../../redact/cursor.ts';
import { startsLikeJson, startsLikeXml } from '../sniff.ts';
import type { Embedder } from '../syntax.ts';

/** What to show for one scalar of any body type, or `undefined` to show it as it is. */
export function filterLeaf(value: Value, at: Cursor, embedder: Embedder): Outcome {
  const { scalarAction: action, secrets } = at;
  const isString = value.type === 'string';
  // An action that passes text on must get it filtered by the rules that reach inside it.
  const inner =
    isString && (!action || showsContent(action)) ? filterEmbedded(value, at, embedder) : undefined;
  const outcome = action?.apply(inner === undefined ? value : { ...value, text: inner }, secrets);
  if (outcome !== undefined) return outcome;
  const isSearched = isString || (value.type === 'number' && !secrets.needsCue);
  const shown = inner ?? (isSearched ? secrets.text(value.text, value.cut) : value.text);
  return shown === value.text ? undefined : shown;
}

/** `filterLeaf` for the body types in which every value is text. */
export function filterText(text: string, cut: boolean, at: Cursor, embedder: Embedder): string {
  return textOf(filterLeaf({ type: 'string', text, cut }, at, embedder) ?? text);
}

/** The filtered text of a document that a string holds, or `undefined` if it holds none. */
function filterEmbedded({ text, cut }: Value, at: Cursor, embedder: Embedder): string | undefined {
  const isJson = startsLikeJson(text);
  // The value patterns know XML's secret keys, so only rules call for the parser.
  if (!isJson && !(at.hasRules && startsLikeXml(text))) return undefined;
  const content = { bytes: Buffer.from(text), cut, contentType: isJson ? 'application/json' : '' };
  const {
    text: shown,
    fault,
    isUnchanged,
  } = embedder.filterInner(isJson ? 'Json' : 'Xml', content, at);
  if (fault === undefined) return isUnchanged && !cut ? text : shown;
  // Text that only starts like a document is ordinary, unless its start held something to hide.
  return isUnchanged ? undefined : shown + fault;
}
