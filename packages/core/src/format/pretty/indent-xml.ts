const MAX_INDENT = 20;
const PIECES = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<[^<>]*>?|[^<]+/g;
const HTML = /^<(?:!doctype )?html\b/i;
/** HTML never closes these. */
const VOID = /^<(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)[\s>]/i;

/** Puts each element on a line of its own, for people to read. Text stays beside its tags. */
export function indentXml(xml: string): string {
  const isHtml = HTML.test(xml);
  let indented = '';
  let depth = 0;
  let insideLeaf = false;
  for (const [piece] of xml.matchAll(PIECES)) {
    if (!piece.startsWith('<') || piece.startsWith('<![CDATA[')) {
      if (piece.trim() !== '') indented += piece;
      continue;
    }
    const closes = piece.startsWith('</');
    if (closes) depth = Math.max(depth - 1, 0);
    const staysOnLine = indented === '' || (closes && insideLeaf);
    indented += staysOnLine ? piece : `\n${'  '.repeat(Math.min(depth, MAX_INDENT))}${piece}`;
    const isEmpty = piece.endsWith('/>') || (isHtml && VOID.test(piece));
    insideLeaf = !closes && !/^<[?!]/.test(piece) && !isEmpty;
    if (insideLeaf) depth++;
  }
  return indented;
}
