import { prune, showsContent, textOf } from '../../../redact/actions.ts';
import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { isCollecting, noteValuesIn } from '../../../redact/echoes/hidden-values.ts';
import { isSecret } from '../../../redact/keys/kinds.ts';
import { REDACTED, withheld } from '../../../redact/markers.ts';
import { type Embedder, noDocument, type Syntax, untilSpent } from '../../syntax.ts';
import { filterText, showsPlain } from '../leaf.ts';
import { Rewrite, Source } from '../source.ts';
import { lookIntoWrapper, markGivenAway } from './labels.ts';
import { readTree } from './reader.ts';
import {
  type Attribute,
  type Characters,
  type Element,
  type Node,
  type Parent,
  UNTIDY,
} from './tree.ts';
import { charactersOf, escapeXml, toValue, valueOfAttribute } from './values.ts';

const STRAY = `<!--${withheld('not valid XML')}-->`;

export const xml: Syntax = {
  mime: 'application/xml',
  alias: 'text/xml',

  filter({ bytes, cut }, root, embedder) {
    const source = Source.of(bytes);
    const { document, fault } = readTree(source, cut, root.secrets);
    if (root.needsDocument && (cut || fault)) {
      const problem = fault ? 'this one is MALFORMED' : 'this one is cut short';
      return { text: '', fault: noDocument(problem, fault) };
    }
    markGivenAway(source.text, document, root.secrets);
    const writer = new XmlWriter(source.text, embedder);
    const at = root.needsDocument ? root.over(toValue(source.text, document), true) : root;
    const spent = untilSpent(() => writer.content(document, at));
    return { text: writer.shown.text, fault: spent ?? fault, isUnchanged: writer.isUnchanged };
  },
};

/** Whether an element with no attributes is just `<name>text</name>`, with nothing in that to hide. */
function isAsWritten({ name, start, end, first, ending, tidyFrom }: Element): boolean {
  if (ending !== 'closed' || first?.kind !== 'text' || !first.isPlain) return false;
  const isTidy = end - start === name.written.length + '<>'.length;
  return isTidy && first.start === end && first.end === tidyFrom && !first.isGivenAway;
}

/** Writes a tree out again, filtered. What the reader passed over is never written. */
class XmlWriter {
  /** Holds nothing half-filtered, wherever the writing stops. */
  readonly shown: Rewrite;
  isUnchanged = true;
  readonly #text: string;
  readonly #embedder: Embedder;

  constructor(text: string, embedder: Embedder) {
    this.shown = new Rewrite(text);
    this.#text = text;
    this.#embedder = embedder;
  }

  /** Writes what stands between an element's tags. */
  content(parent: Parent, at: Cursor): void {
    const { first } = parent;
    const cut = parent.ending === 'open';
    const action = at.containerAction;
    if (!first) return;
    if (!parent.hasElements)
      this.#characters(first as Characters, first.isGivenAway ? at.as('secret') : at, cut);
    else if (!action) this.#children(parent, at);
    else {
      const inner = new XmlWriter(this.#text, this.#embedder);
      inner.#children(parent, at);
      const { text } = inner.shown;
      spend(20 + (text.length >> 1));
      const outcome = action.apply({ type: 'container', text, cut }, at.secrets);
      this.isUnchanged &&= inner.isUnchanged && outcome === undefined;
      this.shown.write(outcome === undefined ? text : escapeXml(textOf(outcome)));
    }
  }

  #children(parent: Parent, at: Cursor): void {
    // Only rules can tell the elements of one name apart.
    const seen = at.hasRules ? new Map<string, number>() : undefined;
    for (let child = parent.first; child; ) {
      if (child.kind !== 'element') {
        child = this.#characters(child, at, parent.ending === 'open');
        continue;
      }
      const { name } = child;
      const nth = seen?.get(name.local) ?? 0;
      seen?.set(name.local, nth + 1);
      const own = name.elementOf(at, nth);
      this.#element(child, child.isGivenAway ? own.as('secret') : lookIntoWrapper(child, own));
      child = child.next;
    }
  }

