import { spend } from '../../budget.ts';
import { MARKS } from '../cues.ts';
import { Characters, indexOrEnd, searchFrom } from '../scan.ts';

const ESCAPED_EQUALS = /&#(?:x3[Dd]|0?61);|\\u003[Dd]/g;
// Not the colon of a clock time, a URL's scheme, a `line:column` or a `Scope::name`.
const SEPARATOR =
  /=>|:=|={1,3}|&#\w{2,3};|\\u003[Dd]|(?<!:):(?!:|\/\/|\/$|\d{1,6}:\d)(?!(?<=\d\d:)\d)/y;
/** With none of these behind it, a `=` or a lone `:` is a whole separator. */
const AFTER_EQUALS = new Characters(/[=>]/);
const AFTER_COLON = new Characters(/[=:/\d]/);
const COLON = new Characters(/:/);

/**
 * Steps through the separators of the pairs in a text. Each of their first characters is looked for
 * on its own, as that is many times quicker than a pattern for them all.
 */
export class Separators {
  /** The bounds of the one that was found last. */
  start = 0;
  end = 0;
  readonly #text: string;
  readonly #length: number;
  /** Where each is known to come next. */
  #equals = -1;
  #colon = -1;
  #escaped: number;

  constructor(text: string, marks: number) {
    this.#text = text;
    this.#length = text.length;
    this.#escaped = marks & MARKS.escape ? -1 : text.length;
  }

  /** Whether there is one from `from` on, which is never less than the last time. */
  find(from: number): boolean {
    const text = this.#text;
    for (let at = from; ; at = this.start + 1) {
      if (this.#equals < at) this.#equals = indexOrEnd(text, '=', at);
      if (this.#colon < at) this.#colon = this.#colonFrom(at);
      if (this.#escaped < at) this.#escaped = searchFrom(ESCAPED_EQUALS, text, at);
      this.start = Math.min(this.#equals, this.#colon, this.#escaped);
      spend(4 + ((this.start - at) >> 4));
      if (this.start === this.#length) return false;
      this.end = this.#endFrom(this.start);
      if (this.end > this.start) return true;
    }
  }

  /** Of several colons in a row, only the last can start a separator. */
  #colonFrom(from: number): number {
    let at = indexOrEnd(this.#text, ':', from);
    while (COLON.isAt(this.#text, at + 1)) at++;
    return at;
  }

  #endFrom(start: number): number {
    const text = this.#text;
    const isWhole =
      start === this.#colon
        ? !AFTER_COLON.isAt(text, start + 1) && !COLON.isAt(text, start - 1)
        : start === this.#equals && !AFTER_EQUALS.isAt(text, start + 1);
    if (isWhole) return start + 1;
    SEPARATOR.lastIndex = start;
    return SEPARATOR.test(text) ? SEPARATOR.lastIndex : start;
  }
}
