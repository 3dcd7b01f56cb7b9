import { spend } from '../../../redact/budget.ts';
import { type Fault, malformed } from '../../../redact/markers.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import { matchAt } from '../../../redact/text/scan.ts';
import { MAX_DEPTH, TOO_DEEP } from '../../syntax.ts';
import { OTHER, type Source, STOP, stopsAt } from '../source.ts';
import { type Name, Names } from './names.ts';
import {
  type Attribute,
  type Characters,
  type Element,
  type Node,
  type Parent,
  UNTIDY,
} from './tree.ts';

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH] = [0x20, 0x21, 0x22, 0x27, 0x2f];
const [LESS, EQUALS, GREATER, QUESTION] = [0x3c, 0x3d, 0x3e, 0x3f];
const END = -1;
const BLANKS = ' \t\n\f\r';
const BLANK = stopsAt(BLANKS);
const TEXT_END = stopsAt('<');
const [QUOTED_END, APOSTROPHED_END] = [stopsAt('"<'), stopsAt("'<")];
const UNQUOTED_END = stopsAt(`${BLANKS}>`);
const [ELEMENT_NAME_END, ATTRIBUTE_NAME_END] = [stopsAt(`${BLANKS}/>`), stopsAt(`${BLANKS}/>=`)];
const COMMENT_END = /--!?>/g;
const PROLOG_ITEM = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y;
const DOCTYPE_PIECE = /"[^"]*"?|'[^']*'?|<!--[\s\S]*?(?:-->|$)|[<>]/g;
const NODE_UNITS = 4;

/** Reads as much of a document as is well formed. Entities are never expanded. */
export function readTree(
  source: Source,
  cut: boolean,
  secrets: Secrets,
): { document: Parent; fault: Fault | undefined } {
  spend(100);
  const reader = new XmlReader(source, secrets);
  const isWhole = reader.read();
  const unfinished = isWhole || cut ? undefined : malformed('XML', source.text.length);
  return { document: reader.document, fault: reader.fault ?? unfinished };
}

/** Each step is given the offset of its piece, and gives that of the next, or `END`. */
class XmlReader {
  readonly document: Parent = {
    first: undefined,
    hasElements: false,
    ending: 'closed',
    attributes: undefined,
  };
  fault: Fault | undefined;
  readonly #source: Source;
  readonly #text: string;
  readonly #codes: Buffer;
  readonly #elementNames: Names;
  readonly #attributeNames: Names;
  readonly #open: Element[] = [];
  #parent: Parent = this.document;
  /** The parent's last child so far. */
  #last: Node | undefined;
  #attribute: Attribute | undefined;

  constructor(source: Source, secrets: Secrets) {
    this.#source = source;
    this.#text = source.text;
    this.#codes = source.codes;
    this.#elementNames = new Names(source, ELEMENT_NAME_END, secrets);
    this.#attributeNames = new Names(source, ATTRIBUTE_NAME_END, secrets);
  }

  /** Says whether the text ends where a document may. */
  read(): boolean {
    const codes = this.#codes;
    for (let at = 0; at !== END && at < codes.length; )
      at = codes[at] === LESS ? this.#readMarkup(at) : this.#readText(at);
    const isClosed = this.document.hasElements && this.#open.length === 0;
    return isClosed && this.#text.trimEnd().endsWith('>');
  }

