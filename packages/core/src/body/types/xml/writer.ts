import { textOf } from '../../../redact/actions.ts';
import { REDACTED, withheld } from '../../../redact/markers.ts';
import type { Redaction } from '../../../redact/redaction.ts';
import { decided } from '../../syntax.ts';
import { escapeXml, unescapeXml } from './escapes.ts';
import type { Attribute, Element, Piece, Run } from './parser.ts';

const STRAY = `<!--${withheld('not valid XML')}-->`;

/** Writes a document out again, filtered. What the parser passed over is never written. */
export class XmlWriter {
  /** Holds nothing half-filtered, wherever the writing stops. */
  text = '';
  isUnchanged = true;
  readonly #redaction: Redaction;

  constructor(redaction: Redaction) {
    this.#redaction = redaction;
  }

  /** Writes what stands between an element's tags. */
  writeContent(element: Element): void {
    const { type, shown } = decided(element.node);
    if (type !== 'container' || shown === undefined) this.writeChildren(element);
    else this.#change(escapeXml(textOf(shown)));
  }

  writeChildren(element: Element): this {
    for (const part of element.content) {
      if ('pieces' in part) this.#writeRun(part, element);
      else this.#writeElement(part);
    }
    return this;
  }

  #writeElement(element: Element): void {
    const { name, attributes, ending, node } = element;
    if (decided(node).isPruned) {
      this.#change('');
      return;
    }
    this.text += `<${name}`;
    for (const attribute of attributes) this.#writeAttribute(attribute);
    this.text += ending === 'self-closed' ? '/>' : '>';
    this.writeContent(element);
    if (ending === 'closed') this.text += `</${name}>`;
  }

  #writeAttribute({ name, quote, written, node }: Attribute): void {
    const shown = node ? decided(node).shown : this.#searchNamespace(unescapeXml(written));
    if (node?.isPruned) this.#change('');
    else if (shown === undefined) this.text += ` ${name}=${quote}${written}${quote}`;
    else this.#change(` ${name}=${quote}${escapeXml(textOf(shown), quote)}${quote}`);
  }

  /** A namespace is no data, so no rule applies to it. */
  #searchNamespace(value: string): string | undefined {
    const shown = this.#redaction.text(value);
    return shown === value ? undefined : shown;
  }

  #writeRun(run: Run, element: Element): void {
    const { pieces, node } = run;
    const cut = element.ending === 'open' && run === element.content.at(-1);
    const shown = node && decided(node).shown;
    if (node?.isPruned) this.#change('');
    else if (shown === undefined || shown === node?.text)
      for (const piece of pieces) this.#writePiece(piece, element, cut && piece === pieces.at(-1));
    else {
      const text = textOf(shown);
      const has = (kind: Piece['kind']): boolean => pieces.some((piece) => piece.kind === kind);
      const isCdata = has('cdata') && !text.includes(']]>');
      this.#change(isCdata ? `<![CDATA[${text}${cut ? '' : ']]>'}` : escapeXml(text));
      if (has('stray') && text !== REDACTED && !cut) this.text += STRAY;
    }
  }

  #writePiece({ kind, written }: Piece, { node }: Element, cut: boolean): void {
    if (kind === 'text') this.text += written;
    else if (kind === 'cdata') this.text += `<![CDATA[${written}${cut ? '' : ']]>'}`;
    else if (kind === 'stray') this.text += STRAY;
    else {
      // Rules cannot address an element that is commented out, or the value of an entity.
      const at = node?.cursor;
      const isHidden = !at || at.scalarAction !== undefined || node.children?.at(-1)?.isSecret;
      const isOutOfReach = kind === 'doctype' || isHidden || (kind === 'comment' && at.hasRules);
      const isDeclaration = kind === 'instruction' && written.startsWith('xml ');
      const shown =
        isOutOfReach && !isDeclaration
          ? withheld(`${kind} is not filtered`)
          : this.#redaction.text(written);
      this.isUnchanged &&= shown === written;
      if (kind === 'doctype') this.text += `<!DOCTYPE ${shown}>`;
      else this.text += kind === 'comment' ? `<!--${shown}-->` : `<?${shown}?>`;
    }
  }

  #change(text: string): void {
    this.text += text;
    this.isUnchanged = false;
  }
}
