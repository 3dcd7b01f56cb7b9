import { refuse } from '../../support/validate.ts';

const BLANKS = /[ \t\n\r]*/y;
const STRING_BODY = {
  '"': /(?:[^"\\\ud800-\udfff]|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4})*/uy,
  "'": /(?:[^'\\\ud800-\udfff]|\\['\\/bfnrt]|\\u[\dA-Fa-f]{4})*/uy,
};
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
/** A parent, a name, `@property` and its kin, a type selector, a script, or a method call. */
const JSONPATH_PLUS = /^\$.*(?:[\^~](?:$|[.[^])|@(?:prop|parent|root|path|\w+\()|\[\(|\.\w+\()/;

/** Reads the tokens of a path from left to right. */
export class Reader {
  readonly source: string;
  at = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** Takes a literal or a match of a sticky pattern, if it comes next. */
  take(token: string | RegExp): string | undefined {
    let taken: string | undefined;
    if (typeof token === 'string') {
      taken = this.source.startsWith(token, this.at) ? token : undefined;
    } else {
      token.lastIndex = this.at;
      taken = token.exec(this.source)?.[0];
    }
    this.at += taken?.length ?? 0;
    return taken;
  }

  /** Like `take`, past any blanks on either side. Moves nowhere if the token is not there. */
  takePadded(token: string | RegExp): string | undefined {
    const start = this.at;
    this.skipBlanks();
    const taken = this.take(token);
    if (taken === undefined) this.at = start;
    else this.skipBlanks();
    return taken;
  }

  skipBlanks(): void {
    this.take(BLANKS);
  }

  /** Takes a closing bracket, past any blanks before it. */
  close(bracket: string, example: string): void {
    this.skipBlanks();
    if (!this.take(bracket)) this.fail(`expected "${bracket}"`, example);
  }

  takeString(): string | undefined {
    const quote = this.take(/["']/y) as '"' | "'" | undefined;
    if (!quote) return undefined;
    const written = this.take(STRING_BODY[quote]) ?? '';
    const text = written.replace(/\\(?:u(.{4})|(.))/g, (_, code?: string, letter = '') =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
    const hasRawControl = [...written].some((char) => char < ' ');
    if (hasRawControl || !text.isWellFormed() || !this.take(quote)) {
      this.fail('the string is not closed, or has a bad escape', "$['it\\'s']");
    }
    return text;
  }

  fail(problem: string, example: string): never {
    const wayOut = JSONPATH_PLUS.test(this.source)
      ? ". For jsonpath-plus's dialect, use jsonPathPlus from 'logjam/jsonpath-plus'."
      : '';
    refuse(
      `cannot use the path ${JSON.stringify(this.source)}:`,
      `${problem} at offset ${this.at}. A form that works: ${example}${wayOut}`,
    );
  }
}
