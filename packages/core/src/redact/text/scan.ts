import { spend } from '../budget.ts';
import { noteHidden, noteUnlessWord } from '../echoes/hidden-values.ts';
import { codeAt } from '../keys/code-at.ts';
import type { KeyClassifier, KeyKind } from '../keys/kinds.ts';
import { REDACTED } from '../markers.ts';

/** What a detector knows beside the text. */
export interface Scan {
  /** The text was cut short, so it may end in the first part of a secret. */
  readonly cut: boolean;
  /** The marks of the cues that the text has. */
  readonly marks: number;
  /** Whether `redact.keys` names any key. */
  readonly listsKeys: boolean;
  kindOf(key: string): KeyKind;
  readonly mayTell: KeyClassifier['mayTell'];
  mayBeCredential(parameter: string): boolean;
  /** Filters text that was found encoded inside this text. */
  filterDecoded(text: string, cut: boolean): string;
}

/** Finds one kind of secret. It searches with the functions below, which pay for the work. */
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

const UNITS_PER_SEARCH = 4;
/** For the match itself, and for what its caller goes on to make of it. */
const UNITS_PER_MATCH = 8;
const UNITS_PER_SPAN = 20;

/** What a sticky pattern matches at `at`, or a global one from there on. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  const match = pattern.exec(text);
  const readTo = match ? pattern.lastIndex : pattern.sticky ? at : text.length;
  spend(UNITS_PER_SEARCH + (match ? UNITS_PER_MATCH : 0) + ((readTo - at) >> 2));
  return match;
}

/** Whether a sticky pattern matches at `at`. This is quicker than `matchAt`, as it makes no match. */
export function standsAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  const isThere = pattern.test(text);
  spend(UNITS_PER_SEARCH + (isThere ? UNITS_PER_MATCH + ((pattern.lastIndex - at) >> 2) : 0));
  return isThere;
}

export function* matchesOf(pattern: RegExp, text: string, from = 0): Generator<RegExpExecArray> {
  for (let match = matchAt(pattern, text, from); match; ) {
    yield match;
    match = matchAt(pattern, text, match.index + match[0].length);
  }
}

/** Where a global pattern next matches from `at` on, or else the end of the text. */
export function searchFrom(pattern: RegExp, text: string, at: number): number {
  return matchAt(pattern, text, at)?.index ?? text.length;
}

/** Where `needle` next stands from `from` on, or else the end of the text. */
export function indexOrEnd(text: string, needle: string, from: number): number {
  const at = text.indexOf(needle, from);
  return at < 0 ? text.length : at;
}

/** Where a sticky pattern's match at `at` ends, or else `at`. */
export function endOf(pattern: RegExp, text: string, at: number): number {
  return standsAt(pattern, text, at) ? pattern.lastIndex : at;
}

/** The characters that a pattern for one of them matches. Its verdicts are remembered. */
export class Characters {
  readonly #pattern: RegExp;
  /** At a code's low byte: the code plus one for a member, and the negative of that for any other. */
  readonly #known = new Int32Array(256);

  constructor(pattern: RegExp) {
    this.#pattern = pattern;
  }

  /** Whether one of them stands at `at`, which may lie outside the text. */
  isAt(text: string, at: number): boolean {
    return at >= 0 && at < text.length && this.#has(codeAt(text, at));
  }

  /** Where the run of them starts that ends at `end`, or `limit` if it reaches back that far. */
  runStart(text: string, end: number, limit = 0): number {
    let at = end;
    while (at > limit && at > 0 && this.#has(codeAt(text, at - 1))) at--;
    return at;
  }

  #has(code: number): boolean {
    const known = this.#known[code & 0xff];
    return known === code + 1 || (known !== -(code + 1) && this.#try(code));
  }

  #try(code: number): boolean {
    const isMember = this.#pattern.test(String.fromCharCode(code));
    this.#known[code & 0xff] = isMember ? code + 1 : -(code + 1);
    return isMember;
  }
}

export function spanOf({ index, 0: matched }: RegExpExecArray): Span {
  return { start: index, end: index + matched.length };
}

/** The span that `find` gives for each match, which is never empty. The search goes on behind both. */
export function findSpans(
  text: string,
  pattern: RegExp,
  find: (match: RegExpExecArray) => Span | false | undefined = spanOf,
): Span[] {
  const spans: Span[] = [];
  for (let match = matchAt(pattern, text, 0); match; ) {
    const span = find(match);
    if (span) spans.push(span);
    const after = match.index + match[0].length;
    match = matchAt(pattern, text, span ? Math.max(span.end, after) : after);
  }
  return spans;
}

/** The one place where text is hidden. The spans may be in any order, and may overlap. */
export function hideSpans(text: string, spans: readonly Span[]): string {
  if (spans.length === 0) return text;
  spend(spans.length * UNITS_PER_SPAN);
  let result = '';
  let copied = 0;
  for (const { start, end, shown, isIncidental } of inOrder(spans)) {
    if (start >= end) continue;
    if (shown === undefined) (isIncidental ? noteUnlessWord : noteHidden)(text.slice(start, end));
    if (start >= copied) result += text.slice(copied, start) + (shown ?? REDACTED);
    copied = Math.max(copied, end);
  }
  return result + text.slice(copied);
}

function inOrder(spans: readonly Span[]): readonly Span[] {
  const isSorted = spans.every(
    (span, at) => at === 0 || span.start >= (spans[at - 1] as Span).start,
  );
  return isSorted ? spans : spans.toSorted((a, b) => a.start - b.start);
}

/** The first `length` units of a text, less half a character at their end. */
export function headOf(text: string, length: number): string {
  return text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '');
}
