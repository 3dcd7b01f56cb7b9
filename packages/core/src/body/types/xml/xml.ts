import type { Cursor } from '../../../redact/engine/cursor.ts';
import { type Hints, Node } from '../../../redact/engine/node.ts';
import type { Key, Redaction } from '../../../redact/redaction.ts';
import { noDocument, type Syntax, untilSpent } from '../../syntax.ts';
import { unescapeXml } from './escapes.ts';
import { type Element, parseXml, type Run } from './parser.ts';
import { XmlWriter } from './writer.ts';

type XmlNode = Node<Element | undefined>;

const ATTRIBUTE: Hints = { isAttribute: true };

export const xml: Syntax = {
  mime: 'application/xml',
  alias: 'text/xml',
  filter({ bytes, cut }, root, filtering) {
    const { redaction } = filtering;
    const { document, fault } = parseXml(bytes.toString(), cut);
    if (root.needsDocument && (cut || fault)) {
      const problem = fault ? 'this one is MALFORMED' : 'this one is cut short';
      return { text: '', fault: noDocument(problem, fault) };
    }
    const tree = new Node<Element | undefined>(undefined, undefined, document);
    document.node = tree;
    new XmlReader(redaction, root).addContent(tree, document);
    filtering.decide(tree, root, {
      shape: 'markup',
      write: ({ data }) => new XmlWriter(redaction).writeChildren(data as Element).text,
    });
    const writer = new XmlWriter(redaction);
    const spent = untilSpent(() => writer.writeContent(document));
    return { text: writer.text, fault: spent ?? fault, isUnchanged: writer.isUnchanged };
  },
};

/** Gives the engine a parsed document. Paths know an element by its name without the prefix. */
class XmlReader {
  readonly #redaction: Redaction;
  readonly #hasRules: boolean;

  constructor(redaction: Redaction, { hasRules }: Cursor) {
    this.#redaction = redaction;
    this.#hasRules = hasRules;
  }

  addContent(node: XmlNode, { content, ending }: Element): void {
    let previous: Element | undefined;
    for (const part of content) {
      if ('pieces' in part) {
        const text = textOf(part);
        const cut = ending === 'open' && part === content.at(-1);
        if (text !== '') part.node = node.enter(undefined, undefined, undefined).value(text, cut);
        continue;
      }
      const child = this.#addElement(node, part);
      // In a property list, `<key>password</key>` names the element that follows it.
      if (previous?.name === 'key')
        child.hints = { ...child.hints, labels: [previous.node?.text ?? ''] };
      previous = part;
    }
  }

  #addElement(parent: XmlNode, element: Element): XmlNode {
    const { name, attributes, content, hasElements, ending } = element;
    const node = this.#enter(parent, name, undefined, element);
    element.node = node;
    node.cut = ending === 'open';
    for (const attribute of attributes) {
      if (attribute.name === 'xmlns' || attribute.name.startsWith('xmlns:')) continue;
      attribute.node = this.#enter(node, attribute.name, ATTRIBUTE, undefined).value(
        unescapeXml(attribute.written),
      );
    }
    const run = hasElements ? undefined : (content[0] as Run | undefined);
    if (!hasElements) node.value(run ? textOf(run) : '', node.cut);
    if (hasElements || node.children) this.addContent(node, element);
    else if (run && node.text !== '') run.node = node;
    return node;
  }

  #enter(
    parent: XmlNode,
    name: string,
    hints: Hints | undefined,
    element: Element | undefined,
  ): XmlNode {
    const local = name.slice(name.indexOf(':') + 1);
    const key = this.#keyOf(name, local, hints !== undefined);
    const node = parent.enter(key, undefined, element);
    node.hints =
      this.#hasRules && local !== name ? { ...hints, otherKeys: [{ ...key, name }] } : hints;
    return node;
  }

  /** HTML and SAML have names of their own for a value, and `xsi:type` is about the schema. */
  #keyOf(name: string, local: string, isAttribute: boolean): Key {
    const key = this.#redaction.key(local);
    if (isAttribute ? name === 'content' : local === 'AttributeValue')
      return { ...key, role: this.#redaction.key('value').role };
    return isAttribute && name.startsWith('xsi:') ? { ...key, role: undefined } : key;
  }
}

/** The characters that a run stands for, however they are split among text and CDATA, trimmed. */
export function textOf({ pieces }: Run): string {
  let text = '';
  for (const { kind, written } of pieces) {
    if (kind === 'text') text += unescapeXml(written);
    else if (kind === 'cdata') text += written;
  }
  return text.trim();
}
