import { LEAST_GENERATED_LENGTH, looksGenerated, looksOpaque } from '../../keys/generated.ts';
import { hidesGenerated, hidesText, isCookie, labelRole } from '../../keys/kinds.ts';
import { showsValue } from '../../keys/values.ts';
import { cookieValues } from '../cookies.ts';
import { percentDecode } from '../percent.ts';
import { Characters, type Detector, type Scan, type Span } from '../scan.ts';
import { isHarmless } from './harmless.ts';
import { keyBefore, type PairKey } from './key.ts';
import { isPayload, labelledValues } from './labelled.ts';
import { blockValue, settingValue } from './lines.ts';
import { isParameter, type KeySite, siteOf } from './place.ts';
import { nextSeparator } from './separators.ts';
import { bareValue, quotedValue, skipGap } from './value.ts';

/** With the sign in front of a default value, if it has one. */
export const GRAPHQL_TYPE = /\[?[A-Z]\w{0,80}!?\]?!?(?:(\s{0,80}=\s{0,80})|(?=\s{0,80}[,)$]))/y;
const GRAPHQL_VARIABLE = /\$\w{1,80}(?=[\s,)}])/y;
const GRAPHQL_DECLARATION = /\$\w{1,80}(?=: ?\[?[A-Z])/g;
const ALIAS = /^\*([\w-]{1,64})$/;
const ANCHOR = /[ \t]{1,20}&([\w-]{1,64})(?=\s)/y;
/** What may stand in front of a string in SQL or Python: `N'…'`, `b'…'`. */
const STRING_KIND = /[NEbur](?=')/y;
const QUOTES = new Characters(/["'`]/);
const BRACKETS = new Characters(/[[{]/);
const OPENS_VALUE = new Characters(/["'`\\[{]/);
/** Telling words from a credential takes as long as this many searches of the value. */
const JUDGING = 24;

/** The values of secret keys in free text: `password=…`, `"token": "…"`, `pin: …`. */
export const pairValues: Detector = (text, scan) => new PairScanner(text, scan).run();

class PairScanner {
  readonly #text: string;
  readonly #scan: Scan;
  readonly #hidden: Span[] = [];
  /** The end of the last value whose bounds are certain. */
  #readTo = 0;
  /** The end of the last word or line that was taken for a value. It may hold the next key. */
  #guessedTo = 0;
  #variables: Set<string> | undefined;
  #aliases: Set<string> | undefined;

  constructor(text: string, scan: Scan) {
    this.#text = text;
    this.#scan = scan;
  }

  run(): Span[] {
    const text = this.#text;
    const members: PairKey[] = [];
    for (let key = this.#keyFrom(0, false); key; key = this.#keyFrom(key.after, false)) {
      const { kind } = key;
      if (labelRole(kind) || isPayload(key)) members.push(key);
      if (hidesText(kind)) this.#readSecret(key);
      else if (hidesGenerated(kind)) this.#readAmbiguous(key);
    }
    if (this.#aliases) this.#readAnchors(this.#aliases);
    if (!members.some(isPayload)) return this.#hidden;
    return this.#hidden.concat(
      labelledValues(text, members, this.#scan, (key) => this.#valueOf(key)),
    );
  }

  #keyFrom(from: number, all: boolean): PairKey | undefined {
    const [scan, text] = [this.#scan, this.#text];
    let separator = nextSeparator(scan, text, Math.max(from, this.#readTo));
    for (; separator; separator = nextSeparator(scan, text, separator.end)) {
      const key = keyBefore(text, separator, scan, all);
      if (key) return key;
    }
    return undefined;
  }

  /** In YAML, `password: *name` stands for the value that has the anchor `&name`. */
  #readAnchors(aliases: ReadonlySet<string>): void {
    this.#readTo = 0;
    for (let key = this.#keyFrom(0, true); key; key = this.#keyFrom(key.after, true)) {
      if (aliases.has(this.#scan.matchAt(ANCHOR, this.#text, key.after)?.[1] ?? ''))
        this.#hide(this.#valueOf(key), key);
    }
  }

  #readSecret(key: PairKey): void {
    const text = this.#text;
    let at = skipGap(this.#scan, text, key.after);
    // A bare value inside another ends with it, and reading each would take quadratic time.
    if (at < this.#guessedTo && !OPENS_VALUE.isAt(text, at)) return;
    const position = siteOf(this.#scan, text, key);
    if (position.place !== 'url' && isHarmless(this.#scan, text, key, at, position.place)) return;
    if (key.separator === ':') {
      const type = key.name.startsWith('$') ? this.#scan.matchAt(GRAPHQL_TYPE, text, at) : null;
      if ((type && type[1] === undefined) || this.#isDeclaredVariable(at)) return;
      if (type) position.place = 'sentence';
      at += type?.[0].length ?? 0;
    }
    const span = this.#valueOf(key, position, at);
    const value = text.slice(span.start, span.end);
    const isCut = this.#scan.cut && span.end === text.length;
    if (!isCut && key.kind !== 'secret' && showsValue(key.kind, percentDecode(value))) return;
    const alias = value[0] === '*' && ALIAS.exec(value)?.[1];
    if (alias) this.#aliases = (this.#aliases ?? new Set<string>()).add(alias);
    this.#hide(span, key);
  }

  /** Hides the value of a key such as `code`, if it looks like a credential. */
  #readAmbiguous(key: PairKey): void {
    const text = this.#text;
    const scan = this.#scan;
    if (key.after < this.#guessedTo) return;
    const isInUrl = isParameter(text, key) && scan.secrets.mayBeCredential(key.name);
    const at = isInUrl ? key.after : skipGap(this.#scan, text, key.after);
    const isScalarBelow = key.separator === ':' && (text[at] === '|' || text[at] === '>');
    if (isScalarBelow) {
      const block = this.#valueOf(key);
      const [firstLine = ''] = text.slice(block.start, block.end).split(/[\r\n]/, 1);
      if (looksGenerated(firstLine) || (scan.cut && block.end === text.length))
        this.#hide(block, key);
      return;
    }
    const valueIn = (source: string, from: number): Span =>
      quotedValue(this.#scan, source, from) ??
      bareValue(this.#scan, source, from, isInUrl ? 'url' : 'sentence');
    // Its start is enough to tell, and reading each value whole would take quadratic time.
    const head = text.slice(at, at + 80);
    const { start, end } = valueIn(head, 0);
    if (end - start >= LEAST_GENERATED_LENGTH) scan.charge(JUDGING * (end - start));
    const isCut = scan.cut && at + end === text.length;
    if (isCut || (isInUrl ? looksOpaque : looksGenerated)(head.slice(start, end)))
      this.#hide(valueIn(text, at), key);
  }

  #valueOf(
    key: PairKey,
    { place, column }: KeySite = siteOf(this.#scan, this.#text, key),
    at = skipGap(this.#scan, this.#text, key.after),
  ): Span {
    const text = this.#text;
    if (place === 'url')
      return (
        quotedValue(this.#scan, text, key.after) ?? bareValue(this.#scan, text, key.after, place)
      );
    const isSetting = place === 'setting' || place === 'variable' || place === 'line';
    const mayBeBlock = key.separator === ':' && (isSetting || !OPENS_VALUE.isAt(text, at));
    const block = mayBeBlock ? blockValue(this.#scan, text, key.after, column ?? 0) : undefined;
    if (block && (block.end > block.start || !QUOTES.isAt(text, at))) return block;
    // Under an empty setting, a bracket opens the next section.
    const isEmpty = isSetting && text[at] === '[' && /[\r\n]/.test(text[at - 1] as string);
    if (isSetting) return settingValue(this.#scan, text, isEmpty ? key.after : at, place, column);
    const kindLength = this.#scan.standsAt(STRING_KIND, text, at) ? 1 : 0;
    const quoted = quotedValue(this.#scan, text, at + kindLength);
    return quoted && (kindLength === 0 || quoted.end < text.length)
      ? quoted
      : bareValue(this.#scan, text, at, place);
  }

  /** `login(password: $password)` holds no secret, provided that the query declares the variable. */
  #isDeclaredVariable(at: number): boolean {
    const variable =
      this.#text[at] === '$' && this.#scan.matchAt(GRAPHQL_VARIABLE, this.#text, at)?.[0];
    if (!variable) return false;
    this.#variables ??= new Set(
      Array.from(this.#scan.matchesOf(GRAPHQL_DECLARATION, this.#text), ([name]) => name),
    );
    return this.#variables.has(variable);
  }

  #hide(span: Span, { kind }: PairKey): void {
    const { start, end } = span;
    const value = this.#text.slice(start, end);
    if (!isCookie(kind)) this.#hidden.push(span);
    else for (const secret of cookieValues(value, kind, start)) this.#hidden.push(secret);
    const isEnclosed = QUOTES.isAt(this.#text, start - 1) || BRACKETS.isAt(value, 0);
    const lastLine = value.includes('\n') ? start + value.lastIndexOf('\n') + 1 : start;
    this.#readTo = Math.max(this.#readTo, isEnclosed && !/[:=>]$/.test(value) ? end : lastLine);
    this.#guessedTo = Math.max(this.#guessedTo, end);
  }
}
