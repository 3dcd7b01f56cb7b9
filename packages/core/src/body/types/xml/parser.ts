import { appended, MAX_DEPTH, type Node } from '../../../redact/engine/node.ts';
import { type Fault, malformed } from '../../../redact/markers.ts';
import { Characters, indexOrEnd, matchAt } from '../../../redact/text/scan.ts';
import { lazyPattern } from '../../../support/lazy.ts';
import { TOO_DEEP } from '../../syntax.ts';

export interface Element {
  readonly name: string;
  attributes: Attribute[];
  content: (Element | Run)[];
  ending: 'open' | 'closed' | 'self-closed';
  hasElements: boolean;
  node: Node | undefined;
}

export interface Attribute {
  readonly name: string;
  readonly quote: string;
  readonly written: string;
  node: Node | undefined;
}

/** Text, CDATA and comments that stand together, and so make one value. */
export interface Run {
  readonly pieces: Piece[];
  node: Node | undefined;
}

export interface Piece {
  /** What is `stray` is neither markup nor text, and is never shown. */
  readonly kind: 'text' | 'cdata' | 'comment' | 'instruction' | 'doctype' | 'stray';
  readonly written: string;
}

const END = -1;
/** Safe to share, as `appended` never adds to an empty list. */
const NONE: never[] = [];
const BLANKS = new Characters(/[ \t\n\f\r]/);
const ELEMENT_NAME = new Characters(/[^ \t\n\f\r/>]/);
const ATTRIBUTE_NAME = new Characters(/[^ \t\n\f\r/>=]/);
const UNQUOTED = new Characters(/[^ \t\n\f\r>]/);
const NAME = lazyPattern(String.raw`^[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*$`, 'u');
const COMMENT_END = /--!?>/g;
const PROLOG_ITEM = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y;
const DOCTYPE_PIECE = /"[^"]*"?|'[^']*'?|<!--[\s\S]*?(?:-->|$)|[<>]/g;

/** Reads as much of a document as is well formed. Entities are never expanded. */
export function parseXml(
  text: string,
  cut: boolean,
): { document: Element; fault: Fault | undefined } {
  const parser = new XmlParser(text);
  const unfinished = parser.read() || cut ? undefined : malformed('XML', text.length);
  return { document: parser.document, fault: parser.fault ?? unfinished };
}

function elementOf(name: string, ending: Element['ending']): Element {
  return { name, attributes: NONE, content: NONE, ending, hasElements: false, node: undefined };
}

/** Each step is given the offset of its piece, and gives that of the next, or `END`. */
class XmlParser {
  readonly document = elementOf('', 'closed');
  fault: Fault | undefined;
  readonly #text: string;
  readonly #open: Element[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  /** Says whether the text ends where a document may. */
  read(): boolean {
    const text = this.#text;
    for (let at = 0; at !== END && at < text.length; )
      at = text[at] === '<' ? this.#readMarkup(at) : this.#addText(at, indexOrEnd(text, '<', at));
    return this.document.hasElements && this.#open.length === 0 && text.trimEnd().endsWith('>');
  }

