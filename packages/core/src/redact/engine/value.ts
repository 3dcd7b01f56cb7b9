import { type Replacement, showsContent, type Value } from '../actions.ts';
import { isNumberedId } from '../keys/values.ts';
import type { Redaction } from '../redaction.ts';
import type { Cursor } from './cursor.ts';

/** Gives the filtered text of a document that a string holds, or `undefined` if it holds none. */
export type FilterEmbedded = (value: Value, at: Cursor) => string | undefined;

/** What to show for one string, number, boolean or null, or `undefined` to show it as it is. */
export function filterValue(
  value: Value,
  at: Cursor,
  redaction: Redaction,
  filterEmbedded?: FilterEmbedded,
): Replacement {
  const { scalarAction: action } = at;
  const { type, text, cut } = value;
  const { needsCue } = redaction.secrets;
  // An action that passes text on must get it filtered by the rules that reach inside it.
  const passesText = type === 'string' && (!action || showsContent(action));
  const inner = passesText ? filterEmbedded?.(value, at) : undefined;
  const replaced = action?.apply(
    inner === undefined ? value : { type, text: inner, cut },
    redaction,
  );
  if (replaced !== undefined) return replaced;
  if (needsCue && !cut && isNumberedId(at.meaning, text)) return undefined;
  const isSearched = type === 'string' || (type === 'number' && !needsCue);
  const shown = inner ?? (isSearched ? redaction.text(text, cut) : text);
  return shown === text ? undefined : shown;
}

/** In a list of lists, an item may be the name of the next: `[["HSET", "k", "password", "…"]]`. */
export function mayBeNamedByPrevious(index: number): boolean {
  return index % 2 === 1;
}