  #element(element: Element, at: Cursor): void {
    const { shown } = this;
    const { name, attributes, start, end, ending, tidyFrom } = element;
    const { length } = name.written;
    spend(6);
    const isLeaf = !attributes && !element.hasElements;
    if (isLeaf && isAsWritten(element) && showsPlain(at)) {
      shown.copy(start, tidyFrom + '</>'.length + length);
      return;
    }
    if ((isLeaf ? at.scalarAction : at.containerAction) === prune) {
      if (isCollecting()) noteValuesIn(JSON.stringify(toValue(this.#text, element)));
      this.isUnchanged = false;
      return;
    }
    shown.copy(start, start + '<'.length + length);
    for (let attribute = attributes; attribute; attribute = attribute.next)
      this.#attribute(attribute, at);
    if (ending === 'self-closed') {
      if (tidyFrom === UNTIDY) shown.write('/>');
      else shown.copy(tidyFrom, end);
      return;
    }
    shown.copy(end - 1, end);
    this.content(element, at);
    if (ending === 'open') return;
    if (tidyFrom === UNTIDY) shown.write(`</${name.written}>`);
    else shown.copy(tidyFrom, tidyFrom + '</>'.length + length);
  }

  #attribute(attribute: Attribute, owner: Cursor): void {
    const { name, start, end, tidyFrom } = attribute;
    spend(4);
    let at = name.attributeOf(owner);
    if (attribute.isGivenAway) at = at.as('secret');
    if (owner.containerAction && !showsContent(owner.containerAction)) {
      // `<password value="…"/>` keeps its secret in an attribute, though not in its `Type`.
      const isAbout = isSecret(owner.meaning) && !owner.hasRules && /^\w*type$/i.test(name.local);
      if (!isAbout) at = at.under(owner);
    }
    const changed = attribute.isPlain && showsPlain(at) ? undefined : this.#change(attribute, at);
    if (changed !== undefined && at.scalarAction === prune) return;

    const text = this.#text;
    if (tidyFrom === UNTIDY) this.shown.write(` ${name.written}=${text[end]}`);
    else this.shown.copy(tidyFrom, start);
    if (changed !== undefined) this.shown.write(changed);
    this.shown.copy(changed === undefined ? start : end, end + 1);
  }

  /** What to write in place of an attribute's value, if anything. */
  #change(attribute: Attribute, at: Cursor): string | undefined {
    spend(6);
    const value = valueOfAttribute(this.#text, attribute);
    const filtered = attribute.name.isNamespace
      ? at.secrets.text(value)
      : filterText(value, false, at, this.#embedder);
    if (filtered === value) return undefined;
    this.isUnchanged = false;
    return escapeXml(filtered, this.#text[attribute.end]);
  }

  /**
   * Text, CDATA and comments that stand together are filtered as the one value that they make. Gives
   * the element that follows them.
   */
  #characters(first: Characters, at: Cursor, isInOpen: boolean): Element | undefined {
    let after: Node | undefined = first.next;
    let hasCdata = first.kind === 'cdata';
    let hasStray = first.kind === 'stray';
    for (; after && after.kind !== 'element'; after = after.next) {
      hasCdata ||= after.kind === 'cdata';
      hasStray ||= after.kind === 'stray';
    }
    const cut = isInOpen && !after;
    if (first.isPlain && first.next === after && !cut && showsPlain(at)) {
      this.#asWritten(first, at, false);
      return after;
    }
    spend(6);
    const value = charactersOf(this.#text, first, after);
    const filtered = value === '' ? value : filterText(value, cut, at, this.#embedder);
    if (filtered === value) {
      for (let node: Node | undefined = first; node && node.kind !== 'element'; node = node.next)
        this.#asWritten(node, at, cut && !node.next);
      return after;
    }
    this.isUnchanged = false;
    if (at.scalarAction === prune) return after;
    const isCdata = hasCdata && !filtered.includes(']]>');
    this.shown.write(isCdata ? `<![CDATA[${filtered}${cut ? '' : ']]>'}` : escapeXml(filtered));
    if (hasStray && filtered !== REDACTED && !cut) this.shown.write(STRAY);
    return after;
  }

  #asWritten(node: Characters, at: Cursor, cut: boolean): void {
    const { kind, start, end } = node;
    if (kind === 'text') this.shown.copy(start, end);
    else if (kind === 'cdata')
      this.shown.copy(start - '<![CDATA['.length, cut ? end : end + ']]>'.length);
    else this.shown.write(kind === 'stray' ? STRAY : this.#aside(node, at));
  }

  #aside({ kind, start, end }: Characters, at: Cursor): string {
    spend(10);
    const written = this.#text.slice(start, end);
    const isDeclaration = kind === 'instruction' && written.startsWith('xml ');
    // Rules cannot address an element that is commented out, or the value of an entity.
    const isOutOfReach =
      kind === 'doctype' || at.scalarAction !== undefined || (kind === 'comment' && at.hasRules);
    const filtered =
      isOutOfReach && !isDeclaration
        ? withheld(`${kind} is not filtered`)
        : at.secrets.text(written);
    this.isUnchanged &&= filtered === written;
    if (kind === 'doctype') return `<!DOCTYPE ${filtered}>`;
    return kind === 'comment' ? `<!--${filtered}-->` : `<?${filtered}?>`;
  }
}
