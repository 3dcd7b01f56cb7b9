const REFERENCE = /&(?:#(\d{1,7})|#x([\dA-Fa-f]{1,6})|(amp|lt|gt|quot|apos));/g;
const PREDEFINED: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** Resolves character references and XML's own five entities. A declared entity stays as it is. */
export function unescapeXml(written: string): string {
  if (!written.includes('&')) return written;
  return written.replace(REFERENCE, (whole: string, decimal?: string, hex?: string, name = '') => {
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
    return PREDEFINED[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

export function escapeXml(text: string, quote = ''): string {
  if (!/[&<"']/.test(text)) return text;
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return quote === '' ? escaped : escaped.replaceAll(quote, quote === '"' ? '&quot;' : '&apos;');
}
