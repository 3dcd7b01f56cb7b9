import { prune, showsContent, textOf } from '../../../redact/actions.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { withheld } from '../../../redact/markers.ts';
import { type Embedder, type Syntax, withoutDocument } from '../../syntax.ts';
import { filterText } from '../leaf.ts';
import { isCutBeforeName, isLabelledSecret, lookIntoWrapper, namesNextSecret } from './labels.ts';
import { type Attribute, type Characters, type Element, readTree } from './tree.ts';
import {
  charactersOf,
  escapeXml,
  isElement,
  isNamespace,
  localName,
  toValue,
  unescapeXml,
} from './values.ts';

export const xml: Syntax = {
  mime: 'application/xml',
  alias: 'text/xml',

  filter({ bytes, cut }, root, embedder) {
    const { document, fault } = readTree(bytes.toString(), cut);
    if (root.needsDocument && (cut || fault))
      return withoutDocument(fault ? 'this one is MALFORMED' : 'this one is cut short');
    const writer = new XmlWriter(embedder);
    const text = writer.content(
      document,
      root.needsDocument ? root.over(toValue(document), true) : root,
      false,
    );
    return { text, fault, isUnchanged: writer.isUnchanged };
  },
};

/** Writes a tree out again, filtered. What the tokenizer passed over is never written. */
class XmlWriter {
  isUnchanged = true;
  private readonly embedder: Embedder;

  constructor(embedder: Embedder) {
    this.embedder = embedder;
  }

  /** What stands between an element's tags. */
  content(element: Element, at: Cursor, isLabelled: boolean): string {
    const cut = element.end === 'open';
    if (!element.children.some(isElement))
      return this.characters(
        element.children as Characters[],
        isLabelled ? at.as('secret') : at,
        cut,
      );
    const text = this.children(element, at, isLabelled);
    const outcome = at.containerAction?.apply({ type: 'container', text, cut }, at.secrets);
    if (outcome === undefined) return text;
    this.isUnchanged = false;
    return escapeXml(textOf(outcome));
  }

  private children(parent: Element, at: Cursor, isLabelled: boolean): string {
    const { secrets } = at;
    const isInDoubt = isCutBeforeName(parent, secrets);
    const seen = new Map<string, number>();
    let previous: Element | undefined;
    let run: Characters[] = [];
    let text = '';
    for (const child of parent.children) {
      if (!isElement(child)) {
        run.push(child);
        continue;
      }
      const name = localName(child.name);
      const nth = seen.get(name) ?? 0;
      seen.set(name, nth + 1);
      let cursor = at.repeated(name, nth);
      if (name !== child.name && at.mentions(child.name))
        cursor = cursor.or(at.repeated(child.name, nth));
      const isPayload = cursor.meaning === 'payload' || name === 'AttributeValue';
      const isSecret = isPayload
        ? isLabelled || (isInDoubt && !child.children.some(isElement))
        : namesNextSecret(previous, secrets);
      text +=
        this.characters(run, at, false) +
        this.element(child, isSecret ? cursor.as('secret') : lookIntoWrapper(child, cursor));
      previous = child;
      run = [];
    }
    return text + this.characters(run, at, parent.end === 'open');
  }

  private element(element: Element, at: Cursor): string {
    const { name, attributes, children, end } = element;
    const isLeaf = attributes.length === 0 && !children.some(isElement);
    if ((isLeaf ? at.scalarAction : at.containerAction) === prune) {
      this.isUnchanged = false;
      return '';
    }
    const isLabelled = isLabelledSecret(element, at.secrets);
    const start = `<${name}${attributes.map((attribute) => this.attribute(attribute, at, isLabelled)).join('')}`;
    if (end === 'self-closed') return `${start}/>`;
    return `${start}>${this.content(element, at, isLabelled)}${end === 'closed' ? `</${name}>` : ''}`;
  }

  private attribute(
    { name, written, quote }: Attribute,
    owner: Cursor,
    isLabelled: boolean,
  ): string {
    const value = unescapeXml(written);
    let at = owner.member(`@${localName(name)}`);
    if (name.includes(':') && owner.mentions(`@${name}`)) at = at.or(owner.member(`@${name}`));
    if (isLabelled && (at.meaning === 'payload' || name === 'content')) at = at.as('secret');
    // `<password value="…"/>` keeps its secret in an attribute, though not in its `Type`.
    const isAboutSecret =
      owner.meaning === 'secret' && !owner.hasRules && /^\w*type$/i.test(localName(name));
    if (owner.containerAction && !isAboutSecret && !showsContent(owner.containerAction))
      at = at.under(owner);

    const shown = isNamespace(name)
      ? owner.secrets.text(value)
      : filterText(value, false, at, this.embedder);
    if (shown === value) return ` ${name}=${quote}${written}${quote}`;
    this.isUnchanged = false;
    return at.scalarAction === prune ? '' : ` ${name}=${quote}${escapeXml(shown, quote)}${quote}`;
  }

  /** Text, CDATA and comments that stand together are filtered as the one value that they make. */
  private characters(nodes: readonly Characters[], at: Cursor, cut: boolean): string {
    const value = charactersOf(nodes).trim();
    const shown = value === '' ? value : filterText(value, cut, at, this.embedder);
    if (shown === value)
      return nodes
        .map((node, index) => this.asWritten(node, at, cut && index === nodes.length - 1))
        .join('');
    this.isUnchanged = false;
    if (at.scalarAction === prune) return '';
    const isCdata = nodes.some(({ kind }) => kind === 'cdata') && !shown.includes(']]>');
    return isCdata ? `<![CDATA[${shown}${cut ? '' : ']]>'}` : escapeXml(shown);
  }

  private asWritten({ kind, written }: Characters, at: Cursor, cut: boolean): string {
    if (kind === 'text') return written;
    if (kind === 'cdata') return `<![CDATA[${written}${cut ? '' : ']]>'}`;
    const isDeclaration = kind === 'instruction' && written.startsWith('xml ');
    // Rules cannot address an element that is commented out, or the value of an entity.
    const isOutOfReach =
      kind === 'doctype' || at.scalarAction !== undefined || (kind === 'comment' && at.hasRules);
    const shown =
      isOutOfReach && !isDeclaration
        ? withheld(`${kind} is not filtered`)
        : at.secrets.text(written);
    this.isUnchanged &&= shown === written;
    if (kind === 'doctype') return `<!DOCTYPE ${shown}>`;
    return kind === 'comment' ? `<!--${shown}-->` : `<?${shown}?>`;
  }
}