  get #parent(): Element {
    return this.#open.at(-1) ?? this.document;
  }

  #readMarkup(start: number): number {
    const next = this.#text.charAt(start + 1);
    if (next === '/') return this.#readEndTag(start);
    if (next === '!') return this.#readDeclaration(start);
    if (next !== '?')
      return '> \t\n\f\r'.includes(next) ? this.#readStray(start) : this.#readStartTag(start);
    const end = this.#text.indexOf('?>', start + 2);
    return end < 0 ? END : this.#add('instruction', start + 2, end) + '?>'.length;
  }

  /** An element joins the tree only once its start tag is whole. */
  #readStartTag(start: number): number {
    const text = this.#text;
    const name = this.#readName(ELEMENT_NAME, start + 1);
    if (!name) return END;
    const element = elementOf(name, 'open');
    let at = BLANKS.runEnd(text, start + 1 + name.length);
    while (text[at] !== '>') {
      if (at >= text.length) return END;
      element.ending = text[at] === '/' ? 'self-closed' : 'open';
      at = text[at] === '/' ? at + 1 : this.#readAttribute(at, element);
      if (at === END) return END;
      at = BLANKS.runEnd(text, at);
    }
    if (this.#open.length >= MAX_DEPTH) return this.#stop(TOO_DEEP);
    const parent = this.#parent;
    parent.content = appended(parent.content, element);
    parent.hasElements = true;
    if (element.ending === 'open') this.#open.push(element);
    return at + 1;
  }

  #readAttribute(from: number, element: Element): number {
    const text = this.#text;
    const name = this.#readName(ATTRIBUTE_NAME, from);
    if (!name) return END;
    const equals = BLANKS.runEnd(text, from + name.length);
    if (text[equals] !== '=') return this.#stopUnlessEnded(equals, from + name.length);
    const opening = BLANKS.runEnd(text, equals + 1);
    const quote = text.charAt(opening);
    if (quote !== '"' && quote !== "'") {
      const end = UNQUOTED.runEnd(text, opening);
      return this.#stopUnlessEnded(end, end);
    }
    const closing = text.indexOf(quote, opening + 1);
    if (closing < 0) return END;
    const written = text.slice(opening + 1, closing);
    // A `<` in a value means that its closing quote is missing, and it has swallowed other tags.
    if (written.includes('<')) return this.#stop(malformed('XML', closing + 1));
    element.attributes = appended(element.attributes, { name, quote, written, node: undefined });
    return closing + 1;
  }

  #readEndTag(start: number): number {
    const text = this.#text;
    const element = this.#open.at(-1);
    const from = BLANKS.runEnd(text, start + 2);
    if (from >= text.length || text[from] === '>') return this.#readStray(start);
    if (text[from] === '/') return this.#skipTag(from);
    const end = ELEMENT_NAME.runEnd(text, from);
    if (end === text.length || text.slice(from, end) !== element?.name)
      return this.#stopUnlessEnded(end, from - 2);
    element.ending = 'closed';
    this.#open.pop();
    return this.#skipTag(end);
  }

  #readDeclaration(from: number): number {
    const text = this.#text;
    if (text.startsWith('<![CDATA[', from)) {
      const start = from + '<![CDATA['.length;
      if (start === text.length) return END;
      if (this.#open.length === 0) return this.#stop(malformed('XML', start));
      return this.#add('cdata', start, indexOrEnd(text, ']]>', start)) + ']]>'.length;
    }
    if (text.startsWith('<!--', from)) {
      const closing = matchAt(COMMENT_END, text, from + 4);
      return closing ? this.#add('comment', from + 4, closing.index) + closing[0].length : END;
    }
    if (text.startsWith('<!DOCTYPE ', from) && from === endOfProlog(text))
      return this.#add('doctype', from, endOfDoctype(text, from));
    return text.includes('>', from + 3) ? this.#stop(malformed('XML', from)) : END;
  }

  /** A `<` that starts no markup. With what follows it, it is text after a tag, and otherwise stray. */
  #readStray(start: number): number {
    const text = this.#text;
    const end = indexOrEnd(text, '<', start + 1);
    const isBare = end === start + 1 || (end === start + 2 && text[start + 1] === '/');
    if (start === 0 || text[start - 1] === '>') {
      if (!isBare) return this.#addText(start, end);
      this.#addText(start, start);
    }
    // Where the text ends early, the marker for that stands for this too.
    const endsEarly = end === text.length && (isBare || this.#open.length > 0);
    return endsEarly ? end : this.#add('stray', start, end);
  }

  /** The name at `start`, unless it is no valid one or the text ends in it. */
  #readName(characters: Characters, start: number): string | undefined {
    const end = characters.runEnd(this.#text, start + 1);
    const name = this.#text.slice(start, end);
    if (end < this.#text.length && NAME().test(name)) return name;
    this.#stopUnlessEnded(end, start);
    return undefined;
  }

  #addText(start: number, end: number): number {
    if (this.#open.length === 0 && this.#text.slice(start, end).trim() !== '')
      return this.#stop(malformed('XML', start));
    return this.#add('text', start, end);
  }

  #add(kind: Piece['kind'], start: number, end: number): number {
    const parent = this.#parent;
    const piece = { kind, written: this.#text.slice(start, end) };
    const last = parent.content.at(-1);
    if (last && 'pieces' in last) last.pieces.push(piece);
    else parent.content = appended(parent.content, { pieces: [piece], node: undefined });
    return end;
  }

  #skipTag(at: number): number {
    const end = this.#text.indexOf('>', at);
    if (end < 0) return END;
    if (BLANKS.runEnd(this.#text, at) < end) this.#add('stray', at, end);
    return end + 1;
  }

  /** What is wrong at `offset` is no fault if the text has ended by `readTo`, as it may go on well. */
  #stopUnlessEnded(readTo: number, offset: number): number {
    return readTo < this.#text.length ? this.#stop(malformed('XML', offset)) : END;
  }

  #stop(fault: Fault): number {
    this.fault = fault;
    return END;
  }
}

function endOfProlog(text: string): number {
  let end = 0;
  while (matchAt(PROLOG_ITEM, text, end)) end = PROLOG_ITEM.lastIndex;
  return end;
}

/** Where a DOCTYPE ends, with its entity declarations. Left open, it reaches the end. */
function endOfDoctype(text: string, start: number): number {
  let depth = 0;
  let piece = matchAt(DOCTYPE_PIECE, text, start);
  for (; piece; piece = matchAt(DOCTYPE_PIECE, text, DOCTYPE_PIECE.lastIndex)) {
    if (piece[0] === '<') depth++;
    else if (piece[0] === '>' && --depth === 0) return piece.index + 1;
  }
  return text.length;
}
