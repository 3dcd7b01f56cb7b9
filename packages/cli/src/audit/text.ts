import {
  defaultSecrets,
  endsInMarker,
  parseJson,
  parseStart,
  REDACTED,
  Redaction,
  setOwn,
} from '@logjam/core/command';

/** `name=value`, `"name": "value"` and `<name>value`, whatever the syntax around them. */
const PAIR =
  /(?<![\w.-])([\w.-]{1,64})\]{0,3}\\?["']? {0,3}[:=>] {0,3}\\?["']?(?=([\w+/.~-]{7,513}={0,2})(?![\w+/.~@-]))/g;
/** An element with attributes has its name next to its text only in the closing tag. */
const ELEMENT = /["']>([\w+/.~-]{7,512}={0,2})<\/([\w.:-]{1,64})>/g;
const NAME_AT_END = /([\w.-]{1,64})\]{0,3}\\?["']? {0,3}[:=>] {0,3}\\?["']?$/;
const TABLE_HEADER = /^"?[\w .-]{1,64}"?(?:([,;\t])"?[\w .-]{1,64}"?){1,200}\r?\n/;
/** What an action of logjam's has left in a value's place. */
const HIDDEN =
  /\[REDACTED\]|%5BREDACTED%5D|\*{5}|hmac:[\da-f]{16}|\[TRUNCATED\]|\[WITHHELD|\[MALFORMED|\[file /;

export function isHidden(value: string): boolean {
  return HIDDEN.test(value);
}

/** A text without the marker that says why it ends early, if it has one. */
export function beforeMarker(text: string): string {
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

/** The data in a text that is JSON, lines of JSON, or a table with a header. */
export function documentIn(text: string, isCut: boolean): unknown {
  if (text.startsWith('{') || text.startsWith('[')) {
    // Most texts that start so are a marker, and a failed parse is slow.
    if (/^\[[A-Z]/.test(text)) return undefined;
    const parse = isCut ? parseStart : parseJson;
    const whole = parseJson(text) ?? (text.includes('\n') ? undefined : parse(text));
    if (whole !== undefined || !text.includes('\n')) return whole;
    const lines = text.trimEnd().split('\n').map(parse);
    return lines.includes(undefined) ? undefined : lines;
  }
  const delimiter = text.includes('\n') ? TABLE_HEADER.exec(text)?.[1] : undefined;
  if (delimiter === undefined) return undefined;
  const [header = [], ...rows] = rowsOf(text.trimEnd(), delimiter);
  if (rows.length === 0 || rows.some((row) => row.length > header.length)) return undefined;
  return rows.map((row) => {
    const item: Record<string, string> = {};
    for (const [place, cell] of row.entries()) setOwn(item, header[place] as string, cell);
    return item;
  });
}

function rowsOf(text: string, delimiter: string): string[][] {
  const rows: string[][] = [];
  let [row, cell, isQuoted] = [[] as string[], '', false];
  for (const character of `${text}\n`) {
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted || (character !== delimiter && character !== '\n')) cell += character;
    else {
      row.push(cell.trim());
      cell = '';
      if (character === '\n') rows.push(row);
      if (character === '\n') row = [];
    }
  }
  // With a quote left open, the rest would go unread.
  return isQuoted ? [] : rows;
}

export function withoutSecrets(text: string): string {
  return new Redaction(defaultSecrets).show(text);
}
