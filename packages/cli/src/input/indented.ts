/** The start of an export that is too long to gather: a list, or an object that begins with one. */
const OPENS_LIST = /^\s*(?:"[\w@]+": ?)?\[$/;
const AFTER_KEY = /^("[^"\\]*":) /;
const CLOSES = /^\s*[\]}],?$/;

/**
 * Gathers JSON that is spread over indented lines, as `gcloud`, `aws` and `jq` print it. Each item of
 * a list comes by itself. Lines that turn out to be no such JSON are given back as they came.
 */
export class Indented {
  readonly #limit: number;
  /** Says whether the text held a record or a line. */
  readonly #take: (json: string) => boolean;
  readonly #giveBack: (line: string) => void;
  #lines: string[] = [];
  #size = 0;
  #indent = 0;
  /** The lines that opened a list, until one of its items has been taken. */
  #opening: string[] = [];
  #isInList = false;

  constructor(limit: number, take: (json: string) => boolean, giveBack: (line: string) => void) {
    this.#limit = limit;
    this.#take = take;
    this.#giveBack = giveBack;
  }

  get isOpen(): boolean {
    return this.#lines.length > 0 || this.#opening.length > 0 || this.#isInList;
  }

  /** Says whether it has kept the line. */
  add(line: string): boolean {
    const text = line.trim();
    const indent = line.length - line.trimStart().length;
    const count = this.#lines.length;
    if (count > 0 && indent === this.#indent && /^\},?$/.test(text)) this.#close(line);
    else if (count === 1 && !this.#isInList && OPENS_LIST.test(line))
      this.#opening.push(...this.#lines.splice(0), line);
    else if (
      count > 0 &&
      indent > this.#indent &&
      this.#size < this.#limit &&
      (count > 1 || text[0] === '"')
    ) {
      this.#lines.push(line);
      this.#size += line.length + 32;
    } else if (count > 0) {
      this.end();
      return this.add(line);
    } else if (text === '{') [this.#lines, this.#size, this.#indent] = [[line], 0, indent];
    else if (text === '[' && !this.isOpen) this.#opening.push(line);
    else if (this.#isInList && (CLOSES.test(line) || /^\s+"/.test(line)))
      this.#isInList = indent > 0;
    else {
      this.end();
      return false;
    }
    return true;
  }

  end(): void {
    this.#isInList = false;
    for (const line of [...this.#opening.splice(0), ...this.#lines.splice(0)]) this.#giveBack(line);
  }

  #close(last: string): void {
    const json = `${this.#lines.map((line) => line.trim().replace(AFTER_KEY, '$1')).join('')}}`;
    const lines = [...this.#lines.splice(0), last];
    if (this.#take(json)) this.#isInList ||= this.#opening.splice(0).length > 0;
    else for (const line of [...this.#opening.splice(0), ...lines]) this.#giveBack(line);
  }
}