  #readText(start: number): number {
    const source = this.#source;
    const first = this.#skipBlanks(start);
    const code = this.#codeAt(first);
    if (code === LESS) return this.#addText(start, first, true);
    const end = source.readValue(first, TEXT_END);
    // A value is searched once it is trimmed, and then its start may be a cue.
    const isTrimmed = code !== OTHER || this.#text.charAt(first).trim() !== '';
    return this.#addText(start, end, source.isPlain && isTrimmed);
  }

  #readMarkup(start: number): number {
    const code = this.#codeAt(start + 1);
    if (code === SLASH) return this.#readEndTag(start);
    if (code === BANG) return this.#readDeclaration(start);
    if (code === QUESTION) {
      const end = this.#text.indexOf('?>', start + 2);
      return end < 0 ? END : this.#addCharacters('instruction', start + 2, end, false) + 2;
    }
    const isTag = code !== END && code !== GREATER && BLANK[code] !== STOP;
    return isTag ? this.#readStartTag(start) : this.#readStray(start);
  }

  /** An element joins the tree only once its start tag is whole. */
  #readStartTag(start: number): number {
    const name = this.#readName(this.#elementNames, start + 1);
    if (!name) return END;
    let attributes: Attribute | undefined;
    let last: Attribute | undefined;
    let slash = END;
    let at = this.#skipBlanks(this.#elementNames.end);
    for (let code = this.#codeAt(at); code !== GREATER; code = this.#codeAt(at)) {
      if (code === END) return END;
      slash = code === SLASH ? at : END;
      at = code === SLASH ? at + 1 : this.#readAttribute(at);
      if (at === END) return END;
      if (code !== SLASH) {
        if (last) last.next = this.#attribute;
        last = this.#attribute;
        attributes ??= last;
      }
      at = this.#skipBlanks(at);
    }
    if (this.#open.length >= MAX_DEPTH) return this.#stop(TOO_DEEP);

    const element: Element = {
      kind: 'element',
      name,
      start,
      end: at + 1,
      tidyFrom: slash === at - 1 ? slash : UNTIDY,
      attributes,
      first: undefined,
      hasElements: false,
      ending: slash === END ? 'open' : 'self-closed',
      isGivenAway: false,
      next: undefined,
    };
    this.#add(element);
    this.#parent.hasElements = true;
    if (slash === END) {
      this.#open.push(element);
      this.#parent = element;
      this.#last = undefined;
    }
    return at + 1;
  }

  #readAttribute(from: number): number {
    const source = this.#source;
    const name = this.#readName(this.#attributeNames, from);
    if (!name) return END;
    const nameEnd = this.#attributeNames.end;
    const equals = this.#skipBlanks(nameEnd);
    if (this.#codeAt(equals) !== EQUALS) return this.#stopUnlessEnded(equals, nameEnd);
    const opening = this.#skipBlanks(equals + 1);
    const quote = this.#codeAt(opening);
    if (quote !== QUOTE && quote !== APOSTROPHE) {
      const end = source.readValue(opening, UNQUOTED_END);
      return this.#stopUnlessEnded(end, end);
    }
    const end = source.readValue(opening + 1, quote === QUOTE ? QUOTED_END : APOSTROPHED_END);
    if (this.#codeAt(end) !== quote) {
      // A `<` in a value means that its closing quote is missing, and it has swallowed other tags.
      const closing = this.#codes.indexOf(quote, end);
      return closing < 0 ? END : this.#stop(malformed('XML', closing + 1));
    }
    spend(NODE_UNITS);
    const isTidy = opening === nameEnd + 1 && this.#codes[from - 1] === SPACE;
    this.#attribute = {
      kind: 'attribute',
      name,
      start: opening + 1,
      end,
      isPlain: source.isPlain,
      tidyFrom: isTidy ? from - 1 : UNTIDY,
      isGivenAway: false,
      next: undefined,
    };
    return end + 1;
  }

  #readEndTag(start: number): number {
    const open = this.#open;
    const names = this.#elementNames;
    const element = open.length > 0 ? open[open.length - 1] : undefined;
    const from = this.#skipBlanks(start + 2);
    if (!element || !names.isAt(element.name, from)) {
      const code = this.#codeAt(from);
      if (code === END || code === GREATER) return this.#readStray(start);
      if (code === SLASH) return this.#skipTag(from);
      return this.#stopUnlessEnded(names.endOf(from), from - 2);
    }
    element.ending = 'closed';
    open.pop();
    this.#parent = open.length > 0 ? (open[open.length - 1] as Element) : this.document;
    this.#last = element;
    if (from !== start + 2 || this.#codes[names.end] !== GREATER) return this.#skipTag(names.end);
    element.tidyFrom = start;
    return names.end + 1;
  }

  #readDeclaration(from: number): number {
    const text = this.#text;
    if (text.startsWith('<![CDATA[', from)) {
      const start = from + '<![CDATA['.length;
      const closing = text.indexOf(']]>', start);
      const end = closing < 0 ? text.length : closing;
      if (start === text.length) return END;
      if (this.#open.length === 0) return this.#stop(malformed('XML', start));
      const isPlain = text.charAt(start).trim() !== '' && this.#source.isPlainBetween(start, end);
      return this.#addCharacters('cdata', start, end, isPlain) + ']]>'.length;
    }
    if (text.startsWith('<!--', from)) {
      const closing = matchAt(COMMENT_END, text, from + 4);
      if (!closing) return END;
      return this.#addCharacters('comment', from + 4, closing.index, false) + closing[0].length;
    }
    if (text.startsWith('<!DOCTYPE ', from) && from === endOfProlog(text))
      return this.#addCharacters('doctype', from, endOfDoctype(text, from), false);
    return text.includes('>', from + 3) ? this.#stop(malformed('XML', from)) : END;
  }

  /** A `<` that starts no markup. With what follows it, it is text after a tag, and otherwise stray. */
  #readStray(start: number): number {
    spend(10);
    const text = this.#text;
    const end = this.#source.readValue(start + 1, TEXT_END);
    const isBare = end === start + 1 || (end === start + 2 && text[start + 1] === '/');
    if (start === 0 || this.#codes[start - 1] === GREATER) {
      if (!isBare) return this.#addText(start, end, false);
      this.#addText(start, start, false);
    }
    // Where the text ends early, the marker for that stands for this too.
    const endsEarly = end === text.length && (isBare || this.#open.length > 0);
    return endsEarly ? end : this.#addCharacters('stray', start, end, false);
  }

  #readName(names: Names, start: number): Name | undefined {
    const name = names.read(start);
    if (!name) this.#stopUnlessEnded(names.end, start);
    return name;
  }

  #addText(start: number, end: number, isPlain: boolean): number {
    if (this.#open.length === 0 && this.#text.slice(start, end).trim() !== '')
      return this.#stop(malformed('XML', start));
    return this.#addCharacters('text', start, end, isPlain);
  }

  #addCharacters(kind: Characters['kind'], start: number, end: number, isPlain: boolean): number {
    this.#add({ kind, start, end, isPlain, isGivenAway: false, next: undefined });
    return end;
  }

  #add(node: Node): void {
    spend(NODE_UNITS);
    if (this.#last) this.#last.next = node;
    else this.#parent.first = node;
    this.#last = node;
  }

  #codeAt(at: number): number {
    return at < this.#codes.length ? (this.#codes[at] as number) : END;
  }

  #skipBlanks(start: number): number {
    const codes = this.#codes;
    let at = start;
    while (at < codes.length && BLANK[codes[at] as number] === STOP) at++;
    return at;
  }

  #skipTag(at: number): number {
    spend(NODE_UNITS);
    const end = this.#text.indexOf('>', at);
    if (end < 0) return END;
    if (this.#skipBlanks(at) < end) this.#addCharacters('stray', at, end, false);
    return end + 1;
  }

  /** What is wrong at `offset` is no fault if the text has ended by `readTo`, as it may go on well. */
  #stopUnlessEnded(readTo: number, offset: number): number {
    return readTo < this.#codes.length ? this.#stop(malformed('XML', offset)) : END;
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
