import { hidesText } from '../../../redact/keys/kinds.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import { DELIMITERS } from './delimiter.ts';
import { kindOfColumn } from './names.ts';
import { closingQuote } from './table.ts';

const ONE_NAME = /^[^,;|\t\r\n]{1,120}$/;

/**
 * Has a 1 for each character that an app's parser could find under a secret name. logjam has to guess at
 * the delimiter and the header, but a parser is told them, and keeps to the first kind of line end.
 */
export function secretsForParsers(text: string, redaction: Redaction): Uint8Array | undefined {
  let mask: Uint8Array | undefined;
  // Only a parser that trims its cells finds a quote after a blank.
  for (const trims of /[^\S\r\n]"/.test(text) ? [true, false] : [true]) {
    for (const delimiter of DELIMITERS) {
      const secret = new Set<number>();
      let lineEnd: string | undefined;
      let at = Math.max(text.search(/[^\r\n]/), 0);
      for (let column = 0; at < text.length && (!lineEnd || secret.size > 0); ) {
        redaction.budget.charge('member');
        const end = endOfCell(text, at, delimiter, lineEnd, trims);
        const isLast = text[end] !== delimiter;
        const name = lineEnd ? '' : text.slice(at, end).replaceAll('"', '').trim();
        const isTitle = column === 0 && isLast && name.includes(' ');
        if (lineEnd && secret.has(column)) {
          mask ??= new Uint8Array(text.length);
          mask.fill(1, at, end);
        } else if (!isTitle && ONE_NAME.test(name) && hidesText(kindOfColumn(name, redaction)))
          secret.add(column);
        if (isLast) lineEnd ??= text.startsWith('\r\n', end) ? '\r\n' : text[end];
        [at, column] = isLast ? [end + (lineEnd?.length ?? 1), 0] : [end + 1, column + 1];
      }
    }
  }
  return mask;
}

function endOfCell(text: string, from: number, delimiter: string, lineEnd = '', trims = true) {
  let at = from;
  while (trims && text[at] !== delimiter && /[^\S\r\n]/.test(text.charAt(at))) at++;
  if (text[at] === '"') at = Math.max(closingQuote(text, at), at);
  for (; at < text.length && text[at] !== delimiter; at++)
    if ((text[at] === '\r' || text[at] === '\n') && text.startsWith(lineEnd, at)) break;
  return at;
}
