import type { Element, Node } from './tree.ts';

const REFERENCE = /&(?:#(\d{1,7})|#x([\dA-Fa-f]{1,6})|(amp|lt|gt|quot|apos));/g;
const PREDEFINED: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Resolves character references and XML's own five entities. A declared entity stays as it is. */
export function unescapeXml(written: string): string {
  if (!written.includes('&')) return written;
  return written.replace(REFERENCE, (whole: string, decimal?: string, hex?: string, name = '') => {
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
    return PREDEFINED[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

export function escapeXml(text: string, quote = ''): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return quote === '' ? escaped : escaped.replaceAll(quote, quote === '"' ? '&quot;' : '&apos;');
}

export function isElement(node: Node): node is Element {
  return node.kind === 'element';
}

/** The characters that the nodes stand for, however they are split among text and CDATA. */
export function charactersOf(nodes: readonly Node[]): string {
  return nodes
    .map((node) =>
      node.kind === 'text' ? unescapeXml(node.written) : node.kind === 'cdata' ? node.written : '',
    )
    .join('');
}

/** An element as filter expressions see it: its text, or an object if it has more than that. */
export function toValue({ attributes, children }: Element): unknown {
  const text = charactersOf(children).trim();
  const elements = children.filter(isElement);
  const data = attributes.filter(({ name }) => !isNamespace(name));
  if (elements.length === 0 && data.length === 0) return text;

  const value: Record<string, unknown> = Object.create(null);
  if (text !== '') value['#text'] = text;
  for (const { name, written } of data) value[`@${localName(name)}`] = unescapeXml(written);
  for (const element of elements) {
    const name = localName(element.name);
    const known = value[name];
    if (Array.isArray(known)) known.push(toValue(element));
    else value[name] = known === undefined ? toValue(element) : [known, toValue(element)];
  }
  return value;
}

export function isNamespace(attribute: string): boolean {
  return attribute === 'xmlns' || attribute.startsWith('xmlns:');
}
