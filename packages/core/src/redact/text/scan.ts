import type { Budget } from '../budget.ts';
import type { HiddenValues } from '../echoes/hidden-values.ts';
import { codeAt } from '../keys/code-at.ts';
import type { KeyClassifier, KeyKind } from '../keys/kinds.ts';
import { REDACTED } from '../markers.ts';

/** What a search needs of the redaction that it is a part of. */
export interface Searcher {
  readonly secrets: Pick<KeyClassifier, 'mayHaveKnownWord'> & {
    /** Whether `redact.keys` names any key. */
    readonly listsKeys: boolean;
    mayBeCredential(parameter: string): boolean;
  };
  readonly budget: Budget;
  readonly hidden: HiddenValues | undefined;
  kindOf(key: string): KeyKind;
}

/** Finds one kind of secret. It searches with the methods of `scan`, which pay for the work. */
export type Detector = (text: string, scan: Scan) => readonly Span[];

/** A part of a text. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Shown in its place if it is no secret itself, but a layer that was decoded and filtered. */
  readonly shown?: string;
  /** Hidden along with secrets, as every cookie is, so it may be an ordinary word. */
  readonly isIncidental?: boolean;
}

export const NO_SPANS: readonly Span[] = [];

/** One search of a text by the detectors. */
export class Scan {
  /** The text was cut short, so it may end in the first part of a secret. */
  readonly cut: boolean;
  /** The kinds of cue that the text has, as bits of `CUES`. */
  cues: number;
  readonly secrets: Searcher['secrets'];
  /** Filters text that was found encoded inside this text. */
  readonly filterDecoded: (text: string, cut: boolean) => string;
  readonly searcher: Searcher;

  constructor(
    cut: boolean,
    cues: number,
    searcher: Searcher,
    filterDecoded: Scan['filterDecoded'],
  ) {
    this.cut = cut;
    this.cues = cues;
    this.secrets = searcher.secrets;
    this.filterDecoded = filterDecoded;
    this.searcher = searcher;
  }

  kindOf(key: string): KeyKind {
    return this.searcher.kindOf(key);
  }

  /** What a sticky pattern matches at `at`, or a global one from there on. */
  matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
    const match = matchAt(pattern, text, at);
    this.charge((match ? pattern.lastIndex : pattern.sticky ? at : text.length) - at);
    return match;
  }

  standsAt(pattern: RegExp, text: string, at: number): boolean {
    return this.matchAt(pattern, text, at) !== null;
  }

  *matchesOf(pattern: RegExp, text: string, from = 0): Generator<RegExpExecArray> {
    for (let match = this.matchAt(pattern, text, from); match; ) {
      yield match;
      match = this.matchAt(pattern, text, match.index + match[0].length);
    }
  }

  /** Where a text or a global pattern next stands from `at` on, or else the end of the text. */
  searchFrom(sought: RegExp | string, text: string, at: number): number {
    if (typeof sought !== 'string') return this.matchAt(sought, text, at)?.index ?? text.length;
    const found = indexOrEnd(text, sought, at);
    this.charge(found - at);
    return found;
  }

  /** Where a sticky pattern's match at `at` ends, or else `at`. */
  endOf(pattern: RegExp, text: string, at: number): number {
    return this.standsAt(pattern, text, at) ? pattern.lastIndex : at;
  }

  /** The span that `find` gives for each match, which is never empty. The search goes on behind both. */
  findSpans(
    text: string,
    pattern: RegExp,
    find: (match: RegExpExecArray) => Span | false | undefined = spanOf,
  ): Span[] {
    const spans: Span[] = [];
    for (let match = this.matchAt(pattern, text, 0); match; ) {
      const span = find(match);
      if (span) spans.push(span);
      const after = match.index + match[0].length;
      match = this.matchAt(pattern, text, span ? Math.max(span.end, after) : after);
    }
    return spans;
  }

  /** For a detector that reads the same characters again and again by other means. */
  charge(characters: number): void {
    const { budget } = this.searcher;
    budget.charge('match');
    budget.charge('byte', characters >> 1);
  }
}

/** What a sticky pattern matches at `at`, or a global one from there on. Nothing pays for this one. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where `needle` next stands from `from` on, or else the end of the text. */
export function indexOrEnd(text: string, needle: string, from: number): number {
  const at = text.indexOf(needle, from);
  return at < 0 ? text.length : at;
}

/** The characters that a pattern for one of them matches. */
export class Characters {
  readonly #pattern: RegExp;
  /** Filled in as characters are met, so that importing pays for none. */
  readonly #ascii: (boolean | undefined)[] = new Array(128).fill(undefined);

  constructor(pattern: RegExp) {
    this.#pattern = pattern;
  }

  /** Whether one of them stands at `at`, which may lie outside the text. */
  isAt(text: string, at: number): boolean {
    return at >= 0 && at < text.length && this.#has(codeAt(text, at));
  }

  /** Where the run of them starts that ends at `end`, or `limit` if it reaches back that far. */
  runStart(text: string, end: number, limit = 0): number {
    const first = Math.max(limit, 0);
    let at = end;
    while (at > first && this.#has(codeAt(text, at - 1))) at--;
    return at;
  }

  /** Where the run of them ends that starts at `start`. */
  runEnd(text: string, start: number): number {
    let at = start;
    for (const { length } = text; at < length && this.#has(codeAt(text, at)); ) at++;
    return at;
  }

  #has(code: number): boolean {
    if (code >= 128) return this.#pattern.test(String.fromCharCode(code));
    this.#ascii[code] ??= this.#pattern.test(String.fromCharCode(code));
    return this.#ascii[code];
  }
}

export function spanOf({ index, 0: matched }: RegExpExecArray): Span {
  return { start: index, end: index + matched.length };
}

/** The one place where text is hidden. The spans may be in any order, and may overlap. */
export function hideSpans(
  text: string,
  spans: readonly Span[],
  { budget, hidden }: Searcher,
): string {
  if (spans.length === 0) return text;
  budget.charge('match', spans.length);
  let result = '';
  let copied = 0;
  for (const { start, end, shown, isIncidental } of spans.toSorted((a, b) => a.start - b.start)) {
    if (start >= end) continue;
    if (shown === undefined)
      hidden?.[isIncidental ? 'addUnlessWord' : 'add'](text.slice(start, end));
    if (start >= copied) result += text.slice(copied, start) + (shown ?? REDACTED);
    copied = Math.max(copied, end);
  }
  return result + text.slice(copied);
}

/** The first `length` units of a text, less half a character at their end. */
export function headOf(text: string, length: number): string {
  return text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '');
}
