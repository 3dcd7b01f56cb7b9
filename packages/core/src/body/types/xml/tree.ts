import type { QuoteType, TokenizerCallbacks } from 'htmlparser2';
import { malformed } from '../../../redact/markers.ts';
import { loadHtmlParser } from '../../../support/lazy.cjs';
import { MAX_DEPTH, TOO_DEEP } from '../../limits.ts';
import { trailing } from '../../syntax.ts';
import { findDoctype } from './doctype.ts';

export interface Attribute {
  readonly name: string;
  readonly written: string;
  readonly quote: string;
}

export interface Element {
  readonly kind: 'element';
  readonly name: string;
  readonly attributes: Attribute[];
  readonly children: Node[];
  end: 'open' | 'closed' | 'self-closed';
}

export interface Characters {
  readonly kind: 'text' | 'cdata' | 'comment' | 'instruction' | 'doctype';
  readonly written: string;
}

export type Node = Element | Characters;

const NAME = /^[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*$/u;

/** Reads as much of a document as is well formed. Entities are never expanded. */
export function readTree(
  source: string,
  cut: boolean,
): { document: Element; fault: string | undefined } {
  const doctype = findDoctype(source);
  const builder = new TreeBuilder(source, cut, doctype?.start);
  // The tokenizer would end a DOCTYPE at the first `>` of its entities, so it gets an empty one.
  const input = doctype
    ? `${source.slice(0, doctype.start)}${'<!DOCTYPE'.padEnd(doctype.end - doctype.start - 1)}>${source.slice(doctype.end)}`
    : source;
  const tokenizer = new (loadHtmlParser().Tokenizer)(
    { xmlMode: true, decodeEntities: false },
    builder,
  );
  tokenizer.write(input);
  tokenizer.end();
  return { document: builder.document, fault: builder.fault };
}

class TreeBuilder implements TokenizerCallbacks {
  readonly document: Element = {
    kind: 'element',
    name: '',
    attributes: [],
    children: [],
    end: 'closed',
  };
  fault: string | undefined;
  private readonly doctypeAt: number | undefined;
  private readonly source: string;
  private readonly cut: boolean;
  private readonly open: Element[] = [];
  /** The element whose start tag is being read. It joins the tree only once that is whole. */
  private pending: Element | undefined;
  private attributeName = '';
  private attributeValue = '';

  constructor(source: string, cut: boolean, doctypeAt: number | undefined) {
    this.doctypeAt = doctypeAt;
    this.source = source;
    this.cut = cut;
  }

  onopentagname(start: number, end: number): void {
    this.pending = {
      kind: 'element',
      name: this.name(start, end),
      attributes: [],
      children: [],
      end: 'open',
    };
  }

  onattribname(start: number, end: number): void {
    this.attributeName = this.name(start, end);
    this.attributeValue = '';
  }

  onattribdata(start: number, end: number): void {
    this.attributeValue += this.source.slice(start, end);
  }

  onattribend(quoteType: QuoteType, end: number): void {
    const quote = ['', '', "'", '"'][quoteType];
    // A `<` in a value means that its closing quote is missing, and it has swallowed other tags.
    if (!quote || this.attributeValue.includes('<')) this.stop(malformed('XML', end));
    else
      this.pending?.attributes.push({
        name: this.attributeName,
        written: this.attributeValue,
        quote,
      });
  }

  onopentagend(): void {
    const element = this.addPending();
    if (element) this.open.push(element);
  }

  onselfclosingtag(): void {
    const element = this.addPending();
    if (element) element.end = 'self-closed';
  }

  onclosetag(start: number, end: number): void {
    const element = this.open.at(-1);
    if (this.fault) return;
    if (element?.name !== this.source.slice(start, end)) {
      this.stop(malformed('XML', start - 2));
      return;
    }
    element.end = 'closed';
    this.open.pop();
  }

  ontext(start: number, end: number): void {
    // Text follows a `>`. Anything else reported as text is the rest of some unfinished markup.
    if (this.pending || (start !== 0 && this.source[start - 1] !== '>')) return;
    const written = this.source.slice(start, end).replace(/<\/?$/, '');
    if (this.open.length === 0 && written.trim() !== '') this.stop(malformed('XML', start));
    else this.add({ kind: 'text', written });
  }

  oncdata(start: number, end: number, closer: number): void {
    if (this.open.length === 0) this.stop(malformed('XML', start));
    this.add({ kind: 'cdata', written: this.source.slice(start, end - closer) });
  }

  oncomment(start: number, end: number, closer: number): void {
    if (closer > 0) this.add({ kind: 'comment', written: this.source.slice(start, end - closer) });
  }

  onprocessinginstruction(start: number, end: number): void {
    this.add({ kind: 'instruction', written: this.source.slice(start, end) });
  }

  ondeclaration(start: number): void {
    if (start - 2 === this.doctypeAt) this.add({ kind: 'doctype', written: '' });
    else this.stop(malformed('XML', start - 2));
  }

  onend(): void {
    const hasRoot = this.document.children.some(({ kind }) => kind === 'element');
    const isWhole = hasRoot && this.open.length === 0 && this.source.trimEnd().endsWith('>');
    if (!isWhole && !this.cut) this.stop(malformed('XML', this.source.length));
  }

  onattribentity(): void {}
  ontextentity(): void {}

  private name(start: number, end: number): string {
    const name = this.source.slice(start, end);
    if (!NAME.test(name)) this.stop(malformed('XML', start));
    return name;
  }

  private addPending(): Element | undefined {
    const element = this.pending;
    this.pending = undefined;
    if (this.open.length >= MAX_DEPTH) this.stop(trailing(TOO_DEEP));
    if (!element || this.fault) return undefined;
    this.add(element);
    return element;
  }

  private add(node: Node): void {
    if (!this.fault) (this.open.at(-1) ?? this.document).children.push(node);
  }

  private stop(fault: string): void {
    this.fault ??= fault;
  }
}
