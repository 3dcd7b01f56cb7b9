import { hidesText } from '../../../redact/keys/kinds.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import { DELIMITERS } from './delimiter.ts';
import { kindOfColumn } from './names.ts';

const QUOTED = '"[^"]*(?:""[^"]*)*"';
const ONE_NAME = /^[^,;|\t\r\n]{1,120}$/;

/**
 * Has a 1 for each character that an app's parser could find under a secret name. logjam has to guess at
 * the delimiter and the header, but a parser is told them, and keeps to the first kind of line end.
 */
export function secretsForParsers(text: string, redaction: Redaction): Uint8Array | undefined {
  let mask: Uint8Array | undefined;
  const from = Math.max(text.search(/[^\r\n]/), 0);
  // Only a parser that trims its cells finds a quote after a blank.
  const dialects = DELIMITERS.flatMap((one) => [
    [one, `[^\\S\\r\\n${one}]*`],
    ...(/[^\S\r\n]"/.test(text) ? [[one, '']] : []),
  ]);
  for (const [delimiter, blanks] of dialects) {
    const cellsEndingIn = (lineEnd: string): RegExp =>
      new RegExp(`${blanks}(${QUOTED})?([^]*?)(?:([${delimiter}])|(${lineEnd}|$))`, 'y');
    let cells = cellsEndingIn('\\r\\n?|\\n');
    let [column, isHeader] = [0, true];
    const secret = new Set<number>();
    for (let at = from; at < text.length && (isHeader || secret.size > 0); ) {
      redaction.budget.charge('member');
      cells.lastIndex = at;
      const [cell = '', quoted = '', bare = '', , lineEnd] = cells.exec(text) ?? [text];
      const name = isHeader ? (quoted.slice(1, -1) + bare).trim() : '';
      const isTitle = column === 0 && lineEnd !== undefined && name.includes(' ');
      if (!isTitle && ONE_NAME.test(name) && hidesText(kindOfColumn(name, redaction)))
        secret.add(column);
      if (!isHeader && secret.has(column)) {
        mask ??= new Uint8Array(text.length);
        mask.fill(1, at, at + cell.length - (lineEnd?.length ?? 1));
      }
      at += cell.length;
      column = lineEnd === undefined ? column + 1 : 0;
      if (isHeader && lineEnd) [isHeader, cells] = [false, cellsEndingIn(lineEnd)];
    }
  }
  return mask;
}
