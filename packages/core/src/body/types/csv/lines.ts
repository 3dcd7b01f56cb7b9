import { indexOrEnd } from '../../../redact/text/scan.ts';

/** Steps through the lines of a text that are not empty, with the one before and the one after. */
export class Lines {
  previous = '';
  line = '';
  next = '';
  /** Where `line` ends. */
  end = 0;
  readonly #text: string;
  #nextEnd: number;
  /** Where the next line feed and the next carriage return are known to be. */
  #feed = -1;
  #return = -1;

  constructor(text: string, from: number) {
    this.#text = text;
    this.#nextEnd = from;
    this.#readNext();
  }

  /** Whether there is no next line, or it is one that the text ends in. */
  get isNextLast(): boolean {
    return this.#nextEnd === this.#text.length;
  }

  advance(): boolean {
    this.previous = this.line;
    this.line = this.next;
    this.end = this.#nextEnd;
    this.#readNext();
    return this.line !== '';
  }

  #readNext(): void {
    const text = this.#text;
    let start = this.#nextEnd;
    while (start < text.length && (text[start] === '\n' || text[start] === '\r')) start++;
    if (this.#feed < start) this.#feed = indexOrEnd(text, '\n', start);
    if (this.#return < start) this.#return = indexOrEnd(text, '\r', start);
    this.#nextEnd = Math.min(this.#feed, this.#return);
    this.next = text.slice(start, this.#nextEnd);
  }
}
