import { defaultSecrets, endsInMarker, REDACTED, Redaction, TRUNCATED } from '@logjam/core/command';

/** `name=value`, `"name": "value"` and `<name>value`, in any text. A host and its port are no pair. */
const PAIR =
  /(?<![\w.-])([\w.-]{1,64})\]{0,3}(?!:\d{1,5}\/)\\?["']? {0,3}[:=>] {0,3}\\?["']?(?=([\w+/.~-]{7,513}={0,2})(?![\w+/.~@-]))/g;
/** An element with attributes has its name next to its text only in the closing tag. */
const ELEMENT = /["']>([\w+/.~-]{7,512}={0,2})<\/([\w.:-]{1,64})>/g;
const NAME_AT_END = /([\w.-]{1,64})\]{0,3}\\?["']? {0,3}[:=>] {0,3}\\?["']?$/;
/** What an action of logjam's has left in a value's place. */
const HIDDEN =
  /\[REDACTED\]|%5BREDACTED%5D|\*{5}|hmac:[\da-f]{16}|\[TRUNCATED\]|\[WITHHELD|\[MALFORMED|\[file /;

export function isHidden(value: string): boolean {
  return HIDDEN.test(value);
}

/** A text without the markers that say where some of it is missing. */
export function withoutMarkers(whole: string): string {
  const text = whole.replace(`\n${TRUNCATED}\n`, '\n');
  if (!(text.endsWith(']') || text.endsWith('...')) || !endsInMarker(text)) return text;
  return text.slice(0, text.lastIndexOf('[')).replace(/\.{3}$/, '');
}

export function pairsIn(text: string): [name: string, value: string][] {
  if (!/[:=>]/.test(text)) return [];
  const pairs: [string, string][] = [];
  for (const [, name = '', value = ''] of text.matchAll(PAIR)) pairs.push([name, value]);
  if (!text.includes('</')) return pairs;
  for (const [, value = '', name = ''] of text.matchAll(ELEMENT))
    pairs.push([name.slice(name.indexOf(':') + 1), value]);
  return pairs;
}

/** For each value that `filtered` hides and `text` shows, its name, which may be empty. */
export function newlyHidden(text: string, filtered: string): string[] {
  const [first = '', ...pieces] = filtered.split(REDACTED);
  const names: string[] = [];
  let at = text.startsWith(first) ? first.length : -1;
  for (const [place, piece] of pieces.entries()) {
    if (at < 0) break;
    const isLast = place === pieces.length - 1;
    const end = isLast ? text.length - piece.length : text.indexOf(piece, at + 1);
    const lookBack = text.slice(Math.max(at - 80, 0), at);
    const isAligned = end > at && text.startsWith(piece, end);
    if (isAligned && !isHidden(text.slice(at, end)))
      names.push(NAME_AT_END.exec(lookBack)?.[1] ?? '');
    at = isAligned ? end + piece.length : -1;
  }
  if (at === text.length) return names;
  // An encoded layer was written anew, so only the number of markers can be compared.
  const markers = (one: string): number => one.split(HIDDEN).length;
  return markers(filtered) > markers(text) ? [...names, ''] : names;
}

export function withoutSecrets(text: string): string {
  return new Redaction(defaultSecrets).show(text);
}
