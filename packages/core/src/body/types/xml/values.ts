import { spend } from '../../../redact/budget.ts';
import type { Attribute, Node, Parent } from './tree.ts';

const REFERENCE = /&(?:#(\d{1,7})|#x([\dA-Fa-f]{1,6})|(amp|lt|gt|quot|apos));/g;
const PREDEFINED: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** Resolves character references and XML's own five entities. A declared entity stays as it is. */
function unescapeXml(written: string): string {
  if (!written.includes('&')) return written;
  spend(10 + (written.length >> 2));
  return written.replace(REFERENCE, (whole: string, decimal?: string, hex?: string, name = '') => {
    spend(16);
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
    return PREDEFINED[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

export function escapeXml(text: string, quote = ''): string {
  spend(4 + (text.length >> 2));
  if (!/[&<"']/.test(text)) return text;
  spend(10 + text.length);
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return quote === '' ? escaped : escaped.replaceAll(quote, quote === '"' ? '&quot;' : '&apos;');
}

export function valueOfAttribute(text: string, { start, end }: Attribute): string {
  return unescapeXml(text.slice(start, end));
}

/** The characters that nodes stand for, however they are split among text and CDATA, trimmed. */
export function charactersOf(text: string, first: Node | undefined, until?: Node): string {
  let characters = '';
  for (let node = first; node && node !== until; node = node.next) {
    if (node.kind === 'text') characters += unescapeXml(text.slice(node.start, node.end));
    else if (node.kind === 'cdata') characters += text.slice(node.start, node.end);
  }
  return characters.trim();
}

/** An element as filter expressions see it: its text, or an object if it has more than that. */
export function toValue(text: string, { attributes, first, hasElements }: Parent): unknown {
  spend(15);
  const characters = charactersOf(text, first);
  let data = attributes;
  while (data?.name.isNamespace) data = data.next;
  if (!hasElements && !data) return characters;

  const value: Record<string, unknown> = Object.create(null);
  if (characters !== '') value['#text'] = characters;
  for (; data; data = data.next) {
    spend(10);
    if (!data.name.isNamespace) value[`@${data.name.local}`] = valueOfAttribute(text, data);
  }
  for (let child = first; child; child = child.next) {
    if (child.kind !== 'element') continue;
    const name = child.name.local;
    const [known, own] = [value[name], toValue(text, child)];
    if (Array.isArray(known)) known.push(own);
    else value[name] = known === undefined ? own : [known, own];
  }
  return value;
}
