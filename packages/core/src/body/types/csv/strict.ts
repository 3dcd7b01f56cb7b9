import { hidesText } from '../../../redact/keys/kinds.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import { kindOfColumn } from './names.ts';
import { closingQuote, endOfBare, skipBlanks } from './table.ts';

const ONE_NAME = /^[^,;|\t\r\n]{1,120}$/;

/**
 * Has a 1 for each character that an app's parser could find under a secret name. logjam has to guess at
 * the delimiter and the header, but a parser is told them, and keeps to the first kind of line end.
 */
export function secretsForParsers(
  text: string,
  delimiters: readonly string[],
  redaction: Redaction,
): Uint8Array | undefined {
  let mask: Uint8Array | undefined;
  const first = Math.max(text.search(/[^\r\n]/), 0);
  // Only a parser that trims its cells finds a quote after a blank.
  for (const trims of /[^\S\r\n]"/.test(text) ? [true, false] : [true]) {
    for (const delimiter of delimiters) {
      const secret = new Set<number>();
      let lineEnd = '';
      for (let at = first, column = 0; at < text.length && (!lineEnd || secret.size > 0); ) {
        redaction.budget.charge('member');
        const start = trims ? skipBlanks(text, at, delimiter) : at;
        const end = endOfCell(text, start, delimiter, lineEnd);
        const isLast = text[end] !== delimiter;
        if (!lineEnd) {
          if (isSecretName(text.slice(at, end), column === 0 && isLast, redaction))
            secret.add(column);
          if (isLast) lineEnd = text.startsWith('\r\n', end) ? '\r\n' : (text[end] ?? '\n');
        } else if (secret.has(column)) {
          mask ??= new Uint8Array(text.length);
          for (; at < end; at++) mask[at] = 1;
        }
        at = end + (isLast ? lineEnd.length : 1);
        column = isLast ? 0 : column + 1;
      }
    }
  }
  return mask;
}

function isSecretName(cell: string, isAlone: boolean, redaction: Redaction): boolean {
  const name = cell.replaceAll('"', '').trim();
  const isTitle = isAlone && name.includes(' ');
  return !isTitle && ONE_NAME.test(name) && hidesText(kindOfColumn(name, redaction));
}

function endOfCell(text: string, start: number, delimiter: string, lineEnd: string): number {
  const from = text[start] === '"' ? Math.max(closingQuote(text, start), start) : start;
  let end = endOfBare(text, from, delimiter);
  while (end < text.length && text[end] !== delimiter && !text.startsWith(lineEnd, end))
    end = endOfBare(text, end + 1, delimiter);
  return end;
}
